/* The pages of text: help, and a scenario's notes. A line that starts with '#' is a heading. */
#include "handlers.h"

#include "popdial/app/shown_warnings.h"

static const char READING_THE_SCREEN[] =
    "Keys that do nothing here are left out; : lists them all.\n\n#Reading the screen\n"
    "- ▲ on the time axis is the cursor. The pyramid, the readouts and the sensitivity table "
    "all show its year.\n"
    "- Observations are squares of dots, or o. RMSE is the typical distance from the curve to "
    "them. The faint line is the run as opened.\n"
    "- The line around the pyramid is a pin, or else the run as opened once a slider has moved, or "
    "else the start. Its name is in a top corner. A hatched pyramid is implied, and is not "
    "data: it is worked out from the total and the life expectancy e0, with no migration. If "
    "that leaves too few births, it is not drawn.\n"
    "- A pyramid's shape is expansive, stationary or constrictive if it has more children than "
    "would replace the young adults, about as many, or fewer. Dependency is the young and the old "
    "per person of working age.\n"
    "- A to F are pinned runs, named at their ends by you or by what differs. The bottom border "
    "gives the gap to the latest.\n"
    "- A slider that shows 1.37→1.67 follows an expected course. The arrows shift all of it; a "
    "typed number holds one level.\n"
    "- On the time axis, ▼ starts a step or a ramp, and ! is a shock. A slider marked @2030 sets "
    "the value from that year on.\n"
    "- Elasticity is the percent change in the result for 1% more of a parameter. * marks one "
    "that is nudged otherwise: it is zero, on a bound, or changes on the way.\n"
    "- Bands hold 80% (stippled) and 95% (the outer lines). The line under the panels says of "
    "what: a forecast, a "
    "fitted curve alone, or many runs with a stated spread, whose median is m.\n"
    "- A forecast comes from the counts alone, and allows that growth may change. The curve "
    "follows "
    "one law, and is what the sliders, the pyramid and the sensitivity table describe.\n"
    "- λ (lambda) is what a stage matrix multiplies the total by at each step, in the long run. "
    "In a phase plane, each state is steady along its own line. Stable equilibria are filled, or "
    "S.\n"
    "- A greyed panel is still being solved.\n"
    "\n"
    "The mouse works too: drag a slider, click a tab or the chart, or turn the wheel. The manual "
    "has the rest: man popdial.";

void show_help(Explorer *explorer, const Action *actions, size_t count) {
    static const char *const headings[HELP_GROUPS] = {
        "Start with these", "Look around",      "Ask what if",
        "Use real figures", "Change the model", "Lessons, saving and help"};
    Dialog *dialog = dialog_open(explorer, DIALOG_PAGE, "Help");
    for (HelpGroup group = 0; group < HELP_GROUPS; group++) {
        for (const Action *action = actions; action < actions + count; action++) {
            const char *keys = action->act == act_tab
                                   ? arena_format(&dialog->arena, "1-%d", explorer->tab_count)
                                   : action->keys;
            if (keys && action->group == group &&
                (action_works(action, explorer) || action->obstacle == while_ranking))
                dialog_add(dialog,
                           (Item){.group = headings[group], .label = keys, .detail = action->help});
        }
    }
    dialog->body = READING_THE_SCREEN;
}

/* All that the lines under the panels may have had to cut short. */
static void add_status(Notes *parts, Arena *arena, const Explorer *explorer) {
    bool trouble = false;
    const char *bands = shown_band_note(explorer, arena, &trouble);
    const char *warning = shown_warnings(explorer, arena).whole;
    if (*warning)
        notes_add(parts, arena, warning);
    if (*explorer->message.message)
        notes_add(parts, arena, without_options(arena, explorer->message.message));
    if (*bands)
        notes_add(parts, arena, bands);
}

void act_notes(Explorer *explorer, UNUSED int amount) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    const Model *model = scenario->model;
    Dialog *dialog = dialog_open(explorer, DIALOG_PAGE, scenario->about.title);
    Arena *arena = &dialog->arena;
    Notes parts = {0};
    add_status(&parts, arena, explorer);
    NOTE(&parts, arena, "#%s\n%s", model->title, model->equation);
    if (scenario->about.notes)
        NOTE(&parts, arena, "#Notes\n%s", scenario->about.notes);
    if (scenario->about.source)
        NOTE(&parts, arena, "#Source\n%s", scenario->about.source);
    const Notes *read = &tab_document(explorer->tab)->notes;
    if (read->count > 0)
        NOTE(&parts, arena, "#What was read\n- %s",
             without_options(arena, notes_join(read, arena, "\n- ")));
    Notes params = {0};
    for (int i = 0; i < model->param_count; i++) {
        const Param *param = &model->params[i];
        if (!(param->flags & PARAM_NO_SLIDER) && scenario_has_param(tab_scenario(explorer->tab), i))
            NOTE(&params, arena, "- %s%s: %s", param_symbol(param),
                 param->symbol ? arena_format(arena, " (in files, %s)", param->name) : "",
                 param->help);
    }
    NOTE(&parts, arena, "#Parameters\n%s", notes_join(&params, arena, "\n"));
    NOTE(&parts, arena, "#Method\n%s: %s.", scenario->method->label, scenario->method->help);
    dialog->body = notes_join(&parts, arena, "\n\n");
}
