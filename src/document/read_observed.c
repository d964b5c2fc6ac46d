/* The key `observed`, and other series of values over time. */
#include "sections.h"

#include <stdlib.h>

typedef struct {
    double time, value;
    const Node *node;
} Point;

static bool read_points(const Node *node, const Param *rule, Point *points, Error *error) {
    EACH_CHILD(entry, node) {
        if (!field_whole(entry, error))
            return false;
        if (!number_parse(entry->key, &points->time, error))
            return AT_NODE(error, entry);
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%.60s has no value", entry->key);
        if (!(rule ? field_param(entry, rule, &points->value, error)
                   : field_number(entry, &points->value, error)))
            return false;
        (points++)->node = entry;
    }
    return true;
}

bool read_series(Arena *arena, const Node *node, const Param *rule, Series *series, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    Point *points = heap_new(node->count, sizeof *points);
    double *time = arena_new(arena, node->count, sizeof *time);
    double *value = arena_new(arena, node->count, sizeof *value);
    bool good = read_points(node, rule, points, error);
    qsort(points, node->count, sizeof *points, number_compare);
    for (size_t i = 0; good && i < node->count; i++) {
        time[i] = points[i].time;
        value[i] = points[i].value;
        if (i > 0 && time[i] == time[i - 1])
            good = field_once(points[i].node, &points[i - 1].node, error);
    }
    free(points);
    *series = (Series){node->count, time, value};
    return good;
}

int read_output_name(const Node *entry, const Model *model, Error *error) {
    int output = model_find_output(model, entry->key, error);
    if (output == NOT_FOUND)
        error_place(error, "%d", entry->line);
    return output;
}

bool read_observed(Arena *arena, const Node *node, Scenario *scenario, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    const Node *seen[MAX_OUTPUTS] = {0};
    EACH_CHILD(entry, node) {
        int output = read_output_name(entry, scenario->model, error);
        if (output == NOT_FOUND)
            return false;
        Series *series = arena_new(arena, 1, sizeof *series);
        if (!field_once(entry, &seen[output], error) ||
            !read_series(arena, entry, NULL, series, error))
            return false;
        scenario->observed[output] = series->count > 0 ? series : NULL;
    }
    return true;
}
