#include "bench.h"

#include "popdial/analysis/bands.h"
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

static void time_command(const Bench *bench, const char *name, const char *const *words,
                         double most) {
    enum { REPEATS = 5, MOST_WORDS = 8 };
    const char *arguments[MOST_WORDS] = {bench->program};
    double times[REPEATS];
    for (size_t i = 0; words[i]; i++)
        arguments[i + 1] = words[i];
    for (size_t i = 0; i < REPEATS; i++)
        times[i] = bench_spawn(arguments).milliseconds;
    bench_figure(name, bench_quantile(times, REPEATS, 0.5), "ms", most);
}

static void forecast(void *context) {
    Scenario scenario = *(const Scenario *)context;
    Arena arena = {0};
    Bands bands;
    scenario.end += 50;
    bands_solve(&arena, &scenario, (BandsOptions){.outcome = {0, scenario.end}, .forecast = true},
                NULL, &bands, &(Error){0});
    arena_free(&arena);
}

/* Whole commands, with their start-up and their reading. */
static void time_commands(Bench *bench) {
    static const char *const awkward[] = {"flu.yaml", "fit-hang.yaml", "doomsday.csv",
                                          "accelerating.csv", "rise-and-fall.csv"};
    const char *world =
        arena_format(&bench->arena, "%s/ts_worldbank_api_pop_totl_2025.csv", bench->data);
    time_command(bench, "rank on 64 points",
                 (const char *[]){"rank", world, "--select", "Nepal", NULL}, 100);
    time_command(bench, "reading them", (const char *[]){"read", world, "--select", "Nepal", NULL},
                 MISSING);
    time_command(bench, "fit gompertz to them",
                 (const char *[]){"fit", "gompertz", "--data", world, "--select", "Nepal", NULL},
                 2000);
    for (size_t i = 0; i < COUNT_OF(awkward); i++)
        time_command(bench, arena_format(&bench->arena, "fit %s", awkward[i]),
                     (const char *[]){"fit",
                                      arena_format(&bench->arena, "%s/tests/cases/fitting/%s",
                                                   getenv("POPDIAL_SOURCE"), awkward[i]),
                                      NULL},
                     2000);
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
    bench_figure("a forecast from those counts, with its record",
                 bench_time(forecast, &calibration.scenario, 21), "ms", 5);
    time_commands(bench);
}
