#include "popdial/solve/district.h"

#include "popdial/solve/solve.h"

#include <math.h>
#include <string.h>

/* A census within this share of the country's total is taken to be of the same place. */
static const double SAME_SIZE = 0.25;
/* A cohort that seems to have grown or shrunk more than so many times is more likely miscounted. */
static const double LARGEST_RATIO = 3;
enum { REFINEMENTS = 4, OLDEST_COMPARED = 85, LONGEST_PLAN = 40 };

static void scale_migrants(Arena *arena, Baseline *baseline, double factor) {
    Series *path = &baseline->paths[model_find_param(model_for_ages(), "migrants", &(Error){0})];
    double *migrants = arena_new(arena, path->count, sizeof *migrants);
    for (size_t i = 0; i < path->count; i++)
        migrants[i] = factor * path->value[i];
    path->value = migrants;
    MigrantShift *shifts = arena_new(arena, baseline->shift_count, sizeof *shifts);
    for (size_t i = 0; i < baseline->shift_count; i++) {
        shifts[i].time = baseline->shifts[i].time;
        for (Sex sex = 0; sex < SEXES; sex++)
            for (int age = 0; age < AGES; age++)
                shifts[i].people[sex][age] = factor * baseline->shifts[i].people[sex][age];
    }
    baseline->shifts = shifts;
}

Scenario district_plain_run(const Baseline *baseline, const AgeTable *ages, Range time) {
    Scenario scenario = scenario_new(model_for_ages());
    scenario.start = time.low;
    scenario.end = time.high;
    scenario.ages = ages;
    scenario.baseline = baseline;
    for (int i = 0; i < scenario.model->param_count; i++)
        if (scenario.model->params[i].flags & PARAM_PATH)
            scenario.params[i] = OFF;
    return scenario;
}

static void keep_census(const Sample *sample, void *context) {
    if (sample->census)
        *(Census *)context = *sample->census;
}

Census district_project(const Scenario *scenario) {
    Census census = {0};
    solve(&(Solve){.scenario = scenario,
                   .runs = 1,
                   .times = &scenario->end,
                   .time_count = 1,
                   .pyramids = &(bool){true},
                   .receive = keep_census,
                   .context = &census});
    return census;
}

/* Cohorts are compared in five-year groups, up to an open one that both censuses have. */
typedef struct {
    int top;
    double people[SEXES][MAX_GROUPS];
} Cohorts;

static Cohorts in_groups(const Census *census, int top) {
    Cohorts cohorts = {.top = top};
    for (Sex sex = 0; sex < SEXES; sex++)
        for (int age = 0; age < AGES; age++)
            cohorts.people[sex][(age < top ? age : top) / GROUP_YEARS] += census->people[sex][age];
    return cohorts;
}

static double bounded_ratio(double counted, double projected) {
    return projected > 0 ? number_clamp(counted / projected, 1 / LARGEST_RATIO, LARGEST_RATIO) : 1;
}

/* What a cohort is short of, it gained evenly at the ages through which it passed. Each age has the
 * mean of the cohorts that passed through it. */
static void refine(District *district, const Cohorts *wanted, const Cohorts *projected) {
    double years = district->censuses.high - district->censuses.low;
    int passing = (int)ceil(years);
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int age = 0; age < AGES; age++) {
            for (int later = age; later <= age + passing; later++) {
                int group = (later < wanted->top ? later : wanted->top) / GROUP_YEARS;
                double weight = (later == age || later == age + passing ? 0.5 : 1) / passing;
                district->gains[sex][age] +=
                    weight / years *
                    log(bounded_ratio(wanted->people[sex][group], projected->people[sex][group]));
            }
        }
    }
}

/* Gains of mothers bring children, and neighbouring cohorts share ages, so the gains are found by
 * projecting the earlier census with them, several times over. */
static void find_pattern(const Lender *lender, const Scenario *scenario, District *district) {
    const AgeTable *ages = scenario->ages;
    Arena arena = {0};
    district->censuses = (Range){scenario->start - ages->years_since, scenario->start};
    Baseline *rates = baseline_from(&arena, lender->rates, district->censuses.low);
    scale_migrants(&arena, rates,
                   ages_total(ages->earlier) / series_at(&lender->people, district->censuses.low));
    rates->district = district;
    Scenario run = district_plain_run(rates, ages->earlier, district->censuses);
    run.params[model_param_with(run.model, PARAM_LOCAL)] = 1;
    int top =
        (int)fmin(OLDEST_COMPARED, ages->groups[ages->count - 1].from) / GROUP_YEARS * GROUP_YEARS;
    Census census = ages_spread(ages);
    Cohorts wanted = in_groups(&census, top);
    for (int i = 0; i < REFINEMENTS; i++) {
        census = district_project(&run);
        Cohorts projected = in_groups(&census, top);
        for (int k = 0; i == 0 && k < SEXES * MAX_GROUPS; k++) {
            double national = projected.people[k % SEXES][k / SEXES];
            double *counted = &wanted.people[k % SEXES][k / SEXES];
            *counted = national * bounded_ratio(*counted, national);
        }
        refine(district, &wanted, &projected);
    }
    arena_free(&arena);
}

const char *district_warn_of_span(const Scenario *scenario) {
    int local = model_param_with(scenario->model, PARAM_LOCAL);
    bool long_run = local != NOT_FOUND && scenario->params[local] != 0 &&
                    scenario->end - scenario->start > LONGEST_PLAN;
    return long_run ? "a place's own pattern was tested for ten years, and over many decades it "
                      "can outgrow its country"
                    : NULL;
}

const District *district_without_pattern(Arena *arena) {
    return arena_copy(arena, &(District){.censuses = {MISSING, MISSING}}, 1, sizeof(District));
}

double district_lend(Arena *arena, const Lender *lender, Scenario *scenario) {
    Baseline *baseline = baseline_from(arena, lender->rates, scenario->start);
    double factor = ages_total(scenario->ages) / series_at(&lender->people, scenario->start);
    baseline->lender = lender;
    scenario->baseline = baseline;
    if (!(fabs(factor - 1) > SAME_SIZE))
        return 1;
    scale_migrants(arena, baseline, factor);
    if (factor > 1)
        return factor;
    District *district = arena_new(arena, 1, sizeof *district);
    district->censuses = (Range){MISSING, MISSING};
    if (scenario->ages->earlier)
        find_pattern(lender, scenario, district);
    baseline->district = district;
    return factor;
}

static double in_proportion(const Param *param, double value, double factor) {
    return param->flags & (PARAM_SIZED | PARAM_CAPACITY) && value != OFF
               ? number_tidy(value * factor)
               : value;
}

Scenario district_move(Arena *arena, const Scenario *scenario, const AgeTable *ages, double start) {
    Scenario moved = *scenario;
    const Param *params = scenario->model->params;
    double factor = ages_total(ages) / ages_total(scenario->ages);
    moved.ages = ages;
    moved.start = start;
    for (int i = 0; i < scenario->model->param_count; i++)
        moved.params[i] = in_proportion(&params[i], moved.params[i], factor);
    for (Change *change = moved.changes; change < moved.changes + moved.change_count; change++)
        if (change->kind == CHANGE_SET)
            change->value = in_proportion(&params[change->target], change->value, factor);
        else if (change->kind == CHANGE_ADD)
            change->value *= factor;
    if (scenario->baseline && scenario->baseline->lender) {
        district_lend(arena, scenario->baseline->lender, &moved);
    } else if (scenario->baseline) {
        Baseline *baseline = arena_copy(arena, scenario->baseline, 1, sizeof *baseline);
        scale_migrants(arena, baseline, factor);
        baseline->district =
            baseline->district || (baseline->own[OWN_MIGRANTS] && factor < 1 - SAME_SIZE)
                ? district_without_pattern(arena)
                : NULL;
        moved.baseline = baseline;
    }
    return moved;
}
