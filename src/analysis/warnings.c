#include "warnings.h"

/* A step is too large when halving it moves the result by more than this share of its size. */
static const double LARGEST_SHIFT = 0.05;

enum { MOST_STEPS_CHECKED = 200000 };

typedef struct {
    Run *run;
    double size[MAX_OUTPUTS]; /* the largest so far */
    double gap[MAX_OUTPUTS];
    bool lost[MAX_OUTPUTS]; /* the finer run has itself begun to swing wildly */
    double last[MAX_OUTPUTS];
} Comparison;

static bool is_checked(const Scenario *scenario) {
    const Method *method = scenario->method;
    if (method->order == 0 || method->adaptive)
        return false;
    return scenario->model->age ? scenario->step > 1 && scenario_steps(scenario) <= 1000
                                : scenario_steps(scenario) <= MOST_STEPS_CHECKED;
}

double warnings_extra_runs(const Scenario *scenario) {
    return is_checked(scenario) ? 1 : 0;
}

static void compare(const Sample *sample, void *context) {
    Comparison *comparison = context;
    Run *run = comparison->run;
    const Model *model = run->scenario.model;
    for (int i = 0; i < (model->age ? 1 : model->output_count); i++) {
        double finer = *ROW(sample->outputs, i);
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

static bool halving_moves(Run *run, Job *job) {
    Scenario finer = run->scenario;
    finer.step = fmin(finer.step, finer.end - finer.start) / 2;
    Comparison comparison = {.run = run};
    solve(&(Solve){.scenario = &finer,
                   .times = run->time,
                   .time_count = run->count,
                   .first_output_only = run->scenario.model->age != NULL,
                   .receive = compare,
                   .context = &comparison,
                   .job = job});
    for (int i = 0; i < MAX_OUTPUTS; i++)
        if (comparison.gap[i] > LARGEST_SHIFT * comparison.size[i])
            return true;
    return false;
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

static void warn_of_fault(Arena *arena, Run *run) {
    Digits last = number_time(run->count > 0 ? run->time[run->count - 1] : run->scenario.start);
    if (run->events.fault == FAULT_NEWTON)
        NOTE(&run->warnings, arena,
             "Newton's method did not converge, so the run stops at t = %s; try a smaller step",
             last.text);
    else if (run->events.fault == FAULT_STIFF)
        NOTE(&run->warnings, arena,
             "the equations are too stiff for %s, so the run stops at t = %s; try implicit-euler, "
             "or rk4 if they hold a switch",
             run->scenario.method->name, last.text);
    else
        NOTE(&run->warnings, arena,
             "the run overflows or is undefined after t = %s, its last finite value", last.text);
}

void warnings_find(Arena *arena, Run *run, Job *job) {
    const Scenario *scenario = &run->scenario;
    run->step_too_large = is_checked(scenario) && halving_moves(run, job);
    warn_of_negatives(arena, run);
    if (run->step_too_large)
        NOTE(&run->warnings, arena, "the step (%s) is too large for %s, so this path is false",
             number_plain(scenario->step).text, scenario->method->name);
    if (!isnan(run->events.extinct_time))
        NOTE(&run->warnings, arena, "extinction: %s reaches zero at t = %s",
             scenario->model->outputs[run->events.extinct_output].name,
             number_time(run->events.extinct_time).text);
    if (!run->complete)
        warn_of_fault(arena, run);
}
