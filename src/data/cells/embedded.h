/* An age group, a sex or a year inside a longer heading or indicator name.
 *
 * Each function looks for one thing, and finds nothing where the text has two that differ. If
 * `rest` is not NULL it receives the text without what was found, or the whole text. Headings of
 * one family leave the same rest, and `text` may be `rest->text`, so that calls can be chained. */
#ifndef POPDIAL_DATA_CELLS_EMBEDDED_H
#define POPDIAL_DATA_CELLS_EMBEDDED_H

#include "popdial/data/age_label.h"
#include "words.h"

typedef struct {
    char text[256];
} Rest;

/* LABEL_AGES for a range, an open group, or a number beside a word for age:
 *     "Population ages 05-09, female"   5-9     "Population, female"
 *     "Population aged 15 to 24 years"  15-24   "Population"
 *     "pop_male_0_4"                    0-4     "pop_male"
 * A number with unknown words after it, as in "Population 80 ve üzeri", ends at PERHAPS_OPEN.
 * LABEL_TOTAL for "all ages" or "Age: all", and LABEL_UNSTATED for "age unknown". LABEL_OTHER for
 * anything else, such as "A1", "OD600", "TPopulation1July" or "Median age". */
AgeLabel embedded_age(const char *text, Rest *rest);

/* "Population, female" gives SEX_FEMALE and "Population". "Total", "both sexes", "Sex: all" and
 * "male and female" give SEX_BOTH, but a word for one sex wins over them. */
SexWord embedded_sex(const char *text, Rest *rest);

/* "POPESTIMATE2024" gives 2024 and "POPESTIMATE"; 0 if there is no year from 1500 to 2200. */
int embedded_year(const char *text, Rest *rest);

#endif
