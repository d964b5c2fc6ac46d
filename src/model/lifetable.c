#include "popdial/model/lifetable.h"

#include "popdial/base/number.h"

#include <math.h>

static const double LOWEST_LEVEL = -12;
static const double LEVEL_SPACING = 0.125;

enum { OLDEST_AGE = 130 };

/* A Siler hazard, fitted to the death rates of the UN's World Population Prospects 2019:
 *   exp(-2.91 + k - 1.13 a) + exp(-6.92 + 1.17 k) + exp(-0.46 + 0.27 k + (0.0947 - 0.0028 k)(a -
 * 100)) Each term is geometric in age, so its mean over each year follows from the year before. */
void lifetable_hazard(double level, double hazard[AGES]) {
    const double decline = -1.13;
    double rise = 0.0947 - 0.0028 * level;
    double infant = exp(-2.91 + level) * expm1(decline) / decline;
    double constant = exp(-6.92 + 1.17 * level);
    double senescent = exp(-0.46 + 0.27 * level - TOP_AGE * rise) * expm1(rise) / rise;
    double infant_ratio = exp(decline);
    double senescent_ratio = exp(rise);
    for (int age = 0; age < TOP_AGE; age++) {
        hazard[age] = infant + constant + senescent;
        infant *= infant_ratio;
        senescent *= senescent_ratio;
    }
    /* The open top group dies at one over the years left to it. */
    double alive = 1;
    double years = 0;
    for (int age = TOP_AGE; age < OLDEST_AGE && alive > 1e-6; age++) {
        double rate = constant + senescent;
        double dying = -expm1(-rate);
        years += alive * dying / rate;
        alive *= 1 - dying;
        senescent *= senescent_ratio;
    }
    hazard[TOP_AGE] = 1 / years;
}

double lifetable_expectancy(const double hazard[AGES]) {
    double alive = 1;
    double years = 0;
    for (int age = 0; age < TOP_AGE; age++) {
        double dying = 1 - exp(-hazard[age]);
        /* Where the hazard is rising, a year's deaths come late in it. */
        int before = age > 0 ? age - 1 : age;
        int after = age + 1 < TOP_AGE ? age + 1 : age;
        double lateness = number_clamp((hazard[after] - hazard[before]) / 24, -0.01, 0.01);
        years += alive * (hazard[age] > 1e-7 ? dying / hazard[age] : 1) * (1 + lateness);
        alive *= 1 - dying;
    }
    return years + alive / fmax(hazard[TOP_AGE], 1e-3);
}

static double knot_level(int knot) {
    return LOWEST_LEVEL + knot * LEVEL_SPACING;
}

static double knot_expectancy(LevelCache *cache, int knot) {
    if (cache->expectancy[knot] == 0) {
        double hazard[AGES];
        lifetable_hazard(knot_level(knot), hazard);
        cache->expectancy[knot] = lifetable_expectancy(hazard);
    }
    return cache->expectancy[knot];
}

/* Inverse cubic interpolation between the four nearest knots: good to 0.0001 years, and cheap
 * enough for a projection that asks for a new life table at every step. */
double lifetable_level(LevelCache *cache, double expectancy) {
    int low = 1;
    int high = LEVEL_KNOTS - 2;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (knot_expectancy(cache, middle) > expectancy)
            low = middle;
        else
            high = middle;
    }
    double level = 0;
    for (int i = low - 1; i <= high + 1; i++) {
        double term = knot_level(i);
        for (int j = low - 1; j <= high + 1; j++)
            if (j != i)
                term *= (expectancy - knot_expectancy(cache, j)) /
                        (knot_expectancy(cache, i) - knot_expectancy(cache, j));
        level += term;
    }
    return level;
}

void lifetable_stable(const double hazard[AGES], double growth, double people[AGES]) {
    double reaching = 1;
    for (int age = 0; age < AGES; age++) {
        double half_year = exp(-(hazard[age] + growth) / 2);
        people[age] = reaching * half_year;
        reaching *= half_year * half_year;
    }
    people[TOP_AGE] /= -expm1(-fmax(hazard[TOP_AGE] + growth, 0.01));
}
