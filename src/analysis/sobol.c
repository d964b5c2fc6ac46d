/* The estimators of Saltelli and others (2010) for the first order, and of Jansen (1999) for the
 * total. Each sample is two independent runs A and B, and for each input, A with that input from B.
 */
#include "popdial/analysis/sobol.h"

#include "popdial/base/random.h"

#include <stdlib.h>
#include <string.h>

enum { RUNS_AT_ONCE = 16384 };

/* Outcomes are measured from `centre`, which keeps the sums accurate and the estimates steady. */
typedef struct {
    double centre;
    double count, sum, squares;
    double first[MAX_PARAMS], moved[MAX_PARAMS], total[MAX_PARAMS];
} Sums;

static void draw_sample(const Spread *spread, uint64_t seed, size_t index, double *params) {
    size_t width = (size_t)spread->scenario->model->param_count;
    double chances[MAX_PARAMS];
    for (unsigned side = 0; side < 2; side++) {
        for (int k = 0; k < spread->count; k++)
            chances[k] = random_even(seed, 2 * (unsigned)k + side, index);
        spread_draw(spread, chances, params + side * width);
    }
    for (int k = 0; k < spread->count; k++) {
        double *mixed = memcpy(params + (size_t)(2 + k) * width, params, width * sizeof *params);
        mixed[spread->inputs[k].param] = params[width + (size_t)spread->inputs[k].param];
    }
}

static void add_sample(Sums *sums, const double *results, int inputs) {
    for (int k = 0; k < inputs + 2; k++)
        if (!isfinite(results[k]))
            return;
    sums->centre = sums->count++ == 0 ? results[0] : sums->centre;
    double a = results[0] - sums->centre;
    double b = results[1] - sums->centre;
    sums->sum += a + b;
    sums->squares += a * a + b * b;
    for (int k = 0; k < inputs; k++) {
        double moved = results[2 + k] - results[0];
        sums->first[k] += b * moved;
        sums->moved[k] += moved;
        sums->total[k] += moved * moved;
    }
}

static void gather(const Spread *spread, Outcome outcome, size_t samples, uint64_t seed, Job *job,
                   Sums *sums) {
    size_t width = (size_t)spread->scenario->model->param_count;
    size_t each = (size_t)spread->count + 2;
    size_t at_once = RUNS_AT_ONCE / each;
    double *params = heap_resize(NULL, at_once * each * width, sizeof *params);
    double *results = heap_new(at_once * each, sizeof *results);
    job_expect(job, (double)(samples * each));
    for (size_t first = 0; first < samples && !job_cancelled(job); first += at_once) {
        size_t count = samples - first < at_once ? samples - first : at_once;
        for (size_t i = 0; i < count && !job_cancelled(job); i++)
            draw_sample(spread, seed, first + i, params + i * each * width);
        solve_output(&(Solve){.scenario = spread->scenario,
                              .params = params,
                              .runs = count * each,
                              .times = &outcome.time,
                              .time_count = 1,
                              .job = job},
                     outcome.output, results);
        for (size_t i = 0; i < count; i++)
            add_sample(sums, results + i * each, spread->count);
    }
    free(results);
    free(params);
}

static int by_total(const void *a, const void *b) {
    const SobolIndex *first = a;
    const SobolIndex *second = b;
    int order = number_compare(&second->total, &first->total);
    return order != 0 ? order : first->param - second->param;
}

bool sobol_solve(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Sobol *sobol, Error *error) {
    Spread *spread = &sobol->spread;
    Sums sums = {0};
    if (!spread_new(arena, scenario, spread, error))
        return false;
    sobol->correlated = spread->factor != NULL;
    spread->factor = NULL;
    gather(spread, outcome, samples, seed, job, &sums);
    double mean = sums.sum / (2 * sums.count);
    double variance = sums.squares / (2 * sums.count) - mean * mean;
    if (sums.count < 2 || !isfinite(variance))
        return outcome_unreached(outcome, error);

    double scale = variance > 0 ? 1 / (variance * sums.count) : 0;
    for (int k = 0; k < spread->count; k++)
        sobol->indices[k] =
            (SobolIndex){spread->inputs[k].param, (sums.first[k] - mean * sums.moved[k]) * scale,
                         sums.total[k] / 2 * scale};
    qsort(sobol->indices, (size_t)spread->count, sizeof(SobolIndex), by_total);
    sobol->failed = samples - (size_t)sums.count;
    return true;
}
