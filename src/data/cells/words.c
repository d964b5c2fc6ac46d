#include "cells.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#define MALE_WORDS                                                                                 \
    "masc|male|males|men|man|m|boys|mannlich|manner|hommes|homme|masculin|hombres|hombre|varones|" \
    "homens|masculino|maschi|uomini|mannen|menn|mand|maend|miehet|karlar|mezczyzni|muzi|"          \
    "ferfi|barbati|erkek|laki laki|мужчины|мужской|чоловіки|"                \
    "άνδρες|άρρενες|男|男性|男子|남|남자|남성|ذكور"
#define FEMALE_WORDS                                                                               \
    "fem|female|females|women|woman|f|w|girls|weiblich|frauen|femmes|femme|feminin|mujeres|mujer|" \
    "mulheres|femenino|feminino|femmine|donne|vrouwen|kvinnor|kvinner|kvinder|naiset|konur|"       \
    "kobiety|zeny|femei|kadin|perempuan|женщины|женский|жінки|"                 \
    "γυναίκες|θήλεις|女|女性|女子|여|여자|여성|إناث"
#define BOTH_WORDS                                                                                 \
    TOTAL_WORDS "|t|both|both sexes|all|persons|all persons|people|ambos sexos|begge kjonn|bada "  \
                "konen|оба пола|男女計|男女"
/* These name a sex only where they stand alone: "Time (h)" does not. */
#define MALE_LETTERS "h|м|муж"
#define FEMALE_LETTERS "k|v|ж|жен"

typedef enum {
    CLASS_GAP,
    CLASS_LOWER,
    CLASS_UPPER,
    CLASS_DIGIT,
    CLASS_PERCENT,
    CLASS_SCRIPT
} Class;

static uint32_t character_plain(uint32_t character) {
    static const uint32_t zeros[] = {0x660, 0x6F0, 0x966, 0x9E6, 0xE50};
    if (character < zeros[0])
        return character;
    if (character >= 0xFF01 && character <= 0xFF5E)
        return character - 0xFF01 + '!';
    for (size_t i = 0; i < COUNT_OF(zeros); i++)
        if (character >= zeros[i] && character <= zeros[i] + 9)
            return character - zeros[i] + '0';
    return character == 0x3000 ? ' ' : character;
}

Rest plain_of(const char *text) {
    Rest plain;
    size_t length = 0;
    while (*text && length + 5 < sizeof plain.text) {
        const char *start = text;
        uint32_t character = character_plain(text_next(&text));
        if (character < 0x80)
            plain.text[length++] = (char)character;
        while (character >= 0x80 && start < text)
            plain.text[length++] = *start++;
    }
    plain.text[length] = '\0';
    return plain;
}

static Class class_of(uint32_t character) {
    if (character >= 0x80) {
        bool sign = character < 0xC0 || character == 0xD7 || character == 0xF7 ||
                    (character >= 0x2B0 && character < 0x370) ||
                    (character >= 0x2000 && character < 0x3040) ||
                    (character >= 0xFE00 && character < 0xFE70) || character >= 0xFEFF;
        return sign ? CLASS_GAP : character < 0x370 ? CLASS_LOWER : CLASS_SCRIPT;
    }
    int letter = (int)character;
    return islower(letter)   ? CLASS_LOWER
           : isupper(letter) ? CLASS_UPPER
           : isdigit(letter) ? CLASS_DIGIT
           : letter == '%'   ? CLASS_PERCENT
                             : CLASS_GAP;
}

const char *word_next(const char **text, Words *word) {
    const char *start = NULL;
    size_t length = 0;
    for (Class before = CLASS_GAP; **text;) {
        const char *next = *text;
        uint32_t character = text_unaccent(character_plain(text_next(&next)));
        Class class = class_of(character);
        /* "PopTotal" is two words, and "Total" is one. */
        if (start && class != before && !(before == CLASS_UPPER && class == CLASS_LOWER))
            break;
        if (class != CLASS_GAP && length + 5 < sizeof word->text) {
            start = start ? start : *text;
            length += text_encode(character < 0x80 ? (uint32_t)text_lower((char)character)
                                                   : (uint32_t)utf8proc_tolower((int32_t)character),
                                  word->text + length);
        }
        before = class;
        *text = next;
    }
    word->text[length] = '\0';
    return start;
}

bool words_add(Words *words, const Words *word) {
    size_t length = strlen(words->text);
    if (length + strlen(word->text) + 2 >= sizeof words->text)
        return false;
    words->text[length] = ' ';
    memcpy(words->text + length + (length > 0), word->text, strlen(word->text) + 1);
    return true;
}

Words words_of(const char *text) {
    Words words = {""};
    for (Words word; word_next(&text, &word) && words_add(&words, &word);)
        continue;
    return words;
}

static bool entry_starts(const char *text, const char *list, bool whole) {
    for (size_t length = 0; *list; list += length + (list[length] == '|')) {
        for (length = 0; list[length] && list[length] != '|';)
            length++;
        if (*text == *list && strncmp(text, list, length) == 0 &&
            (!text[length] || (!whole && text[length] == ' ')))
            return true;
    }
    return false;
}

bool words_are(const Words *words, const char *list) {
    return entry_starts(words->text, list, true);
}

bool words_hold(const Words *words, const char *list) {
    for (const char *word = words->text; *word; word++)
        if ((word == words->text || word[-1] == ' ') && entry_starts(word, list, false))
            return true;
    return false;
}

bool text_is_word(const char *text, const char *list) {
    Words words = words_of(text);
    return words_are(&words, list);
}

bool text_holds_word(const char *text, const char *list) {
    Words words = words_of(text);
    return words_hold(&words, list);
}

/* 1 to 12 for a month's name or its start, in several languages; else 0. */
static int month_number(const char *word, size_t length) {
    static const char *const months[] = {" january januar janvier enero janeiro gennaio januari",
                                         " february februar fevrier febrero fevereiro",
                                         " march marz mrz mars marzo marco maart mrt",
                                         " april avril abril aprile",
                                         " may mai mayo maio maggio mei",
                                         " june juni juin junio junho giugno",
                                         " july juli juillet julio julho luglio",
                                         " august aout agosto augustus",
                                         " september septembre septiembre setembro settembre",
                                         " october oktober octobre octubre outubro ottobre",
                                         " november novembre noviembre novembro",
                                         " december dezember decembre diciembre dezembro dicembre"};
    char start[16] = " ";
    if (length < 3 || length > sizeof start - 2)
        return 0;
    memcpy(start + 1, word, length);
    for (size_t i = 0; i < COUNT_OF(months); i++)
        if (strstr(months[i], start))
            return (int)i + 1;
    return 0;
}

Parts parts_of(const char *text) {
    Parts parts = {.month_at = -1};
    for (Words word; word_next(&text, &word);) {
        size_t length = strlen(word.text);
        int month = parts.month_at < 0 ? month_number(word.text, length) : 0;
        if ((month || isdigit((unsigned char)*word.text)) && parts.count < MOST_PARTS) {
            parts.month_at = month ? parts.count : parts.month_at;
            parts.digits[parts.count] = month ? 0 : (int)length;
            parts.value[parts.count++] = month        ? month
                                         : length > 9 ? 999999999
                                                      : strtol(word.text, NULL, 10);
        } else if (!words_add(&parts.rest, &word)) {
            break;
        }
    }
    return parts;
}

SexWord sex_in_heading(const char *text) {
    Words words = words_of(text);
    bool male = words_hold(&words, MALE_WORDS) || words_are(&words, MALE_LETTERS);
    bool female = words_hold(&words, FEMALE_WORDS) || words_are(&words, FEMALE_LETTERS);
    if (male != female)
        return male ? SEX_MALE : SEX_FEMALE;
    return male || words_hold(&words, BOTH_WORDS) ? SEX_BOTH : SEX_NONE;
}

SexWord sex_in_cell(const char *text) {
    Words words = words_of(text);
    return words_are(&words, MALE_WORDS "|" MALE_LETTERS)       ? SEX_MALE
           : words_are(&words, FEMALE_WORDS "|" FEMALE_LETTERS) ? SEX_FEMALE
           : words_are(&words, BOTH_WORDS "|total gender|total sex|all sexes|all genders")
               ? SEX_BOTH
               : SEX_NONE;
}
