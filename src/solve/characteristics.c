/* The method of characteristics, which demographers know as the cohort-component method. Cells are
 * one step wide, so a step moves each cohort up exactly one cell. Half of the step's deaths and
 * migration come before the move and half after, which makes the method second order. */
#include "ageing.h"

typedef struct {
    Ageing ageing;
    /* The vitals by cell, and what they were made for. */
    double *surviving[SEXES]; /* half a step, drift included */
    double *hazards;          /* of one sex, while `surviving` is made */
    double *fertility;
    double *migrants; /* each cell's share; made at the first need, since the ages never change */
    bool has_migrant_ages;
    double *shifted[SEXES]; /* made for `shift` */
    const MigrantShift *shift;
    double drift_factor;
    unsigned long version;
    double span;
} Cohorts;

static void *open_cohorts(Arena *arena, Batch *batch, size_t *size) {
    Cohorts *cohorts = arena_new(arena, 1, sizeof *cohorts);
    *size = ageing_open(&cohorts->ageing, arena, batch, batch->scenario->step);
    size_t count = cohorts->ageing.cells.count;
    for (int sex = 0; sex < cohorts->ageing.model->age->sexes; sex++) {
        cohorts->surviving[sex] = arena_new(arena, count, sizeof(double));
        cohorts->shifted[sex] = arena_new(arena, count, sizeof(double));
    }
    cohorts->hazards = arena_new(arena, count, sizeof(double));
    cohorts->fertility = arena_new(arena, count, sizeof(double));
    cohorts->migrants = arena_new(arena, count, sizeof(double));
    return cohorts;
}

static void prepare(Cohorts *cohorts, double time, double span) {
    Ageing *ageing = &cohorts->ageing;
    const Vitals *vitals = &ageing->vitals;
    ageing_update_vitals(ageing, time + span / 2);
    if (cohorts->version == ageing->version && cohorts->span == span)
        return;
    cohorts->version = ageing->version;
    cohorts->span = span;
    cohorts->drift_factor = exp(vitals->drift * span / 2);
    cells_mean(&ageing->cells, vitals->fertility, cohorts->fertility);
    for (int sex = 0; sex < ageing->model->age->sexes; sex++) {
        cells_mean(&ageing->cells, vitals->hazard[sex], cohorts->hazards);
        cells_survival(&ageing->cells, cohorts->hazards, vitals->drift, span / 2,
                       cohorts->surviving[sex]);
        if (vitals->shift && vitals->shift != cohorts->shift)
            cells_from_years(&ageing->cells, vitals->shift->people[sex], cohorts->shifted[sex]);
    }
    cohorts->shift = vitals->shift;
}

/* Half a step of deaths and drift. Takes the total and returns the new one. */
static double thin(const Cohorts *cohorts, double *state, double before, Flows *flows) {
    const Ageing *ageing = &cohorts->ageing;
    double after = 0;
    for (int sex = 0; sex < ageing->model->age->sexes; sex++)
        after += cells_thin(&ageing->cells, SEX_ROW(ageing, state, sex), cohorts->surviving[sex]);
    double drifted = (before + after) * (cohorts->drift_factor - 1) / (cohorts->drift_factor + 1);
    flows->migration += drifted;
    flows->deaths += before + drifted - after;
    return after;
}

/* Adds migrants in equal sexes; emigration stops where a cohort is empty. Returns the net number.
 */
static double migrate(Cohorts *cohorts, double *state, double migrants) {
    const Ageing *ageing = &cohorts->ageing;
    if (migrants == 0 && !cohorts->shift)
        return 0;
    if (!cohorts->has_migrant_ages)
        cells_from_years(&ageing->cells, ageing->vitals.migrant_ages, cohorts->migrants);
    cohorts->has_migrant_ages = true;
    double before = ageing_total(ageing, state);
    for (int sex = 0; sex < ageing->model->age->sexes; sex++) {
        double *row = SEX_ROW(ageing, state, sex);
        for (size_t i = 0; cohorts->shift && i < ageing->cells.count; i++)
            row[i] += cohorts->shifted[sex][i] * cohorts->span / 2;
        cells_add(&ageing->cells, row, cohorts->migrants, migrants / ageing->model->age->sexes);
    }
    return ageing_total(ageing, state) - before;
}

/* Returns the people who left at the top. */
static double grow_older(const Ageing *ageing, double *state, double span) {
    double exits = 0;
    for (int sex = 0; sex < ageing->model->age->sexes; sex++) {
        double *row = SEX_ROW(ageing, state, sex);
        cells_age(&ageing->cells, row, span);
        if (!ageing->model->age->open_top) {
            exits += row[ageing->cells.count - 1];
            row[ageing->cells.count - 1] = 0;
        }
    }
    return exits;
}

static void age_and_give_birth(const Cohorts *cohorts, double *state, double span, double total,
                               Flows *flows) {
    const Ageing *ageing = &cohorts->ageing;
    int sexes = ageing->model->age->sexes;
    double *mothers = SEX_ROW(ageing, state, sexes - 1);
    double rate = cells_dot(&ageing->cells, mothers, cohorts->fertility);
    double exits = grow_older(ageing, state, span);
    double uncrowded = span * (rate + cells_dot(&ageing->cells, mothers, cohorts->fertility)) / 2;
    /* Crowding is taken at mid-step, when half of these births have themselves arrived. */
    double capacity = ageing->vitals.capacity;
    double births =
        uncrowded * fmax(0, 1 - (total - exits / 2) / capacity) / (1 + uncrowded / (2 * capacity));
    double boys = sexes == 2 ? births * ageing->vitals.boys : 0;
    SEX_ROW(ageing, state, MALE)[0] += boys;
    mothers[0] += births - boys;
    flows->births = births;
    flows->exits = exits;
}

static bool step(void *work, double time, double span, double *state) {
    Cohorts *cohorts = work;
    /* Rounding in the times must not pass for a step of a new length. */
    double width = cohorts->ageing.cells.width;
    span = fabs(span - width) < 1e-7 * width ? width : span;
    prepare(cohorts, time, span);
    const Vitals *vitals = &cohorts->ageing.vitals;
    Flows flows = {0};
    double total = thin(cohorts, state, ageing_total(&cohorts->ageing, state), &flows);
    double arrived = migrate(cohorts, state,
                             (vitals->migrants + vitals->migrants_per_person * total) * span / 2);
    total += arrived;
    age_and_give_birth(cohorts, state, span, total, &flows);
    total += flows.births - flows.exits;
    /* The first half was reckoned on too few people, so the second makes up for it. */
    double expected = vitals->migrants + vitals->migrants_per_person * (total + arrived);
    double later = migrate(cohorts, state, expected * span / 2);
    flows.migration += arrived + later;
    thin(cohorts, state, total + later, &flows);
    return ageing_finish_step(&cohorts->ageing, time, span, state, flows);
}

const Engine ENGINE_CHARACTERISTICS = {
    .width = 1,
    .open = open_cohorts,
    .start = ageing_start,
    .step = step,
    .scale = ageing_scale,
    .observe = ageing_observe,
};
