/* Finding a view or an action. */
#include "handlers.h"

#include "popdial/app/view.h"
#include <string.h>

enum { FORECAST_BAND = VIEW_COUNT, OTHER_BAND };

static void show_view(Explorer *explorer, View view) {
    explorer->tab->view = view;
    if (explorer->zoom != ZOOM_NONE)
        explorer->zoom = ZOOM_CHART;
}

void act_view(Explorer *explorer, int direction) {
    ViewOffer offers[MOST_VIEWS];
    size_t count = view_offers(explorer->tab, offers);
    size_t place = 0;
    for (size_t i = 0; i < count; i++)
        place = offers[i].open ? (i + (direction > 0 ? 1 : count - 1)) % count : place;
    show_view(explorer, offers[place].view);
    SAY(explorer, "View %c, %s: %s.", view_digit(offers[place].view), view_name(offers[place].view),
        offers[place].help);
}

/* Returns the place of the open one. */
static int add_views(Explorer *explorer, Dialog *dialog, const char *prefix, int first_id) {
    ViewOffer offers[MOST_VIEWS];
    int open = 0;
    for (size_t i = 0, count = view_offers(explorer->tab, offers); i < count; i++) {
        dialog_add(dialog, (Item){.label = arena_format(&dialog->arena, "%s%s", prefix,
                                                        view_name(offers[i].view)),
                                  .detail = offers[i].help,
                                  .id = first_id + (int)offers[i].view,
                                  .key = offers[i].key});
        open = offers[i].open ? (int)i : open;
    }
    return open;
}

static void add_bands(const Explorer *explorer, Dialog *dialog) {
    bool fitted = bands_follow_fit(tab_scenario(explorer->tab));
    dialog_add(dialog, (Item){.group = "Which band",
                              .label = "forecast",
                              .key = 'f',
                              .id = FORECAST_BAND,
                              .detail = "what may really happen"});
    dialog_add(dialog,
               (Item){.group = "Which band",
                      .label = fitted ? "curve" : "what-if",
                      .key = fitted ? 'c' : 'w',
                      .id = OTHER_BAND,
                      .detail = fitted ? "where the fitted curve may lie, if its law is right"
                                       : "with every rate a little uncertain"});
}

static bool accept_view(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                        UNUSED Error *error) {
    show_view(explorer, item->id < FORECAST_BAND ? (View)item->id : VIEW_CHART);
    if (item->id >= FORECAST_BAND) {
        explorer->tab->curve_band = item->id == OTHER_BAND;
        tab_refit(explorer->tab);
    }
    return true;
}

void act_view_menu(Explorer *explorer, UNUSED int amount) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Views");
    dialog->accept = accept_view;
    int open = add_views(explorer, dialog, "", 0);
    if (explorer->tab->bands && (explorer->tab->curve_band || explorer_wants_forecast(explorer)))
        add_bands(explorer, dialog);
    dialog_filter(explorer);
    dialog->selected = open;
}

/* From a model that takes no such steps, it goes to the one for a plain series. */
static bool show_working(Explorer *explorer, const char *method, Error *error) {
    for (int i = 0; i < explorer->tab_count && !view_applies(VIEW_WORKING, explorer->tab); i++)
        if (strcmp(explorer->tabs[i].model->tab, model_for_series()->tab) == 0)
            act_tab(explorer, i);
    Scenario scenario = *tab_scenario(explorer->tab);
    scenario.method = method_find(method, scenario.model, error);
    if (!scenario.method || !scenario_check(&scenario, error))
        return false;
    tab_edit_scenario(explorer->tab, &scenario);
    show_view(explorer, VIEW_WORKING);
    return true;
}

static bool accept_action(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    if (item->id == NOT_FOUND)
        return show_working(explorer, item->value, error);
    if (item->id >= dialog->subject) {
        show_view(explorer, (View)(item->id - dialog->subject));
        return true;
    }
    const Action *action = (const Action *)dialog->context + item->id;
    const char *obstacle = action->obstacle ? action->obstacle(explorer) : NULL;
    if (!obstacle)
        action->act(explorer, action->bindings[0].amount);
    return !obstacle || REFUSE(error, "%s", obstacle);
}

void show_actions(Explorer *explorer, const Action *actions, size_t count) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, "Do what?");
    dialog->hint = "type to filter  ↑↓ pick  Enter do it  Esc cancel";
    dialog->accept = accept_action;
    dialog->context = actions;
    dialog->subject = (int)count;
    for (size_t i = 0; i < count; i++)
        if (actions[i].keys)
            dialog_add(dialog,
                       (Item){.label = actions[i].help, .detail = actions[i].keys, .id = (int)i});
    add_views(explorer, dialog, "view: ", (int)count);
    static const char *const workable[][2] = {{"euler", "Euler"}, {"heun", "Heun"}, {"rk4", "RK4"}};
    for (size_t i = 0; i < COUNT_OF(workable); i++)
        dialog_add(dialog,
                   (Item){.label = arena_format(&dialog->arena, "work through %s", workable[i][1]),
                          .detail = "step by step, as on paper",
                          .value = workable[i][0],
                          .id = NOT_FOUND});
    dialog_filter(explorer);
}
