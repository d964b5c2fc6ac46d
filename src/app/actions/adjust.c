/* Actions that change the scenario. */
#include "handlers.h"

#include "popdial/app/view.h"
#include "popdial/report/describe.h"

#include <stdlib.h>
#include <string.h>

void act_pick(Explorer *explorer, int direction) {
    Tab *tab = explorer->tab;
    int dials[DIAL_COUNT];
    int count = slider_list(tab_scenario(tab), dials);
    int row = 0;
    while (row < count - 1 && dials[row] != tab->dial)
        row++;
    tab_pick(tab, dials[(row + direction + count) % count]);
}

static void say_why_it_stops(Explorer *explorer, int direction, const Error *refusal) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    int dial = explorer->tab->dial;
    int driven = dial_stored(scenario, dial);
    if (driven == dial)
        SAY(explorer, "This slider stops here: %s.", refusal->message);
    else
        SAY(explorer, "This slider stops here: it works through %s, which can go no %s.",
            dial_param(scenario, driven)->label, direction > 0 ? "higher" : "lower");
}

void act_adjust(Explorer *explorer, int stops) {
    Tab *tab = explorer->tab;
    double value = tab_dial_value(tab, tab->dial);
    /* A long move that would end out of reach goes as far as it can. */
    for (; stops != 0; stops -= stops > 0 ? 1 : -1) {
        double moved = slider_move(&tab->sliders[tab->dial], value, stops);
        if (moved == value) {
            SAY(explorer, "That is the end of this slider; Enter types any value.");
            return;
        }
        Error refusal;
        if (tab_set_dial(tab, moved, &refusal))
            return;
        if (abs(stops) == 1)
            say_why_it_stops(explorer, stops, &refusal);
    }
}

/* On a slider that shows a percentage, "80" can only mean 80%. */
static bool parse_typed(const Param *param, const char *text, double *value, Error *error) {
    bool bare_percent = param->flags & PARAM_PERCENT && !strchr(text, '%') &&
                        number_parse(text, value, error) && *value > param->valid.high &&
                        *value <= 100 * param->valid.high;
    if (bare_percent)
        *value = number_tidy(*value / 100);
    return bare_percent || param_parse(param, text, value, error);
}

/* A slider may be drawn from a bound that is not itself valid, such as K from 0. */
static bool parse_end(const Param *param, const char *text, double *end, Error *error) {
    if (number_parse(text, end, error) && *end == param->valid.low)
        return true;
    return parse_typed(param, text, end, error) &&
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

static bool accept_value(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    (void)item;
    Tab *tab = explorer->tab;
    double value = 0;
    if (!*dialog->typed || (dialog->suggested && dialog->problem.kind == ERROR_NONE))
        return true;
    const char *to =
        strstr(dialog->typed, "to") ? strstr(dialog->typed, "to") : strstr(dialog->typed, "..");
    if (to)
        return accept_range(
            explorer,
            arena_slice(&explorer->dialog.arena, dialog->typed, (size_t)(to - dialog->typed)),
            to + 2, error);
    return parse_typed(dial_param(tab_scenario(tab), tab->dial), dialog->typed, &value, error) &&
           tab_set_dial(tab, value, error);
}

/* Six figures, or all those before the point. */
static double shortened(double value) {
    char text[32];
    snprintf(text, sizeof text, "%.6g", value);
    return fabs(value) >= 1e6 ? round(value) : strtod(text, NULL);
}

void act_type(Explorer *explorer, int unused) {
    (void)unused;
    const Tab *tab = explorer->tab;
    const Param *param = dial_param(tab_scenario(tab), tab->dial);
    double value = tab_dial_value(tab, tab->dial);
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->title = arena_format(&dialog->arena, "%s =", param_title(&dialog->arena, param));
    dialog->accept = accept_value;
    if (tab->dial < DIAL_STEP && !(param->flags & PARAM_LINKED))
        dialog->hint = "type a value, or the slider's range as 2 to 4  Enter set  Esc cancel";
    dialog_suggest(dialog, value == OFF || param->flags & (PARAM_PERCENT | PARAM_LINKED)
                               ? dial_format(tab_scenario(tab), tab->dial, value).text
                               : number_exact(shortened(value)).text);
}

void act_method(Explorer *explorer, int direction) {
    Scenario scenario = *tab_scenario(explorer->tab);
    const Method *first = scenario.method;
    do
        scenario.method = method_next(scenario.method, scenario.model, direction);
    while (scenario.method != first && !scenario_check(&scenario, &explorer->message));
    if (scenario.method == first)
        return;
    tab_edit_scenario(explorer->tab, &scenario);
    SAY(explorer, "%s: %s.", scenario.method->label, scenario.method->help);
}

const char *only_one_method(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool one = method_next(scenario->method, scenario->model, 1) == scenario->method;
    return one ? "This model has only one method." : NULL;
}

void act_travel(Explorer *explorer, int direction) {
    Tab *tab = explorer->tab;
    View view = tab->view;
    bool typed = tab_opened(tab)->typed;
    if (!tab_travel(tab, direction)) {
        SAY(explorer, direction < 0 ? "Nothing to undo." : "Nothing to redo.");
        return;
    }
    if (typed && tab_opened(tab)->typed && view_applies(view, tab))
        tab->view = view;
    SAY(explorer, direction < 0 ? "Undone; Ctrl-R redoes it." : "Redone.");
}

void act_reset(Explorer *explorer, int unused) {
    (void)unused;
    Tab *tab = explorer->tab;
    tab_edit_scenario(tab, &tab_opened(tab)->scenario);
    tab_refit(tab);
    tab->starts = NULL;
    SAY(explorer, "Reset to the scenario as it was opened; u undoes this.");
}
