#include "popdial/analysis/run_plot.h"

#include "popdial/solve/changes.h"

/* A run that has blown up is shown to this many times the size it should have had. */
static const double BLOW_UP_SHOWN = 6;

Trace trace_of(TraceStyle style, const char *label, Series series) {
    return (Trace){
        .style = style, .label = label, .count = series.count, .x = series.time, .y = series.value};
}

Plot time_plot(Arena *arena, const Scenario *scenario, int output) {
    const char *name = scenario->model->outputs[output].name;
    const char *unit = scenario_unit(scenario, output);
    return (Plot){
        .title = scenario->about.title,
        .x = {.label = scenario->about.unit, .is_time = true, .tight = true},
        .y = {.label = unit ? arena_format(arena, "%s (%s)", name, unit) : name},
        .x_range = {scenario->start, scenario->end},
    };
}

static void add_capacity(Arena *arena, Plot *plot, const Run *run) {
    const Scenario *scenario = &run->scenario;
    int param = model_param_with(scenario->model, PARAM_CAPACITY);
    if (param == NOT_FOUND)
        return;
    double *levels = arena_new(arena, run->count, sizeof *levels);
    bool on = false;
    for (size_t row = 0; row < run->count; row++) {
        double time = run->time[row];
        levels[row] = changes_value(scenario, param, scenario->params[param], time, time);
        on = on || levels[row] != OFF;
    }
    if (on)
        plot_add(plot, trace_of(TRACE_GUIDE, param_symbol(&scenario->model->params[param]),
                                (Series){run->count, run->time, levels}));
}

Plot run_plot(Arena *arena, const Run *run, int output) {
    const Scenario *scenario = &run->scenario;
    Plot plot = time_plot(arena, scenario, output);
    plot_add(&plot, trace_of(TRACE_CURVE, "model", run_series(run, output)));
    plot_add(&plot,
             trace_of(TRACE_POINTS, scenario->about.observed ? scenario->about.observed : "data",
                      scenario_observed(scenario, output)));
    if (output == 0)
        add_capacity(arena, &plot, run);
    if (run->step_too_large && run->sound_size[output] > 0)
        plot.y_limit = BLOW_UP_SHOWN * run->sound_size[output];
    return plot;
}
