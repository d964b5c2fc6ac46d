#include "popdial/base/random.h"
#include "popdial/solve/solve.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int output;
    size_t runs;
    double *values;
} Collector;

static void collect(const Sample *sample, void *context) {
    const Collector *collector = context;
    memcpy(collector->values + sample->time_index * collector->runs + sample->first,
           ROW(sample->outputs, collector->output), sample->count * sizeof(double));
}

static bool solve_each(const Solve *request, int output, double *values) {
    Collector collector = {output, request->params ? request->runs : 1, NULL};
    collector.values = values;
    Solve collecting = *request;
    collecting.first_output_only = output == 0;
    collecting.extremes = scenario_output(request->scenario, output)->extreme;
    collecting.receive = collect;
    collecting.context = &collector;
    return solve_in_parallel(&collecting);
}

double solve_path_seed(double seed, size_t path) {
    return path == 0 ? seed : random_uniform((uint64_t)fmin(seed, 1e18), 0, path);
}

bool solve_paths(const Solve *request, size_t run, int output, double *values) {
    const Scenario *scenario = request->scenario;
    size_t width = (size_t)scenario->model->param_count;
    size_t seed = (size_t)model_param_with(scenario->model, PARAM_SEED);
    double *params = heap_new(MEAN_PATHS * width, sizeof *params);
    for (size_t path = 0; path < MEAN_PATHS; path++) {
        memcpy(params + path * width,
               request->params ? request->params + run * width : scenario->params,
               width * sizeof *params);
        params[path * width + seed] = solve_path_seed(params[path * width + seed], path);
    }
    Solve paths = *request;
    paths.params = params;
    paths.runs = MEAN_PATHS;
    job_expect(request->job, MEAN_PATHS - 1);
    bool done = solve_each(&paths, output, values);
    free(params);
    return done;
}

static bool solve_mean(const Solve *request, size_t run, int output, double *values) {
    size_t runs = request->params ? request->runs : 1;
    double *results = heap_new(MEAN_PATHS * request->time_count, sizeof *results);
    bool done = solve_paths(request, run, output, results);
    for (size_t time = 0; time < request->time_count; time++) {
        double sum = 0;
        for (size_t path = 0; path < MEAN_PATHS; path++)
            sum += results[time * MEAN_PATHS + path];
        values[time * runs + run] = sum / MEAN_PATHS;
    }
    free(results);
    return done;
}

bool solve_output(const Solve *request, int output, double *values) {
    if (!model_is_random(request->scenario->model) || request->one_path)
        return solve_each(request, output, values);
    for (size_t run = 0; run < (request->params ? request->runs : 1); run++)
        if (!solve_mean(request, run, output, values))
            return false;
    return true;
}

double solve_outcome(const Scenario *scenario, int output, double time, Job *job) {
    double value = MISSING;
    Solve request = {.scenario = scenario, .times = &time, .time_count = 1, .job = job};
    return solve_output(&request, output, &value) && isfinite(value) ? value : MISSING;
}
