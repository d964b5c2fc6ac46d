#include "cells.h"

#include "popdial/base/number.h"
#include "popdial/base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MISSING_WORDS "na|n a|na n|nan|null|none|nil|x|missing|nd|n d|no data|not available|n v|k a"

enum { LONGEST = 64, GROUP_MARK = '_' };

/* A number taken apart. */
typedef struct {
    bool negative;
    char body[LONGEST + 1]; /* digits, '.', ',' and GROUP_MARK */
    long exponent;
} Spelling;

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool is_space(uint32_t character) {
    return character == ' ' || character == 0xA0 || character == 0x2009 || character == 0x202F;
}

static const char *skip_spaces(const char *text) {
    for (const char *next = text; *text && is_space(text_next(&next));)
        text = next;
    return text;
}

static const char *read_sign(const char *text, Spelling *spelling) {
    /* A spreadsheet's ways of keeping a number as text: '123 and ="123". */
    text = skip_spaces(text + strspn(text, "'=\"~"));
    const char *next = text;
    uint32_t first = *text ? text_next(&next) : 0;
    spelling->negative = first == '-' || first == 0x2212 || first == 0x2013;
    return spelling->negative || first == '+' ? next : text;
}

static const char *read_body(const char *text, Spelling *spelling) {
    size_t length = 0;
    while (*text && length < LONGEST) {
        const char *next = text;
        uint32_t character = text_next(&next);
        bool groups =
            is_space(character) || character == '\'' || character == 0x2019 || character == '_';
        if (is_digit(*text) || ((character == '.' || character == ',') && is_digit(*next)))
            spelling->body[length++] = *text;
        else if (groups && length > 0 && is_digit(*next))
            spelling->body[length++] = GROUP_MARK;
        else
            break;
        text = next;
    }
    text += length > 0 && *text == '.' && !text[1];
    if (length > 0 && (*text == 'e' || *text == 'E') &&
        is_digit(text[text[1] == '-' || text[1] == '+' ? 2 : 1])) {
        char *end = NULL;
        spelling->exponent = (long)number_clamp((double)strtol(text + 1, &end, 10), -9999, 9999);
        return end;
    }
    return text;
}

/* What may follow a number: a scale, a percent sign, a flag of a few letters or a footnote. */
static bool read_tail(const char *text, Spelling *spelling, bool *flagged) {
    const char *tail = skip_spaces(text);
    if (!*tail || strcmp(tail, "%") == 0 || strcmp(tail, "\"") == 0)
        return true;
    /* A long whole number is never abbreviated, so a letter on it is a flag. */
    bool abbreviated = strspn(spelling->body, "0123456789") < 5 && !tail[1] &&
                       strchr(tail == text ? "kKmMbB" : "kKM", *tail);
    int power = abbreviated ? 3 + 3 * (int)strcspn("kmb", (char[]){text_lower(*tail), '\0'})
                            : number_power_of_word(words_of(tail).text);
    spelling->exponent += power;
    if (power > 0)
        return true;
    size_t letters = 0;
    while (isalpha((unsigned char)tail[letters]))
        letters++;
    char last = tail[strlen(tail) - 1];
    bool bracketed = (*tail == '[' && last == ']') || (*tail == '(' && last == ')');
    bool starred = *tail == '*' || strncmp(tail, "†", 3) == 0;
    /* A letter O or l on a number is more likely a mistyped digit. */
    bool lettered = letters <= 3 && !tail[letters] && (tail > text || !strpbrk(tail, "oOlI"));
    *flagged = bracketed || starred || lettered;
    return *flagged;
}

/* Groups of three, or of two before the last as in India; never led by a zero. */
static bool groups_are_regular(const char *body, size_t whole) {
    size_t first = strspn(body, "0123456789");
    if (first >= whole)
        return true;
    if (first == 0 || first > 3 || body[0] == '0')
        return false;
    for (size_t at = first; at < whole;) {
        size_t digits = strspn(body + at + 1, "0123456789");
        bool last = at + 1 + digits >= whole;
        if (body[at] != body[first] || !(digits == 3 || (digits == 2 && !last && first <= 2)))
            return false;
        at += 1 + digits;
    }
    return true;
}

static double value_with(const Spelling *spelling, char mark) {
    const char *body = spelling->body;
    size_t whole = strcspn(body, (char[]){mark, '\0'});
    const char *fraction = body + whole + (body[whole] != '\0');
    if (!groups_are_regular(body, whole) || fraction[strspn(fraction, "0123456789")])
        return MISSING;
    char plain[LONGEST + 32];
    size_t length = 0;
    for (size_t i = 0; body[i]; i++)
        if (is_digit(body[i]) || i == whole)
            plain[length++] = (char)(i == whole ? '.' : body[i]);
    plain[length] = '\0';
    if (spelling->exponent != 0)
        snprintf(plain + length, sizeof plain - length, "e%ld", spelling->exponent);
    double value = strtod(plain, NULL);
    return !isfinite(value) ? MISSING : spelling->negative ? -value : value;
}

static bool is_missing_mark(const char *text) {
    /* A colon may carry a flag, as in ": c". */
    if (*text == ':' && strlen(text) <= 5)
        return true;
    Words words = words_of(text);
    if (*words.text)
        return words_are(&words, MISSING_WORDS);
    /* Only punctuation: other signs have no words either, but are no mark. */
    while (*text) {
        uint32_t character = text_next(&text);
        if (character > 0xBF && (character < 0x2000 || character > 0x22FF))
            return false;
    }
    return true;
}

CellNumber cell_number(const char *text) {
    CellNumber number = {.value = {MISSING, MISSING}};
    Spelling spelling = {0};
    /* Full-width digits, and those of other scripts. */
    Rest plain;
    if ((unsigned char)text[*text == '-'] >= 0x80 && strlen(text) < sizeof plain.text / 2) {
        plain = plain_of(text);
        text = plain.text;
    }
    const char *tail = read_body(read_sign(text, &spelling), &spelling);
    if (!*spelling.body) {
        number.missing = is_missing_mark(text);
    } else if (read_tail(tail, &spelling, &number.flagged)) {
        number.value[MARK_POINT] = value_with(&spelling, '.');
        number.value[MARK_COMMA] =
            strpbrk(spelling.body, ".,") ? value_with(&spelling, ',') : number.value[MARK_POINT];
    }
    return number;
}

double cell_value(const char *text) {
    CellNumber number = cell_number(text);
    return number.value[isnan(number.value[MARK_POINT]) ? MARK_COMMA : MARK_POINT];
}

const char *cell_place(const char *text, size_t *column, size_t *line) {
    for (int i = 0; i < 3 && isalpha((unsigned char)*text); i++)
        *column = *column * 26 + (size_t)(text_upper(*text++) - 'A' + 1);
    for (int i = 0; i < 9 && is_digit(*text); i++)
        *line = *line * 10 + (size_t)(*text++ - '0');
    return text;
}
