/* Equations work on lanes: independent runs side by side. Each quantity is a row of LANES
 * doubles, so one run, a sensitivity table and an ensemble share one copy of each equation. */
#ifndef POPDIAL_MODEL_LANES_H
#define POPDIAL_MODEL_LANES_H

#include "popdial/base/arena.h"

enum {
    LANES = 264, /* not a power of two, or a lane's values would all compete for one place in the
                    cache */

    BLOCK = 8, /* the doubles in the widest vector */
};

/* Compiles a loop for several instruction sets, of which the loader picks the best. */
#ifdef HAVE_TARGET_CLONES
#define VECTORISED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define VECTORISED
#endif

/* A loop over lanes that is compiled anew in each caller: with that caller's instruction set, or
 * where there is one lane, without the loop. */
#define KERNEL __attribute__((always_inline)) static inline

/* Before a loop over lanes: rows may be the same, but never overlap in part. The second is for a
 * loop over one block, which GCC would unroll before it saw the vector. */
#if defined(__clang__)
#define INDEPENDENT_LANES
#define ONE_VECTOR
#else
#define INDEPENDENT_LANES _Pragma("GCC ivdep")
#define ONE_VECTOR _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#endif

#define ROW(rows, index) ((rows) + (size_t)(index)*LANES)

typedef struct {
    size_t count; /* lanes in use */
    double time;
    const double *params;  /* a row per parameter */
    const double *state;   /* a row per state */
    void *context;         /* from the model's `open` */
    const double *lagged;  /* a row for each lag in the formulas */
    const double *chances; /* a row between 0 and 1 for each random draw */
    const double *times;   /* if the lanes have clocks of their own: a row, in place of `time` */
} Lanes;

static inline size_t lanes_whole_blocks(size_t count) {
    return (count + BLOCK - 1) / BLOCK * BLOCK;
}

/* Zeros that start on a cache line, so that no vector load straddles two. */
double *lanes_new_doubles(Arena *arena, size_t count);
double *lanes_new_rows(Arena *arena, size_t rows);

#endif
