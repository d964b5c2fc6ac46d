#include "terminal.h"

#include "popdial/document/bundled.h"

#include <unistd.h>

/* The silence that ends a repaint is longer than the explorer ever waits for its worker. Each
 * trial's keys are spread over rounds, so that a slow spell of the machine falls on few of them. */
enum { KEYS = 100, ROUNDS = 5, QUIET_MS = 20, STARTS = 11 };

/* After `opening`, the two `keys` are pressed in turn, `run` times each. */
typedef struct {
    const char *words[7]; /* none for bare curses */
    const char *opening, *keys;
    int run, quiet;
    bool random;
    double first[KEYS], last[KEYS];
} Trial;

enum { BARE, PHASE_PLANE, DIAGRAM, NEW_DIAGRAM, LONG_SOLVE, TYPED, FIRST_BUNDLED };

/* A lesson may open on the pyramid alone, and its second step shows every panel. Picking another
 * slider draws a bifurcation diagram anew; moving one only moves its mark. */
static Trial *plan_trials(Bench *bench) {
    const char *program = bench->program;
    Trial *trials = arena_new(&bench->arena, FIRST_BUNDLED + BUNDLED_COUNT, sizeof *trials);
    for (size_t i = 0; i < FIRST_BUNDLED + BUNDLED_COUNT; i++)
        trials[i] = (Trial){.words = {program, "ricker"},
                            .opening = "n",
                            .keys = "lh",
                            .run = 5,
                            .quiet = QUIET_MS};
    trials[BARE].words[0] = NULL;
    trials[TYPED].words[1] = bench_typed_model(bench);
    trials[PHASE_PLANE].words[1] = "competition";
    trials[PHASE_PLANE].opening = "v";
    trials[DIAGRAM].opening = trials[NEW_DIAGRAM].opening = ":long run\r";
    trials[NEW_DIAGRAM].keys = "jk";
    trials[NEW_DIAGRAM].run = 1;
    trials[LONG_SOLVE] =
        (Trial){.words = {program, "kenya", "--method", "characteristics", "--step", "0.002"},
                .opening = "",
                .keys = "lh",
                .run = 5,
                .quiet = 15};
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        Trial *trial = &trials[FIRST_BUNDLED + i];
        trial->words[1] = BUNDLED[i].name;
        trial->random =
            model_is_random(bench_open(bench, (Opening){.name = BUNDLED[i].name}).model);
        trial->quiet *= trial->random ? 2 : 1;
    }
    return trials;
}

static void press_keys(Trial *trial, int round) {
    Pty pty = pty_start(trial->words[0] ? trial->words : NULL);
    pty_send(&pty, "", trial->quiet < QUIET_MS ? trial->quiet : 100);
    for (const char *key = trial->opening; *key; key++)
        pty_send(&pty, (char[]){*key, 0}, trial->quiet);
    for (int i = round * KEYS / ROUNDS; i < (round + 1) * KEYS / ROUNDS; i++) {
        Echo echo = pty_send(&pty, (char[]){trial->keys[i / trial->run % 2], 0}, trial->quiet);
        trial->first[i] = echo.first;
        trial->last[i] = echo.last;
    }
    pty_stop(&pty);
}

static double median_of(Trial *trial) {
    return bench_quantile(trial->last, KEYS, 0.5);
}

static void report_bundled(Trial *trials, double bare) {
    Range slowest = {0, 0};
    for (Trial *trial = trials; trial < trials + BUNDLED_COUNT; trial++) {
        Range own = {median_of(trial), bench_quantile(trial->last, KEYS, 0.99)};
        printf("    %-22s median %5.2f ms, 99th percentile %5.2f ms; %.1fx a bare repaint\n",
               trial->words[1], own.low, own.high, own.low / bare);
        if (!trial->random) {
            slowest = (Range){fmax(slowest.low, own.low), fmax(slowest.high, own.high)};
            continue;
        }
        bench_figure("    that is with its fan and risk", own.low, "ms", 200);
        bench_figure("    its first repaint, median", bench_quantile(trial->first, KEYS, 0.5), "ms",
                     4);
    }
    bench_figure("the highest median without a fan", slowest.low, "ms", 4);
    bench_figure("the highest 99th percentile without a fan", slowest.high, "ms", 16);
    bench_baseline("bare curses, repainting every character", bare, slowest.low, MISSING);
}

void bench_latency(Bench *bench) {
    Trial *trials = plan_trials(bench);
    bench_heading("Key to finished repaint, through a pty at 120x40");
    for (int round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < FIRST_BUNDLED + BUNDLED_COUNT; i++)
            press_keys(&trials[i], round);
    report_bundled(trials + FIRST_BUNDLED, median_of(&trials[BARE]));
    bench_figure("the phase plane of competition, median", median_of(&trials[PHASE_PLANE]), "ms",
                 4);
    bench_figure("a typed model of two species, median", median_of(&trials[TYPED]), "ms", 4);
    bench_figure("ricker's bifurcation diagram, median", median_of(&trials[DIAGRAM]), "ms", 4);
    bench_figure("the same, drawn anew for another slider", median_of(&trials[NEW_DIAGRAM]), "ms",
                 16);
    bench_figure("key to slider repaint during a long solve, median",
                 median_of(&trials[LONG_SOLVE]), "ms", 4);
}

static double start_time(const char *const *arguments) {
    double times[STARTS];
    for (int i = 0; i < STARTS; i++) {
        double start = clock_seconds();
        Pty pty = pty_start(arguments);
        times[i] = 1000 * (clock_seconds() - start) + pty_send(&pty, "", 50).last;
        pty_stop(&pty);
    }
    return bench_quantile(times, STARTS, 0.5);
}

static double megabytes_with(Bench *bench, const char *scenario, const char *keys) {
    Pty pty = pty_start((const char *const[]){bench->program, scenario, NULL});
    pty_send(&pty, "", 50);
    for (; *keys; keys++)
        pty_send(&pty, (char[]){*keys, 0}, 250);
    double megabytes = pty_status(&pty, "VmHWM", false) / 1024;
    pty_stop(&pty);
    return megabytes;
}

void bench_footprint(Bench *bench) {
    const char *const explorer[] = {bench->program, NULL};
    bench_heading("Starting, memory and idling");
    double start = start_time(explorer);
    bench_figure("start to first full screen", start, "ms", 30);
    bench_baseline("bare curses, already loaded", start_time(NULL), start, MISSING);
    bench_figure("peak memory, after visiting every model",
                 megabytes_with(bench, "kenya", "1l2l3l5l6l7l"), "MB", 16);
    bench_figure("the same with bands", megabytes_with(bench, "kenya", "b1l2l3l5l6l7l"), "MB", 64);
    Pty pty = pty_start(explorer);
    pty_send(&pty, "", 200);
    double before = pty_status(&pty, "voluntary_ctxt_switches", true);
    sleep(3);
    bench_figure("wake-ups in three idle seconds",
                 pty_status(&pty, "voluntary_ctxt_switches", true) - before, "", 0);
    pty_stop(&pty);
}
