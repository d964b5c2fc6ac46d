#include "sums.h"

#include "popdial/document/areas.h"

#include <stdlib.h>

static double last_counted(const Area *area) {
    return area->series.count > 0 ? area->series.time[area->series.count - 1] : area->time;
}

double area_size(const Area *area, double time) {
    Series then = series_within(&area->series, time, time);
    return area->ages.count > 0 && number_same(area->time, time) ? ages_total(&area->ages)
           : then.count > 0                                      ? series_at(&then, time)
                                                                 : MISSING;
}

double areas_latest(const Areas *areas) {
    double latest = MISSING;
    for (size_t i = 0; i < areas->count; i++)
        latest = fmax(latest, last_counted(&areas->areas[i]));
    return latest;
}

double areas_usual_time(const Areas *areas) {
    double *times = heap_new(areas->count, sizeof *times);
    size_t count = 0;
    for (size_t i = 0; i < areas->count; i++) {
        times[count] = last_counted(&areas->areas[i]);
        count += (size_t)!isnan(times[count]);
    }
    qsort(times, count, sizeof *times, number_compare);
    double usual = count > 0 ? times[count / 2] : MISSING;
    free(times);
    return usual;
}

/* Of two areas of one size, neither is a total. */
const Area *areas_total(const Areas *areas) {
    double time = areas_usual_time(areas);
    const Area *largest = NULL;
    double sum = 0;
    double most = 0;
    for (const Area *area = areas->areas; area < areas->areas + areas->count; area++) {
        double size = fmax(0, area_size(area, time));
        largest = size > most ? area : largest;
        most = fmax(most, size);
        sum += size;
    }
    return areas->count > 2 && fabs(sum - 2 * most) < 0.002 * most ? largest : NULL;
}

static void add_ages(AgeGroup *sum, const AgeTable *table) {
    Arena arena = {0};
    Census census = ages_spread(ages_single(
        &arena, &(AgeTable){.groups = table->groups, .count = table->count}, NULL, MISSING));
    for (int age = 0; age < AGES; age++) {
        sum[age].from = age;
        sum[age].to = age < TOP_AGE ? age : OPEN_ENDED;
        for (Sex sex = 0; sex < SEXES; sex++)
            sum[age].people[sex] += census.people[sex][age];
    }
    arena_free(&arena);
}

Area areas_sum_ages(Arena *arena, const Areas *areas) {
    AgeGroup *now = arena_new(arena, AGES, sizeof *now);
    AgeGroup *before = arena_new(arena, AGES, sizeof *before);
    Area sum = {.name = "all the areas",
                .time = areas_usual_time(areas),
                .ages = {now, AGES, true, NULL, 0}};
    const Area *total = areas_total(areas);
    const Area *first = NULL;
    bool alike = true;
    for (const Area *area = areas->areas; area < areas->areas + areas->count; area++) {
        if (area == total || isnan(area_size(area, sum.time)))
            continue;
        first = first ? first : area;
        alike = alike && area->ages.earlier && area->ages.years_since == first->ages.years_since;
        sum.ages.years_since = fmax(sum.ages.years_since, area->ages.years_since);
        add_ages(now, &area->ages);
        if (alike)
            add_ages(before, area->ages.earlier);
    }
    if (alike)
        sum.ages.earlier =
            arena_copy(arena, &(AgeTable){before, AGES, true, NULL, 0}, 1, sizeof(AgeTable));
    return sum;
}

AreaResult area_without_result(const char *fault) {
    return (AreaResult){fault, NULL, false, MISSING, MISSING, MISSING, MISSING};
}

bool area_is_part(const Area *area, const AreaResult *result, double time) {
    return !result->fault && !result->is_total && !isnan(area_size(area, time));
}
