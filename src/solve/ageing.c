#include "ageing.h"

#include "withheld.h"

#include "popdial/solve/age_range.h"
#include "popdial/solve/changes.h"

#include <string.h>

static size_t state_size(const Ageing *ageing) {
    return LEDGER_SIZE + (size_t)ageing->model->age->sexes * ageing->cells.count;
}

static Vitals *first_vitals(Arena *arena, const Scenario *scenario) {
    Vitals *vitals = arena_new(arena, 1, sizeof *vitals);
    double params[MAX_PARAMS];
    changes_apply(scenario, scenario->start, params);
    scenario->model->age->vitals(
        &(Moment){scenario->start, params, scenario->baseline, scenario->start}, vitals);
    return vitals;
}

size_t ageing_open(Ageing *ageing, Arena *arena, Batch *batch, double width) {
    const Model *model = batch->scenario->model;
    ageing->batch = batch;
    ageing->model = model;
    ageing->cells = cells_of_width(width);
    ageing->first_state = arena_new(arena, state_size(ageing), sizeof(double));
    Census census = ages_spread(batch->scenario->ages);
    if (model->age->sexes == 1)
        for (int age = 0; age < AGES; age++)
            census.people[MALE][age] += census.people[FEMALE][age];
    for (int sex = 0; sex < model->age->sexes; sex++) {
        double *years = census.people[sex];
        if (!model->age->open_top) {
            years[TOP_AGE - 1] += years[TOP_AGE];
            years[TOP_AGE] = 0;
        }
        cells_from_years(&ageing->cells, years, SEX_ROW(ageing, ageing->first_state, sex));
    }
    LEDGER(ageing->first_state)->recent.births = MISSING;
    if (batch->scenario->withheld >= WITHHELD_MORTALITY)
        ageing->first_vitals = first_vitals(arena, batch->scenario);
    return state_size(ageing);
}

void ageing_start(void *work, double *state) {
    const Ageing *ageing = work;
    memcpy(state, ageing->first_state, state_size(ageing) * sizeof *state);
}

static Moment moment_at(const Ageing *ageing, double time) {
    return (Moment){time, ageing->params, ageing->batch->scenario->baseline,
                    ageing->batch->scenario->start};
}

void ageing_update_vitals(Ageing *ageing, double time) {
    batch_ramp(ageing->batch, 0, 1, time);
    bool changed = ageing->version == 0 || (ageing->model->age->standing && time != ageing->time);
    ageing->time = time;
    for (int i = 0; i < ageing->model->param_count; i++) {
        double value = *ROW(ageing->batch->params, i);
        changed = changed || value != ageing->params[i];
        ageing->params[i] = value;
    }
    if (changed) {
        Moment moment = moment_at(ageing, time);
        ageing->model->age->vitals(&moment, &ageing->vitals);
        withheld_apply(ageing->batch->scenario, ageing->first_vitals, &ageing->vitals);
        ageing->version++;
    }
}

double ageing_total(const Ageing *ageing, const double *state) {
    double total = 0;
    for (int sex = 0; sex < ageing->model->age->sexes; sex++)
        total += cells_sum(&ageing->cells, SEX_ROW(ageing, state, sex));
    return total;
}

bool ageing_finish_step(Ageing *ageing, double time, double span, double *state, Flows flows) {
    Flows *sums = &LEDGER(state)->total;
    *sums = (Flows){sums->births + flows.births, sums->deaths + flows.deaths,
                    sums->migration + flows.migration, sums->exits + flows.exits};
    LEDGER(state)->recent = (Flows){flows.births / span, flows.deaths / span,
                                    flows.migration / span, flows.exits / span};
    double total = sums->births - sums->deaths + sums->migration - sums->exits;
    if (ageing->batch->events)
        ageing->batch->events->evaluations += (double)(state_size(ageing) - LEDGER_SIZE);
    if (!isfinite(total))
        batch_fault(ageing->batch, FAULT_OVERFLOW, time);
    return isfinite(total);
}

/* A shock's losses count as deaths, and its gains as migrants, so the ledger still closes. */
void ageing_scale(void *work, int output, double factor, double *state) {
    (void)output;
    const Ageing *ageing = work;
    double gained = ageing_total(ageing, state) * (factor - 1);
    Ledger *ledger = LEDGER(state);
    double yearly = gained / ageing->batch->scenario->step;
    if (gained < 0) {
        ledger->total.deaths -= gained;
        ledger->recent.deaths -= yearly;
    } else {
        ledger->total.migration += gained;
        ledger->recent.migration += yearly;
    }
    for (size_t i = LEDGER_SIZE; i < state_size(ageing); i++)
        state[i] *= factor;
}

static void take_survey(const Ageing *ageing, const double *state, double total, Survey *survey) {
    const Vitals *vitals = &ageing->vitals;
    const Cells years = cells_of_width(1);
    int sexes = ageing->model->age->sexes;
    double(*people)[AGES] = survey->census.people;
    survey->rate = (Flows){.migration = vitals->migrants +
                                        (vitals->drift + vitals->migrants_per_person) * total};
    for (int sex = 0; sex < sexes; sex++) {
        cells_to_years(&ageing->cells, SEX_ROW(ageing, state, sex), people[sex]);
        survey->rate.deaths += cells_dot(&years, people[sex], vitals->hazard[sex]);
    }
    survey->rate.births = cells_dot(&years, people[sexes - 1], vitals->fertility) *
                          fmax(0, 1 - total / vitals->capacity);
    const Ledger *ledger = (const Ledger *)state;
    survey->recent = isnan(ledger->recent.births) ? survey->rate : ledger->recent;
    if (sexes == 1)
        for (int age = 0; age < AGES; age++)
            people[FEMALE][age] = people[MALE][age] /= 2;
}

void ageing_observe(void *work, double time, const double *state, Wanted wanted, Sample *sample) {
    Ageing *ageing = work;
    const Model *model = ageing->model;
    double outputs[MAX_OUTPUTS] = {ageing_total(ageing, state)};
    if (wanted.indicators || wanted.pyramid) {
        Survey survey;
        ageing_update_vitals(ageing, time);
        take_survey(ageing, state, outputs[0], &survey);
        Moment moment = moment_at(ageing, time);
        model->age->observe(&moment, &ageing->vitals, &survey, outputs);
        age_range_count(ageing->batch->scenario, &survey.census, outputs);
        if (wanted.pyramid)
            *wanted.pyramid = census_pyramid(
                &survey.census, ageing->vitals.hazard[model->age->sexes - 1], model->age->open_top);
    }
    for (int i = 0; i < scenario_output_count(ageing->batch->scenario); i++)
        *ROW(ageing->outputs, i) = outputs[i];
    sample->outputs = ageing->outputs;
    sample->pyramid = wanted.pyramid;
    sample->ledger = &((const Ledger *)state)->total;
}
