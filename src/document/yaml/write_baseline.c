#include "write_baseline.h"

static void add_schedules(Place place, const Baseline *baseline) {
    Place list = place_add(place, "schedules", NODE_LIST, false);
    for (size_t i = 0; i < baseline->schedule_count; i++) {
        const Schedule *schedule = &baseline->schedules[i];
        Place entry = place_add(list, NULL, NODE_MAP, false);
        place_number(entry, "at", schedule->time);
        place_number(entry, "sex_ratio", schedule->sex_ratio);
        place_list(entry, "fertility", schedule->fertility, FERTILITY_GROUPS);
        place_list(entry, "male", schedule->mortality[MALE], MORTALITY_GROUPS);
        place_list(entry, "female", schedule->mortality[FEMALE], MORTALITY_GROUPS);
    }
}

static const char *const SEX_KEYS[SEXES] = {"male", "female"};

static void add_life_tables(Place place, const Baseline *baseline) {
    Place list = place_add(place, "life_tables", NODE_LIST, false);
    for (size_t i = 0; i < baseline->life_table_count; i++) {
        const LifeTables *tables = &baseline->life_tables[i];
        Place entry = place_add(list, NULL, NODE_MAP, true);
        place_number(entry, "at", tables->time);
        place_number(entry, "sex_ratio", tables->sex_ratio);
        for (Sex sex = 0; sex < SEXES; sex++) {
            const LifeFigures *life = &tables->figures[sex];
            const double figures[] = {life->at_birth, life->at_80, life->dead_by_40,
                                      life->dead_by_60, life->dead_15_to_60};
            place_list(entry, SEX_KEYS[sex], figures, COUNT_OF(figures));
        }
    }
}

static void add_shifts(Place place, const Baseline *baseline) {
    Place list = place_add(place, "migrant_shifts", NODE_LIST, false);
    for (size_t i = 0; i < baseline->shift_count; i++) {
        const MigrantShift *shift = &baseline->shifts[i];
        Place entry = place_add(list, NULL, NODE_MAP, false);
        place_number(entry, "at", shift->time.low);
        place_number(entry, "until", shift->time.high);
        for (Sex sex = 0; sex < SEXES; sex++)
            place_list(entry, SEX_KEYS[sex], shift->people[sex], AGES);
    }
}

static void add_past(Place place, const Model *model, const Past *past) {
    Place history = place_add(place, "history", NODE_MAP, false);
    place_number(history, "estimated_until", past->estimated_until);
    Place figures = place_add(history, "figures", NODE_MAP, false);
    for (int i = 0; i < model->output_count; i++)
        if (past->figures[i].count > 0)
            place_series(figures, model->outputs[i].name, &past->figures[i]);
    Place list = place_add(history, "pyramids", NODE_LIST, false);
    for (size_t i = 0; i < past->count; i++) {
        Place entry = place_add(list, NULL, NODE_MAP, true);
        place_number(entry, "at", past->pyramids[i].time);
        for (Sex sex = 0; sex < SEXES; sex++)
            place_list(entry, SEX_KEYS[sex], past->pyramids[i].people[sex], MAX_GROUPS);
    }
}

static void add_intervals(Place place, const Series *intervals) {
    Place bounds = {0};
    for (int i = 0; i < INTERVAL_BOUNDS; i++) {
        if (intervals[i].count > 0 && !bounds.node)
            bounds = place_add(place, "intervals", NODE_MAP, false);
        if (intervals[i].count > 0)
            place_series(bounds, interval_name(i), &intervals[i]);
    }
}

void write_baseline(Place place, const Model *model, const Baseline *baseline) {
    Place paths = place_add(place, "baseline", NODE_MAP, false);
    for (int i = 0; i < MOST_PATHS; i++)
        if (baseline->paths[i].count > 0)
            place_series(paths, model->params[i].name, &baseline->paths[i]);
    if (baseline->schedule_count > 0)
        add_schedules(place, baseline);
    if (baseline->life_table_count > 0)
        add_life_tables(place, baseline);
    if (baseline->shift_count > 0)
        add_shifts(place, baseline);
    if (baseline->past.count > 0)
        add_past(place, model, &baseline->past);
    add_intervals(place, baseline->intervals);
}
