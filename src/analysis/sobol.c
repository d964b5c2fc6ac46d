/* The estimators of Saltelli and others (2010) for the first order, and of Jansen (1999) for the
 * total. Each sample is two independent runs A and B, and for each input, A with that input from B.
 */
#include "popdial/analysis/sobol.h"

#include "popdial/base/random.h"

#include <stdlib.h>
#include <string.h>

/* An outcome that varies by less than this share of itself shows only the solver's error. */
static const double NOISE = 1e-9;
static const double ADAPTIVE_NOISE = 1e-6;
/* A run is extreme if it makes this share of the variance alone, this many deviations out. */
static const double EXTREME_SHARE = 0.1;
static const double EXTREME_DEVIATIONS = 6;

/* The errors are a jackknife's, which leaves out each group of samples in turn. Unlike a formula
 * from the moments, it grows when one run decides both an index's numerator and the variance.
 * It takes no credit for the even spread of the samples, and so errs on the large side. */
enum { RUNS_AT_ONCE = 16384, GROUPS = 32 };

typedef struct {
    double count, sum, squares;
    double first[MAX_PARAMS], moved[MAX_PARAMS], total[MAX_PARAMS];
} Sums;

/* Outcomes are measured from `centre`, which keeps the sums accurate and the estimates steady. */
typedef struct {
    double centre;
    Range seen;
    size_t count;
    Sums groups[GROUPS];
} Samples;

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

static void add_sample(Samples *all, Sums *sums, const double *results, int inputs) {
    for (int k = 0; k < inputs + 2; k++)
        if (!isfinite(results[k]))
            return;
    all->centre = all->count == 0 ? results[0] : all->centre;
    double a = results[0] - all->centre;
    double b = results[1] - all->centre;
    all->seen = (Range){fmin(all->seen.low, fmin(a, b)), fmax(all->seen.high, fmax(a, b))};
    all->count++;
    sums->count++;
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
                   Samples *all) {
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
                              .one_path = true,
                              .rough = true,
                              .job = job},
                     outcome.output, results);
        for (size_t i = 0; i < count; i++)
            add_sample(all, &all->groups[(first + i) * GROUPS / samples], results + i * each,
                       spread->count);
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

static Sums sums_without(const Samples *all, int left_out, int inputs) {
    Sums sums = {0};
    for (int g = 0; g < GROUPS; g++) {
        const Sums *group = &all->groups[g];
        if (g == left_out)
            continue;
        sums.count += group->count;
        sums.sum += group->sum;
        sums.squares += group->squares;
        for (int k = 0; k < inputs; k++) {
            sums.first[k] += group->first[k];
            sums.moved[k] += group->moved[k];
            sums.total[k] += group->total[k];
        }
    }
    return sums;
}

static double mean_of(const Sums *sums) {
    return sums->sum / (2 * sums->count);
}

static double variance_of(const Sums *sums) {
    return sums->squares / (2 * sums->count) - mean_of(sums) * mean_of(sums);
}

static SobolIndex index_of(const Sums *sums, int input) {
    double scale = variance_of(sums) > 0 ? 1 / (variance_of(sums) * sums->count) : 0;
    return (SobolIndex){.first_order =
                            (sums->first[input] - mean_of(sums) * sums->moved[input]) * scale,
                        .total = sums->total[input] / 2 * scale};
}

static void find_errors(const Samples *all, int inputs, SobolIndex *indices) {
    int groups = all->count < GROUPS ? (int)all->count : GROUPS;
    double weight = sqrt((groups - 1.0) / groups);
    for (int g = 0; g < GROUPS; g++) {
        Sums rest = sums_without(all, g, inputs);
        for (int k = 0; k < inputs; k++) {
            SobolIndex *index = &indices[k];
            SobolIndex other = index_of(&rest, k);
            index->first_order_error =
                hypot(index->first_order_error, weight * (other.first_order - index->first_order));
            index->total_error = hypot(index->total_error, weight * (other.total - index->total));
        }
    }
}

static bool summarise(const Samples *all, Sobol *sobol) {
    int inputs = sobol->spread.count;
    Sums sums = sums_without(all, NOT_FOUND, inputs);
    double mean = mean_of(&sums);
    double variance = variance_of(&sums);
    if (sums.count < 2 || !isfinite(variance))
        return false;
    sobol->mean = all->centre + mean;
    double noise = sobol->spread.scenario->method->adaptive ? ADAPTIVE_NOISE : NOISE;
    sobol->constant = !(sqrt(variance) > noise * fabs(sobol->mean));
    double farthest = fmax(all->seen.high - mean, mean - all->seen.low) / sqrt(variance);
    sobol->heavy_tailed = !sobol->constant && farthest > EXTREME_DEVIATIONS &&
                          farthest * farthest > EXTREME_SHARE * 2 * sums.count;
    for (int k = 0; k < inputs; k++) {
        sobol->indices[k] = sobol->constant ? (SobolIndex){0} : index_of(&sums, k);
        sobol->indices[k].param = sobol->spread.inputs[k].param;
    }
    if (!sobol->constant)
        find_errors(all, inputs, sobol->indices);
    qsort(sobol->indices, (size_t)inputs, sizeof(SobolIndex), by_total);
    return true;
}

bool sobol_solve(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Sobol *sobol, Error *error) {
    Spread *spread = &sobol->spread;
    if (!spread_new(arena, scenario, spread, error))
        return false;
    sobol->correlated = spread->factor != NULL;
    spread->factor = NULL;
    Samples *all = heap_new(1, sizeof *all);
    gather(spread, outcome, samples, seed, job, all);
    sobol->failed = samples - all->count;
    bool found = summarise(all, sobol);
    free(all);
    return found || outcome_unreached(outcome, error);
}
