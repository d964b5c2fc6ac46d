/* The keys `baseline`, `schedules`, `district` and `own_rates`. */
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
    const Range rates = {0, UNBOUNDED};
    *schedule = (Schedule){.time = MISSING, .sex_ratio = MISSING};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_number(at, &schedule->time, error) ||
        !field_number(ratio, &schedule->sex_ratio, error))
        return false;
    if (isnan(schedule->time) || !(schedule->sex_ratio >= 0))
        return REFUSE_NODE(error, node, "a schedule needs 'at', and a 'sex_ratio' of 0 or more");
    return field_list(node, male, "male", rates, schedule->mortality[MALE], MORTALITY_GROUPS,
                      error) &&
           field_list(node, female, "female", rates, schedule->mortality[FEMALE], MORTALITY_GROUPS,
                      error) &&
           field_list(node, fertility, "fertility", rates, schedule->fertility, FERTILITY_GROUPS,
                      error);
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

static bool read_district(Arena *arena, const Node *node, Baseline *baseline, Error *error) {
    const Node *censuses = NULL;
    const Node *male = NULL;
    const Node *female = NULL;
    const Field fields[] = {{"censuses", &censuses}, {"male", &male}, {"female", &female}};
    const Range gains = {-10, 10};
    if (!field_given(node))
        return true;
    District *district = arena_new(arena, 1, sizeof *district);
    Range *years = &district->censuses;
    *years = (Range){MISSING, MISSING};
    baseline->district = district;
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_pair(censuses, &years->low, &years->high, error))
        return false;
    if (!censuses && !male && !female)
        return true;
    return (years->low < years->high ||
            REFUSE_NODE(error, node,
                        "a district's gains need its two 'censuses', such as [2009, 2019]")) &&
           field_list(node, male, "male", gains, district->gains[MALE], AGES, error) &&
           field_list(node, female, "female", gains, district->gains[FEMALE], AGES, error);
}

static bool read_own(Arena *arena, const Node *node, Baseline *baseline, Error *error) {
    const Node *sources[OWN_KINDS] = {0};
    Field fields[OWN_KINDS];
    for (OwnRate kind = 0; kind < OWN_KINDS; kind++)
        fields[kind] = (Field){own_rate_name(kind), &sources[kind]};
    bool good = !field_given(node) || field_split(node, fields, OWN_KINDS, error);
    for (OwnRate kind = 0; good && kind < OWN_KINDS; kind++)
        good = field_line(arena, sources[kind], &baseline->own[kind], error);
    return good;
}

bool read_baseline(Arena *arena, const BaselineKeys *keys, Document *document, Error *error) {
    const Model *model = document->scenario.model;
    const Node *all[] = {keys->paths,   keys->schedules, keys->life_tables, keys->shifts,
                         keys->history, keys->intervals, keys->district,    keys->own};
    const Node *given = NULL;
    for (size_t i = 0; i < COUNT_OF(all) && !given; i++)
        given = field_given(all[i]) ? all[i] : NULL;
    if (!given)
        return true;
    if (!model->age || !model->age->standing)
        return REFUSE_NODE(error, given, "the %s model has no baseline; use changes", model->name);
    Baseline *baseline = arena_new(arena, 1, sizeof *baseline);
    document->scenario.baseline = baseline;
    return read_paths(arena, keys->paths, model, baseline, error) &&
           read_schedules(arena, keys->schedules, baseline, error) &&
           read_district(arena, keys->district, baseline, error) &&
           read_own(arena, keys->own, baseline, error) &&
           read_country(arena, keys, model, baseline, error);
}
