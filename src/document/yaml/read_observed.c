/* The key `observed`, and other series of values over time. */
#include "field.h"
#include "sections.h"

#include <stdlib.h>

typedef struct {
    double time;
    const Node *node;
} Point;

static bool read_times(const Node *node, Point *points, Error *error) {
    EACH_CHILD(entry, node) {
        if (!field_whole(entry, error))
            return false;
        if (!number_parse(entry->key, &points->time, error))
            return AT_NODE(error, entry);
        if (!field_given(entry) || (entry->kind == NODE_LIST && entry->count == 0))
            return REFUSE_NODE(error, entry, "%.60s has no value", entry->key);
        (points++)->node = entry;
    }
    return true;
}

/* Adds to `count` values. An observation, which has no `rule`, may be a list of replicates. */
static bool read_values(const Node *entry, const Param *rule, double *values, size_t *count,
                        Error *error) {
    if (rule)
        return field_param(entry, rule, &values[(*count)++], error);
    if (entry->kind != NODE_LIST)
        return field_number(entry, &values[(*count)++], error);
    EACH_CHILD(replicate, entry) {
        if (!field_given(replicate))
            return REFUSE_NODE(error, replicate, "a replicate at %.60s has no value; leave it out",
                               entry->key);
        if (!field_number(replicate, &values[(*count)++], error))
            return false;
    }
    return true;
}

bool read_series(Arena *arena, const Node *node, const Param *rule, Series *series, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    size_t room = 0;
    EACH_CHILD(entry, node) {
        room += entry->count > 0 ? entry->count : 1;
    }
    Point *points = heap_new(node->count, sizeof *points);
    double *time = arena_new(arena, room, sizeof *time);
    double *value = arena_new(arena, room, sizeof *value);
    size_t count = 0;
    bool good = read_times(node, points, error);
    qsort(points, node->count, sizeof *points, number_compare);
    for (size_t i = 0; good && i < node->count; i++) {
        size_t first = count;
        good = read_values(points[i].node, rule, value, &count, error);
        while (first < count)
            time[first++] = points[i].time;
        if (good && i > 0 && points[i].time == points[i - 1].time) {
            good = field_once(points[i].node, &points[i - 1].node, error);
            error_append(error, "%s", rule ? "" : "; replicates go in one list, as in 0: [10, 12]");
        }
    }
    free(points);
    *series = (Series){count, time, value};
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
