/* The starting pyramid, the census before it, and the ranges of ages that are counted. */
#include "field.h"
#include "sections.h"

#include "popdial/data/age_label.h"
#include "popdial/solve/age_range.h"

/* "0-4: 5939306", or "0-4: [3000439, 2938867]" for men and women. */
static bool read_group(const Node *entry, AgeGroup *group, Error *error) {
    AgeLabel label = age_label_parse(entry->key);
    if (!field_whole(entry, error))
        return false;
    if (label.kind != LABEL_AGES || label.mangled || label.from == AFTER_THE_REST)
        return REFUSE_NODE(error, entry, "'%.60s' is not an age group such as 0-4, 7 or 85+",
                           entry->key);
    *group = (AgeGroup){label.from, label.to, {MISSING, MISSING}};
    double *people = group->people;
    if (entry->kind == NODE_LIST ? !field_pair(entry, &people[MALE], &people[FEMALE], error)
                                 : !field_number(entry, &people[MALE], error))
        return false;
    if (entry->kind != NODE_LIST)
        people[FEMALE] = people[MALE] /= 2;
    return (people[MALE] >= 0 && people[FEMALE] >= 0) ||
           REFUSE_NODE(error, entry, "ages %s need a count of 0 or more", entry->key);
}

static bool read_table(Arena *arena, const Node *node, AgeTable *table, Error *error) {
    if (!field_expect(node, NODE_MAP, error))
        return false;
    AgeGroup *groups = arena_new(arena, node->count, sizeof *groups);
    table->groups = groups;
    EACH_CHILD(entry, node) {
        if (!read_group(entry, &groups[table->count++], error))
            return false;
        table->has_sexes = table->has_sexes || entry->kind == NODE_LIST;
    }
    return age_groups_check(groups, table->count, error) || AT_NODE(error, node);
}

static bool read_earlier(Arena *arena, const Node *node, AgeTable *table, Error *error) {
    const Node *years = NULL;
    const Node *ages = NULL;
    const Field fields[] = {{"years_before", &years}, {"ages", &ages}};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_number(years, &table->years_since, error))
        return false;
    if (!ages || table->years_since < FEWEST_YEARS_BETWEEN ||
        table->years_since > MOST_YEARS_BETWEEN)
        return REFUSE_NODE(error, node,
                           "an earlier census needs 'ages', and 'years_before' from %d to %d",
                           FEWEST_YEARS_BETWEEN, MOST_YEARS_BETWEEN);
    AgeTable *earlier = arena_new(arena, 1, sizeof *earlier);
    table->earlier = earlier;
    return read_table(arena, ages, earlier, error);
}

bool read_ages(Arena *arena, const Node *node, const Node *earlier, Scenario *scenario,
               Error *error) {
    if (!field_given(node))
        return !field_given(earlier) || REFUSE_NODE(error, earlier, "earlier_ages goes with ages");
    AgeTable *table = arena_new(arena, 1, sizeof *table);
    scenario->ages = table;
    return read_table(arena, node, table, error) &&
           (!field_given(earlier) || read_earlier(arena, earlier, table, error));
}

bool read_age_ranges(Arena *arena, const Node *node, Scenario *scenario, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    EACH_CHILD(entry, node) {
        if (!field_expect(entry, NODE_TEXT, error))
            return false;
        if (age_range_add(arena, scenario, entry->text, error) == NOT_FOUND)
            return AT_NODE(error, entry);
    }
    return true;
}
