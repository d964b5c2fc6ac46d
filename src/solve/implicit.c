/* The theta methods, y = y0 + h·((1 − θ)·f(y0) + θ·f(y)), solved for y by Newton's method. */
#include "ode.h"

#include "popdial/base/matrix.h"

static const double TOLERANCE = 1e-12; /* relative, on the error left in y */
static const double NUDGE = 1.5e-8;    /* relative, for the Jacobian: about √ε */

/* A Jacobian is kept while the moves are below this, and each is below this share of the last. */
static const double SMALL_MOVE = 0.03;

enum { MOST_ITERATIONS = 40, CONTINUATION_STEPS = 32 };

/* The rows of ode->stage. */
enum { OLD_STATE, OLD_SLOPE, SLOPE, NUDGED_SLOPE, NUDGES };

typedef enum { ITERATING, SOLVED, SOLVED_ON_OTHER_BRANCH, FAILED } Progress;

typedef struct {
    Progress progress;
    bool needs_jacobian;
    double last_move;
} Iterate;

static double larger(double a, double b) {
    return a > b ? a : b;
}

static void find_jacobian(Ode *ode, double time, double span, const double *state,
                          const Iterate *iterates) {
    size_t end = ode->first + ode->count;
    double *nudges = ode->stage[NUDGES];
    ode_copy(ode, ode->trial, state);
    for (int column = 0; column < ode->states; column++) {
        const double *level = ROW(state, column);
        for (size_t i = ode->first; i < end; i++) {
            double size = larger(fabs(level[i]), fabs(ROW(ode->stage[OLD_STATE], column)[i]));
            size = size > 0 ? size : fabs(span * ROW(ode->stage[SLOPE], column)[i]);
            ROW(ode->trial, column)[i] = level[i] + NUDGE * (size > 1e-200 ? size : 1);
            nudges[i] = ROW(ode->trial, column)[i] - level[i];
        }
        ode_slope(ode, time, ode->trial, ode->stage[NUDGED_SLOPE]);
        for (size_t i = ode->first; i < end; i++) {
            ROW(ode->trial, column)[i] = level[i];
            for (int row = 0; row < ode->states && iterates[i].needs_jacobian; row++) {
                double rise =
                    ROW(ode->stage[NUDGED_SLOPE], row)[i] - ROW(ode->stage[SLOPE], row)[i];
                ROW(ode->jacobian, row * ode->states + column)[i] = rise / nudges[i];
            }
        }
    }
}

/* One Newton update of one lane. */
static void improve(const Ode *ode, size_t lane, double span, double *state, Iterate *iterate) {
    int n = ode->states;
    double theta = ode->method->theta;
    double matrix[MAX_OUTPUTS * MAX_OUTPUTS];
    double move[MAX_OUTPUTS];
    for (int row = 0; row < n; row++) {
        double slope = (1 - theta) * ROW(ode->stage[OLD_SLOPE], row)[lane] +
                       theta * ROW(ode->stage[SLOPE], row)[lane];
        move[row] = ROW(ode->stage[OLD_STATE], row)[lane] + span * slope - ROW(state, row)[lane];
        for (int column = 0; column < n; column++)
            matrix[row * n + column] =
                (row == column) - span * theta * ROW(ode->jacobian, row * n + column)[lane];
    }
    int sign = matrix_solve(n, matrix, move);
    double size = 0;
    for (int row = 0; row < n && sign != 0; row++) {
        double level = ROW(state, row)[lane] += move[row];
        double scale = larger(fabs(level), fabs(ROW(ode->stage[OLD_STATE], row)[lane]));
        size = larger(size, fabs(move[row]) / (scale + 1e-200));
        sign = isfinite(level) ? sign : 0;
    }
    /* While the moves shrink, the error left is at most the last move times their ratio. */
    double left = size < iterate->last_move / 2 ? size * size / iterate->last_move : size;
    iterate->needs_jacobian = size > SMALL_MOVE * (iterate->last_move > 0 ? iterate->last_move : 1);
    iterate->last_move = size;
    if (sign == 0)
        iterate->progress = FAILED;
    else if (left <= TOLERANCE)
        iterate->progress = sign > 0 ? SOLVED : SOLVED_ON_OTHER_BRANCH;
}

/* Starts from `state`. A lane that has finished is left alone, so its neighbours cannot move it. */
static void newton(Ode *ode, double time, double span, double *state, Iterate *iterates) {
    size_t end = ode->first + ode->count;
    for (size_t i = ode->first; i < end; i++)
        iterates[i] = (Iterate){isnan(state[i]) ? SOLVED : ITERATING, true, 0};
    bool busy = true;
    bool stale = true;
    for (int pass = 0; pass < MOST_ITERATIONS && busy; pass++) {
        ode_slope(ode, time + span, state, ode->stage[SLOPE]);
        if (stale)
            find_jacobian(ode, time + span, span, state, iterates);
        busy = stale = false;
        for (size_t i = ode->first; i < end; i++) {
            if (iterates[i].progress == ITERATING)
                improve(ode, i, span, state, &iterates[i]);
            busy = busy || iterates[i].progress == ITERATING;
            stale = stale || (iterates[i].progress == ITERATING && iterates[i].needs_jacobian);
        }
    }
}

/* A long step's equation can have several roots. The method's answer is the one joined to the old
 * state, so follow it there through ever longer steps. */
static bool follow_root(Ode *lane, double time, double span, double *state, Iterate *iterates) {
    ode_copy(lane, state, lane->stage[OLD_STATE]);
    for (int i = 1; i <= CONTINUATION_STEPS; i++) {
        newton(lane, time, span * i / CONTINUATION_STEPS, state, iterates);
        if (iterates[lane->first].progress != SOLVED)
            return false;
    }
    return true;
}

static void rescue(Ode *lane, double time, double span, double *state, Iterate *iterates) {
    bool has_other_root = iterates[lane->first].progress == SOLVED_ON_OTHER_BRANCH;
    ode_copy(lane, lane->spare, state);
    if (follow_root(lane, time, span, state, iterates))
        return;
    if (has_other_root)
        ode_copy(lane, state, lane->spare);
    else
        ode_fail(lane,
                 fabs(lane->stage[OLD_STATE][lane->first]) > 1e300 ? FAULT_OVERFLOW : FAULT_NEWTON,
                 time, state);
}

void implicit_advance(Ode *ode, double time, double span, double *state) {
    Iterate iterates[LANES];
    ode_copy(ode, ode->stage[OLD_STATE], state);
    if (ode->method->theta < 1)
        ode_slope(ode, time, state, ode->stage[OLD_SLOPE]);
    newton(ode, time, span, state, iterates);
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        if (iterates[i].progress != SOLVED) {
            Ode lane = ode_lane(ode, i);
            rescue(&lane, time, span, state, iterates);
        }
    }
}
