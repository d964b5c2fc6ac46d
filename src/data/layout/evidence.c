#include "layout.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <string.h>

#define PEOPLE_WORDS                                                                               \
    "pop|population|populations|tpopulation|popestimate|poptotal|totpop|bevolkerung|einwohner|"    \
    "poblacion|populacao|popolazione|bevolking|befolkning|folkmangd|ludnosc|inhabitants|"          \
    "habitants|habitantes|residents|persons|personer|personen|people|население|人口|総人口|인구"
#define VALUE_WORDS "value|values|valeur|wert|valor|count"
#define SUM_WORDS "number|" TOTAL_WORDS
#define HARMLESS_WORDS                                                                             \
    "avg|average|mean|of|the|in|on|at|as|all|both|sex|sexes|age|ages|variant|resident|usual|de|"   \
    "facto|jure|census|"                                                                           \
    "est|estimate|estimates|estimated|historical|projected|projection|projections|medium|size|"    \
    "mid|midyear|end|year|annual|jan|january|jul|july|dec|december|st|thousand|thousands|million|" \
    "millions|aantal|anzahl|antal|s|k|n|no|obs|world|national|sp|totl"
#define DERIVED_WORDS                                                                              \
    "%|percent|percentage|pct|share|ratio|rate|density|growth|change|per|urban|rural|median|"      \
    "mean age|average age|expectancy|proportion"
#define PLACE_WORDS                                                                                \
    "country|countries|entity|geo|area|location|region|state|county|district|city|place|land|"     \
    "pays|pais|province|municipality|ward|commune|governorate|prefecture|adm 0|adm 1|adm 2|adm "   \
    "3|admin"

static const struct {
    const char *name, *factor, *words;
} MULTIPLES[] = {
    {"lakhs", "100000", "lakh|lakhs|in lacs"},
    {"crores", "10000000", "crore|crores"},
    {"tens of thousands", "10000", "10000 persons|10 000 persons|10000 people|万人"},
    {"thousands", "1000",
     "thousands|in thousand|thousand persons|000 s|in 1000|in 1 000|x 1000|x 1 000|1000 persons|"
     "1 000 persons|tausend|milliers|en miles|w tys|tys osob|w tysiacach|v tis|tis osob|v tisicich|"
     "ezer fo|mil habitantes|mil pessoas|em milhares|miles de personas|miles de habitantes|"
     "in migliaia|ribu jiwa|ribu orang|tusental|i tusen|bin kisi|тыс|тысяч|千人"},
    {"millions", "1000000",
     "millions|in million|million persons|millionen|millones|w mln|milhoes|milioni|juta jiwa|"
     "juta orang|miljoner|млн"},
};

bool heading_is_derived(const char *heading) {
    return text_holds_word(heading, DERIVED_WORDS);
}

static bool is_unqualified(const char *heading) {
    for (Words word; word_next(&heading, &word);)
        if (!isdigit((unsigned char)*word.text) && !sex_in_cell(word.text) &&
            !words_are(&word, PEOPLE_WORDS "|" VALUE_WORDS "|" SUM_WORDS "|" HARMLESS_WORDS))
            return false;
    return true;
}

bool heading_counts_people(const char *heading) {
    return heading_evidence(heading, true) >= 2;
}

int heading_evidence(const char *heading, bool of_people) {
    Words words = words_of(heading);
    if (words_hold(&words, DERIVED_WORDS))
        return -1;
    if (of_people && text_starts(words.text, "population of ") &&
        !words_hold(&words, "age|ages|aged"))
        return 2;
    if (!words_hold(&words, PEOPLE_WORDS "|" SUM_WORDS) || !is_unqualified(heading))
        return words_hold(&words, VALUE_WORDS);
    if (!of_people || !words_hold(&words, PEOPLE_WORDS))
        return words_hold(&words, VALUE_WORDS "|" SUM_WORDS);
    /* Of two counts in a year, the one at its middle stands for it. */
    return words_are(&words, PEOPLE_WORDS) || words_hold(&words, TOTAL_WORDS)
               ? 4
               : 2 + words_hold(&words, "july|mid|midyear");
}

bool heading_names_places(const char *heading) {
    return text_holds_word(heading, PLACE_WORDS);
}

bool heading_names_power(const char *heading) {
    return text_holds_word(heading, "unit mult|unit multiplier|power code|powercode|scalar id");
}

bool heading_names_unit(const char *heading) {
    return text_holds_word(heading, "unit|units|measure|uom|unite|unidad|unidade|einheit");
}

bool text_names_rate(const char *text) {
    return strstr(text, "‰") ||
           text_holds_word(text, "%|percent|percentage|pct|share|ratio|rate|rates|proportion|"
                                 "expectancy|median age|mean age|average age|taux|tasa|taxa de|"
                                 "population change|net change|annual change|"
                                 "taxa bruta|tasso|anteil|prozent|porcentaje|pourcentage");
}

const char *key_multiple(const char *heading, const char *value) {
    if (heading_names_power(heading) && isdigit((unsigned char)*value) &&
        !isdigit((unsigned char)value[1]))
        return *value == '3'   ? "thousands"
               : *value == '4' ? "tens of thousands"
               : *value == '6' ? "millions"
                               : NULL;
    if (heading_names_unit(heading)) {
        Words words = words_of(value);
        if (words_are(&words, "1000|1000 no|1000 an|1000 head|ths per|thnd per|ths hd"))
            return "thousands";
        if (words_are(&words, "mln per|mio per|mln|mio|million"))
            return "millions";
    }
    return heading_names_places(heading) ? NULL : text_multiple(value);
}

const char *text_multiple(const char *text) {
    enum { LONGEST_TITLE = 150 };
    Words words = words_of(text);
    if (strlen(text) > LONGEST_TITLE ||
        words_hold(&words,
                   "per|nearest|rounded|than|over|pour|je|por mil|cada mil|на тыс|на 100 тыс"))
        return NULL;
    FOR_EACH (multiple, MULTIPLES, COUNT_OF(MULTIPLES))
        if (words_hold(&words, multiple->words))
            return multiple->name;
    bool thousands = words_are(&words, "thousand|ths") || strstr(text, "(thousand)") ||
                     strstr(text, "(1000)") || strstr(text, "(1 000)") ||
                     strcmp(text, "000") == 0 || strstr(text, "'000)");
    return thousands ? "thousands" : strstr(text, "(million)") ? "millions" : NULL;
}

const char *multiple_factor(const char *multiple) {
    size_t i = 0;
    while (i + 1 < COUNT_OF(MULTIPLES) && !text_same(multiple, MULTIPLES[i].name))
        i++;
    return MULTIPLES[i].factor;
}
