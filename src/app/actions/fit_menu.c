/* Fitting from the keyboard. */
#include "handlers.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/app/task.h"

enum { ITEM_FIT = MAX_PARAMS, ITEM_LOSS };

const char *no_observations(const Explorer *explorer) {
    return residuals_check(tab_scenario(explorer->tab), &(Error){0})
               ? NULL
               : "There are no observations here to fit; o opens a data file.";
}

void act_fit(Explorer *explorer, UNUSED int amount) {
    explorer_fit(explorer, "");
}

static void open_fit_menu(Explorer *explorer, int selected);

static bool accept_fit_menu(Explorer *explorer, const Dialog *dialog, const Item *item,
                            UNUSED Error *error) {
    Scenario scenario = *tab_scenario(explorer->tab);
    if (item->id == ITEM_FIT) {
        act_fit(explorer, 0);
        return true;
    }
    if (item->id == ITEM_LOSS)
        scenario.fitting.loss = (Loss)((scenario.fitting.loss + 1) % LOSS_COUNT);
    else
        scenario.fitting.free ^= (uint64_t)1 << item->id;
    tab_edit_scenario(explorer->tab, &scenario);
    open_fit_menu(explorer, dialog->selected);
    return true;
}

static void open_fit_menu(Explorer *explorer, int selected) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Fit");
    Arena *arena = &dialog->arena;
    dialog->accept = accept_fit_menu;
    dialog->hint = "↑↓ pick  Enter change  f fit  Esc close";
    if (explorer->fit_summary && scenario_equal(scenario, &explorer->fitted))
        dialog->body = explorer->fit_summary;
    dialog_add(dialog, (Item){.label = "Fit now", .key = 'f', .id = ITEM_FIT});
    dialog_add(dialog, (Item){.label = arena_format(arena, "Residuals: %s",
                                                    loss_name(scenario->fitting.loss)),
                              .detail = "absolute, relative or log",
                              .id = ITEM_LOSS});
    for (int i = 0; i < scenario->model->param_count; i++) {
        const Param *param = &scenario->model->params[i];
        bool free = scenario->fitting.free >> i & 1;
        if (sensitivity_includes(scenario, i))
            dialog_add(
                dialog,
                (Item){.group = "Parameters to fit",
                       .label = arena_format(arena, "[%c] %s", free ? 'x' : ' ',
                                             param_title(arena, param)),
                       .detail = free ? "free"
                                      : arena_format(arena, "held at %s",
                                                     param_format(param, scenario->params[i]).text),
                       .id = i});
    }
    dialog_filter(explorer);
    dialog->selected = selected;
}

void act_fit_menu(Explorer *explorer, UNUSED int amount) {
    open_fit_menu(explorer, 0);
}
