/* Ten thousand runs of every bundled scenario, as a command and in the explorer. */
#include "bench.h"

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/base/text.h"
#include "popdial/document/bundled.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEYS = 11, FIRST_FAN = 500 };

/* How many times faster than the first release. */
static const struct {
    const char *name;
    double gain;
    bool has_numpy_peer;
} TARGETS[] = {{"predator-prey", 8, true},
               {"sir", 8, false},
               {"kenya", 5, false},
               {"uk", 4, false},
               {"japan", 4, true}};

static Pair time_pair(const Bench *bench, const char *older, const char *command, const char *name,
                      const char *option) {
    return bench_pair(bench, older,
                      (const char *[]){"", command, name, "--threads", "1", option, NULL});
}

static void time_bands(Bench *bench, const char *older, const char *name) {
    size_t k = 0;
    while (k < COUNT_OF(TARGETS) && strcmp(name, TARGETS[k].name) != 0)
        k++;
    Pair times = time_pair(bench, k < COUNT_OF(TARGETS) ? older : NULL, "bands", name, NULL);
    bench_figure(name, times.own, "ms", MISSING);
    if (k == COUNT_OF(TARGETS))
        return;
    bench_baseline("POPDIAL_OLDER", times.older, times.own, TARGETS[k].gain);
    if (TARGETS[k].has_numpy_peer)
        bench_baseline("batched NumPy", bench_numpy(bench, name), times.own, MISSING);
}

void bench_fans(Bench *bench) {
    const char *older = getenv("POPDIAL_OLDER");
    bench_heading("popdial bands NAME --threads 1");
    for (size_t i = 0; i < BUNDLED_COUNT; i++)
        if (!text_starts(BUNDLED[i].name, "lesson-"))
            time_bands(bench, older, BUNDLED[i].name);
    Pair sobol = time_pair(bench, older, "sensitivity", "japan", "--global");
    bench_figure("sensitivity japan --global", sobol.own, "ms", MISSING);
    bench_baseline("POPDIAL_OLDER", sobol.older, sobol.own, 4);
}

/* Moves the first slider; gives the milliseconds until a fan of so many runs, and until the whole
 * one. */
static Range time_key(Explorer *explorer, int direction, size_t runs) {
    Range times = {MISSING, MISSING};
    double start = clock_seconds();
    actions_key(explorer, direction > 0 ? 'l' : 'h');
    explorer_update(explorer, start);
    while (worker_is_busy(explorer->worker)) {
        poll(&(struct pollfd){worker_signal(explorer->worker), POLLIN, 0}, 1, -1);
        explorer_update(explorer, start);
        const Bands *bands = explorer_bands(explorer);
        times.high = 1000 * (clock_seconds() - start);
        if (isnan(times.low) && worker_is_current(explorer->worker, TOPIC_BANDS) && bands &&
            bands->runs >= runs)
            times.low = times.high;
    }
    return times;
}

Range bench_key_to_fan(Bench *bench, const char *name, size_t runs) {
    double first[KEYS];
    double whole[KEYS];
    Document *document = arena_new(&bench->arena, 1, sizeof *document);
    Explorer *explorer = explorer_new(&(Error){0});
    if (!explorer || !opening_open(&bench->arena, &(Opening){.name = name}, document, &(Error){0}))
        exit(EXIT_FAILURE);
    explorer_open_tab(explorer, document);
    explorer->tab->bands = true;
    /* A forecast from counts would not move with the slider. */
    explorer->tab->curve_band = !document->scenario.baseline;
    explorer_settle(explorer);
    for (int i = 0; i < KEYS; i++) {
        Range times = time_key(explorer, i % 2 == 0 ? 1 : -1, runs);
        first[i] = times.low;
        whole[i] = times.high;
    }
    explorer_free(explorer);
    return (Range){bench_quantile(first, KEYS, 0.5), bench_quantile(whole, KEYS, 0.5)};
}

void bench_live_fans(Bench *bench) {
    Range slowest = {0, 0};
    bench_heading("Key to fan in the explorer, on all cores, before drawing");
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        if (text_starts(BUNDLED[i].name, "lesson-"))
            continue;
        Range own = bench_key_to_fan(bench, BUNDLED[i].name, FIRST_FAN);
        printf("    %-22s 500 runs or more %5.1f ms, all %5.1f ms\n", BUNDLED[i].name, own.low,
               own.high);
        slowest = (Range){fmax(slowest.low, own.low), fmax(slowest.high, own.high)};
    }
    bench_figure("a country's first fan, of 256 runs", bench_key_to_fan(bench, "japan", 1).low,
                 "ms", 16);
    bench_figure("the slowest fan of 500", slowest.low, "ms", 16);
    bench_figure("the slowest whole fan", slowest.high, "ms", 200);
}
