#include "possible.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/stages.h"
#include "popdial/base/text.h"

#include <ctype.h>

enum { ROWS_CHECKED = 200 };

/* Nothing says what a written parameter means, so only its own value or range may make it negative.
 */
Range possible_range(const Scenario *scenario, Variation variation) {
    Range range = dial_limits(scenario, variation.dial);
    if (variation.dial >= DIAL_STEP || !scenario->model->definition)
        return range;
    Tuning tuning = scenario_tuning(scenario, variation.dial);
    bool is_signed = dial_get_at(scenario, variation.dial, variation.since) < 0 ||
                     variation.reach.home < 0 || tuning.slider.low < 0 || tuning.bounds.low < 0;
    return (Range){is_signed ? range.low : fmax(range.low, 0), range.high};
}

static const char *next_letter(const char *text) {
    while (*text && !isalpha((unsigned char)*text))
        text++;
    return text;
}

static bool same_but_for_figures(const char *a, const char *b) {
    for (a = next_letter(a), b = next_letter(b); *a && *a == *b; b = next_letter(b + 1))
        a = next_letter(a + 1);
    return *a == *b;
}

/* An extinction may be the goal itself, or only one path's luck. */
static bool is_expected(const char *warning, const Run *run, Goal goal) {
    return text_starts(warning, "extinction") &&
           (model_is_random(run->scenario.model) ||
            (goal.target == 0 && run->events.extinct_output == goal.outcome.output));
}

static const char *new_warning(const Run *before, const Run *after, Goal goal) {
    for (size_t i = 0; i < after->warnings.count; i++) {
        bool known = is_expected(after->warnings.lines[i], after, goal);
        for (size_t k = 0; k < before->warnings.count; k++)
            known =
                known || same_but_for_figures(before->warnings.lines[k], after->warnings.lines[i]);
        if (!known)
            return after->warnings.lines[i];
    }
    return NULL;
}

/* The first row holds births. */
static double surviving(const double *matrix, int size, int column) {
    double share = 0;
    for (int row = 1; row < size; row++)
        share += matrix[row * size + column];
    return share;
}

/* A stage that gives more than one already has offspring below the first row, as plants do. */
static const char *new_oversurvival(Arena *arena, const Run *before, const Run *after) {
    const Model *model = after->scenario.model;
    int size = model_state_count(model);
    double was[MAX_STAGES * MAX_STAGES];
    double now[MAX_STAGES * MAX_STAGES];
    for (int last = 0; last < 2 && model_has_stages(model) && before->count > 0 && after->count > 0;
         last++) {
        stages_matrix(before, last ? before->count - 1 : 0, was);
        stages_matrix(after, last ? after->count - 1 : 0, now);
        for (int stage = 0; stage < size; stage++)
            if (surviving(now, size, stage) > 1 + 1e-12 && surviving(was, size, stage) <= 1.001 &&
                surviving(now, size, stage) > surviving(was, size, stage))
                return arena_format(arena, "more than all %s would survive",
                                    model->outputs[model->first_state + stage].name);
    }
    return NULL;
}

const char *possible_objection(Arena *arena, const Scenario *present, const Scenario *varied,
                               Goal goal, Job *job) {
    RunOptions options = {ROWS_CHECKED, false, MISSING};
    Run before;
    Run after;
    if (!run_solve(arena, present, options, job, &before) ||
        !run_solve(arena, varied, options, job, &after))
        return NULL;
    const char *objection = new_oversurvival(arena, &before, &after);
    return objection ? objection : new_warning(&before, &after, goal);
}
