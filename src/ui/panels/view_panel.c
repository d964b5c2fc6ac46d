/* The chart panel, in whichever view. */
#include "../drawing/chart.h"
#include "../drawing/widgets.h"
#include "map_panel.h"

#include "popdial/app/view.h"

#include <string.h>

/* A result that is out of date or has blown up may stretch the axes for now, but not for good. */
static Range held(Hold *hold, Range needed, const Content *content) {
    Hold passing = *hold;
    return hold_range(content->current && content->steady ? hold : &passing, needed);
}

static void draw_plot(const Frame *frame, Rect rect, View view, const Content *content) {
    Holds *holds = &frame->explorer->tab->holds;
    const Plot *plot = &content->plot;
    Range x = plot_x_range(plot);
    Range needed = plot_y_range(plot);
    if (!plot->x.tight)
        x = held(&holds->x[view], x, content);
    if (content->current && content->steady)
        frame->screen->stale_at = fmin(frame->screen->stale_at,
                                       hold_relax(&holds->y[view], needed, frame->explorer->now));
    Range y = plot->y.log ? needed : held(&holds->y[view], needed, content);
    Chart chart = chart_draw(frame->screen, frame->arena, rect, plot, x, y, content->cursor);
    if (plot->x.is_time) {
        Rect area = chart.area;
        screen_add_region(frame->screen, (Rect){area.x, area.y, area.width, area.height + 2},
                          REGION_TIME, 0);
    }
    if (content->across != NOT_FOUND) {
        screen_add_region(frame->screen, chart.area, REGION_PLANE, content->across);
        frame->screen->plane[0] = chart.x.range;
        frame->screen->plane[1] = chart.y.range;
    }
    if (content->current && content->steady) {
        holds->x[view].shown = chart.x.range;
        holds->y[view].shown = chart.y.range;
    }
}

/* The scenario's title gives way before the view's name does, unless that is the only output's. */
static const char *panel_title(const Frame *frame, const Content *content, int room) {
    const char *title = tab_scenario(frame->explorer->tab)->about.title;
    int left = room - screen_measure(frame->screen, content->title) - 3;
    if (screen_measure(frame->screen, title) > left)
        title = arena_slice(frame->arena, title, strcspn(title, ",:"));
    const Tab *tab = frame->explorer->tab;
    bool needs_no_name = tab->view == VIEW_CHART && tab_scenario(tab)->model->output_count == 1;
    if (screen_measure(frame->screen, title) > left && needs_no_name &&
        screen_measure(frame->screen, title) <= room)
        return title;
    if (screen_measure(frame->screen, title) > left) {
        if (left < 12)
            return content->title;
        Notes lines = widget_wrap(frame->screen, frame->arena, title, left - 1);
        title = arena_format(frame->arena, "%s…", lines.count > 0 ? lines.lines[0] : "");
    }
    return arena_format(frame->arena, "%s · %s", title, content->title);
}

/* The readout with the gap, if the border holds both; else the gap takes the row above. */
static const char *place_gap(const Frame *frame, const Content *content, Rect *inside) {
    const char *readouts[] = {content->readout, content->bare_readout};
    for (size_t i = 0; i < COUNT_OF(readouts); i++) {
        const char *both = arena_format(frame->arena, "%s · %s", readouts[i], content->gap);
        if (screen_measure(frame->screen, both) <= inside->width - 2)
            return both;
    }
    inside->height--;
    screen_text(frame->screen, inside->x + 1, inside->y + inside->height, inside->width - 1,
                arena_format(frame->arena, "%s %s", content->gap,
                             outcome_when(frame->arena, tab_scenario(frame->explorer->tab),
                                          content->cursor)),
                ROLE_STRONG);
    return content->readout;
}

void panel_view(const Frame *frame, Rect rect, View view) {
    Content content = view_content(frame->explorer, view, false, frame->arena);
    const char *progress = frame_progress(frame, content.topic);
    Rect inside = rect_inside(rect);
    if (content.gap)
        content.readout = place_gap(frame, &content, &inside);
    int corner = content.corner ? screen_measure(frame->screen, content.corner) + 3 : 0;
    Border border = {.title = rect.x > 0 ? content.title
                                         : panel_title(frame, &content, rect.width - 4 - corner),
                     .top_right = content.corner,
                     .readout = content.current ? content.readout : progress,
                     .bottom_right = content.current ? content.remark : NULL};
    if (content.absent) {
        widget_notice(frame->screen, frame->arena, inside, content.absent);
    } else if (content.map) {
        panel_map(frame, inside, content.map);
    } else if (content.stages) {
        panel_stages(frame, inside, &content.table);
    } else if (content.has_plot) {
        draw_plot(frame, inside, view, &content);
    } else {
        size_t column = view == VIEW_TABLE ? (size_t)frame->explorer->tab->outcome.output + 1 : 0;
        int hidden = widget_table(frame->screen, inside, &content.table,
                                  (TableFocus){content.table_row, column, content.spare_columns});
        if (hidden > 0 && content.current)
            border.bottom_right =
                arena_format(frame->arena, "%d more column%s: z%s", hidden, hidden > 1 ? "s" : "",
                             view == VIEW_TABLE ? " or y" : "");
    }
    if (!content.current)
        screen_mute(frame->screen, inside);
    widget_box(frame->screen, rect, border);
}

void panel_ranking(const Frame *frame, Rect rect) {
    Content content = view_content(frame->explorer, VIEW_MODELS, true, frame->arena);
    Rect inside = rect_inside(rect);
    if (!content.absent)
        widget_table(frame->screen, inside, &content.table,
                     (TableFocus){content.table_row, 0, content.spare_columns});
    if (!content.current)
        screen_mute(frame->screen, inside);
    widget_box(
        frame->screen, rect,
        (Border){.title = "The best description first, which need not be the best forecast"});
}
