#include "write_baseline.h"

static void add_schedules(Branch branch, const Baseline *baseline) {
    Branch list = branch_add(branch, "schedules", NODE_LIST, false);
    for (size_t i = 0; i < baseline->schedule_count; i++) {
        const Schedule *schedule = &baseline->schedules[i];
        Branch entry = branch_add(list, NULL, NODE_MAP, false);
        branch_number(entry, "at", schedule->time);
        branch_number(entry, "sex_ratio", schedule->sex_ratio);
        branch_list(entry, "fertility", schedule->fertility, FERTILITY_GROUPS);
        branch_list(entry, "male", schedule->mortality[MALE], MORTALITY_GROUPS);
        branch_list(entry, "female", schedule->mortality[FEMALE], MORTALITY_GROUPS);
    }
}

static const char *const SEX_KEYS[SEXES] = {"male", "female"};

static void add_life_tables(Branch branch, const Baseline *baseline) {
    Branch list = branch_add(branch, "life_tables", NODE_LIST, false);
    for (size_t i = 0; i < baseline->life_table_count; i++) {
        const LifeTables *tables = &baseline->life_tables[i];
        Branch entry = branch_add(list, NULL, NODE_MAP, true);
        branch_number(entry, "at", tables->time);
        branch_number(entry, "sex_ratio", tables->sex_ratio);
        for (Sex sex = 0; sex < SEXES; sex++) {
            const LifeFigures *life = &tables->figures[sex];
            const double figures[] = {life->at_birth, life->at_80, life->dead_by_40,
                                      life->dead_by_60, life->dead_15_to_60};
            branch_list(entry, SEX_KEYS[sex], figures, COUNT_OF(figures));
        }
    }
}

static void add_shifts(Branch branch, const Baseline *baseline) {
    Branch list = branch_add(branch, "migrant_shifts", NODE_LIST, false);
    for (size_t i = 0; i < baseline->shift_count; i++) {
        const MigrantShift *shift = &baseline->shifts[i];
        Branch entry = branch_add(list, NULL, NODE_MAP, false);
        branch_number(entry, "at", shift->time.low);
        branch_number(entry, "until", shift->time.high);
        for (Sex sex = 0; sex < SEXES; sex++)
            branch_list(entry, SEX_KEYS[sex], shift->people[sex], AGES);
    }
}

static void add_past(Branch branch, const Model *model, const Past *past) {
    Branch history = branch_add(branch, "history", NODE_MAP, false);
    branch_number(history, "estimated_until", past->estimated_until);
    Branch figures = branch_add(history, "figures", NODE_MAP, false);
    for (int i = 0; i < model->output_count; i++)
        if (past->figures[i].count > 0)
            branch_series(figures, model->outputs[i].name, &past->figures[i]);
    Branch list = branch_add(history, "pyramids", NODE_LIST, false);
    for (size_t i = 0; i < past->count; i++) {
        Branch entry = branch_add(list, NULL, NODE_MAP, true);
        branch_number(entry, "at", past->pyramids[i].time);
        for (Sex sex = 0; sex < SEXES; sex++)
            branch_list(entry, SEX_KEYS[sex], past->pyramids[i].people[sex], MAX_GROUPS);
    }
}

static void add_intervals(Branch branch, const Series *intervals) {
    Branch bounds = {0};
    for (int i = 0; i < INTERVAL_BOUNDS; i++) {
        if (intervals[i].count > 0 && !bounds.node)
            bounds = branch_add(branch, "intervals", NODE_MAP, false);
        if (intervals[i].count > 0)
            branch_series(bounds, interval_name(i), &intervals[i]);
    }
}

static void add_district(Branch branch, const Baseline *baseline) {
    bool known = baseline_has_pattern(baseline);
    Branch district = branch_add(branch, "district", NODE_MAP, !known);
    branch_pair(district, "censuses", baseline->district->censuses.low,
                baseline->district->censuses.high);
    for (Sex sex = 0; known && sex < SEXES; sex++)
        branch_list(district, SEX_KEYS[sex], baseline->district->gains[sex], AGES);
}

static void add_own(Branch branch, const Baseline *baseline) {
    Branch own = {0};
    for (OwnRate kind = 0; kind < OWN_KINDS; kind++) {
        if (baseline->own[kind] && !own.node)
            own = branch_add(branch, "own_rates", NODE_MAP, false);
        if (baseline->own[kind])
            branch_text(own, own_rate_name(kind), baseline->own[kind]);
    }
}

void write_baseline(Branch branch, const Model *model, const Baseline *baseline) {
    Branch paths = branch_add(branch, "baseline", NODE_MAP, false);
    for (int i = 0; i < MOST_PATHS; i++)
        if (baseline->paths[i].count > 0)
            branch_series(paths, model->params[i].name, &baseline->paths[i]);
    if (baseline->schedule_count > 0)
        add_schedules(branch, baseline);
    if (baseline->life_table_count > 0)
        add_life_tables(branch, baseline);
    if (baseline->shift_count > 0)
        add_shifts(branch, baseline);
    if (baseline->past.count > 0)
        add_past(branch, model, &baseline->past);
    add_intervals(branch, baseline->intervals);
    if (baseline->district)
        add_district(branch, baseline);
    add_own(branch, baseline);
}
