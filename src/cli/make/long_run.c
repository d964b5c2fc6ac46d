/* The commands for where a model ends up. */
#include "makers.h"

#include "popdial/report/long_run_tables.h"
#include "popdial/report/run_plot.h"

bool make_equilibria(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    Run run;
    if (!equilibria_check(scenario->model, error))
        return false;
    run_solve(call->arena, scenario, (RunOptions){ROWS_FOR_CHECKS, false, call->outcome.time},
              call->job, &run);
    const Portrait *portrait =
        portrait_solve(call->arena, &run, call->outcome.time, NULL, call->job);
    report->table = equilibria_table(call->arena, scenario, &portrait->equilibria);
    if (!call->wants_figure || model_has_stages(scenario->model))
        return true;
    Outcome across = {model_is_state(scenario->model, call->outcome.output) ? call->outcome.output
                                                                            : 0,
                      call->outcome.time};
    Plot plot = portrait->curve.count > 0
                    ? portrait_curve_plot(call->arena, &run, portrait, across.time)
                    : phase_plot(call->arena, &run, across);
    if (portrait->curve.count == 0)
        portrait_add_to_plane(call->arena, &plot, &run, portrait, across.output);
    report->figure = figure_of_plot(call->arena, scenario, &plot);
    return true;
}

bool make_stages(const Call *call, Report *report, Error *error) {
    Run run;
    Stages stages;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, call->outcome.time}, &run, report);
    if (!stages_find(&run, call->outcome.time, &stages, error))
        return false;
    report->table = stage_table(call->arena, &run.scenario, &stages);
    report->figure = figure_of_stages(call->arena, &run.scenario, &stages);
    return true;
}
