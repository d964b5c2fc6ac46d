#include "rows.h"

#include "popdial/solve/changes.h"
#include "popdial/solve/implied.h"

#include <stdlib.h>

enum { MOST_JUMPS = 500 /* of a change that repeats */ };

typedef struct {
    double time;
    unsigned reason;
} Mark;

typedef struct {
    Arena arena;
    const Scenario *scenario;
    Mark *marks;
    size_t count;
} Plan;

static void mark(Plan *plan, double time, unsigned reason) {
    if (!(time >= plan->scenario->start && time <= plan->scenario->end))
        return;
    plan->marks = arena_grow(&plan->arena, plan->marks, plan->count, sizeof(Mark));
    plan->marks[plan->count++] = (Mark){time, reason};
}

static size_t mark_steps(Plan *plan, size_t most) {
    size_t steps = scenario_steps(plan->scenario);
    size_t every = steps <= most ? 1 : (size_t)number_round_step((double)steps / (double)most);
    for (size_t i = 0; i < steps; i += every)
        mark(plan, scenario_time(plan->scenario, i), AT_STEP);
    mark(plan, plan->scenario->end, AT_STEP);
    return every;
}

static void mark_stops(Plan *plan, double extra) {
    const Scenario *scenario = plan->scenario;
    double spacing = stop_spacing(scenario);
    double first = ceil(scenario->start / spacing);
    for (int i = 0; (first + i) * spacing < scenario->end; i++)
        mark(plan, spacing >= 1 ? (first + i) * spacing : number_tidy((first + i) * spacing),
             AT_STOP);
    mark(plan, scenario->start, AT_STOP);
    mark(plan, scenario->end, AT_STOP);
    mark(plan, extra, AT_STOP | AT_ASKED);
}

static void mark_data_and_changes(Plan *plan) {
    const Scenario *scenario = plan->scenario;
    for (int output = 0; output < scenario->model->output_count; output++) {
        Series observed = scenario_observed(scenario, output);
        for (size_t i = 0; i < observed.count; i++)
            mark(plan, observed.time[i], AT_DATA);
    }
    FOR_EACH (change, scenario->changes, scenario->change_count) {
        double time =
            change->every > 0
                ? changes_next_shock(change, scenario->start - scenario_tolerance(scenario))
                : change->at;
        for (int i = 0; i < MOST_JUMPS && time <= scenario->end; i++) {
            mark(plan, time - 100 * scenario_tolerance(scenario), AT_JUMP);
            mark(plan, time, AT_JUMP);
            time = changes_next_shock(change, time);
        }
    }
}

/* Marks that differ only by rounding become one row, at the time that someone asked for. */
static void merge(const Plan *plan, Arena *arena, Run *run) {
    double tolerance = scenario_tolerance(plan->scenario);
    run->time = arena_new(arena, plan->count, sizeof *run->time);
    run->reasons = arena_new(arena, plan->count, sizeof *run->reasons);
    for (size_t i = 0; i < plan->count; i++) {
        const Mark *next = &plan->marks[i];
        bool fresh = run->count == 0 || next->time > run->time[run->count - 1] + tolerance;
        run->count += fresh;
        if (fresh || next->reason != AT_STEP)
            run->time[run->count - 1] = next->time;
        run->reasons[run->count - 1] |= (unsigned char)next->reason;
    }
}

void rows_plan(Arena *arena, RunOptions options, Run *run) {
    const Scenario *scenario = &run->scenario;
    Plan plan = {.scenario = scenario};
    run->thinning = mark_steps(&plan, options.most_steps);
    mark_stops(&plan, options.extra_stop);
    mark_data_and_changes(&plan);
    if (options.pyramids && implied_applies(scenario))
        for (int year = 1; scenario->start + year < scenario->end; year++)
            mark(&plan, scenario->start + year, AT_YEAR);
    if (plan.marks) {
        qsort(plan.marks, plan.count, sizeof(Mark), number_compare);
        merge(&plan, arena, run);
    }
    arena_free(&plan.arena);
}
