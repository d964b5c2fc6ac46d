#include "popdial/report/variation.h"

#include "popdial/analysis/dial.h"
#include "popdial/report/describe.h"
#include "popdial/report/run_plot.h"

static const Column COLUMNS[] = {{"value", STYLE_SIX, false}, {"outcome", STYLE_AMOUNT, false}};

bool sweep_solve(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 Job *job, Sweep *sweep, Error *error) {
    const Param *param = dial_param(scenario, variation.dial);
    const char *name = variation.dial == DIAL_END ? scenario_output(scenario, outcome.output)->name
                                                  : outcome_name(arena, scenario, outcome);
    SweepPoints *points = arena_new(arena, 1, sizeof *points);
    if (!sweep_outcomes(arena, scenario, variation, outcome, job, points, error))
        return false;
    double *values = points->values;
    double *results = points->results;
    sweep->table = table_new(
        arena, arena_format(arena, "%s: %s as %s varies", scenario->about.title, name, param->name),
        COLUMNS, COUNT_OF(COLUMNS));
    for (int i = 0; i < SWEEP_POINTS; i++)
        table_add(&sweep->table, arena, (Cell[]){NUMBER(values[i]), NUMBER(results[i])});
    sweep->plot = (Plot){.title = sweep->table.title,
                         .x = {.label = arena_format(arena, "%s %s", param->name, param->label),
                               .log = variation.reach.log,
                               .tight = true,
                               .ungrouped = variation.dial >= DIAL_END},
                         .y = {.label = name},
                         .x_range = variation.reach.range};
    sweep->table.warning = sweep->plot.warning = points->why_empty;
    plot_add(&sweep->plot, trace_of(TRACE_CURVE, name, (Series){SWEEP_POINTS, values, results}));
    return true;
}

void sweep_mark(Arena *arena, Plot *plot, const Scenario *scenario, Variation variation) {
    double value = dial_get_at(scenario, variation.dial, variation.since);
    PlotMark mark = {
        {value, value},
        false,
        arena_format(arena, "now %s", dial_format(scenario, variation.dial, value).text)};
    plot->marks = arena_copy(arena, &mark, 1, sizeof mark);
    plot->mark_count = value == OFF ? 0U : 1U;
}

const char *seek_summary(Arena *arena, const Scenario *scenario, Variation variation,
                         Outcome outcome, double target, double value) {
    int change = dial_change_at(scenario, variation.dial, variation.since);
    outcome.time = variation.dial == DIAL_END ? value : outcome.time;
    return arena_format(
        arena, "%s %s%s brings %s to %s", dial_param(scenario, variation.dial)->name,
        variation.dial >= DIAL_END ? number_time(value).text : number_rounded(value, 6).text,
        change == NOT_FOUND && dial_param(scenario, variation.dial)->flags & PARAM_PATH
            ? " from the start"
            : "",
        outcome_name(arena, scenario, outcome), number_rounded(target, 6).text);
}

Table seek_table(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 double target, double value) {
    static const Column columns[] = {{"name", STYLE_TEXT, false}, {"value", STYLE_VALUE, false}};
    const char *title =
        arena_format(arena, "%s: %s", scenario->about.title,
                     seek_summary(arena, scenario, variation, outcome, target, value));
    Table table = table_new(arena, title, columns, COUNT_OF(columns));
    table_add(&table, arena,
              (Cell[]){TEXT(dial_param(scenario, variation.dial)->name), NUMBER(value)});
    return table;
}
