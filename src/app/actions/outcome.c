/* Choosing what to study: a range of ages, or the charted output's highest or lowest value. */
#include "handlers.h"

#include "popdial/base/text.h"
#include "popdial/solve/added.h"

static const struct {
    int key;
    const char *word, *label;
} CHOICES[EXTREME_KINDS] = {
    [EXTREME_NONE] = {'c', "cursor", "its value at the cursor"},
    [EXTREME_MAX] = {'h', "max", "its highest value"},
    [EXTREME_TIME_OF_MAX] = {'H', "time of max", "when it is highest"},
    [EXTREME_MIN] = {'l', "min", "its lowest value"},
    [EXTREME_TIME_OF_MIN] = {'L', "time of min", "when it is lowest"},
};

static bool study(Explorer *explorer, Extreme extreme, Error *error) {
    Tab *tab = explorer->tab;
    Scenario scenario = *tab_scenario(tab);
    added_drop_extremes(&scenario);
    if (extreme && added_extreme(&explorer->arena, &scenario, extreme, tab->outcome.output,
                                 error) == NOT_FOUND)
        return false;
    tab_edit_scenario(tab, &scenario);
    tab_refit(tab);
    SAY(explorer, "Sensitivity, sweeps and goals are now about %s.",
        outcome_name(&explorer->arena, &scenario, tab_studied(tab)));
    return true;
}

static bool accept_choice(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                          Error *error) {
    return study(explorer, (Extreme)item->id, error);
}

static bool accept_ages(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    Tab *tab = explorer->tab;
    Scenario scenario = *tab_scenario(tab);
    for (Extreme extreme = 0; extreme < EXTREME_KINDS; extreme++)
        if (text_same_name(text_trim(&explorer->arena, dialog->typed), CHOICES[extreme].word))
            return study(explorer, extreme, error);
    added_drop_extremes(&scenario);
    int output = age_range_add(&explorer->arena, &scenario, dialog->typed, error);
    if (output == NOT_FOUND)
        return false;
    tab_edit_scenario(tab, &scenario);
    tab->outcome.output = output;
    tab_refit(tab);
    SAY(explorer, "Charting %s; y goes through the outputs.",
        scenario_output(&scenario, output)->label);
    return true;
}

void act_outcome(Explorer *explorer, UNUSED int amount) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    if (scenario->model->age) {
        Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Count people aged");
        dialog->body = "Or study the charted output's max, min, time of max or time of min.";
        dialog->hint = "type a range such as 6-13 or 65+  Enter chart it  Esc cancel";
        dialog->accept = accept_ages;
        return;
    }
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "");
    dialog->title = arena_format(
        &dialog->arena, "Study %s by",
        output_title(&dialog->arena, scenario_output(scenario, explorer->tab->outcome.output)));
    dialog->accept = accept_choice;
    for (Extreme extreme = 0; extreme < EXTREME_KINDS; extreme++)
        dialog_add(dialog, (Item){.label = CHOICES[extreme].label,
                                  .id = (int)extreme,
                                  .key = CHOICES[extreme].key});
    dialog_filter(explorer);
}
