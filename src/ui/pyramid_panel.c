#include "panels.h"

#include "popdial/analysis/axis.h"
#include "popdial/analysis/describe.h"

#include <stdio.h>

enum { LABEL_WIDTH = 5 };

/* How many five-year groups share a bar, for each way of drawing. */
static const int JOINED[PYRAMID_SCALES] = {1, 2, 4, 5, 10};

typedef struct {
    Screen *screen;
    int joined; /* groups in a bar */
    int bars;
    int thickness; /* half rows in a bar */
    int rows;
    int groups;
    int left, top;
    int centre, reach; /* the middle column, and the columns to either side */
    double scale;      /* people at the full reach */
} Drawing;

/* An open top group has a bar of its own only where every group does. */
static int bar_count(int groups, int joined) {
    return joined == 1 ? groups : TOP_AGE / GROUP_YEARS / joined;
}

static double bar_people(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    int end = bar + 1 == drawing->bars ? drawing->groups : (bar + 1) * drawing->joined;
    double people = 0;
    for (int group = bar * drawing->joined; group < end; group++)
        people += pyramid->people[sex][group];
    return people;
}

static double longest_bar(const Drawing *drawing, const Run *run) {
    double longest = 0;
    for (size_t row = 0; row < run->count; row++)
        for (int bar = 0; run->pyramid[row] && bar < drawing->bars; bar++)
            for (Sex sex = 0; sex < SEXES; sex++) {
                double people = bar_people(drawing, run->pyramid[row], sex, bar);
                longest = people > longest ? people : longest;
            }
    return longest > 0 ? fmin(longest, 1e306) : 1;
}

static int halves_of(const Drawing *drawing, double people) {
    return (int)lround(number_clamp(people / drawing->scale, 0, 1) * 2 * drawing->reach);
}

/* The rows of one column that a bar has to itself. */
static Rect bar_column(const Drawing *drawing, Sex sex, int bar, int distance) {
    int bottom = drawing->top + drawing->rows - (bar * drawing->thickness + 1) / 2;
    int top = drawing->top + drawing->rows - (bar + 1) * drawing->thickness / 2;
    return (Rect){drawing->centre + (sex == MALE ? -distance : distance), top, 1, bottom - top};
}

/* The row that a bar of odd thickness shares with the one above it. */
static void draw_shared_row(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar,
                            Role role) {
    int lower = (halves_of(drawing, bar_people(drawing, pyramid, sex, bar)) + 1) / 2;
    int upper = bar + 1 < drawing->bars
                    ? (halves_of(drawing, bar_people(drawing, pyramid, sex, bar + 1)) + 1) / 2
                    : 0;
    for (int i = 1; i <= larger(lower, upper); i++) {
        Rect column = bar_column(drawing, sex, bar, i);
        screen_put(drawing->screen, column.x, column.y - 1,
                   i > upper   ? U'▄'
                   : i > lower ? U'▀'
                               : U'█',
                   role);
    }
}

static void draw_bar(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    int halves = halves_of(drawing, bar_people(drawing, pyramid, sex, bar));
    Role role = sex == MALE ? ROLE_MALE : ROLE_FEMALE;
    /* A character can be halved across or down, but not both ways. */
    halves += drawing->thickness % 2 * (halves % 2);
    for (int i = 1; i <= halves / 2; i++)
        screen_fill(drawing->screen, bar_column(drawing, sex, bar, i), U'█', role);
    if (halves % 2 == 1)
        screen_fill(drawing->screen, bar_column(drawing, sex, bar, halves / 2 + 1),
                    sex == MALE ? U'▐' : U'▌', role);
    if ((bar + 1) * drawing->thickness % 2 == 1)
        draw_shared_row(drawing, pyramid, sex, bar, role);
}

/* A bar's percentiles; NULL if it has none. */
static const double *bar_band(const Drawing *drawing, const Bands *bands, Sex sex, int bar) {
    if (!bands || !bands->has_pyramid || drawing->joined > 2)
        return NULL;
    const double *levels = bands->pyramid[sex][drawing->joined == 1 ? bar : MAX_GROUPS + bar];
    return isnan(levels[BAND_MEDIAN]) ? NULL : levels;
}

/* The end of each bar is shaded across the stretch in which the runs end. */
static void draw_bands(const Drawing *drawing, const Bands *bands) {
    for (int i = 0; i < SEXES * drawing->bars; i++) {
        Sex sex = (Sex)(i % SEXES);
        const double *levels = bar_band(drawing, bands, sex, i / SEXES);
        for (int distance = 1; levels && distance <= drawing->reach; distance++) {
            double people = (distance - 0.5) / drawing->reach * drawing->scale;
            bool inner = people >= levels[BAND_LOW] && people <= levels[BAND_HIGH];
            if (people >= levels[BAND_LOWEST] && people <= levels[BAND_HIGHEST])
                screen_fill(drawing->screen, bar_column(drawing, sex, i / SEXES, distance),
                            inner ? U'▒' : U'░', sex == MALE ? ROLE_MALE : ROLE_FEMALE);
        }
    }
}

/* Marks where another pyramid's bars end, wherever that differs from this one's. */
static void draw_outline(const Drawing *drawing, const Pyramid *pyramid, const Pyramid *other,
                         uint32_t mark, Role role) {
    for (int bar = 0; bar < drawing->bars; bar++) {
        for (Sex sex = 0; sex < SEXES; sex++) {
            int own = halves_of(drawing, bar_people(drawing, pyramid, sex, bar));
            int distance = (halves_of(drawing, bar_people(drawing, other, sex, bar)) + 1) / 2;
            if (distance == 0 || distance == (own + 1) / 2)
                continue;
            Role on_bar = sex == MALE ? ROLE_ON_MALE : ROLE_ON_FEMALE;
            screen_fill(drawing->screen, bar_column(drawing, sex, bar, distance), mark,
                        2 * distance <= own && drawing->screen->glyphs != GLYPHS_ASCII ? on_bar
                                                                                       : role);
        }
    }
}

static void draw_ages(const Drawing *drawing) {
    int years = drawing->joined * GROUP_YEARS;
    for (int bar = 0; bar < drawing->bars; bar++) {
        char label[32];
        Rect middle = bar_column(drawing, MALE, bar, 0);
        if (bar + 1 == drawing->bars && drawing->groups == MAX_GROUPS)
            snprintf(label, sizeof label, "%d+", bar * years);
        else
            snprintf(label, sizeof label, "%d-%d", bar * years, (bar + 1) * years - 1);
        screen_text_right(drawing->screen, drawing->left + LABEL_WIDTH,
                          middle.y + middle.height / 2, LABEL_WIDTH, label, ROLE_TEXT);
    }
    screen_fill(drawing->screen, (Rect){drawing->centre, drawing->top, 1, drawing->rows}, U'│',
                ROLE_MUTED);
}

static void draw_scale(const Drawing *drawing) {
    int y = drawing->top + drawing->rows;
    Axis axis =
        axis_new((AxisStyle){.tight = true}, (Range){0, drawing->scale}, drawing->reach / 5);
    if (axis.tick_count < 2)
        axis = axis_new(axis.style, axis.range, 3);
    int used = 1;
    screen_put(drawing->screen, drawing->centre, y, '0', ROLE_TEXT);
    for (int i = 1; i < axis.tick_count; i++) {
        Digits label = axis_label(&axis, axis.ticks[i]);
        int width = screen_measure(drawing->screen, label.text);
        int distance = (halves_of(drawing, axis.ticks[i]) + 1) / 2;
        int near = smaller(distance - (width - 1) / 2, drawing->reach + 1 - width);
        if (near <= used)
            continue;
        screen_text(drawing->screen, drawing->centre + near, y, width, label.text, ROLE_TEXT);
        screen_text_right(drawing->screen, drawing->centre - near + 1, y, width, label.text,
                          ROLE_TEXT);
        used = near + width;
    }
}

/* A caption goes in a top corner, unless a bar is there. */
static void draw_caption(const Drawing *drawing, Sex side, int row, const char *text, Role role) {
    int width = screen_measure(drawing->screen, text);
    int x = side == MALE ? drawing->centre - drawing->reach + 1
                         : drawing->centre + drawing->reach + 1 - width;
    for (int i = -1; i < width; i++) {
        const Tile *tile = screen_tile(drawing->screen, x + i, drawing->top + row);
        if (!tile || tile->character != ' ')
            return;
    }
    screen_text(drawing->screen, x, drawing->top + row, width, text, role);
}

static Drawing plan_drawing(const Frame *frame, Rect rect, const Run *run, int groups) {
    int way = 0;
    while (way + 1 < PYRAMID_SCALES && bar_count(groups, JOINED[way]) > rect.height - 1)
        way++;
    Drawing drawing = {.screen = frame->screen,
                       .joined = JOINED[way],
                       .groups = groups,
                       .bars = bar_count(groups, JOINED[way]),
                       .left = rect.x,
                       .top = rect.y,
                       .reach = (rect.width - LABEL_WIDTH - 1) / 2};
    drawing.thickness = larger(2, 2 * (rect.height - 1) / drawing.bars);
    drawing.rows = (drawing.bars * drawing.thickness + 1) / 2;
    drawing.centre = rect.x + LABEL_WIDTH + drawing.reach;
    Hold *hold = &frame->explorer->tab->holds.pyramid[way];
    Hold passing = *hold;
    bool lasting = worker_is_current(frame->explorer->worker, TOPIC_RUN) && run->complete &&
                   !run->step_too_large;
    const Run *pin = explorer_pin_run(frame->explorer, frame->explorer->tab->outlined);
    double longest = longest_bar(&drawing, run);
    if (pin && pin->pyramid && pin->complete && !pin->step_too_large)
        longest = fmax(longest, longest_bar(&drawing, pin));
    for (int i = 0; i < SEXES * drawing.bars; i++) {
        const double *levels =
            bar_band(&drawing, explorer_bands(frame->explorer), (Sex)(i % SEXES), i / SEXES);
        longest = levels ? fmax(longest, fmin(levels[BAND_HIGHEST], 1e306)) : longest;
    }
    drawing.scale = hold_range(lasting ? hold : &passing, (Range){0, longest}).high;
    return drawing;
}

static void draw_pyramid(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid) {
    Drawing drawing = plan_drawing(frame, rect, run, pyramid->groups);
    for (int bar = 0; bar < drawing.bars; bar++)
        for (Sex sex = 0; sex < SEXES; sex++)
            draw_bar(&drawing, pyramid, sex, bar);
    draw_bands(&drawing, explorer_bands(frame->explorer));
    bool banded = frame->explorer->bands && run->scenario.model->vitals;
    const Tab *tab = frame->explorer->tab;
    const Run *pin = explorer_pin_run(frame->explorer, tab->outlined);
    const Pyramid *pinned = pin ? run_pyramid(pin, tab->outcome.time) : NULL;
    Role pin_role = (Role)(ROLE_SERIES + tab->outlined);
    if (pinned)
        draw_outline(&drawing, pyramid, pinned, (uint32_t)pin_letter(tab->outlined), pin_role);
    else if (!banded)
        draw_outline(&drawing, pyramid, run->pyramid[0], U'┊', ROLE_STRONG);
    draw_ages(&drawing);
    draw_scale(&drawing);
    draw_caption(&drawing, MALE, 0, "men", ROLE_MALE);
    draw_caption(&drawing, FEMALE, 0, "women", ROLE_FEMALE);
    if (pinned)
        draw_caption(&drawing, FEMALE, 1,
                     arena_format(frame->arena, "pin %c", pin_letter(tab->outlined)), pin_role);
    else if (pyramid != run->pyramid[0] && !banded)
        draw_caption(&drawing, FEMALE, 1,
                     arena_format(frame->arena, "┊%s", number_time(run->scenario.start).text),
                     ROLE_TEXT);
    int used = drawing.rows + 1;
    panel_readouts(frame, (Rect){rect.x, rect.y + used, rect.width, rect.height - used}, run,
                   pyramid);
}

static const char *headline(const Frame *frame, const Run *run, const Pyramid *pyramid) {
    int output = model_find_output(run->scenario.model, "dependency", &(Error){0});
    if (output == NOT_FOUND)
        return arena_format(frame->arena, "median age %s",
                            number_fixed(pyramid->median_age, 1).text);
    double ratio = run_value(run, (Outcome){output, frame->explorer->tab->outcome.time});
    return arena_format(frame->arena, "dependency %s", number_fixed(ratio, 2).text);
}

void panel_pyramid(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_RUN);
    const Pyramid *pyramid = answer ? run_pyramid(&answer->run, tab->outcome.time) : NULL;
    bool current = worker_is_current(frame->explorer->worker, TOPIC_RUN);
    Border border = {.title = arena_format(frame->arena, "Pyramid %s%s",
                                           number_time(tab->outcome.time).text,
                                           tab_scenario(tab)->model->vitals ? "" : " · implied")};
    if (pyramid)
        draw_pyramid(frame, rect_inside(rect), &answer->run, pyramid);
    else if (current)
        widget_notice(frame->screen, frame->arena, rect_inside(rect),
                      answer && answer->run.pyramid ? "The run does not reach this time."
                                                    : "This model has no ages, so no pyramid.");
    if (pyramid && current) {
        border.readout = headline(frame, &answer->run, pyramid);
        border.top_right = shape_name(pyramid->shape);
        if (!tab_scenario(tab)->model->vitals)
            border = (Border){border.title, NULL, border.readout, border.top_right};
        else
            border.bottom_right = arena_text(
                frame->arena, number_brief(pyramid_between(pyramid, 0, MAX_GROUPS)).text);
    }
    if (!current)
        screen_mute(frame->screen, rect_inside(rect));
    widget_box(frame->screen, rect, border);
}
