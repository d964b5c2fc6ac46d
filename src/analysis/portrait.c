#include "popdial/analysis/portrait.h"

#include "popdial/solve/changes.h"
#include "popdial/solve/law.h"

#include <string.h>

/* An equilibrium is drawn within this many times the run's size, on a curve and in a plane. */
static const double CURVE_REACH = 200;
static const double PLANE_REACH = 12;

enum { CURVE_POINTS = 241, CELLS = FLOW_POINTS - 1 };

static void widen(Range *range, double value) {
    if (isfinite(value))
        *range = (Range){value < range->low ? value : range->low,
                         value > range->high ? value : range->high};
}

/* From zero over the run, the extra paths, and the equilibria that are in sight. */
static void find_hulls(const Run *run, int states, Portrait *portrait, Range *hulls) {
    double reach = states == 1 ? CURVE_REACH : PLANE_REACH;
    double size = 0;
    for (int s = 0; s < states; s++) {
        hulls[s] = (Range){0, 0};
        for (size_t row = 0; row < run->count; row++) {
            if (!run->step_too_large || fabs(run->value[s][row]) <= 2 * run->sound_size[s])
                widen(&hulls[s], run->value[s][row]);
            for (size_t path = 0; path < portrait->path_count && s < 2; path++)
                widen(&hulls[s], portrait->paths[path][s][row]);
        }
        size = fmax(size, hulls[s].high - hulls[s].low);
    }
    for (int i = 0; i < portrait->equilibria.count; i++) {
        const double *state = portrait->equilibria.points[i].state;
        portrait->in_sight[i] = true;
        for (int s = 0; s < states; s++)
            portrait->in_sight[i] &= size == 0 || (fabs(state[s]) <= reach * size &&
                                                   (state[s] >= 0 || hulls[s].low < 0));
    }
    for (int i = 0; i < portrait->equilibria.count; i++)
        for (int s = 0; s < states && portrait->in_sight[i]; s++)
            widen(&hulls[s], portrait->equilibria.points[i].state[s]);
}

/* A state that is never negative starts just above zero, where its axis is no nullcline. */
static Range padded(Range hull, double share) {
    double width = hull.high > hull.low ? hull.high - hull.low : 1;
    return (Range){hull.low < 0 ? hull.low - share * width : 1e-9 * width,
                   hull.high + share * width};
}

static double along(Range range, double place) {
    return range.low + place * (range.high - range.low);
}

static Series sample_curve(Arena *arena, const Law *law, Range range) {
    for (int i = 0; i < CURVE_POINTS; i++)
        law->state[i] = along(range, i / (CURVE_POINTS - 1.0));
    law_change(law, CURVE_POINTS);
    return (Series){CURVE_POINTS, arena_copy(arena, law->state, CURVE_POINTS, sizeof(double)),
                    arena_copy(arena, law->result, CURVE_POINTS, sizeof(double))};
}

static Flow sample_flow(Arena *arena, const Law *law, const Range *hulls) {
    double *change = arena_new(arena, (size_t)2 * FLOW_POINTS * FLOW_POINTS, sizeof *change);
    Flow flow = {{padded(hulls[0], 1), padded(hulls[1], 1)},
                 {change, change + FLOW_POINTS * FLOW_POINTS}};
    for (int column = 0; column < FLOW_POINTS; column++) {
        for (int row = 0; row < FLOW_POINTS; row++) {
            ROW(law->state, 0)[row] = along(flow.range[0], (double)column / CELLS);
            ROW(law->state, 1)[row] = along(flow.range[1], (double)row / CELLS);
        }
        law_change(law, FLOW_POINTS);
        for (int s = 0; s < 2; s++)
            memcpy(change + (s * FLOW_POINTS + column) * FLOW_POINTS, ROW(law->result, s),
                   FLOW_POINTS * sizeof *change);
    }
    return flow;
}

typedef struct {
    double *x, *y;
    size_t count;
} Lines;

static void add_point(Arena *arena, Lines *lines, double x, double y) {
    lines->x = arena_grow(arena, lines->x, lines->count, sizeof x);
    lines->y = arena_grow(arena, lines->y, lines->count, sizeof y);
    lines->x[lines->count] = x;
    lines->y[lines->count++] = y;
}

/* Joins, in pairs, the places on a cell's edges where the change turns its sign. */
static void cross_cell(Arena *arena, const Flow *flow, const double *corner, int column, int row,
                       Lines *lines) {
    static const int right[] = {0, 1, 1, 0, 0};
    static const int up[] = {0, 0, 1, 1, 0};
    int crossings = 0;
    for (int edge = 0; edge < 4; edge++) {
        double from = corner[right[edge] * FLOW_POINTS + up[edge]];
        double to = corner[right[edge + 1] * FLOW_POINTS + up[edge + 1]];
        if ((from > 0) == (to > 0))
            continue;
        double share = from / (from - to);
        add_point(
            arena, lines,
            along(flow->range[0],
                  (column + right[edge] + share * (right[edge + 1] - right[edge])) / CELLS),
            along(flow->range[1], (row + up[edge] + share * (up[edge + 1] - up[edge])) / CELLS));
        if (++crossings % 2 == 0)
            add_point(arena, lines, MISSING, MISSING);
    }
}

static Series trace_nullcline(Arena *arena, const Flow *flow, int state) {
    Lines lines = {0};
    for (int column = 0; column < CELLS; column++) {
        const double *corner = flow->change[state] + column * FLOW_POINTS;
        int below = (corner[0] > 0) + (corner[FLOW_POINTS] > 0);
        for (int row = 0; row < CELLS; row++, corner++) {
            int above = (corner[1] > 0) + (corner[FLOW_POINTS + 1] > 0);
            if ((below + above) & 3)
                cross_cell(arena, flow, corner, column, row, &lines);
            below = above;
        }
    }
    return (Series){lines.count, lines.x, lines.y};
}

static void trace_paths(Arena *arena, const Run *run, const Series *starts, Job *job,
                        Portrait *portrait) {
    const Scenario *scenario = &run->scenario;
    for (size_t path = 0; starts && path < starts->count && run->count > 0; path++) {
        Scenario moved = *scenario;
        moved.params[scenario->model->outputs[0].initial] = starts->time[path];
        moved.params[scenario->model->outputs[1].initial] = starts->value[path];
        for (int s = 0; s < 2; s++) {
            double *values = arena_new(arena, run->count, sizeof *values);
            solve_output(
                &(Solve){
                    .scenario = &moved, .times = run->time, .time_count = run->count, .job = job},
                s, values);
            portrait->paths[path][s] = values;
        }
        portrait->path_count++;
    }
}

const Portrait *portrait_solve(Arena *arena, const Run *run, double time, const Series *starts,
                               Job *job) {
    const Model *model = run->scenario.model;
    Portrait *portrait = arena_new(arena, 1, sizeof *portrait);
    equilibria_find(run, time, job, &portrait->equilibria);
    if (model_has_stages(model))
        return portrait;
    Arena scratch = {0};
    Law law = law_open(&scratch, model);
    double params[MAX_PARAMS];
    Range hulls[MAX_STAGES] = {{0}};
    changes_apply(&run->scenario, time, params);
    law_set(&law, params, time);
    trace_paths(arena, run, law.states == 2 ? starts : NULL, job, portrait);
    find_hulls(run, law.states, portrait, hulls);
    if (law.states == 1)
        portrait->curve = sample_curve(arena, &law, padded(hulls[0], 0.1));
    if (law.states == 2)
        portrait->flow = sample_flow(arena, &law, hulls);
    for (int s = 0; s < 2 && law.states == 2; s++)
        portrait->nullclines[s] = trace_nullcline(arena, &portrait->flow, s);
    arena_free(&scratch);
    return portrait;
}

bool flow_at(const Flow *flow, const double point[2], double change[2]) {
    double place[2];
    for (int s = 0; s < 2; s++) {
        place[s] = round(CELLS * (point[s] - flow->range[s].low) /
                         (flow->range[s].high - flow->range[s].low));
        if (!(place[s] >= 0 && place[s] <= CELLS))
            return false;
    }
    for (int s = 0; s < 2; s++)
        change[s] = flow->change[s][(int)place[0] * FLOW_POINTS + (int)place[1]];
    return isfinite(change[0] + change[1]);
}
