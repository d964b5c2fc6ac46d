/* The matrix in force at one row of a run. */
#include "popdial/analysis/stages.h"

#include "popdial/model/formulas.h"
#include "popdial/solve/changes.h"
#include "popdial/solve/law.h"

void stages_matrix(const Run *run, size_t row, double *matrix) {
    const Scenario *scenario = &run->scenario;
    const Formulas *formulas = scenario->model->formulas;
    Arena arena = {0};
    Law law = law_open(&arena, scenario->model);
    double *entries = lanes_new_rows(&arena, (size_t)formulas_entry_count(formulas));
    double params[MAX_PARAMS];
    changes_apply(scenario, run->time[row], params);
    law_set(&law, params, run->time[row]);
    for (int s = 0; s < law.states; s++)
        *ROW(law.state, s) = run->value[scenario->model->first_state + s][row];
    Lanes lanes = law_lanes(&law, 1);
    formulas_entries(&lanes, entries);
    formulas_matrix(formulas, entries, 0, law.states, matrix);
    arena_free(&arena);
}
