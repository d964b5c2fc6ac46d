#include "commands.h"

#include "popdial/analysis/compare.h"
#include "popdial/analysis/fit.h"
#include "popdial/analysis/residuals.h"
#include "popdial/analysis/run_plot.h"
#include "popdial/analysis/sensitivity.h"
#include "popdial/analysis/vary.h"
#include "popdial/io/bundled.h"
#include "popdial/io/file.h"

#include <string.h>

enum { MOST_ROWS = 100000, ROWS_FOR_CHECKS = 1000 };

static void solve_run(const Call *call, RunOptions options, Run *run, Report *report) {
    run_solve(call->arena, &call->document.scenario, options, call->job, run);
    notes_extend(&report->warnings, call->arena, &run->warnings);
}

static bool make_list(const Call *call, Report *report, Error *error) {
    (void)error;

    /* The summaries would not fit in 80 columns beside the titles. */
    Table whole = bundled_catalogue(call->arena);
    report->table = table_new(call->arena, whole.title, whole.columns, CATALOGUE_SUMMARY);
    report->table.summary = whole.summary;
    for (size_t i = 0; i < whole.row_count; i++)
        table_add(&report->table, call->arena, table_row(&whole, i));
    return true;
}

static Figure chart_with_pins(const Call *call) {
    RunOptions options = {ROWS_FOR_CHECKS, false, call->outcome.time};
    Run run;
    run_solve(call->arena, &call->document.scenario, options, call->job, &run);
    Plot plot = run_plot(call->arena, &run, call->outcome.output);
    for (int i = 0; i < MAX_PINS; i++) {
        Run pin;
        if (call->document.pins[i] &&
            run_solve(call->arena, call->document.pins[i], options, call->job, &pin))
            run_plot_add_pin(call->arena, &plot, &run, &pin, i, call->outcome);
    }
    return figure_of_plot(call->arena, &run.scenario, &plot);
}

static bool make_run(const Call *call, Report *report, Error *error) {
    Run run;
    bool one_time = call->options->time != NULL;
    solve_run(call, (RunOptions){one_time ? ROWS_FOR_CHECKS : MOST_ROWS, false, call->outcome.time},
              &run, report);
    report->table = run_table(call->arena, &run, one_time ? AT_ASKED : AT_STEP);
    if (call->wants_figure)
        report->figure = chart_with_pins(call);
    if (one_time ? report->table.row_count > 0 : run.complete)
        return true;
    return GIVE_UP(error, "the run did not reach t = %s", number_time(call->outcome.time).text);
}

static bool make_pyramid(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, true, call->outcome.time}, &run, report);
    if (!run.pyramid)
        return REFUSE(error, "%s has no pyramid, which needs people, and time in years",
                      call->document.scenario.about.name);
    if (!run_pyramid(&run, call->outcome.time))
        return outcome_unreached(call->outcome, error);
    report->table = pyramid_table(call->arena, &run, call->outcome.time);
    report->figure = figure_of_pyramid(call->arena, &run, call->outcome.time);
    return true;
}

static bool make_sensitivity(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    if (!sensitivity_table(call->arena, &call->document.scenario, call->outcome, call->percent,
                           call->job, &report->table, error))
        return false;
    report->figure = figure_of_sensitivity(call->arena, &call->document.scenario, &report->table);
    return true;
}

static bool make_read(const Call *call, Report *report, Error *error) {
    const Options *options = call->options;
    const Notes *columns = &options->opening.columns;
    DataQuery query = opening_query(&options->opening, options->words.lines[1], WANT_EITHER);
    Reading reading;
    if (columns->count > 1)
        return REFUSE(error, "read takes one --column");
    if (columns->count == 1)
        query.column =
            strchr(columns->lines[0], '=') ? strchr(columns->lines[0], '=') + 1 : columns->lines[0];
    if (!options_number("--time", options->time, &query.time, error) ||
        !data_read(call->arena, &query, &reading, error))
        return false;
    if (reading.series.count > 0 && options->time)
        reading.series = series_within(&reading.series, query.time, query.time);
    if (reading.series.count == 0 && reading.ages.count == 0)
        return REFUSE(error, "%s: there is no value for %s", query.path, options->time);
    report->table = data_table(call->arena, &reading);
    report->table.notes = reading.notes;
    report->figure = figure_of_reading(call->arena, &reading, file_name(query.path));
    return true;
}

static bool make_residuals(const Call *call, Report *report, Error *error) {
    Run run;
    if (!residuals_check(&call->document.scenario, error))
        return false;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    report->table = residuals_table(call->arena, &run);
    Plot plot = residuals_plot(call->arena, &run, call->outcome.output);
    report->figure = figure_of_plot(call->arena, &run.scenario, &plot);
    return run.complete || outcome_unreached((Outcome){0, run.scenario.end}, error);
}

static bool make_fit(const Call *call, Report *report, Error *error) {
    Fit fit;
    Run run;
    if (!fit_scenario(&call->document.scenario, call->job, &fit, error))
        return false;
    report->table = fit_table(call->arena, &fit);
    run_solve(call->arena, &fit.scenario, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, NULL,
              &run);
    report->warnings = run.warnings;
    Plot plot = run_plot(call->arena, &run, call->outcome.output);
    report->figure = figure_of_plot(call->arena, &run.scenario, &plot);
    return true;
}

static bool make_compare(const Call *call, Report *report, Error *error) {
    Comparison comparison;
    if (!compare_solve(call->arena, &call->document.scenario, call->outcome, call->job, &comparison,
                       error))
        return false;
    report->table = comparison.table;
    report->figure = figure_of_plot(call->arena, &call->document.scenario, &comparison.overlay);
    return true;
}

static bool read_variation(const Call *call, Variation *variation, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    if (!call->options->vary)
        return REFUSE(error, "say which parameter to vary, with --vary NAME");
    int dial = dial_find(scenario, call->options->vary, error);
    if (dial == NOT_FOUND)
        return PLACED(error, "--vary");
    *variation = (Variation){dial, OUTSET, slider_new(scenario, dial)};
    return true;
}

static bool make_sweep(const Call *call, Report *report, Error *error) {
    Variation variation;
    Sweep sweep;
    if (!read_variation(call, &variation, error) ||
        !sweep_solve(call->arena, &call->document.scenario, variation, call->outcome, call->job,
                     &sweep, error))
        return false;
    report->table = sweep.table;
    sweep_mark(call->arena, &sweep.plot, &call->document.scenario, variation);
    report->figure = figure_of_plot(call->arena, &call->document.scenario, &sweep.plot);
    return true;
}

static bool make_seek(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    Variation variation;
    Outcome outcome = call->outcome;
    double target = 0;
    double value = 0;
    if (!read_variation(call, &variation, error))
        return false;
    if (!call->options->target)
        return REFUSE(error, "say what to aim for, with --target OUTPUT=VALUE");
    if (!seek_parse_target(scenario->model, call->options->target, &outcome.output, &target, error))
        return PLACED(error, "--target");
    if (!seek_solve(scenario, variation, outcome, target, call->job, &value, error))
        return false;
    report->table = seek_table(call->arena, scenario, variation, outcome, target, value);
    Scenario found = *scenario;
    Run run;
    if (dial_set(&found, variation.dial, value, error) &&
        run_solve(call->arena, &found, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, NULL, &run))
        report->warnings = run.warnings;
    return true;
}

enum { ON_SCENARIO = USE_SCENARIO | USE_WRITER };

const Command COMMANDS[] = {
    {"list", NULL, USE_WRITER, "the bundled scenarios", make_list},
    {"run", "SCENARIO", ON_SCENARIO, "every output over time", make_run},
    {"pyramid", "SCENARIO", ON_SCENARIO, "people by age and sex", make_pyramid},
    {"sensitivity", "SCENARIO", ON_SCENARIO | USE_PERCENT, "which parameters matter most",
     make_sensitivity},
    {"read", "FILE", USE_DATA | USE_WRITER, "a data file, as popdial understands it", make_read},
    {"residuals", "SCENARIO", ON_SCENARIO, "the model against the observations", make_residuals},
    {"fit", "SCENARIO", ON_SCENARIO | USE_FIT, "the parameters that best fit the observations",
     make_fit},
    {"compare", "SCENARIO", ON_SCENARIO, "every method's error, order and cost", make_compare},
    {"sweep", "SCENARIO", ON_SCENARIO | USE_VARY, "the outcome across one slider's range",
     make_sweep},
    {"seek", "SCENARIO", ON_SCENARIO | USE_VARY | USE_TARGET, "the value that reaches a goal",
     make_seek},
};

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);
