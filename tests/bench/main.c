#include "bench.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

double bench_quantile(double *values, size_t count, double share) {
    qsort(values, count, sizeof *values, number_compare);
    return values[(size_t)ceil(share * (double)(count - 1))];
}

double bench_time(void (*work)(void *context), void *context, int repeats) {
    double *times = heap_new((size_t)repeats, sizeof *times);
    for (int i = 0; i < repeats; i++) {
        double start = clock_seconds();
        work(context);
        times[i] = 1000 * (clock_seconds() - start);
    }
    double median = bench_quantile(times, (size_t)repeats, 0.5);
    free(times);
    return median;
}

void bench_heading(const char *title) {
    printf("\n%s\n", title);
}

void bench_figure(const char *name, double value, const char *unit, double most) {
    printf("  %-52s %9s %-3s", name, number_rounded(value, 3).text, unit);
    if (!isnan(most))
        printf("  target %s or less: %s", number_plain(most).text,
               value <= most ? "met" : "MISSED");
    putchar('\n');
}

void bench_baseline(const char *name, double milliseconds, double own, double least) {
    if (isnan(milliseconds)) {
        printf("    baseline: %s is not here: skipped\n", name);
        return;
    }
    printf("    baseline: %-40s %9s ms   %sx ours", name, number_rounded(milliseconds, 3).text,
           number_rounded(milliseconds / own, 3).text);
    if (!isnan(least))
        printf("; target %gx: %s", least, milliseconds / own >= least ? "met" : "MISSED");
    putchar('\n');
}

Scenario bench_open(Bench *bench, Opening opening) {
    Document document;
    Error error;
    if (!opening_open(&bench->arena, &opening, &document, &error)) {
        fprintf(stderr, "%s\n", error.message);
        exit(EXIT_FAILURE);
    }
    return document.scenario;
}

Usage bench_spawn(const char *const *arguments) {
    FILE *output = tmpfile();
    char first_line[64] = "";
    double start = clock_seconds();
    pid_t child = fork();
    if (child == 0) {
        dup2(fileno(output), STDOUT_FILENO);
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        execvp(arguments[0], (char *const *)arguments);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0 || status != 0) {
        fprintf(stderr, "%s %s failed\n", arguments[0], arguments[1]);
        exit(EXIT_FAILURE);
    }
    double milliseconds = 1000 * (clock_seconds() - start);
    rewind(output);
    double printed =
        fgets(first_line, sizeof first_line, output) ? strtod(first_line, NULL) : MISSING;
    fclose(output);
    return (Usage){milliseconds, (double)usage.ru_maxrss / 1024, printed};
}

Usage bench_command(const char *const *arguments) {
    double times[COMMAND_REPEATS];
    Usage all = {0};
    for (int i = 0; i < COMMAND_REPEATS; i++) {
        Usage usage = bench_spawn(arguments);
        times[i] = usage.milliseconds;
        all.megabytes = fmax(all.megabytes, usage.megabytes);
    }
    all.milliseconds = bench_quantile(times, COMMAND_REPEATS, 0.5);
    return all;
}

Pair bench_pair(const Bench *bench, const char *older, const char **words) {
    double own[COMMAND_REPEATS];
    double other[COMMAND_REPEATS];
    for (int i = 0; i < COMMAND_REPEATS; i++) {
        words[0] = bench->program;
        own[i] = bench_spawn(words).milliseconds;
        words[0] = older;
        other[i] = older ? bench_spawn(words).milliseconds : 0;
    }
    return (Pair){bench_quantile(own, COMMAND_REPEATS, 0.5),
                  older ? bench_quantile(other, COMMAND_REPEATS, 0.5) : MISSING};
}

double bench_numpy(Bench *bench, const char *problem) {
    const char *script =
        arena_format(&bench->arena, "%s/tests/bench/numpy_peer.py", getenv("POPDIAL_SOURCE"));
    const char *const command[] = {
        "sh",   "-c",    "python3 \"$0\" $1 || /usr/bin/python3 \"$0\" $1 || echo nan",
        script, problem, NULL};
    return bench_spawn(command).printed;
}

/* Those that measure a child's memory come first, while there is little for it to inherit. */
static const struct {
    const char *name;
    void (*run)(Bench *bench);
} PARTS[] = {
    {"reading", bench_reading},   {"countries", bench_countries}, {"scaling", bench_scaling},
    {"ensemble", bench_ensemble}, {"fans", bench_fans},           {"live-fans", bench_live_fans},
    {"typed", bench_typed},       {"fitting", bench_fitting},     {"cohort", bench_cohort},
    {"latency", bench_latency},   {"footprint", bench_footprint}};

int main(int count, char **arguments) {
    Bench bench = {.program = getenv("POPDIAL"), .data = getenv("POPDIAL_TEST_DATA")};
    if (!bench.program) {
        fputs("Run the benchmark through meson test --benchmark.\n", stderr);
        return EXIT_FAILURE;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        if (count < 2 || strcmp(arguments[1], PARTS[i].name) == 0)
            PARTS[i].run(&bench);
    arena_free(&bench.arena);
    return EXIT_SUCCESS;
}
