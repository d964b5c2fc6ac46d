/* Matching cells against lists of words. A list is lower-case entries between bars: "a|b c|d". */
#ifndef POPDIAL_DATA_CELLS_WORDS_H
#define POPDIAL_DATA_CELLS_WORDS_H

#include <stdbool.h>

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
/* A cell with ASCII for its full-width characters and other scripts' digits; cut if it is long. */
typedef struct {
    char text[160];
} Plain;

Plain plain_of(const char *text);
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
