#include "popdial/data/age_label.h"

#include "words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ALL_AGES_WORDS                                                                             \
    "total|totals|subtotal|all|all ages|sum|t|insgesamt|gesamt|zusammen|summe|ensemble|todas|"     \
    "todos|totale|totaal"
#define UNSTATED_WORDS                                                                             \
    "not stated|notstated|unstated|unspecified|not specified|unknown|not known|unk|ns|n s|dk|"     \
    "not reported|unbekannt|ohne angabe|inconnu|non declare|no consta|ignorada"
#define UNDER_WORDS "under|less|below|lt|younger|unter|moins|menos|menores|meno|jonger"
#define OPEN_WORDS                                                                                 \
    "over|older|plus|more|above|up|ge|mehr|alter als|und alter|ab|mas|mais|piu|ouder|oltre"
#define AGE_WORDS                                                                                  \
    "from|von|t|through|group|groups|y|yr|yrs|year|years|age|ages|aged|old|to|and|or|than|of|pop|" \
    "population|jahr|jahre|jahren|"                                                                \
    "jahrige|bis|und|oder|an|ans|a|et|ou|de|d|ano|anos|o|e|anni|anno|jaar|tot|ar|als|alter"

static AgeLabel ages(long from, long to) {
    bool valid =
        from >= 0 && from <= OLDEST_AGE && to <= OLDEST_AGE && (to == OPEN_ENDED || to >= from);
    return valid ? (AgeLabel){.kind = LABEL_AGES, .from = (int)from, .to = (int)to} : (AgeLabel){0};
}

static bool has_only_age_words(const Words *words) {
    for (const char *word = words->text; *word; word += strspn(word, " ")) {
        Words one = {{0}};
        size_t length = strcspn(word, " ");
        memcpy(one.text, word, length);
        if (!words_are(&one, AGE_WORDS "|" UNDER_WORDS "|" OPEN_WORDS))
            return false;
        word += length;
    }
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

static AgeLabel from_one_number(const char *text, const Parts *parts) {
    long age = parts->value[0];
    char last = text[strlen(text) - 1];
    if (words_hold(&parts->rest, UNDER_WORDS) || *text == '<')
        return age > 0 ? ages(0, age - (text[1] != '=')) : (AgeLabel){0};
    if (words_hold(&parts->rest, OPEN_WORDS) || strpbrk(text + 1, "+") || *text == '>' ||
        last == '-' || strstr(text, "≥"))
        return ages(age, OPEN_ENDED);
    AgeLabel label = *text == '-' ? (AgeLabel){0} : ages(age, age);
    label.bare = !*parts->rest.text;
    return label;
}

static AgeLabel from_two_numbers(const char *text, const Parts *parts) {
    /* "7.0" is an age, and "7.25" is a measurement. */
    const char *between = text + strspn(text, "0123456789");
    if (between > text && (*between == '.' || *between == ',')) {
        AgeLabel label =
            parts->value[1] == 0 ? ages(parts->value[0], parts->value[0]) : (AgeLabel){0};
        label.bare = true;
        return label;
    }
    bool excludes_end = words_hold(&parts->rest, UNDER_WORDS) || strchr(text, '<') ||
                        (*text == '[' && strchr(text, ')'));
    return parts->value[1] > 0 ? ages(parts->value[0], parts->value[1] - excludes_end)
                               : (AgeLabel){0};
}

AgeLabel age_label_parse(const char *text) {
    Parts parts = parts_of(text);
    if (parts.count == 1 && parts.value[0] > OLDEST_AGE)
        return (AgeLabel){0};
    if (words_hold(&parts.rest, UNSTATED_WORDS))
        return (AgeLabel){.kind = LABEL_UNSTATED};
    if (words_hold(&parts.rest, ALL_AGES_WORDS))
        return (AgeLabel){.kind = LABEL_TOTAL};
    if (parts.count == 0 && words_are(&parts.rest, "open|y open"))
        return (AgeLabel){.kind = LABEL_AGES, .from = AFTER_THE_REST, .to = OPEN_ENDED};
    if (parts.count >= 3 || (parts.count == 2 && parts.month_at >= 0))
        return unmangle(&parts);
    if (parts.count == 0 || parts.month_at >= 0 || !has_only_age_words(&parts.rest))
        return (AgeLabel){0};
    return parts.count == 1 ? from_one_number(text, &parts) : from_two_numbers(text, &parts);
}

Digits age_label_format(int from, int to) {
    Digits out;
    if (to == OPEN_ENDED || to == from)
        snprintf(out.text, sizeof out.text, "%d%s", from, to == from ? "" : "+");
    else
        snprintf(out.text, sizeof out.text, "%d-%d", from, to);
    return out;
}

static int by_age(const void *a, const void *b) {
    return ((const AgeGroup *)a)->from - ((const AgeGroup *)b)->from;
}

bool age_groups_check(AgeGroup *groups, size_t count, Error *error) {
    qsort(groups, count, sizeof *groups, by_age);
    int next = 0;
    for (size_t i = 0; i < count; i++) {
        if (next == OPEN_ENDED || groups[i].from < next)
            return REFUSE(error, "the age groups %s and %s overlap",
                          age_label_format(groups[i - 1].from, groups[i - 1].to).text,
                          age_label_format(groups[i].from, groups[i].to).text);
        if (groups[i].from > next)
            return REFUSE(error, "there is a gap in the age groups: %s is missing",
                          age_label_format(next, groups[i].from - 1).text);
        next = groups[i].to == OPEN_ENDED ? OPEN_ENDED : groups[i].to + 1;
    }
    double total = ages_total(&(AgeTable){groups, count, false});
    return (total > 0 && total < 1e300) ||
           REFUSE(error, "the age groups hold %s", total > 0 ? "too many people" : "nobody");
}
