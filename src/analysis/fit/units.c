/* Dimensional analysis, by numbers. A law keeps its form when its states and time are measured in
 * other units, provided that each parameter changes with them. To first order that is a linear
 * equation in the logarithms of the units, which holds wherever the law is probed. */
#include "units.h"

#include "popdial/analysis/residuals.h"
#include "popdial/base/matrix.h"
#include "popdial/base/random.h"
#include "popdial/solve/law.h"

static const double NUDGE = 1e-7;
static const double NEGLIGIBLE = 1e-9;
enum { PLACES = 4, SEED = 2, MOST_UNITS = MAX_PARAMS + MAX_OUTPUTS };

/* The slopes at some sets of parameters and some places, each followed by copies with one member
 * nudged. A place is the states and then the time. */
typedef struct {
    size_t params, states, sets;
    double *slopes;
} Probes;

static double probe_value(size_t group, size_t member, size_t copy) {
    return (0.5 + random_uniform(SEED, group, member)) * (copy == member + 1 ? 1 + NUDGE : 1);
}

static Probes probe(Arena *arena, const Model *model) {
    size_t width = (size_t)model->param_count;
    size_t states = (size_t)model_state_count(model);
    Probes probes = {width, states, 3 + width / 3, NULL};
    size_t runs = probes.sets * (width + 1);
    size_t points = PLACES * (states + 2);
    double *params = arena_new(arena, runs * width, sizeof *params);
    double *levels = arena_new(arena, points * states, sizeof *levels);
    double *times = arena_new(arena, points, sizeof *times);
    for (size_t run = 0; run < runs; run++)
        for (size_t k = 0; k < width; k++)
            params[run * width + k] = probe_value(PLACES + run / (width + 1), k, run % (width + 1));
    for (size_t point = 0; point < points; point++) {
        for (size_t s = 0; s < states; s++)
            levels[point * states + s] = probe_value(point / (states + 2), s, point % (states + 2));
        times[point] = probe_value(point / (states + 2), states, point % (states + 2));
    }
    probes.slopes = arena_new(arena, runs * points * states, sizeof(double));
    law_slopes(model, params, runs, times, levels, points, probes.slopes);
    return probes;
}

/* The coefficients of the parameters', the states' and time's logarithms, for one slope. */
static bool equation_at(const Probes *probes, size_t set, size_t place, size_t state, double *row) {
    size_t per_run = PLACES * (probes->states + 2) * probes->states;
    const double *slope = probes->slopes + set * (probes->params + 1) * per_run +
                          place * (probes->states + 2) * probes->states + state;
    size_t count = probes->params + probes->states + 1;
    for (size_t k = 0; k < probes->params; k++)
        row[k] = (slope[(k + 1) * per_run] - *slope) / NUDGE;
    for (size_t k = 0; k <= probes->states; k++)
        row[probes->params + k] = (slope[(k + 1) * probes->states] - *slope) / NUDGE;
    row[probes->params + state] -= *slope;
    row[count - 1] += *slope;
    double length = 0;
    for (size_t k = 0; k < count; k++)
        length = hypot(length, row[k]);
    for (size_t k = 0; k < count; k++)
        row[k] /= length;
    return length > 0 && isfinite(length);
}

/* The logarithms of the units that the data fix, and MISSING for the rest. */
static void known_units(const Scenario *scenario, double *logs) {
    const Model *model = scenario->model;
    double span = 0;
    for (int k = 0; k < model->param_count; k++)
        logs[k] = MISSING;
    for (int s = 0; s < model_state_count(model); s++) {
        Series observed = scenario_observed(scenario, s);
        double size = observations_size(&observed);
        logs[model->param_count + s] = size > 0 ? log(size) : MISSING;
        if (observed.count > 0)
            span = fmax(span, observed.time[observed.count - 1] - scenario->start);
    }
    /* A few e-foldings in the span are more usual than one. */
    logs[model->param_count + model_state_count(model)] =
        span > 0 && !model->map ? log(span / 3) : 0;
}

static void add_equation(int count, double *row, const double *logs, double *normal,
                         double *right) {
    double known = 0;
    for (int k = 0; k <= count; k++) {
        known += isnan(logs[k]) ? 0 : row[k] * logs[k];
        row[k] = isnan(logs[k]) ? row[k] : 0;
    }
    for (int i = 0; i < count; i++) {
        right[i] -= row[i] * known;
        for (int k = 0; k < count; k++)
            normal[i * count + k] += row[i] * row[k];
    }
}

/* Least squares. A little weight on the diagonal leaves at 1 any unit that nothing fixes. */
static bool solve_units(Arena *arena, const Probes *probes, double *logs) {
    int count = (int)(probes->params + probes->states);
    double *normal = arena_new(arena, (size_t)count * (size_t)count, sizeof *normal);
    double right[MOST_UNITS] = {0};
    double row[MOST_UNITS + 1] = {0};
    for (size_t i = 0; i < probes->sets * PLACES; i++)
        for (size_t state = 0; state < probes->states; state++)
            if (equation_at(probes, i / PLACES, i % PLACES, state, row))
                add_equation(count, row, logs, normal, right);
    for (int k = 0; k < count; k++)
        normal[k * count + k] += 1e-6;
    if (matrix_solve(count, normal, right) == 0)
        return false;
    for (int k = 0; k < count; k++)
        logs[k] = isnan(logs[k]) ? right[k] : logs[k];
    return true;
}

void units_natural_sizes(const Scenario *scenario, double sizes[MAX_PARAMS]) {
    const Model *model = scenario->model;
    for (int k = 0; k < model->param_count; k++)
        sizes[k] = MISSING;
    if (model->age || model_has_stages(model))
        return;
    Arena arena = {0};
    double logs[MOST_UNITS + 1] = {0};
    Probes probes = probe(&arena, model);
    known_units(scenario, logs);
    if (solve_units(&arena, &probes, logs)) {
        for (int s = 0; s < model_state_count(model); s++)
            logs[model->outputs[s].initial] = logs[model->param_count + s];
        for (int k = 0; k < model->param_count; k++)
            sizes[k] = fabs(logs[k]) < 200 ? exp(logs[k]) : MISSING;
    }
    arena_free(&arena);
}

enum { AT_LEVEL, ABOVE_LEVEL, AT_ZERO, TRIALS };

/* The slope with each parameter in turn equal to the state, a little below it, and zero. The
 * parameters that default to zero, such as migrants, stay there. */
static void try_each(Arena *arena, const Model *model, double *slopes) {
    size_t width = (size_t)model->param_count;
    const double state = 1.7;
    const double tried[TRIALS] = {state, 0.99 * state, 0};
    double *params = arena_new(arena, TRIALS * width * width, sizeof *params);
    for (size_t run = 0; run < TRIALS * width; run++) {
        for (size_t k = 0; k < width; k++)
            params[run * width + k] = model->params[k].value == 0 ? 0 : probe_value(0, k, 0);
        params[run * width + run / TRIALS] = tried[run % TRIALS];
    }
    law_slopes(model, params, TRIALS * width, &(double){0.9}, &state, 1, slopes);
}

Ceiling units_find_ceiling(const Model *model) {
    const Ceiling none = {NOT_FOUND, NOT_FOUND, 0, false};
    if (!model->differential || model_state_count(model) != 1)
        return none;
    Arena arena = {0};
    double slopes[MAX_PARAMS * TRIALS] = {0};
    try_each(&arena, model, slopes);
    arena_free(&arena);

    Ceiling found = none;
    int levels = 0;
    for (int k = 0; k < model->param_count; k++) {
        const double *slope = slopes + k * TRIALS;
        if (fabs(slope[AT_LEVEL]) < NEGLIGIBLE * fabs(slope[ABOVE_LEVEL])) {
            levels++;
            found = (Ceiling){k, found.rate, slope[ABOVE_LEVEL] < 0 ? 1 : -1,
                              !isfinite(slope[AT_ZERO])};
        } else if (slope[AT_ZERO] == 0 &&
                   fabs(slope[ABOVE_LEVEL] / slope[AT_LEVEL] - 0.99) < NEGLIGIBLE) {
            found.rate = k;
        }
    }
    return levels == 1 ? found : none;
}
