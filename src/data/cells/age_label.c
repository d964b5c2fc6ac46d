#include "cells.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"
#define ALL_AGES_WORDS                                                                             \
    TOTAL_WORDS "|subtotal|overall|all|sum|summe|todas|todos|tous|alle|alla|kaikki"
#define UNSTATED_WORDS                                                                             \
    "not stated|notstated|unstated|unspecified|not specified|unknown|not known|unk|ns|n s|dk|"     \
    "not reported|unbekannt|ohne angabe|inconnu|non declare|no consta|ignorada|ignorado|"          \
    "no especificado|no especificada|desconocida|nao declarada|non indicato|onbekend|okand|"       \
    "uoppgitt|uoplyst|tuntematon|nieustalony|nezjisteno|bilinmeyen|не указан|"             \
    "не указано|неизвестно|不詳|年齢不詳|不详|미상|연령미상|"     \
    "غير مبين"
#define STATISTIC_WORDS                                                                            \
    "median|mean|average|ratio|expectancy|medianalter|durchschnittsalter|moyen|mediana|media|"     \
    "medio|gemiddelde|medelalder|средний|медианный|平均年齢|"                  \
    "年齢中位数|평균연령|중위연령"
#define UNDER_WORDS                                                                                \
    "under|less|below|lt|younger|unter|moins|menos|menores|menor|meno|jonger|ponizej|"             \
    "моложе|младше|歳未満|未満|미만|세미만"
#define AGE_WORDS                                                                                  \
    YEAR_WORDS                                                                                     \
    "|" AGE_NAMES                                                                                  \
    "|y|old|to|t|through|from|group|groups|and|or|than|of|pop|population|jahrige|von|bis|und|"     \
    "oder|als|a|et|ou|de|d|o|e|en|of|tot|eller|og|och|till|til|i|vuotta|lata|roku|let|roky|"       \
    "eves|ani|и|от|歳|才|岁|歲|周岁|세|至"
/* Beside these a number is not an age in years. */
#define OTHER_UNITS                                                                                \
    "%|percent|month|months|mo|week|weeks|day|days|hour|hours|h|hr|hrs|min|minutes|monate|"        \
    "mois|meses|mesi|tage|jours|dias|bc|bce|ad|ce"

static AgeLabel ages(long from, long to) {
    bool valid =
        from >= 0 && from <= OLDEST_AGE && to <= OLDEST_AGE && (to == OPEN_ENDED || to >= from);
    return valid ? (AgeLabel){.kind = LABEL_AGES, .from = (int)from, .to = (int)to} : (AgeLabel){0};
}

static bool has_only_age_words(const char *text) {
    /* "Total 15-64" is a group; in "Population 0-4, Total" the word is about something else. */
    bool leads = true;
    for (Words word; word_next(&text, &word); leads = false)
        if (!(leads && words_are(&word, "total|all")) &&
            !words_are(&word, AGE_WORDS "|" UNDER_WORDS "|" OLDER_WORDS))
            return false;
    return true;
}

/* 1-4, 5-9 and 10-14 look like dates to a spreadsheet: 4-Jan, 5-Sep, Oct-14, 2014-10-01. */
static AgeLabel unmangle(const Parts *parts) {
    static const long groups[][2] = {{10, 14}, {5, 9}, {1, 4}};
    for (size_t g = 0; g < COUNT_OF(groups) && !*parts->rest.text; g++) {
        int found = 0;
        for (int i = 0; i < parts->count && i < 3; i++)
            found |= (parts->value[i] % 100 == groups[g][0]) |
                     (parts->value[i] % 100 == groups[g][1]) << 1;
        AgeLabel label = ages(groups[g][0], groups[g][1]);
        label.mangled = true;
        if (found == 3)
            return label;
    }
    return (AgeLabel){0};
}

/* The length of the dash or tilde that starts a text, or 0. */
static size_t dash_length(const char *text) {
    const char *next = text;
    uint32_t first = *text ? text_next(&next) : 0;
    bool dash = first == '-' || first == '~' || (first >= 0x2010 && first <= 0x2015) ||
                first == 0x2212 || first == 0x301C;
    return dash ? (size_t)(next - text) : 0;
}

/* What follows the first number and the spaces after it. */
static const char *after_number(const char *text) {
    text += strcspn(text, DIGITS);
    text += strspn(text, DIGITS);
    return text + strspn(text, " ");
}

static AgeLabel from_one_number(const char *text, const Parts *parts) {
    long age = parts->value[0];
    bool up_to =
        strstr(text, "<=") || strstr(text, "≤") || dash_length(text) > 0 ||
        words_hold(&parts->rest, "up to|and under|or under|and younger|or younger|or less") ||
        words_are(&parts->rest, "bis|bis jahre");
    AgeLabel label = ages(age, age);
    if (up_to || words_hold(&parts->rest, UNDER_WORDS) || *text == '<')
        label = age > 0 ? ages(0, age - !up_to) : (AgeLabel){0};
    else if (words_hold(&parts->rest, OLDER_WORDS) || strchr(text + 1, '+') || *text == '>' ||
             dash_length(after_number(text)) > 0 || strstr(text, "≥") || strstr(text, "∞"))
        label = ages(age, OPEN_ENDED);
    if (label.kind == LABEL_AGES && strcmp(after_number(text), "+?") == 0)
        label.to = PERHAPS_OPEN;
    /* The dash of "1-Jährige" and "5-year-olds" only joins words. */
    const char *after = after_number(text);
    if (*after == '-' && isalpha((unsigned char)after[1]) &&
        !words_hold(&parts->rest, OLDER_WORDS) && label.to == OPEN_ENDED &&
        text_holds_word(after, "jahrige|year|old"))
        label = ages(age, age);
    label.bare =
        !*parts->rest.text && (label.from == label.to || dash_length(text) > 0) && *text != '<';
    return label;
}

static AgeLabel from_two_numbers(const char *text, const Parts *parts) {
    /* "7.0" is an age, and "7.25" is a measurement. */
    const char *between = text + strspn(text, "-" DIGITS);
    if (between > text && (*between == '.' || *between == ',')) {
        bool whole = parts->value[1] == 0 && *text != '-';
        AgeLabel label = whole ? ages(parts->value[0], parts->value[0]) : (AgeLabel){0};
        label.bare = true;
        return label;
    }
    /* Whole ages cut as (-1,4] and (4,9]. */
    if (*text == '(' && strchr(text, ']') && parts->value[1] % GROUP_YEARS == GROUP_YEARS - 1)
        return ages(text[1] == '-' || parts->value[0] == 0 ? 0 : parts->value[0] + 1,
                    parts->value[1]);
    bool excludes_end = words_hold(&parts->rest, UNDER_WORDS) || strchr(text, '<') ||
                        (*text == '[' && strpbrk(text + 1, ")["));
    return parts->value[1] >= excludes_end ? ages(parts->value[0], parts->value[1] - excludes_end)
                                           : (AgeLabel){0};
}

/* Whether the number comes first, or after no more than a word such as "Age". */
static bool number_leads(const char *text) {
    Words word;
    word_next(&text, &word);
    if (words_are(&word, AGE_NAMES "|pop|population"))
        word_next(&text, &word);
    return isdigit((unsigned char)*word.text);
}

/* A number or a range, and then words that are not known. */
static AgeLabel with_unknown_words(const char *text, const Parts *parts) {
    const char *after = after_number(text);
    const char *second = after + dash_length(after);
    bool range = second > after && isdigit((unsigned char)second[strspn(second, " ")]);
    SexWord sex = sex_in_heading(parts->rest.text);
    /* A range after "Population" is a longer heading, whose other words matter. */
    bool leads =
        isdigit((unsigned char)*text) ||
        (!range && isalpha((unsigned char)*text) && number_leads(text) && !strpbrk(text, ",;+") &&
         !words_hold(&parts->rest, OLDER_WORDS "|" UNDER_WORDS "|" YEAR_WORDS));
    if (!leads || (parts->count == 2 && !range) || sex == SEX_MALE || sex == SEX_FEMALE ||
        words_hold(&parts->rest, OTHER_UNITS))
        return (AgeLabel){0};
    AgeLabel label = range ? from_two_numbers(text, parts) : ages(parts->value[0], OPEN_ENDED);
    if (!range && label.kind == LABEL_AGES && *after != '+')
        label.to = PERHAPS_OPEN;
    label.bare = true;
    return label;
}

/* Whether a label is complete, so that a number after it can only point to a footnote. */
static bool is_complete(const char *text) {
    Parts parts = parts_of(text);
    char last = text[strlen(text) - 1];
    if (parts.count == 2 && parts.month_at < 0 && isdigit((unsigned char)last))
        return dash_length(after_number(text)) > 0 || words_hold(&parts.rest, "to");
    Words word = {{0}};
    for (Words next; word_next(&text, &next);)
        word = next;
    return parts.count > 0 &&
           (last == '+' ||
            (isalpha((unsigned char)last) &&
             words_are(&word, "year|years|ans|jahre|anos|old|older|over|more|plus")));
}

/* Cuts off "[3]", "(a)", and the numbers in "100 years and older 5 6" or "0-4 1)". */
static void drop_footnotes(char *text) {
    for (char *at = text + 1; *text && *at; at++) {
        size_t inside = strcspn(at + 1, ")]");
        bool bracketed = strchr("[(", *at) && inside <= 2 && at[1 + inside] && at[1] != '+' &&
                         strcspn(text, DIGITS) < (size_t)(at - text);
        bool numbered =
            *at == ' ' && isdigit((unsigned char)at[1]) && !at[strspn(at, DIGITS " ,)/")];
        if (!bracketed && !numbered)
            continue;
        char cut = *at;
        *at = '\0';
        if (bracketed || is_complete(text))
            return;
        *at = cut;
    }
}

static AgeLabel without_ages(const Parts *parts) {
    if (words_hold(&parts->rest, ALL_AGES_WORDS) || words_are(&parts->rest, "t"))
        return (AgeLabel){.kind = LABEL_TOTAL};
    if (parts->count == 0 && (words_are(&parts->rest, "open|y open") ||
                              words_hold(&parts->rest, "open ended|open age|open interval")))
        return (AgeLabel){.kind = LABEL_AGES, .from = AFTER_THE_REST, .to = OPEN_ENDED};
    return (AgeLabel){0};
}

AgeLabel age_label_parse(const char *text) {
    Rest plain = plain_of(text);
    drop_footnotes(plain.text);
    text = plain.text + strspn(plain.text, " ");
    Parts parts = parts_of(text);
    if ((parts.count == 1 && parts.value[0] > OLDEST_AGE) ||
        (parts.count > 1 && *after_number(text) == ':'))
        return (AgeLabel){0};
    if (words_hold(&parts.rest, STATISTIC_WORDS))
        return (AgeLabel){.statistic = true};
    if (words_hold(&parts.rest, UNSTATED_WORDS))
        return (AgeLabel){.kind = LABEL_UNSTATED};
    /* "Total 15-64" and "Total 65+" are groups, but "Total 1" has a footnote. */
    bool group = parts.count > 0 && (dash_length(after_number(text)) > 0 || strchr(text, '+') ||
                                     words_hold(&parts.rest, OLDER_WORDS "|to|under"));
    AgeLabel label = group ? (AgeLabel){0} : without_ages(&parts);
    if (label.kind != LABEL_OTHER || parts.count == 0)
        return label;
    if (parts.count >= 3 || (parts.count == 2 && parts.month_at >= 0))
        return unmangle(&parts);
    if (parts.month_at >= 0)
        return (AgeLabel){0};
    if (!has_only_age_words(parts.rest.text))
        return with_unknown_words(text, &parts);
    /* "A1" and "T2" are codes: such letters only join the words of a label. */
    if (parts.count == 1 && words_are(&parts.rest, "a|d|e|i|o|t|group"))
        return (AgeLabel){0};
    return parts.count == 1 ? from_one_number(text, &parts) : from_two_numbers(text, &parts);
}

Digits age_label_format(int from, int to) {
    Digits out;
    const char *open = to == OPEN_ENDED ? "+" : to == PERHAPS_OPEN ? "+?" : "";
    snprintf(out.text, sizeof out.text, *open || to == from ? "%d%s" : "%d%s-%d", from, open, to);
    return out;
}

static int by_age(const void *a, const void *b) {
    return ((const AgeGroup *)a)->from - ((const AgeGroup *)b)->from;
}

bool age_refuse_unclear(int from, Error *error) {
    return REFUSE(error,
                  "the words after the age %d are not understood; write it as %d, %d+ or a range",
                  from, from, from);
}

bool age_groups_check(AgeGroup *groups, size_t count, Error *error) {
    qsort(groups, count, sizeof *groups, by_age);
    int next = 0;
    for (size_t i = 0; i < count; i++) {
        if (groups[i].to == PERHAPS_OPEN)
            return age_refuse_unclear(groups[i].from, error);
        if (next == OPEN_ENDED || groups[i].from < next)
            return REFUSE(error, "the age groups %s and %s overlap",
                          age_label_format(groups[i - 1].from, groups[i - 1].to).text,
                          age_label_format(groups[i].from, groups[i].to).text);
        if (groups[i].from > next)
            return REFUSE(error, "there is a gap in the age groups: %s is missing",
                          age_label_format(next, groups[i].from - 1).text);
        next = groups[i].to == OPEN_ENDED ? OPEN_ENDED : groups[i].to + 1;
    }
    double total = ages_total(&(AgeTable){.groups = groups, .count = count});
    return (total > 0 && total < 1e300) ||
           REFUSE(error, "the age groups hold %s", total > 0 ? "too many people" : "nobody");
}
