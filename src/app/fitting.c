/* Fitting from the keyboard. */
#include "act.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/report/estimates.h"

enum { ITEM_FIT = MAX_PARAMS, ITEM_LOSS };

const char *no_observations(const Explorer *explorer) {
    return residuals_check(tab_scenario(explorer->tab), &(Error){0})
               ? NULL
               : "There are no observations here to fit; o opens a data file.";
}

/* The answer is about to be freed. */
static const Covariance *covariance_copy(Arena *arena, const Covariance *covariance) {
    if (!covariance)
        return NULL;
    Covariance *copy = arena_copy(arena, covariance, 1, sizeof *copy);
    copy->matrix =
        arena_copy(arena, copy->matrix, (size_t)copy->count * (size_t)copy->count, sizeof(double));
    return copy;
}

static void take_fit(Explorer *explorer, const Answer *answer) {
    explorer->fitted = answer->fit.scenario;
    explorer->fitted.fitting.covariance =
        covariance_copy(&explorer->arena, explorer->fitted.fitting.covariance);
    tab_edit_scenario(explorer->tab, &explorer->fitted);
    tab_refit(explorer->tab);
    explorer->fit_summary = fit_summary(&explorer->arena, &answer->fit);
    SAY(explorer, "%s%s", explorer->task.preamble, explorer->fit_summary);
}

void act_fit(Explorer *explorer, int unused) {
    (void)unused;
    Question question = question_fit(tab_scenario(explorer->tab));
    explorer_start_task(explorer, "Fitting", &question, take_fit);
}

static void open_fit_menu(Explorer *explorer, int selected);

static bool accept_fit_menu(Explorer *explorer, const Dialog *dialog, const Item *item,
                            Error *error) {
    (void)error;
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
        if (sensitivity_includes(param))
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

void act_fit_menu(Explorer *explorer, int unused) {
    (void)unused;
    open_fit_menu(explorer, 0);
}
