#include "popdial/document/growth_laws.h"

#include "defaults.h"

#include <stdlib.h>
#include <string.h>

/* Enough for a smooth growth curve by rk4, where there is no closed form. */
enum { STEPS = 100 };

GrowthLaws growth_laws_load(Arena *arena) {
    GrowthLaws laws;
    for (int i = 0; i < GROWTH_LAW_COUNT; i++) {
        Document document;
        document_load_built_in(arena, model_growth_law_name(i), &document, &(Error){0});
        laws.scenarios[i] = document.scenario;
    }
    return laws;
}

Document growth_laws_give_series(const Scenario *law, const Scenario *data, int output) {
    Document document = {.scenario = scenario_new(law->model),
                         .origin = FROM_MODEL,
                         .given = {.start = true, .end = true}};
    Scenario *scenario = &document.scenario;
    memcpy(scenario->params, law->params, sizeof scenario->params);
    scenario->start = data->start;
    scenario->end = data->end;
    scenario->observed[0] = data->observed[output];
    scenario->fitting.loss = data->fitting.loss;
    scenario->about = data->about;
    scenario->about.law = law->about.law;
    scenario->about.summary = scenario->about.notes = NULL;
    /* A model by itself borrows nothing, so nothing is allocated. */
    defaults_from_data(NULL, &document);
    if (!model_has_closed_form(law->model)) {
        scenario->method = law->method;
        scenario->step = number_round_step((data->end - data->start) / STEPS / 2);
    }
    return document;
}

static bool same_law(const Scenario *a, const Scenario *b) {
    return strcmp(a->model->equation, b->model->equation) == 0;
}

static size_t list_candidates(const GrowthLaws *laws, const Scenario *scenario, int output,
                              Candidate candidates[MOST_RANKED]) {
    bool another = true;
    size_t count = 0;
    FOR_EACH (law, laws->scenarios, GROWTH_LAW_COUNT) {
        /* A second state is a rate of growth, with bounds that suit people. */
        if (model_state_count(law->model) > 1 && scenario->about.individuals)
            continue;
        candidates[count++] =
            (Candidate){growth_laws_give_series(law, scenario, output).scenario, 0};
        another = another && !same_law(law, scenario);
    }
    candidates[count] = (Candidate){*scenario, output};
    return count + another;
}

bool growth_laws_rank(Arena *arena, const GrowthLaws *laws, const Scenario *scenario, int output,
                      Job *job, Ranking *ranking, Error *error) {
    if (!residuals_check(scenario, error))
        return false;
    if (scenario_observed(scenario, output).count == 0)
        return REFUSE(error, "%s has no observations; choose an output that has",
                      scenario->model->outputs[output].name);
    Candidate *candidates = heap_new(MOST_RANKED, sizeof *candidates);
    bool ranked = rank_solve(arena, candidates, list_candidates(laws, scenario, output, candidates),
                             job, ranking, error);
    free(candidates);
    return ranked;
}
