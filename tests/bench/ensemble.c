#include "bench.h"
#include "peers.h"

#include "popdial/analysis/bands.h"
#include "popdial/solve/changes.h"

typedef struct {
    Scenario scenario;
    double *params, *results;
    size_t runs;
    Job job;
} Work;

static void solve_runs(void *context) {
    Work *work = context;
    solve_output(&(Solve){.scenario = &work->scenario,
                          .params = work->params,
                          .runs = work->runs,
                          .times = &work->scenario.end,
                          .time_count = 1,
                          .job = &work->job},
                 0, work->results);
}

static void solve_bands(void *context) {
    Work *work = context;
    Arena arena = {0};
    Bands bands;
    bands_solve(&arena, &work->scenario,
                (BandsOptions){{0, work->scenario.end}, work->runs, 1, false, false}, NULL, &bands,
                &(Error){0});
    arena_free(&arena);
}

static void measure_peers(Bench *bench, Logistics *peers, const Work *work, double own) {
    double limit = bench_time(peer_fused, peers, 51);
    for (size_t run = 0; run < PEER_RUNS; run++)
        if (!(fabs(peers->result[run] / work->results[run] - 1) < 1e-12))
            exit(EXIT_FAILURE);
    bench_baseline("one fused loop, built for this processor", limit, own, 1 / 1.25);
    bench_baseline("batched NumPy", bench_numpy(bench, "logistic"), own, 3);
#ifdef HAVE_GSL
    bench_baseline("GSL's rk4, which also estimates its error", bench_time(peer_gsl, peers, 5), own,
                   40);
#else
    puts("    GSL is not installed: skipped");
#endif
}

void bench_ensemble(Bench *bench) {
    Work work = {.scenario = bench_open(bench, (Opening){.name = "logistic"}),
                 .runs = PEER_RUNS,
                 .job = {.threads = 1}};
    const Model *model = work.scenario.model;
    size_t width = (size_t)model->param_count;
    Logistics *peers = arena_new(&bench->arena, 1, sizeof *peers);
    work.params = arena_new(&bench->arena, PEER_RUNS * width, sizeof(double));
    work.results = arena_new(&bench->arena, PEER_RUNS, sizeof(double));
    for (size_t run = 0; run < PEER_RUNS; run++) {
        double *params =
            memcpy(work.params + run * width, work.scenario.params, width * sizeof *params);
        params[model_find_param(model, "r", &(Error){0})] = peers->rate[run] =
            0.04 + 0.02 * (double)run / PEER_RUNS;
        params[model_find_param(model, "K", &(Error){0})] = peers->capacity[run] =
            9000 + 2000 * (double)run / PEER_RUNS;
    }
    bench_heading("10,240 logistic runs of 100 RK4 steps");
    double own = bench_time(solve_runs, &work, 51);
    bench_figure("one thread", own, "ms", MISSING);
    measure_peers(bench, peers, &work, own);
    double fan = bench_time(solve_bands, &work, 51);
    bench_figure("drawn, with quantiles at every step, on all cores", fan, "ms", 16);
    bench_baseline("the fused loop, without either", bench_time(peer_fused, peers, 11), fan,
                   MISSING);
}

static void growth(const char *name, const char *const *small, const char *const *large) {
    Usage less = bench_command(small);
    Usage more = bench_command(large);
    bench_figure(name, more.milliseconds / less.milliseconds, "x", 11);
    printf("    %.0f ms and %.0f MB, then %.0f ms and %.0f MB\n", less.milliseconds, less.megabytes,
           more.milliseconds, more.megabytes);
}

static void solve_ramps(void *context) {
    Work *work = context;
    solve_outcome(&work->scenario, 0, work->scenario.end, NULL);
}

static double time_ramps(Bench *bench, int count) {
    Work work = {.scenario = bench_open(bench, (Opening){.name = "logistic"})};
    int rate = model_find_param(work.scenario.model, "r", &(Error){0});
    work.scenario.step = 0.001;
    for (int i = 0; i < count; i++)
        changes_add(&work.scenario,
                    (Change){CHANGE_SET, rate, 100.0 * i / count, 100.0 * (i + 1) / count,
                             0.03 + 0.01 * (i % 3), 0, 0},
                    &(Error){0});
    return bench_time(solve_ramps, &work, 11);
}

void bench_scaling(Bench *bench) {
    bench_heading("Ten times the work");
    bench_figure("6 ramps, then 64", time_ramps(bench, MAX_CHANGES) / time_ramps(bench, 6), "x",
                 11);
    growth("a million steps, then ten million",
           (const char *const[]){bench->program, "run", "logistic", "--step", "1e-4", "--time",
                                 "100", NULL},
           (const char *const[]){bench->program, "run", "logistic", "--step", "1e-5", "--time",
                                 "100", NULL});
    growth("bands from 100,000 runs, then a million",
           (const char *const[]){bench->program, "bands", "logistic", "--runs", "100000", NULL},
           (const char *const[]){bench->program, "bands", "logistic", "--runs", "1000000", NULL});
}
