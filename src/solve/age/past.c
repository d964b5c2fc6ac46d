#include "popdial/solve/past.h"

#include "popdial/solve/age_range.h"

/* Where the past gives none, for judging a pyramid's shape. */
static const double USUAL_EXPECTANCY = 70;

const Past *past_of(const Scenario *scenario) {
    const Past *past = scenario->baseline ? &scenario->baseline->past : NULL;
    bool leads_up =
        past && past->count > 1 && past->pyramids[past->count - 1].time == scenario->start;
    return leads_up ? past : NULL;
}

double past_earliest(const Scenario *scenario) {
    const Past *past = past_of(scenario);
    return past ? ceil(past->pyramids[0].time) : scenario->start;
}

Series past_since_start(const Scenario *scenario, int output) {
    const Past *past = scenario->baseline ? &scenario->baseline->past : NULL;
    if (!past || past->count == 0 || past->pyramids[past->count - 1].time != scenario->start ||
        output >= scenario->model->output_count)
        return (Series){0};
    Series since = series_within(&past->figures[output], scenario->start, scenario->end);
    return since.count > 1 ? since : (Series){0};
}

bool past_is_run_again(const Scenario *scenario) {
    return past_since_start(scenario, 0).count > 0;
}

bool past_has(const Scenario *scenario, double time) {
    return time >= past_earliest(scenario) && time < scenario->start && time == floor(time);
}

const char *past_basis(const Scenario *scenario, double time) {
    return time <= past_of(scenario)->estimated_until ? "UN estimate" : "UN projection";
}

static const PastPyramid *pyramid_before(const Past *past, double time) {
    const PastPyramid *before = past->pyramids;
    while (before + 2 < past->pyramids + past->count && before[1].time <= time)
        before++;
    return before;
}

const char *past_pyramid_basis(const Scenario *scenario, double time) {
    return pyramid_before(past_of(scenario), time)->time == time ? past_basis(scenario, time)
                                                                 : "interpolated";
}

static Census spread(const PastPyramid *pyramid) {
    Census census = {0};
    for (Sex sex = 0; sex < SEXES; sex++)
        for (int age = 0; age < AGES; age++)
            census.people[sex][age] =
                pyramid->people[sex][age / GROUP_YEARS] / (age < TOP_AGE ? GROUP_YEARS : 1);
    return census;
}

/* Along cohorts, so that a bulge moves up as the years play. Those who are in only one of the two
 * pyramids are taken at the same age instead. */
static Census census_at(const Past *past, double time) {
    const PastPyramid *before = pyramid_before(past, time);
    Census early = spread(before);
    Census late = spread(before + 1);
    Census census = {0};
    double share = (time - before->time) / (before[1].time - before->time);
    int since = (int)fmin(time - before->time, AGES);
    int until = (int)fmin(before[1].time - time, AGES);
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int age = 0; age < AGES; age++) {
            bool in_both = age >= since && age + until < TOP_AGE;
            census.people[sex][age] = (1 - share) * early.people[sex][in_both ? age - since : age] +
                                      share * late.people[sex][in_both ? age + until : age];
        }
    }
    return census;
}

static double published(const Past *past, int output, double time) {
    const Series *figures = output == NOT_FOUND ? NULL : &past->figures[output];
    bool covered = figures && figures->count > 0 && time >= figures->time[0] - GROUP_YEARS / 2.0 &&
                   time <= figures->time[figures->count - 1] + GROUP_YEARS / 2.0;
    return covered ? series_at(figures, time) : MISSING;
}

/* Rates that are not known leave MISSING in whatever the model works out from them. */
static void observe_census(const Scenario *scenario, double time, const Census *census,
                           double *outputs) {
    Flows unknown = {MISSING, MISSING, MISSING, MISSING};
    Vitals vitals = {.fertility = {MISSING}, .boys = MISSING};
    Moment moment = {.time = time,
                     .params = scenario->params,
                     .baseline = scenario->baseline,
                     .start = scenario->start};
    scenario->model->age->observe(&moment, &vitals, &(Survey){*census, unknown, unknown}, outputs);
    outputs[0] = census_between(census, 0, AGES);
    age_range_count(scenario, census, outputs);
}

Pyramid past_observe(const Scenario *scenario, LevelCache *levels, double time, double *outputs) {
    const Past *past = past_of(scenario);
    Census census = census_at(past, time);
    double factor = published(past, 0, time) / census_between(&census, 0, AGES);
    bool between = pyramid_before(past, time)->time != time;
    for (int i = 0; i < SEXES * AGES && between && isfinite(factor); i++)
        census.people[i / AGES][i % AGES] *= factor;
    observe_census(scenario, time, &census, outputs);
    for (int i = 0; i < scenario->model->output_count; i++)
        if (!isnan(published(past, i, time)))
            outputs[i] = published(past, i, time);

    double years = published(past, model_find_output(scenario->model, "e0", &(Error){0}), time);
    double hazard[AGES];
    lifetable_hazard(
        lifetable_level(levels, isnan(years) ? USUAL_EXPECTANCY : number_clamp(years, 20, 100)),
        hazard);
    return census_pyramid(&census, hazard, true);
}
