/* Steps with delays. A kink or jump in the past echoes one delay later, a little smoother each
 * time, and a step across an echo would lose the method's order. So a lane's step is cut at its
 * echoes, and into pieces no longer than its shortest delay. */
#include "ode.h"

#include "popdial/model/formulas.h"

#include <string.h>

enum {
    ECHOES = 4, /* after as many, a jump is too smooth for RK4 to notice */
    MOST_KINKS = 64,
    MOST_PIECES = 256, /* in one step; a delay shorter than such a piece counts as none */
};

typedef struct {
    double time;
    int echoes; /* still to come */
} Kink;

/* In order of time. */
typedef struct {
    Kink kinks[MOST_KINKS];
    int count;
} Kinks;

struct Echoes {
    unsigned long revision;
    double *early, *late; /* the delays at the step's two ends */
    int lags;
    double tolerance;
    Kinks lanes[];
};

Echoes *delayed_open(Arena *arena, const Batch *batch) {
    Echoes *echoes = arena_new(arena, 1, sizeof *echoes + batch->width * sizeof(Kinks));
    echoes->lags = formulas_lag_count(batch->scenario->model->formulas);
    echoes->early = lanes_new_rows(arena, (size_t)echoes->lags);
    echoes->late = lanes_new_rows(arena, (size_t)echoes->lags);
    echoes->tolerance = scenario_tolerance(batch->scenario);
    return echoes;
}

/* When there are too many, the smoothest of the oldest gives way. */
static void add_kink(Kinks *all, Kink kink) {
    int weakest = 0;
    for (int i = 1; all->count == MOST_KINKS && i < MOST_KINKS; i++)
        weakest = all->kinks[i].echoes < all->kinks[weakest].echoes ? i : weakest;
    if (all->count == MOST_KINKS)
        memmove(all->kinks + weakest, all->kinks + weakest + 1,
                (size_t)(--all->count - weakest) * sizeof kink);
    all->kinks[all->count++] = kink;
}

/* The first echo after `after`, if it comes by the step's end; or else that end, with no echoes. */
static Kink next_echo(const Echoes *echoes, size_t lane, Range step, double after) {
    const Kinks *all = &echoes->lanes[lane];
    Kink next = {step.high, 0};
    for (int lag = 0; lag < echoes->lags; lag++) {
        /* The stretch of the past that the step looks back on. */
        double from = step.low - ROW(echoes->early, lag)[lane];
        double to = step.high - ROW(echoes->late, lag)[lane];
        double earliest = (from < to ? from : to) - echoes->tolerance;
        double latest = (from < to ? to : from) + echoes->tolerance;
        for (int i = all->count - 1; i >= 0 && all->kinks[i].time >= earliest; i--) {
            if (all->kinks[i].time > latest)
                continue;
            double time =
                step.low + (all->kinks[i].time - from) / (to - from) * (step.high - step.low);
            if (!(time > after + echoes->tolerance) || time > next.time + echoes->tolerance)
                continue;
            if (time < next.time - echoes->tolerance)
                next = (Kink){time, 0};
            if (all->kinks[i].echoes - 1 > next.echoes)
                next.echoes = all->kinks[i].echoes - 1;
        }
    }
    return next;
}

static double longest_piece(const Echoes *echoes, size_t lane, double span) {
    double longest = span;
    for (int lag = 0; lag < echoes->lags; lag++) {
        double early = ROW(echoes->early, lag)[lane];
        double late = ROW(echoes->late, lag)[lane];
        double delay = early < late ? early : late;
        longest =
            delay < longest - echoes->tolerance && delay * MOST_PIECES > span ? delay : longest;
    }
    return longest;
}

static bool remember(Ode *ode, size_t lane, Range time, const double *before, double *state) {
    if (memory_add(ode->memory, lane,
                   &(Stride){time, before, state, ode->stage[0],
                             ode->stage[ode->method->tableau->stages - 1]}))
        return true;
    Ode alone = ode_lane(ode, lane);
    ode_fail(&alone, FAULT_STIFF, time.low, state);
    return false;
}

static void redo_in_pieces(Ode *lane, Range step, double longest, double *state) {
    Echoes *echoes = lane->echoes;
    ode_copy(lane, state, lane->before);
    for (double time = step.low; time < step.high;) {
        Kink next = next_echo(echoes, lane->first, step, time);
        if (next.time > time + longest + echoes->tolerance)
            next = (Kink){time + longest, 0};
        lane->middle = time / 2 + next.time / 2;
        ode_copy(lane, lane->spare, state);
        explicit_advance(lane, time, next.time - time, state);
        if (!remember(lane, lane->first, (Range){time, next.time}, lane->spare, state))
            return;
        if (next.echoes > 0)
            add_kink(&echoes->lanes[lane->first], next);
        time = next.time;
    }
}

static void find_delays(Ode *ode, double time, double *delays) {
    batch_ramp(ode->batch, 0, ode->count, time);
    const double *now = memory_delays(ode->memory, 0, ode->count);
    for (int lag = 0; lag < ode->echoes->lags; lag++)
        memcpy(ROW(delays, lag), ROW(now, lag), ode->count * sizeof *delays);
}

/* The start and every change leave a kink. A step taken aside may have left some ahead of its time.
 */
static void enter_step(Ode *ode, Range step) {
    Echoes *echoes = ode->echoes;
    bool changed = echoes->revision != ode->batch->revision;
    bool starting = step.low == ode->batch->scenario->start;
    echoes->revision = ode->batch->revision;
    for (Kinks *all = echoes->lanes; all < echoes->lanes + ode->count; all++) {
        while (all->count > 0 && (all->kinks[all->count - 1].time > step.low + echoes->tolerance ||
                                  (changed && starting)))
            all->count--;
        if (changed)
            add_kink(all, (Kink){step.low, ECHOES});
    }
    if (changed || ode->batch->ramp_count > 0) {
        find_delays(ode, step.high, echoes->late);
        find_delays(ode, step.low, echoes->early);
    }
}

void delayed_advance(Ode *ode, double time, double span, double *state) {
    Echoes *echoes = ode->echoes;
    Range step = {time, time + span};
    enter_step(ode, step);
    ode->middle = time + span / 2;
    explicit_advance(ode, time, span, state);
    for (size_t i = 0; i < ode->count; i++) {
        Kink next = next_echo(echoes, i, step, time);
        double longest = longest_piece(echoes, i, span);
        if (next.time < step.high || longest < span) {
            Ode lane = ode_lane(ode, i);
            redo_in_pieces(&lane, step, longest, state);
        } else if (remember(ode, i, step, ode->before, state) && next.echoes > 0) {
            add_kink(&echoes->lanes[i], next);
        }
    }
}
