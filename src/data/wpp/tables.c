#include "yearly.h"

#include "popdial/base/file.h"

#include <stdlib.h>

bool tables_open(Arena *arena, const char *path, Job *job, Tables *tables, Error *error) {
    *tables = (Tables){.path = path, .is_yearly = !folder_is_one(path)};
    Pair pair;
    if (!tables->is_yearly) {
        if (!folder_places(arena, path, &tables->places, error))
            return false;
    } else if (pair_find(arena, path, &pair, error) &&
               index_open(arena, &pair, job, &tables->index, error)) {
        tables->places = index_places(arena, &tables->index);
    } else {
        return false;
    }
    places_sort(arena, &tables->places);
    return true;
}

bool tables_country(Arena *arena, Tables *tables, const WppPlace *place, double from,
                    Country *country, Error *error) {
    *country = (Country){.name = place->name, .code = place->code, .from = from};
    if (!tables->is_yearly)
        return folder_country(arena, tables->path, country, error);
    Record *record = heap_new(1, sizeof *record);
    bool good = index_record(arena, &tables->index, place->code, record, error) &&
                yearly_country(arena, &tables->index.pair, record, country, error);
    free(record);
    return good;
}

void tables_close(Tables *tables) {
    index_close(&tables->index);
}

bool wpp_is_source(const char *path) {
    Arena arena = {0};
    bool found = *path && (folder_is_one(path) || pair_find(&arena, path, &(Pair){0}, &(Error){0}));
    arena_free(&arena);
    return found;
}

bool wpp_places(Arena *arena, const char *path, Job *job, WppPlaces *places, Error *error) {
    Tables tables;
    bool good = tables_open(arena, path, job, &tables, error);
    *places = good ? tables.places : (WppPlaces){0};
    tables_close(&tables);
    return good;
}

bool wpp_check_pair(const char *indicators, const char *ages, Job *job, Error *error) {
    Records records;
    bool good = records_read(&(Pair){{indicators, ages}, USUAL_REVISION}, job, &records, error);
    records_free(&records);
    return good;
}

bool wpp_reads(const char *source, const char *path) {
    Arena arena = {0};
    Pair pair;
    bool found = folder_reads(source, path) || (pair_find(&arena, source, &pair, &(Error){0}) &&
                                                (file_is_same(pair.paths[PAIR_INDICATORS], path) ||
                                                 file_is_same(pair.paths[PAIR_AGES], path)));
    arena_free(&arena);
    return found;
}
