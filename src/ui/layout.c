#include "popdial/ui/layout.h"

#include "drawing/widgets.h"
#include "panels/panels.h"

/* The smallest screens that show one panel, and all four. */
enum { LEAST_WIDTH = 32, LEAST_HEIGHT = 12, FULL_WIDTH = 76, FULL_HEIGHT = 22 };

/* Panel heights, borders included: for ten-year bars, five-year bars, and six sliders. */
enum {
    TEN_YEAR_HEIGHT = 13,
    FIVE_YEAR_HEIGHT = MAX_GROUPS + 3,
    SLIDERS_HEIGHT = 8,
    TABLE_HEIGHT = 9,
    FEWEST_SLIDERS = 1
};

static void draw_side(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    View second = view_parts(tab).second;
    if (second != NO_VIEW)
        panel_view(frame, rect, second);
    else if (frame_has_pyramid(frame))
        panel_pyramid(frame, rect);
    else
        panel_view(frame, rect, view_beside(tab));
}

static void draw_sensitivity(const Frame *frame, Rect rect) {
    View table = view_parts(frame->explorer->tab).table;
    if (table != NO_VIEW)
        panel_view(frame, rect, table);
    else
        (frame->explorer->global ? panel_sobol : panel_sensitivity)(frame, rect);
}

/* The sliders get the rows that they need, unless that costs the pyramid its finer bars. */
static int lower_height(const Frame *frame, int height) {
    int wanted = slider_count_shown(tab_scenario(frame->explorer->tab), DIAL_END) + 2;
    bool fine = height - FIVE_YEAR_HEIGHT >= SLIDERS_HEIGHT;
    const Model *model = tab_scenario(frame->explorer->tab)->model;
    bool closed_top = model->age && !model->age->open_top;
    int spare = height - (fine ? FIVE_YEAR_HEIGHT - closed_top : TEN_YEAR_HEIGHT);
    return smaller(wanted, spare >= FEWEST_SLIDERS + 2 ? spare : height / 3);
}

/* The sliders belong to one model, so they make way for the table of all. */
static void draw_ranking(const Frame *frame, Rect rect) {
    int lower = smaller(MOST_RANKED + 3, rect.height / 2);
    panel_view(frame, (Rect){0, rect.y, rect.width, rect.height - lower}, VIEW_MODELS);
    panel_ranking(frame, (Rect){0, rect.y + rect.height - lower, rect.width, lower});
}

static void draw_all_panels(const Frame *frame, Rect rect) {
    ViewParts parts = view_parts(frame->explorer->tab);
    int lower = lower_height(frame, rect.height);
    if (parts.table != NO_VIEW)
        lower = larger(lower, parts.second != NO_VIEW ? smaller(TABLE_HEIGHT, rect.height / 2)
                                                      : rect.height / 3);
    int upper = rect.height - lower;
    bool two = frame->explorer->tab->pyramids_apart && frame_has_pyramid(frame);
    int side =
        parts.second != NO_VIEW ? rect.width * 7 / 16 : rect.width * 3 / (two ? 5 : 8) / 2 * 2;
    int half = parts.table != NO_VIEW ? rect.width * 2 / 5 : rect.width / 2;
    panel_view(frame, (Rect){0, rect.y, rect.width - side, upper}, parts.main);
    draw_side(frame, (Rect){rect.width - side, rect.y, side, upper});
    panel_sliders(frame, (Rect){0, rect.y + upper, half, lower});
    draw_sensitivity(frame, (Rect){half, rect.y + upper, rect.width - half, lower});
}

/* The steps need the whole width, so the sliders go beside the chart. */
static void draw_working(const Frame *frame, Rect rect) {
    int upper = rect.height * 9 / 20;
    int side = rect.width * 2 / 5;
    panel_view(frame, (Rect){0, rect.y, rect.width - side, upper}, VIEW_WORKING);
    panel_sliders(frame, (Rect){rect.width - side, rect.y, side, upper});
    panel_view(frame, (Rect){0, rect.y + upper, rect.width, rect.height - upper}, VIEW_STEPS);
}

/* The selected slider stays in sight under a zoomed panel, so that it can still be moved. */
static void draw_one_panel(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    Zoom zoom = frame->explorer->zoom;
    if (zoom == ZOOM_SLIDERS) {
        panel_sliders(frame, rect);
        return;
    }
    rect.height--;
    panel_one_slider(frame, (Rect){1, rect.y + rect.height, rect.width - 1, 1});
    if (zoom == ZOOM_SIDE)
        draw_side(frame, rect);
    else if (zoom == ZOOM_SENSITIVITY)
        draw_sensitivity(frame, rect);
    else
        panel_view(frame, rect, zoom == ZOOM_CHART ? view_parts(tab).main : tab->view);
}

/* Every other panel would give away what the class is guessing. */
static void draw_veiled(const Frame *frame, Rect rect) {
    int lower = smaller(slider_count_shown(tab_scenario(frame->explorer->tab), DIAL_END) + 2,
                        rect.height / 3);
    panel_view(frame, (Rect){0, rect.y, rect.width, rect.height - lower}, VIEW_CHART);
    panel_sliders(frame, (Rect){0, rect.y + rect.height - lower, rect.width, lower});
}

static void draw_frame(const Frame *frame) {
    Screen *screen = frame->screen;
    Explorer *explorer = frame->explorer;
    explorer->cramped = screen->width < FULL_WIDTH || screen->height < FULL_HEIGHT;
    bar_tabs(frame, 0);

    int status = bar_status_height(frame, screen->height - 1);
    bool veiled = isfinite(explorer_veil(explorer));
    status += explorer->cramped || veiled ? 0 : bar_headlines(frame, screen->height - 2 - status);
    Rect rect = {0, 1, screen->width, screen->height - 2 - status};
    if (veiled)
        draw_veiled(frame, rect);
    else if (explorer->cramped || explorer->zoom != ZOOM_NONE)
        draw_one_panel(frame, rect);
    else if (explorer->tab->view == VIEW_MODELS)
        draw_ranking(frame, rect);
    else if (view_is_working(explorer->tab->view))
        draw_working(frame, rect);
    else
        draw_all_panels(frame, rect);
    bar_status(frame, screen->height - 1);
    panel_dialog(frame);
    bar_footer(frame, screen->height - 1);
}

static void write_screen(FILE *stream, const void *context) {
    const Stage *stage = context;
    Screen screen = {.width = stage->screen->width,
                     .height = stage->screen->height,
                     .glyphs = stage->screen->glyphs};
    layout_draw(&screen, stage->explorer);
    screen_write(stream, &screen);
    screen_free(&screen);
}

void layout_attach(Stage *stage) {
    stage->explorer->write_screen = write_screen;
    stage->explorer->screen = stage;
}

void layout_draw(Screen *screen, Explorer *explorer) {
    Arena arena = {0};
    screen_resize(screen, screen->width, screen->height);
    if (screen->width >= LEAST_WIDTH && screen->height >= LEAST_HEIGHT)
        draw_frame(&(Frame){screen, explorer, &arena});
    else
        widget_notice(screen, &arena, (Rect){0, 0, screen->width, screen->height},
                      arena_format(&arena, "Needs %dx%d\nq quits", LEAST_WIDTH, LEAST_HEIGHT));
    arena_free(&arena);
}
