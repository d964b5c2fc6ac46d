/* One stepper for every explicit Runge-Kutta method. */
#include "ode.h"

VECTORISED static void add_scaled(double *sum, const double *start, const double *restrict slope,
                                  double factor, size_t count) {
    for (size_t i = 0; i < count; i++)
        sum[i] = start[i] + factor * slope[i];
}

/* The same as two of those, in one pass over memory. */
VECTORISED static void add_two(double *sum, const double *start, const double *const slopes[2],
                               const double factors[2], size_t count) {
    const double *restrict first = slopes[0];
    const double *restrict second = slopes[1];
    double first_factor = factors[0];
    double second_factor = factors[1];
    for (size_t i = 0; i < count; i++)
        sum[i] = start[i] + first_factor * first[i] + second_factor * second[i];
}

/* sum = start + span · Σ weight[j] · stage[j] */
static void combine(const Ode *ode, double *sum, const double *start, const double *weight,
                    int stages, double span) {
    for (int s = 0; s < ode->states; s++) {
        size_t row = (size_t)s * LANES + ode->first;
        const double *so_far = start + row;
        for (int j = 0; j < stages; j++) {
            if (weight[j] == 0)
                continue;
            if (j + 1 < stages && weight[j + 1] != 0) {
                add_two(sum + row, so_far,
                        (const double *[]){ode->stage[j] + row, ode->stage[j + 1] + row},
                        (double[]){span * weight[j], span * weight[j + 1]}, ode->count);
                j++;
            } else {
                add_scaled(sum + row, so_far, ode->stage[j] + row, span * weight[j], ode->count);
            }
            so_far = sum + row;
        }
    }
}

void explicit_advance(Ode *ode, double time, double span, double *state) {
    const Tableau *tableau = ode->method->tableau;
    ode_slope(ode, time, state, ode->stage[0]);
    for (int i = 1; i < tableau->stages; i++) {
        combine(ode, ode->trial, state, tableau->matrix[i], i, span);
        ode_slope(ode, time + tableau->node[i] * span, ode->trial, ode->stage[i]);
    }
    combine(ode, state, state, tableau->weight, tableau->stages, span);
}
