/* One stepper for every explicit Runge-Kutta method. */
#include "ode.h"

enum { TERMS_AT_ONCE = 4 };

/* The stages whose weights are not zero. */
typedef struct {
    int count;
    const double *stage[RK_STAGES];
    double factor[RK_STAGES];
} Terms;

/* Adds `taken` of the terms, from `first` on, in one pass over a row. */
KERNEL void add_terms(double *sum, const double *start, const Terms *terms, int first, int taken,
                      size_t row, size_t count) {
    const double *stage[TERMS_AT_ONCE];
    double factor[TERMS_AT_ONCE];
    for (int j = 0; j < taken; j++) {
        stage[j] = terms->stage[first + j] + row;
        factor[j] = terms->factor[first + j];
    }
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++) {
        double value = start[i];
        for (int j = 0; j < taken; j++)
            value += factor[j] * stage[j][i];
        sum[i] = value;
    }
}

/* sum = start + span · Σ weight[j] · stage[j] */
KERNEL void combine(const Ode *ode, double *sum, const double *start, const double *weight,
                    int stages, double span, size_t count) {
    Terms terms;
    terms.count = 0;
    for (int j = 0; j < stages; j++) {
        if (weight[j] == 0)
            continue;
        terms.stage[terms.count] = ode->stage[j];
        terms.factor[terms.count++] = span * weight[j];
    }
    for (int s = 0; s < ode->states; s++) {
        size_t row = (size_t)s * LANES + ode->first;
        int done = terms.count >= TERMS_AT_ONCE ? TERMS_AT_ONCE : 0;
        if (done > 0)
            add_terms(sum + row, start + row, &terms, 0, TERMS_AT_ONCE, row, count);
        for (; done < terms.count; done++)
            add_terms(sum + row, (done > 0 ? sum : start) + row, &terms, done, 1, row, count);
    }
}

KERNEL void advance(Ode *ode, double time, double span, double *state, size_t count) {
    const Tableau *tableau = ode->method->tableau;
    ode_slope(ode, time, state, ode->stage[0]);
    for (int i = 1; i < tableau->stages; i++) {
        combine(ode, ode->trial, state, tableau->matrix[i], i, span, count);
        ode_slope(ode, time + tableau->node[i] * span, ode->trial, ode->stage[i]);
    }
    combine(ode, state, state, tableau->weight, tableau->stages, span, count);
}

VECTORISED static void advance_many(Ode *ode, double time, double span, double *state) {
    if (ode->count == LANES)
        advance(ode, time, span, state, LANES);
    else
        advance(ode, time, span, state, ode->count);
}

void explicit_advance(Ode *ode, double time, double span, double *state) {
    if (ode->count == 1)
        advance(ode, time, span, state, 1);
    else
        advance_many(ode, time, span, state);
}
