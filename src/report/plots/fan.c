#include "popdial/report/fan.h"

#include "popdial/base/text.h"
#include "popdial/report/describe.h"
#include "popdial/report/run_plot.h"

#include <string.h>

#define LEVEL_COLUMNS                                                                              \
    {"p2.5", STYLE_AMOUNT, false}, {"p10", STYLE_AMOUNT, false}, {"p50", STYLE_AMOUNT, false},     \
        {"p90", STYLE_AMOUNT, false}, {                                                            \
        "p97.5", STYLE_AMOUNT, false                                                               \
    }

static const char *runs_account(Arena *arena, const Bands *bands) {
    return arena_format(arena, "%s runs%s from %s", number_plain((double)bands->runs).text,
                        bands->failed > 0 ? arena_format(arena, " (%s failed, and are left out)",
                                                         number_plain((double)bands->failed).text)
                                          : "",
                        bands->origin);
}

const char *bands_record(Arena *arena, ForecastRecord record) {
    if (record.trials == 0)
        return arena_format(
            arena, "with only %zu counts, the range leans on what other populations have done",
            record.counts);
    bool as_it_is =
        record.ahead == 1 || *record.unit == '\0' || record.unit[strlen(record.unit) - 1] == 's';
    return arena_format(arena,
                        "tried %s %s%s ahead on its own past, the range held %zu times of %zu, and "
                        "the middle typically missed by %s%%",
                        number_plain(record.ahead).text, record.unit, as_it_is ? "" : "s",
                        record.held, record.trials, number_rounded(100 * record.miss, 2).text);
}

const char *bands_readout(Arena *arena, const Scenario *scenario, const Bands *bands, double time) {
    const Fan *fan = &bands->fan;
    time = time > fan->x[0] ? time : fan->x[fan->count - 1];
    return arena_format(arena, "%s: about %s (95%% range %s to %s)",
                        time_name(arena, scenario, time),
                        number_about(fan_at(fan, BAND_MEDIAN, time)).text,
                        number_about(fan_at(fan, BAND_LOWEST, time)).text,
                        number_about(fan_at(fan, BAND_HIGHEST, time)).text);
}

const char *bands_warning(Arena *arena, const Run *run, const Bands *bands, Outcome outcome) {
    const Fan *fan = &bands->fan;
    if (bands->record.counts == 0 || fan->count < 2)
        return NULL;
    outcome.time = outcome.time > fan->x[0] ? outcome.time : fan->x[fan->count - 1];
    double value = run_value(run, outcome);
    bool above = value > fan_at(fan, BAND_HIGHEST, outcome.time) * (1 + 1e-6);
    if (!above && !(value < fan_at(fan, BAND_LOWEST, outcome.time) * (1 - 1e-6)))
        return NULL;
    return arena_format(arena, "the curve lies %s the forecast's range %s",
                        above ? "above" : "below",
                        outcome_when(arena, &run->scenario, outcome.time));
}

const char *bands_account(Arena *arena, const Bands *bands) {
    if (bands->kind == BAND_FORECAST && bands->runs > 0)
        return arena_format(arena, "a forecast; %s", runs_account(arena, bands));
    if (bands->kind == BAND_FORECAST)
        return arena_format(arena, "a forecast; %s", bands_record(arena, bands->record));
    if (bands->kind == BAND_SPREAD)
        return runs_account(arena, bands);
    const char *curve = "the fit's errors, for the curve alone and not a forecast";
    return bands->runs > 0 ? arena_format(arena, "%s, with %s", curve, runs_account(arena, bands))
                           : curve;
}

const char *bands_kind_name(const Bands *bands) {
    static const char *const names[] = {
        [BAND_SPREAD] = "spread", [BAND_CURVE] = "curve", [BAND_FORECAST] = "forecast"};
    return names[bands->kind];
}

static const char *named_account(Arena *arena, const Scenario *scenario, const Bands *bands) {
    return bands->record.counts > 0
               ? bands_account(arena, bands)
               : arena_format(arena, "%s: %s", describe_law(scenario), bands_account(arena, bands));
}

Table bands_table(Arena *arena, const Scenario *scenario, int output, const Bands *bands) {
    static const Column columns[] = {{"time", STYLE_TIME, false}, LEVEL_COLUMNS};
    Table table = table_new(
        arena,
        arena_format(arena, "%s: percentiles of %s (%s, %s band)", scenario->about.title,
                     output_title(arena, scenario_output(scenario, output)),
                     bands->record.counts > 0 ? "from the counts" : describe_law(scenario),
                     bands_kind_name(bands)),
        columns, COUNT_OF(columns));
    for (size_t row = 0; row < bands->fan.count; row++) {
        Cell cells[1 + BAND_LEVELS] = {NUMBER(number_tidy(bands->fan.x[row]))};
        for (int level = 0; level < BAND_LEVELS; level++)
            cells[1 + level] = NUMBER(bands->fan.y[level][row]);
        table_add(&table, arena, cells);
    }
    if (bands->kind == BAND_FORECAST && bands->fan.count > 0)
        table.summary = arena_format(arena, "The forecast for %s.",
                                     bands_readout(arena, scenario, bands, -UNBOUNDED));
    notes_add(&table.notes, arena, named_account(arena, scenario, bands));
    return table;
}

Table bands_pyramid_table(Arena *arena, const Scenario *scenario, double time, const Bands *bands) {
    static const Column columns[] = {{"age_from", STYLE_TIME, false},
                                     {"age_to", STYLE_TIME, false},
                                     {"sex", STYLE_TEXT, false},
                                     LEVEL_COLUMNS};
    Table table = table_new(arena,
                            arena_format(arena, "%s: percentiles of the pyramid in %s",
                                         scenario->about.title, number_time(time).text),
                            columns, COUNT_OF(columns));
    for (int group = 0; group < MAX_GROUPS - !scenario->model->age->open_top; group++) {
        for (Sex sex = 0; sex < SEXES; sex++) {
            double from = group * GROUP_YEARS;
            Cell cells[3 + BAND_LEVELS] = {
                NUMBER(from), NUMBER(from < TOP_AGE ? from + GROUP_YEARS - 1 : MISSING),
                TEXT(sex == MALE ? "male" : "female")};
            for (int level = 0; level < BAND_LEVELS; level++)
                cells[3 + level] = NUMBER(bands->pyramid[sex][group][level]);
            table_add(&table, arena, cells);
        }
    }
    notes_add(&table.notes, arena, named_account(arena, scenario, bands));
    return table;
}

/* A median that lies on the curve would only blur it. */
static bool departs_from_curve(const Plot *plot, const Fan *fan, double share) {
    const Trace *curve = plot->traces;
    double gap = 0;
    double width = 0;
    for (size_t i = 0; i < fan->count && plot->trace_count > 0; i++) {
        gap = fmax(gap, fabs(fan->y[BAND_MEDIAN][i] -
                             series_at(&(Series){curve->count, curve->x, curve->y}, fan->x[i])));
        width = fmax(width, fan->y[BAND_HIGHEST][i] - fan->y[BAND_LOWEST][i]);
    }
    return gap > share * width;
}

static void add_intervals(Plot *plot, const Scenario *scenario) {
    for (int bound = 0; bound < INTERVAL_BOUNDS; bound++)
        plot_add(plot, trace_of(TRACE_BOUND, bound == 0 ? "UN 80%, 95%" : NULL,
                                series_within(&scenario->baseline->intervals[bound],
                                              scenario->start, scenario->end)));
}

void bands_add_to_plot(Arena *arena, Plot *plot, const Run *run, Outcome outcome,
                       const Bands *bands) {
    const Scenario *scenario = &run->scenario;
    Trace median = trace_of(TRACE_OTHER, bands->record.counts > 0 ? "forecast" : "median",
                            (Series){bands->fan.count, bands->fan.x, bands->fan.y[BAND_MEDIAN]});
    median.colour = PALETTE_SIZE - 3;
    median.marker = *median.label;
    if (bands->record.counts > 0 && text_same(plot->traces[0].label, LIVE_RUN))
        plot->traces[0].label = "curve";
    plot->fan = bands->fan;
    plot->subtitle = arena_format(arena, "Bands: %s", bands_account(arena, bands));
    if (bands->kind == BAND_FORECAST) {
        plot->footnote = plot->subtitle;
        plot->subtitle = arena_format(arena, "Forecast for %s",
                                      bands_readout(arena, scenario, bands, outcome.time));
    }
    const char *outside = bands_warning(arena, run, bands, outcome);
    if (outside)
        plot->warning =
            plot->warning ? arena_format(arena, "%s; %s", outside, plot->warning) : outside;
    if (departs_from_curve(plot, &bands->fan, bands->record.counts > 0 ? 0.02 : 0.1))
        plot_add(plot, median);
    if (bands->kind == BAND_FORECAST && outcome.output == 0 && scenario->baseline)
        add_intervals(plot, scenario);
}
