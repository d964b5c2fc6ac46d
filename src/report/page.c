#include "popdial/report/page.h"

#include "popdial/analysis/forecast.h"
#include "popdial/analysis/spread.h"
#include "popdial/base/text.h"
#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/pattern.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/run_plot.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

#include <ctype.h>
#include <string.h>

enum { CHART_STEPS = 1000, MOST_TIMES = 5, MOST_PINS = 8 };

typedef struct {
    Arena *arena;
    Outcome outcome;
    Run run;
    Run pins[MOST_PINS];
    int pin_count;
    Bands bands;
} Results;

static bool has_range(const Results *results, double time) {
    return results->bands.fan.count > 0 && time > results->bands.fan.x[0];
}

static bool is_from_counts(const Results *results) {
    return results->bands.record.counts > 0;
}

static const char *about(Arena *arena, double value) {
    return isfinite(value) ? arena_text(arena, number_about(value).text) : "";
}

static const char *range_at(const Results *results, double time) {
    const Fan *fan = &results->bands.fan;
    return has_range(results, time)
               ? arena_format(results->arena, "%s to %s",
                              about(results->arena, fan_at(fan, BAND_LOWEST, time)),
                              about(results->arena, fan_at(fan, BAND_HIGHEST, time)))
               : "";
}

/* The middle of a forecast from counts, or of a random model's paths; else the run's own value. */
static double best_guess(const Results *results, double time) {
    bool by_band = is_from_counts(results) || model_is_random(results->run.scenario.model);
    return by_band && has_range(results, time)
               ? fan_at(&results->bands.fan, BAND_MEDIAN, time)
               : run_value(&results->run, (Outcome){results->outcome.output, time});
}

static char *when_in_words(Arena *arena, const Scenario *scenario, double time) {
    const char *name = time_name(arena, scenario, time);
    return arena_format(arena, "%s %s", isdigit((unsigned char)*name) ? "in" : "at", name);
}

/* "Nairobi, on Kenya's rates" */
static const char *title_of(Arena *arena, const char *title) {
    const char *mark = strstr(title, RATES_IN_TITLE);
    return mark ? arena_format(arena, "%s, on %.*s's rates", mark + strlen(RATES_IN_TITLE),
                               (int)(mark - title), title)
                : title;
}

static const char *answer(const Results *results) {
    Arena *arena = results->arena;
    const Scenario *scenario = &results->run.scenario;
    Outcome outcome = results->outcome;
    const Output *output = scenario_output(scenario, outcome.output);
    const char *unit = outcome.output < scenario->model->output_count || scenario->about.counts
                           ? scenario_unit(scenario, outcome.output)
                           : NULL;
    bool forecast = is_from_counts(results) && has_range(results, outcome.time);
    double since = forecast ? results->bands.fan.x[0] : scenario->start;
    double before = forecast ? results->bands.fan.y[BAND_MEDIAN][0]
                             : run_value(&results->run, (Outcome){outcome.output, since});
    const char *figure =
        arena_format(arena, "about %s%s%s", about(arena, best_guess(results, outcome.time)),
                     unit ? " " : "", unit ? unit : "");
    bool of_ages = outcome.output >= scenario->model->output_count;
    bool named = !of_ages && (!unit || outcome.output > 0 || scenario->model->definition);
    if (of_ages)
        figure = arena_format(arena, "%s %s", figure, output_title(arena, output));
    if (named)
        figure = arena_format(arena, "%s at %s", output_title(arena, output), figure);
    char *when = when_in_words(arena, scenario, outcome.time);
    *when = text_upper(*when);
    return arena_format(
        arena, "%s, %s %s %s%s%s.", when, forecast ? "the counts" : "these assumptions",
        named ? "put" : "point to", figure,
        outcome.time > since ? arena_format(arena, ", against %s %s", about(arena, before),
                                            when_in_words(arena, scenario, since))
                             : "",
        has_range(results, outcome.time)
            ? arena_format(arena, ". The 95%% range is %s", range_at(results, outcome.time))
            : "");
}

/* The start or the last count, a few round times, and the one that was asked about. */
static size_t table_times(const Results *results, double *times) {
    const Scenario *scenario = &results->run.scenario;
    double first = is_from_counts(results) && has_range(results, results->outcome.time)
                       ? results->bands.fan.x[0]
                       : scenario->start;
    double last = results->outcome.time > first ? results->outcome.time : scenario->end;
    double spacing = number_round_step((last - first) / (MOST_TIMES - 1));
    size_t count = 0;
    times[count++] = first;
    for (int i = 1; i < MOST_TIMES; i++) {
        double time = stop_after(scenario, (floor(first / spacing) + i) * spacing, 0);
        if (time > times[count - 1] + spacing / 3 && time < last - spacing / 3)
            times[count++] = time;
    }
    times[count++] = last;
    return count;
}

static Table round_table(const Results *results) {
    Arena *arena = results->arena;
    const Scenario *scenario = &results->run.scenario;
    double times[MOST_TIMES + 1];
    size_t count = table_times(results, times);
    Column columns[MOST_TIMES + 2] = {
        {output_title(arena, scenario_output(scenario, results->outcome.output)), STYLE_TEXT,
         false}};
    for (size_t i = 0; i < count; i++)
        columns[1 + i] =
            (Column){arena_text(arena, time_name(arena, scenario, times[i])), STYLE_TEXT, false};
    Table table = table_new(arena, "", columns, count + 1);
    const char *own = scenario->about.label              ? scenario->about.label
                      : is_from_counts(results)          ? "the curve"
                      : model_is_random(scenario->model) ? "the middle path"
                                                         : "this projection";
    const char *labels[] = {is_from_counts(results) ? "forecast" : own,
                            results->bands.fan.count > 0 ? "95% range" : NULL,
                            is_from_counts(results) ? own : NULL};
    for (int row = 0; row < 3 + results->pin_count; row++) {
        const Run *run = row < 3 ? &results->run : &results->pins[row - 3];
        int output = pin_output(&run->scenario, scenario, results->outcome.output);
        Cell cells[COUNT_OF(columns)] = {
            TEXT(row < 3 ? labels[row] : pin_name(arena, &run->scenario, scenario))};
        for (size_t i = 0; i < count && output != NOT_FOUND; i++) {
            bool counted = is_from_counts(results) && times[i] == results->bands.fan.x[0];
            cells[1 + i] =
                TEXT(row == 1 ? range_at(results, times[i])
                              : about(arena, row > 1   ? run_value(run, (Outcome){output, times[i]})
                                             : counted ? results->bands.fan.y[BAND_MEDIAN][0]
                                                       : best_guess(results, times[i])));
        }
        if (cells->text && output != NOT_FOUND)
            table_add(&table, arena, cells);
    }
    return table;
}

/* " (8,420 in 2001; 10,150 in 2011)", if they are few. */
static const char *counts_in_words(const Results *results) {
    enum { MOST_LISTED = 6 };
    Arena *arena = results->arena;
    const Scenario *scenario = &results->run.scenario;
    Series counts = scenario_observed(scenario, results->outcome.output);
    Notes each = {0};
    for (size_t i = 0; i < counts.count && counts.count <= MOST_LISTED; i++)
        NOTE(&each, arena, "%s %s", number_plain(counts.value[i]).text,
             when_in_words(arena, scenario, counts.time[i]));
    return each.count > 0 ? arena_format(arena, " (%s)", notes_join(&each, arena, "; ")) : "";
}

static Notes assumptions(const Results *results) {
    Arena *arena = results->arena;
    const Scenario *scenario = &results->run.scenario;
    const char *settings = describe_assumptions(arena, scenario, 0);
    Notes notes = {0};
    NOTE(&notes, arena, "%s%s, from %s%s%s.", is_from_counts(results) ? "The curve: " : "",
         describe_model(arena, scenario), time_name(arena, scenario, scenario->start),
         *settings ? ", with " : "", settings);
    if (is_from_counts(results))
        NOTE(&notes, arena,
             "The forecast is made from the counts alone%s. It allows that growth may change, and "
             "so differs from the curve, which follows one law.",
             counts_in_words(results));
    if (strstr(settings, "→"))
        notes_add(&notes, arena,
                  "An arrow leads from a rate at the start to the same rate at the end.");
    if (baseline_has_pattern(scenario->baseline))
        NOTE(&notes, arena,
             "Local is the share that goes on of the place's own gains and losses by age, mostly "
             "by moves within the country (%s).",
             pattern_summary(arena, scenario));
    bool variants = false;
    FOR_EACH (pin, results->pins, results->pin_count)
        variants = variants || pin_is_variant(&pin->scenario);
    int fertility = model_param_with(scenario->model, PARAM_VARIANT);
    if (variants && fertility != NOT_FOUND)
        NOTE(&notes, arena,
             "Low and high fertility: %s of a child fewer and more for each woman within ten "
             "years, as in the UN's variants.",
             number_plain(scenario->model->params[fertility].variant).text);
    if (results->bands.fan.count > 0)
        NOTE(&notes, arena, "The range: %s.", bands_account(arena, &results->bands));
    else
        notes_add(&notes, arena, "This is what the assumptions lead to, and not a forecast.");
    /* A country's notes give its method. Others may quote figures that the sliders have outdated.
     */
    if (scenario->about.notes && past_of(scenario))
        notes_add(&notes, arena, scenario->about.notes);
    return notes;
}

static bool solve_all(Results *results, const Scenario *scenario, const Scenario *const *pins,
                      int pin_count, Job *job, Error *error) {
    Arena *arena = results->arena;
    Outcome outcome = results->outcome;
    if (!run_solve(arena, scenario, (RunOptions){CHART_STEPS, true, outcome.time}, job,
                   &results->run) ||
        isnan(run_value(&results->run, outcome)))
        return outcome_unreached(outcome, error);
    for (int i = 0; i < pin_count && i < MOST_PINS; i++) {
        Scenario pin = pins[i] ? added_share(scenario, pins[i]) : *scenario;
        if (pins[i])
            results->pin_count += run_solve(
                arena, &pin,
                (RunOptions){CHART_STEPS, false, number_clamp(outcome.time, pin.start, pin.end)},
                job, &results->pins[results->pin_count]);
    }
    bool random = model_is_random(scenario->model);
    if (!random && !bands_check_forecast(scenario, outcome.output, &(Error){0}))
        return true;
    if (!bands_solve(arena, scenario,
                     (BandsOptions){outcome, DEFAULT_RUNS, DEFAULT_SEED, !random, true}, job,
                     &results->bands, error))
        return false;
    if (results->bands.fan.count < 2)
        results->bands = (Bands){0};
    return true;
}

/* A page's reader cannot take a fit's advice, which comes last. */
static Notes without_advice(Arena *arena, const char *warning) {
    Notes warnings = {0};
    const char *advice = warning ? strstr(warning, "; try ") : NULL;
    if (warning)
        notes_add(&warnings, arena,
                  advice ? arena_slice(arena, warning, (size_t)(advice - warning)) : warning);
    return warnings;
}

bool page_make(Arena *arena, const Scenario *scenario, const Scenario *const *pins, int pin_count,
               Outcome outcome, Job *job, Figure *figure, Error *error) {
    Results *results = arena_new(arena, 1, sizeof *results);
    results->arena = arena;
    int extreme = scenario_output(scenario, outcome.output)->extreme
                      ? outcome.output
                      : added_extreme_of(scenario, outcome.output);
    results->outcome = (Outcome){added_source(scenario, outcome.output),
                                 outcome.time < scenario->start ? scenario->end : outcome.time};
    if (!solve_all(results, scenario, pins, pin_count, job, error))
        return false;
    const Run *run = &results->run;
    outcome = results->outcome;
    Plot plot = run_plot(arena, run, outcome.output);
    for (int i = 0; i < results->pin_count; i++)
        run_plot_add_pin(arena, &plot, run, &results->pins[i], i, outcome);
    if (results->bands.fan.count > 0)
        bands_add_to_plot(arena, &plot, run, outcome, &results->bands);
    double guess = best_guess(results, outcome.time);
    plot.cursor =
        (PlotCursor){outcome.time, guess,
                     arena_format(arena, "%s: %s", time_name(arena, scenario, outcome.time),
                                  about(arena, guess))};
    Page page = {answer(results),
                 arena_copy(arena, &plot, 1, sizeof plot),
                 {0},
                 round_table(results),
                 assumptions(results),
                 {0}};
    if (extreme != NOT_FOUND) {
        plot.cursor = run_extreme(arena, run, (Outcome){extreme, outcome.time});
        page.chart = arena_copy(arena, &plot, 1, sizeof plot);
        page.answer = arena_format(arena, "%s: %s. %s",
                                   output_title(arena, scenario_output(scenario, outcome.output)),
                                   plot.cursor.label, page.answer);
    }
    if (scenario->model->age && run_pyramid(run, outcome.time))
        page.pyramid = figure_of_pyramid(arena, run, outcome.time);
    page.pyramid.title =
        arena_format(arena, "By age and sex in %s", number_time(outcome.time).text);
    page.warnings = without_advice(arena, plot.warning);
    *figure = (Figure){.kind = FIGURE_PAGE,
                       .title = title_of(arena, scenario->about.title),
                       .source = scenario->about.source,
                       .page = arena_copy(arena, &page, 1, sizeof page)};
    return true;
}
