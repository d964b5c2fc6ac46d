#include "long_growth.h"

#include "popdial/base/random.h"
#include "popdial/model/formulas.h"

#include <math.h>

/* The second is a whole number of any cycle of up to ten steps, and of twelve. */
enum { SETTLING_STEPS = 240, COUNTED_STEPS = 2520 };
/* Beyond this factor from 1, a total is brought back by as much, and the logarithm kept. */
static const double FAR = 1e50;

/* Moves the next generation into the state, and gives each lane's total. */
VECTORISED static void take_generation(const Law *law, size_t count, double *restrict totals) {
    for (size_t i = 0; i < count; i++)
        totals[i] = 0;
    for (int s = 0; s < law->states; s++) {
        const double *next = ROW(law->result, s);
        double *level = ROW(law->state, s);
        INDEPENDENT_LANES
        for (size_t i = 0; i < count; i++) {
            level[i] = next[i] < 0 ? 0 : next[i];
            totals[i] += level[i];
        }
    }
}

static void keep_in_range(const Law *law, size_t lane, double *total, double *logarithm) {
    double factor = *total > FAR ? 1 / FAR : FAR;
    for (int s = 0; s < law->states; s++)
        ROW(law->state, s)[lane] *= factor;
    *total *= factor;
    *logarithm -= log(factor);
}

void long_growth_find(const Batch *batch, const Law *law, double *growth) {
    int seed = model_param_with(law->model, PARAM_SEED);
    double totals[LANES];
    double logarithms[LANES] = {0};
    Lanes lanes = law_lanes(law, batch->count);
    lanes.params = batch->params;
    batch_start_states(batch, law->state);
    for (int step = 0; step < SETTLING_STEPS + COUNTED_STEPS && !job_cancelled(batch->job);
         step++) {
        lanes.time = batch->scenario->start + step;
        for (int draw = 0; draw < formulas_draw_count(law->model->formulas); draw++)
            random_fill(ROW(batch->params, seed), (uint64_t)draw, (uint64_t)step,
                        ROW(law->chances, draw), batch->count);
        law->model->map->next(&lanes, law->result);
        take_generation(law, batch->count, totals);
        for (size_t i = 0; i < batch->count; i++) {
            if (totals[i] > FAR || (totals[i] > 0 && totals[i] < 1 / FAR))
                keep_in_range(law, i, &totals[i], &logarithms[i]);
            if (step + 1 == SETTLING_STEPS)
                logarithms[i] = -log(totals[i]);
            if (step + 1 == SETTLING_STEPS + COUNTED_STEPS)
                growth[i] =
                    totals[i] == 0 ? 0 : exp((logarithms[i] + log(totals[i])) / COUNTED_STEPS);
        }
    }
}
