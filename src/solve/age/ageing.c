#include "ageing.h"

#include "withheld.h"

#include "popdial/solve/age_range.h"
#include "popdial/solve/changes.h"

#include <stddef.h>

enum { PEOPLE = offsetof(Ledger, people) / sizeof(double) };

static size_t place_of(const Ageing *ageing, size_t lane, size_t index) {
    return ageing->interleaved ? index * AGE_LANES + lane : lane * ageing->run_size + index;
}

/* A copy, which lasts until the next. */
static double *take_run(const Ageing *ageing, const double *state, size_t lane) {
    for (size_t i = 0; i < ageing->run_size; i++)
        ageing->spare_run[i] = state[place_of(ageing, lane, i)];
    return ageing->spare_run;
}

static void put_run(const Ageing *ageing, double *state, size_t lane, const double *run) {
    for (size_t i = 0; i < ageing->run_size; i++)
        state[place_of(ageing, lane, i)] = run[i];
}

static Moment moment_at(const Ageing *ageing, size_t lane, double time) {
    const Scenario *scenario = ageing->batch->scenario;
    return (Moment){time, ageing->params, scenario->baseline, scenario->start, ageing->context,
                    lane};
}

static Vitals *new_vitals(Arena *arena) {
    return (Vitals *)lanes_new_doubles(arena, sizeof(Vitals) / sizeof(double) + 1);
}

static void hold_first_vitals(Ageing *ageing, Arena *arena) {
    const Scenario *scenario = ageing->batch->scenario;
    Moment moment = moment_at(ageing, 0, scenario->start);
    ageing->first_vitals = new_vitals(arena);
    changes_apply(scenario, scenario->start, ageing->params);
    ageing->model->age->vitals(&moment, ageing->first_vitals);
}

static void lay_out_first_run(const Ageing *ageing, double *run) {
    const AgeStructured *structure = ageing->model->age;
    Census census = ages_spread(ageing->batch->scenario->ages);
    if (structure->sexes == 1)
        for (int age = 0; age < AGES; age++)
            census.people[MALE][age] += census.people[FEMALE][age];
    for (int sex = 0; sex < structure->sexes; sex++) {
        double *years = census.people[sex];
        if (!structure->open_top) {
            years[TOP_AGE - 1] += years[TOP_AGE];
            years[TOP_AGE] = 0;
        }
        cells_from_years(&ageing->cells, years, SEX_ROW(ageing, run, sex));
        LEDGER(run)->people += cells_sum(&ageing->cells, SEX_ROW(ageing, run, sex));
    }
    LEDGER(run)->recent.births = MISSING;
}

size_t ageing_open(Ageing *ageing, Arena *arena, Batch *batch, double width, bool interleaved) {
    const Model *model = batch->scenario->model;
    *ageing =
        (Ageing){.batch = batch,
                 .model = model,
                 .cells = cells_of_width(width),
                 .interleaved = interleaved,
                 .context = model->age->open ? model->age->open(arena) : NULL,
                 .vitals = new_vitals(arena),
                 .outputs = lanes_new_rows(arena, (size_t)scenario_output_count(batch->scenario)),
                 .pyramids = arena_new(arena, batch->width, sizeof(Pyramid))};
    ageing->run_size = LEDGER_SIZE + (size_t)model->age->sexes * ageing->cells.room;
    ageing->first_run = lanes_new_doubles(arena, ageing->run_size);
    ageing->spare_run = lanes_new_doubles(arena, ageing->run_size);
    lay_out_first_run(ageing, ageing->first_run);
    if (batch->scenario->withheld >= WITHHELD_MORTALITY)
        hold_first_vitals(ageing, arena);
    return ageing->run_size * (interleaved ? AGE_LANES : batch->width);
}

void ageing_start(void *work, double *state) {
    const Ageing *ageing = work;
    for (size_t lane = 0; lane < ageing->batch->count; lane++)
        put_run(ageing, state, lane, ageing->first_run);
}

bool ageing_rekey(const Ageing *ageing, RatesKey *key, size_t lane, double time) {
    bool timed = ageing->model->age->standing || ageing->batch->ramp_count > 0;
    bool same = key->revision == ageing->batch->revision && key->lane == lane &&
                (!timed || key->time == time);
    *key = (RatesKey){ageing->batch->revision, lane, time};
    return !same;
}

void ageing_update_vitals(Ageing *ageing, size_t lane, double time) {
    if (!ageing_rekey(ageing, &ageing->key, lane, time))
        return;
    batch_ramp(ageing->batch, lane, 1, time);
    for (int i = 0; i < ageing->model->param_count; i++)
        ageing->params[i] = ROW(ageing->batch->params, i)[lane];
    Moment moment = moment_at(ageing, lane, time);
    ageing->model->age->vitals(&moment, ageing->vitals);
    withheld_apply(ageing->batch->scenario, ageing->first_vitals, ageing->vitals);
}

bool ageing_finish_step(Ageing *ageing, double time, const double *state) {
    if (ageing->batch->events)
        ageing->batch->events->evaluations +=
            (double)ageing->cells.count * ageing->model->age->sexes;
    for (size_t lane = 0; lane < ageing->batch->count; lane++)
        if (!isnan(state[place_of(ageing, lane, PEOPLE)]))
            return true;
    batch_fault(ageing->batch, FAULT_OVERFLOW, time);
    return false;
}

/* A shock's losses count as deaths, and its gains as migrants, so the ledger still closes. */
static void shock(const Ageing *ageing, double factor, double *run) {
    Ledger *ledger = LEDGER(run);
    double gained = ledger->people * (factor - 1);
    double yearly = gained / ageing->batch->scenario->step;
    if (gained < 0) {
        ledger->total.deaths -= gained;
        ledger->recent.deaths -= yearly;
    } else {
        ledger->total.migration += gained;
        ledger->recent.migration += yearly;
    }
    ledger->people *= factor;
    for (size_t i = LEDGER_SIZE; i < ageing->run_size; i++)
        run[i] *= factor;
}

/* Those who are added or culled have the ages of the rest. */
void ageing_shock(void *work, const Change *change, double *state) {
    const Ageing *ageing = work;
    for (size_t lane = 0; lane < ageing->batch->count; lane++) {
        double *run = take_run(ageing, state, lane);
        double people = run[PEOPLE];
        if (change->kind == CHANGE_SCALE || people > 0)
            shock(ageing,
                  change->kind == CHANGE_SCALE ? change->value
                                               : changes_shocked(change, people, true) / people,
                  run);
        put_run(ageing, state, lane, run);
    }
}

static void take_survey(const Ageing *ageing, const double *run, Survey *survey) {
    const Vitals *vitals = ageing->vitals;
    const Ledger *ledger = (const Ledger *)run;
    int sexes = ageing->model->age->sexes;
    double(*people)[AGE_ROOM] = survey->census.people;
    *survey =
        (Survey){.rate.migration = vitals->migrants +
                                   (vitals->drift + vitals->migrants_per_person) * ledger->people};
    for (int sex = 0; sex < sexes; sex++) {
        cells_to_years(&ageing->cells, SEX_ROW(ageing, run, sex), people[sex]);
        for (int age = 0; vitals->local != 0 && age < AGES; age++)
            survey->rate.migration +=
                vitals->local * vitals->district->gains[sex][age] * people[sex][age];
        survey->rate.deaths += cells_dot(&YEARLY_CELLS, people[sex], vitals->hazard[sex]);
    }
    survey->rate.births = cells_dot(&YEARLY_CELLS, people[sexes - 1], vitals->fertility) *
                          fmax(0, 1 - ledger->people / vitals->capacity);
    survey->recent = isnan(ledger->recent.births) ? survey->rate : ledger->recent;
    if (sexes == 1)
        for (int age = 0; age < AGES; age++)
            people[FEMALE][age] = people[MALE][age] /= 2;
}

static void observe_whole(Ageing *ageing, size_t lane, double time, const double *run,
                          bool pyramid) {
    const AgeStructured *structure = ageing->model->age;
    double outputs[MAX_OUTPUTS] = {0};
    Survey survey;
    ageing_update_vitals(ageing, lane, time);
    take_survey(ageing, run, &survey);
    Moment moment = moment_at(ageing, lane, time);
    structure->observe(&moment, ageing->vitals, &survey, outputs);
    age_range_count(ageing->batch->scenario, &survey.census, outputs);
    for (int i = 1; i < scenario_output_count(ageing->batch->scenario); i++)
        ROW(ageing->outputs, i)[lane] = isnan(run[PEOPLE]) ? MISSING : outputs[i];
    if (pyramid && lane == 0)
        ageing->census = survey.census;
    if (pyramid)
        ageing->pyramids[lane] = census_pyramid(
            &survey.census, ageing->vitals->hazard[structure->sexes - 1], structure->open_top);
}

static void observe_bars(const Ageing *ageing, const double *run, Pyramid *pyramid) {
    int sexes = ageing->model->age->sexes;
    for (int sex = 0; sex < sexes; sex++)
        cells_to_groups(&ageing->cells, SEX_ROW(ageing, run, sex), pyramid->people[sex]);
    for (int group = 0; sexes == 1 && group < MAX_GROUPS; group++)
        pyramid->people[FEMALE][group] = pyramid->people[MALE][group] /= 2;
}

void ageing_observe(void *work, double time, const double *state, Wanted wanted, Sample *sample) {
    Ageing *ageing = work;
    /* The first lane comes last, so its ledger is left in the spare run. */
    for (size_t lane = ageing->batch->count; lane-- > 0;) {
        ageing->outputs[lane] = state[place_of(ageing, lane, PEOPLE)];
        if (wanted.indicators)
            observe_whole(ageing, lane, time, take_run(ageing, state, lane), wanted.pyramid);
        else if (wanted.pyramid)
            observe_bars(ageing, take_run(ageing, state, lane), &ageing->pyramids[lane]);
    }
    sample->outputs = ageing->outputs;
    sample->pyramid = wanted.pyramid ? ageing->pyramids : NULL;
    sample->census = wanted.pyramid && wanted.indicators ? &ageing->census : NULL;
    sample->ledger = wanted.indicators ? &LEDGER(ageing->spare_run)->total : NULL;
}
