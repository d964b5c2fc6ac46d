#include "record.h"

#include "popdial/solve/district.h"
#include "popdial/solve/solve.h"

/* Beyond this age, what the projection misses is deaths rather than migrants. */
enum { MIGRANTS_END = 68 };

static void keep_pyramid(const Sample *sample, void *context) {
    if (sample->pyramid)
        *(Pyramid *)context = *sample->pyramid;
}

static Pyramid projected(const Baseline *baseline, const PastPyramid *from) {
    Arena arena = {0};
    Scenario scenario = district_plain_run(baseline, country_ages(&arena, baseline, from),
                                           (Range){from->time, from->time + PERIOD_YEARS});
    Pyramid pyramid = {0};
    solve(&(Solve){.scenario = &scenario,
                   .runs = 1,
                   .times = &scenario.end,
                   .time_count = 1,
                   .pyramids = &(bool){true},
                   .receive = keep_pyramid,
                   .context = &pyramid});
    arena_free(&arena);
    return pyramid;
}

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
    Pyramid ours = projected(baseline, from);
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int age = 0; age < MIGRANTS_END; age++) {
            int group = (age + 2) / GROUP_YEARS;
            double missed = to->people[sex][group] - ours.people[sex][group];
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
