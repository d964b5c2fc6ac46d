#include "bench.h"

#include "popdial/analysis/fit.h"

typedef struct {
    Scenario scenario;
    Fit fit;
} Calibration;

static void calibrate(void *context) {
    Calibration *calibration = context;
    Arena arena = {0};
    fit_scenario(&arena, &calibration->scenario, NULL, &calibration->fit, &(Error){0});
    arena_free(&arena);
}

static void run_once(void *context) {
    const Scenario *scenario = context;
    solve_outcome(scenario, 0, scenario->end, NULL);
}

void bench_fitting(Bench *bench) {
    bench_heading("Fitting");
    if (!bench->data) {
        puts("  skipped: needs POPDIAL_TEST_DATA");
        return;
    }
    const char *file = arena_format(&bench->arena, "%s/ts_uk_1839_2023.csv", bench->data);
    Calibration calibration = {.scenario =
                                   bench_open(bench, (Opening){.name = "uk", .data = file})};
    double time = bench_time(calibrate, &calibration, 21);
    bench_figure("UK calibration, 6 parameters, 370 points", time, "ms", 30);
    printf("    it reaches the cost %.5f\n", calibration.fit.cost);
    bench_baseline("one run of the model", bench_time(run_once, &calibration.scenario, 101), time,
                   MISSING);
}
