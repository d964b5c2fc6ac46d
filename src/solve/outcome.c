#include "popdial/solve/solve.h"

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

bool solve_output(const Solve *request, int output, double *values) {
    Collector collector = {output, request->params ? request->runs : 1, NULL};
    collector.values = values;
    Solve collecting = *request;
    collecting.first_output_only = output == 0;
    collecting.receive = collect;
    collecting.context = &collector;
    return solve_in_parallel(&collecting);
}

double solve_outcome(const Scenario *scenario, int output, double time, Job *job) {
    double value = MISSING;
    Solve request = {.scenario = scenario, .times = &time, .time_count = 1, .job = job};
    return solve_output(&request, output, &value) && isfinite(value) ? value : MISSING;
}
