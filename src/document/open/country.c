#include "popdial/document/country.h"

#include "load.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/document/download.h"
#include "popdial/document/opening.h"

#include <ctype.h>
#include <string.h>

enum { MOST_WORDS_IN_A_NAME = 6, LONGEST_CODE = 3 };

/* The bundled scenarios that have a country's name. */
static const struct {
    const char *name, *code;
} SHADOWS[] = {{"japan", "JPN"}, {"kenya", "KEN"}, {"uk", "GBR"}};

static int shadow_of(const char *name) {
    for (size_t i = 0; i < COUNT_OF(SHADOWS); i++)
        if (text_same(name, SHADOWS[i].name))
            return (int)i;
    return NOT_FOUND;
}

static bool is_lower_case(const char *name, int shadow) {
    return strcmp(name, SHADOWS[shadow].name) == 0;
}

/* A folder that merely has a country's name does not stand in its way. */
static bool names_a_file(const Opening *opening) {
    const char *name = opening->name;
    if (file_is_folder(name))
        return wpp_is_source(name);
    return file_exists(name) || spool_is_needed(name) || data_model_wanted(opening) ||
           file_has_extension(name, ".yaml") || file_has_extension(name, ".yml");
}

static bool may_be_country(const Opening *opening) {
    int shadow = shadow_of(opening->name);
    if (opening->census || opening->pinned.count > 0)
        return !opening->census;
    if (shadow == NOT_FOUND)
        return !document_is_built_in(opening->name) && !names_a_file(opening);
    if (is_lower_case(opening->name, shadow))
        return opening->wpp && opening->selects.count == 0 && !opening->country;
    return opening->wpp || opening->interactive;
}

/* With options for reading a table, one of the UN's files is a table like any other. */
static bool names_tables(const Opening *opening) {
    return !opening->wpp && opening->columns.count + opening->roles.count == 0 && !opening->range &&
           !opening->header && file_exists(opening->name) && wpp_is_source(opening->name) &&
           !document_is_built_in(opening->name);
}

static const char *tables_to_search(Arena *arena, const Opening *opening) {
    if (opening->wpp)
        return opening->wpp;
    return opening->tables ? opening->tables : download_or_remembered(arena);
}

const char *country_tables(Arena *arena, const Opening *opening) {
    if (names_tables(opening))
        return opening->name;
    return opening->wpp || may_be_country(opening) ? tables_to_search(arena, opening) : NULL;
}

static bool refuse_unknown(Arena *arena, const Opening *opening, const WppPlaces *places,
                           Error *error) {
    Notes names = built_in_names(arena);
    bool slip = text_is_slip(opening->name, names.lines, names.count);
    for (size_t i = 0; places && i < places->count; i++)
        notes_add(&names, arena, places->places[i].name);
    text_refuse_name(error, places ? "scenario, model, file or country" : "scenario, model or file",
                     opening->name, names.lines, names.count);
    error_append(error, places ? " (popdial list and popdial countries name them all)"
                               : " (popdial list names them all)");
    if (!places && !slip) {
        error_append(error, "; a country needs the UN's tables: popdial countries --download");
        opening->findings->lack = LACKS_TABLES;
    }
    return false;
}

static bool resolve_name(Arena *arena, Opening *opening, Error *error) {
    const char *name = opening->name;
    const char *tables = tables_to_search(arena, opening);
    WppPlaces places = {0};
    opening->findings->wpp = tables;
    if (tables && !wpp_places(arena, tables, opening->job, &places, error))
        return false;
    const WppPlace *place = wpp_place_named(&places, name);
    if (place) {
        opening->wpp = tables;
        opening->country = place->name;
        opening->name = model_for_ages()->name;
        return true;
    }
    opening->findings->wpp = NULL;

    /* A path is refused by whoever reads it. */
    if (opening->pinned.count == 0 &&
        (document_is_built_in(name) || file_is_folder(name) || strpbrk(name, "./")))
        return true;
    return refuse_unknown(arena, opening, tables ? &places : NULL, error);
}

bool country_resolve(Arena *arena, Opening *opening, Error *error) {
    if (may_be_country(opening) && !resolve_name(arena, opening, error))
        return false;
    if (names_tables(opening) ||
        (!opening->wpp && file_is_folder(opening->name) && !document_is_built_in(opening->name))) {
        opening->wpp = opening->name;
        opening->name = model_for_ages()->name;
    }
    opening->findings->wpp = opening->wpp;
    return opening->wpp || !opening->migrant_ages ||
           REFUSE(error, "--migrant-ages goes with a country of the UN's tables");
}

void country_join_words(Arena *arena, Opening *opening) {
    const char *tables = opening->pinned.count > 0 ? country_tables(arena, opening) : NULL;
    WppPlaces places;
    /* Opening it meets any fault again, and reports it. */
    if (!tables || !wpp_places(arena, tables, opening->job, &places, &(Error){0}))
        return;
    const char *name =
        arena_format(arena, "%s %s", opening->name, notes_join(&opening->pinned, arena, " "));
    if (wpp_place_named(&places, name)) {
        opening->name = name;
        opening->pinned = (Notes){0};
    }
}

const char *country_shadowed(Arena *arena, const Opening *opening) {
    int shadow = opening->wpp ? NOT_FOUND : shadow_of(opening->name);
    if (shadow == NOT_FOUND || is_lower_case(opening->name, shadow))
        return NULL;
    if (opening->interactive)
        return arena_format(arena, "this is the bundled scenario %s; w gets the UN's figures",
                            SHADOWS[shadow].name);
    return arena_format(arena, "this is the bundled scenario %s; for the UN's figures, write %s%s",
                        SHADOWS[shadow].name, SHADOWS[shadow].code,
                        download_or_remembered(arena) ? "" : " after popdial countries --download");
}

bool country_refuse_two(const char *first, const char *second, Error *error) {
    return REFUSE(error,
                  "'%.80s' and '%.80s' are two countries, and a run has one; for one as a pin "
                  "beside the other, "
                  "open both in the explorer: popdial \"%.80s\" \"%.80s\"",
                  first, second, first, second);
}

/* Runs of letters, without their accents. */
static Notes words_of(Arena *arena, const char *text) {
    Notes words = {0};
    char *plain = arena_new(arena, strlen(text) + 1, 1);
    for (char *end = plain; *text;) {
        uint32_t character = text_unaccent(text_next(&text));
        *end++ = (char)(character < 0x80 && isalpha((int)character) ? character : ' ');
    }
    char *rest = NULL;
    for (char *word = strtok_r(plain, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        notes_add(&words, arena, word);
    return words;
}

/* In lower case, most codes are plain words: "and" is no mention of Andorra. */
static const WppPlace *place_called(const WppPlaces *places, const char *phrase) {
    bool plain_word = strlen(phrase) <= LONGEST_CODE &&
                      strpbrk(phrase, "abcdefghijklmnopqrstuvwxyz") && !text_same(phrase, "uk") &&
                      !text_same(phrase, "usa");
    return plain_word ? NULL : wpp_place_named(places, phrase);
}

const WppPlace *country_mentioned(const WppPlaces *places, const char *text) {
    Arena arena = {0};
    Notes words = words_of(&arena, text);
    const WppPlace *found = NULL;
    for (size_t first = 0; first < words.count && (!found || found->is_region); first++) {
        const WppPlace *place = NULL;
        for (size_t count = MOST_WORDS_IN_A_NAME; count > 0 && !place; count--)
            if (first + count <= words.count)
                place = place_called(places,
                                     notes_join(&(Notes){words.lines + first, count}, &arena, " "));
        found = place && (!found || !place->is_region) ? place : found;
    }
    arena_free(&arena);
    return found;
}
