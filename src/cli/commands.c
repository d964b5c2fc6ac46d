#include "commands.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/io/bundled.h"

enum { MOST_ROWS = 100000, ROWS_FOR_CHECKS = 1000 };

static void solve_run(const Call *call, RunOptions options, Run *run, Report *report) {
    run_solve(call->arena, &call->document.scenario, options, call->job, run);
    notes_extend(&report->warnings, call->arena, &run->warnings);
}

static bool make_list(const Call *call, Report *report, Error *error) {
    (void)error;
    report->table = bundled_catalogue(call->arena);
    return true;
}

static bool make_run(const Call *call, Report *report, Error *error) {
    Run run;
    bool one_time = call->options->time != NULL;
    solve_run(call, (RunOptions){one_time ? ROWS_FOR_CHECKS : MOST_ROWS, false, call->outcome.time},
              &run, report);
    report->table = run_table(call->arena, &run, one_time ? AT_ASKED : AT_STEP);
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
    return true;
}

static bool make_sensitivity(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    return sensitivity_table(call->arena, &call->document.scenario, call->outcome, call->percent,
                             call->job, &report->table, error);
}

enum { ON_SCENARIO = USE_SCENARIO | USE_WRITER };

const Command COMMANDS[] = {
    {"list", NULL, USE_WRITER, "the bundled scenarios", make_list},
    {"run", "SCENARIO", ON_SCENARIO, "every output over time", make_run},
    {"pyramid", "SCENARIO", ON_SCENARIO, "people by age and sex", make_pyramid},
    {"sensitivity", "SCENARIO", ON_SCENARIO | USE_PERCENT, "which parameters matter most",
     make_sensitivity},
};

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);
