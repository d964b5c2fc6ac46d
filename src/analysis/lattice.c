#include "popdial/analysis/lattice.h"

#include "popdial/analysis/dial.h"
#include "popdial/solve/changes.h"

#include <stdlib.h>
#include <string.h>

bool lattice_can_cross(const Scenario *scenario, int dial, int other) {
    return dial_stored(scenario, dial) != dial_stored(scenario, other);
}

static bool set_dial(Scenario *scenario, const Variation *variation, double value, Error *error) {
    return dial_set_at(scenario, variation->dial, variation->since, value, error);
}

/* A linked dial goes last, since the other may move it. */
bool lattice_set(const Lattice *lattice, Scenario *scenario, double x, double y, Error *error) {
    if (dial_stored(scenario, lattice->x.dial) != lattice->x.dial)
        return set_dial(scenario, &lattice->y, y, error) &&
               set_dial(scenario, &lattice->x, x, error);
    return set_dial(scenario, &lattice->x, x, error) && set_dial(scenario, &lattice->y, y, error);
}

typedef struct {
    Scenario scenario;
    double time;
    bool waiting;
} Point;

static bool share_lanes(const Point *a, const Point *b) {
    const Scenario *x = &a->scenario;
    const Scenario *y = &b->scenario;
    bool same = x->start == y->start && x->end == y->end && x->step == y->step;
    for (int i = 0; same && i < x->change_count; i++)
        same = changes_equal(&x->changes[i], &y->changes[i]);
    return same;
}

/* Solves a point together with every later one that differs from it only in parameters. */
static bool solve_alike(Point *points, size_t first, int output, Job *job, double *results) {
    size_t width = (size_t)points[first].scenario.model->param_count;
    double *params = heap_new(LATTICE_RUNS * (width + 1), sizeof *params);
    double values[LATTICE_RUNS];
    size_t taken[LATTICE_RUNS];
    size_t runs = 0;
    for (size_t i = first; i < LATTICE_RUNS; i++) {
        if (!points[i].waiting || !share_lanes(&points[first], &points[i]))
            continue;
        points[i].waiting = false;
        memcpy(params + runs * width, points[i].scenario.params, width * sizeof *params);
        taken[runs++] = i;
    }
    bool done = solve_output(&(Solve){.scenario = &points[first].scenario,
                                      .params = params,
                                      .runs = runs,
                                      .times = &points[first].time,
                                      .time_count = 1,
                                      .job = job},
                             output, values);
    for (size_t i = 0; i < runs && done; i++)
        results[taken[i]] = isfinite(values[i]) ? values[i] : MISSING;
    free(params);
    return done;
}

/* Returns how many pairs are not valid, with the reason for the first. */
static size_t lay_out(const Scenario *scenario, double time, Lattice *lattice, Point *points,
                      Error *refusal) {
    size_t refused = 0;
    for (int i = 0; i < LATTICE_POINTS; i++) {
        lattice->xs[i] = variation_value(&lattice->x, i / (LATTICE_POINTS - 1.0));
        lattice->ys[i] = variation_value(&lattice->y, i / (LATTICE_POINTS - 1.0));
    }
    for (size_t i = 0; i < LATTICE_RUNS; i++) {
        Point *point = &points[i];
        Error later;
        Error *error = refused == 0 ? refusal : &later;
        point->scenario = *scenario;
        point->waiting = lattice_set(lattice, &point->scenario, lattice->xs[i / LATTICE_POINTS],
                                     lattice->ys[i % LATTICE_POINTS], error);
        point->time =
            lattice->x.dial == DIAL_END || lattice->y.dial == DIAL_END ? point->scenario.end : time;
        point->waiting =
            point->waiting && scenario_check_time(&point->scenario, point->time, error);
        refused += !point->waiting;
        lattice->results[i] = MISSING;
    }
    return refused;
}

bool lattice_solve(Arena *arena, const Scenario *scenario, Outcome outcome, Job *job,
                   Lattice *lattice, Error *error) {
    if (!lattice_can_cross(scenario, lattice->x.dial, lattice->y.dial))
        return REFUSE(error, "%s and %s set the same thing; choose two different parameters",
                      param_symbol(dial_param(scenario, lattice->x.dial)),
                      param_symbol(dial_param(scenario, lattice->y.dial)));
    Point *points = heap_new(LATTICE_RUNS, sizeof *points);
    Error refusal = {0};
    size_t refused = lay_out(scenario, outcome.time, lattice, points, &refusal);
    job_expect(job, (double)(LATTICE_RUNS - refused));
    bool going = true;
    size_t empty = 0;
    for (size_t i = 0; i < LATTICE_RUNS; i++) {
        if (going && points[i].waiting)
            going = solve_alike(points, i, outcome.output, job, lattice->results);
        empty += isnan(lattice->results[i]) != 0;
    }
    free(points);
    Notes reasons = {0};
    if (empty > refused)
        NOTE(&reasons, arena,
             "%zu of %d runs did not reach a result; a sweep of one parameter says why",
             empty - refused, LATTICE_RUNS);
    if (refused > 0)
        NOTE(&reasons, arena, "there is no result for %zu of %d pairs: %s", refused, LATTICE_RUNS,
             refusal.message);
    lattice->why_empty = empty > 0 ? notes_join(&reasons, arena, "; ") : NULL;
    return empty < LATTICE_RUNS || GIVE_UP(error, "%s", lattice->why_empty);
}

/* An end is whole without its neighbour, which may be missing. */
static double blend(double from, double to, double share) {
    if (share <= 0 || from == to)
        return from;
    return share >= 1 ? to : from * (1 - share) + to * share;
}

double lattice_at(const Lattice *lattice, double x, double y) {
    if (!(fabs(x - 0.5) <= 0.5 + 1e-9 && fabs(y - 0.5) <= 0.5 + 1e-9))
        return MISSING;
    x *= LATTICE_POINTS - 1;
    y *= LATTICE_POINTS - 1;
    int column = (int)number_clamp(x, 0, LATTICE_POINTS - 2);
    int row = (int)number_clamp(y, 0, LATTICE_POINTS - 2);
    const double *corner = &lattice->results[column * LATTICE_POINTS + row];
    return blend(blend(corner[0], corner[1], y - row),
                 blend(corner[LATTICE_POINTS], corner[LATTICE_POINTS + 1], y - row), x - column);
}
