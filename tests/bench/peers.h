/* The same logistic runs, solved by others. */
#ifndef POPDIAL_TESTS_BENCH_PEERS_H
#define POPDIAL_TESTS_BENCH_PEERS_H

#include <stddef.h>

enum { PEER_RUNS = 10240, PEER_BLOCK = 256, PEER_STEPS = 100, PEER_START = 1000 };

typedef struct {
    double rate[PEER_RUNS], capacity[PEER_RUNS], result[PEER_RUNS];
} Logistics;

/* Each takes a Logistics. */
void peer_fused(void *context);
void peer_gsl(void *context);

#endif
