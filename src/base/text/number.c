#include "popdial/base/number.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define MINUS_SIGN "\xE2\x88\x92"

/* Beyond these, positional digits are harder to read than an exponent. */
static const double LARGEST_POSITIONAL = 1e15;
static const double SMALLEST_POSITIONAL = 1e-6;

static const struct {
    const char *text;
    int exponent;
} SUFFIXES[] = {{"", 0}, {"k", 3}, {"M", 6}, {"B", 9}, {"T", 12}, {"K", 3}, {"%", -2}};

/* Copies the whole part without its group marks, which are taken only where they cannot be a
 * decimal comma before a fraction such as 0,025. Returns what follows. */
static const char *copy_whole_part(const char *text, char **out) {
    size_t length = strspn(text, DIGITS);
    bool groupable = length >= 1 && length <= 3 && text[0] != '0';
    for (;;) {
        memcpy(*out, text, length);
        *out += length;
        text += length;
        if (!groupable || !*text || !strchr(",_ ", *text) || strspn(text + 1, DIGITS) != 3)
            return text;
        text++;
        length = 3;
    }
}

int number_power_of_word(const char *word) {
    static const char *const words[][5] = {{"thousand", "thousands", "tsd"},
                                           {"million", "millions", "mn", "mln", "mio"},
                                           {"billion", "billions", "bn", "bln", "mrd"}};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        for (size_t k = 0; k < COUNT_OF(*words) && words[i][k]; k++)
            if (strcmp(word, words[i][k]) == 0)
                return 3 + 3 * (int)i;
    return 0;
}

static bool read_suffix(const char *text, int *exponent) {
    text += strspn(text, " ");
    for (size_t i = 0; i < COUNT_OF(SUFFIXES); i++) {
        size_t length = strlen(SUFFIXES[i].text);
        if (strncmp(text, SUFFIXES[i].text, length) == 0 &&
            text[length + strspn(text + length, " ")] == '\0') {
            *exponent = SUFFIXES[i].exponent;
            return true;
        }
    }
    *exponent = number_power_of_word(text);
    return *exponent > 0;
}

static bool read_number(const char *text, double *value) {
    char plain[128];
    char *end = plain;
    if (strlen(text) > 100)
        return false;
    text += strspn(text, " \t");
    if (strncmp(text, MINUS_SIGN, 3) == 0) {
        *end++ = '-';
        text += 3;
    } else if (*text == '-' || *text == '+') {
        *end++ = *text++;
    }
    if (!isdigit((unsigned char)text[*text == '.']))
        return false;
    text = copy_whole_part(text, &end);
    if (*text == '.')
        do
            *end++ = *text++;
        while (isdigit((unsigned char)*text));
    long exponent = 0;
    if ((*text == 'e' || *text == 'E') &&
        isdigit((unsigned char)text[text[1] == '-' || text[1] == '+' ? 2 : 1])) {
        char *rest = NULL;
        exponent = (long)number_clamp((double)strtol(text + 1, &rest, 10), -9999, 9999);
        text = rest;
    }
    int scale = 0;
    if (!read_suffix(text, &scale))
        return false;
    snprintf(end, 16, "e%d", (int)exponent + scale);
    *value = strtod(plain, NULL);
    return true;
}

bool number_parse(const char *text, double *value, Error *error) {
    double number = 0;
    if (!*text)
        return REFUSE(error, "a number is missing");
    if (!read_number(text, &number))
        return REFUSE(error, "'%.60s' is not a number%s", text,
                      strchr(text, ',') ? "; write decimals with a point, as in 0.025" : "");
    if (!isfinite(number))
        return REFUSE(error, "%.60s is too large a number", text);
    *value = number;
    return true;
}

Digits number_exact(double value) {
    Digits out;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(out.text, sizeof out.text, "%.*g", digits, value == 0 ? 0 : value);
        if (strtod(out.text, NULL) == value)
            break;
    }
    return out;
}

static Digits scientific(double value, int digits) {
    Digits out;
    snprintf(out.text, sizeof out.text, "%.*g", digits > 6 ? 6 : digits, value);
    return out;
}

Digits number_fixed(double value, int decimals) {
    if (!(fabs(value) < LARGEST_POSITIONAL))
        return scientific(value, 4);
    char plain[40];
    snprintf(plain, sizeof plain, "%.*f", decimals > 15 ? 15 : decimals, fabs(value));
    Digits out = {{0}};
    char *end = out.text;
    if (value < 0 && strpbrk(plain, "123456789"))
        *end++ = '-';
    size_t whole = strcspn(plain, ".");
    for (size_t i = 0; plain[i]; i++) {
        if (i > 0 && i < whole && (whole - i) % 3 == 0)
            *end++ = ',';
        *end++ = plain[i];
    }
    return out;
}

static int decimals_for(double value, int digits) {
    int decimals = value == 0 ? 0 : digits - 1 - (int)floor(log10(fabs(value)));
    return decimals < 0 ? 0 : decimals;
}

static bool is_positional(double value) {
    return value == 0 || (fabs(value) >= SMALLEST_POSITIONAL && fabs(value) < LARGEST_POSITIONAL);
}

Digits number_rounded(double value, int digits) {
    if (!is_positional(value))
        return scientific(value, digits);
    Digits out = number_fixed(value, decimals_for(value, digits));
    if (strchr(out.text, '.')) {
        char *last = out.text + strlen(out.text) - 1;
        while (*last == '0')
            *last-- = '\0';
        if (*last == '.')
            *last = '\0';
    }
    return out;
}

Digits number_plain(double value) {
    return number_rounded(value, 4);
}

static double to_digits(double value, int digits) {
    char text[32];
    snprintf(text, sizeof text, "%.*g", digits, value);
    return strtod(text, NULL);
}

/* 999.96M rounds to 1.000B, which has another suffix and other decimals. */
static double carried(double value, int digits) {
    double rounded = to_digits(value, digits);
    return floor(log10(fabs(rounded))) > floor(log10(fabs(value))) ? rounded : value;
}

Digits number_short(double value, int digits) {
    if (!is_positional(value))
        return scientific(value, digits > 3 ? 3 : digits);
    if (fabs(value) >= 1e4)
        value = carried(value, digits);
    size_t power = fabs(value) < 1e4 ? 0 : (size_t)(log10(fabs(value)) / 3);
    power = power > 4 ? 4 : power;
    double scaled = value / pow(1000, (double)power);
    Digits out = number_fixed(scaled, decimals_for(scaled, digits));
    size_t used = strlen(out.text);
    snprintf(out.text + used, sizeof out.text - used, "%s", SUFFIXES[power].text);
    return out;
}

Digits number_brief(double value) {
    return fabs(value) < 999999.5 ? number_plain(value) : number_short(value, 4);
}

Digits number_about(double value) {
    char text[32];
    snprintf(text, sizeof text, "%.2e", value);
    return fabs(value) < 999500 ? number_rounded(strtod(text, NULL), 3) : number_short(value, 3);
}

Digits number_time(double time) {
    Digits out;
    double scale = fabs(time) < 10 ? 1e4 : 1e2;
    double shown = fabs(time) < 0.01 ? time : round(time * scale) / scale;
    snprintf(out.text, sizeof out.text, "%.*g", fabs(time) < 0.01 ? 3 : 12, shown == 0 ? 0 : shown);
    return out;
}

double number_round_step(double value) {
    double power = pow(10, floor(log10(value)));
    double lead = value / power * (1 - 1e-9);
    double multiple = lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10;
    return number_tidy(power * multiple);
}

double number_tidy(double value) {
    return fabs(value) < 1e14 && value == (double)(long long)value ? value : to_digits(value, 14);
}

double number_clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
}

int number_compare(const void *a, const void *b) {
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

bool number_same(double a, double b) {
    return a == b || (isnan(a) && isnan(b));
}
