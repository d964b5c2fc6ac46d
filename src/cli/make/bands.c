/* The commands for uncertainty: bands and risks. */
#include "makers.h"

#include "popdial/report/fan.h"
#include "popdial/report/risk_plot.h"
#include "popdial/report/run_plot.h"

static Fan row_at(const Fan *fan, double time) {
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
    bool forecast = call->options->forecast != NULL;
    Bands bands;
    Run run;
    if (by_age && !scenario->model->age)
        return REFUSE(error, "--pyramid needs an age model, and %s has only an implied pyramid",
                      scenario->model->name);
    if (by_age && forecast && counts_suffice(scenario, call->outcome.output))
        return REFUSE(error, "a forecast from counts is for one output, not for --pyramid");
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, by_age, call->outcome.time}, &run, report);
    if (!bands_solve(call->arena, scenario,
                     (BandsOptions){call->outcome, call->runs, call->seed, forecast, !by_age},
                     call->job, &bands, error))
        return false;
    if (by_age && run_pyramid(&run, call->outcome.time)) {
        report->figure = figure_of_pyramid(call->arena, &run, call->outcome.time);
        figure_add_bands(call->arena, &report->figure, &bands);
    } else if (!by_age) {
        Plot plot = run_plot(call->arena, &run, call->outcome.output);
        run_plot_add_cursor(call->arena, &plot, &run, call->outcome);
        bands_add_to_plot(call->arena, &plot, &run, call->outcome, &bands);
        report->figure = figure_of_plot(call->arena, scenario, &plot);
    }
    if (call->options->time && call->outcome.time < bands.fan.x[0])
        NOTE(&report->remarks, call->arena, "the forecast starts at the last count, %s",
             outcome_when(call->arena, scenario, bands.fan.x[0]));
    if (call->options->time)
        bands.fan = row_at(&bands.fan, call->outcome.time);
    report->table = by_age ? bands_pyramid_table(call->arena, scenario, call->outcome.time, &bands)
                           : bands_table(call->arena, scenario, call->outcome.output, &bands);
    report->of_counts = bands.record.counts > 0;
    return bands.runs == 0 || bands.failed < bands.runs ||
           GIVE_UP(error, "every run failed before the end");
}

bool make_risk(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    double below = call->document.look.below;
    Risk risk;
    if (!options_number("--below", call->options->below, &below, error) ||
        !risk_solve(call->arena, scenario,
                    (BandsOptions){call->outcome, call->runs, call->seed, false, true}, below,
                    call->job, &risk, error))
        return false;
    Plot plot = risk_plot(call->arena, scenario, call->outcome.output, &risk);
    report->figure = figure_of_plot(call->arena, scenario, &plot);
    double time = fmax(call->outcome.time, risk.chance.time[0]);
    if (call->options->time)
        risk.chance = series_within(&risk.chance, time, time);
    report->table = risk_table(call->arena, scenario, call->outcome.output, &risk);
    Run run;
    report->of_counts = risk.growth.intervals > 0;
    if (!report->of_counts)
        solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    return true;
}
