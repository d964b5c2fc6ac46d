/* Reading one cell: its words, and the number, date, age or sex that they spell. */
#ifndef POPDIAL_DATA_CELLS_CELLS_H
#define POPDIAL_DATA_CELLS_CELLS_H

#include "popdial/data/age_label.h"

/* Matching cells against lists of words. A list is lower-case entries between bars: "a|b c|d". */
/* What the statistics offices of the world call these. */
#define YEAR_WORDS                                                                                 \
    "year|years|yr|yrs|jahr|jahre|jahren|an|ans|annee|annees|ano|anos|anno|anni|jaar|ar|aar|"      \
    "vuosi|rok|lat|ev|yil|tahun|год|года|годы|лет|рік|έτος|έτη|"           \
    "ετών|年|年次|西暦|年份|年度|년|연도|시점|السنة|سنة"
#define AGE_NAMES                                                                                  \
    "age|ages|aged|alter|altersgruppe|altersgruppen|altersjahre|edad|edades|idade|eta|"            \
    "leeftijd|alder|aldur|ika|wiek|vek|kor|yas|umur|usia|varsta|возраст|вік|"            \
    "ηλικία|年齢|年龄|年齡|연령|연령별|나이|العمر"
#define OLDER_WORDS                                                                                \
    "over|older|plus|more|above|up|upwards|ge|gte|inf|infinity|mehr|alter als|und alter|ab|"       \
    "mas|mais|piu|ouder|meer|oltre|eldre|aldre|derover|wiecej|vice|старше|более|"       \
    "歳以上|以上|岁及以上|岁以上|歲以上|이상|세이상"
#define SEX_NAMES                                                                                  \
    "sex|sexes|gender|geschlecht|sexe|sexo|sexos|sesso|geslacht|kon|kjonn|kyn|sukupuoli|plec|"     \
    "pohlavi|cinsiyet|kelamin|пол|стать|φύλο|性別|性别|男女別|성별|"          \
    "الجنس"
#define TOTAL_WORDS                                                                                \
    "total|totals|totale|totaal|totalt|i alt|ialt|insgesamt|gesamt|zusammen|ensemble|"             \
    "yhteensa|ogolem|razem|celkem|spolu|osszesen|ukupno|skupaj|kokku|toplam|jumlah|"               \
    "всего|итого|всього|σύνολο|総数|総計|合計|合计|总计|計|"      \
    "계|합계|총계|전체|المجموع"

/* Lower case, without accents, with a single space between runs of letters, digits or '%'. Letters
 * of other scripts are kept, and their digits become 0 to 9. */
typedef struct {
    char text[160];
} Words;

Words words_of(const char *text);
/* False if there is no room. */
bool words_add(Words *words, const Words *word);
/* Reads one word and moves `text` past it. Returns where it started, or NULL if none is left. */
const char *word_next(const char **text, Words *word);
typedef struct {
    char text[256];
} Rest;

/* A cell with ASCII for its full-width characters and other scripts' digits; cut if it is long. */
Rest plain_of(const char *text);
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

/* Numbers as publishers and spreadsheets spell them. One cell may not show whether "14,312" has a
 * decimal comma, so a cell is read both ways and its column decides. */
typedef enum { MARK_POINT, MARK_COMMA, MARKS } DecimalMark;

typedef struct {
    bool missing;        /* empty, or a mark such as ".." or "NA" */
    double value[MARKS]; /* NaN where it is no number with that decimal mark */
    bool flagged;        /* followed by a flag or a footnote's mark */
} CellNumber;

CellNumber cell_number(const char *text);
/* With a decimal point if it can have one, or else a comma; MISSING if it is no number. */
double cell_value(const char *text);

/* Reads "B7", "B" or "7", counted from 1, into zeroed numbers. Gives what follows it. */
const char *cell_place(const char *text, size_t *column, size_t *line);

/* Years and dates as people spell them. */
/* A plain number outside these is no date. */
enum { FIRST_YEAR = 1000, LAST_YEAR = 2500 };

/* DATE_CLOCK is a time without a day, such as 0:30 or 25:00:00. */
typedef enum { DATE_NONE, DATE_YEAR, DATE_QUARTER, DATE_MONTH, DATE_DAY, DATE_CLOCK } Precision;

typedef struct {
    Precision precision;
    int year, month, day;        /* month and day are 1 where not given; 500 BC is -500 */
    double hours;                /* on the clock, less any offset from UTC */
    bool swappable;              /* written 3/4/2020: read day first, but might be month first */
    bool day_first, month_first; /* its numbers leave only this order */
    bool short_year;             /* two digits: the century is a guess */
    bool or_season;   /* 2008-09: read as a month, but its column may show it to be a year */
    bool or_footnote; /* "2008 3": likewise */
} CellDate;

CellDate cell_date(const char *text);
CellDate date_of_year(long year);
int date_present_year(void);
/* The latest year that ends in these two digits and is not in the future. */
long date_full_year(long two_digits);
/* A spreadsheet's count of days. */
CellDate date_from_serial(double days);
/* Six digits as a year and a month. Only a whole column can show that they are one. */
CellDate date_from_digits(const char *text);
/* Hours from the start of 1970. */
double date_hours(const CellDate *date);
/* In years, each month being a twelfth; but in hours for DATE_CLOCK. */
double date_time(const CellDate *date);

/* An age group, a sex or a year inside a longer heading or indicator name.
 *
 * Each function looks for one thing, and finds nothing where the text has two that differ. If
 * `rest` is not NULL it receives the text without what was found, or the whole text. Headings of
 * one family leave the same rest, and `text` may be `rest->text`, so that calls can be chained. */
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

/* How replicates are named: a word for the vessel, and a letter or a number to tell them apart. */
/* The choice that pools what it is listed with, and a word that does as well. */
#define POOL_CHOICE "all of these, as replicates"
#define POOL_WORD "replicates"

bool tags_ask_to_pool(const char *select);
/* Whether a column with this heading says which replicate a row is: "Flask", "rep no." */
bool tags_head_replicates(const char *heading);
/* Whether two names differ in nothing but their tags: "flask_A" and "flask_B", "A1" and "B12". */
bool tags_alone_differ(const char *one, const char *other);

#endif
