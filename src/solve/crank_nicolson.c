/* Twenty five-year groups: central differences in age, the trapezoidal rule in time. The matrix
 * is tridiagonal but for the births, which are solved for as one more unknown. */
#include "ageing.h"

enum { GROUPS = TOP_AGE / GROUP_YEARS, LAST = GROUPS - 1 };

/* The flux between two groups is their sum times this; out of the last, twice it. */
static const double FLUX = 0.5 / GROUP_YEARS;

typedef struct {
    Ageing ageing;
    double hazard[MAX_GROUPS], fertility[MAX_GROUPS];
    double diagonal[GROUPS]; /* of A, in dx/dt = A·x + births */
    /* (I − A·span/2), factored, and its solution for one birth a year. */
    double inverse_pivot[GROUPS], per_birth[MAX_GROUPS];
    unsigned long version;
    double span;
} Groups;

static void *open_groups(Arena *arena, Batch *batch, size_t *size) {
    Groups *groups = arena_new(arena, 1, sizeof *groups);
    *size = ageing_open(&groups->ageing, arena, batch, GROUP_YEARS);
    return groups;
}

/* The Thomas algorithm. The matrix has −c below its diagonal and c above. */
static void solve_system(const Groups *groups, double *x) {
    double c = FLUX * groups->span / 2;
    for (int k = 1; k < GROUPS; k++)
        x[k] += c * groups->inverse_pivot[k - 1] * x[k - 1];
    x[LAST] *= groups->inverse_pivot[LAST];
    for (int k = LAST - 1; k >= 0; k--)
        x[k] = x[k] * groups->inverse_pivot[k] - c * groups->inverse_pivot[k] * x[k + 1];
}

static void prepare(Groups *groups, double time, double span) {
    Ageing *ageing = &groups->ageing;
    ageing_update_vitals(ageing, time);
    if (groups->version == ageing->version && groups->span == span)
        return;
    groups->version = ageing->version;
    groups->span = span;
    cells_mean(&ageing->cells, ageing->vitals.hazard[MALE], groups->hazard);
    cells_mean(&ageing->cells, ageing->vitals.fertility, groups->fertility);
    double c = FLUX * span / 2;
    for (int k = 0; k < GROUPS; k++) {
        groups->diagonal[k] =
            ageing->vitals.drift - groups->hazard[k] - (k == 0 || k == LAST ? FLUX : 0);
        double carried = k > 0 ? c * c * groups->inverse_pivot[k - 1] : 0;
        groups->inverse_pivot[k] = 1 / (1 - groups->diagonal[k] * span / 2 + carried);
        groups->per_birth[k] = k == 0 ? span / 2 : 0;
    }
    solve_system(groups, groups->per_birth);
}

/* Enters half a step of the flows at `x` in the ledger. Returns the births a year. */
static double book(const Groups *groups, const double *x, Flows *ledger) {
    const Cells *cells = &groups->ageing.cells;
    const Vitals *vitals = &groups->ageing.vitals;
    double half = groups->span / 2;
    double total = cells_sum(cells, x);
    double births = cells_dot(cells, x, groups->fertility) * fmax(0, 1 - total / vitals->capacity);
    ledger->births += half * births;
    ledger->deaths += half * cells_dot(cells, x, groups->hazard);
    ledger->migration += half * vitals->drift * total;
    ledger->exits += half * 2 * FLUX * x[LAST];
    return births;
}

/* The births B at the step's end, where the groups are x + B·per_birth. B equals the fertile
 * people's births times the room left, and both are linear in B, so this solves a quadratic. */
static double closing_births(const Groups *groups, const double *x) {
    const Cells *cells = &groups->ageing.cells;
    double capacity = groups->ageing.vitals.capacity;
    double room = 1 - cells_sum(cells, x) / capacity;
    if (room <= 0)
        return 0;
    double fertile = cells_dot(cells, x, groups->fertility);
    double fertile_gain = cells_dot(cells, groups->per_birth, groups->fertility);
    double room_loss = cells_sum(cells, groups->per_birth) / capacity;
    double a = fertile_gain * room_loss;
    double b = 1 + fertile * room_loss - fertile_gain * room;
    double c = fertile * room;
    return a == 0 || c == 0 ? c / b : 2 * c / (b + sqrt(b * b + 4 * a * c));
}

static bool step(void *work, double time, double span, double *state) {
    Groups *groups = work;
    double *x = SEX_ROW(&groups->ageing, state, MALE);
    prepare(groups, time, span);
    Flows flows = {0};
    double inflow = book(groups, x, &flows);
    for (int k = 0; k < GROUPS; k++) {
        double here = x[k];
        x[k] += span / 2 * (inflow + groups->diagonal[k] * here - (k < LAST ? FLUX * x[k + 1] : 0));
        inflow = FLUX * here;
    }
    prepare(groups, time + span, span);
    solve_system(groups, x);
    double births = closing_births(groups, x);
    bool rippled = false;
    for (int k = 0; k < GROUPS; k++) {
        x[k] += births * groups->per_birth[k];
        rippled |= x[k] < 0;
    }
    if (rippled)
        batch_negative(groups->ageing.batch, NOT_FOUND, time + span);
    book(groups, x, &flows);
    return ageing_finish_step(&groups->ageing, time, span, state, flows);
}

const Engine ENGINE_CRANK_NICOLSON = {
    .width = 1,
    .open = open_groups,
    .start = ageing_start,
    .step = step,
    .scale = ageing_scale,
    .observe = ageing_observe,
};
