#include "cells.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LEADING_WORDS                                                                              \
    "y|from|von|de|under|less|below|lt|ge|younger|older|than|over|above|unter|ab|moins|menos"
#define JOINING_WORDS "to|t|through|bis|a|tot|under|unter|y|years|yrs"
#define TRAILING_WORDS OLDER_WORDS "|y|old|under|younger|歳|歳未満|岁|歲|세"
#define LINKING_WORDS "and|or|of|und|oder|et|ou|o|y|e|eller|og|och|i|и"

enum { MOST_TOKENS = 64, EARLIEST = 1500, LATEST = 2200 };

typedef struct {
    const char *start, *end;
    Words word;
} Token;

typedef struct {
    int count;
    Token at[MOST_TOKENS];
} Tokens;

static void split(const char *text, Tokens *tokens) {
    for (tokens->count = 0; tokens->count < MOST_TOKENS; tokens->count++) {
        Token *token = &tokens->at[tokens->count];
        token->start = word_next(&text, &token->word);
        token->end = text;
        if (!token->start)
            break;
    }
}

static bool is(const Tokens *tokens, int i, const char *list) {
    return i >= 0 && i < tokens->count && words_are(&tokens->at[i].word, list);
}

static size_t digits_of(const Tokens *tokens, int i) {
    return i >= 0 && i < tokens->count ? strspn(tokens->at[i].word.text, "0123456789") : 0;
}

/* The text without the part from `start` to `end`, and without the punctuation that set it off. */
static void cut(const char *text, const char *start, const char *end, Rest *rest) {
    static const char marks[] = " ,;:_-./";
    if (!rest)
        return;
    while (start < end && start > text && strchr(marks, start[-1]))
        start--;
    if (start < end && start > text && strchr("([", start[-1]) && *end && strchr(")]", *end)) {
        start -= 1 + (start - 1 > text && start[-2] == ' ');
        end++;
    }
    end += start == text && start < end ? strspn(end, marks) : 0;
    bool touch = start > text && isalnum((unsigned char)*end);
    Rest left;
    snprintf(left.text, sizeof left.text, "%.*s%s%s", (int)(start - text), text, touch ? " " : "",
             end);
    *rest = left;
}

/* Whether a token is a short number that is no part of a code, a decimal, a date or a clock. */
static bool may_be_age(const Tokens *tokens, int i) {
    if (digits_of(tokens, i) < 1 || digits_of(tokens, i) > 3)
        return false;
    const Token *token = &tokens->at[i];
    if (*token->end && strchr(":/", *token->end) && isdigit((unsigned char)token->end[1]))
        return false;
    if (i == 0)
        return true;
    if (token[-1].end == token->start)
        return strlen(token[-1].word.text) > 2 || is(tokens, i - 1, "y|m|f|lt|ge");
    return !(digits_of(tokens, i - 1) && token[-1].end + 1 == token->start &&
             strchr(".,:/-", *token[-1].end)) &&
           !(digits_of(tokens, i - 1) % 4 && token[-1].end + 1 == token->start);
}

/* The last token of the label whose first number is token `i`. */
static int label_end(const Tokens *tokens, int i) {
    int last = i + 1;
    while (last < i + 3 && is(tokens, last, JOINING_WORDS))
        last++;
    last = digits_of(tokens, last) >= 1 && digits_of(tokens, last) <= 3 ? last : i;
    for (int next = last + 1; next < tokens->count; next++) {
        if (is(tokens, next, TRAILING_WORDS "|" YEAR_WORDS "|" AGE_NAMES))
            last = next;
        else if (!is(tokens, next, LINKING_WORDS))
            break;
    }
    /* A footnote's number. */
    bool noted = is(tokens, last, "years|older|over") && digits_of(tokens, last + 1) == 1 &&
                 *tokens->at[last].end == ' ' && strchr(",;", *tokens->at[last + 1].end);
    return last + noted;
}

typedef struct {
    AgeLabel label;
    const char *start, *end;
    int last;
} Found;

static AgeLabel label_between(const char *start, const char *end) {
    Rest label;
    snprintf(label.text, sizeof label.text, "%.*s", (int)(end - start), start);
    return age_label_parse(label.text);
}

static Found age_at(const char *text, const Tokens *tokens, int i) {
    int first = i;
    while (is(tokens, first - 1, LEADING_WORDS "|" AGE_NAMES) ||
           (is(tokens, first - 1, "group|groups") && is(tokens, first - 2, AGE_NAMES)))
        first--;
    Found found = {.start = tokens->at[first].start, .last = label_end(tokens, i)};
    found.end = tokens->at[found.last].end;
    found.end += strncmp(found.end, " +", 2) == 0 ? 2 : *found.end == '+';
    while (found.start > text && strchr("<>=", found.start[-1]))
        found.start--;
    if (found.start > text && found.start[-1] == '[' && *found.end == ')') {
        found.start--;
        found.end++;
    }
    found.label = label_between(found.start, found.end);
    if (found.label.kind != LABEL_AGES || found.label.bare || found.label.mangled)
        found.label = (AgeLabel){0};
    return found;
}

/* A number that stands apart, taken with the words up to the next punctuation. */
static Found unclear_at(const Tokens *tokens, int i) {
    const Token *at = tokens->at;
    Found found = {.start = at[i].start, .last = i};
    if ((i > 0 && at[i].start[-1] != ' ') || !may_be_age(tokens, i))
        return (Found){0};
    while (found.last + 1 < tokens->count && *at[found.last].end == ' ' &&
           at[found.last].end + 1 == at[found.last + 1].start && !digits_of(tokens, found.last + 1))
        found.last++;
    found.end = at[found.last].end;
    found.label = label_between(found.start, found.end);
    return found.label.to == PERHAPS_OPEN ? found : (Found){0};
}

/* "All ages", "Age: total" and "age not stated". */
static AgeLabel age_in_words(const char *text, const Tokens *tokens, Rest *rest) {
    for (int i = 0; i + 1 < tokens->count; i++) {
        bool named = is(tokens, i, AGE_NAMES);
        bool denied = named && is(tokens, i + 1, "not") && is(tokens, i + 2, "stated|known");
        bool unknown = named && is(tokens, i + 1, "unknown|unstated|unspecified");
        bool all = (named && is(tokens, i + 1, "all|total")) ||
                   (is(tokens, i, "all") && is(tokens, i + 1, AGE_NAMES));
        if (denied || unknown || all) {
            cut(text, tokens->at[i].start, tokens->at[i + 1 + denied].end, rest);
            return (AgeLabel){.kind = all ? LABEL_TOTAL : LABEL_UNSTATED};
        }
    }
    cut(text, text, text, rest);
    return (AgeLabel){0};
}

AgeLabel embedded_age(const char *text, Rest *rest) {
    Tokens tokens;
    split(text, &tokens);
    Found only = {0};
    int count = 0;
    for (int i = 0; i < tokens.count; i++) {
        Found found = may_be_age(&tokens, i) ? age_at(text, &tokens, i) : (Found){0};
        if (found.label.kind == LABEL_AGES) {
            only = found;
            count++;
            i = found.last;
        }
    }
    for (int i = 0; i < tokens.count && count == 0; i++) {
        only = unclear_at(&tokens, i);
        count = only.label.kind == LABEL_AGES;
    }
    if (count == 0)
        return age_in_words(text, &tokens, rest);
    if (count > 1)
        only = (Found){.start = text, .end = text};
    cut(text, only.start, only.end, rest);
    return only.label;
}

static SexWord sex_at(const Tokens *tokens, int i) {
    if (is(tokens, i, "all"))
        return is(tokens, i - 1, SEX_NAMES) || is(tokens, i + 1, SEX_NAMES) ? SEX_BOTH : SEX_NONE;
    /* T_00_04 stands beside F_00_04 and M_00_04. */
    if (i == 0 && is(tokens, 0, "t") && strchr("_", *tokens->at->end))
        return SEX_BOTH;
    if (is(tokens, i, "persons|people|t|h|k|v"))
        return SEX_NONE;
    return sex_in_heading(tokens->at[i].word.text);
}

SexWord embedded_sex(const char *text, Rest *rest) {
    Tokens tokens;
    split(text, &tokens);
    int at[SEX_BOTH + 1] = {-1, -1, -1, -1};
    for (int i = tokens.count - 1; i >= 0; i--)
        at[sex_at(&tokens, i)] = i;
    int male = at[SEX_MALE];
    int female = at[SEX_FEMALE];
    SexWord sex = male >= 0 ? SEX_MALE : female >= 0 ? SEX_FEMALE : SEX_BOTH;
    int first = at[sex];
    int last = first;
    if (male >= 0 && female >= 0) {
        sex = SEX_BOTH;
        first = abs(male - female) > 2 ? -1 : male < female ? male : female;
        last = male < female ? female : male;
    }
    if (first < 0) {
        cut(text, text, text, rest);
        return SEX_NONE;
    }
    first -= is(&tokens, first - 1, SEX_NAMES);
    last += is(&tokens, last + 1, SEX_NAMES);
    cut(text, tokens.at[first].start, tokens.at[last].end, rest);
    return sex;
}

int embedded_year(const char *text, Rest *rest) {
    Tokens tokens;
    split(text, &tokens);
    const Token *only = NULL;
    int year = 0;
    for (int i = 0; i < tokens.count; i++) {
        int value = digits_of(&tokens, i) == 4 ? (int)strtol(tokens.at[i].word.text, NULL, 10) : 0;
        if (value < EARLIEST || value > LATEST || value == year)
            continue;
        only = year == 0 ? &tokens.at[i] : NULL;
        year = value;
    }
    cut(text, only ? only->start : text, only ? only->end : text, rest);
    return only ? year : 0;
}
