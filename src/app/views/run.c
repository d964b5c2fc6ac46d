/* The views of the main run. */
#include "fill.h"

#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/fits.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/run_table.h"
#include "popdial/solve/added.h"
#include "popdial/solve/past.h"

static const char *readout(const ViewSource *source, bool with_unit) {
    return run_readout(source->arena, &source->answer->run, source->outcome, with_unit);
}

/* Keeps in sight the first row, from `row` on, that is not before the cursor. */
static void follow_cursor(const ViewSource *source, Content *content, size_t row, size_t end) {
    while (row + 1 < end && table_row(&content->table, row)->number < source->outcome.time)
        row++;
    content->table_row = row;
}

void fill_table(const ViewSource *source, Content *content) {
    content->table = run_table_with_past(source->arena, &source->answer->run, AT_STOP);
    follow_cursor(source, content, 0, content->table.row_count);
    content->readout = readout(source, true);
    content->bare_readout = readout(source, false);
}

static const char *band_readout(const ViewSource *source, const Fan *fan) {
    double time = source->outcome.time;
    double low = fan_at(fan, BAND_LOWEST, time);
    return isnan(low) || time < fan->x[0]
               ? NULL
               : arena_format(source->arena, "%s: %s-%s", fan->what_if ? "what-if" : "95%",
                              number_short(low, 3).text,
                              number_short(fan_at(fan, BAND_HIGHEST, time), 3).text);
}

/* Past the last count the forecast is the answer, and the fitted curve stands aside. */
static void lead_with_forecast(const ViewSource *source, const Fan *fan, Content *content) {
    double time = source->outcome.time;
    const Run *run = &source->answer->run;
    const char *when = time_name(source->arena, &run->scenario, time);
    content->readout = content->bare_readout =
        arena_format(source->arena, "%s: forecast %s, %s-%s", when,
                     number_short(fan_at(fan, BAND_MEDIAN, time), 3).text,
                     number_short(fan_at(fan, BAND_LOWEST, time), 3).text,
                     number_short(fan_at(fan, BAND_HIGHEST, time), 3).text);
    content->remark = arena_format(source->arena, "curve %s",
                                   number_short(run_value(run, source->outcome), 3).text);
}

/* The UN's own projection at the cursor, where it has one. */
static const char *published_readout(const ViewSource *source) {
    const Scenario *scenario = &source->answer->run.scenario;
    Series all = past_since_start(scenario, source->outcome.output);
    if (all.count == 0 || source->outcome.time > all.time[all.count - 1])
        all = scenario_observed(scenario, source->outcome.output);
    Series there = series_within(&all, source->outcome.time, source->outcome.time);
    return there.count > 0 ? arena_format(source->arena, "UN %s", number_brief(there.value[0]).text)
                           : NULL;
}

/* "low 3.55M, high 4.33M", while the low and high variants are the only pins. */
static const char *variant_range(const ViewSource *source) {
    Range range = {UNBOUNDED, -UNBOUNDED};
    for (int i = 0; i < MAX_PINS; i++) {
        const Run *pin = explorer_pin_run(source->explorer, i);
        if (!pin)
            continue;
        if (!pin_is_variant(&pin->scenario) ||
            pin_other_place(source->arena, &pin->scenario, &source->answer->run.scenario))
            return NULL;
        double value = run_value(pin, source->outcome);
        range = (Range){fmin(range.low, value), fmax(range.high, value)};
    }
    return range.low < range.high
               ? arena_format(source->arena, "low %s, high %s", number_short(range.low, 3).text,
                              number_short(range.high, 3).text)
               : NULL;
}

/* Against the outlined pin, which goes by its place if that is another; or the run as opened. */
static const char *gap_in_words(const ViewSource *source) {
    const Run *run = &source->answer->run;
    int index = source->explorer->tab->outlined;
    const Run *pin = explorer_pin_run(source->explorer, index);
    const Run *other = pin ? pin : explorer_opened_run(source->explorer);
    const char *place = pin ? pin_other_place(source->arena, &pin->scenario, &run->scenario) : NULL;
    bool rerun = past_is_run_again(&run->scenario);

    const char *variants = variant_range(source);
    if (variants)
        return variants;
    const char *than = !pin    ? (rerun ? "unchanged" : NULL)
                       : place ? arena_format(source->arena, "%c, %s", pin_letter(index), place)
                               : arena_format(source->arena, "%c", pin_letter(index));
    return other ? run_gap(source->arena, run, other, source->outcome, than) : NULL;
}

/* It takes the rest of the bottom border, so the remark moves to the top one. */
static void add_gap(const ViewSource *source, Content *content, const char *gap) {
    content->gap = gap;

    if (content->remark && !content->question)
        content->corner = content->corner ? arena_format(source->arena, "%s, %s", content->corner,
                                                         content->remark)
                                          : content->remark;
    content->remark = NULL;
}

/* With the cursor at the end, the border is the extreme's. */
static void add_extreme(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    ViewSource peak = *source;
    peak.outcome =
        (Outcome){added_extreme_of(&run->scenario, source->outcome.output), run->scenario.end};
    if (peak.outcome.output == NOT_FOUND || !run->complete)
        return;
    PlotCursor spot = run_extreme(source->arena, run, peak.outcome);
    const double *place = arena_copy(source->arena, (double[]){spot.x, spot.y}, 2, sizeof *place);
    plot_add(&content->plot, trace_of(TRACE_SPOT, NULL, (Series){1, place, place + 1}));
    if (source->outcome.time != run->scenario.end)
        return;
    content->plot.cursor = spot;
    content->readout = content->bare_readout = spot.label;
    content->gap = gap_in_words(&peak);
    content->remark = NULL;
}

/* A level that leads up to the answer's time. */
static void add_guess(const ViewSource *source, Content *content) {
    const LessonStep *step = explorer_lesson_step(source->explorer);
    double guess = source->explorer->guess;
    if (!step || isnan(guess))
        return;
    const Scenario *scenario = &step->document.scenario;
    Extreme kind = scenario_output(scenario, step->answers)->extreme;
    if (added_source(scenario, step->answers) != source->outcome.output ||
        kind == EXTREME_TIME_OF_MAX || kind == EXTREME_TIME_OF_MIN)
        return;
    double from = kind ? scenario->start
                       : fmax(past_earliest(scenario),
                              step->outcome.time - (scenario->end - scenario->start) / 4);
    const double *ends = arena_copy(
        source->arena, (double[]){from, step->outcome.time, guess, guess}, 4, sizeof *ends);
    Trace trace = trace_of(TRACE_OTHER, "guess", (Series){2, ends, ends + 2});
    trace.marker = '?';
    trace.colour = PALETTE_SIZE - 1;
    trace.leads = true;
    plot_add(&content->plot, trace);
}

/* While the class guesses, every line stops at `veil`, and the axis reaches down to zero. */
static void fill_veiled(const ViewSource *source, double veil, Content *content) {
    const Run *run = &source->answer->run;

    Outcome outcome = {source->outcome.output, fmin(veil, source->outcome.time)};
    Plot *plot = &content->plot;
    content->has_plot = true;
    *plot = run_plot(source->arena, run, outcome.output);
    plot->warning = NULL;
    for (size_t i = 0; i < plot->trace_count; i++) {
        Trace *trace = &plot->traces[i];
        while (trace->count > 0 && trace->x[trace->count - 1] > veil && trace->style != TRACE_GUIDE)
            trace->count--;
        trace->label = trace->count > 0 ? trace->label : NULL;
    }
    double value = run_value(run, outcome);
    const double *spots =
        arena_copy(source->arena, (double[]){outcome.time, value}, 2, sizeof *spots);
    plot_add(plot, trace_of(TRACE_SPOT, NULL, (Series){1, spots, spots + 1}));
    plot->y_range = (Range){fmin(0, 3 * value), fmax(0, 3 * value)};
    content->readout = run_readout(source->arena, run, outcome, true);
    content->cursor = explorer_lesson_step(source->explorer)[1].outcome.time;
    content->remark =
        arena_format(source->arena, "%s: ?", explorer_guessed(source->explorer, source->arena));
    plot->cursor = (PlotCursor){content->cursor, MISSING, content->remark};
}

static const char *remark_on(const ViewSource *source, const Bands *bands, bool has_gap) {
    const Run *run = &source->answer->run;
    bool rerun = past_is_run_again(&run->scenario);
    Misfit misfit = residuals_misfit(run, source->outcome.output);
    if (past_has(&run->scenario, source->outcome.time))
        return past_basis(&run->scenario, source->outcome.time);

    if (bands && band_readout(source, &bands->fan))
        return band_readout(source, &bands->fan);
    if (run->past || rerun)
        return has_gap && !rerun ? NULL : published_readout(source);
    return misfit.count > 0 && run->complete
               ? arena_format(source->arena, "RMSE %s", residuals_rmse(misfit).text)
               : NULL;
}

void fill_chart(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    double veil = explorer_veil(source->explorer);
    if (isfinite(veil)) {
        fill_veiled(source, veil, content);
        return;
    }
    if (source->with_table)
        fill_table(source, content);
    content->corner = run->scenario.fitting.covariance ? describe_law(&run->scenario) : NULL;
    if (explorer_on_first_example(source->explorer) && source->outcome.output == 0 &&
        run->complete) {
        content->question = FIRST_QUESTION;
        content->corner = arena_format(source->arena, "%s in %s",
                                       number_short(run_value(run, source->outcome), 3).text,
                                       number_time(source->outcome.time).text);
    }
    content->has_plot = true;
    content->plot = run_plot(source->arena, run, source->outcome.output);
    run_plot_add_cursor(source->arena, &content->plot, run, source->outcome);
    for (int i = 0; i < MAX_PINS; i++) {
        const Run *pin = explorer_pin_run(source->explorer, i);
        if (pin)
            run_plot_add_pin(source->arena, &content->plot, run, pin, i, source->outcome);
    }
    const Run *opened = explorer_opened_run(source->explorer);
    if (opened)
        run_plot_add_opened(source->arena, &content->plot, run, opened, source->outcome);
    const Bands *bands = explorer_bands(source->explorer);
    if (bands)
        bands_add_to_plot(source->arena, &content->plot, run, source->outcome, bands);
    if (bands && source->with_table)
        content->table = bands_table(source->arena, &run->scenario, source->outcome.output, bands);
    content->steady = run->complete && content->plot.y_limit == 0 &&
                      (bands || !explorer_shows_bands(source->explorer));
    content->cursor = source->outcome.time;
    content->readout = readout(source, true);
    content->bare_readout = readout(source, false);
    const char *gap = gap_in_words(source);
    content->remark = remark_on(source, bands, gap != NULL);
    if (gap)
        add_gap(source, content, gap);
    else if (bands && bands->record.counts > 0 && source->outcome.time > bands->fan.x[0] &&
             run->complete)
        lead_with_forecast(source, &bands->fan, content);
    add_extreme(source, content);
    add_guess(source, content);
}

static void describe_misfit(const ViewSource *source, Content *content) {
    Misfit misfit = residuals_misfit(&source->answer->run, source->outcome.output);
    if (misfit.count > 0)
        content->readout = arena_format(source->arena, "RMSE %s", residuals_rmse(misfit).text);
    if (isfinite(misfit.relative_rmse) && !residuals_vanish(misfit))
        content->remark = arena_format(source->arena, "relative %s%%",
                                       number_rounded(100 * misfit.relative_rmse, 3).text);
}

void fill_errors(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    size_t first = 0;
    for (int output = 0; output < source->outcome.output; output++)
        first += scenario_observed(&run->scenario, output).count;
    content->table = residuals_table(source->arena, run);
    content->spare_columns = 1 << 1 | 1 << 3; /* the output's name, and the model's value */
    follow_cursor(source, content, first,
                  first + scenario_observed(&run->scenario, source->outcome.output).count);
}

void fill_residuals(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    if (source->with_table)
        content->table = residuals_table(source->arena, run);
    content->has_plot = true;
    content->plot = residuals_plot(source->arena, run, source->outcome.output);
    content->steady = run->complete && !run->step_too_large;
    content->cursor = source->outcome.time;
    describe_misfit(source, content);
}

void fill_pins(const ViewSource *source, Content *content) {
    const Run *runs[1 + MAX_PINS] = {&source->answer->run};
    for (int i = 0; i < MAX_PINS; i++)
        runs[1 + i] = explorer_pin_run(source->explorer, i);
    content->table = side_by_side(source->arena, runs, COUNT_OF(runs), source->outcome.time);
    content->readout = time_name(source->arena, &runs[0]->scenario, source->outcome.time);
    content->spare_columns = ~(1U | (unsigned)(4ULL << source->outcome.output));
}
