#include "popdial/analysis/causes.h"

#include "run/rows.h"

#include "popdial/solve/changes.h"

enum { MOST_STEPS = 200 };

const char *cause_name(Cause cause) {
    static const char *const names[CAUSE_COUNT] = {"momentum", "fertility", "mortality",
                                                   "migration", "calibration"};
    return names[cause];
}

/* As in the ledger, a shock's gains are migrants and its losses are deaths. */
static Scenario without(const Scenario *scenario, Withheld withheld) {
    Scenario less = *scenario;
    less.withheld = withheld;
    for (int i = less.change_count - 1; i >= 0; i--) {
        const Change *change = &less.changes[i];
        if (change->kind != CHANGE_SET &&
            withheld >= (change->value > (change->kind == CHANGE_SCALE) ? WITHHELD_MIGRATION
                                                                        : WITHHELD_MORTALITY))
            changes_remove(&less, i);
    }
    return less;
}

static bool has_births(const Scenario *scenario, const double *times, size_t count, Job *job,
                       Arena *arena) {
    int output = model_find_output(scenario->model, "births", &(Error){0});
    double *births = arena_new(arena, count, sizeof *births);
    bool has = solve_output(
        &(Solve){.scenario = scenario, .times = times, .time_count = count, .job = job}, output,
        births);
    for (size_t row = 0; has && row < count; row++)
        has = births[row] > 0;
    return has;
}

bool causes_solve(Arena *arena, const Scenario *scenario, double time, Job *job, Causes *causes,
                  Error *error) {
    static const Cause ORDER[] = {CAUSE_CALIBRATION, CAUSE_MIGRATION, CAUSE_FERTILITY,
                                  CAUSE_MORTALITY, CAUSE_MOMENTUM};
    if (!scenario->model->age)
        return REFUSE(error, "causes of growth need an age model, and %s has no ages",
                      scenario->model->name);
    Run plan = {.scenario = *scenario};
    rows_plan(arena, (RunOptions){MOST_STEPS, false, time}, &plan);
    Scenario replacing = without(scenario, WITHHELD_FERTILITY);
    if (!has_births(&replacing, plan.time, plan.count, job, arena))
        return GIVE_UP(
            error,
            "nobody is born at some time, so there is no replacement fertility to compare with");
    double *totals[CAUSE_COUNT];
    for (int i = 0; i < CAUSE_COUNT; i++) {
        Scenario less = without(scenario, (Withheld)i);
        totals[i] = arena_new(arena, plan.count, sizeof(double));
        if (!solve_output(
                &(Solve){
                    .scenario = &less, .times = plan.time, .time_count = plan.count, .job = job},
                0, totals[i]) ||
            !isfinite(totals[i][plan.count - 1]))
            return outcome_unreached((Outcome){0, scenario->end}, error);
    }
    double start = scenario_size(scenario);
    for (int i = 0; i < CAUSE_COUNT; i++) {
        for (size_t row = 0; row < plan.count; row++)
            totals[i][row] -= i + 1 < CAUSE_COUNT ? totals[i + 1][row] : start;
        causes->people[ORDER[i]] = (Series){plan.count, plan.time, totals[i]};
    }
    causes->count = totals[0][plan.count - 1] != 0 ? CAUSE_COUNT : CAUSE_CALIBRATION;
    return true;
}
