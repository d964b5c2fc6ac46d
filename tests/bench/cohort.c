#include "bench.h"

static void run_whole(void *context) {
    Arena arena = {0};
    Run run;
    run_solve(&arena, context, (RunOptions){1000, true, MISSING}, NULL, &run);
    arena_free(&arena);
}

static void open_japan(void *folder) {
    Bench scratch = {0};
    bench_open(
        &scratch,
        (Opening){.name = "cohort", .wpp = folder, .selects = {(const char *[]){"Japan"}, 1}});
    arena_free(&scratch.arena);
}

static void count_words(void *folder) {
    bench_spawn((const char *const[]){"sh", "-c", "wc -w \"$0\"/*.txt", folder, NULL});
}

void bench_cohort(Bench *bench) {
    bench_heading("The cohort model");
    Scenario japan = bench_open(bench, (Opening){.name = "japan"});
    Scenario simple = bench_open(bench, (Opening){.name = "kenya", .end = "2099"});
    double time = bench_time(run_whole, &japan, 201);
    bench_figure("80 years of Japan, with every output and pyramid", time, "ms", 1);
    bench_baseline("the same of the age-social model", bench_time(run_whole, &simple, 201), time,
                   MISSING);
    if (!bench->data) {
        puts("  the UN folder is skipped: needs POPDIAL_TEST_DATA");
        return;
    }
    char *folder = arena_format(&bench->arena, "%s/wpp2019", bench->data);
    time = bench_time(open_japan, folder, 11);
    bench_figure("opening one country of the UN folder", time, "ms", 100);
    bench_baseline("wc -w over the folder", bench_time(count_words, folder, 5), time, MISSING);
}
