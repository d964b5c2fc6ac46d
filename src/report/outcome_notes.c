#include "popdial/report/sensitivity_table.h"

/* Beyond this share of the outcome's size, a few paths make most of the mean. */
static const double ROUGH = 0.2;

void outcome_notes_add(Arena *arena, Table *table, const Scenario *scenario, Outcome outcome,
                       Job *job) {
    double values[MEAN_PATHS];
    table->warning = table->warning ? table->warning : outcome_caution(scenario, outcome);
    if (!model_is_random(scenario->model) ||
        !solve_paths(
            &(Solve){.scenario = scenario, .times = &outcome.time, .time_count = 1, .job = job}, 0,
            outcome.output, values))
        return;
    double mean = 0;
    double size = 0;
    double squares = 0;
    for (int i = 0; i < MEAN_PATHS; i++) {
        mean += values[i] / MEAN_PATHS;
        size += fabs(values[i]) / MEAN_PATHS;
    }
    for (int i = 0; i < MEAN_PATHS; i++)
        squares += (values[i] - mean) * (values[i] - mean);
    double error = sqrt(squares / (MEAN_PATHS - 1) / MEAN_PATHS);
    if (error > ROUGH * size && !table->warning)
        table->warning = arena_format(arena,
                                      "a few of the %d paths make most of this mean, so it may be "
                                      "far out; the bands and the risk are safer",
                                      MEAN_PATHS);
    if (isfinite(error))
        NOTE(&table->notes, arena,
             "each figure is a mean of %d paths; as the model stands that is %s, with a standard "
             "error of %s",
             MEAN_PATHS, number_brief(mean).text, number_short(error, 2).text);
}
