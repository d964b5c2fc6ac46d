#include "popdial/model/ages.h"

#include "popdial/model/lifetable.h"

#include <math.h>

/* The life expectancy along which an open-ended group thins out. */
static const double SPREAD_EXPECTANCY = 75;
/* A pyramid is stationary while its base is within this share of a stationary population's. */
static const double STATIONARY_MARGIN = 0.08;

enum { CHILDHOOD_ENDS = 15, PARENTHOOD_ENDS = 45 };

double ages_total(const AgeTable *table) {
    double total = 0;
    for (size_t i = 0; i < table->count; i++)
        total += table->groups[i].people[MALE] + table->groups[i].people[FEMALE];
    return total;
}

static void spread_open_group(const AgeGroup *group, Census *census) {
    int from = group->from < TOP_AGE ? group->from : TOP_AGE;
    double weight[AGES] = {[TOP_AGE] = 1};
    if (from < TOP_AGE) {
        double hazard[AGES];
        lifetable_hazard(lifetable_level(&(LevelCache){0}, SPREAD_EXPECTANCY), hazard);
        lifetable_stable(hazard, 0, weight);
    }
    double sum = 0;
    for (int age = from; age < AGES; age++)
        sum += weight[age];
    for (int sex = 0; sex < SEXES; sex++)
        for (int age = from; age < AGES; age++)
            census->people[sex][age] += group->people[sex] * weight[age] / sum;
}

Census ages_spread(const AgeTable *table) {
    Census census = {0};
    for (size_t i = 0; i < table->count; i++) {
        const AgeGroup *group = &table->groups[i];
        if (group->to == OPEN_ENDED) {
            spread_open_group(group, &census);
            continue;
        }
        for (int sex = 0; sex < SEXES; sex++) {
            double each = group->people[sex] / (group->to - group->from + 1);
            for (int age = group->from; age <= group->to; age++)
                census.people[sex][age < TOP_AGE ? age : TOP_AGE] += each;
        }
    }
    return census;
}

double census_between(const Census *census, int from, int to) {
    double total = 0;
    for (int age = from; age < to; age++)
        total += census->people[MALE][age] + census->people[FEMALE][age];
    return total;
}

double census_median_age(const Census *census) {
    double left = census_between(census, 0, AGES) / 2;
    for (int age = 0; age < AGES && left > 0; age++) {
        double here = census_between(census, age, age + 1);
        if (here >= left)
            return age + left / here;
        left -= here;
    }
    return 0;
}

static bool has_wider_band_above(const Census *census) {
    double base = census_between(census, 0, CHILDHOOD_ENDS);
    for (int age = CHILDHOOD_ENDS; age + CHILDHOOD_ENDS < TOP_AGE; age += CHILDHOOD_ENDS)
        if (base < census_between(census, age, age + CHILDHOOD_ENDS) * (1 - STATIONARY_MARGIN))
            return true;
    return false;
}

/* Children per adult of parenting age, against the same ratio where births have long been level. */
static Shape shape_of(const Census *census, const double hazard[AGES]) {
    if (has_wider_band_above(census))
        return SHAPE_CONSTRICTIVE;
    double alive = 1;
    double level[2] = {0, 0};
    for (int age = 0; age < PARENTHOOD_ENDS; age++) {
        double half_year = exp(-hazard[age] / 2);
        level[age >= CHILDHOOD_ENDS] += alive * half_year;
        alive *= half_year * half_year;
    }
    double base = census_between(census, 0, CHILDHOOD_ENDS) * level[1];
    double stationary = census_between(census, CHILDHOOD_ENDS, PARENTHOOD_ENDS) * level[0];
    if (base > stationary * (1 + STATIONARY_MARGIN))
        return SHAPE_EXPANSIVE;
    return base < stationary * (1 - STATIONARY_MARGIN) ? SHAPE_CONSTRICTIVE : SHAPE_STATIONARY;
}

Pyramid census_pyramid(const Census *census, const double hazard[AGES], bool open_top) {
    Pyramid pyramid = {.groups = open_top ? MAX_GROUPS : MAX_GROUPS - 1,
                       .median_age = census_median_age(census),
                       .shape = shape_of(census, hazard)};
    for (int sex = 0; sex < SEXES; sex++)
        for (int age = 0; age < AGES; age++)
            pyramid.people[sex][age / GROUP_YEARS] += census->people[sex][age];
    return pyramid;
}

double pyramid_between(const Pyramid *pyramid, int from, int to) {
    double total = 0;
    for (int group = from; group < to && group < pyramid->groups; group++)
        total += pyramid->people[MALE][group] + pyramid->people[FEMALE][group];
    return total;
}

const char *shape_name(Shape shape) {
    static const char *const names[] = {[SHAPE_EXPANSIVE] = "expansive",
                                        [SHAPE_STATIONARY] = "stationary",
                                        [SHAPE_CONSTRICTIVE] = "constrictive"};
    return names[shape];
}

/* A Rogers-Castro profile: young children, and a peak of young adults. */
void ages_of_migrants(double shares[AGES]) {
    double total = 0;
    for (int age = 0; age < AGES; age++) {
        double a = age + 0.5;
        shares[age] = 0.02 * exp(-0.1 * a) + 0.06 * exp(-0.1 * (a - 20) - exp(-0.4 * (a - 20)));
        total += shares[age];
    }
    for (int age = 0; age < AGES; age++)
        shares[age] /= total;
}
