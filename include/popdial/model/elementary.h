/* Exponentials and logarithms in plain arithmetic. Unlike the C library's, they vectorise, and give
 * the same bits on every instruction set. They are good to about one part in 10^15. */
#ifndef POPDIAL_MODEL_ELEMENTARY_H
#define POPDIAL_MODEL_ELEMENTARY_H

#include "popdial/model/lanes.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

KERNEL uint64_t elementary_bits(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

KERNEL double elementary_value(uint64_t bits) {
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* The top bit is on for zero, below zero, and past DBL_MAX. */
KERNEL uint64_t elementary_oddness(double value) {
    return (elementary_bits(value) - 1) | (elementary_bits(DBL_MAX) - elementary_bits(value));
}

/* ln 2 in two parts, so that a whole number times the first is exact. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* Taylor's series about the nearest power of two. Results below 1e-307 are 0. */
KERNEL double elementary_exp(double x) {
    const double rounder = 0x1.8p52;
    double shifted = x * 0x1.71547652b82fep0 + rounder;
    double twos = shifted - rounder;
    double r = (x - twos * LN2_HIGH) - twos * LN2_LOW;
    double r2 = r * r;
    double r4 = r2 * r2;
    double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    double high = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600);
    double near = 1 + (r + r2 * (low + r4 * (middle + r4 * high)));
    double result = near * elementary_value((elementary_bits(shifted) + 1023) << 52);
    return x < -707 ? 0 : x > 709 ? INFINITY : result;
}

#define SMALL_POWER 0.0625

/* Half the work, for an x no further from zero than SMALL_POWER. */
KERNEL double elementary_small_exp(double x) {
    double x2 = x * x;
    double low = (1.0 / 2 + x * (1.0 / 6)) + x2 * (1.0 / 24 + x * (1.0 / 120));
    double high = (1.0 / 720 + x * (1.0 / 5040)) + x2 * (1.0 / 40320);
    return 1 + (x + x2 * (low + x2 * x2 * high));
}

/* For a finite x of at least DBL_MIN: twice the series of atanh((m − 1)/(m + 1)), where m is x
 * scaled by a power of two to lie between √½ and √2. */
KERNEL double elementary_log(double x) {
    const uint64_t root_half = 0x3FE6A09E667F3BCDU;
    uint64_t moved = elementary_bits(x) + (elementary_bits(1) - root_half);
    double twos = elementary_value(elementary_bits(0x1p52) | moved >> 52) - (0x1p52 + 1023);
    double m = elementary_value((moved & 0xFFFFFFFFFFFFFU) + root_half);
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
    double middle = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
    double rest = z * (low + z4 * (middle + z4 * (2.0 / 19)));
    return twos * LN2_HIGH + (2 * s + (s * rest + twos * LN2_LOW));
}

/* For a power of 0 or more. A base below DBL_MIN counts as 0. */
KERNEL double elementary_pow(double base, double power) {
    double result = elementary_exp(power * elementary_log(base));
    return power == 0 ? 1 : base >= DBL_MIN ? result : 0;
}

#endif
