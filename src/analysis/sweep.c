#include "popdial/analysis/vary.h"

#include "popdial/analysis/run_plot.h"
#include "popdial/analysis/sensitivity.h"

enum { INTERVALS = 50 };

static const Column COLUMNS[] = {{"value", STYLE_SIX, false}, {"outcome", STYLE_AMOUNT, false}};

bool variation_equal(const Variation *a, const Variation *b) {
    return a->dial == b->dial && a->since == b->since &&
           a->slider.range.low == b->slider.range.low &&
           a->slider.range.high == b->slider.range.high;
}

double variation_outcome(const Scenario *scenario, Variation variation, double value,
                         Outcome outcome, Job *job) {
    Scenario varied = *scenario;
    Error error;
    outcome.time = variation.dial == DIAL_END ? value : outcome.time;
    if (!dial_set_at(&varied, variation.dial, variation.since, value, &error) ||
        !scenario_check_time(&varied, outcome.time, &error))
        return MISSING;
    return solve_outcome(&varied, outcome.output, outcome.time, job);
}

bool sweep_solve(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 Job *job, Sweep *sweep, Error *error) {
    const Param *param = dial_param(scenario, variation.dial);
    const char *name = variation.dial == DIAL_END ? scenario->model->outputs[outcome.output].name
                                                  : outcome_name(arena, scenario, outcome);
    double *values = arena_new(arena, INTERVALS + 1, sizeof *values);
    double *results = arena_new(arena, INTERVALS + 1, sizeof *results);
    bool any = false;
    sweep->table = table_new(
        arena, arena_format(arena, "%s: %s as %s varies", scenario->about.title, name, param->name),
        COLUMNS, COUNT_OF(COLUMNS));
    job_expect(job, INTERVALS + 1);
    for (int i = 0; i <= INTERVALS; i++) {
        values[i] = number_tidy(slider_value(&variation.slider, (double)i / INTERVALS));
        values[i] = fabs(values[i]) < 1e-12 * variation.slider.range.high && !variation.slider.log
                        ? 0
                        : values[i];
        results[i] = variation_outcome(scenario, variation, values[i], outcome, job);
        any = any || !isnan(results[i]);
        table_add(&sweep->table, arena, (Cell[]){NUMBER(values[i]), NUMBER(results[i])});
    }
    sweep->plot = (Plot){.title = sweep->table.title,
                         .x = {.label = arena_format(arena, "%s %s", param->name, param->label),
                               .log = variation.slider.log,
                               .tight = true,
                               .ungrouped = variation.dial >= DIAL_END},
                         .y = {.label = name},
                         .x_range = variation.slider.range};
    plot_add(&sweep->plot, trace_of(TRACE_CURVE, name, (Series){INTERVALS + 1, values, results}));
    return any || outcome_unreached(outcome, error);
}

void sweep_mark(Arena *arena, Plot *plot, const Scenario *scenario, Variation variation) {
    double value = dial_get_at(scenario, variation.dial, variation.since);
    PlotMark mark = {
        {value, value},
        false,
        arena_format(arena, "now %s", dial_format(scenario, variation.dial, value).text)};
    plot->marks = arena_copy(arena, &mark, 1, sizeof mark);
    plot->mark_count = value == OFF ? 0 : 1;
}
