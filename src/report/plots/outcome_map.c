#include "popdial/report/outcome_map.h"

#include "popdial/analysis/dial.h"

#include <stdlib.h>
#include <string.h>

/* With its median this near an end of its range, even steps would leave a map of one shade. */
static const double LOPSIDED = 0.1;

static AxisStyle axis_of(Arena *arena, const Scenario *scenario, const Variation *variation) {
    const Param *param = dial_param(scenario, variation->dial);
    return (AxisStyle){.label = param_title(arena, param),
                       .log = variation->reach.log,
                       .tight = true,
                       .ungrouped = variation->dial >= DIAL_END};
}

static double present_value(const Scenario *scenario, const Variation *variation) {
    double value = dial_get_at(scenario, variation->dial, variation->since);
    return value == OFF ? MISSING : value;
}

static void add_edge(OutcomeMap *map, double edge) {
    double last = map->edge_count > 0 ? map->edges[map->edge_count - 1] : map->results.low;
    if (edge > last && edge < map->results.high && map->edge_count < MAP_SHADES - 1)
        map->edges[map->edge_count++] = edge;
}

static void cut_evenly(OutcomeMap *map) {
    static const double leads[] = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15};
    Range range = map->results;
    double power = pow(10, floor(log10(range.high / MAP_SHADES - range.low / MAP_SHADES)));
    double step = power;
    for (size_t i = 1;
         i < COUNT_OF(leads) && ceil(range.high / step) - floor(range.low / step) > MAP_SHADES; i++)
        step = leads[i] * power;
    for (int i = 1; i < MAP_SHADES; i++)
        add_edge(map, number_tidy((floor(range.low / step) + i) * step));
}

static void cut_by_rank(OutcomeMap *map, const double *sorted, size_t count) {
    for (size_t i = 1; i < MAP_SHADES; i++) {
        double value = sorted[i * count / MAP_SHADES];
        double unit = pow(10, floor(log10(fabs(value))) - 1);
        add_edge(map, value == 0 ? 0 : number_tidy(round(value / unit) * unit));
    }
}

static void cut_shades(OutcomeMap *map) {
    double sorted[LATTICE_RUNS] = {0};
    size_t count = 0;
    for (size_t i = 0; i < LATTICE_RUNS; i++)
        if (!isnan(map->lattice->results[i]))
            sorted[count++] = map->lattice->results[i];
    if (count == 0)
        return;
    qsort(sorted, count, sizeof *sorted, number_compare);
    Range range = map->results = (Range){sorted[0], sorted[count - 1]};
    if (range.high - range.low <= 1e-9 * fabs(range.high)) {
        map->results.high = range.low;
        return;
    }
    double median = (sorted[count / 2] - range.low) / (range.high - range.low);
    if (median < LOPSIDED || median > 1 - LOPSIDED)
        cut_by_rank(map, sorted, count);
    if (map->edge_count < 2) {
        map->edge_count = 0;
        cut_evenly(map);
    }
}

OutcomeMap map_new(Arena *arena, const Scenario *scenario, Outcome outcome, const Lattice *lattice,
                   double present, double goal) {
    const Param *x = dial_param(scenario, lattice->x.dial);
    const Param *y = dial_param(scenario, lattice->y.dial);
    OutcomeMap map = {.lattice = lattice,
                      .name = lattice->x.dial == DIAL_END || lattice->y.dial == DIAL_END
                                  ? output_title(arena, scenario_output(scenario, outcome.output))
                                  : outcome_name(arena, scenario, outcome),
                      .x = axis_of(arena, scenario, &lattice->x),
                      .y = axis_of(arena, scenario, &lattice->y),
                      .x_symbol = param_symbol(x),
                      .y_symbol = param_symbol(y),
                      .now_x = present_value(scenario, &lattice->x),
                      .now_y = present_value(scenario, &lattice->y),
                      .contour = isnan(goal) ? present : goal,
                      .is_goal = !isnan(goal)};
    map.title = arena_format(arena, "%s: %s as %s and %s vary", scenario->about.title, map.name,
                             x->name, y->name);
    cut_shades(&map);
    return map;
}

Table map_table(Arena *arena, const OutcomeMap *map) {
    static const Column columns[] = {{"value", STYLE_SIX, false},
                                     {"across", STYLE_SIX, false},
                                     {"outcome", STYLE_AMOUNT, false}};
    const Lattice *lattice = map->lattice;
    Table table = table_new(arena, map->title, columns, COUNT_OF(columns));
    for (size_t i = 0; i < LATTICE_RUNS; i++)
        table_add(&table, arena,
                  (Cell[]){NUMBER(lattice->xs[i / LATTICE_POINTS]),
                           NUMBER(lattice->ys[i % LATTICE_POINTS]), NUMBER(lattice->results[i])});
    table.warning = lattice->why_empty;
    if (map->is_goal && !map_has_contour(map))
        NOTE(&table.notes, arena, "the goal of %s is not crossed: these runs go from %s to %s",
             number_brief(map->contour).text, number_brief(map->results.low).text,
             number_brief(map->results.high).text);
    return table;
}

int map_shade(const OutcomeMap *map, double value) {
    int shade = 0;
    while (shade < map->edge_count && value >= map->edges[shade])
        shade++;
    return shade;
}

/* "30M" and "2.5M", without the zeros that number_short keeps. */
static Digits round_name(double value, int digits) {
    Digits name = number_short(value, digits);
    char *point = strchr(name.text, '.');
    if (!point)
        return name;
    char *suffix = point + 1 + strspn(point + 1, "0123456789");
    char *end = suffix;
    while (end[-1] == '0')
        end--;
    memmove(end - 1 == point ? point : end, suffix, strlen(suffix) + 1);
    return name;
}

const char *map_shade_name(Arena *arena, const OutcomeMap *map, int shade) {
    enum { DIGITS = 7 }; /* edges are round, so this only tells close ones apart */
    if (map->edge_count == 0)
        return arena_text(arena, round_name(map->results.low, 4).text);
    if (shade == 0)
        return arena_format(arena, "<%s", round_name(map->edges[0], DIGITS).text);
    return arena_format(arena, "%s+", round_name(map->edges[shade - 1], DIGITS).text);
}

bool map_has_contour(const OutcomeMap *map) {
    return map->contour > map->results.low && map->contour <= map->results.high;
}

const char *map_contour_name(Arena *arena, const OutcomeMap *map) {
    Digits level = round_name(map->contour, 4);
    if (map->is_goal)
        return arena_format(arena, "goal %s%s", level.text,
                            map_has_contour(map) ? "" : " is not crossed");
    return map_has_contour(map) ? arena_format(arena, "%s, as now", level.text) : NULL;
}
