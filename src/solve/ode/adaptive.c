/* Step control for an embedded pair. The lanes try their steps together, but each has its own
 * clock and length of step, so that its result does not depend on its neighbours. */
#include "control.h"
#include "popdial/model/formulas.h"

#include <float.h>
#include <math.h>

/* Relative, per step. */
static const double TOLERANCE = 1e-10;
static const double ROUGH_TOLERANCE = 1e-8;
static const double DRAFT_TOLERANCE = 1e-7;
static const double MOST_GROWTH = 5;

enum {
    MOST_SWITCHES = 1000, /* within a span */
    LONE_COST = 12        /* how many lanes side by side take as long as one alone */
};

void adaptive_open(Arena *arena, Ode *ode) {
    const RosenbrockTable *table = ode->method->rosenbrock;
    size_t states = (size_t)ode->states;
    ode->clocks = (Clocks *)lanes_new_doubles(arena, sizeof(Clocks) / sizeof(double));
    ode->control = (Control *)lanes_new_doubles(arena, sizeof(Control) / sizeof(double) + 1);
    ode->control->tolerance = job_is_draft(ode->batch->job) ? DRAFT_TOLERANCE
                              : ode->batch->rough           ? ROUGH_TOLERANCE
                                                            : TOLERANCE;
    ode->control->floor = lanes_new_rows(arena, states);
    ode->control->usual_floor = lanes_new_rows(arena, states);
    ode->error = table ? ode->increment[table->stages - 1] : lanes_new_rows(arena, states);
}

/* A rough run prefers two even steps to a long one and a sliver. */
KERNEL void choose_steps(const Ode *ode, double *state, size_t count) {
    const double *wish = row_of(ode, state, ode->states);
    const double *span = ode->control->span + ode->first;
    const double *done = ode->clocks->done + ode->first;
    double *step = ode->clocks->step + ode->first;
    double part = ode->batch->rough ? 0.5 : 1;
    INDEPENDENT_LANES
    for (size_t i = 0; i < count; i++) {
        double left = span[i] - done[i];
        double half = left * part;
        double most = wish[i];
        step[i] = left <= most ? left : half < most ? half : most;
    }
}

/* Returns whether any state is at zero. */
KERNEL bool begin_try(const Ode *ode, double *state, size_t count) {
    long zeros = 0;
    for (int s = 0; s < ode->states; s++) {
        const double *level = row_of(ode, state, s);
        double *before = row_of(ode, ode->before, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            before[i] = level[i];
            zeros += level[i] == 0;
        }
    }
    return zeros > 0;
}

KERNEL void measure_errors(const Ode *ode, size_t count) {
    double tolerance = ode->control->tolerance;
    const double *busy = ode->control->busy + ode->first;
    double *worst = ode->control->error + ode->first;
    for (size_t i = 0; i < count; i++)
        worst[i] = busy[i] != 0 ? 0 : UNBOUNDED;
    for (int s = 0; s < ode->states; s++) {
        const double *before = row_of(ode, ode->before, s);
        const double *next = row_of(ode, ode->trial, s);
        const double *error = row_of(ode, ode->error, s);
        const double *floor = row_of(ode, ode->control->floor, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double size = larger(larger(fabs(before[i]), floor[i]), fabs(next[i]));
            double own = fabs(error[i]) / (tolerance * size + 1e-30);
            double both = larger(own, worst[i]);
            worst[i] = ((own <= DBL_MAX) & (size <= DBL_MAX)) ? both : UNBOUNDED;
        }
    }
}

/* 0.9 over a root of the error. For a rough run, the power 3/16 in single precision is near
 * enough, and far quicker. */
KERNEL void find_growths(const Ode *ode, size_t count) {
    Control *control = ode->control;
    const double *error = control->error + ode->first;
    double *growth = control->growth + ode->first;
    INDEPENDENT_LANES
    for (size_t i = 0, end = ode->batch->rough ? count : 0; i < end; i++) {
        float fourth_root = sqrtf(sqrtf((float)larger(error[i] < 1e10 ? error[i] : 1e10, 1e-10)));
        growth[i] = (double)(0.9F * sqrtf(sqrtf(fourth_root)) / fourth_root);
    }
    for (size_t i = ode->first; !ode->batch->rough && i < ode->first + count; i++) {
        bool ends = control->error[i] <= 1 &&
                    ode->clocks->step[i] >= control->span[i] - ode->clocks->done[i];
        control->growth[i] =
            ends || control->busy[i] == 0
                ? 1
                : 0.9 * pow(larger(control->error[i], 1e-10), -1.0 / ode->method->order);
    }
}

/* Moves the clocks of the lanes whose error is within the tolerance. */
KERNEL void move_clocks(const Ode *ode, double *state, size_t count) {
    Control *restrict control = ode->control;
    Clocks *restrict clocks = ode->clocks;
    double *wish = ROW(state, ode->states);
    double *tries_left = ode->batch->tries_left;
    size_t first = ode->first;
    INDEPENDENT_LANES
    for (size_t k = 0; k < count; k++) {
        size_t i = first + k;
        double step = clocks->step[i], done = clocks->done[i], span = control->span[i];
        double growth =
            larger(control->growth[i] < MOST_GROWTH ? control->growth[i] : MOST_GROWTH, 0.2);
        double taken = control->error[i] <= 1 ? 1 : 0;
        double busy = control->busy[i], wished = wish[i];
        double going = busy - (step >= span - done ? taken : 0);
        /* A step that was cut far short says nothing of the next. */
        double next = larger(growth * step, growth == MOST_GROWTH ? wished : 0);
        wish[i] = busy != 0 ? next : wished;
        clocks->done[i] = done + taken * step;
        control->busy[i] = going;
        tries_left[i] -= going;
        control->odd[i] = busy * (control->jumping[i] + (step < VERY_SHORT * span ? 1 : 0) +
                                  (tries_left[i] < 0 ? 1 : 0));
    }
}

KERNEL void take_states(const Ode *ode, double *state, size_t count) {
    const double *error = ode->control->error + ode->first;
    double *odd = ode->control->odd + ode->first;
    for (int s = 0; s < ode->states; s++) {
        const double *trial = row_of(ode, ode->trial, s);
        double *level = row_of(ode, state, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double was = level[i], tried = trial[i];
            double next = error[i] <= 1 ? tried : was;
            level[i] = next;
            odd[i] += (((was >= 0) & (next <= 0) & (next != was)) ? 1 : 0) +
                      (fabs(next) > NEARLY_INFINITE ? 1 : 0);
        }
    }
}

/* The last stage of a step that was taken is the first of the next. */
KERNEL void take_slopes(const Ode *ode, size_t count) {
    const double *error = ode->control->error + ode->first;
    for (int s = 0; s < ode->states; s++) {
        const double *last = row_of(ode, ode->stage[RK_STAGES - 1], s);
        double *first = row_of(ode, ode->stage[0], s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            double kept = first[i], fresh = last[i];
            first[i] = error[i] <= 1 ? fresh : kept;
        }
    }
}

typedef struct {
    int tries;
    bool has_slopes;
    size_t busy; /* lanes */
} Progress;

KERNEL size_t count_flags(const double *flags, size_t count) {
    size_t raised = 0;
    for (size_t i = 0; i < count; i++)
        raised += flags[i] != 0;
    return raised;
}

KERNEL void try_steps(Ode *ode, double *state, Progress *progress, size_t count) {
    Control *control = ode->control;
    ode->resting = begin_try(ode, state, count);
    choose_steps(ode, state, count);
    if (!progress->has_slopes || ode->resting)
        ode_slope_along(ode, 0, state, ode->stage[0]);
    else
        ode_count(ode, 1);
    ode->method->attempt(ode);
    measure_errors(ode, count);
    find_growths(ode, count);
    move_clocks(ode, state, count);
    take_states(ode, state, count);
    bool odd = count_flags(control->odd + ode->first, count) > 0;
    bool due = ++progress->tries % TRIES_A_REVIEW == 0;
    for (size_t i = ode->first; (odd || due) && i < ode->first + count; i++) {
        if (control->odd[i] != 0 || (due && control->busy[i] != 0)) {
            Ode lane = ode_lane(ode, i);
            control_review(&lane, progress->tries, state);
        }
    }
    progress->busy = count_flags(control->busy + ode->first, count);
    progress->has_slopes = ode->method->tableau && !ode->resting && !odd;
    if (progress->has_slopes && progress->busy > 0)
        take_slopes(ode, count);
}

/* Until so few are left that they are quicker alone. */
VECTORISED static void march_together(const Ode *ode, double *state, Progress *progress) {
    Ode some = *ode;
    const double *busy = ode->control->busy;
    progress->busy = count_flags(busy + ode->first, ode->count);
    while (progress->busy > 1 && progress->busy * LONE_COST > some.count) {
        try_steps(&some, state, progress, some.count);
        while (some.count > BLOCK && busy[some.first + some.count - 1] == 0)
            some.count--;
        for (; some.count > 2 * BLOCK && count_flags(busy + some.first, BLOCK) == 0;
             some.count -= BLOCK)
            some.first += BLOCK;
    }
}

/* Each lane crosses its own span, from its own start. */
KERNEL void begin_spans(const Ode *ode, double *state, size_t count) {
    Control *control = ode->control;
    double *wish = ROW(state, ode->states);
    /* A precise run first tries the whole span, and a rough one goes on as it was. */
    double least = ode->batch->rough ? VERY_SHORT : 1;
    INDEPENDENT_LANES
    for (size_t i = ode->first, end = i + count; i < end; i++) {
        control->busy[i] = ((control->span[i] > 0) & (fabs(state[i]) <= DBL_MAX)) ? 1 : 0;
        ode->clocks->done[i] = control->jumping[i] = control->done_earlier[i] = 0;
        wish[i] = larger(wish[i], least * control->span[i]);
    }
    for (int s = 0; s < ode->states; s++) {
        double *floor = row_of(ode, control->floor, s),
               *usual = row_of(ode, control->usual_floor, s);
        const double *level = row_of(ode, state, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++)
            floor[i] = usual[i] = 1e-3 * fabs(level[i]);
    }
}

VECTORISED static void begin_many_spans(const Ode *ode, double *state) {
    begin_spans(ode, state, ode->count);
}

static void march_alone(Ode *lane, double *state, Progress progress) {
    while (lane->control->busy[lane->first] != 0)
        try_steps(lane, state, &progress, 1);
}

static void march(Ode *ode, double *state) {
    Progress progress = {0};
    if (ode->count == 1) {
        begin_spans(ode, state, 1);
        march_alone(ode, state, progress);
        return;
    }
    begin_many_spans(ode, state);
    march_together(ode, state, &progress);
    for (size_t i = ode->first; progress.busy > 0 && i < ode->first + ode->count; i++) {
        if (ode->control->busy[i] != 0) {
            Ode lane = ode_lane(ode, i);
            march_alone(&lane, state, progress);
        }
    }
}

/* Stops short of each switch in time, and starts afresh beyond it. */
static void march_in_pieces(Ode *ode, Range whole, double *state) {
    double from[LANES];
    bool more = true;
    for (size_t i = 0; i < LANES; i++)
        from[i] = whole.low;
    for (int piece = 0; more; piece++) {
        more = false;
        for (size_t i = ode->first; i < ode->first + ode->count; i++) {
            Ode lane = ode_lane(ode, i);
            bool looks = piece < MOST_SWITCHES && from[i] < whole.high && !isnan(state[i]);
            Range gap = looks ? switches_next(&lane, (Range){from[i], whole.high})
                              : (Range){MISSING, MISSING};
            ode->clocks->start[i] = from[i];
            ode->control->span[i] = (isnan(gap.low) ? whole.high : gap.low) - from[i];
            from[i] = isnan(gap.low) ? whole.high : gap.high;
            more |= from[i] < whole.high;
        }
        march(ode, state);
    }
}

void adaptive_advance(Ode *ode, double time, double span, double *state) {
    if (ode->timed && formulas_switch(ode->model->formulas)) {
        march_in_pieces(ode, (Range){time, time + span}, state);
        return;
    }
    for (size_t i = ode->first; i < ode->first + ode->count; i++) {
        ode->clocks->start[i] = time;
        ode->control->span[i] = span;
    }
    march(ode, state);
}
