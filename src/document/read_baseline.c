/* The keys `baseline` and `schedules`. */
#include "field.h"
#include "sections.h"

enum { MOST_SCHEDULES = 500 };

static bool read_paths(Arena *arena, const Node *node, const Model *model, Baseline *baseline,
                       Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    const Node *seen[MAX_PARAMS] = {0};
    EACH_CHILD(entry, node) {
        int index = read_param_name(entry, model, error);
        if (index == NOT_FOUND || !field_once(entry, &seen[index], error))
            return false;
        Param rule = model->params[index];
        rule.off = NULL;
        if (!(rule.flags & PARAM_PATH))
            return REFUSE_NODE(error, entry,
                               "%s has no baseline; put it under parameters or changes", rule.name);
        if (!read_series(arena, entry, &rule, &baseline->paths[index], error))
            return false;
    }
    return true;
}

static bool read_rates(const Node *parent, const Node *node, const char *key, double *rates,
                       size_t count, Error *error) {
    if (!node || node->kind != NODE_LIST || node->count != count)
        return REFUSE_NODE(error, node ? node : parent, "%s must be a list of %zu rates", key,
                           count);
    EACH_CHILD(entry, node) {
        *rates = MISSING;
        if (!field_number(entry, rates, error))
            return false;
        if (!(*rates++ >= 0))
            return REFUSE_NODE(error, entry, "the rates in %s must be 0 or more", key);
    }
    return true;
}

static bool read_schedule(const Node *node, Schedule *schedule, Error *error) {
    const Node *at = NULL;
    const Node *male = NULL;
    const Node *female = NULL;
    const Node *fertility = NULL;
    const Node *ratio = NULL;
    const Field fields[] = {{"at", &at},
                            {"male", &male},
                            {"female", &female},
                            {"fertility", &fertility},
                            {"sex_ratio", &ratio}};
    *schedule = (Schedule){.time = MISSING, .sex_ratio = MISSING};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_number(at, &schedule->time, error) ||
        !field_number(ratio, &schedule->sex_ratio, error))
        return false;
    if (isnan(schedule->time) || !(schedule->sex_ratio >= 0))
        return REFUSE_NODE(error, node, "a schedule needs 'at', and a 'sex_ratio' of 0 or more");
    return read_rates(node, male, "male", schedule->mortality[MALE], MORTALITY_GROUPS, error) &&
           read_rates(node, female, "female", schedule->mortality[FEMALE], MORTALITY_GROUPS,
                      error) &&
           read_rates(node, fertility, "fertility", schedule->fertility, FERTILITY_GROUPS, error);
}

static bool read_schedules(Arena *arena, const Node *node, Baseline *baseline, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    if (node->count > MOST_SCHEDULES)
        return REFUSE_NODE(error, node, "the limit is %d schedules", MOST_SCHEDULES);
    Schedule *schedule = arena_new(arena, node->count, sizeof *schedule);
    baseline->schedules = schedule;
    baseline->schedule_count = node->count;
    EACH_CHILD(entry, node) {
        if (!read_schedule(entry, schedule, error))
            return false;
        if (entry != node->first && !(schedule->time > schedule[-1].time))
            return REFUSE_NODE(error, entry, "schedules must be in order of time");
        schedule++;
    }
    return true;
}

bool read_baseline(Arena *arena, const Node *paths, const Node *schedules, Document *document,
                   Error *error) {
    const Model *model = document->scenario.model;
    const Node *given = field_given(paths) ? paths : field_given(schedules) ? schedules : NULL;
    if (!given)
        return true;
    if (!model->age || !model->age->standing)
        return REFUSE_NODE(error, given, "the %s model has no baseline; use changes", model->name);
    Baseline *baseline = arena_new(arena, 1, sizeof *baseline);
    document->scenario.baseline = baseline;
    return read_paths(arena, paths, model, baseline, error) &&
           read_schedules(arena, schedules, baseline, error);
}
