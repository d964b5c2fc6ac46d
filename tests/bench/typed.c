/* A model as a user types it, which is solved by an adaptive method. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char XPP_MODEL[] = "n'=r*n*(1-n/k)-a*n*p/(1+a*h*n)\n"
                                "p'=e*a*n*p/(1+a*h*n)-m*p\n"
                                "par r=1,k=8,a=1,h=0.4,e=0.5,m=0.6\n"
                                "init n=2,p=1\n"
                                "@ meth=5dp,tol=1e-10,atol=1e-10,total=100000,dt=1\n"
                                "@ maxstor=200000,bound=1e6,nout=100000\n"
                                "done\n";

const char *bench_typed_model(Bench *bench) {
    return arena_format(&bench->arena, "%s/tests/cases/equations/enrichment.yaml",
                        getenv("POPDIAL_SOURCE"));
}

static double compare(const Bench *bench, const char *name, const char **words, double gain) {
    Pair times = bench_pair(bench, getenv("POPDIAL_OLDER"), words);
    bench_figure(name, times.own, "ms", MISSING);
    bench_baseline("POPDIAL_OLDER", times.older, times.own, gain);
    return times.own;
}

/* Both stop at each unit of time, at the same tolerance, and write only the end. They take
 * turns, since the machine's speed drifts. */
static void compare_xppaut(Bench *bench, const char **own) {
    enum { TURNS = 7 };
    char path[] = "/tmp/popdial-bench-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    if (!file)
        exit(EXIT_FAILURE);
    fputs(XPP_MODEL, file);
    fclose(file);
    bool here = bench_spawn((const char *const[]){"sh", "-c",
                                                  "command -v xppaut >/dev/null; echo $?", NULL})
                    .printed == 0;
    const char *const words[] = {"xppaut", path, "-silent", "-outfile", "/dev/null", NULL};
    double ours[TURNS], theirs[TURNS];
    own[0] = bench->program;
    for (int i = 0; i < TURNS; i++) {
        ours[i] = bench_spawn(own).milliseconds;
        theirs[i] = here ? bench_spawn(words).milliseconds : MISSING;
    }
    unlink(path);
    double time = bench_quantile(ours, TURNS, 0.5);
    bench_figure("the same, again", time, "ms", MISSING);
    bench_baseline("XPPAUT", here ? bench_quantile(theirs, TURNS, 0.5) : MISSING, time, 2);
}

void bench_typed(Bench *bench) {
    const char *model = bench_typed_model(bench);
    bench_heading("A typed model of two species, on one thread");
    double bands =
        compare(bench, "bands", (const char *[]){"", "bands", model, "--threads", "1", NULL}, 20);
    bench_baseline("batched NumPy, a step for each run", bench_numpy(bench, "enrichment"), bands,
                   MISSING);
    compare(bench, "sensitivity --global, 1,000 samples",
            (const char *[]){"", "sensitivity", model, "--global", "--runs", "1000", "--threads",
                             "1", NULL},
            25);
    compare(bench, "sweep --long-run",
            (const char *[]){"", "sweep", model, "--vary", "K", "--long-run", NULL}, 10);
    compare(bench, "500 runs by rosenbrock",
            (const char *[]){"", "bands", model, "--method", "rosenbrock", "--runs", "500",
                             "--threads", "1", NULL},
            8);
    const char *one[] = {"",       "run", model,    "--end",  "100000",
                         "--step", "1",   "--time", "100000", NULL};
    compare(bench, "one run, 500 times as long", one, MISSING);
    compare_xppaut(bench, one);
    bench_figure("key to a fan of 500 runs, on all cores", bench_key_to_fan(bench, model, 500).low,
                 "ms", 30);
}
