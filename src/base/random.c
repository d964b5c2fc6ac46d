#include "popdial/base/random.h"

/* The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
static uint64_t mix(uint64_t bits) {
    bits += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

double random_uniform(uint64_t seed, uint64_t stream, uint64_t index) {
    return ((double)(mix(mix(mix(seed) ^ stream) ^ index) >> 12) + 0.5) * 0x1p-52;
}
