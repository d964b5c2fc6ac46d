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
