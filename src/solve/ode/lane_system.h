/* A small linear system in every lane, by Gaussian elimination with partial pivoting. Each entry is
 * a row of lanes, and each equation is followed by its right-hand side. */
#ifndef POPDIAL_SOLVE_ODE_LANE_SYSTEM_H
#define POPDIAL_SOLVE_ODE_LANE_SYSTEM_H

#include "popdial/model/lanes.h"

#include <math.h>
#include <stdbool.h>

#define ENTRY(system, size, row, column) ROW(system, (row) * ((size) + 1) + (column))

KERNEL void lane_system_swap(double *upper, double *lower, const double *swapped, size_t count) {
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++) {
        double above = upper[i];
        double below = lower[i];
        upper[i] = swapped[i] != 0 ? below : above;
        lower[i] = swapped[i] != 0 ? above : below;
    }
}

/* In the lanes where equation `other` has the larger entry in column `k`, it changes places with
 * equation `k`. */
KERNEL void lane_system_pivot(double *system, int size, int k, int other, double *restrict swapped,
                              double *restrict sign, size_t count) {
    const double *pivot = ENTRY(system, size, k, k);
    const double *candidate = ENTRY(system, size, other, k);
    for (size_t i = 0; i < count; i++) {
        swapped[i] = fabs(candidate[i]) > fabs(pivot[i]) ? 1 : 0;
        sign[i] *= 1 - 2 * swapped[i];
    }
    for (int column = k; column < size; column++)
        lane_system_swap(ENTRY(system, size, k, column), ENTRY(system, size, other, column),
                         swapped, count);
}

KERNEL void lane_system_subtract(double *from, const double *factor, const double *row,
                                 size_t count) {
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++)
        from[i] -= factor[i] * row[i];
}

/* Divides one column's entry in equation `k` by the pivot, and takes it from those below. */
KERNEL void lane_system_eliminate(double *system, int size, int k, int column, size_t count) {
    const double *inverse = ENTRY(system, size, k, k);
    double *entry = ENTRY(system, size, k, column);
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++)
        entry[i] *= inverse[i];
    for (int row = k + 1; row < size; row++)
        lane_system_subtract(ENTRY(system, size, row, column), ENTRY(system, size, row, k), entry,
                             count);
}

/* Factors the matrix in place, and gives the sign of its determinant: 0 if it is singular. */
KERNEL void lane_system_factor(double *system, int size, double *swaps, double *restrict sign,
                               size_t count) {
    for (size_t i = 0; i < count; i++)
        sign[i] = 1;
    for (int k = 0; k < size; k++) {
        for (int other = k + 1; other < size; other++)
            lane_system_pivot(system, size, k, other, ROW(swaps, k * size + other), sign, count);
        double *pivot = ENTRY(system, size, k, k);
        for (size_t i = 0; i < count; i++) {
            sign[i] *= pivot[i] > 0 ? 1 : pivot[i] < 0 ? -1 : 0;
            pivot[i] = 1 / pivot[i];
        }
        for (int column = k + 1; column < size; column++)
            lane_system_eliminate(system, size, k, column, count);
    }
}

/* With the factors, leaves the solution in place of the right-hand sides. */
KERNEL void lane_system_solve(double *system, int size, const double *swaps, size_t count) {
    for (int k = 0; k < size; k++) {
        for (int other = k + 1; other < size; other++)
            lane_system_swap(ENTRY(system, size, k, size), ENTRY(system, size, other, size),
                             ROW(swaps, k * size + other), count);
        lane_system_eliminate(system, size, k, size, count);
    }
    for (int k = size - 1; k > 0; k--)
        for (int row = 0; row < k; row++)
            lane_system_subtract(ENTRY(system, size, row, size), ENTRY(system, size, row, k),
                                 ENTRY(system, size, k, size), count);
}

#endif
