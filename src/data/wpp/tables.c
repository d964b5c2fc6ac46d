/* Telling whether files are the UN's tables. */
#include "yearly.h"

#include "popdial/base/file.h"

bool wpp_is_source(const char *path) {
    Arena arena = {0};
    bool found =
        *path && (folder_is_one(&arena, path) || pair_find(&arena, path, &(Pair){0}, &(Error){0}));
    arena_free(&arena);
    return found;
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
    bool found =
        folder_reads(&arena, source, path) || (pair_find(&arena, source, &pair, &(Error){0}) &&
                                               (file_is_same(pair.paths[PAIR_INDICATORS], path) ||
                                                file_is_same(pair.paths[PAIR_AGES], path)));
    arena_free(&arena);
    return found;
}
