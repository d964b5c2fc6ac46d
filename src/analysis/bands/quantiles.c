/* A histogram shows which few values lie near each rank, and only those are put in order. */
#include "../quantiles.h"

#include "popdial/analysis/spread.h"

#include <float.h>

enum { BUCKETS = 2048, UNCOUNTED = BUCKETS, STRANDS = 8, RANKS = 2 * BAND_LEVELS };

const double BAND_SHARES[BAND_LEVELS] = {0.025, 0.1, 0.5, 0.9, 0.975};

VECTORISED static void find_extremes(const double *values, size_t count, Range *range) {
    double low[STRANDS];
    double high[STRANDS];
    for (size_t k = 0; k < STRANDS; k++)
        low[k] = DBL_MAX, high[k] = -DBL_MAX;
    for (size_t i = 0; i + STRANDS <= count; i += STRANDS) {
        for (size_t k = 0; k < STRANDS; k++) {
            low[k] = values[i + k] < low[k] ? values[i + k] : low[k];
            high[k] = values[i + k] > high[k] ? values[i + k] : high[k];
        }
    }
    *range = (Range){low[0], high[0]};
    for (size_t k = 1; k < STRANDS; k++)
        *range = (Range){fmin(range->low, low[k]), fmax(range->high, high[k])};
}

/* Any range will do, since values beyond it go to the end buckets. */
VECTORISED static void assign_buckets(const double *values, size_t count, double low, double scale,
                                      int *restrict buckets) {
    for (size_t i = 0; i < count; i++) {
        double place = (values[i] - low) * scale;
        place = place > 0 ? place : 0;
        place = place < BUCKETS - 1 ? place : BUCKETS - 1;
        buckets[i] = (int)(fabs(values[i]) <= DBL_MAX ? place : UNCOUNTED);
    }
}

/* Hoare's selection: puts the value of this rank in its place, with nothing larger before it. */
static double select_rank(double *values, long count, long rank) {
    for (long low = 0, high = count - 1; low < high;) {
        double pivot = values[(low + high) / 2];
        long i = low;
        long j = high;
        while (i <= j) {
            while (i < high && values[i] < pivot)
                i++;
            while (j > low && values[j] > pivot)
                j--;
            if (i <= j) {
                double kept = values[i];
                values[i++] = values[j];
                values[j--] = kept;
            }
        }
        low = j < rank ? i : low;
        high = rank < i ? j : high;
    }
    return values[rank];
}

size_t quantiles_find(const double *values, size_t count, double quantiles[BAND_LEVELS]) {
    int buckets[DEFAULT_RUNS];
    unsigned short tally[BUCKETS + 1] = {0};
    bool wanted[BUCKETS + 1] = {0};
    Range range;
    find_extremes(values, count, &range);
    double scale = BUCKETS / (range.high - range.low);
    assign_buckets(values, count, range.low, scale > 0 && scale < DBL_MAX ? scale : 0, buckets);
    for (size_t i = 0; i < count; i++)
        tally[buckets[i]]++;
    long finite = (long)count - tally[UNCOUNTED];
    /* Each rank, counted among only the values in the buckets that hold a wanted one. */
    long ranks[RANKS] = {0};
    for (int k = 0; k < RANKS && finite > 0; k++) {
        long rank = (long)fmin(floor(BAND_SHARES[k / 2] * (double)(finite - 1)) + k % 2,
                               (double)(finite - 1));
        ranks[k] = rank;
        for (int bucket = 0; rank >= 0; bucket++) {
            wanted[bucket] |= rank < tally[bucket];
            rank -= tally[bucket];
            ranks[k] -= wanted[bucket] ? 0 : tally[bucket];
        }
    }
    double near[DEFAULT_RUNS];
    long gathered = 0;
    for (size_t i = 0; i < count; i++)
        if (wanted[buckets[i]])
            near[gathered++] = values[i];
    for (int level = 0; level < BAND_LEVELS; level++) {
        double place = BAND_SHARES[level] * (double)(finite - 1);
        double below = gathered > 0 ? select_rank(near, gathered, ranks[2 * level]) : MISSING;
        double above = gathered > 0 ? select_rank(near, gathered, ranks[2 * level + 1]) : MISSING;
        quantiles[level] = below + (place - floor(place)) * (above - below);
    }
    return (size_t)finite;
}
