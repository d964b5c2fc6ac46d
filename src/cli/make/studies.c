/* The commands that take many runs. */
#include "makers.h"

#include "popdial/analysis/dial.h"
#include "popdial/report/cause_plot.h"
#include "popdial/report/compare.h"
#include "popdial/report/sensitivity_table.h"
#include "popdial/report/variation.h"

#include <string.h>

static bool make_sobol(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    if (!sobol_table(call->arena, scenario, call->outcome, call->runs, call->seed, call->job,
                     &report->table, error))
        return false;
    if (call->options->errors)
        sobol_table_export_errors(call->arena, &report->table);
    report->figure = figure_of_sobol(call->arena, scenario, &report->table);
    return true;
}

bool make_sensitivity(const Call *call, Report *report, Error *error) {
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    if (call->options->global)
        return make_sobol(call, report, error);
    if (call->options->runs || (call->options->seed && !model_is_random(run.scenario.model)))
        return REFUSE(error, "--runs and --seed need --global");
    if (call->options->errors)
        return REFUSE(error, "--errors needs --global");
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

bool make_causes(const Call *call, Report *report, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    Causes causes;
    Run run;
    if (call->outcome.output != 0)
        return REFUSE(error, "causes are of the whole population, so it takes no --outcome");
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    if (!causes_solve(call->arena, scenario, call->outcome.time, call->job, &causes, error))
        return false;
    report->table = causes_table(call->arena, scenario, &causes, call->outcome.time);
    Plot plot = causes_plot(call->arena, scenario, &causes, call->outcome.time);
    report->figure = figure_of_plot(call->arena, scenario, &plot);
    return true;
}

/* "r@2030" is the value that a change has given r by then, as the explorer's slider is. */
static bool read_dial(const Call *call, const char *text, Variation *variation, Error *error) {
    const Scenario *scenario = &call->document.scenario;
    const char *name = arena_slice(call->arena, text, strcspn(text, "@"));
    int dial = dial_find(scenario, name, error);
    if (dial == NOT_FOUND)
        return false;
    *variation = (Variation){dial, OUTSET, reach_new(scenario, dial)};
    if (!strchr(text, '@'))
        return true;
    if (!number_parse(strchr(text, '@') + 1, &variation->since, error))
        return false;
    reach_include(&variation->reach, dial_param(scenario, dial),
                  dial_get_at(scenario, dial, variation->since));
    return dial_change_at(scenario, dial, variation->since) != NOT_FOUND ||
           REFUSE(error, "%s has not changed by %s", name, number_time(variation->since).text);
}

static bool read_variation(const Call *call, Variation *variation, Error *error) {
    if (!call->options->vary)
        return REFUSE(error, "say which parameter to vary, with --vary NAME");
    return read_dial(call, call->options->vary, variation, error) || PLACED(error, "--vary");
}

static bool make_map(const Call *call, Report *report, Error *error) {
    Scenario *scenario = arena_copy(call->arena, &call->document.scenario, 1, sizeof *scenario);
    const char *target = call->options->target;
    Lattice *lattice = arena_new(call->arena, 1, sizeof *lattice);
    Outcome outcome = call->outcome;
    double goal = MISSING;
    if (!read_variation(call, &lattice->x, error))
        return false;
    if (!read_dial(call, call->options->across, &lattice->y, error))
        return PLACED(error, "--across");
    if (target && !seek_parse_target(call->arena, scenario, target, &outcome.output, &goal, error))
        return PLACED(error, "--target");
    if (!lattice_solve(call->arena, scenario, outcome, call->job, lattice, error))
        return false;
    if (lattice->x.dial == DIAL_END || lattice->y.dial == DIAL_END)
        outcome.time = scenario->end;
    Run run;
    solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, outcome.time}, &run, report);
    OutcomeMap map =
        map_new(call->arena, scenario, outcome, lattice, run_value(&run, outcome), goal);
    report->table = map_table(call->arena, &map);
    report->figure = figure_of_map(call->arena, scenario, &map);
    return true;
}

bool make_sweep(const Call *call, Report *report, Error *error) {
    if (call->options->long_run && call->options->across)
        return REFUSE(error, "--long-run varies one parameter, so it takes no --across");
    if (call->options->across)
        return make_map(call, report, error);
    if (call->options->target)
        return REFUSE(error, "--target needs --across; seek finds the value of one parameter");
    Variation variation;
    Sweep sweep;
    if (!read_variation(call, &variation, error) ||
        !(call->options->long_run ? sweep_long_run
                                  : sweep_solve)(call->arena, &call->document.scenario, variation,
                                                 call->outcome, call->job, &sweep, error))
        return false;
    report->table = sweep.table;
    Run run;
    if (!sweep.table.warning && !(call->options->long_run && call->document.scenario.model->map))
        solve_run(call, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, &run, report);
    sweep_mark(call->arena, &sweep.plot, &call->document.scenario, variation);
    report->figure = figure_of_plot(call->arena, &call->document.scenario, &sweep.plot);
    return true;
}

bool make_seek(const Call *call, Report *report, Error *error) {
    Scenario *scenario = arena_copy(call->arena, &call->document.scenario, 1, sizeof *scenario);
    Variation variation;
    Goal goal = {.outcome = call->outcome, .below = call->document.look.below};
    double value = 0;
    if (!read_variation(call, &variation, error) ||
        !options_number("--below", call->options->below, &goal.below, error))
        return false;
    if (!call->options->target)
        return REFUSE(error, "say what to aim for, with --target OUTPUT=VALUE");
    if (!seek_parse_goal(call->arena, scenario, call->options->target, &goal, error))
        return PLACED(error, "--target");
    if (call->options->below && !goal.of_risk)
        return REFUSE(error, "--below needs a random model, and a target such as risk=5%%");
    if (!goal_solve(scenario, variation, &goal, call->job, &value, error))
        return false;
    report->table = seek_table(call->arena, scenario, variation, goal, value);
    if (value < variation.reach.range.low || value > variation.reach.range.high)
        notes_add(&report->table.notes, call->arena, "the value is past the slider's range");
    Scenario found = *scenario;
    Run run;
    if (!dial_set_at(&found, variation.dial, variation.since, value, error))
        return true;
    if (variation.dial != DIAL_END && !goal.of_risk)
        outcome_notes_add(call->arena, &report->table, &found, goal.outcome, NULL);
    if (run_solve(call->arena, &found, (RunOptions){ROWS_FOR_CHECKS, false, MISSING}, NULL, &run))
        report->warnings = run.warnings;
    return true;
}
