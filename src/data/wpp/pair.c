#include "yearly.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The last is never read: it is known so that it can be refused with the reason. */
enum { JANUARY = PAIR_FILES, KINDS };

static const char *const STEMS[KINDS] = {[PAIR_INDICATORS] = "Demographic_Indicators",
                                         [PAIR_AGES] = "PopulationByAge5GroupSex",
                                         [JANUARY] = "Population1JanuaryByAge5GroupSex"};

/* Other files of the UN's have these in names that are otherwise the same. */
static const char *const OTHERS[] = {"_notes", "Percentage", "OtherVariants"};

enum { FIRST_REVISION = 2022, LAST_REVISION = 2095 };

typedef struct {
    int kind, revision;
} Found;

/* Its kind is KINDS if the name is of none. */
static Found recognise(const char *name) {
    Found found = {KINDS, 0};
    bool is_table = file_has_extension(name, ".csv") ||
                    (file_has_extension(name, ".gz") && text_contains(name, ".csv"));
    for (size_t i = 0; i < COUNT_OF(OTHERS) && is_table; i++)
        is_table = !text_contains(name, OTHERS[i]);
    long revision = is_table && text_starts(name, "WPP") ? strtol(name + 3, NULL, 10) : 0;
    for (int kind = 0; kind < KINDS; kind++)
        if (revision >= FIRST_REVISION && revision <= LAST_REVISION &&
            text_contains(name, STEMS[kind]))
            found = (Found){kind, (int)revision};
    return found;
}

/* The UN's own name, or else the one that adds least to it. */
static bool is_better(const char *name, const char *other) {

    if (text_contains(name, "_Medium") != text_contains(other, "_Medium"))
        return text_contains(name, "_Medium");
    return strlen(name) != strlen(other) ? strlen(name) < strlen(other) : strcmp(name, other) < 0;
}

static const char *best_name(const Notes *listing, int kind, int revision) {
    const char *best = NULL;
    FOR_EACH (name, listing->lines, listing->count) {
        Found file = recognise(*name);
        if (file.kind == kind && file.revision == revision && (!best || is_better(*name, best)))
            best = *name;
    }
    return best;
}

/* The latest that has both files, or else the latest; 0 if there are no files. */
static int best_revision(const Notes *listing) {
    int whole = 0;
    int latest = 0;
    FOR_EACH (name, listing->lines, listing->count) {
        int revision = recognise(*name).revision;
        latest = revision > latest ? revision : latest;
        if (revision > whole && best_name(listing, PAIR_INDICATORS, revision) &&
            best_name(listing, PAIR_AGES, revision))
            whole = revision;
    }
    return whole ? whole : latest;
}

static bool refuse_january(const char *folder, const char *name, int revision, Error *error) {
    return REFUSE(error,
                  "%s%s counts people on 1 January, half a year before the UN's rates stand; get "
                  "WPP%d_%s_Medium.csv.gz, which is for 1 July",
                  folder, name, revision, STEMS[PAIR_AGES]);
}

bool pair_find(Arena *arena, const char *path, Pair *pair, Error *error) {
    bool is_folder = file_is_folder(path);
    Found given = recognise(is_folder ? "" : file_name(path));
    if (!is_folder && given.kind == KINDS)
        return REFUSE(
            error,
            "%s is not a folder, nor one of the UN's two files; popdial(1) says where to get them",
            path);
    if (!is_folder && !file_exists(path))
        return REFUSE(error, "%s: %s", path, strerror(errno));
    const char *folder = is_folder ? arena_format(arena, "%s%s", path, *file_name(path) ? "/" : "")
                                   : arena_slice(arena, path, (size_t)(file_name(path) - path));
    if (given.kind == JANUARY)
        return refuse_january(folder, file_name(path), given.revision, error);
    Notes listing = file_list(arena, folder);
    pair->revision = is_folder ? best_revision(&listing) : given.revision;
    if (pair->revision == 0)
        return REFUSE(error,
                      "%s holds none of the UN's tables: neither WPP%d_%s_Medium.csv.gz nor the "
                      "2019 revision's popM.txt",
                      path, USUAL_REVISION, STEMS[PAIR_INDICATORS]);
    for (int kind = 0; kind < PAIR_FILES; kind++) {
        const char *name =
            kind == given.kind ? file_name(path) : best_name(&listing, kind, pair->revision);
        const char *january = best_name(&listing, JANUARY, pair->revision);
        if (!name && kind == PAIR_AGES && january)
            return refuse_january(folder, january, pair->revision, error);
        if (!name)
            return REFUSE(
                error,
                "%sWPP%d_%s_Medium.csv.gz is missing; the UN's two files must be in one folder",
                folder, pair->revision, STEMS[kind]);
        pair->paths[kind] = arena_format(arena, "%s%s", folder, name);
    }
    return true;
}
