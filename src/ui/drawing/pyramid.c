#include "pyramid.h"

#include "popdial/report/axis.h"

enum { LABEL_WIDTH = 5 };

/* How many five-year groups share a bar, for each way of drawing. */
static const int JOINED[PYRAMID_SCALES] = {1, 2, 4, 5, 10};

/* An open top group has a bar of its own only where every group does. */
static int bar_count(int groups, int joined) {
    return joined == 1 ? groups : TOP_AGE / GROUP_YEARS / joined;
}

Drawing drawing_new(Screen *screen, Rect rect, const Pyramid *pyramid) {
    int groups = pyramid->groups;
    int way = 0;
    while (way + 1 < PYRAMID_SCALES && bar_count(groups, JOINED[way]) > rect.height - 1)
        way++;
    Drawing drawing = {.screen = screen,
                       .way = way,
                       .joined = JOINED[way],
                       .groups = groups,
                       .hatched = pyramid->implied,
                       .bars = bar_count(groups, JOINED[way]),
                       .left = rect.x,
                       .top = rect.y,
                       .reach = (rect.width - LABEL_WIDTH - 1) / 2};
    /* Whole rows keep the labels evenly spaced. */
    drawing.thickness = larger(1, (rect.height - 1) / drawing.bars);
    drawing.rows = drawing.bars * drawing.thickness;
    drawing.centre = rect.x + LABEL_WIDTH + drawing.reach;
    return drawing;
}

static double bar_people(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    int end = bar + 1 == drawing->bars ? pyramid->groups : (bar + 1) * drawing->joined;
    double people = 0;
    for (int group = bar * drawing->joined; group < end; group++)
        people += pyramid->people[sex][group];
    if (!drawing->percent)
        return people;
    double total = pyramid_between(pyramid, 0, MAX_GROUPS);
    return total > 0 ? people / total * 100 : 0;
}

double drawing_longest_bar(const Drawing *drawing, const Run *run) {
    double longest = 0;
    for (; run; run = run->past)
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

int drawing_bar_halves(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    return halves_of(drawing, bar_people(drawing, pyramid, sex, bar));
}

Rect drawing_bar_column(const Drawing *drawing, Sex sex, int bar, int distance) {
    return (Rect){drawing->centre + (sex == MALE ? -distance : distance),
                  drawing->top + drawing->rows - (bar + 1) * drawing->thickness, 1,
                  drawing->thickness};
}

static void draw_bar(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    int halves = drawing_bar_halves(drawing, pyramid, sex, bar);
    Role role = sex == MALE ? ROLE_MALE : ROLE_FEMALE;
    for (int i = 1; i <= halves / 2; i++)
        screen_fill(drawing->screen, drawing_bar_column(drawing, sex, bar, i), U'█', role);
    if (halves % 2 == 1)
        screen_fill(drawing->screen, drawing_bar_column(drawing, sex, bar, halves / 2 + 1),
                    sex == MALE ? U'▐' : U'▌', role);
}

static void draw_hatched_bar(const Drawing *drawing, const Pyramid *pyramid, Sex sex, int bar) {
    int length = (drawing_bar_halves(drawing, pyramid, sex, bar) + 1) / 2;
    uint32_t hatch = drawing->screen->glyphs == GLYPHS_ASCII ? '/' : U'░';
    for (int i = 1; i <= length; i++)
        screen_fill(drawing->screen, drawing_bar_column(drawing, sex, bar, i), hatch,
                    sex == MALE ? ROLE_MALE : ROLE_FEMALE);
}

void drawing_add_bars(const Drawing *drawing, const Pyramid *pyramid) {
    for (int bar = 0; bar < drawing->bars; bar++)
        for (Sex sex = 0; sex < SEXES; sex++)
            (drawing->hatched ? draw_hatched_bar : draw_bar)(drawing, pyramid, sex, bar);
}

/* A bar's percentiles; NULL if it has none. They are of numbers, and say nothing of shares. */
static const double *bar_band(const Drawing *drawing, const Bands *bands, Sex sex, int bar) {
    if (!bands || !bands->has_pyramid || drawing->joined > 2 || drawing->percent)
        return NULL;
    const double *levels = bands->pyramid[sex][drawing->joined == 1 ? bar : MAX_GROUPS + bar];
    return isnan(levels[BAND_MEDIAN]) ? NULL : levels;
}

double drawing_longest_band(const Drawing *drawing, const Bands *bands) {
    double longest = 0;
    for (int i = 0; i < SEXES * drawing->bars; i++) {
        const double *levels = bar_band(drawing, bands, (Sex)(i % SEXES), i / SEXES);
        longest = levels ? fmax(longest, fmin(levels[BAND_HIGHEST], 1e306)) : longest;
    }
    return longest;
}

/* The end of each bar is shaded across the stretch in which the runs end. */
void drawing_add_bands(const Drawing *drawing, const Bands *bands) {
    for (int i = 0; i < SEXES * drawing->bars; i++) {
        Sex sex = (Sex)(i % SEXES);
        const double *levels = bar_band(drawing, bands, sex, i / SEXES);
        for (int distance = 1; levels && distance <= drawing->reach; distance++) {
            double people = (distance - 0.5) / drawing->reach * drawing->scale;
            bool inner = people >= levels[BAND_LOW] && people <= levels[BAND_HIGH];
            if (people >= levels[BAND_LOWEST] && people <= levels[BAND_HIGHEST])
                screen_fill(drawing->screen, drawing_bar_column(drawing, sex, i / SEXES, distance),
                            inner ? U'▒' : U'░', sex == MALE ? ROLE_MALE : ROLE_FEMALE);
        }
    }
}

static void draw_ages(const Drawing *drawing) {
    int years = drawing->joined * GROUP_YEARS;
    for (int bar = 0; bar < drawing->bars; bar++) {
        char label[32];
        Rect middle = drawing_bar_column(drawing, MALE, bar, 0);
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

static const char *tick_label(const Drawing *drawing, const Axis *axis, int tick, Arena *arena) {
    return arena_format(arena, "%s%s", axis_label(axis, axis->ticks[tick]).text,
                        drawing->percent ? "%" : "");
}

/* The distance from the middle at which a tick's label starts. */
static int label_start(const Drawing *drawing, double tick, int width) {
    int distance = (halves_of(drawing, tick) + 1) / 2;
    return smaller(distance - (width - 1) / 2, drawing->reach + 1 - width);
}

/* Every so many ticks get a label: the fewest that keep the labels apart. */
static int label_stride(const Drawing *drawing, const Axis *axis, Arena *arena) {
    int widest = 0;
    for (int i = 1; i < axis->tick_count; i++)
        widest =
            larger(widest, screen_measure(drawing->screen, tick_label(drawing, axis, i, arena)));
    int stride = 1;
    while (stride + 1 < axis->tick_count &&
           axis->ticks[stride] / drawing->scale * drawing->reach < widest + 1)
        stride++;
    return stride;
}

static void draw_scale(const Drawing *drawing) {
    Arena arena = {0};
    int y = drawing->top + drawing->rows;
    Axis axis =
        axis_new((AxisStyle){.tight = true}, (Range){0, drawing->scale}, drawing->reach / 5);
    if (axis.tick_count < 2)
        axis = axis_new(axis.style, axis.range, 3);
    int stride = label_stride(drawing, &axis, &arena);
    screen_put(drawing->screen, drawing->centre, y, '0', ROLE_TEXT);
    for (int i = stride, used = 1; i < axis.tick_count; i += stride) {
        const char *label = tick_label(drawing, &axis, i, &arena);
        int width = screen_measure(drawing->screen, label);
        int near = label_start(drawing, axis.ticks[i], width);
        if (near <= used)
            break;
        screen_text(drawing->screen, drawing->centre + near, y, width, label, ROLE_TEXT);
        screen_text_right(drawing->screen, drawing->centre - near + 1, y, width, label, ROLE_TEXT);
        used = near + width;
    }
    arena_free(&arena);
}

bool drawing_add_caption(const Drawing *drawing, Sex side, int row, const char *text, Role role) {
    int width = screen_measure(drawing->screen, text);
    int x = side == MALE ? drawing->centre - drawing->reach + 1
                         : drawing->centre + drawing->reach + 1 - width;
    for (int i = -1; i < width; i++) {
        const Tile *tile = screen_tile(drawing->screen, x + i, drawing->top + row);
        if (!tile || tile->character != ' ')
            return false;
    }
    screen_text(drawing->screen, x, drawing->top + row, width, text, role);
    return true;
}

void drawing_add_labels(const Drawing *drawing) {
    draw_ages(drawing);
    draw_scale(drawing);
    drawing_add_caption(drawing, MALE, 0, "men", ROLE_MALE);
    drawing_add_caption(drawing, FEMALE, 0, "women", ROLE_FEMALE);
}
