/* The commands about observations. */
#include "makers.h"

#include "popdial/base/file.h"
#include "popdial/base/spool.h"
#include "popdial/document/growth_laws.h"
#include "popdial/document/opening.h"
#include "popdial/report/fits.h"
#include "popdial/report/reading.h"
#include "popdial/report/run_plot.h"

#include <string.h>

bool make_read(const Call *call, Report *report, Error *error) {
    const Options *options = call->options;
    const Notes *columns = &options->opening.columns;
    DataQuery query = opening_query(&options->opening, options->words.lines[1], WANT_EITHER);
    Reading reading;
    if (!spool_add(call->arena, &query.spool, query.path, NULL, error))
        return false;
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
    report->table = reading_table(call->arena, &reading);
    report->table.notes = reading.notes;
    report->figure = reading_figure(call->arena, &reading, file_name(query.path));
    return true;
}

bool make_residuals(const Call *call, Report *report, Error *error) {
    Run run;
    if (!residuals_check(&call->document.scenario, error))
        return false;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    report->table = residuals_table(call->arena, &run);
    Plot plot = residuals_plot(call->arena, &run, call->outcome.output);
    report->figure = figure_of_plot(call->arena, &run.scenario, &plot);
    return run.complete || outcome_unreached((Outcome){0, run.scenario.end}, error);
}

bool make_fit(const Call *call, Report *report, Error *error) {
    Fit fit;
    Run run;
    if (call->best)
        fit = *call->best;
    else if (!fit_scenario(call->arena, &call->document.scenario, call->job, &fit, error))
        return false;
    report->table = fit_table(call->arena, &fit);
    run_solve(call->arena, &fit.scenario, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, NULL,
              &run);
    report->warnings = run.warnings;
    report->table.warning = fit_warnings_of(call->arena, &run);
    Plot plot = run_plot(call->arena, &run, call->outcome.output);
    report->figure = figure_of_plot(call->arena, &run.scenario, &plot);
    return true;
}

bool make_rank(const Call *call, Report *report, Error *error) {
    GrowthLaws laws = growth_laws_load(call->arena);
    Ranking ranking;
    const Opening *opening = &call->options->opening;
    if (call->options->time)
        return REFUSE(error, "rank gives each model's value at the end; use --end, not --time");
    if (!growth_laws_rank(call->arena, &laws, &call->document.scenario, call->outcome.output,
                          call->job, &ranking, error))
        return false;
    report->table = ranking_table(call->arena, &ranking);
    if (ranking.count == GROWTH_LAW_COUNT && opening_sets_up_model(opening))
        NOTE(&report->table.notes, call->arena,
             "these models are each fitted afresh, without --set, --method, --step or --free");
    Plot plot = ranking_plot(call->arena, &ranking, 0);
    report->figure = figure_of_plot(call->arena, &ranking.models[0].fit.scenario, &plot);
    return true;
}
