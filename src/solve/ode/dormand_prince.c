/* One step of Dormand and Prince's pair, of its own length in every lane. Its last stage is the
 * slope at the step's end. */
#include "ode.h"

/* sum = before + step · Σ weight[j] · stage[j]. With every stage it is the error, and has no
 * `before`. */
KERNEL void combine(const Ode *ode, double *sum, const double *weights, int terms, size_t count) {
    const double *step = ode->clocks->step + ode->first;
    double weight[RK_STAGES];
    for (int j = 0; j < terms; j++)
        weight[j] = weights[j];
    for (int s = 0; s < ode->states; s++) {
        const double *stage[RK_STAGES];
        const double *from = row_of(ode, ode->before, s);
        double *to = row_of(ode, sum, s);
        for (int j = 0; j < terms; j++)
            stage[j] = row_of(ode, ode->stage[j], s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double value = terms == RK_STAGES ? 0 : from[i];
            /* From the sixth term on, the second stage has no weight. */
            for (int j = 0; j < terms; j++)
                if (j != 1 || terms < 6)
                    value += step[i] * weight[j] * stage[j][i];
            to[i] = value;
        }
    }
}

KERNEL void take_stage(Ode *ode, int stage, size_t count) {
    const Tableau *tableau = ode->method->tableau;
    combine(ode, ode->trial, tableau->matrix[stage], stage, count);
    ode_slope_along(ode, tableau->node[stage], ode->trial, ode->stage[stage]);
}

/* Written out, so that each stage is one pass over the lanes. */
KERNEL void attempt(Ode *ode, size_t count) {
    take_stage(ode, 1, count);
    take_stage(ode, 2, count);
    take_stage(ode, 3, count);
    take_stage(ode, 4, count);
    take_stage(ode, 5, count);
    take_stage(ode, 6, count);
    combine(ode, ode->error, ode->method->tableau->error, RK_STAGES, count);
}

VECTORISED static void dormand_prince_many(Ode *ode) {
    attempt(ode, ode->count);
}

void dormand_prince_attempt(Ode *ode) {
    if (ode->count == 1)
        attempt(ode, 1);
    else
        dormand_prince_many(ode);
}
