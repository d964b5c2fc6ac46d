#include "popdial/model/baseline.h"

#include <string.h>

static void blend(double *values, const double *toward, size_t count, double share) {
    for (size_t i = 0; i < count; i++)
        values[i] += share * (toward[i] - values[i]);
}

Schedule baseline_schedule(const Baseline *baseline, double time) {
    const Schedule *before = baseline->schedules;
    const Schedule *last = before + baseline->schedule_count - 1;
    while (before < last && before[1].time <= time)
        before++;
    Schedule schedule = *before;
    if (before == last || time <= before->time)
        return schedule;
    double share = (time - before->time) / (before[1].time - before->time);
    for (int sex = 0; sex < SEXES; sex++)
        blend(schedule.mortality[sex], before[1].mortality[sex], MORTALITY_GROUPS, share);
    blend(schedule.fertility, before[1].fertility, FERTILITY_GROUPS, share);
    blend(&schedule.sex_ratio, &before[1].sex_ratio, 1, share);
    return schedule;
}

void schedule_hazard(const Schedule *schedule, Sex sex, double hazard[AGES]) {
    for (int age = 0; age < AGES; age++)
        hazard[age] = schedule->mortality[sex][age == 0 ? 0 : 1 + age / GROUP_YEARS];
}

void schedule_fertility(const Schedule *schedule, double shares[AGES]) {
    double total = 0;
    for (int group = 0; group < FERTILITY_GROUPS; group++)
        total += schedule->fertility[group];
    memset(shares, 0, AGES * sizeof *shares);
    for (int i = 0; i < FERTILITY_GROUPS * GROUP_YEARS && total > 0; i++)
        shares[FERTILE_FROM + i] = schedule->fertility[i / GROUP_YEARS] / (GROUP_YEARS * total);
}

/* The tables at or before `time`, and how far it is from them to the next. */
static const LifeTables *tables_before(const Baseline *baseline, double time, double *share) {
    const LifeTables *before = baseline->life_tables;
    const LifeTables *last = before + baseline->life_table_count - 1;
    while (before < last && before[1].time <= time)
        before++;
    bool between = before < last && time > before->time;
    *share = between ? (time - before->time) / (before[1].time - before->time) : 0;
    return before;
}

double baseline_life_tables(const Baseline *baseline, double time, double hazard[SEXES][AGE_ROOM]) {
    double share = 0;
    const LifeTables *before = tables_before(baseline, time, &share);
    const LifeTables *after = before + (share > 0);
    for (int sex = 0; sex < SEXES; sex++) {
        memcpy(hazard[sex], before->hazard[sex], sizeof before->hazard[sex]);
        blend(hazard[sex], after->hazard[sex], AGES, share);
    }
    return before->sex_ratio + share * (after->sex_ratio - before->sex_ratio);
}

double baseline_expectancy(const Baseline *baseline, Sex sex, double time) {
    double share = 0;
    const LifeTables *before = tables_before(baseline, time, &share);
    double years = before->figures[sex].at_birth;
    return years + share * (before[share > 0].figures[sex].at_birth - years);
}

const MigrantShift *baseline_shift(const Baseline *baseline, double time) {
    for (size_t i = 0; i < baseline->shift_count; i++)
        if (time >= baseline->shifts[i].time.low && time < baseline->shifts[i].time.high)
            return &baseline->shifts[i];
    return NULL;
}

const char *interval_name(int bound) {
    static const char *const names[INTERVAL_BOUNDS] = {"p2.5", "p10", "p90", "p97.5"};
    return names[bound];
}

/* From the last point that is not after `start`. */
static Series series_from(Series series, double start) {
    while (series.count > 1 && series.time[1] <= start)
        series = (Series){series.count - 1, series.time + 1, series.value + 1};
    return series;
}

Baseline *baseline_from(Arena *arena, const Baseline *whole, double start) {
    Baseline *baseline = arena_copy(arena, whole, 1, sizeof *baseline);
    for (int i = 0; i < MOST_PATHS; i++)
        baseline->paths[i] = series_from(baseline->paths[i], start);
    for (; baseline->schedule_count > 1 && baseline->schedules[1].time <= start;
         baseline->schedule_count--)
        baseline->schedules++;
    for (; baseline->life_table_count > 1 && baseline->life_tables[1].time <= start;
         baseline->life_table_count--)
        baseline->life_tables++;
    for (; baseline->shift_count > 1 && baseline->shifts->time.high <= start;
         baseline->shift_count--)
        baseline->shifts++;
    return baseline;
}

const char *own_rate_name(OwnRate kind) {
    static const char *const names[OWN_KINDS] = {"fertility", "mortality", "migrants"};
    return names[kind];
}
