/* The chart panel, in whichever view. */
#include "../drawing/chart.h"
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/app/shown_warnings.h"
#include "popdial/base/text.h"
#include "popdial/report/describe.h"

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
    if (content->question)
        return content->question;
    const char *title = tab_scenario(frame->explorer->tab)->about.title;
    int left = room - screen_measure(frame->screen, content->title) - 3;
    if (screen_measure(frame->screen, title) > left)
        title = describe_place(frame->arena, title);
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

/* A CSV's headings are for programs. */
static const Table *with_plain_headings(const Frame *frame, Table *table) {
    static const char *const words[][2] = {{"eigenvalue_real", "eigenvalue"},
                                           {"eigenvalue_imag", "± i"},
                                           {"backtest_percent", "backtest %"},
                                           {"rmse", "RMSE"},
                                           {"aicc", "AICc"}};
    const Scenario *scenario = tab_scenario(frame->explorer->tab);
    Column *columns =
        arena_copy(frame->arena, table->columns, table->column_count, sizeof *columns);
    for (size_t i = 0; i < table->column_count; i++) {
        const char *name = columns[i].name;
        int output = scenario_find_output(scenario, name, &(Error){0});
        columns[i].name = output == NOT_FOUND
                              ? text_spaced(frame->arena, name)
                              : output_title(frame->arena, scenario_output(scenario, output));
        for (size_t k = 0; k < COUNT_OF(words); k++)
            columns[i].name = strcmp(name, words[k][0]) == 0 ? words[k][1] : columns[i].name;
    }
    table->columns = columns;
    return table;
}

/* It gives way, a line at a time, to the table's heading and two rows. */
static void draw_preamble(const Frame *frame, const char *text, Rect *inside) {
    for (; text && *text && inside->height > 3; inside->y++, inside->height--) {
        size_t length = strcspn(text, "\n");
        screen_text(frame->screen, inside->x + 1, inside->y, inside->width - 1,
                    arena_slice(frame->arena, text, length), ROLE_ACCENT);
        text += length + (text[length] != '\0');
    }
}

void panel_view(const Frame *frame, Rect rect, View view) {
    Content content = view_content(frame->explorer, view, false, frame->arena);
    const char *progress = frame_progress(frame, content.topic);
    Rect inside = rect_inside(rect);
    if (content.gap)
        content.readout = place_gap(frame, &content, &inside);
    draw_preamble(frame, content.preamble, &inside);
    int remark = content.remark ? screen_measure(frame->screen, content.remark) + 1 : 0;
    if (content.bare_readout &&
        screen_measure(frame->screen, content.readout) + remark > inside.width - 2)
        content.readout = content.bare_readout;
    int corner = content.corner ? screen_measure(frame->screen, content.corner) + 3 : 0;
    Border border = {.title = rect.x > 0 || content.preamble
                                  ? content.title
                                  : panel_title(frame, &content, rect.width - 4 - corner),
                     .top_right = content.corner,
                     .readout = content.current ? content.readout : progress,
                     .bottom_right = content.current ? content.remark : NULL};
    if (content.absent) {
        widget_notice(frame->screen, frame->arena, inside,
                      without_options(frame->arena, content.absent));
    } else if (content.map) {
        panel_map(frame, inside, content.map);
    } else if (content.stages) {
        panel_stages(frame, inside, &content.table);
    } else if (content.has_plot) {
        draw_plot(frame, inside, view, &content);
    } else {
        size_t column = view == VIEW_TABLE ? (size_t)frame->explorer->tab->outcome.output + 1
                                           : content.table_column;
        int hidden = widget_table(frame->screen, inside, with_plain_headings(frame, &content.table),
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
        widget_table(frame->screen, inside, with_plain_headings(frame, &content.table),
                     (TableFocus){content.table_row, 0, content.spare_columns});
    if (!content.current)
        screen_mute(frame->screen, inside);
    widget_box(
        frame->screen, rect,
        (Border){.title = "The best description first, which need not be the best forecast"});
}
