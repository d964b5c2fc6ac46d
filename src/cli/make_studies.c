/* The commands that take many runs. */
#include "makers.h"

#include "popdial/analysis/dial.h"
#include "popdial/report/compare.h"
#include "popdial/report/fan.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/sensitivity_table.h"
#include "popdial/report/variation.h"

static bool make_sobol(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    if (!sobol_table(call->arena, scenario, call->outcome, call->runs, call->seed, call->job,
                     &report->table, error))
        return false;
    report->figure = figure_of_sobol(call->arena, scenario, &report->table);
    return true;
}

bool make_sensitivity(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    if (call->options->global)
        return make_sobol(call, report, error);
    if (call->options->runs || call->options->seed)
        return REFUSE(error, "--runs and --seed need --global");
    if (!sensitivity_table(call->arena, &call->document.scenario, call->outcome, call->percent,
                           call->job, &report->table, error))
        return false;
    report->figure = figure_of_sensitivity(call->arena, &call->document.scenario, &report->table);
    return true;
}

bool make_compare(const Call *call, Report *report, Error *error) {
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
    *variation = (Variation){dial, OUTSET, reach_new(scenario, dial)};
    return true;
}

bool make_sweep(const Call *call, Report *report, Error *error) {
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

bool make_seek(const Call *call, Report *report, Error *error) {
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

static Fan fan_at(const Fan *fan, double time) {
    Fan one = *fan;
    size_t row = 0;
    for (size_t i = 1; i < fan->count; i++)
        row = fabs(fan->x[i] - time) < fabs(fan->x[row] - time) ? i : row;
    one.count = fan->count > 0;
    one.x += row;
    for (int level = 0; level < BAND_LEVELS; level++)
        one.y[level] += row;
    return one;
}

bool make_bands(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    bool by_age = call->options->pyramid != NULL;
    Bands bands;
    Run run;
    if (by_age && !scenario->model->age)
        return REFUSE(error, "--pyramid needs an age model, and %s has only an implied pyramid",
                      scenario->model->name);
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, by_age, call->outcome.time}, &run, report);
    if (!bands_solve(call->arena, scenario, (BandsOptions){call->outcome, call->runs, call->seed},
                     call->job, &bands, error))
        return false;
    if (by_age && run_pyramid(&run, call->outcome.time)) {
        report->figure = figure_of_pyramid(call->arena, &run, call->outcome.time);
        figure_add_bands(call->arena, &report->figure, &bands);
    } else if (!by_age) {
        Plot plot = run_plot(call->arena, &run, call->outcome.output);
        bands_add_to_plot(call->arena, &plot, &bands);
        report->figure = figure_of_plot(call->arena, scenario, &plot);
    }
    if (call->options->time)
        bands.fan = fan_at(&bands.fan, call->outcome.time);
    report->table = by_age ? bands_pyramid_table(call->arena, scenario, call->outcome.time, &bands)
                           : bands_table(call->arena, scenario, call->outcome.output, &bands);
    return bands.failed < bands.runs || GIVE_UP(error, "every run failed before the end");
}
