/* The theta methods, y = y0 + h·((1 − θ)·f(y0) + θ·f(y)), solved for y by Newton's method. */
#include "lane_system.h"
#include "ode.h"

#include <float.h>

static const double TOLERANCE = 1e-12; /* relative, on the error left in y */
static const double NUDGE = 1.5e-8;    /* relative, for the Jacobian: about √ε */

/* A Jacobian is kept while the moves are below this, and each is below this share of the last. */
static const double SMALL_MOVE = 0.03;

enum { MOST_ITERATIONS = 40, CONTINUATION_STEPS = 32 };

/* The rows of ode->stage. */
enum { OLD_STATE, OLD_SLOPE, SLOPE, NUDGED_SLOPE };

enum { ITERATING, SOLVED, SOLVED_ON_OTHER_BRANCH, FAILED };

/* From the first lane in hand. All are doubles, so that one vector serves for each. */
typedef struct {
    double progress[LANES], needs_jacobian[LANES], last_move[LANES], sign[LANES];
    bool has_slope; /* the first is known already */
} Iterates;

KERNEL void find_column(Ode *ode, double time, double span, int column, const Iterates *iterates,
                        size_t count) {
    double *moved = row_of(ode, ode->trial, column);
    const double *old = row_of(ode, ode->stage[OLD_STATE], column);
    const double *slope = row_of(ode, ode->stage[SLOPE], column);
    double level[LANES];
    for (size_t i = 0; i < count; i++)
        level[i] = moved[i];
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++) {
        double size = larger(fabs(level[i]), fabs(old[i]));
        double travel = fabs(span * slope[i]);
        size = size > 0 ? size : travel;
        moved[i] = level[i] + NUDGE * (size > 1e-200 ? size : 1);
    }
    ode_slope(ode, time, ode->trial, ode->stage[NUDGED_SLOPE]);
    for (int row = 0; row < ode->states; row++) {
        const double *nudged = row_of(ode, ode->stage[NUDGED_SLOPE], row);
        const double *plain = row_of(ode, ode->stage[SLOPE], row);
        double *entry = row_of(ode, ode->jacobian, row * ode->states + column);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double fresh = (nudged[i] - plain[i]) / (moved[i] - level[i]);
            double kept = entry[i];
            entry[i] = iterates->needs_jacobian[i] != 0 ? fresh : kept;
        }
    }
    for (size_t i = 0; i < count; i++)
        moved[i] = level[i];
}

KERNEL void linearise(Ode *ode, double time, double span, const double *state, Iterates *iterates,
                      size_t count) {
    int n = ode->states;
    double weight = span * ode->method->theta;
    ode_copy(ode, ode->trial, state);
    for (int column = 0; column < n; column++) {
        find_column(ode, time + span, span, column, iterates, count);
        for (int row = 0; row < n; row++) {
            double *entry = ENTRY(ode->system, n, row, column);
            const double *derivative = row_of(ode, ode->jacobian, row * n + column);
            INDEPENDENT_LANES
            for (size_t i = 0; i < count; i++)
                entry[i] = (row == column) - weight * derivative[i];
        }
    }
    lane_system_factor(ode->system, n, ode->swaps, iterates->sign, count);
}

KERNEL void find_misses(const Ode *ode, double span, double *state, size_t count) {
    int n = ode->states;
    double theta = ode->method->theta;
    for (int row = 0; row < n; row++) {
        double *miss = ENTRY(ode->system, n, row, n);
        const double *level = row_of(ode, state, row);
        const double *old = row_of(ode, ode->stage[OLD_STATE], row);
        const double *old_slope = row_of(ode, ode->stage[OLD_SLOPE], row);
        const double *slope = row_of(ode, ode->stage[SLOPE], row);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            miss[i] = old[i] + span * ((1 - theta) * old_slope[i] + theta * slope[i]) - level[i];
    }
}

/* A lane that has finished is left alone, so its neighbours cannot move it. Gives the size of each
 * move, and clears the sign of a lane that overflows. */
KERNEL void move(const Ode *ode, double *state, const Iterates *iterates, double *sign,
                 double *restrict size, size_t count) {
    for (size_t i = 0; i < count; i++)
        size[i] = 0;
    for (int row = 0; row < ode->states; row++) {
        const double *step = ENTRY(ode->system, ode->states, row, ode->states);
        const double *old = row_of(ode, ode->stage[OLD_STATE], row);
        double *level = row_of(ode, state, row);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double was = level[i];
            double next = was + step[i];
            level[i] = ((iterates->progress[i] == ITERATING) & (sign[i] != 0)) ? next : was;
            size[i] = larger(size[i], fabs(step[i]) / (larger(fabs(next), fabs(old[i])) + 1e-200));
            sign[i] *= fabs(next) <= DBL_MAX ? 1 : 0;
        }
    }
}

typedef struct {
    bool busy, stale;
} Outlook;

KERNEL Outlook judge(Iterates *iterates, const double *size, size_t count) {
    long busy = 0;
    long stale = 0;
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++) {
        double last = iterates->last_move[i], moved = size[i];
        double sign = iterates->sign[i], was = iterates->progress[i];
        /* While the moves shrink, the error left is at most the last move times their ratio. */
        double left = moved < last / 2 ? moved * moved - TOLERANCE * last : 1;
        double solved = sign > 0 ? SOLVED : SOLVED_ON_OTHER_BRANCH;
        double verdict = left <= 0 ? solved : ITERATING;
        verdict = moved <= TOLERANCE ? solved : verdict;
        verdict = sign == 0 ? FAILED : verdict;
        iterates->progress[i] = was == ITERATING ? verdict : was;
        iterates->needs_jacobian[i] = moved > SMALL_MOVE * (last > 0 ? last : 1) ? 1 : 0;
        iterates->last_move[i] = moved;
    }
    for (size_t i = 0; i < count; i++) {
        double needs = iterates->needs_jacobian[i];
        iterates->needs_jacobian[i] = iterates->progress[i] == ITERATING ? needs : 0;
    }
    for (size_t i = 0; i < count; i++) {
        busy += iterates->progress[i] == ITERATING;
        stale += iterates->needs_jacobian[i] != 0;
    }
    return (Outlook){busy > 0, stale > 0};
}

KERNEL void iterate(Ode *ode, double time, double span, double *state, Iterates *iterates,
                    size_t count) {
    const double *first = row_of(ode, state, 0);
    size_t used = ode->count;
    for (size_t i = 0; i < count; i++) {
        iterates->progress[i] = (isnan(first[i]) | (i >= used)) ? SOLVED : ITERATING;
        iterates->needs_jacobian[i] = 1;
        iterates->last_move[i] = 0;
    }
    Outlook outlook = {true, true};
    for (int pass = 0; pass < MOST_ITERATIONS && outlook.busy; pass++) {
        double size[LANES];
        if (pass > 0 || !iterates->has_slope)
            ode_slope(ode, time + span, state, ode->stage[SLOPE]);
        if (outlook.stale)
            linearise(ode, time, span, state, iterates, count);
        find_misses(ode, span, state, count);
        lane_system_solve(ode->system, ode->states, ode->swaps, count);
        move(ode, state, iterates, iterates->sign, size, count);
        outlook = judge(iterates, size, count);
    }
}

VECTORISED static void iterate_many(Ode *ode, double time, double span, double *state,
                                    Iterates *iterates) {
    if (ode->count <= BLOCK)
        iterate(ode, time, span, state, iterates, BLOCK);
    else
        iterate(ode, time, span, state, iterates, lanes_whole_blocks(ode->count));
}

/* Starts from `state`. */
static void newton(Ode *ode, double time, double span, double *state, Iterates *iterates) {
    if (ode->count == 1)
        iterate(ode, time, span, state, iterates, 1);
    else
        iterate_many(ode, time, span, state, iterates);
}

/* A long step's equation can have several roots. The method's answer is the one joined to the old
 * state, so follow it there through ever longer steps. */
static bool follow_root(Ode *lane, double time, double span, double *state) {
    Iterates iterates;
    iterates.has_slope = false;
    ode_copy(lane, state, lane->stage[OLD_STATE]);
    for (int i = 1; i <= CONTINUATION_STEPS; i++) {
        newton(lane, time, span * i / CONTINUATION_STEPS, state, &iterates);
        if (iterates.progress[0] != SOLVED)
            return false;
    }
    return true;
}

static void rescue(Ode *lane, double time, double span, double *state, bool has_other_root) {
    ode_copy(lane, lane->spare, state);
    if (follow_root(lane, time, span, state))
        return;
    if (has_other_root)
        ode_copy(lane, state, lane->spare);
    else
        ode_fail(lane,
                 fabs(lane->stage[OLD_STATE][lane->first]) > 1e300 ? FAULT_OVERFLOW : FAULT_NEWTON,
                 time, state);
}

void implicit_advance(Ode *ode, double time, double span, double *state) {
    Iterates iterates;
    ode_copy(ode, ode->stage[OLD_STATE], state);
    if (ode->method->theta < 1)
        ode_slope(ode, time, state, ode->stage[OLD_SLOPE]);
    iterates.has_slope = ode->method->theta < 1 && !ode_varies(ode);
    ode_count(ode, iterates.has_slope);
    if (iterates.has_slope)
        ode_copy(ode, ode->stage[SLOPE], ode->stage[OLD_SLOPE]);
    newton(ode, time, span, state, &iterates);
    for (size_t i = 0; i < ode->count; i++) {
        // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): whole blocks are set.
        if (iterates.progress[i] != SOLVED) {
            Ode lane = ode_lane(ode, ode->first + i);
            rescue(&lane, time, span, state, iterates.progress[i] == SOLVED_ON_OTHER_BRANCH);
        }
    }
}
