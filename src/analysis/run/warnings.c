#include "warnings.h"

#include "popdial/analysis/accuracy.h"
#include "popdial/solve/district.h"
#include "popdial/solve/leak.h"

/* A step is too large when a better run differs by more than this share of the result's size. Far
 * less is expected of a method that controls its error. */
static const double LARGEST_SHIFT = 0.05;
static const double LARGEST_ADAPTIVE_SHIFT = 0.001;

enum {
    MOST_STEPS_HALVED = 200000, /* past these, an adaptive run is a much cheaper check */
    CHECKING_TRIES = 100000,
    PULSE_STEPS = 4096, /* enough to come upon what is brief in t */
    LEAK_CHECKS = 8,
};

typedef struct {
    Run *run;
    double size[MAX_OUTPUTS]; /* the largest so far */
    double gap[MAX_OUTPUTS];
    bool lost[MAX_OUTPUTS]; /* the finer run has itself begun to swing wildly */
    double last[MAX_OUTPUTS];
    bool stopped; /* the finer run did not get as far */
} Comparison;

typedef enum { AGREES, DIFFERS, UNDECIDED } Verdict;

/* Ages and their rates change too slowly for a step of up to a year to matter. */
static bool step_matters(const Scenario *scenario) {
    const Method *method = scenario->method;
    return method->order > 0 && !method->adaptive && (!scenario->model->age || scenario->step > 1);
}

static bool may_miss_a_pulse(const Scenario *scenario) {
    return !scenario->model->map && solve_depends_on_time(scenario->model) &&
           (!scenario->method->adaptive || scenario_steps(scenario) < PULSE_STEPS);
}

double warnings_extra_runs(const Scenario *scenario) {
    return step_matters(scenario) || may_miss_a_pulse(scenario) ? 1 : 0;
}

static void compare(const Sample *sample, void *context) {
    Comparison *comparison = context;
    Run *run = comparison->run;
    const Model *model = run->scenario.model;
    for (int i = 0; i < (model->age ? 1 : model_state_count(model)); i++) {
        double finer = *ROW(sample->outputs, i);
        comparison->stopped |= !isfinite(finer);
        if (!isfinite(finer))
            continue;
        double gap = fabs(run->value[i][sample->time_index] - finer);
        comparison->size[i] = fmax(comparison->size[i], fabs(finer));
        comparison->gap[i] = fmax(comparison->gap[i], gap);
        comparison->lost[i] |= finer * comparison->last[i] < 0 && fabs(finer) > run->sound_size[i];
        comparison->last[i] = finer;
        if (!comparison->lost[i])
            run->sound_size[i] = comparison->size[i];
    }
}

static Verdict check_against(Run *run, const Scenario *finer, Job *job) {
    Comparison comparison = {.run = run};
    solve(&(Solve){.scenario = finer,
                   .times = run->time,
                   .time_count = run->count,
                   .first_output_only = run->scenario.model->age != NULL,
                   .receive = compare,
                   .context = &comparison,
                   .most_tries = CHECKING_TRIES,
                   .job = job});
    double largest = run->scenario.method->adaptive ? LARGEST_ADAPTIVE_SHIFT : LARGEST_SHIFT;
    if (comparison.stopped && finer->method->adaptive)
        return UNDECIDED;
    for (int i = 0; i < MAX_OUTPUTS; i++)
        if (comparison.gap[i] > largest * comparison.size[i])
            return DIFFERS;
    return AGREES;
}

static Verdict check_by_halving(Run *run, Job *job) {
    Scenario finer = run->scenario;
    finer.step = fmin(finer.step, finer.end - finer.start) / 2;
    return check_against(run, &finer, job);
}

/* Its steps land on the run's rows. */
static Verdict check_adaptively(Run *run, Job *job) {
    Scenario finer = run->scenario;
    double span = finer.end - finer.start;
    finer.step = fmin(finer.step * (double)run->thinning, span);
    if (model_has_delays(finer.model))
        finer.step /= 2;
    if (solve_depends_on_time(finer.model))
        finer.step /= ceil(finer.step * PULSE_STEPS / span);
    const char *const methods[] = {finer.method->adaptive          ? finer.method->name
                                   : model_has_delays(finer.model) ? "rk4"
                                                                   : "rk45",
                                   "rosenbrock"};
    Verdict verdict = UNDECIDED;
    for (size_t i = 0; i < COUNT_OF(methods) && verdict == UNDECIDED; i++) {
        finer.method = method_find(methods[i], finer.model, &(Error){0});
        if (finer.method && scenario_check(&finer, &(Error){0}))
            verdict = check_against(run, &finer, job);
    }
    return verdict;
}

static bool step_is_too_large(Run *run, Job *job) {
    const Scenario *scenario = &run->scenario;
    bool matters = step_matters(scenario);
    Verdict verdict = UNDECIDED;
    if (may_miss_a_pulse(scenario) || (matters && scenario_steps(scenario) > MOST_STEPS_HALVED))
        verdict = check_adaptively(run, job);
    if (verdict == UNDECIDED && matters)
        verdict = check_by_halving(run, job);
    return verdict == DIFFERS;
}

static bool has_count_at_zero(const Run *run, size_t row) {
    const Model *model = run->scenario.model;
    for (int i = 0; i < model_state_count(model); i++)
        if (model->outputs[i].counted && run->value[i][row] == 0)
            return true;
    return false;
}

/* Looks at a few of the rows in which a head count is at zero, spread over all of them. */
static void warn_of_leak(Arena *arena, Run *run) {
    const Model *model = run->scenario.model;
    if (!model->definition || model->map || model_has_delays(model) || model_state_count(model) < 2)
        return;
    size_t rows = 0;
    for (size_t row = 0; row < run->count; row++)
        rows += has_count_at_zero(run, row);
    for (size_t row = 0, seen = 0; row < run->count; row++) {
        if (!has_count_at_zero(run, row) || (rows - ++seen) % (rows / LEAK_CHECKS + 1) != 0)
            continue;
        double state[MAX_OUTPUTS];
        for (int i = 0; i < model_state_count(model); i++)
            state[i] = run->value[i][row];
        Leak leak;
        if (!leak_find(&run->scenario, run->time[row], state, &leak))
            continue;
        const char *from = model->outputs[leak.from].name;
        NOTE(&run->warnings, arena,
             "holding %s at zero has made people out of nothing, since %s still gains from it; "
             "multiply that flow by (%s > 0) in both equations",
             from, model->outputs[leak.to].name, from);
        return;
    }
}

static void warn_of_negatives(Arena *arena, Run *run) {
    const Events *events = &run->events;
    if (isnan(events->negative_time))
        return;
    if (events->negative_output == NOT_FOUND)
        NOTE(&run->warnings, arena,
             "an age group ripples below zero at t = %s, a fault of central differences; the "
             "characteristics method has none",
             number_time(events->negative_time).text);
    else if (run->scenario.model->outputs[events->negative_output].counted)
        run->step_too_large = true;
    else if (!run->step_too_large && !run->scenario.model->definition->counts_given)
        NOTE(&run->warnings, arena,
             "%s falls below zero at t = %s; list it under counts: if it should stop there, "
             "or add 'counts: []'",
             run->scenario.model->outputs[events->negative_output].name,
             number_time(events->negative_time).text);
}

static void warn_of_fault(Arena *arena, Run *run, Job *job) {
    Digits last = number_time(run->count > 0 ? run->time[run->count - 1] : run->scenario.start);
    if (run->events.fault == FAULT_NEWTON) {
        NOTE(&run->warnings, arena,
             "Newton's method did not converge, so the run stops at t = %s; try a smaller step",
             last.text);
    } else if (run->events.fault == FAULT_STIFF) {
        Failure failure = {run->scenario, {0, run->scenario.end}, FAULT_STIFF};
        Diagnosis diagnosis = accuracy_diagnose(arena, &failure, 1, job);
        NOTE(&run->warnings, arena, "%s, so the run stops at t = %s%s", diagnosis.cause, last.text,
             diagnosis.advice);
    } else {
        const Model *model = run->scenario.model;
        NOTE(&run->warnings, arena,
             "the run overflows or is undefined after t = %s, its last finite value%s", last.text,
             model_is_random(model)
                 ? "; a draw needs a mean from 0 up, and a probability from 0 to 1"
             : model_has_delays(model) && run->count <= 1 ? "; a delay must be 0 or more"
                                                          : "");
    }
}

static void warn_of_baseline(Arena *arena, Run *run) {
    const Scenario *scenario = &run->scenario;
    const char *misread =
        scenario->baseline && scenario->model->age && scenario->model->age->check_baseline
            ? scenario->model->age->check_baseline(arena, scenario->baseline, scenario->params)
            : NULL;
    if (misread)
        notes_add(&run->warnings, arena, misread);
    if (baseline_has_pattern(scenario->baseline) && district_warn_of_span(scenario))
        notes_add(&run->warnings, arena, district_warn_of_span(scenario));
    int local = model_param_with(scenario->model, PARAM_LOCAL);
    if (!misread && local != NOT_FOUND && scenario->params[local] != 0 &&
        !scenario_has_param(scenario, local))
        notes_add(
            &run->warnings, arena,
            "local does nothing here: it needs two censuses of a district, on a country's rates");
}

static void warn_of_double_use(Arena *arena, Run *run) {
    const Model *model = run->scenario.model;
    int state = model->definition && !model_has_stages(model)
                    ? definition_double_use(arena, model->definition)
                    : NOT_FOUND;
    if (state == NOT_FOUND)
        return;
    const char *name = model->params[model->outputs[state].initial].name;
    NOTE(&run->warnings, arena,
         "%s is used in the equations, and is also where %s starts; rename it there, or give it a "
         "label if both are meant",
         name, model->outputs[state].name);
}

void warnings_find(Arena *arena, Run *run, Job *job) {
    const Scenario *scenario = &run->scenario;
    warn_of_double_use(arena, run);
    warn_of_baseline(arena, run);
    run->step_too_large = step_is_too_large(run, job);
    warn_of_negatives(arena, run);
    if (run->step_too_large && scenario->method->adaptive)
        NOTE(&run->warnings, arena,
             "a smaller step changes this path, so the step (%s) is too large for something brief "
             "in t, or the system is chaotic",
             number_plain(scenario->step).text);
    else if (run->step_too_large)
        NOTE(&run->warnings, arena, "the step (%s) is too large for %s, so this path is false",
             number_plain(scenario->step).text, scenario->method->name);
    warn_of_leak(arena, run);
    map_warnings_find(arena, run, job);
    if (!isnan(run->events.extinct_time))
        NOTE(&run->warnings, arena,
             scenario->model->map
                 ? "extinction: %s would fall below zero at t = %s, so it becomes zero"
                 : "extinction: %s reaches zero at t = %s",
             scenario->model->outputs[run->events.extinct_output].name,
             number_time(run->events.extinct_time).text);
    if (!run->complete)
        warn_of_fault(arena, run, job);
}
