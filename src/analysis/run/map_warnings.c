/* Reasons to doubt a map: chaos, and matrices that cannot be meant. */
#include "warnings.h"

#include "popdial/analysis/stages.h"
#include "popdial/base/matrix.h"
#include "popdial/solve/leak.h"

#include <stdlib.h>

static const double TINY_NUDGE = 1e-6;
static const double PLAIN_GAP = 0.02; /* of the output's size */

static void warn_of_chaos(Arena *arena, Run *run, Job *job) {
    Scenario nudged = run->scenario;
    const Model *model = nudged.model;
    double *values = heap_new(run->count + 1, sizeof *values);
    for (int s = 0; s < model_state_count(model); s++)
        nudged.params[model->outputs[model->first_state + s].initial] *= 1 + TINY_NUDGE;
    job_expect(job, 1);
    solve_output(
        &(Solve){.scenario = &nudged, .times = run->time, .time_count = run->count, .job = job}, 0,
        values);
    double size = 0;
    size_t turns = 0;
    for (size_t row = 0; row < run->count && !job_cancelled(job); row++) {
        const double *own = &run->value[0][row];
        size = fmax(size, fabs(*own));
        turns += row > 1 && (own[0] - own[-1]) * (own[-1] - own[-2]) < 0;
        if (turns > 2 && fabs(values[row] - *own) > PLAIN_GAP * size) {
            NOTE(&run->warnings, arena,
                 "chaos: a millionth more at the start gives another path by t = %s, so trust its "
                 "pattern and not its values",
                 number_time(run->time[row]).text);
            break;
        }
    }
    free(values);
}

/* The first row holds births. Where nothing below it is over 1, the rest are taken to be shares. */
static const char *fault_in_matrix(Arena *arena, const Model *model, const double *matrix) {
    int size = model_state_count(model);
    const Output *stages = model->outputs + model->first_state;
    bool shares = true;
    for (int i = 0; i < size * size; i++) {
        if (matrix[i] < 0)
            return arena_format(
                arena, "the entry from %s to %s is below zero (%s), so these figures mean nothing",
                stages[i % size].name, stages[i / size].name, number_plain(matrix[i]).text);
        shares = shares && (i < size || matrix[i] <= 1);
    }
    for (int column = 0; shares && column < size; column++) {
        double surviving = 0;
        for (int row = 1; row < size; row++)
            surviving += matrix[row * size + column];
        if (surviving > 1.001)
            return arena_format(arena,
                                "%s%% of %s survive each step, unless some of those are offspring",
                                number_rounded(100 * surviving, 4).text, stages[column].name);
    }
    return NULL;
}

static void warn_of_matrix(Arena *arena, Run *run) {
    double matrix[MAX_STAGES * MAX_STAGES];
    const double *growth = run->value[run->scenario.model->growth_output];
    size_t undefined = 0;
    while (undefined + 1 < run->count && !isnan(growth[undefined]))
        undefined++;
    const size_t rows[] = {undefined, 0};
    const char *fault = eigen_lack();
    for (size_t i = 0; i < COUNT_OF(rows) && !fault; i++) {
        stages_matrix(run, rows[i], matrix);
        fault = fault_in_matrix(arena, run->scenario.model, matrix);
    }
    if (fault)
        notes_add(&run->warnings, arena, fault);
}

static bool leaks_at_extinction(const Run *run) {
    size_t row = 0;
    double state[MAX_OUTPUTS];
    const Model *model = run->scenario.model;
    if (isnan(run->events.extinct_time) || model_is_random(model) || model_has_delays(model) ||
        model_has_stages(model))
        return false;
    while (row + 1 < run->count && run->time[row + 1] < run->events.extinct_time)
        row++;
    for (int s = 0; s < model_state_count(model); s++)
        state[s] = run->value[s][row];
    return leak_find(&run->scenario, run->time[row], state, &(Leak){0});
}

void map_warnings_find(Arena *arena, Run *run, Job *job) {
    const Model *model = run->scenario.model;
    if (!model->map || run->count == 0)
        return;
    if (run->events.made_people || leaks_at_extinction(run))
        NOTE(&run->warnings, arena,
             "people are made out of nothing, since more leave %s in a step than it holds; take "
             "each flow from what the others leave, with min()",
             model->outputs[run->events.extinct_output].name);
    if (run->events.fractional_trials != 0)
        NOTE(&run->warnings, arena,
             "binomial is given %s trials, and rounds them; use floor() or round() to say how",
             number_plain(run->events.fractional_trials).text);
    if (model_is_random(model))
        return;
    if (model_has_stages(model))
        warn_of_matrix(arena, run);
    warn_of_chaos(arena, run, job);
}
