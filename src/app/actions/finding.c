#include "finding.h"

#include "popdial/app/view.h"

static void show_view(Explorer *explorer, View view) {
    explorer->tab->view = view;
    if (explorer->zoom != ZOOM_NONE)
        explorer->zoom = ZOOM_CHART;
}

static void add_views(Explorer *explorer, Dialog *dialog, const char *prefix, int first_id) {
    int key = '1';
    for (View view = 0; view < VIEW_COUNT; view++) {
        if (!view_applies(view, explorer->tab))
            continue;
        dialog_add(dialog,
                   (Item){.label = arena_format(&dialog->arena, "%s%s", prefix, view_name(view)),
                          .detail = view_help(view),
                          .id = first_id + (int)view,
                          .key = key});
        key = key == '9' ? 'a' : key + 1;
    }
}

static bool accept_view(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    (void)dialog, (void)error;
    show_view(explorer, (View)item->id);
    return true;
}

void act_view_menu(Explorer *explorer, int unused) {
    (void)unused;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Views");
    dialog->accept = accept_view;
    add_views(explorer, dialog, "", 0);
    dialog_filter(explorer);
    for (size_t i = 0; i < dialog->item_count; i++)
        if (dialog->items[i].id == (int)explorer->tab->view)
            dialog->selected = (int)i;
}

static bool accept_action(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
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
    dialog_filter(explorer);
}
