/* The elasticity of λ to an entry is a·v·w/(λ·⟨v, w⟩), with the reproductive value v of its row and
 * the stable share w of its column. */
#include "popdial/analysis/sensitivity.h"

#include "popdial/analysis/stages.h"
#include "popdial/base/matrix.h"

#include <math.h>
#include <string.h>

static bool is_own_parameter(const Definition *definition, int place) {
    const char *formula = definition->entries[place].formula;
    int uses = 0;
    FOR_EACH (entry, definition->entries, definition->state_count * definition->state_count)
        uses += strcmp(entry->formula, formula) == 0;
    return uses == 1 && definition_find_param(definition, formula) != NOT_FOUND;
}

static double growth_with(const double *matrix, int size, int place, double entry) {
    double nudged[MAX_STAGES * MAX_STAGES];
    double values[2][MAX_STAGES];
    Eigen eigen = {values[0], values[1], NULL, NULL};
    memcpy(nudged, matrix, (size_t)(size * size) * sizeof *nudged);
    nudged[place] = entry;
    return eigen_solve(size, nudged, eigen) ? eigen.real[eigen_rightmost(size, eigen)] : MISSING;
}

static double elasticity_to(const Stages *stages, int place, double entry) {
    double product = 0;
    for (int s = 0; s < stages->count; s++)
        product += stages->worth[s] * stages->stable[s];
    return product > 0 ? entry * stages->worth[place / stages->count] *
                             stages->stable[place % stages->count] / (stages->growth * product)
                       : MISSING;
}

size_t sensitivity_of_entries(const Scenario *scenario, double time, double percent, Job *job,
                              Nudge *nudges) {
    const Definition *definition = scenario->model->definition;
    int size = definition->state_count;
    double matrix[MAX_STAGES * MAX_STAGES];
    Arena arena = {0};
    Stages stages;
    Run run;
    size_t count = 0;
    bool known = run_solve(&arena, scenario, (RunOptions){1, false, time}, job, &run) &&
                 stages_find(&run, time, &stages, &(Error){0});
    if (known)
        stages_matrix(&run, run_row(&run, time), matrix);
    for (int place = 0; known && place < size * size && !job_cancelled(job); place++) {
        double value = matrix[place];
        if (value == 0 || is_own_parameter(definition, place))
            continue;
        Range nudged = {value * (1 - percent / 100), value * (1 + percent / 100)};
        nudges[count++] = (Nudge){.param = NOT_FOUND,
                                  .entry = place,
                                  .change = NOT_FOUND,
                                  .value = value,
                                  .size = value,
                                  .nudged = nudged,
                                  .result = {growth_with(matrix, size, place, nudged.low),
                                             growth_with(matrix, size, place, nudged.high)},
                                  .elasticity = elasticity_to(&stages, place, value),
                                  .until = MISSING};
    }
    arena_free(&arena);
    return count;
}
