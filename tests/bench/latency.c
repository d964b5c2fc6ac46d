#include "terminal.h"

#include "popdial/document/bundled.h"

#include <unistd.h>

/* The silence that ends a repaint is longer than the explorer ever waits for its worker. */
enum { KEYS = 100, QUIET_MS = 20, STARTS = 11 };

typedef struct {
    double median, worst;
    double first; /* the median until a repaint begins */
} Latency;

/* After `opening`, the two `keys` are pressed in turn, `run` times each. */
static Latency latency_of(const char *const *arguments, const char *opening, const char *keys,
                          int run, int quiet) {
    double times[KEYS];
    double firsts[KEYS];
    Pty pty = pty_start(arguments);
    pty_send(&pty, "", quiet == QUIET_MS ? 100 : quiet);
    for (; *opening; opening++)
        pty_send(&pty, (char[]){*opening, 0}, quiet);
    for (int i = 0; i < KEYS; i++) {
        Echo echo = pty_send(&pty, (char[]){keys[i / run % 2], 0}, quiet);
        times[i] = echo.last;
        firsts[i] = echo.first;
    }
    pty_stop(&pty);
    return (Latency){bench_quantile(times, KEYS, 0.5), bench_quantile(times, KEYS, 0.99),
                     bench_quantile(firsts, KEYS, 0.5)};
}

/* A lesson may open on the pyramid alone, and its second step shows every panel. */
static Latency key_latency(const char *const *arguments, int quiet) {
    return latency_of(arguments, "n", "lh", 5, quiet);
}

/* Picking another slider draws a bifurcation diagram anew; moving one only moves its mark. */
static void time_views(const Bench *bench) {
    static const struct {
        const char *what, *scenario, *opening, *keys;
        int run;
    } views[] = {{"the phase plane of competition, median", "competition", "v", "lh", 5},
                 {"ricker's bifurcation diagram, median", "ricker", ":long run\r", "lh", 5},
                 {"the same, drawn anew for another slider", "ricker", ":long run\r", "jk", 1}};
    for (size_t i = 0; i < COUNT_OF(views); i++)
        bench_figure(views[i].what,
                     latency_of((const char *const[]){bench->program, views[i].scenario, NULL},
                                views[i].opening, views[i].keys, views[i].run, QUIET_MS)
                         .median,
                     "ms", views[i].run == 1 ? 16 : 4);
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

/* It always shows a fan and a risk, which take 20,000 runs and follow the first repaint. */
static void time_random(const Bench *bench, const char *name) {
    Latency own = key_latency((const char *const[]){bench->program, name, NULL}, 2 * QUIET_MS);
    printf("    %s\n", name);
    bench_figure("  its first repaint, median", own.first, "ms", 4);
    bench_figure("  with its fan and risk, median", own.median, "ms", 200);
}

void bench_latency(Bench *bench) {
    bench_heading("Key to finished repaint, through a pty at 120x40");
    Latency bare = key_latency(NULL, QUIET_MS);
    Latency slowest = {0};
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        if (model_is_random(bench_open(bench, (Opening){.name = BUNDLED[i].name}).model)) {
            time_random(bench, BUNDLED[i].name);
            continue;
        }
        Latency own =
            key_latency((const char *const[]){bench->program, BUNDLED[i].name, NULL}, QUIET_MS);
        printf("    %-22s median %5.2f ms, 99th percentile %5.2f ms; %.1fx a bare repaint\n",
               BUNDLED[i].name, own.median, own.worst, own.median / bare.median);
        slowest.median = fmax(slowest.median, own.median);
        slowest.worst = fmax(slowest.worst, own.worst);
    }
    bench_figure("the highest median", slowest.median, "ms", 4);
    bench_figure("the highest 99th percentile", slowest.worst, "ms", 16);
    bench_baseline("bare curses, repainting every character", bare.median, slowest.median, MISSING);
    time_views(bench);
    Latency busy = key_latency((const char *const[]){bench->program, "kenya", "--method",
                                                     "characteristics", "--step", "0.002", NULL},
                               15);
    bench_figure("key to slider repaint during a long solve, median", busy.median, "ms", 4);
    bench_baseline("bare curses, repainting every character", bare.median, busy.median, MISSING);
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
