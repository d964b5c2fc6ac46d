/* The benchmark prints each figure beside a baseline from the same run. It passes or fails
 * nothing: a missed target is printed as missed. */
#ifndef POPDIAL_TESTS_BENCH_BENCH_H
#define POPDIAL_TESTS_BENCH_BENCH_H

#include "popdial/analysis/run.h"
#include "popdial/document/opening.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena arena;
    const char *program;
    const char *data; /* the folder of public files, or NULL */
} Bench;

/* The median of `repeats` timings, in milliseconds. */
double bench_time(void (*work)(void *context), void *context, int repeats);
/* Sorts the values. */
double bench_quantile(double *values, size_t count, double share);
void bench_heading(const char *title);
/* `most` is the target, or MISSING. */
void bench_figure(const char *name, double value, const char *unit, double most);
/* A baseline, and how many times longer it takes than `own`; `least` is the target, or MISSING. */
void bench_baseline(const char *name, double milliseconds, double own, double least);
Scenario bench_open(Bench *bench, Opening opening);

typedef struct {
    double milliseconds, megabytes;
    double printed; /* the number that it printed first, if any */
} Usage;

/* Runs a program to its end, without its output. */
Usage bench_spawn(const char *const *arguments);

/* The median time, and the most memory. */
enum { COMMAND_REPEATS = 5 };
Usage bench_command(const char *const *arguments);
typedef struct {
    double own, older;
} Pair;
/* The medians of this build and of `older`, which may be NULL; each in turn becomes the first word.
 * They take turns, so that a slow spell of the machine falls on both. */
Pair bench_pair(const Bench *bench, const char *older, const char **words);
/* From a key in the explorer until a fan has so many runs, and until it is whole. */
Range bench_key_to_fan(Bench *bench, const char *name, size_t runs);
const char *bench_typed_model(Bench *bench);
/* The milliseconds that batched NumPy takes; NaN if no Python here has it. */
double bench_numpy(Bench *bench, const char *problem);

void bench_ensemble(Bench *bench);
void bench_fans(Bench *bench);
void bench_live_fans(Bench *bench);
void bench_typed(Bench *bench);
void bench_scaling(Bench *bench);
void bench_latency(Bench *bench);
void bench_footprint(Bench *bench);
void bench_cohort(Bench *bench);
void bench_fitting(Bench *bench);
void bench_reading(Bench *bench);
void bench_countries(Bench *bench);

#endif
