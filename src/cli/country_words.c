#include "call.h"

#include "progress.h"

#include "popdial/document/country.h"

#include <ctype.h>

/* The first look at the tables takes seconds, so it is taken here, where its progress can show. */
static WppPlaces places_for(Arena *arena, const Opening *opening) {
    const char *tables = opening->name ? country_tables(arena, opening) : opening->wpp;
    WppPlaces places = {0};
    if (!tables)
        return places;
    Job job = {0};
    Progress progress;
    job_begin(&job, "indexing");
    progress_start(&progress, &job);
    /* Opening the scenario meets any fault again, and reports it. */
    if (!wpp_places(arena, tables, &job, &places, &(Error){0}))
        places = (WppPlaces){0};
    progress_stop(&progress);
    return places;
}

bool country_words_gather(Arena *arena, Options *options, size_t first, Error *error) {
    Notes words = {options->words.lines + first, options->words.count - first};
    Opening opening = options->opening;
    opening.name = words.count > 0 ? notes_join(&words, arena, " ") : NULL;
    opening.interactive = first == 0;
    WppPlaces places = places_for(arena, &opening);
    if (words.count < 2)
        return true;
    if (wpp_place_named(&places, opening.name)) {
        words.lines[0] = opening.name;
        options->words.count = first + 1;
        return true;
    }
    /* The explorer can offer to get the tables. */
    bool untold = first == 0 && places.count == 0 && isupper((unsigned char)*opening.name);
    if (!untold && !wpp_place_named(&places, words.lines[0]))
        return true;
    if (first > 0)
        return !wpp_place_named(&places, words.lines[1]) ||
               country_refuse_two(words.lines[0], words.lines[1], error);
    options->opening.pinned = (Notes){words.lines + 1, words.count - 1};
    options->words.count = 1;
    return true;
}

bool country_words_name_one(Arena *arena, const Options *options) {
    Opening opening = options->opening;
    opening.name = options->words.lines[0];
    WppPlaces places = places_for(arena, &opening);
    return wpp_place_named(&places, opening.name) != NULL;
}
