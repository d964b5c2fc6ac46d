#include "popdial/ui/mouse.h"

#include "popdial/app/actions.h"
#include "popdial/app/keys.h"
#include "popdial/app/view.h"
#include "popdial/solve/past.h"

static void drag(Mouse *mouse, Explorer *explorer, int x) {
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Rect rect = mouse->held.rect;
    double place = number_clamp((x - rect.x) / fmax(1, rect.width - 1), 0, 1);
    explorer->message = (Error){0};
    if (mouse->held.kind == REGION_TIME) {
        double first = tab->view == VIEW_CHART ? past_earliest(scenario) : scenario->start;
        tab->outcome.time = stop_after(scenario, first + place * (scenario->end - first), 0);
        explorer->playing = false;
        return;
    }
    int moved = tab_moved(tab, tab->dial);
    double value = slider_stop(&tab->sliders[moved], place);
    Scenario probe = *scenario;
    if (tab->dial != mouse->held.index ||
        !dial_set_at(&probe, moved, tab->outcome.time, value, &explorer->message))
        return;
    if (mouse->made == history_present(&tab->history))
        tab_travel(tab, -1);
    const Draft *before = history_present(&tab->history);
    tab_edit_scenario(tab, &probe);
    mouse->made = before != history_present(&tab->history) ? history_present(&tab->history) : NULL;
    explorer_touch(explorer);
}

/* Keys pressed since the screen was drawn may have opened a model without the region's dial. */
static void press(Mouse *mouse, const Region *region, Explorer *explorer, int x) {
    Dialog *dialog = &explorer->dialog;
    if (region->kind == REGION_KEY) {
        explorer->answered_at = MISSING;
        if (dialog->kind == DIALOG_NONE || region->index < '0' || region->index > '9')
            actions_key(explorer, region->index);
    } else if (region->kind == REGION_ITEM) {
        if ((size_t)region->index >= dialog->shown_count)
            return;
        dialog_select(explorer, region->index);
        if (region->index >= dialog->field_count)
            actions_key(explorer, PRESS_ENTER);
    } else if (dialog->kind == DIALOG_NONE &&
               dial_exists(tab_scenario(explorer->tab), region->index)) {
        explorer->message = (Error){0};
        if (region->kind != REGION_TIME)
            tab_pick(explorer->tab, region->index);
        *mouse = (Mouse){region->kind != REGION_SLIDER, *region, NULL};
        if (mouse->dragging)
            drag(mouse, explorer, x);
    }
}

/* To three figures, which is finer than a character. */
static double value_at(Range range, int place, int size) {
    double spacing = number_round_step((range.high - range.low) / 500);
    return number_tidy(
        spacing *
        round((range.low + (range.high - range.low) * place / fmax(1, size - 1)) / spacing));
}

static void press_plane(const Screen *screen, const Region *region, Explorer *explorer,
                        const Event *event) {
    Rect rect = region->rect;
    explorer->message = (Error){0};
    if (explorer->dialog.kind == DIALOG_NONE && !explorer->loading.name)
        paths_start(explorer, region->index,
                    value_at(screen->plane[0], event->x - rect.x, rect.width),
                    value_at(screen->plane[1], rect.y + rect.height - 1 - event->y, rect.height),
                    &explorer->message);
}

static void turn(const Region *region, Explorer *explorer, int direction) {
    if (explorer->dialog.kind != DIALOG_NONE) {
        actions_key(explorer, direction > 0 ? PRESS_UP : PRESS_DOWN);
    } else if (region && (region->kind == REGION_SLIDER || region->kind == REGION_TRACK)) {
        /* Over a track it moves that slider; over a name it goes through the list. */
        if (region->kind == REGION_TRACK && dial_exists(tab_scenario(explorer->tab), region->index))
            tab_pick(explorer->tab, region->index);
        const int keys[2][2] = {{PRESS_DOWN, PRESS_UP}, {PRESS_LEFT, PRESS_RIGHT}};
        actions_key(explorer, keys[region->kind == REGION_TRACK][direction > 0]);
    } else {
        actions_key(explorer, direction > 0 ? '.' : ',');
    }
}

void mouse_take(Mouse *mouse, const Screen *screen, Explorer *explorer, const Event *event) {
    const Region *region = screen_region(screen, event->x, event->y);
    if (event->kind == EVENT_DRAG) {
        if (mouse->dragging && explorer->dialog.kind == DIALOG_NONE)
            drag(mouse, explorer, event->x);
        return;
    }
    mouse->dragging = false;
    if (event->kind == EVENT_WHEEL)
        turn(region, explorer, event->turn);
    else if (event->kind == EVENT_PRESS && region && region->kind == REGION_PLANE)
        press_plane(screen, region, explorer, event);
    else if (event->kind == EVENT_PRESS && region)
        press(mouse, region, explorer, event->x);
}
