#include "popdial/solve/implied.h"

#include "cells.h"

#include "popdial/solve/changes.h"
#include "popdial/solve/law.h"

enum { LONGEST_SPAN = 20000 };

/* Human pyramids make no sense outside these yearly growth rates. */
static const Range PLAUSIBLE_GROWTH = {-0.15, 1};

/* Children under five, as a share of everyone: 4 births a year for 1,000 people, which is fewer
 * than any country has. A total that needs less is falling by emigration or by excess deaths. */
static const double FEWEST_CHILDREN = 0.02;
/* Where parents are many, that share is reached later than one child per woman, which only a few
 * countries have ever touched. */
static const double LEAST_FERTILITY = 1;
enum { YOUNGEST_PARENTS = 20, PARENT_YEARS = 20 };

bool implied_applies(const Scenario *scenario) {
    return model_param_with(scenario->model, PARAM_PYRAMID) != NOT_FOUND &&
           scenario_in_years(scenario) && !scenario->about.individuals &&
           scenario->end - scenario->start <= LONGEST_SPAN;
}

static void update_life_table(Implied *implied, double time) {
    const Scenario *scenario = implied->scenario;
    int param = model_param_with(scenario->model, PARAM_PYRAMID);
    double expectancy = changes_value(scenario, param, scenario->params[param], time, time);
    if (expectancy == implied->expectancy)
        return;
    implied->expectancy = expectancy;
    lifetable_hazard(lifetable_level(&implied->levels, expectancy), implied->hazard);
    for (int age = 0; age < AGES; age++)
        implied->surviving[age] = exp(-implied->hazard[age] / 2);
}

static double initial_growth(const Scenario *scenario) {
    const Model *model = scenario->model;
    double values[MAX_PARAMS];
    changes_apply(scenario, scenario->start, values);
    double state[MAX_OUTPUTS] = {0};
    double slope[MAX_OUTPUTS] = {0};
    for (int i = 0; i < model_state_count(model); i++)
        state[i] = values[model->outputs[i].initial];
    law_slopes(model, values, 1, &scenario->start, state, 1, slope);
    double growth = slope[0] / state[0];
    return isfinite(growth) ? number_clamp(growth, PLAUSIBLE_GROWTH.low, PLAUSIBLE_GROWTH.high) : 0;
}

static void scale_to(Census *census, double total) {
    double present = census_between(census, 0, AGES);
    double factor = present > 0 ? fmax(total, 0) / present : 0;
    for (int sex = 0; sex < SEXES; sex++)
        for (int age = 0; age < AGES; age++)
            census->people[sex][age] *= factor;
}

static bool lacks_children(const Census *census) {
    double children = census_between(census, 0, GROUP_YEARS);
    double mothers =
        census_between(census, YOUNGEST_PARENTS, YOUNGEST_PARENTS + PARENT_YEARS) / SEXES;
    return children < FEWEST_CHILDREN * census_between(census, 0, AGES) ||
           children / GROUP_YEARS * PARENT_YEARS < LEAST_FERTILITY * mothers;
}

/* The gap that missing births leave stays in the pyramid for a lifetime. */
static void watch_births(Implied *implied) {
    /* At first, the children of a table that the user gave are real. */
    if (implied->scenario->ages && implied->time < implied->scenario->start + GROUP_YEARS)
        return;
    if (lacks_children(&implied->census))
        implied->barren = (Range){fmin(implied->barren.low, implied->time), implied->time};
    else if (implied->time - implied->barren.high > TOP_AGE)
        implied->barren = (Range){MISSING, MISSING};
}

void implied_start(Implied *implied, const Scenario *scenario, double total) {
    *implied =
        (Implied){.scenario = scenario, .time = scenario->start, .barren = {MISSING, MISSING}};
    update_life_table(implied, scenario->start);
    if (scenario->ages) {
        implied->census = ages_spread(scenario->ages);
    } else {
        double growth = initial_growth(scenario);
        for (int sex = 0; sex < SEXES; sex++)
            lifetable_stable(implied->hazard, growth, implied->census.people[sex]);
    }
    watch_births(implied);
    scale_to(&implied->census, total);
}

void implied_advance(Implied *implied, double time, double total) {
    double span = time - implied->time;
    update_life_table(implied, implied->time + span / 2);
    implied->time = time;
    double part_year[AGE_ROOM] = {0};
    for (int age = 0; age < AGES && span != 1; age++)
        part_year[age] = pow(implied->surviving[age], span);
    const double *surviving = span == 1 ? implied->surviving : part_year;
    double survivors = 0;
    for (int sex = 0; sex < SEXES; sex++) {
        double *row = implied->census.people[sex];
        cells_thin(&YEARLY_CELLS, row, surviving);
        cells_age(&YEARLY_CELLS, row, span);
        survivors += cells_thin(&YEARLY_CELLS, row, surviving);
    }
    if (survivors > total)
        scale_to(&implied->census, total);
    else
        for (int sex = 0; sex < SEXES; sex++)
            implied->census.people[sex][0] += (total - survivors) / SEXES;
    watch_births(implied);
}

Pyramid implied_pyramid(const Implied *implied) {
    Pyramid pyramid = census_pyramid(&implied->census, implied->hazard, true);
    pyramid.implied = true;
    pyramid.unfounded = !isnan(implied->barren.low);
    pyramid.unfounded_from = implied->barren.low;
    return pyramid;
}
