#include "popdial/analysis/accuracy.h"

#include <string.h>

/* Differences below this share of the value are mostly rounding. */
static const double NOISE = 2e-13;
static const double FINE_AGE_STEP = 0.05;
/* A fixed step is a remedy if halving it moves the outcome by less than this share of its size. */
static const double REMEDY_SHIFT = 0.002;

enum {
    REFERENCE_STEPS = 2000,
    REFERENCE_TRIES = 20000, /* rk45 needs more than these only if it is the wrong tool */
    STIFF_REFERENCE_STEPS = 20000,
    REMEDY_TRIES = 200000,
    MOST_REMEDY_STEPS = 200000,
    MOST_ORDER_STEPS = 2000,
    HALVINGS = 11,
    AGE_HALVINGS = 7
};

typedef struct {
    const char *method; /* NULL if none was found */
    double step;        /* MISSING if any will do */
} Remedy;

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

static double value_within(const Scenario *scenario, Outcome outcome, long most_tries, Job *job) {
    double value = MISSING;
    job_expect(job, 1);
    solve_output(&(Solve){.scenario = scenario,
                          .times = &outcome.time,
                          .time_count = 1,
                          .most_tries = most_tries,
                          .job = job},
                 outcome.output, &value);
    return isfinite(value) ? value : MISSING;
}

static void find_adaptive_reference(Reference *reference, Outcome outcome, Job *job) {
    static const struct {
        const char *method, *name;
        long most_tries;
    } choices[] = {{"rk45", "a tight rk45 run", REFERENCE_TRIES},
                   {"rosenbrock", "a tight rosenbrock run", 0},
                   {"rk45", "a tight rk45 run", 0}};
    Scenario *tight = &reference->scenario;
    double span = tight->end - tight->start;
    for (size_t i = 0; i < COUNT_OF(choices) && isnan(reference->value); i++) {
        if (use_method(tight, choices[i].method, span / REFERENCE_STEPS))
            reference->value = value_within(tight, outcome, choices[i].most_tries, job);
        reference->name = choices[i].name;
    }
}

Reference accuracy_reference(const Scenario *scenario, Outcome outcome, Job *job) {
    Reference reference = {*scenario, MISSING, "the closed form"};
    Scenario *tight = &reference.scenario;
    double span = scenario->end - scenario->start;
    if (use_method(tight, "characteristics", FINE_AGE_STEP)) {
        reference.value = extrapolate(tight, outcome, job);
        reference.name = "characteristics as h → 0";
    } else if (model_has_delays(scenario->model) &&
               use_method(tight, "rk4", span / STIFF_REFERENCE_STEPS)) {
        reference.value = value_with_step(*tight, tight->step, outcome, job);
        reference.name = "rk4 in 20,000 steps";
    } else if (use_method(tight, "exact", span / 200)) {
        reference.value = value_with_step(*tight, span, outcome, job);
    } else {
        find_adaptive_reference(&reference, outcome, job);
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

double accuracy_fall(const Scenario *scenario, Outcome outcome, double value, double reference,
                     Job *job) {
    double error = fabs(value - reference);
    if (scenario->method->order == 0 || scenario->method->adaptive ||
        !(error > NOISE * fabs(reference)) || scenario->step >= outcome.time - scenario->start)
        return MISSING;
    double fall =
        fabs(value_with_step(*scenario, 2 * scenario->step, outcome, job) - reference) / error;
    return isfinite(fall) ? fall : MISSING;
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
    if (scenario->model->map)
        return 0;
    return fabs(solve_outcome(scenario, outcome.output, outcome.time, job) -
                accuracy_reference(scenario, outcome, job).value);
}

static bool is_cured(Failure failure, const char *method, double step, Job *job) {
    Scenario *scenario = &failure.scenario;
    if (!use_method(scenario, method, step))
        return false;
    double value = value_within(scenario, failure.outcome, REMEDY_TRIES, job);
    if (isnan(value) || scenario->method->adaptive)
        return !isnan(value);
    int initial = scenario_output(scenario, failure.outcome.output)->initial;
    double start = initial == NOT_FOUND ? 0 : scenario->params[initial];
    return fabs(value_with_step(*scenario, step / 2, failure.outcome, job) - value) <=
           REMEDY_SHIFT * fmax(fabs(value), fabs(start));
}

/* A `step` that is MISSING leaves each run its own. The extremes of a sweep come first, since they
 * are the likeliest to rule a method out. */
static bool cures_all(const Failure *failures, size_t count, const char *method, double step,
                      Job *job) {
    for (size_t i = 0; i < count; i++) {
        const Failure *failure = &failures[(i + count - 1) % count];
        if (!is_cured(*failure, method, isnan(step) ? failure->scenario.step : step, job))
            return false;
    }
    return true;
}

static Remedy find_remedy(const Failure *failures, size_t count, Job *job) {
    const Scenario *scenario = &failures->scenario;
    const char *const adaptive[] = {"rk45", "rosenbrock"};
    for (size_t i = 0; i < COUNT_OF(adaptive); i++)
        if (strcmp(adaptive[i], scenario->method->name) != 0 &&
            cures_all(failures, count, adaptive[i], MISSING, job))
            return (Remedy){adaptive[i], MISSING};
    for (int steps = REFERENCE_STEPS; steps <= MOST_REMEDY_STEPS; steps *= 10) {
        double step = number_round_step((scenario->end - scenario->start) / steps);
        if (cures_all(failures, count, "rk4", step, job))
            return (Remedy){"rk4", step};
    }
    return (Remedy){NULL, MISSING};
}

Diagnosis accuracy_diagnose(Arena *arena, const Failure *failures, size_t count, Job *job) {
    const char *method = failures->scenario.method->name;
    Remedy remedy = find_remedy(failures, count, job);
    Diagnosis diagnosis = {"the run overflows or is undefined", ""};
    if (failures->fault == FAULT_NEWTON)
        diagnosis.cause = "Newton's method did not converge";
    else if (failures->fault == FAULT_STIFF && remedy.method && isnan(remedy.step))
        diagnosis.cause = arena_format(arena, "the equations are too stiff for %s", method);
    else if (failures->fault == FAULT_STIFF)
        diagnosis.cause = arena_format(
            arena, "%s needs too many steps, as on a switch that keeps flipping", method);
    if (remedy.method && isnan(remedy.step))
        diagnosis.advice = arena_format(arena, "; the method %s works", remedy.method);
    else if (remedy.method)
        diagnosis.advice = arena_format(arena, "; the method %s works, with a step of %s",
                                        remedy.method, number_plain(remedy.step).text);
    else if (failures->fault != FAULT_OVERFLOW)
        diagnosis.advice = "; try a smaller step or an earlier end";
    return diagnosis;
}
