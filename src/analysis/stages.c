#include "popdial/analysis/stages.h"

#include "popdial/base/matrix.h"
#include "popdial/model/formulas.h"

/* Eigenvalues this near each other count as equal, and parts of a vector this small as nothing. */
static const double SAME = 1e-7;
static const double NOTHING = 1e-13;

static void take_vectors(const double *right, const double *left, Stages *stages) {
    double total = 0;
    double first = 0;
    for (int i = 0; i < stages->count; i++) {
        stages->stable[i] = fabs(right[i]) < NOTHING ? 0 : fabs(right[i]);
        stages->worth[i] = fabs(left[i]) < NOTHING ? 0 : fabs(left[i]);
        total += stages->stable[i];
        first = first > 0 ? first : stages->worth[i];
    }
    bool meaningful = stages->growth > 0 && !stages->ambiguous;
    for (int i = 0; i < stages->count; i++) {
        stages->stable[i] = meaningful ? stages->stable[i] / total : MISSING;
        stages->worth[i] = meaningful ? stages->worth[i] / first : MISSING;
    }
}

static bool are_parallel(const double *a, const double *b, int count) {
    double product = 0;
    for (int i = 0; i < count; i++)
        product += a[i] * b[i];
    return fabs(product) > 1 - 1e-6;
}

/* λ may be repeated and still have one vector, as in a chain of stages that are all alike. */
static void take_dominant(Eigen eigen, Stages *stages) {
    int count = stages->count;
    int top = eigen_rightmost(count, eigen);
    const double *right = eigen.right + top * count;
    stages->growth = eigen.real[top];
    stages->period = 1;
    for (int i = 0; i < count && stages->growth > 0; i++) {
        double apart = hypot(eigen.real[i] - stages->growth, eigen.imaginary[i]) / stages->growth;
        if (apart < SAME)
            stages->ambiguous |= !are_parallel(right, eigen.right + i * count, count);
        else
            stages->period +=
                hypot(eigen.real[i], eigen.imaginary[i]) > stages->growth * (1 - SAME);
    }
    take_vectors(right, eigen.left + top * count, stages);
}

bool stages_find(const Run *run, double time, Stages *stages, Error *error) {
    const Model *model = run->scenario.model;
    size_t row = run_row(run, time);
    if (!model_has_stages(model))
        return REFUSE(error,
                      "the %s model has no stages; try the scenario turtle, or 'model: matrix'",
                      model->name);
    if (eigen_lack())
        return GIVE_UP(error, "%s", eigen_lack());
    if (row == run->count)
        return outcome_unreached((Outcome){0, time}, error);
    double matrix[MAX_STAGES * MAX_STAGES];
    double vectors[2][MAX_STAGES * MAX_STAGES];
    double values[2][MAX_STAGES];
    Eigen eigen = {values[0], values[1], vectors[0], vectors[1]};
    *stages = (Stages){.count = model_state_count(model), .time = time};
    stages_matrix(run, row, matrix);
    if (isnan(run->value[model->growth_output][row]) || !eigen_solve(stages->count, matrix, eigen))
        return GIVE_UP(error,
                       "the matrix has an entry that is negative or undefined, so it has no λ");
    take_dominant(eigen, stages);
    stages->lasting = formulas_entries_wander(model->formulas)
                          ? run->value[model_long_growth(model)][row]
                          : MISSING;
    for (int s = 0; s < stages->count; s++)
        stages->present[s] = run->value[model->first_state + s][row] / run->value[0][row];
    return true;
}
