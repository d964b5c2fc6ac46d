/* What step control keeps for each lane, while it crosses one span. */
#ifndef POPDIAL_SOLVE_ODE_CONTROL_H
#define POPDIAL_SOLVE_ODE_CONTROL_H

#include "ode.h"

/* As a share of the span: a step that suggests a jump in the slope. */
#define VERY_SHORT 1e-6
#define NEARLY_INFINITE 1e300

/* Every lane is looked over once in so many tries. */
enum { TRIES_A_REVIEW = 8 };

/* Flags are doubles, so that one vector serves for each row. */
struct Control {
    double span[LANES];
    double busy[LANES];   /* it has not yet crossed its span */
    double error[LANES];  /* of the last try, in units of the tolerance */
    double growth[LANES]; /* of the step, before any limit */
    double odd[LANES];    /* that try needs a review */
    double jumping[LANES], done_earlier[LANES];
    /* A row for each state: the size against which its error is measured while it is smaller. */
    double *floor, *usual_floor;
    double tolerance;
};

/* After a lane's try: allows for a jump in its slope, ends a head count that has run out, and gives
 * up on a run that is hopeless. */
void control_review(Ode *lane, int tries, double *state);

#endif
