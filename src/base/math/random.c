#include "popdial/base/random.h"

#include "popdial/base/root.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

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

void random_fill(const double *seeds, uint64_t stream, uint64_t index, double *chances,
                 size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint64_t seed = 0;
        memcpy(&seed, &seeds[i], sizeof seed);
        chances[i] = random_uniform(seed, stream, index);
    }
}

/* Halton's sequence, with each digit shuffled by a random linear map. */
double random_even(uint64_t seed, unsigned dimension, uint64_t index) {
    uint32_t base = 1;
    for (unsigned found = 0; found <= dimension;) {
        uint32_t divisor = 2;
        for (base++; divisor * divisor <= base && base % divisor != 0;)
            divisor++;
        found += divisor * divisor > base;
    }
    uint64_t key = mix(mix(seed) ^ dimension);
    uint32_t rest = (uint32_t)index;
    double value = 0;
    double weight = 1;
    while (weight > 0x1p-21) {
        key = mix(key);
        weight /= base;
        value += weight *
                 ((rest % base * (1 + (uint32_t)key % (base - 1)) + (uint32_t)(key >> 40)) % base);
        rest /= base;
    }
    return value + weight * (0.25 + random_uniform(seed, dimension, index) / 2);
}

double normal_below(double z) {
    return erfc(-z / sqrt(2)) / 2;
}

static double polynomial(const double *coefficients, int count, double x) {
    double sum = 0;
    for (int i = count - 1; i >= 0; i--)
        sum = sum * x + coefficients[i];
    return sum;
}

/* Wichura's algorithm AS 241, in its form that is good to seven digits. */
double normal_quantile(double share) {
    static const double middle[2][4] = {{3.3871327179, 50.434271938, 159.29113202, 59.109374720},
                                        {1, 17.895169469, 78.757757664, 67.187563600}};
    static const double tail[2][4] = {{1.4234372777, 2.7568153900, 1.3067284816, 0.17023821103},
                                      {1, 0.73700164250, 0.12021132975, 0}};
    static const double far_tail[2][4] = {
        {6.6579051150, 3.0812263860, 0.42868294337, 0.017337203997},
        {1, 0.24197894225, 0.012258202635, 0}};
    double q = share - 0.5;
    if (fabs(q) <= 0.425)
        return q * polynomial(middle[0], 4, 0.180625 - q * q) /
               polynomial(middle[1], 4, 0.180625 - q * q);
    double r = sqrt(-log(fmax(1e-300, q < 0 ? share : 1 - share)));
    const double(*ratio)[4] = r <= 5 ? tail : far_tail;
    r -= r <= 5 ? 1.6 : 5;
    return copysign(polynomial(ratio[0], 4, r) / polynomial(ratio[1], 4, r), q);
}

typedef struct {
    size_t freedom;
    double within;
} Student;

/* The chance of |t| < √freedom · tan(angle), by Abramowitz and Stegun's 26.7.3 and 26.7.4. */
static double student_miss(double angle, void *context) {
    const Student *student = context;
    bool odd = student->freedom % 2 == 1;
    double term = odd ? cos(angle) : 1;
    double sum = 0;
    for (size_t power = odd; power + 2 <= student->freedom; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (double)(power + 1) / (double)(power + 2);
    }
    return (odd ? (angle + sin(angle) * sum) / acos(0) : sin(angle) * sum) - student->within;
}

double student_quantile(double share, size_t freedom) {
    double z = normal_quantile(share);
    if (freedom > 1000)
        return z + (z * z * z + z) / (4 * (double)freedom);
    Student student = {freedom, 2 * share - 1};
    return share > 0.5 ? sqrt((double)freedom) * tan(root_find(student_miss, &student, 0, acos(0)))
                       : 0;
}
