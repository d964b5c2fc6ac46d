#include "../drawing/widgets.h"
#include "panels.h"

#include <string.h>

#include "popdial/report/describe.h"
#include "popdial/solve/changes.h"

enum { VALUE_WIDTH = 9, SHORTEST_TRACK = 8, ROOMY = 56, EDGE_TRIM = 7 };

static const char *dial_name(const Frame *frame, int dial, bool with_label) {
    const Tab *tab = frame->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    const Param *param = dial_param(scenario, dial);
    int change = dial_change_at(scenario, dial, tab->outcome.time);
    if (change != NOT_FOUND)
        return arena_format(frame->arena, "%s @%s", param_symbol(param),
                            number_time(scenario->changes[change].until).text);
    return with_label ? param_title(frame->arena, param) : param_symbol(param);
}

/* A shortcut that is set takes its twins off their baselines. */
static bool is_led(const Tab *tab, int dial) {
    const Scenario *scenario = tab_scenario(tab);
    int shortcut = model_param_with(scenario->model, PARAM_SHORTCUT);
    return dial_param(scenario, dial)->twin_of && shortcut != NOT_FOUND &&
           tab_dial_value(tab, shortcut) != OFF;
}

static Digits dial_value(const Tab *tab, int dial) {
    const Scenario *scenario = tab_scenario(tab);
    Digits value = dial_format(scenario, dial, tab_dial_value(tab, dial));
    if (tab_moved(tab, dial) != dial)
        return is_led(tab, dial) ? (Digits){"follows"} : describe_course(scenario, dial);
    if (dial == DIAL_STEP && scenario_in_years(scenario))
        snprintf(value.text, sizeof value.text, "%.40s y", number_plain(scenario->step).text);
    return value;
}

static void draw_track(const Frame *frame, Rect track, int dial) {
    const Tab *tab = frame->explorer->tab;
    int moved = tab_moved(tab, dial);
    Role role = dial == tab->dial ? ROLE_ACCENT : ROLE_TEXT;
    int knob = (int)lround(slider_place(&tab->sliders[moved], tab_dial_value(tab, moved)) *
                           (track.width - 1));
    screen_add_region(frame->screen, track, REGION_TRACK, dial);
    screen_fill(frame->screen, track, U'─', ROLE_MUTED);
    screen_fill(frame->screen, (Rect){track.x, track.y, knob, 1}, U'━',
                dial == tab->dial ? ROLE_ACCENT : ROLE_MUTED);
    screen_put(frame->screen, track.x + knob, track.y, U'●', role);
}

/* Where there is room, the track has its range written at its ends. */
static Rect draw_range(const Frame *frame, Rect track, int dial) {
    const Tab *tab = frame->explorer->tab;
    dial = tab_moved(tab, dial);
    const Slider *slider = &tab->sliders[dial];
    Digits low = dial_format(tab_scenario(tab), dial, slider->reach.range.low);
    Digits high = dial_format(tab_scenario(tab), dial,
                              slider->reach.has_off ? OFF : slider->reach.range.high);
    screen_text_right(frame->screen, track.x + VALUE_WIDTH - 1, track.y, VALUE_WIDTH, low.text,
                      ROLE_MUTED);
    screen_text(frame->screen, track.x + track.width - VALUE_WIDTH + 1, track.y, VALUE_WIDTH - 1,
                high.text, ROLE_MUTED);
    return (Rect){track.x + VALUE_WIDTH, track.y, track.width - 2 * VALUE_WIDTH, 1};
}

static void draw_slider(const Frame *frame, Rect row, int dial, int name_width) {
    Screen *screen = frame->screen;
    const Tab *tab = frame->explorer->tab;
    bool selected = dial == tab->dial;
    screen_add_region(screen, row, REGION_SLIDER, dial);
    const char *name = dial_name(frame, dial, true);
    if (screen_measure(screen, name) > name_width)
        name = dial_name(frame, dial, false);
    if (selected)
        screen_put(screen, row.x, row.y, U'▶', ROLE_ACCENT);
    screen_text(screen, row.x + 2, row.y, name_width, name, selected ? ROLE_ACCENT : ROLE_TEXT);
    Rect track = {row.x + name_width + 3, row.y, row.width - name_width - VALUE_WIDTH - 4, 1};
    if (track.width >= ROOMY)
        track = draw_range(frame, track, dial);
    if (track.width > 0)
        draw_track(frame, track, dial);
    screen_text_right(screen, row.x + row.width - 1, row.y, VALUE_WIDTH + 3,
                      arena_format(frame->arena, " %s", dial_value(tab, dial).text),
                      selected ? ROLE_ACCENT : ROLE_STRONG);
}

static int name_width_for(const Frame *frame, const int *dials, int count, int width) {
    int widest = 0;
    for (int i = 0; i < count; i++)
        widest = larger(widest, screen_measure(frame->screen, dial_name(frame, dials[i], true)));
    return larger(1, smaller(widest, width - VALUE_WIDTH - smaller(SHORTEST_TRACK, width / 5) - 4));
}

void panel_one_slider(const Frame *frame, Rect rect) {
    int dial = frame->explorer->tab->dial;
    draw_slider(frame, rect, dial, name_width_for(frame, &dial, 1, rect.width));
}

static const char *hidden_rows(Arena *arena, int above, int below) {
    if (above > 0 && below > 0)
        return arena_format(arena, "%d ↑ %d more ↓", above, below);
    if (above > 0 || below > 0)
        return arena_format(arena, "%d more %s", above + below, above > 0 ? "↑" : "↓");
    return NULL;
}

/* With ages, the population follows its rates only after a generation or two. */
static const char *verdict_of(const Frame *frame) {
    const Tab *tab = frame->explorer->tab;
    const Model *model = tab_scenario(tab)->model;
    char verdict[64] = "";
    double params[MAX_PARAMS];
    changes_apply(tab_scenario(tab), tab->outcome.time, params);
    if (model->verdict && !explorer_asks_question(frame->explorer))
        model->verdict(params, verdict, sizeof verdict);
    /* The figure before its colon is for those who look closer. */
    const char *colon = frame->explorer->zoom == ZOOM_SLIDERS ? NULL : strstr(verdict, ": ");
    return arena_format(frame->arena, "%s%s", colon ? colon + 2 : verdict,
                        *verdict && model->age ? " in the long run" : "");
}

/* The method is named where it is the subject. The count of hidden rows moves to the top edge
 * where the verdict needs the bottom one. */
static Border border_for(const Frame *frame, int width, int above, int below) {
    const Tab *tab = frame->explorer->tab;
    const Method *method = tab_scenario(tab)->method;
    bool matters = tab->dial == DIAL_STEP || view_topic(tab->view) == TOPIC_METHODS ||
                   method != tab_opened(tab)->scenario.method;
    Border border = {.title = matters ? arena_format(frame->arena, "Parameters · %s", method->label)
                                      : "Parameters",
                     .readout = hidden_rows(frame->arena, above, below),
                     .bottom_right = verdict_of(frame)};
    if (border.readout && screen_measure(frame->screen, border.readout) +
                                  screen_measure(frame->screen, border.bottom_right) + EDGE_TRIM >
                              width) {
        border.readout = NULL;
        border.top_right = arena_format(frame->arena, "%d %s%s", above + below,
                                        above > 0 ? "↑" : "", below > 0 ? "↓" : "");
    }
    return border;
}

void panel_sliders(const Frame *frame, Rect rect) {
    Tab *tab = frame->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Rect inside = rect_inside(rect);
    int dials[DIAL_COUNT];
    int count = slider_list(scenario, dials);
    int selected = 0;
    while (selected < count - 1 && dials[selected] != tab->dial)
        selected++;
    int shown = slider_count_shown(scenario, tab->dial);
    int pitch = inside.height >= 2 * shown - 1 ? 2 : 1;
    int visible = smaller(shown, inside.height);
    int name_width = name_width_for(frame, dials, shown, inside.width);
    tab->first_row = widget_scroll(tab->first_row, selected, shown, visible);
    for (int i = 0; i < visible; i++)
        draw_slider(frame, (Rect){inside.x, inside.y + i * pitch, inside.width, 1},
                    dials[tab->first_row + i], name_width);
    widget_box(frame->screen, rect,
               border_for(frame, rect.width, tab->first_row, count - visible - tab->first_row));
}
