/* Numbers to and from text. The results are the same in every locale. */
#ifndef POPDIAL_BASE_NUMBER_H
#define POPDIAL_BASE_NUMBER_H

#include "popdial/base/error.h"

#include <math.h>
#include <stdbool.h>

#define UNBOUNDED ((double)INFINITY)
#define MISSING ((double)NAN)

typedef struct {
    double low, high;
} Range;

/* Returned by value, so that `number_plain(x).text` can stand in an argument list. */
typedef struct {
    char text[48];
} Digits;

/* A finite number as a person types it: 0.025, 1e7, 20,000, 60M, 2 million or 70%. */
bool number_parse(const char *text, double *value, Error *error);

/* 3 for "thousand", 6 for "millions" or "mln", 9 for "bn"; 0 for any other word. */
int number_power_of_word(const char *word);
/* The shortest text that reads back as the same double. */
Digits number_exact(double value);
/* 14,818.34 */
Digits number_fixed(double value, int decimals);
/* Grouped, to `digits` significant digits or the nearest whole number, without trailing zeros. */
Digits number_rounded(double value, int digits);
/* number_rounded, to four digits. */
Digits number_plain(double value);
/* 54.96M: `digits` significant digits, with a suffix from 10,000 up. */
Digits number_short(double value, int digits);
/* Plain below a million, and short from there. */
Digits number_brief(double value);
/* In round figures: 18,200 or 28.9M. */
Digits number_about(double value);
/* 2050 or 22.31: never grouped. */
Digits number_time(double time);

/* The smallest of 1, 2 or 5 times a power of ten that is at least `value`. */
double number_round_step(double value);
/* Drops the noise in the last digits: 0.30000000000000004 becomes 0.3. */
double number_tidy(double value);
double number_clamp(double value, double low, double high);
/* For qsort. */
int number_compare(const void *a, const void *b);
/* Equal, or both missing. */
bool number_same(double a, double b);

#endif
