/* Typing a slider's value or its range. */
#include "handlers.h"

#include "popdial/report/describe.h"

#include <stdlib.h>
#include <string.h>

/* A slider may be drawn from a bound that is not itself valid, such as K from 0. */
static bool parse_end(const Param *param, const char *text, double *end, Error *error) {
    if (number_parse(text, end, error) && *end == param->valid.low)
        return true;
    return param_parse_typed(param, text, end, error) &&
           (*end != OFF || REFUSE(error, "a range needs two numbers"));
}

static void say_range(Explorer *explorer, Range asked, bool moved) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Range range = tab->sliders[tab->dial].reach.range;
    SAY(explorer, "The slider now runs from %s to %s%s.",
        dial_format(scenario, tab->dial, range.low).text,
        dial_format(scenario, tab->dial, range.high).text,
        range.low != asked.low || range.high != asked.high ? ", so as to hold its values"
        : moved ? ", and its value has moved into that range"
                : "");
}

static bool accept_range(Explorer *explorer, const char *low, const char *high, Error *error) {
    Tab *tab = explorer->tab;
    const Param *param = dial_param(tab_scenario(tab), tab->dial);
    Range range;
    if (tab->dial >= DIAL_STEP || param->flags & PARAM_LINKED)
        return REFUSE(error, "this slider's range follows its value; type one number");
    if (!parse_end(param, low, &range.low, error) || !parse_end(param, high, &range.high, error))
        return false;
    if (!(range.low < range.high))
        return REFUSE(error, "a range goes from low to high");
    double before = tab_dial_value(tab, tab->dial);
    if (!tab_set_range(tab, &explorer->arena, range, error))
        return false;
    say_range(explorer, range, tab_dial_value(tab, tab->dial) != before);
    return true;
}

static void say_held(Explorer *explorer, const Scenario *before, double value) {
    const Tab *tab = explorer->tab;
    const Param *param = dial_param(before, tab->dial);
    SAY(explorer,
        "Holding %s at %s from %s on, in place of its expected course, %s. Typing baseline brings "
        "that back.",
        param_symbol(param), param_format(param, value).text, number_time(before->start).text,
        describe_course(before, tab->dial).text);
}

/* A level takes the place of the baseline, and "baseline" is the unshifted one. */
static bool set_value(Explorer *explorer, double value, Error *error) {
    Tab *tab = explorer->tab;
    Scenario before = *tab_scenario(tab);
    Scenario scenario = before;
    int shift = tab->dial < DIAL_STEP ? model_shift_of(scenario.model, tab->dial) : NOT_FOUND;
    bool from_start =
        shift != NOT_FOUND && dial_change_at(&scenario, tab->dial, tab->outcome.time) == NOT_FOUND;
    if (from_start)
        scenario.params[shift] = 0;
    if (value != OFF)
        dial_keep_calibration(&scenario, tab->dial);
    if (!dial_set_at(&scenario, tab->dial, tab->outcome.time, value, error))
        return false;
    if (!take_first_value(explorer, &scenario, tab->dial))
        tab_edit_scenario(tab, &scenario);
    tab->dial_moved = true;
    if (from_start && value != OFF && before.params[tab->dial] == OFF)
        say_held(explorer, &before, value);
    return true;
}

/* Cuts `word` and what follows off the end of `text`, and returns what followed; or NULL. */
static const char *cut_at(char *text, const char *word) {
    char *found = strstr(text, word);
    if (!found)
        return NULL;
    *found = '\0';
    return found + strlen(word);
}

static bool accept_value(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         Error *error) {
    const Tab *tab = explorer->tab;
    char text[TYPED_BYTES];
    double value = 0;
    if (!*dialog->typed || (dialog->suggested && dialog->problem.kind == ERROR_NONE))
        return true;
    memcpy(text, dialog->typed, sizeof text);
    const char *by = cut_at(text, " by ");
    const char *from = cut_at(text, " from ");
    if (by || from)
        return change_slider(explorer, (TypedChange){text, from, by}, error);
    const char *high = cut_at(text, strstr(text, "to") ? "to" : "..");
    if (high)
        return accept_range(explorer, text, high, error);
    return param_parse_typed(dial_param(tab_scenario(tab), tab->dial), text, &value, error) &&
           set_value(explorer, value, error);
}

/* Six figures, or all those before the point. */
static double shortened(double value) {
    char text[32];
    snprintf(text, sizeof text, "%.6g", value);
    return fabs(value) >= 1e6 ? round(value) : strtod(text, NULL);
}

void act_type(Explorer *explorer, UNUSED int amount) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    const Param *param = dial_param(scenario, tab->dial);
    double value = tab_dial_value(tab, tab->dial);
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->title = arena_format(&dialog->arena, "%s =", param_title(&dialog->arena, param));
    dialog->accept = accept_value;
    if (tab->dial < DIAL_STEP && !(param->flags & PARAM_LINKED))
        dialog->hint = "type a value, or the slider's range as 2 to 4  Enter set  Esc cancel";
    if (tab_moved(tab, tab->dial) != tab->dial) {
        dialog->body = arena_format(&dialog->arena, "Now %s. A number holds that level from %s on.",
                                    describe_course(scenario, tab->dial).text,
                                    number_time(scenario->start).text);
        dialog->hint = arena_format(&dialog->arena,
                                    "type a level, or reach one as %s by %s  Enter set  Esc cancel",
                                    number_short(dial_course(scenario, tab->dial).last, 2).text,
                                    number_time(stop_after(scenario, scenario->start, 25)).text);
    }
    dialog_suggest(dialog, value == OFF || param->flags & (PARAM_PERCENT | PARAM_LINKED)
                               ? dial_format(scenario, tab->dial, value).text
                               : number_exact(shortened(value)).text);
}
