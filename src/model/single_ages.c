/* Sharing age groups among their single years. */
#include "popdial/model/ages.h"

#include <math.h>
#include <string.h>

/* Enough for groups of ten years to settle. */
enum { SMOOTHINGS = 60 };

static bool is_closed(const AgeGroup *group) {
    return group->to != OPEN_ENDED && group->to < TOP_AGE;
}

static void keep_total(const AgeGroup *group, Sex sex, const double *cohorts, double *height) {
    double sum = 0;
    for (int age = group->from; age <= group->to; age++)
        sum += cohorts[age] * height[age];
    for (int age = group->from; age <= group->to; age++)
        height[age] = sum > 0 ? height[age] * group->people[sex] / sum : 0;
}

/* Each age is averaged with its neighbours and each group scaled back to its total, in turn, which
 * never goes below zero. What is smoothed is the number of people for each one born. */
static void smooth(const AgeTable *table, size_t closed, Sex sex, const double *cohorts,
                   double *people) {
    int end = table->groups[closed - 1].to + 1;
    double height[AGES];
    for (int age = 0; age < AGES; age++)
        height[age] = people[age] / cohorts[age];
    for (int i = 0; i < SMOOTHINGS; i++) {
        double before = height[0];
        for (int age = 0; age < end; age++) {
            double here = height[age];
            height[age] =
                (before + here + (age + 1 < end ? height[age + 1] : fmax(0, 2 * here - before))) /
                3;
            before = here;
        }
        for (size_t group = 0; group < closed; group++)
            keep_total(&table->groups[group], sex, cohorts, height);
    }
    for (size_t i = 0; i < closed; i++)
        for (int age = table->groups[i].from;
             age <= table->groups[i].to && table->groups[i].to > table->groups[i].from; age++)
            people[age] = height[age] * cohorts[age];
}

static AgeTable *split_groups(Arena *arena, const AgeTable *table, const Series *births,
                              double time) {
    size_t closed = 0;
    while (closed < table->count && is_closed(&table->groups[closed]))
        closed++;
    size_t years = closed > 0 ? (size_t)table->groups[closed - 1].to + 1 : 0;
    if (years == closed)
        return arena_copy(arena, table, 1, sizeof *table);
    double cohorts[AGES];
    for (int age = 0; age < AGES; age++)
        cohorts[age] =
            births && births->count > 0 ? fmax(1, series_at(births, time - age - 0.5)) : 1;
    Census census = ages_spread(&(AgeTable){.groups = table->groups, .count = closed});
    for (Sex sex = 0; sex < SEXES; sex++)
        smooth(table, closed, sex, cohorts, census.people[sex]);
    AgeTable *single = arena_copy(arena, table, 1, sizeof *table);
    single->count = years + table->count - closed;
    AgeGroup *groups = arena_new(arena, single->count, sizeof *groups);
    for (int age = 0; age < (int)years; age++)
        groups[age] = (AgeGroup){age, age, {census.people[MALE][age], census.people[FEMALE][age]}};
    memcpy(groups + years, table->groups + closed, (table->count - closed) * sizeof *groups);
    single->groups = groups;
    return single;
}

const AgeTable *ages_single(Arena *arena, const AgeTable *table, const Series *births,
                            double time) {
    AgeTable *single = split_groups(arena, table, births, time);
    if (table->earlier)
        single->earlier = split_groups(arena, table->earlier, births, time - table->years_since);
    return single;
}
