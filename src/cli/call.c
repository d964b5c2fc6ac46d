#include "call.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/base/text.h"
#include "report.h"

#include <string.h>

bool call_read_percent(const Options *options, double *percent, Error *error) {
    *percent = DEFAULT_PERCENT;
    if (!options_number("--percent", options->percent, percent, error))
        return false;
    if (options->percent && strchr(options->percent, '%'))
        *percent = number_tidy(*percent * 100);
    return sensitivity_check_percent(*percent, error) || PLACED(error, "--percent");
}

bool call_read_outcome(const Options *options, const Scenario *scenario, Outcome *outcome,
                       Error *error) {
    *outcome = (Outcome){0, scenario->end};
    if (options->outcome)
        outcome->output = model_find_output(scenario->model, options->outcome, error);
    if (outcome->output == NOT_FOUND)
        return PLACED(error, "--outcome");
    return options_number("--time", options->time, &outcome->time, error) &&
           (scenario_check_time(scenario, outcome->time, error) || PLACED(error, "--time"));
}

static bool check_operands(const Command *command, const Options *options, Error *error) {
    size_t wanted = command->operand ? 2 : 1;
    if (options->words.count < wanted)
        return REFUSE(error, "%s needs a %s; try popdial list, or popdial --help", command->name,
                      command->operand);
    if (options->words.count > wanted)
        return REFUSE(error, "'%s' is one word too many for %s; parameters go after --set",
                      options->words.lines[wanted], command->name);
    return true;
}

static bool open_scenario(Call *call, Error *error) {
    Opening opening = call->options->opening;
    opening.name = call->options->words.lines[1];
    if (!opening_open(call->arena, &opening, &call->document, error))
        return false;
    report_notes("", &call->document.notes);
    return call_read_outcome(call->options, &call->document.scenario, &call->outcome, error);
}

bool call_command(Arena *arena, const Command *command, const Options *options, Error *error) {
    Call call = {.arena = arena, .options = options};
    Format format = FORMAT_TABLE;
    if (!check_operands(command, options, error) ||
        !options_check_uses(options, command->uses, command->name, error) ||
        !report_format(options, &format, error) ||
        !call_read_percent(options, &call.percent, error) ||
        (command->uses & USE_SCENARIO && !open_scenario(&call, error)))
        return false;
    call.wants_figure = format == FORMAT_SVG;
    Report report = {0};
    bool made = command->make(&call, &report, error);
    bool written = report.table.column_count == 0 || report_write(&report, format, options, error);
    report_notes("warning: ", &report.warnings);
    return made && written;
}
