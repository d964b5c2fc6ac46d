#include "popdial/model/lifetable.h"

#include "popdial/base/number.h"
#include "popdial/base/root.h"
#include "popdial/model/elementary.h"

#include <string.h>

static const double LOWEST_LEVEL = -12;
static const double LEVEL_SPACING = 0.125;

enum { OLDEST_AGE = 130, DECADE = 10 };

typedef struct {
    double of[DECADE + 1];
} Powers;

static Powers powers_of(double ratio) {
    Powers powers = {{1}};
    for (int i = 1; i <= DECADE; i++)
        powers.of[i] = powers.of[i - 1] * ratio;
    return powers;
}

/* The open top group dies at one over the years left to it. */
KERNEL double top_hazard(double constant, double senescent, const Powers *rising) {
    enum { ROOM = (OLDEST_AGE - TOP_AGE + BLOCK - 1) / BLOCK * BLOCK };
    double rate[ROOM] = {0};
    double surviving[ROOM];
    double lived[ROOM];
    for (int age = 0; age < OLDEST_AGE - TOP_AGE; age += DECADE) {
        for (int year = 0; year < DECADE; year++)
            rate[age + year] = constant + senescent * rising->of[year];
        senescent *= rising->of[DECADE];
    }
    for (int i = 0; i < ROOM; i++) {
        surviving[i] = elementary_exp(-rate[i]);
        lived[i] = (1 - surviving[i]) / rate[i];
    }
    double alive = 1;
    double years = 0;
    for (int i = 0; i < OLDEST_AGE - TOP_AGE && alive > 1e-6; i++) {
        years += alive * lived[i];
        alive *= surviving[i];
    }
    return 1 / years;
}

/* A Siler hazard, fitted to the death rates of the UN's World Population Prospects 2019:
 *
 *   exp(-2.91 + k - 1.13 a) + exp(-6.92 + 1.17 k)
 *     + exp(-0.46 + 0.27 k + (0.0947 - 0.0028 k)(a - 100))
 *
 * at age a and level k. Each term is geometric in age, so its mean over each year follows from the
 * first. */
VECTORISED static void siler_hazard(double level, double hazard[AGES]) {
    const double decline = -1.13;
    double rise = 0.0947 - 0.0028 * level;
    double infant = exp(-2.91 + level) * expm1(decline) / decline;
    double constant = exp(-6.92 + 1.17 * level);
    double senescent = exp(-0.46 + 0.27 * level - TOP_AGE * rise) * expm1(rise) / rise;
    Powers falling = powers_of(exp(decline));
    Powers rising = powers_of(exp(rise));
    for (int age = 0; age < TOP_AGE; age += DECADE) {
        for (int year = 0; year < DECADE; year++)
            hazard[age + year] = infant * falling.of[year] + constant + senescent * rising.of[year];
        infant *= falling.of[DECADE];
        senescent *= rising.of[DECADE];
    }
    hazard[TOP_AGE] = top_hazard(constant, senescent, &rising);
}

void lifetable_hazard(double level, double hazard[AGES]) {
    siler_hazard(level, hazard);
}

VECTORISED static double expectancy_at(const double hazard[AGES], int from) {
    double padded[AGE_ROOM + 2] = {hazard[0]};
    double surviving[AGE_ROOM];
    double lived[AGE_ROOM];
    memcpy(padded + 1, hazard, TOP_AGE * sizeof *hazard);
    padded[TOP_AGE + 1] = hazard[TOP_AGE - 1];
    for (int age = 0; age < AGE_ROOM; age++) {
        double rate = padded[age + 1];
        /* Where the hazard is rising, a year's deaths come late in it. */
        double lateness = (padded[age + 2] - padded[age]) / 24;
        lateness = lateness < -0.01 ? -0.01 : lateness > 0.01 ? 0.01 : lateness;
        surviving[age] = elementary_exp(-rate);
        lived[age] = (rate > 1e-7 ? (1 - surviving[age]) / rate : 1) * (1 + lateness);
    }
    double alive = 1;
    double years = 0;
    for (int age = from; age < TOP_AGE; age++) {
        years += alive * lived[age];
        alive *= surviving[age];
    }
    return years + alive / fmax(hazard[TOP_AGE], 1e-3);
}

double lifetable_expectancy(const double hazard[AGES]) {
    return expectancy_at(hazard, 0);
}

/* Secants on the logarithm of the factor, against which the expectancy is nearly straight. */
void lifetable_lengthen(const double hazard[AGES], double years, double longer[AGES]) {
    enum { MOST_TRIES = 20, YEARS_PER_LOG = 11 };
    double own = lifetable_expectancy(hazard);
    double wanted = number_clamp(own + years, fmin(own, 20), fmax(own, 100));
    double before = 0;
    double missed_before = own - wanted;
    double power = missed_before / YEARS_PER_LOG;
    for (int i = 0; i < MOST_TRIES; i++) {
        double factor = exp(number_clamp(power, -10, 10));
        for (int age = 0; age < AGES; age++)
            longer[age] = factor * hazard[age];
        double missed = lifetable_expectancy(longer) - wanted;
        if (fabs(missed) < 1e-7 || missed == missed_before)
            return;
        double next = power - missed * (power - before) / (missed - missed_before);
        before = power;
        missed_before = missed;
        power = next;
    }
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
    double known[4];
    for (int i = 0; i < 4; i++)
        known[i] = knot_expectancy(cache, low - 1 + i);
    double level = 0;
    for (int i = 0; i < 4; i++) {
        double above = knot_level(low - 1 + i);
        double below = 1;
        for (int j = 0; j < 4; j++) {
            above *= j == i ? 1 : expectancy - known[j];
            below *= j == i ? 1 : known[i] - known[j];
        }
        level += above / below;
    }
    return level;
}

enum { OLD_FROM = 60, OLDEST_FROM = 80 };

/* How far a stretch of the family's table may be scaled. */
static const double MOST_BEND = 200;

static void scale(double hazard[AGES], int from, int to, double factor) {
    for (int age = from; age < to; age++)
        hazard[age] *= factor;
}

/* Figures that contradict each other can ask for a sum of nothing, or less. */
static void match_sum(double hazard[AGES], int from, int to, double wanted) {
    double sum = 0;
    for (int age = from; age < to; age++)
        sum += hazard[age];
    scale(hazard, from, to, fmin(fmax(wanted / sum, 1 / MOST_BEND), MOST_BEND));
}

typedef struct {
    const double *hazard;
    int from, to; /* the ages that are scaled */
    int at;       /* the age whose expectancy is wanted */
    double wanted;
} Bend;

static double excess_years(double log_factor, void *context) {
    const Bend *bend = context;
    double hazard[AGES];
    memcpy(hazard, bend->hazard, sizeof hazard);
    scale(hazard, bend->from, bend->to, exp(log_factor));
    return expectancy_at(hazard, bend->at) - bend->wanted;
}

static void match_expectancy(double hazard[AGES], int from, int to, int at, double wanted) {
    Bend bend = {hazard, from, to, at, wanted};
    double most = log(MOST_BEND);
    double log_factor = excess_years(-most, &bend) <= 0 ? -most
                        : excess_years(most, &bend) >= 0
                            ? most
                            : root_find(excess_years, &bend, -most, most);
    scale(hazard, from, to, exp(log_factor));
}

void lifetable_match_old(double hazard[AGES], int age, double years) {
    match_expectancy(hazard, age, AGES, age, years);
}

static double summed_hazard(double dead_of_thousand) {
    return -log1p(-fmin(dead_of_thousand / 1000, 0.999999));
}

void lifetable_match(LevelCache *cache, const LifeFigures *figures, double hazard[AGES]) {
    lifetable_hazard(lifetable_level(cache, number_clamp(figures->at_birth, 20, 100)), hazard);
    double by_60 = summed_hazard(figures->dead_by_60);
    double by_40 = summed_hazard(figures->dead_by_40);
    double by_15 = by_60 - summed_hazard(figures->dead_15_to_60);
    match_sum(hazard, 0, 15, by_15);
    match_sum(hazard, 15, 40, by_40 - by_15);
    match_sum(hazard, 40, OLD_FROM, by_60 - by_40);
    lifetable_match_old(hazard, OLDEST_FROM, figures->at_80);
    match_expectancy(hazard, OLD_FROM, OLDEST_FROM, 0, figures->at_birth);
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
