/* The method of characteristics, which demographers know as the cohort-component method. Cells are
 * one step wide, so a step moves each cohort up exactly one cell. Half of the step's deaths and
 * migration come before the move and half after, which makes the method second order.
 *
 * Vectors run along the ages, so a lone run with many cells is as quick as it can be. */
#include "ageing.h"

/* As many as stay in a core's cache. */
enum { MOST_CELLS = 32768 };

typedef struct {
    Ageing ageing;
    /* The vitals by cell, and what they were made for. */
    double *surviving[SEXES]; /* half a step, drift included */
    const double *fertility;
    double *hazards, *births; /* room for rates that are not by single years */
    double *migrants;         /* each cell's share */
    const double *migrant_ages;
    double *shifted[SEXES];
    const MigrantShift *shift;
    double *gaining[SEXES]; /* a district's factors over half a step */
    double gaining_for;     /* the share times the span for which they were made */
    double drift_share; /* of the people before and after half a step, those that drift brings */
    RatesKey key;
    double span;
} Cohorts;

/* Runs go side by side to share the rates of each year. Rates that hold still are better worked
 * out once for each run. */
static size_t width(const Scenario *scenario) {
    size_t fitting = MOST_CELLS / cells_of_width(scenario->step).count;
    return !scenario->model->age->standing || fitting < 1 ? 1
           : fitting < AGE_LANES                          ? fitting
                                                          : AGE_LANES;
}

static void *open_cohorts(Arena *arena, Batch *batch, size_t *size) {
    Cohorts *cohorts = arena_new(arena, 1, sizeof *cohorts);
    *size = ageing_open(&cohorts->ageing, arena, batch, batch->scenario->step, false);
    size_t room = cohorts->ageing.cells.room;
    for (int sex = 0; sex < cohorts->ageing.model->age->sexes; sex++) {
        cohorts->surviving[sex] = lanes_new_doubles(arena, room);
        cohorts->shifted[sex] = lanes_new_doubles(arena, room);
        cohorts->gaining[sex] = lanes_new_doubles(arena, room);
    }
    cohorts->hazards = lanes_new_doubles(arena, room);
    cohorts->births = lanes_new_doubles(arena, room);
    cohorts->migrants = lanes_new_doubles(arena, room);
    return cohorts;
}

static const double *by_cell(const Cells *cells, const double *rates, double *room) {
    if (cells->width == 1)
        return rates;
    cells_mean(cells, rates, room);
    return room;
}

KERNEL void prepare(Cohorts *cohorts, size_t lane, double time, double span) {
    Ageing *ageing = &cohorts->ageing;
    const Cells *cells = &ageing->cells;
    const Vitals *vitals = ageing->vitals;
    ageing_update_vitals(ageing, lane, time + span / 2);
    if (!ageing_rekey(ageing, &cohorts->key, lane, time + span / 2) && cohorts->span == span)
        return;
    cohorts->span = span;
    cohorts->drift_share = vitals->drift == 0 ? 0 : tanh(vitals->drift * span / 4);
    cohorts->fertility = by_cell(cells, vitals->fertility, cohorts->births);
    for (int sex = 0; sex < ageing->model->age->sexes; sex++) {
        cells_survival(cells, by_cell(cells, vitals->hazard[sex], cohorts->hazards), vitals->drift,
                       span / 2, cohorts->surviving[sex]);
        if (vitals->shift && vitals->shift != cohorts->shift)
            cells_from_years(cells, vitals->shift->people[sex], cohorts->shifted[sex]);
    }
    if (vitals->migrant_ages != cohorts->migrant_ages)
        cells_from_years(cells, vitals->migrant_ages, cohorts->migrants);
    cohorts->migrant_ages = vitals->migrant_ages;
    cohorts->shift = vitals->shift;
}

/* Half a step of deaths and drift. Takes the total and returns the new one. */
KERNEL double thin(const Cohorts *cohorts, double *run, double before, Flows *flows) {
    const Ageing *ageing = &cohorts->ageing;
    double after = 0;
    for (int sex = 0; sex < ageing->model->age->sexes; sex++)
        after += cells_thin(&ageing->cells, SEX_ROW(ageing, run, sex), cohorts->surviving[sex]);
    double drifted = (before + after) * cohorts->drift_share;
    flows->migration += drifted;
    flows->deaths += before + drifted - after;
    return after;
}

/* Half a step of a district's own gains and losses. Takes the total and returns the new one. */
KERNEL double gain(Cohorts *cohorts, double *run, double before, Flows *flows) {
    const Ageing *ageing = &cohorts->ageing;
    const Vitals *vitals = ageing->vitals;
    double years = vitals->local * cohorts->span / 2;
    double after = 0;
    if (years == 0)
        return before;
    for (int sex = 0; sex < SEXES; sex++) {
        if (years != cohorts->gaining_for) {
            cells_mean(&ageing->cells, vitals->district->gains[sex], cohorts->hazards);
            cells_survival(&ageing->cells, cohorts->hazards, 0, -years, cohorts->gaining[sex]);
        }
        after += cells_thin(&ageing->cells, SEX_ROW(ageing, run, sex), cohorts->gaining[sex]);
    }
    cohorts->gaining_for = years;
    flows->migration += after - before;
    return after;
}

/* Adds migrants in equal sexes; emigration stops where a cohort is empty. Takes the total and
 * returns the net number. */
KERNEL double migrate(const Cohorts *cohorts, double *run, double before, double migrants) {
    const Ageing *ageing = &cohorts->ageing;
    int sexes = ageing->model->age->sexes;
    double after = 0;
    if (migrants == 0 && !cohorts->shift)
        return 0;
    for (int sex = 0; sex < sexes; sex++) {
        double *restrict row = SEX_ROW(ageing, run, sex);
        const double *shifted = cohorts->shifted[sex];
        double half = cohorts->span / 2;
        for (size_t i = 0, room = cohorts->shift ? ageing->cells.room : 0; i < room; i++)
            row[i] += shifted[i] * half;
        after += cells_add(&ageing->cells, row, cohorts->migrants,
                           sexes == SEXES ? migrants / SEXES : migrants);
    }
    return after - before;
}

/* Returns the people who left at the top. */
static double grow_older(const Ageing *ageing, double *run, double span) {
    double exits = 0;
    for (int sex = 0; sex < ageing->model->age->sexes; sex++) {
        double *row = SEX_ROW(ageing, run, sex);
        cells_age(&ageing->cells, row, span);
        if (!ageing->model->age->open_top) {
            exits += row[ageing->cells.count - 1];
            row[ageing->cells.count - 1] = 0;
        }
    }
    return exits;
}

KERNEL void age_and_give_birth(const Cohorts *cohorts, double *run, double span, double total,
                               Flows *flows) {
    const Ageing *ageing = &cohorts->ageing;
    int sexes = ageing->model->age->sexes;
    double *mothers = SEX_ROW(ageing, run, sexes - 1);
    double rate = cells_dot(&ageing->cells, mothers, cohorts->fertility);
    double exits = grow_older(ageing, run, span);
    double births = span * (rate + cells_dot(&ageing->cells, mothers, cohorts->fertility)) / 2;
    /* Crowding is taken at mid-step, when half of these births have themselves arrived. */
    double capacity = ageing->vitals->capacity;
    if (capacity != OFF)
        births =
            births * fmax(0, 1 - (total - exits / 2) / capacity) / (1 + births / (2 * capacity));
    double boys = sexes == 2 ? births * ageing->vitals->boys : 0;
    SEX_ROW(ageing, run, MALE)[0] += boys;
    mothers[0] += births - boys;
    flows->births = births;
    flows->exits = exits;
}

/* The test spares a processor the wait for the total. */
KERNEL double yearly_migrants(const Vitals *vitals, double total) {
    if (__builtin_expect(vitals->migrants_per_person == 0, true))
        return vitals->migrants;
    return vitals->migrants + vitals->migrants_per_person * total;
}

VECTORISED static void step_run(Cohorts *cohorts, size_t lane, double time, double span,
                                double *run) {
    prepare(cohorts, lane, time, span);
    const Vitals *vitals = cohorts->ageing.vitals;
    Flows flows = {0};
    double total = gain(cohorts, run, thin(cohorts, run, LEDGER(run)->people, &flows), &flows);
    double arrived = migrate(cohorts, run, total, yearly_migrants(vitals, total) * span / 2);
    total += arrived;
    age_and_give_birth(cohorts, run, span, total, &flows);
    total += flows.births - flows.exits;
    /* The first half was reckoned on too few people, so the second makes up for it. */
    double later =
        migrate(cohorts, run, total, yearly_migrants(vitals, total + arrived) * span / 2);
    flows.migration += arrived + later;
    total = thin(cohorts, run, gain(cohorts, run, total + later, &flows), &flows);
    *LEDGER(run) = ageing_book(LEDGER(run)->total, flows, 1 / span, total);
}

static bool step(void *work, double time, double span, double *state) {
    Cohorts *cohorts = work;
    Ageing *ageing = &cohorts->ageing;
    /* Rounding in the times must not pass for a step of a new length. */
    double whole = ageing->cells.width;
    span = fabs(span - whole) < 1e-7 * whole ? whole : span;
    for (size_t lane = 0; lane < ageing->batch->count; lane++)
        step_run(cohorts, lane, time, span, state + lane * ageing->run_size);
    return ageing_finish_step(ageing, time, state);
}

const Engine ENGINE_CHARACTERISTICS = {
    .width = width,
    .open = open_cohorts,
    .start = ageing_start,
    .step = step,
    .shock = ageing_shock,
    .observe = ageing_observe,
};
