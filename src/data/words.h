/* Matching cells against lists of words. A list is lower-case entries between bars: "a|b c|d". */
#ifndef POPDIAL_DATA_WORDS_H
#define POPDIAL_DATA_WORDS_H

#include "popdial/base/text.h"

/* Lower case, without accents, with a single space between runs of letters, digits or '%'. */
typedef struct {
    char text[160];
} Words;

Words words_of(const char *text);
/* Whether the whole text is one of the entries, or holds one as whole words. */
bool words_are(const Words *words, const char *list);
bool words_hold(const Words *words, const char *list);
bool text_is_word(const char *text, const char *list);
bool text_holds_word(const char *text, const char *list);

/* The numbers in a text, a month's name counting as its number. */
enum { MOST_PARTS = 8 };
typedef struct {
    int count;
    long value[MOST_PARTS];
    int digits[MOST_PARTS]; /* 0 for a month's name */
    int month_at;           /* or -1 */
    Words rest;             /* the other words */
} Parts;

Parts parts_of(const char *text);

typedef enum { SEX_NONE, SEX_MALE, SEX_FEMALE, SEX_BOTH } SexWord;

/* From a heading such as "Male Population", or from a cell that is nothing but a sex. */
SexWord sex_in_heading(const char *text);
SexWord sex_in_cell(const char *text);

#endif
