/* The commands that show a scenario as it stands. */
#include "makers.h"

#include "popdial/app/handout.h"
#include "popdial/document/bundled.h"
#include "popdial/report/describe.h"
#include "popdial/report/page.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/run_table.h"
#include "popdial/report/working.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"

enum { MOST_ROWS = 100000 };

void solve_run(const Call *call, RunOptions options, Run *run, Report *report) {
    run_solve(call->arena, &call->document.scenario, options, call->job, run);
    notes_extend(&report->warnings, call->arena, &run->warnings);
}

bool make_list(const Call *call, Report *report, UNUSED Error *error) {

    /* The summaries would not fit in 80 columns beside the titles. */
    Table whole = bundled_catalogue(call->arena);
    report->table = table_new(call->arena, whole.title, whole.columns, CATALOGUE_SUMMARY);
    report->table.summary = whole.summary;
    for (size_t i = 0; i < whole.row_count; i++)
        table_add(&report->table, call->arena, table_row(&whole, i));
    return true;
}

static bool solve_pin(const Call *call, int index, Run *run) {
    if (!call->document.pins[index])
        return false;
    Scenario pin = added_share(&call->document.scenario, call->document.pins[index]);
    return run_solve(
        call->arena, &pin,
        (RunOptions){ROWS_FOR_CHECKS, false, number_clamp(call->outcome.time, pin.start, pin.end)},
        call->job, run);
}

static Figure chart_with_pins(const Call *call) {
    RunOptions options = {ROWS_FOR_CHECKS, false, call->outcome.time};
    Run run;
    run_solve(call->arena, &call->document.scenario, options, call->job, &run);
    Outcome charted = {added_source(&run.scenario, call->outcome.output), call->outcome.time};
    Plot plot = run_plot(call->arena, &run, charted.output);
    run_plot_add_cursor(call->arena, &plot, &run, call->outcome);
    for (int i = 0; i < MAX_PINS; i++) {
        Run pin;
        if (solve_pin(call, i, &pin))
            run_plot_add_pin(call->arena, &plot, &run, &pin, i, charted);
    }
    return figure_of_plot(call->arena, &run.scenario, &plot);
}

static bool make_working(const Call *call, Report *report, Error *error) {
    Scenario scenario = call->document.scenario;
    Worksheet sheet;
    if (call->outcome.time > scenario.start)
        scenario.end = call->outcome.time;
    if (!worksheet_solve(call->arena, &scenario, call->outcome.output, MOST_ROWS, call->job, &sheet,
                         error))
        return false;
    Plot plot = worksheet_plot(call->arena, &scenario, call->outcome.output, &sheet, scenario.end);
    report->table = sheet.table;
    report->figure = figure_of_plot(call->arena, &scenario, &plot);
    return true;
}

bool make_run(const Call *call, Report *report, Error *error) {
    if (call->options->working)
        return make_working(call, report, error);
    Run run;
    bool one_time = call->options->time != NULL;
    solve_run(call, (RunOptions){one_time ? ROWS_FOR_CHECKS : MOST_ROWS, false, call->outcome.time},
              &run, report);
    if (call->options->history && !run.past)
        return REFUSE(error, "--history needs a country from the UN's tables, such as Nigeria");
    report->table = one_time ? run_table_at(call->arena, &run, call->outcome.time)
                             : (call->options->history ? run_table_with_past
                                                       : run_table)(call->arena, &run, AT_STEP);
    if (call->wants_figure)
        report->figure = chart_with_pins(call);
    if (one_time ? report->table.row_count > 0 : run.complete)
        return true;
    return GIVE_UP(error, "the run did not reach t = %s", number_time(call->outcome.time).text);
}

bool make_pins(const Call *call, Report *report, Error *error) {
    Run *solved = arena_new(call->arena, 1 + MAX_PINS, sizeof *solved);
    const Run *runs[1 + MAX_PINS] = {solved};
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, call->outcome.time}, solved, report);
    for (int i = 0; i < MAX_PINS; i++)
        runs[1 + i] = solve_pin(call, i, &solved[1 + i]) ? &solved[1 + i] : NULL;
    report->table = side_by_side(call->arena, runs, COUNT_OF(runs), call->outcome.time);
    if (call->wants_figure)
        report->figure = chart_with_pins(call);
    return !isnan(run_value(solved, call->outcome)) || outcome_unreached(call->outcome, error);
}

bool make_pyramid(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, true, call->outcome.time}, &run, report);
    if (!run.pyramid)
        return REFUSE(
            error, "%s has no pyramid, which needs a built-in model of people, and time in years",
            describe_law(&call->document.scenario));
    if (!run_pyramid(&run, call->outcome.time))
        return outcome_unreached(call->outcome, error);
    report->table = pyramid_table(call->arena, &run, call->outcome.time);
    report->figure = figure_of_pyramid(call->arena, &run, call->outcome.time);
    return true;
}

bool make_page(const Call *call, Report *report, Error *error) {
    if (call->document.lesson)
        return handout_make(call->arena, call->document.lesson, call->options->answers != NULL,
                            call->job, &report->figure, error);
    if (call->options->answers)
        return REFUSE(error, "--answers is the key to a lesson, and this scenario has none");
    return page_make(call->arena, &call->document.scenario, call->document.pins, MAX_PINS,
                     call->outcome, call->job, &report->figure, error);
}
