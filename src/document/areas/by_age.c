/* Areas from their age tables. */
#include "sums.h"

#include "popdial/analysis/bands.h"
#include "popdial/analysis/spread.h"
#include "popdial/document/areas.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/district.h"
#include "popdial/solve/solve.h"

#include <stdlib.h>

enum { MOST_BANDS = 16 };

/* As a share of the total, a band depends on little but how far ahead it is and on what is known of
 * the area's migration, so areas that are alike in those share one. */
typedef struct {
    double start;
    int knowledge;
    Range share;
} SharedBand;

typedef struct {
    Outcome outcome;
    SharedBand bands[MOST_BANDS];
    size_t band_count;
} Projecting;

typedef struct {
    int output;
    double outcome;
    Census census;
} Ending;

static void keep_ending(const Sample *sample, void *context) {
    Ending *ending = context;
    ending->outcome = *ROW(sample->outputs, ending->output);
    if (sample->census)
        ending->census = *sample->census;
}

static Ending project(const Scenario *scenario, Outcome outcome) {
    Ending ending = {.output = outcome.output, .outcome = MISSING};
    solve(&(Solve){.scenario = scenario,
                   .runs = 1,
                   .times = &outcome.time,
                   .time_count = 1,
                   .pyramids = &(bool){true},
                   .extremes = true,
                   .receive = keep_ending,
                   .context = &ending});
    return ending;
}

static Range band_share(Projecting *projecting, const Scenario *scenario, double population) {
    const Baseline *baseline = scenario->baseline;
    SharedBand band = {scenario->start,
                       (baseline && baseline->district) + baseline_has_pattern(baseline),
                       {MISSING, MISSING}};
    for (size_t i = 0; i < projecting->band_count; i++)
        if (projecting->bands[i].start == band.start &&
            projecting->bands[i].knowledge == band.knowledge)
            return projecting->bands[i].share;
    Arena arena = {0};
    Bands bands;
    double time = projecting->outcome.time;
    if (bands_solve(&arena, scenario,
                    (BandsOptions){{0, time}, DEFAULT_RUNS, DEFAULT_SEED, true, true}, NULL, &bands,
                    &(Error){0}))
        band.share = (Range){fan_at(&bands.fan, BAND_LOWEST, time) / population,
                             fan_at(&bands.fan, BAND_HIGHEST, time) / population};
    arena_free(&arena);
    if (projecting->band_count < MOST_BANDS)
        projecting->bands[projecting->band_count++] = band;
    return band.share;
}

static AreaResult project_area(Arena *arena, Projecting *projecting, const Area *area,
                               const Scenario *whole, Census *census) {
    AreaResult result = area_without_result(area->fault);
    Scenario scenario = *whole;
    Arena scratch = {0};
    Error error;
    if (result.fault)
        return result;
    if (areas_move(&scratch, area, &scenario, &error) &&
        scenario_check_time(&scenario, projecting->outcome.time, &error)) {
        Ending ending = project(&scenario, projecting->outcome);
        double people = census_between(&ending.census, 0, AGES);
        Range share = people > 0 ? band_share(projecting, &scenario, people) : (Range){0, 0};
        result = (AreaResult){isfinite(people) ? NULL : "the run overflows",
                              NULL,
                              false,
                              people,
                              share.low * people,
                              share.high * people,
                              ending.outcome};
        if (baseline_has_pattern(scenario.baseline) &&
            scenario.params[model_param_with(scenario.model, PARAM_LOCAL)] != 0)
            result.doubt =
                scenario.model->age->check_baseline(arena, scenario.baseline, scenario.params);
        *census = ending.census;
    } else {
        result.fault = arena_text(arena, error.message);
    }
    arena_free(&scratch);
    return result;
}

/* What the outcome would be with those people and no births, deaths or migrants. */
static double outcome_of(const Scenario *scenario, int output, const Census *census) {
    double outputs[MAX_OUTPUTS] = {census_between(census, 0, AGES)};
    Vitals none = {0};
    scenario->model->age->observe(&(Moment){0}, &none, &(Survey){.census = *census}, outputs);
    age_range_count(scenario, census, outputs);
    return outputs[output];
}

/* A flow or a rate is no matter of who is there at the end, so it stays as it was projected. */
static void scale_result(const Scenario *whole, int output, const Census *factors,
                         const Census *census, AreaResult *result) {
    Census scaled = *census;
    for (int i = 0; i < SEXES * AGES; i++)
        scaled.people[i % SEXES][i / SEXES] *= factors->people[i % SEXES][i / SEXES];
    double people = census_between(&scaled, 0, AGES);
    double factor = result->population > 0 ? people / result->population : 1;
    result->population = people;
    result->low *= factor;
    result->high *= factor;
    double outcome = outcome_of(whole, output, &scaled);
    if (!isnan(outcome) && outcome != outcome_of(whole, output, census))
        result->outcome = outcome;
}

static void add_up_to_whole(const Areas *areas, const Scenario *whole, Outcome outcome,
                            const Census *censuses, AreaResult *results) {
    Census factors = project(whole, outcome).census;
    Census sum = {0};
    double time = areas_usual_time(areas);
    for (size_t k = 0; k < areas->count; k++) {
        if (!area_is_part(&areas->areas[k], &results[k], time))
            continue;
        for (int i = 0; i < SEXES * AGES; i++)
            sum.people[i % SEXES][i / SEXES] += censuses[k].people[i % SEXES][i / SEXES];
    }
    for (int i = 0; i < SEXES * AGES; i++) {
        double summed = sum.people[i % SEXES][i / SEXES];
        double *factor = &factors.people[i % SEXES][i / SEXES];
        *factor = summed > 0 ? *factor / summed : 1;
    }
    for (size_t k = 0; k < areas->count; k++)
        if (!results[k].fault && !isnan(area_size(&areas->areas[k], time)))
            scale_result(whole, outcome.output, &factors, results[k].is_total ? &sum : &censuses[k],
                         &results[k]);
}

AreaResult *areas_project(Arena *arena, const Areas *areas, const Scenario *whole, Outcome outcome,
                          bool add_up, Job *job) {
    Projecting projecting = {.outcome = outcome};
    AreaResult *results = arena_new(arena, areas->count, sizeof *results);
    Census *censuses = heap_new(areas->count, sizeof *censuses);
    const Area *total = areas_total(areas);
    job_expect(job, (double)areas->count);
    for (size_t i = 0; i < areas->count; i++) {
        results[i] = project_area(arena, &projecting, &areas->areas[i], whole, &censuses[i]);
        results[i].is_total = &areas->areas[i] == total;
        job_advance(job, 1);
    }
    if (add_up)
        add_up_to_whole(areas, whole, outcome, censuses, results);
    free(censuses);
    return results;
}

bool areas_move(Arena *arena, const Area *area, Scenario *scenario, Error *error) {
    if (area->fault)
        return REFUSE(error, "%s", area->fault);
    const AgeTable *ages = scenario->model == model_for_ages()
                               ? ages_single(arena, &area->ages, NULL, MISSING)
                               : &area->ages;
    Scenario moved =
        district_move(arena, scenario, ages, isnan(area->time) ? scenario->start : area->time);
    if (!scenario_check(&moved, error))
        return false;
    *scenario = moved;
    return true;
}
