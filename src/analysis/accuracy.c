#include "popdial/analysis/accuracy.h"

/* Differences below this share of the value are mostly rounding. */
static const double NOISE = 2e-13;
static const double FINE_AGE_STEP = 0.05;

enum {
    REFERENCE_STEPS = 2000,
    STIFF_REFERENCE_STEPS = 20000,
    MOST_ORDER_STEPS = 2000,
    HALVINGS = 11,
    AGE_HALVINGS = 7
};

static double value_with_step(Scenario scenario, double step, Outcome outcome, Job *job) {
    scenario.step = step;
    job_expect(job, 1);
    return scenario_check(&scenario, &(Error){0})
               ? solve_outcome(&scenario, outcome.output, outcome.time, job)
               : MISSING;
}

/* Richardson's extrapolation of a second-order method to a step of zero. */
static double extrapolate(const Scenario *scenario, Outcome outcome, Job *job) {
    return (4 * value_with_step(*scenario, scenario->step, outcome, job) -
            value_with_step(*scenario, 2 * scenario->step, outcome, job)) /
           3;
}

static bool use_method(Scenario *scenario, const char *name, double step) {
    scenario->method = method_find(name, scenario->model, &(Error){0});
    scenario->step = step;
    return scenario->method && scenario_check(scenario, &(Error){0});
}

Reference accuracy_reference(const Scenario *scenario, Outcome outcome, Job *job) {
    Reference reference = {*scenario, MISSING, "the closed form"};
    Scenario *tight = &reference.scenario;
    double span = scenario->end - scenario->start;
    if (use_method(tight, "characteristics", FINE_AGE_STEP)) {
        reference.value = extrapolate(tight, outcome, job);
        reference.name = "characteristics as h → 0";
    } else if (use_method(tight, "exact", span / 200)) {
        reference.value = value_with_step(*tight, span, outcome, job);
    } else if (use_method(tight, "rk45", span / REFERENCE_STEPS)) {
        reference.value = value_with_step(*tight, tight->step, outcome, job);
        reference.name = "a tight rk45 run";
        if (isnan(reference.value) &&
            use_method(tight, "trapezoidal", span / STIFF_REFERENCE_STEPS)) {
            reference.value = extrapolate(tight, outcome, job);
            reference.name = "trapezoidal as h → 0";
        }
    }
    return reference;
}

/* From three runs, each with half the step of the last. The steps divide the time evenly, and
 * grow while the differences are lost in rounding. */
double accuracy_order(const Scenario *scenario, Outcome outcome, Job *job) {
    double span = outcome.time - scenario->start;
    if (scenario->method->order == 0 || scenario->method->adaptive || !(span > 0))
        return MISSING;
    double most = scenario->model->age ? ceil(span / 0.25) : MOST_ORDER_STEPS;
    for (long steps = (long)fmin(most, ceil(span / scenario->step - 1e-9));;
         steps = (steps + 1) / 2) {
        double values[3];
        for (int i = 0; i < 3; i++)
            values[i] = value_with_step(*scenario, span / (double)(steps << i), outcome, job);
        double coarse = fabs(values[0] - values[1]);
        double fine = fabs(values[1] - values[2]);
        if (fine > 50 * NOISE * fabs(values[2]) && coarse > 0)
            return log2(coarse / fine);
        if (steps <= 1 || isnan(coarse + fine))
            return MISSING;
    }
}

Series accuracy_by_step(Arena *arena, const Scenario *scenario, Outcome outcome, double reference,
                        Job *job) {
    bool ages = scenario->model->age != NULL;
    double span = outcome.time - scenario->start;
    size_t count = span > 0 ? (ages ? AGE_HALVINGS : HALVINGS) : 0;
    double longest = ages ? 8 : span;
    /* The scenario's own step is kept within the stretch drawn. */
    if (!ages && scenario->step < ldexp(span, 1 - HALVINGS))
        longest = ldexp(span, -(int)fmin(6, ceil(log2(span / scenario->step)) + 1 - HALVINGS));
    double *steps = arena_new(arena, count, sizeof *steps);
    double *errors = arena_new(arena, count, sizeof *errors);
    for (size_t i = 0; i < count; i++) {
        steps[i] = ldexp(longest, (int)i + 1 - (int)count);
        double error = fabs(value_with_step(*scenario, steps[i], outcome, job) - reference);
        errors[i] = error > NOISE * fabs(reference) / 10 ? error : MISSING;
    }
    return (Series){count, steps, errors};
}

double accuracy_error(const Scenario *scenario, Outcome outcome, Job *job) {
    return fabs(solve_outcome(scenario, outcome.output, outcome.time, job) -
                accuracy_reference(scenario, outcome, job).value);
}
