/* Twenty five-year groups: central differences in age, the trapezoidal rule in time. The matrix
 * is tridiagonal but for the births, which are solved for as one more unknown. Each group depends
 * on the one before, so vectors run across the lanes. */
#include "ageing.h"

enum { GROUPS = TOP_AGE / GROUP_YEARS, LAST = GROUPS - 1, FLOWS = sizeof(Flows) / sizeof(double) };

/* The flux between two groups is their sum times this; out of the last, twice it. */
static const double FLUX = 0.5 / GROUP_YEARS;

typedef double Row[AGE_LANES];

/* Sums over the groups. */
typedef struct {
    Row people, fertile, dying;
} Sums;

typedef struct {
    Row hazard[GROUPS], fertility[GROUPS], drift, crowding; /* which is 1/K */
    Row diagonal[GROUPS];                                   /* of A, in dx/dt = A·x + births */
    /* (I − A·span/2), factored, and its solution for one birth a year. */
    Row inverse_pivot[GROUPS], per_birth[GROUPS];
    Sums gain;                            /* of per_birth */
    Row births, deaths, migration, exits; /* in this step */
} System;

typedef struct {
    Ageing ageing;
    System *system;
    RatesKey key;
    double span;
} Groups;

#define EACH_LANE INDEPENDENT_LANES for (size_t i = 0; i < count; i++)

static size_t width(UNUSED const Scenario *scenario) {
    return AGE_LANES;
}

static void *open_groups(Arena *arena, Batch *batch, size_t *size) {
    Groups *groups = arena_new(arena, 1, sizeof *groups);
    *size = ageing_open(&groups->ageing, arena, batch, GROUP_YEARS, true);
    groups->system = (System *)lanes_new_doubles(arena, sizeof(System) / sizeof(double));
    return groups;
}

static void load_rates(Groups *groups, double time) {
    Ageing *ageing = &groups->ageing;
    System *system = groups->system;
    for (size_t lane = 0; lane < ageing->batch->count; lane++) {
        double hazard[MAX_GROUPS];
        double fertility[MAX_GROUPS];
        ageing_update_vitals(ageing, lane, time);
        cells_to_groups(&YEARLY_CELLS, ageing->vitals->hazard[MALE], hazard);
        cells_to_groups(&YEARLY_CELLS, ageing->vitals->fertility, fertility);
        for (int k = 0; k < GROUPS; k++) {
            system->hazard[k][lane] = hazard[k] * (1.0 / GROUP_YEARS);
            system->fertility[k][lane] = fertility[k] * (1.0 / GROUP_YEARS);
        }
        system->drift[lane] = ageing->vitals->drift;
        system->crowding[lane] = 1 / ageing->vitals->capacity;
    }
}

KERNEL void add_up(const System *system, Row *x, Sums *restrict sums, size_t count) {
    EACH_LANE sums->people[i] = sums->fertile[i] = sums->dying[i] = 0;
    for (int k = 0; k < GROUPS; k++) {
        EACH_LANE {
            sums->people[i] += x[k][i];
            sums->fertile[i] += x[k][i] * system->fertility[k][i];
            sums->dying[i] += x[k][i] * system->hazard[k][i];
        }
    }
}

/* The Thomas algorithm. The matrix has −c below its diagonal and c above. */
KERNEL void solve_system(const System *system, double span, Row *x, size_t count) {
    const Row *inverse = system->inverse_pivot;
    double c = FLUX * span / 2;
    for (int k = 1; k < GROUPS; k++)
        EACH_LANE x[k][i] += c * inverse[k - 1][i] * x[k - 1][i];
    EACH_LANE x[LAST][i] *= inverse[LAST][i];
    for (int k = LAST - 1; k >= 0; k--)
        EACH_LANE x[k][i] = x[k][i] * inverse[k][i] - c * inverse[k][i] * x[k + 1][i];
}

KERNEL void prepare(Groups *groups, double time, double span, size_t count) {
    System *system = groups->system;
    if (ageing_rekey(&groups->ageing, &groups->key, 0, time))
        load_rates(groups, time);
    else if (groups->span == span)
        return;
    groups->span = span;
    double c = FLUX * span / 2;
    for (int k = 0; k < GROUPS; k++) {
        const double *before = system->inverse_pivot[k > 0 ? k - 1 : 0];
        double outflow = k == 0 || k == LAST ? FLUX : 0;
        EACH_LANE {
            double carried = k > 0 ? c * c * before[i] : 0;
            system->diagonal[k][i] = system->drift[i] - system->hazard[k][i] - outflow;
            system->inverse_pivot[k][i] = 1 / (1 - system->diagonal[k][i] * span / 2 + carried);
            system->per_birth[k][i] = k == 0 ? span / 2 : 0;
        }
    }
    solve_system(system, span, system->per_birth, count);
    add_up(system, system->per_birth, &system->gain, count);
}

/* Enters half a step of the flows at `x`. Gives the births a year. */
KERNEL void book(System *system, double span, Row *x, Sums *sums, Row births, size_t count) {
    add_up(system, x, sums, count);
    EACH_LANE {
        births[i] =
            sums->fertile[i] * cells_not_below_zero(1 - sums->people[i] * system->crowding[i]);
        system->births[i] += span / 2 * births[i];
        system->deaths[i] += span / 2 * sums->dying[i];
        system->migration[i] += span / 2 * system->drift[i] * sums->people[i];
        system->exits[i] += span * FLUX * x[LAST][i];
    }
}

/* Adds the births B at the step's end, when the groups are x + B·per_birth. B equals the fertile
 * people's births times the room left, and both are linear in B, so this solves a quadratic. */
KERNEL void close_births(const System *system, Row *x, size_t count) {
    Sums sums;
    Row births;
    add_up(system, x, &sums, count);
    EACH_LANE {
        double room = 1 - sums.people[i] * system->crowding[i];
        double room_loss = system->gain.people[i] * system->crowding[i];
        double a = system->gain.fertile[i] * room_loss;
        double b = 1 + sums.fertile[i] * room_loss - system->gain.fertile[i] * room;
        double c = sums.fertile[i] * room;
        double below = ((a == 0) | (c == 0)) ? b : (b + sqrt(b * b + 4 * a * c)) / 2;
        births[i] = room <= 0 ? 0 : c / below;
    }
    for (int k = 0; k < GROUPS; k++)
        EACH_LANE x[k][i] += births[i] * system->per_birth[k][i];
}

/* The rows of the ledger are in the order of a Ledger's fields. */
KERNEL void enter_in_ledger(const System *system, double span, const Sums *sums, Row *rows,
                            size_t count) {
    EACH_LANE {
        Ledger ledger = ageing_book(
            (Flows){rows[0][i], rows[1][i], rows[2][i], rows[3][i]},
            (Flows){system->births[i], system->deaths[i], system->migration[i], system->exits[i]},
            1 / span, sums->people[i]);
        const Flows *parts[] = {&ledger.total, &ledger.recent};
        for (int part = 0; part < 2; part++) {
            rows[part * FLOWS][i] = parts[part]->births;
            rows[part * FLOWS + 1][i] = parts[part]->deaths;
            rows[part * FLOWS + 2][i] = parts[part]->migration;
            rows[part * FLOWS + 3][i] = parts[part]->exits;
        }
        rows[2 * FLOWS][i] = ledger.people;
    }
}

KERNEL void advance(Groups *groups, double time, double span, Row *state, size_t count) {
    System *system = groups->system;
    Row *x = state + LEDGER_SIZE;
    Sums sums;
    Row inflow;
    prepare(groups, time, span, count);
    EACH_LANE system->births[i] = system->deaths[i] = system->migration[i] = system->exits[i] = 0;
    book(system, span, x, &sums, inflow, count);
    /* The row after the last group is that of people over 100, and is empty. */
    for (int k = 0; k < GROUPS; k++) {
        EACH_LANE {
            double here = x[k][i];
            x[k][i] += span / 2 * (inflow[i] + system->diagonal[k][i] * here - FLUX * x[k + 1][i]);
            inflow[i] = FLUX * here;
        }
    }
    prepare(groups, time + span, span, count);
    solve_system(system, span, x, count);
    close_births(system, x, count);
    book(system, span, x, &sums, inflow, count);
    enter_in_ledger(system, span, &sums, state, count);
}

/* Lanes that are not in use hold zeros, or an earlier batch. */
VECTORISED static void advance_all(Groups *groups, double time, double span, Row *state) {
    advance(groups, time, span, state, AGE_LANES);
}

static bool step(void *work, double time, double span, double *state) {
    Groups *groups = work;
    Row *rows = (Row *)state;
    if (groups->ageing.batch->count == 1)
        advance(groups, time, span, rows, 1);
    else
        advance_all(groups, time, span, rows);
    for (int k = 0; groups->ageing.batch->events && k < GROUPS; k++)
        if (rows[LEDGER_SIZE + k][0] < 0)
            batch_negative(groups->ageing.batch, NOT_FOUND, time + span);
    return ageing_finish_step(&groups->ageing, time, state);
}

const Engine ENGINE_CRANK_NICOLSON = {
    .width = width,
    .open = open_groups,
    .start = ageing_start,
    .step = step,
    .shock = ageing_shock,
    .observe = ageing_observe,
};
