#include "call.h"

#include "progress.h"
#include "report.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/risk.h"
#include "popdial/analysis/sensitivity.h"
#include "popdial/analysis/spread.h"
#include "popdial/base/text.h"
#include "popdial/document/growth_laws.h"
#include "popdial/report/fits.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

#include <string.h>

const char *call_scenario_name(const Options *options, size_t position) {
    const Opening *opening = &options->opening;
    if (options->words.count > position)
        return options->words.lines[position];
    if (opening->wpp || opening->own_rates.count > 0 || (opening->ages && !opening->data))
        return model_for_ages()->name;
    return opening->data ? model_for_series()->name : NULL;
}

bool call_read_percent(const Options *options, double *percent, Error *error) {
    *percent = DEFAULT_PERCENT;
    if (!options_number("--percent", options->percent, percent, error))
        return false;
    if (options->percent && strchr(options->percent, '%'))
        *percent = number_tidy(*percent * 100);
    return sensitivity_check_percent(*percent, error) || PLACED(error, "--percent");
}

static bool read_whole_number(const char *option, const char *text, double most, double *value,
                              Error *error) {
    return options_number(option, text, value, error) &&
           ((*value >= 0 && *value <= most && *value == floor(*value)) ||
            REFUSE(error, "%s must be a whole number from 0 to %s", option,
                   number_plain(most).text));
}

bool call_apply_seed(const Options *options, bool samples, Scenario *scenario, Error *error) {
    int param = model_param_with(scenario->model, PARAM_SEED);
    if (!options->seed)
        return true;
    if (param == NOT_FOUND)
        return samples || REFUSE(error, "--seed: nothing here is random; it goes with bands, risk, "
                                        "sensitivity --global and models that draw");
    return read_whole_number("--seed", options->seed, 1e14, &scenario->params[param], error);
}

bool call_add_outcome(Arena *arena, const Options *options, Scenario *scenario, Error *error) {
    const char *name = options->outcome ? options->outcome : "";
    bool adds = text_starts(name, "aged_") || strstr(name, "max_") || strstr(name, "min_");
    if (adds)
        added_drop_extremes(scenario);
    return !adds || added_find_output(arena, scenario, name, error) != NOT_FOUND ||
           PLACED(error, "--outcome");
}

bool call_read_outcome(const Options *options, const Scenario *scenario, Outcome *outcome,
                       Error *error) {
    *outcome = (Outcome){0, scenario->end};
    if (options->outcome)
        outcome->output = scenario_find_output(scenario, options->outcome, error);
    if (outcome->output == NOT_FOUND)
        return PLACED(error, "--outcome");
    if (!options_number("--time", options->time, &outcome->time, error))
        return false;
    if (past_has(scenario, outcome->time) || scenario_check_time(scenario, outcome->time, error))
        return true;
    if (outcome->time < scenario->start && past_of(scenario))
        error_append(error, "; its history has the whole years from %s",
                     number_time(past_earliest(scenario)).text);
    if (outcome->time > scenario->end)
        error_append(error, "; add --end %s", number_time(outcome->time).text);
    return PLACED(error, "--time");
}

static bool check_operands(const Command *command, const Options *options, Error *error) {
    size_t wanted = command->operand ? 2 : 1;
    bool implied = command->uses & USE_SCENARIO && call_scenario_name(options, 1);
    if (options->words.count < wanted && !implied)
        return REFUSE(error, "%s needs a %s; try popdial list, or popdial --help", command->name,
                      command->operand);
    if (options->words.count > wanted)
        return REFUSE(error, "'%s' is one word too many for %s; parameters go after --set",
                      options->words.lines[wanted], command->name);
    return true;
}

/* A forecast or a risk from counts needs no fit, and looks past them unless an end was given. */
static void look_ahead(const Command *command, Call *call) {
    Document *document = &call->document;
    Scenario *scenario = &document->scenario;
    const Options *options = call->options;
    int output =
        options->outcome ? scenario_find_output(scenario, options->outcome, &(Error){0}) : 0;
    bool of_risk = command->uses & USE_RISK && command->uses & USE_SAMPLES;
    bool forecasts =
        options->forecast || (command->uses & MAKES_PAGE && document->origin == FROM_MODEL);
    if (output == NOT_FOUND || !(of_risk ? risk_is_from_counts(scenario, output)
                                         : forecasts && counts_suffice(scenario, output)))
        return;
    if (!options->opening.fit && (of_risk || !call->wants_figure))
        document->wants_fit = document->wants_best = false;
    Scenario longer = *scenario;
    double time = -UNBOUNDED;
    options_number("--time", options->time, &time, &(Error){0});
    longer.end = fmax(time, counts_horizon(scenario, output));
    if (!options->opening.end && scenario_check(&longer, &(Error){0}))
        *scenario = longer;
}

static bool open_scenario(const Command *command, Call *call, Error *error) {
    Opening opening = call->options->opening;
    opening.name = call_scenario_name(call->options, 1);
    if (!opening_open(call->arena, &opening, &call->document, error))
        return false;
    report_notes("", &call->document.notes);
    if (opening.data && opening.sets.count == 0 && call->document.origin == FROM_MODEL &&
        !call->document.wants_fit && !call->document.wants_best && !(command->uses & FITS_ITSELF))
        report_message("", "the model keeps its default parameters; --fit fits it to these data");
    look_ahead(command, call);
    Scenario *scenario = &call->document.scenario;
    double time = MISSING;
    /* A plan's page stops at the year that it is for. */
    if (command->uses & MAKES_PAGE && scenario->model->age && !opening.end &&
        options_number("--time", call->options->time, &time, &(Error){0}) && time > scenario->start)
        dial_set(scenario, DIAL_END, time, &(Error){0});
    /* What the explorer was studying adds no column. */
    if (!(command->uses & MAKES_PAGE))
        added_drop_extremes(scenario);
    if (dial_drops_calibration(&call->document.scenario))
        report_message("", "setting migrants also drops the calibration to the UN's pyramids; "
                           "--set calibrated=1 keeps it, as the explorer does");
    if (!call_add_outcome(call->arena, call->options, &call->document.scenario, error) ||
        !call_apply_seed(call->options, command->uses & USE_SAMPLES, &call->document.scenario,
                         error))
        return false;
    /* The outputs of the best model are not known yet. */
    if (call->document.wants_best)
        return true;
    return call_read_outcome(call->options, &call->document.scenario, &call->outcome, error) &&
           (command->uses & SHOWS_PAST || !past_has(&call->document.scenario, call->outcome.time) ||
            REFUSE(error,
                   "--time: %s is history, which is shown and never simulated; %s needs a time "
                   "from %s on, or an earlier --start",
                   number_time(call->outcome.time).text, command->name,
                   number_time(call->document.scenario.start).text));
}

static bool read_sampling(Call *call, Error *error) {
    const Options *options = call->options;
    double runs = DEFAULT_RUNS;
    double seed = DEFAULT_SEED;
    double threads = 0;
    if (!options_number("--runs", options->runs, &runs, error) ||
        !(spread_check_runs(runs, error) || PLACED(error, "--runs")) ||
        !read_whole_number("--seed", options->seed, 1e14, &seed, error) ||
        !read_whole_number("--threads", options->threads, 256, &threads, error))
        return false;
    call->runs = (size_t)runs;
    call->seed = (uint64_t)seed;
    call->job->threads = (int)threads;
    return true;
}

static bool take_best(Call *call, Report *report, Error *error) {
    GrowthLaws laws = growth_laws_load(call->arena);
    Ranking ranking;
    if (!growth_laws_rank(call->arena, &laws, &call->document.scenario, 0, call->job, &ranking,
                          error))
        return false;
    call->document.scenario = ranking.models[0].fit.scenario;
    call->best = &ranking.models[0].fit;
    notes_add(&report->remarks, call->arena, ranking_reason(call->arena, &ranking));
    job_reset(call->job);
    return call_read_outcome(call->options, &call->document.scenario, &call->outcome, error);
}

static bool fit_first(Call *call, Report *report, Error *error) {
    Fit fit;
    if (!fit_scenario(call->arena, &call->document.scenario, call->job, &fit, error))
        return false;
    call->document.scenario = fit.scenario;
    notes_add(&report->remarks, call->arena, fit_summary(call->arena, &fit));
    job_reset(call->job);
    return true;
}

static const char *join_warnings(Arena *arena, const char *doubts, const char *own) {
    if (!own)
        return doubts;
    return strstr(own, doubts) ? own : arena_format(arena, "%s; %s", own, doubts);
}

/* Whatever is worked out from a doubtful fit is as doubtful. */
static void pass_on_doubts(const Call *call, Report *report) {
    const Scenario *scenario = &call->document.scenario;
    Run run;
    if (!residuals_check(scenario, &(Error){0}) ||
        !(fit_is_in_force(scenario) || call->document.wants_fit || call->document.wants_best) ||
        !run_solve(call->arena, scenario, (RunOptions){1, false, MISSING}, NULL, &run))
        return;
    const char *doubts = fit_warnings_of(call->arena, &run);
    if (doubts) {
        report->table.warning = join_warnings(call->arena, doubts, report->table.warning);
        report->figure.warning = join_warnings(call->arena, doubts, report->figure.warning);
    }
}

static bool make_report(const Command *command, Call *call, Report *report, Error *error) {
    Progress progress;
    progress_start(&progress, call->job);
    bool needs_fit = call->document.wants_fit && !(command->uses & FITS_ITSELF);
    bool made = (call->document.wants_best ? take_best(call, report, error)
                                           : !needs_fit || fit_first(call, report, error)) &&
                command->make(call, report, error);
    if (made && !report->of_counts && command->uses & USE_SCENARIO &&
        !(command->uses & FITS_ITSELF))
        pass_on_doubts(call, report);
    progress_stop(&progress);
    report_notes("", &report->remarks);
    return made;
}

bool call_command(Arena *arena, const Command *command, const Options *options, Error *error) {
    Job job = {0};
    Call call = {.arena = arena, .options = options, .job = &job};
    Format format = FORMAT_TABLE;
    if (!check_operands(command, options, error) ||
        !options_check_uses(options, command->uses, command->name, error) ||
        !report_format(options, &format, error))
        return false;
    call.wants_figure = format_is_picture(format);
    if (command->uses & MAKES_PAGE && !call.wants_figure)
        return REFUSE(
            error, "report makes a page; add --output with a name that ends in .pdf, .png or .svg");
    if (!call_read_percent(options, &call.percent, error) || !read_sampling(&call, error) ||
        ((command->uses & (USE_SCENARIO | USE_AREAS)) == USE_SCENARIO &&
         !open_scenario(command, &call, error)))
        return false;
    if (command->uses & STUDIES_GROWTH && !options->outcome)
        call.outcome.output = model_studied_output(call.document.scenario.model);

    Report report = {0};
    bool made = make_report(command, &call, &report, error);
    bool written = (report.table.column_count == 0 && report.figure.kind < FIGURE_PAGE) ||
                   report_write(&report, format, options, error);
    report_notes("warning: ", &report.warnings);
    return made && written;
}
