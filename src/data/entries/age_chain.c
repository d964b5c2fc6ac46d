#include "entries.h"

enum { BEYOND = OLDEST_AGE + 2, WIDEST_GROUP = 10 };

static int end_of(const AgeGroup *group) {
    return group->to == OPEN_ENDED ? BEYOND : group->to + 1;
}

static void mend_bounds(AgeGroup *groups, size_t count) {
    bool shared = count > 2;
    for (size_t i = 0; i + 1 < count; i++)
        shared = shared && groups[i].to == groups[i + 1].from && groups[i].to > groups[i].from;
    for (size_t i = 0; i < count && shared; i++)
        groups[i].to -= groups[i].to != OPEN_ENDED;
    /* Bare numbers five apart are the starts of five-year groups. */
    bool starts = count > 3;
    for (size_t i = 0; i < count; i++)
        starts = starts && (groups[i].to == groups[i].from || i + 1 == count) &&
                 (groups[i].from % GROUP_YEARS == 0 || groups[i].from == 1);
    for (size_t i = 0; i < count && starts; i++)
        groups[i].to = i + 1 == count ? OPEN_ENDED
                       : groups[i].from == 0 && groups[1].from == 1
                           ? 0
                           : groups[i].from / GROUP_YEARS * GROUP_YEARS + GROUP_YEARS - 1;
}

/* The chain of groups from age 0 to the top that has the most links. */
static bool find_chain(const AgeGroup *groups, size_t count, bool *used) {
    int links[BEYOND + 1] = {1};
    size_t last[BEYOND + 1] = {0};
    int top = 0;
    for (size_t i = 0; i < count; i++) {
        int end = end_of(&groups[i]);
        top = end > top ? end : top;
        if (links[groups[i].from] > 0 && links[groups[i].from] >= links[end]) {
            links[end] = links[groups[i].from] + 1;
            last[end] = i;
        }
    }
    for (int age = top; age > 0 && links[top] > 0; age = groups[last[age]].from)
        used[last[age]] = true;
    return links[top] > 0;
}

static bool check_unused(const AgeGroup *groups, size_t count, const bool *used,
                         const AgeGroup *spare, Error *error) {
    if (end_of(spare) - spare->from > WIDEST_GROUP)
        return true;
    FOR_EACH (group, groups, count) {
        bool apart = end_of(group) <= spare->from || end_of(spare) <= group->from;
        bool within = group->from <= spare->from && end_of(spare) <= end_of(group);
        bool around = spare->from <= group->from && end_of(group) <= end_of(spare);
        if (used[group - groups] && !apart && !within && !around)
            return REFUSE(error, "the age groups %s and %s overlap",
                          age_label_format(group->from, group->to).text,
                          age_label_format(spare->from, spare->to).text);
    }
    return true;
}

static bool settle_open(AgeGroup *groups, size_t count, Error *error) {
    FOR_EACH (group, groups, count) {
        if (group->to != PERHAPS_OPEN)
            continue;
        FOR_EACH (other, groups, count)
            if (other != group && (other->from >= group->from || other->to > group->from))
                return age_refuse_unclear(group->from, error);
        group->to = OPEN_ENDED;
    }
    return true;
}

bool age_chain_pick(AgeGroup *groups, size_t count, bool *used, Error *error) {
    if (!settle_open(groups, count, error))
        return false;
    mend_bounds(groups, count);
    if (!find_chain(groups, count, used))
        return age_groups_check(groups, count, error);
    for (size_t i = 0; i < count; i++)
        if (!used[i] && !check_unused(groups, count, used, &groups[i], error))
            return false;
    return true;
}
