#include "yearly.h"

#include "popdial/solve/district.h"
#include "popdial/solve/solve.h"

/* Beyond this age, what the projection misses is deaths rather than migrants. */
enum { MIGRANTS_END = 68 };

/* The total stays the UN's net migration; each age gives up its share of the excess. */
static void balance(MigrantShift *shift) {
    double sum = 0;
    double size = 0;
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int age = 0; age < MIGRANTS_END; age++) {
            sum += shift->people[sex][age];
            size += fabs(shift->people[sex][age]);
        }
    }
    for (Sex sex = 0; sex < SEXES && size > 0; sex++)
        for (int age = 0; age < MIGRANTS_END; age++)
            shift->people[sex][age] -= fabs(shift->people[sex][age]) * sum / size;
}

/* Migrants are on average two and a half years younger on arrival than at the period's end. */
static MigrantShift shift_between(const Baseline *baseline, const PastPyramid *from,
                                  const PastPyramid *to) {
    MigrantShift shift = {.time = {from->time, to->time}};
    Arena arena = {0};
    Scenario run = district_plain_run(baseline, country_ages(&arena, baseline, from),
                                      (Range){from->time, to->time});
    Census ours = district_project(&run);
    arena_free(&arena);
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int age = 0; age < MIGRANTS_END; age++) {
            int group = (age + 2) / GROUP_YEARS;
            double missed = to->people[sex][group];
            for (int year = 0; year < GROUP_YEARS; year++)
                missed -= ours.people[sex][group * GROUP_YEARS + year];
            shift.people[sex][age] = missed / (group == 0 ? 3 : GROUP_YEARS) / PERIOD_YEARS;
        }
    }
    balance(&shift);
    return shift;
}

void shifts_calibrate(Arena *arena, Country *country, double from) {
    MigrantShift *shifts =
        arena_new(arena, (size_t)(UN_LAST_YEAR - from) / PERIOD_YEARS, sizeof *shifts);
    size_t count = 0;
    for (int year = (int)from; year < UN_LAST_YEAR; year += PERIOD_YEARS) {
        const PastPyramid *first = country_pyramid(country, year);
        const PastPyramid *last = country_pyramid(country, year + PERIOD_YEARS);
        if (first && last)
            shifts[count++] = shift_between(&country->baseline, first, last);
    }
    country->baseline.shifts = shifts;
    country->baseline.shift_count = count;
}
