#include "popdial/report/run_plot.h"

#include "popdial/analysis/residuals.h"
#include "popdial/base/text.h"
#include "popdial/report/describe.h"
#include "popdial/report/fits.h"
#include "popdial/report/pin_names.h"
#include "popdial/solve/added.h"
#include "popdial/solve/changes.h"
#include "popdial/solve/past.h"

#include <string.h>

/* A run that has blown up is shown to this many times the size it should have had. */
static const double BLOW_UP_SHOWN = 6;

enum { MOST_TOGETHER = 5, MANY_TURNS = 16, MARKED_YEARS = 25 };

Trace trace_of(TraceStyle style, const char *label, Series series) {
    return (Trace){
        .style = style, .label = label, .count = series.count, .x = series.time, .y = series.value};
}

static const PlotMark *change_marks(Arena *arena, const Scenario *scenario) {
    PlotMark *marks = arena_new(arena, (size_t)scenario->change_count, sizeof *marks);
    for (int i = 0; i < scenario->change_count; i++) {
        const Change *change = &scenario->changes[i];
        marks[i] = (PlotMark){
            {change->at, change->until},
            change->kind != CHANGE_SET,
            (change->every > 0 ? describe_change : describe_effect)(arena, scenario, change),
            change->every};
        marks[i].time.high = change->every > 0 ? fmin(change->last, scenario->end) : change->until;
    }
    return marks;
}

Plot time_plot(Arena *arena, const Scenario *scenario, int output) {
    const char *name = output_title(arena, scenario_output(scenario, output));
    bool says_unit = output >= scenario->model->output_count && !scenario->about.counts;
    const char *unit = says_unit ? NULL : scenario_unit(scenario, output);
    return (Plot){
        .title = scenario->about.title,
        .x = {.label = scenario->about.unit, .is_time = true, .ungrouped = true, .tight = true},
        .y = {.label = unit ? arena_format(arena, "%s (%s)", name, unit) : name},
        .marks = change_marks(arena, scenario),
        .mark_count = (size_t)scenario->change_count,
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

/* They take the palette from its far end, which leaves the near end to the pins. */
static void add_other_outputs(Plot *plot, const Run *run, int output) {
    const Model *model = run->scenario.model;
    int colour = PALETTE_SIZE;
    plot->y.label = "value";
    for (int i = 0; i < model_state_count(model); i++) {
        if (i == output)
            continue;
        Trace trace = trace_of(TRACE_OTHER, model->outputs[i].name, run_series(run, i));
        trace.colour = --colour;
        trace.marker = text_lower(*trace.label);
        plot_add(plot, trace);
    }
}

/* The past, joined to the run's first point. */
static Series past_series(Arena *arena, const Run *run, int output) {
    size_t count = run->past ? run->past->count : 0;
    if (count == 0 || run->count == 0)
        return (Series){0};
    double *time = arena_new(arena, count + 1, sizeof *time);
    double *value = arena_new(arena, count + 1, sizeof *value);
    memcpy(time, run->past->time, count * sizeof *time);
    memcpy(value, run->past->value[output], count * sizeof *value);
    time[count] = run->time[0];
    /* A rate that a slider holds at another level does not continue the past. */
    bool continues = scenario_output(&run->scenario, output)->counted;
    value[count] = continues ? run->value[output][0] : value[count - 1];
    return (Series){count + 1, time, value};
}

/* A country's run is meant to follow the UN's projection, which would hide it if drawn whole. */
static Series marked(Arena *arena, const Run *run, int output) {
    Series all = scenario_observed(&run->scenario, output);
    Series happened = past_since_start(&run->scenario, output);
    if ((!run->past && happened.count == 0) || !run->scenario.about.observed)
        return all;
    double *time = arena_new(arena, all.count, sizeof *time);
    double *value = arena_new(arena, all.count, sizeof *value);
    size_t count = 0;
    for (size_t i = 0; i < all.count; i++) {
        time[count] = all.time[i];
        value[count] = all.value[i];
        count += fmod(all.time[i], MARKED_YEARS) == 0 &&
                 !(happened.count > 0 && all.time[i] <= happened.time[happened.count - 1]);
    }
    return (Series){count, time, value};
}

static bool zigzags(Series series) {
    size_t turns = 0;
    for (size_t i = 2; i < series.count; i++) {
        double move = series.value[i] - series.value[i - 1];
        turns += move * (series.value[i - 1] - series.value[i - 2]) < 0 &&
                 fabs(move) > 0.1 * fabs(series.value[i]);
    }
    return turns > MANY_TURNS;
}

Plot run_plot(Arena *arena, const Run *run, int output) {
    const Scenario *scenario = &run->scenario;
    Plot plot = time_plot(arena, scenario, output);
    const Model *model = scenario->model;
    bool together = model->shared_axis && model_state_count(model) > 1 &&
                    model_state_count(model) <= MOST_TOGETHER && model_is_state(model, output) &&
                    !run->siblings;
    plot_add(&plot, trace_of(TRACE_CURVE,
                             together                ? model->outputs[output].name
                             : scenario->about.label ? scenario->about.label
                             : run->siblings         ? "one path"
                                                     : LIVE_RUN,
                             run_series(run, output)));
    plot.traces[0].thin = zigzags(run_series(run, output));
    if (together)
        add_other_outputs(&plot, run, output);
    for (int i = 0; run->siblings && i < SIBLINGS; i++)
        plot_add(&plot, trace_of(TRACE_SIBLING, i == 0 ? "other paths" : NULL,
                                 run_series(&run->siblings[i], output)));
    plot_add(&plot,
             trace_of(TRACE_POINTS, scenario->about.observed ? scenario->about.observed : "data",
                      marked(arena, run, output)));
    Series happened = past_since_start(scenario, output);
    plot_add(&plot, trace_of(TRACE_PAST, happened.count > 0 ? NULL : "UN history",
                             past_series(arena, run, output)));
    plot_add(&plot, trace_of(TRACE_PAST, "what happened", happened));
    plot.x_range.low = past_earliest(scenario);
    plot.warning = fit_warnings_with_the_runs(arena, run);
    if (output == 0)
        add_capacity(arena, &plot, run);
    for (int i = 0; i < model->output_count && run->step_too_large; i++)
        if (i == output || together)
            plot.y_limit = fmax(plot.y_limit, BLOW_UP_SHOWN * run->sound_size[i]);
    return plot;
}

PlotCursor run_extreme(Arena *arena, const Run *run, Outcome outcome) {
    const Scenario *scenario = &run->scenario;
    Extreme kind = scenario_output(scenario, outcome.output)->extreme;
    double own = run_value(run, outcome);
    double twin = run_value(run, (Outcome){added_twin(scenario, outcome.output), outcome.time});
    bool timed = kind == EXTREME_TIME_OF_MAX || kind == EXTREME_TIME_OF_MIN;
    PlotCursor spot = {timed ? own : twin, timed ? twin : own, "not reached"};
    double grain = pow(10, floor(log10(fmin((scenario->end - scenario->start) / 200, 1))));
    if (!isnan(own))
        spot.label =
            arena_format(arena, "%s %s, %s", kind <= EXTREME_TIME_OF_MAX ? "highest" : "lowest",
                         number_plain(spot.y).text,
                         time_name(arena, scenario, number_tidy(round(spot.x / grain) * grain)));
    return spot;
}

const char *run_readout(Arena *arena, const Run *run, Outcome outcome, bool with_unit) {
    const char *unit = scenario_unit(&run->scenario, outcome.output);
    const char *time = time_name(arena, &run->scenario, outcome.time);
    double value = run_value(run, outcome);
    if (scenario_output(&run->scenario, outcome.output)->extreme)
        return run_extreme(arena, run, outcome).label;
    if (isnan(value))
        return arena_format(arena, "%s: %s", time,
                            past_has(&run->scenario, outcome.time) ? "not in the UN's tables"
                                                                   : "not reached");
    if (!with_unit)
        return arena_format(arena, "%s: %s", time, number_plain(value).text);
    const char *name = output_title(arena, scenario_output(&run->scenario, outcome.output));
    return arena_format(arena, "%s: %s %s", time, unit ? number_plain(value).text : name,
                        unit ? unit : number_plain(value).text);
}

void run_plot_add_cursor(Arena *arena, Plot *plot, const Run *run, Outcome outcome) {
    plot->cursor = scenario_output(&run->scenario, outcome.output)->extreme
                       ? run_extreme(arena, run, outcome)
                       : (PlotCursor){outcome.time, run_value(run, outcome),
                                      run_readout(arena, run, outcome, true)};
}

const char *run_gap(Arena *arena, const Run *run, const Run *other, Outcome outcome,
                    const char *than) {
    int output = pin_output(&other->scenario, &run->scenario, outcome.output);
    double base = output == NOT_FOUND ? MISSING : run_value(other, (Outcome){output, outcome.time});
    double gap = run_value(run, outcome) - base;
    /* Between two single paths of a random model, it is mostly luck. */
    if (!isfinite(gap) || gap == 0 || run->siblings)
        return NULL;
    Digits words = describe_gap(&run->scenario, outcome.output, gap);
    double percent = 100 * fabs(gap) / base;
    if (than)
        return arena_format(arena, "%s than %s", words.text, than);
    return percent >= 0.01 && percent < 1000
               ? arena_format(arena, "%s (%s%s%%)", words.text, gap > 0 ? "+" : "−",
                              number_rounded(percent, 2).text)
               : arena_text(arena, words.text);
}

/* "A (1.23M fewer in 2035)" */
static const char *with_gap(Arena *arena, const char *name, const Run *run, const Run *other,
                            Outcome outcome) {
    int output = pin_output(&other->scenario, &run->scenario, outcome.output);
    double gap = run_value(other, (Outcome){output, outcome.time}) - run_value(run, outcome);
    return isfinite(gap) && gap != 0 && !run->siblings
               ? arena_format(arena, "%s (%s %s)", name,
                              describe_gap(&run->scenario, outcome.output, gap).text,
                              outcome_when(arena, &run->scenario, outcome.time))
               : name;
}

static const char *first_difference(Arena *arena, const Scenario *scenario, const char *name) {
    return scenario->about.label
               ? name
               : arena_slice(arena, name,
                             strstr(name, ", ") ? (size_t)(strstr(name, ", ") - name)
                                                : strlen(name));
}

/* Beside another run, the live one says how it differs. */
static void name_live_run(Arena *arena, Plot *plot, const Run *run, const Run *other) {
    Trace *live = &plot->traces[0];
    if (plot->trace_count > 0 && live->label && strcmp(live->label, LIVE_RUN) == 0 &&
        !scenario_equal(&run->scenario, &other->scenario)) {
        live->label = live_name(arena, &run->scenario, &other->scenario);
        live->name = first_difference(arena, &run->scenario, live->label);
        if (strlen(live->name) < strlen(live->label))
            live->name = arena_format(arena, "%s etc.", live->name);
    }
}

static void allow_for_blow_up(Plot *plot, const Run *run, int output, const Run *other,
                              int its_output) {
    if (!other->step_too_large || plot->y_limit != 0)
        return;
    Series live = run_series(run, output);
    plot->y_limit = BLOW_UP_SHOWN * fmax(other->sound_size[its_output], observations_size(&live));
}

void run_plot_add_pin(Arena *arena, Plot *plot, const Run *run, const Run *pin, int index,
                      Outcome outcome) {
    int output = pin_output(&pin->scenario, &run->scenario, outcome.output);
    if (output == NOT_FOUND)
        return;
    const char *name = pin_name(arena, &pin->scenario, &run->scenario);
    Series all = run_series(pin, output);
    Trace trace = trace_of(TRACE_OTHER, with_gap(arena, name, run, pin, outcome),
                           series_within(&all, plot->x_range.low, run->scenario.end));
    trace.name = first_difference(arena, &pin->scenario, name);
    trace.colour = index;
    trace.marker = pin_letter(index);
    name_live_run(arena, plot, run, pin);
    plot_add(plot, trace);
    if (pin->past && (!run->past || run->past->value[0][0] != pin->past->value[0][0])) {
        Series past = past_series(arena, pin, output);
        Trace earlier =
            trace_of(TRACE_OTHER, NULL, series_within(&past, plot->x_range.low, run->scenario.end));
        earlier.colour = index;
        earlier.marker = trace.marker;
        plot_add(plot, earlier);
    }
    allow_for_blow_up(plot, run, outcome.output, pin, output);
}

void run_plot_add_opened(Arena *arena, Plot *plot, const Run *run, const Run *opened,
                         Outcome outcome) {
    Trace trace = trace_of(TRACE_FAINT, with_gap(arena, "as opened", run, opened, outcome),
                           run_series(opened, outcome.output));
    trace.name = "opened";
    name_live_run(arena, plot, run, opened);
    plot_add(plot, trace);
    allow_for_blow_up(plot, run, outcome.output, opened, outcome.output);
}
