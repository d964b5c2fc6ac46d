/* The explicit Runge-Kutta methods, as Butcher tableaus. */
#include "ode.h"

const Tableau TABLEAU_EULER = {.stages = 1, .weight = {1}};

/* Heun (1900). */
const Tableau TABLEAU_HEUN = {
    .stages = 2,
    .node = {0, 1},
    .matrix = {{0}, {1}},
    .weight = {0.5, 0.5},
};

/* Kutta (1901). */
const Tableau TABLEAU_RK4 = {
    .stages = 4,
    .node = {0, 0.5, 0.5, 1},
    .matrix = {{0}, {0.5}, {0, 0.5}, {0, 0, 1}},
    .weight = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6},
};

/* Dormand and Prince (1980), RK5(4)7M. */
const Tableau TABLEAU_DORMAND_PRINCE = {
    .stages = 7,
    .node = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1},
    .matrix = {{0},
               {1.0 / 5},
               {3.0 / 40, 9.0 / 40},
               {44.0 / 45, -56.0 / 15, 32.0 / 9},
               {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
               {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
               {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}},
    .weight = {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84, 0},
    .error = {71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525,
              -1.0 / 40},
};
