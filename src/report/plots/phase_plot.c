#include "popdial/report/describe.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/run_plot.h"

static int partner_of(const Run *run, int output) {
    return (output + 1) % model_state_count(run->scenario.model);
}

static Trace orbit(TraceStyle style, const char *label, const Run *run, int output) {
    return trace_of(style, label,
                    (Series){run->count, run->value[output], run->value[partner_of(run, output)]});
}

/* The times at which both outputs were observed. Replicates give their mean, since nothing says
 * which of one output's goes with which of the other's. */
static Series observed_pairs(Arena *arena, const Scenario *scenario, int across, int up) {
    Series first = scenario_observed(scenario, across);
    Series second = scenario_observed(scenario, up);
    double *x = arena_new(arena, first.count, sizeof *x);
    double *y = arena_new(arena, first.count, sizeof *y);
    size_t count = 0;
    for (size_t i = 0; i < first.count; i++) {
        Series there = series_within(&second, first.time[i], first.time[i]);
        if (there.count == 0 || (i > 0 && first.time[i] == first.time[i - 1]))
            continue;
        x[count] = series_at(&first, first.time[i]);
        y[count++] = series_at(&there, first.time[i]);
    }
    return (Series){count, x, y};
}

Plot phase_plot(Arena *arena, const Run *run, Outcome outcome) {
    int across = outcome.output;
    int up = partner_of(run, across);
    const Output *outputs = run->scenario.model->outputs;
    Plot plot = {.title = run->scenario.about.title,
                 .x = {.label = outputs[across].name},
                 .y = {.label = outputs[up].name},
                 .y_limit =
                     fmax(run_plot(arena, run, across).y_limit, run_plot(arena, run, up).y_limit)};
    plot_add(&plot, orbit(TRACE_CURVE, NULL, run, across));
    plot_add(&plot,
             trace_of(TRACE_POINTS, "data", observed_pairs(arena, &run->scenario, across, up)));
    size_t row = run_row(run, outcome.time);
    if (row < run->count)
        plot_add(&plot, trace_of(TRACE_SPOT, NULL,
                                 (Series){1, &run->value[across][row], &run->value[up][row]}));
    return plot;
}

void phase_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                        Outcome outcome) {
    int across = pin_output(&pin->scenario, &run->scenario, outcome.output);
    int up = pin_output(&pin->scenario, &run->scenario, partner_of(run, outcome.output));
    if (across == NOT_FOUND || up == NOT_FOUND)
        return;
    Trace trace = trace_of(TRACE_OTHER, pin_name(arena, &pin->scenario, &run->scenario),
                           (Series){pin->count, pin->value[across], pin->value[up]});
    trace.colour = index;
    trace.marker = pin_letter(index);
    if (!pin->step_too_large || pin->complete)
        plot_add(plot, trace);
}
