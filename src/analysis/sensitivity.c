#include "popdial/analysis/sensitivity.h"

#include "popdial/analysis/slider.h"

#include <stdlib.h>
#include <string.h>

static const Column COLUMNS[] = {
    {"parameter", STYLE_TEXT, false}, {"value", STYLE_VALUE, false},
    {"low", STYLE_AMOUNT, false},     {"base", STYLE_AMOUNT, false},
    {"high", STYLE_AMOUNT, false},    {"elasticity", STYLE_RATIO, false},
    {"note", STYLE_TEXT, true},
};

typedef struct {
    int param;
    double value;

    Range nudged;
    Range result;
    double elasticity;
    double until; /* when a change takes the nudged value's place, or MISSING */
} Nudge;

bool sensitivity_includes(const Param *param) {
    return !(param->flags & (PARAM_LINKED | PARAM_PYRAMID));
}

bool sensitivity_check_percent(double percent, Error *error) {
    return (percent >= 1e-6 && percent <= 100) ||
           REFUSE(error, "the nudge must be from 0.000001 to 100 percent, not %s",
                  number_plain(percent).text);
}

const char *outcome_name(Arena *arena, const Scenario *scenario, Outcome outcome) {
    bool dated = scenario_in_years(scenario) && outcome.time >= 1000;
    return arena_format(arena, "%s %s %s", scenario->model->outputs[outcome.output].name,
                        dated ? "in" : "at", number_time(outcome.time).text);
}

bool outcome_unreached(Outcome outcome, Error *error) {
    return GIVE_UP(error, "the run stops before t = %s; try a smaller step or an earlier time",
                   number_time(outcome.time).text);
}

static double first_change(const Scenario *scenario, int param, double before) {
    for (int i = 0; i < scenario->change_count && scenario->changes[i].at < before; i++)
        if (scenario->changes[i].kind == CHANGE_SET && scenario->changes[i].target == param)
            return scenario->changes[i].until;
    return MISSING;
}

static Nudge plan_nudge(const Scenario *scenario, int index, double percent, double time) {
    const Param *param = &scenario->model->params[index];
    double value = scenario->params[index];
    Nudge nudge = {.param = index,
                   .value = value,
                   .nudged = {value, value},
                   .until = first_change(scenario, index, time)};
    if (value == OFF)
        return nudge;
    /* A percentage of zero is nothing, so there it is a percentage of the slider's reach. */
    Range reach = value == 0 ? slider_new(scenario, index).range : nudge.nudged;
    double amount = fmax(fabs(reach.low), fabs(reach.high)) * percent / 100;
    nudge.nudged = (Range){param_clamp(param, value - amount), param_clamp(param, value + amount)};
    return nudge;
}

/* Fills in the results, and returns the outcome with nothing nudged. */
static double solve_nudges(Arena *arena, const Scenario *scenario, Outcome outcome, Nudge *nudges,
                           size_t count, Job *job) {
    size_t width = (size_t)scenario->model->param_count;
    double *params = arena_new(arena, (1 + 2 * count) * width, sizeof *params);
    size_t runs = 1;
    for (size_t run = 0; run < 1 + 2 * count; run++)
        memcpy(params + run * width, scenario->params, width * sizeof *params);
    for (size_t i = 0; i < count; i++) {
        if (nudges[i].value != OFF) {
            params[runs++ * width + (size_t)nudges[i].param] = nudges[i].nudged.low;
            params[runs++ * width + (size_t)nudges[i].param] = nudges[i].nudged.high;
        }
    }
    double *results = arena_new(arena, runs, sizeof *results);
    job_expect(job, (double)runs);
    Solve request = {.scenario = scenario,
                     .params = params,
                     .runs = runs,
                     .times = &outcome.time,
                     .time_count = 1,
                     .job = job};
    if (!solve_output(&request, outcome.output, results))
        return MISSING;
    for (size_t i = 0, run = 1; i < count; i++) {
        nudges[i].result.low = results[nudges[i].value == OFF ? 0 : run++];
        nudges[i].result.high = results[nudges[i].value == OFF ? 0 : run++];
    }
    return results[0];
}

/* Divides by the nudge really made, which a bound may have cut short. */
static double elasticity_of(const Nudge *nudge, double base) {
    if (!isfinite(nudge->result.low) || !isfinite(nudge->result.high))
        return MISSING;
    if (base == 0 || nudge->value == 0 || nudge->result.high == nudge->result.low)
        return 0;
    double elasticity = (nudge->result.high - nudge->result.low) / base /
                        ((nudge->nudged.high - nudge->nudged.low) / nudge->value);
    return isfinite(elasticity) ? elasticity : MISSING;
}

static double influence(const Nudge *nudge) {
    return nudge->value == OFF ? -2 : isnan(nudge->elasticity) ? -1 : fabs(nudge->elasticity);
}

static int by_influence(const void *a, const void *b) {
    const Nudge *first = a;
    const Nudge *second = b;
    double gap = influence(second) - influence(first);
    return gap != 0 ? (gap > 0 ? 1 : -1) : first->param - second->param;
}

static const char *note_for(Arena *arena, const Nudge *nudge, const Param *param) {
    if (nudge->value == OFF)
        return param->off;
    if (isnan(nudge->elasticity))
        return "a nudged run fails";
    double down = nudge->value - nudge->nudged.low;
    double up = nudge->nudged.high - nudge->value;
    const char *until = isnan(nudge->until)
                            ? ""
                            : arena_format(arena, " only until %s", number_time(nudge->until).text);
    if (nudge->value != 0 && fabs(up - down) <= 1e-6 * up)
        return *until ? arena_format(arena, "nudged%s", until) : "";
    return arena_format(arena, "nudged from %s to %s%s", number_plain(nudge->nudged.low).text,
                        number_plain(nudge->nudged.high).text, until);
}

static Cell finite_or_empty(double value) {
    return NUMBER(isfinite(value) ? value : MISSING);
}

static void add_row(Table *table, Arena *arena, const Param *param, const Nudge *nudge,
                    double base) {
    table_add(table, arena,
              (Cell[]){NAMED(nudge->param, param->name),
                       nudge->value == OFF ? NAMED(OFF, param->off) : NUMBER(nudge->value),
                       finite_or_empty(nudge->result.low), NUMBER(base),
                       finite_or_empty(nudge->result.high), NUMBER(nudge->elasticity),
                       TEXT(note_for(arena, nudge, param))});
}

bool sensitivity_table(Arena *arena, const Scenario *scenario, Outcome outcome, double percent,
                       Job *job, Table *table, Error *error) {
    const Model *model = scenario->model;
    Nudge nudges[MAX_PARAMS];
    size_t count = 0;
    for (int i = 0; i < model->param_count; i++)
        if (sensitivity_includes(&model->params[i]))
            nudges[count++] = plan_nudge(scenario, i, percent, outcome.time);
    double base = solve_nudges(arena, scenario, outcome, nudges, count, job);
    if (!isfinite(base))
        return outcome_unreached(outcome, error);
    for (size_t i = 0; i < count; i++)
        nudges[i].elasticity = elasticity_of(&nudges[i], base);
    qsort(nudges, count, sizeof *nudges, by_influence);
    const char *title = arena_format(arena, "%s: %s, with each parameter %s%% lower and higher",
                                     scenario->about.title, outcome_name(arena, scenario, outcome),
                                     number_plain(percent).text);
    *table = table_new(arena, title, COLUMNS, COUNT_OF(COLUMNS));
    for (size_t i = 0; i < count; i++)
        add_row(table, arena, &model->params[nudges[i].param], &nudges[i], base);
    table->summary = "Elasticity is the percent change in the result for 1% more of the parameter.";
    return true;
}
