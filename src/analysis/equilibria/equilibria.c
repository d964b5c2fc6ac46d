#include "popdial/analysis/equilibria.h"

#include "roots.h"
#include "stability.h"

#include "popdial/base/random.h"
#include "popdial/solve/changes.h"

#include <stdlib.h>
#include <string.h>

/* As shares of a state's size. */
static const double NOTHING = 1e-9;
static const double SAME = 1e-5;
static const double FURTHEST = 1e7;
static const double FURTHEST_FLAT = 20; /* beyond that, a level law has merely underflowed */

static const double SMALL = 1e3; /* the size of a second search, where the first is far larger */

enum {
    MOMENTS = 48,
    FEW_STATES = 2,
    FEW_STARTS = 128,
    MANY_STARTS = 256,
    MOST_FLAT = 3,
    LONGER_RUN = 20,
    MOST_LONGER_STEPS = 100000
};

typedef struct {
    Law law;
    const Run *run;
    double params[MAX_PARAMS];
    double sizes[MAX_STAGES];
    double last[MAX_STAGES];      /* where the run leads */
    bool compartment[MAX_STAGES]; /* a share of a total, which is never below zero */
    double largest;               /* of the parameters */
    double pace[MAX_STAGES];      /* a typical size of each state's change */
} Setting;

bool equilibria_check(const Model *model, Error *error) {
    if (model->age)
        return REFUSE(error, "an age model settles on a shape, not on a point; equilibria are for "
                             "equations, maps and matrices");
    return !model_is_random(model) ||
           REFUSE(error, "a random model never stands still; put the means in place of the draws "
                         "to find its equilibria");
}

static const Output *state_of(const Setting *setting, int state) {
    return &setting->law.model->outputs[setting->law.model->first_state + state];
}

/* What the run covers, unless that is a runaway, or it comes to rest far below its start. */
static void find_sizes(Setting *setting) {
    const Run *run = setting->run;
    setting->largest = 1;
    for (int i = 0; i < setting->law.model->param_count; i++)
        if (setting->params[i] != OFF)
            setting->largest = fmax(setting->largest, fabs(setting->params[i]));
    for (int s = 0; s < setting->law.states; s++) {
        const double *values = run->value[setting->law.model->first_state + s];
        double size = fabs(setting->params[state_of(setting, s)->initial]);
        for (size_t row = 0; row < run->count; row++)
            size = fmax(size, fabs(values[row]));
        setting->last[s] = run->count > 0 ? values[run->count - 1] : 0;
        double last = fabs(setting->last[s]);
        if (last > 0 && run->count > 4 &&
            fabs(fabs(values[run->count * 3 / 4]) - last) < 0.01 * last)
            size = fmin(size, 1e3 * last);
        setting->sizes[s] = size > 0 ? fmin(size, 1e3 * setting->largest) : 1;
    }
}

/* The run's last point; zero; and then a mix of zeros, of the run's own sizes, of sizes a thousand
 * times smaller and larger, and of the parameters' values. */
static double start_for(const Setting *setting, int state, size_t lane) {
    double kind = random_uniform(1, 2 * (uint64_t)state, lane);
    double place = random_uniform(1, 2 * (uint64_t)state + 1, lane);
    double size =
        setting->sizes[state] * (!state_of(setting, state)->counted && lane % 4 == 3 ? -1 : 1);
    double param = setting->params[(int)(place * setting->law.model->param_count)];
    if (lane == 0)
        return setting->last[state];
    if (lane <= 1 || (kind < 0.25 && setting->law.states > 1))
        return 0;
    if (kind > 0.9 && param != OFF)
        return param * 1.01;
    return kind < 0.6 ? 2 * size * place : size * pow(1000, 2 * place - 1);
}

static void scatter(Setting *setting, size_t count) {
    const Law *law = &setting->law;
    double changes[LANES];
    for (int s = 0; s < law->states; s++)
        for (size_t lane = 0; lane < count; lane++)
            ROW(law->state, s)[lane] = start_for(setting, s, lane);
    law_change(law, count);
    for (int s = 0; s < law->states; s++) {
        size_t known = 0;
        for (size_t lane = 0; lane < count; lane++)
            if (fabs(ROW(law->result, s)[lane]) > 0)
                changes[known++] = fabs(ROW(law->result, s)[lane]);
        qsort(changes, known, sizeof *changes, number_compare);
        setting->pace[s] = known > 0 ? changes[known / 2] : 0;
    }
}

/* False for a point below zero or out of reach, or for a jump in the law that only looks like a
 * root. */
static bool take_point(const Setting *setting, size_t lane, RootKind kind, Equilibrium *point) {
    for (int s = 0; s < setting->law.states; s++) {
        double value = ROW(setting->law.state, s)[lane];
        double share = fabs(value) / setting->sizes[s];
        double furthest = kind == ROOT_FLAT
                              ? FURTHEST_FLAT
                              : fmax(FURTHEST, 1e3 * setting->largest / setting->sizes[s]);
        point->state[s] = share < NOTHING ? 0 : value;
        if ((point->state[s] < 0 && (state_of(setting, s)->counted || setting->compartment[s])) ||
            share > furthest ||
            !(fabs(ROW(setting->law.result, s)[lane]) <=
              1e-6 * setting->pace[s] * (1 + share * share)))
            return false;
    }
    return true;
}

static bool is_listed(const Setting *setting, const Equilibrium *points, size_t count,
                      const Equilibrium *point) {
    for (size_t i = 0; i < count; i++) {
        bool same = true;
        for (int s = 0; s < setting->law.states; s++)
            same = same && fabs(points[i].state[s] - point->state[s]) <=
                               SAME * (fabs(point->state[s]) + 1e-2 * setting->sizes[s]);
        if (same)
            return true;
    }
    return false;
}

static int by_states(const void *a, const void *b) {
    const double *first = ((const Equilibrium *)a)->state;
    const double *second = ((const Equilibrium *)b)->state;
    for (int s = 0; s < MAX_STAGES; s++)
        if (fabs(first[s] - second[s]) > SAME * fabs(first[s]))
            return first[s] < second[s] ? -1 : 1;
    return 0;
}

static int by_distance(const void *a, const void *b) {
    return number_compare(&(double){fabs(((const Equilibrium *)a)->state[0])},
                          &(double){fabs(((const Equilibrium *)b)->state[0])});
}

/* Of a whole line of flat roots only the first is kept, which is the one that the run leads to. */
static void collect(Arena *arena, const Setting *setting, const RootKind *kinds, size_t starts,
                    Equilibria *found) {
    Equilibrium *points = arena_new(arena, starts, sizeof *points);
    size_t count = 0;
    for (RootKind kind = ROOT_SIMPLE; kind <= ROOT_FLAT; kind++) {
        size_t before = count;
        for (size_t lane = 0; lane < starts; lane++)
            count += kinds[lane] == kind && take_point(setting, lane, kind, &points[count]) &&
                     !is_listed(setting, points, count, &points[count]);
        found->endless = kind == ROOT_FLAT && count - before > MOST_FLAT;
        count = found->endless ? before + 1 : count;
    }
    qsort(points, count, sizeof *points, by_distance);
    found->truncated = count > MOST_EQUILIBRIA;
    found->count = found->truncated ? MOST_EQUILIBRIA : (int)count;
    memcpy(found->points, points, (size_t)found->count * sizeof *points);
    qsort(found->points, (size_t)found->count, sizeof *points, by_states);
}

static void search(Arena *arena, Setting *setting, Job *job, Equilibria *found) {
    size_t starts = setting->law.states <= FEW_STATES ? FEW_STARTS : MANY_STARTS;
    RootKind kinds[LANES];
    scatter(setting, starts);
    roots_find(&setting->law, starts, setting->sizes, &found->totals, job, kinds);
    law_change(&setting->law, starts);
    collect(arena, setting, kinds, starts, found);
}

static void keep_last(const Sample *sample, void *context) {
    Setting *setting = context;
    for (int s = 0; s < setting->law.states; s++)
        if (isfinite(*ROW(sample->outputs, setting->law.model->first_state + s)))
            setting->last[s] = *ROW(sample->outputs, setting->law.model->first_state + s);
}

/* Newton's method would slide along a line of equilibria, away from where the run leads. */
static void run_on(Setting *setting, Job *job) {
    Scenario longer = setting->run->scenario;
    longer.end += LONGER_RUN * (longer.end - longer.start);
    if (scenario_steps(&longer) <= MOST_LONGER_STEPS && scenario_check(&longer, &(Error){0}))
        solve(&(Solve){.scenario = &longer,
                       .times = &longer.end,
                       .time_count = 1,
                       .receive = keep_last,
                       .context = setting,
                       .most_tries = MOST_LONGER_STEPS,
                       .job = job});
}

/* Beside a billion, a threshold of twenty looks like zero. */
static void search_small(Arena *arena, const Setting *setting, Job *job, Equilibria *found) {
    Setting small = *setting;
    bool large = false;
    for (int s = 0; s < small.law.states; s++) {
        large = large || small.sizes[s] > SMALL * SMALL;
        small.sizes[s] = fmin(small.sizes[s], SMALL);
    }
    if (!large)
        return;
    Equilibria *more = arena_copy(arena, found, 1, sizeof *found);
    search(arena, &small, job, more);
    FOR_EACH (point, more->points, more->endless ? 0 : more->count)
        if (found->count < MOST_EQUILIBRIA &&
            !is_listed(&small, found->points, (size_t)found->count, point))
            found->points[found->count++] = *point;
    qsort(found->points, (size_t)found->count, sizeof *found->points, by_states);
}

static bool is_never_negative(const Setting *setting, int state) {
    FOR_EACH (value, setting->run->value[setting->law.model->first_state + state],
              setting->run->count)
        if (*value < -NOTHING * setting->sizes[state])
            return false;
    return true;
}

/* A shock changes a total, so they are read where the law is: at `time`, or after all shocks. */
static void hold_totals(Setting *setting, double time, Totals *totals) {
    const Run *run = setting->run;
    const Scenario *scenario = &run->scenario;
    time = solve_law_varies(scenario) ? time : scenario->change_count > 0 ? scenario->end : MISSING;
    scatter(setting, MANY_STARTS);
    totals_find(&setting->law, MANY_STARTS, setting->pace, totals);
    for (int s = 0; s < setting->law.states; s++) {
        double value = isnan(time)
                           ? MISSING
                           : run_value(run, (Outcome){scenario->model->first_state + s, time});
        value = isfinite(value) ? value : scenario->params[state_of(setting, s)->initial];
        FOR_EACH (total, totals->held, totals->count)
            total->value += total->weights[s] * value;
    }
    FOR_EACH (total, totals->held, totals->count) {
        bool shares = total->value > 0;
        for (int s = 0; s < setting->law.states; s++)
            shares = shares && (total->weights[s] == 0 ||
                                (total->weights[s] > 0 && is_never_negative(setting, s)));
        for (int s = 0; s < setting->law.states; s++)
            setting->compartment[s] |= shares && total->weights[s] > 0;
    }
}

/* Moments of the run that no season keeps step with. */
static double moment(const Scenario *scenario, int index) {
    double place = (index + random_uniform(2, 0, (uint64_t)index)) / MOMENTS;
    double since = place * (scenario->end - scenario->start);
    return scenario->start + (scenario->model->map ? floor(since) : since);
}

/* Whether the change at some fixed point turns back again and again as time passes. */
static bool swings(Setting *setting) {
    enum { POINTS = 8, FEWEST_TURNS = 3 };
    double last[MAX_STAGES * POINTS] = {0};
    double heading[MAX_STAGES * POINTS] = {0};
    int turns[MAX_STAGES * POINTS] = {0};
    Law law = setting->law;
    scatter(setting, POINTS);
    for (int index = 0; index < MOMENTS; index++) {
        law.time = moment(&setting->run->scenario, index);
        law_change(&law, POINTS);
        for (int i = 0; i < law.states * POINTS; i++) {
            double change = ROW(law.result, i / POINTS)[i % POINTS];
            double move = index > 0 ? change - last[i] : 0;
            last[i] = change;
            if (!(fabs(move) > NOTHING * setting->pace[i / POINTS]))
                continue;
            if (move * heading[i] < 0 && ++turns[i] == FEWEST_TURNS)
                return true;
            heading[i] = move;
        }
    }
    return false;
}

static bool always_stands(const Setting *setting, const Equilibrium *point) {
    Law law = setting->law;
    for (int s = 0; s < law.states; s++)
        *ROW(law.state, s) = point->state[s];
    for (int index = 0; index < MOMENTS; index++) {
        law.time = moment(&setting->run->scenario, index);
        law_change(&law, 1);
        if (!take_point(setting, 0, ROOT_SIMPLE, &(Equilibrium){.real = 0}))
            return false;
    }
    return true;
}

static void judge(const Setting *setting, const Totals *totals, Equilibrium *point) {
    double sizes[MAX_STAGES];
    double rate = UNBOUNDED;
    double reach = SMALL;
    for (int s = 0; s < setting->law.states; s++) {
        rate = setting->pace[s] > 0 ? fmin(rate, setting->pace[s] / setting->sizes[s]) : rate;
        reach = fmax(reach, fabs(point->state[s]));
    }
    for (int s = 0; s < setting->law.states; s++)
        sizes[s] = setting->sizes[s] > SMALL * reach ? reach : setting->sizes[s];
    stability_judge(&setting->law, sizes, isfinite(rate) ? rate : 0, totals, point);
}

static void keep_standing(const Setting *setting, Equilibria *found) {
    int kept = 0;
    FOR_EACH (point, found->points, found->count) {
        point->stability = STABILITY_UNKNOWN;
        point->real = point->imaginary = MISSING;
        found->points[kept] = *point;
        kept += always_stands(setting, point);
    }
    found->count = kept;
}

void equilibria_find(const Run *run, double time, Job *job, Equilibria *found) {
    const Scenario *scenario = &run->scenario;
    Arena arena = {0};
    Setting setting = {.law = law_open(&arena, scenario->model), .run = run};
    changes_apply(scenario, time, setting.params);
    law_set(&setting.law, setting.params, time);
    find_sizes(&setting);
    hold_totals(&setting, time, &found->totals);
    found->swings = solve_depends_on_time(scenario->model) && swings(&setting);
    found->time = solve_law_varies(scenario) ? time : MISSING;
    search(&arena, &setting, job, found);
    if (found->endless) {
        run_on(&setting, job);
        search(&arena, &setting, job, found);
    } else {
        search_small(&arena, &setting, job, found);
    }
    if (found->swings)
        keep_standing(&setting, found);
    for (int i = 0; i < found->count && !found->swings && !job_cancelled(job); i++)
        judge(&setting, &found->totals, &found->points[i]);
    arena_free(&arena);
}
