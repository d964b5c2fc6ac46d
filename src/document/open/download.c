#include "popdial/document/download.h"

#include "popdial/base/fetch.h"
#include "popdial/base/state.h"
#include "popdial/base/text.h"
#include "popdial/data/wpp.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define ADDRESS                                                                                    \
    "https://population.un.org/wpp/assets/Excel%20Files/1_Indicator%20(Standard)/CSV_FILES/"
#define PAGE "https://population.un.org/wpp/downloads"
#define WPP_MEMORY "wpp-folder"
#define STAGING ".download-"

enum { INDICATORS, AGE_GROUPS, FILE_COUNT };
enum {
    MOST_MEBIBYTES = 200,
    PATIENCE_SECONDS = 60,
    DAY_SECONDS = 24 * 60 * 60,
    LONGEST_CAUSE = 280
};

static const struct {
    const char *name;
    double bytes;
} FILES[FILE_COUNT] = {
    [INDICATORS] = {"WPP2024_Demographic_Indicators_Medium.csv.gz", 16.5e6},
    [AGE_GROUPS] = {"WPP2024_PopulationByAge5GroupSex_Medium.csv.gz", 29.5e6},
};

const char *download_folder(Arena *arena) {
    return xdg_path(arena, "XDG_DATA_HOME", ".local/share", "wpp2024");
}

const char *download_found(Arena *arena) {
    const char *folder = download_folder(arena);
    return folder && file_is_folder(folder) && wpp_is_source(folder) ? folder : NULL;
}

const char *download_remembered(Arena *arena) {
    return state_recall(arena, WPP_MEMORY);
}

void download_remember(const char *folder) {
    state_remember(WPP_MEMORY, folder, &(Error){0});
}

const char *download_or_remembered(Arena *arena) {
    const char *folder = download_found(arena);
    folder = folder ? folder : download_remembered(arena);
    return folder && file_exists(folder) ? folder : NULL;
}

const char *download_address(void) {
    const char *address = getenv("POPDIAL_WPP_URL");
    return address && *address ? address : ADDRESS;
}

static const char *file_in(Arena *arena, const char *folder, int file) {
    return arena_format(arena, "%s/%s", folder, FILES[file].name);
}

static void remove_staging(Arena *arena, const char *staging) {
    for (int file = 0; file < FILE_COUNT; file++)
        unlink(file_in(arena, staging, file));
    rmdir(staging);
}

/* A download that was killed outright leaves its folder. A recent one may still be in use. */
static void remove_abandoned(Arena *arena, const char *folder) {
    Notes names = file_list(arena, folder);
    FOR_EACH (name, names.lines, names.count) {
        const char *path = arena_format(arena, "%s/%s", folder, *name);
        struct stat status;
        if (text_starts(*name, STAGING) && lstat(path, &status) == 0 && S_ISDIR(status.st_mode) &&
            difftime(time(NULL), status.st_mtime) > DAY_SECONDS)
            remove_staging(arena, path);
    }
}

/* The staging folder is gone by the time that the message is read. */
static bool refuse_as_fetched(const char *staging, Error *error) {
    size_t length = strlen(staging);
    for (char *at = error->message; (at = strstr(at, staging)) && at[length];)
        memmove(at, at + length + 1, strlen(at + length));
    error->kind = ERROR_COMPUTATION;
    return false;
}

static bool fetch_and_check(Arena *arena, const char *staging, Job *job, Error *error) {
    job_begin(job, "downloading");
    job_expect(job, FILES[INDICATORS].bytes + FILES[AGE_GROUPS].bytes);
    for (int file = 0; file < FILE_COUNT; file++) {
        Fetch fetch = {fetch_url(arena, download_address(), FILES[file].name),
                       file_in(arena, staging, file), FILES[file].bytes, MOST_MEBIBYTES,
                       PATIENCE_SECONDS};
        if (!fetch_file(&fetch, job, error))
            return PLACED(error, "%s", FILES[file].name);
    }
    job_begin(job, "checking");
    return wpp_check_pair(file_in(arena, staging, INDICATORS), file_in(arena, staging, AGE_GROUPS),
                          job, error) ||
           refuse_as_fetched(staging, error);
}

static bool download_into(Arena *arena, const char *folder, Job *job, Error *error) {
    char *staging = arena_format(arena, "%s/" STAGING "XXXXXX", folder);
    if (!file_make_folders(staging, error))
        return false;
    remove_abandoned(arena, folder);
    if (!mkdtemp(staging))
        return GIVE_UP(error, "cannot write in the folder: %s", strerror(errno));
    bool good = fetch_and_check(arena, staging, job, error) &&
                (!job_cancelled(job) || GIVE_UP(error, "cancelled"));
    for (int file = 0; good && file < FILE_COUNT; file++)
        good = rename(file_in(arena, staging, file), file_in(arena, folder, file)) == 0 ||
               GIVE_UP(error, "cannot replace %s: %s", FILES[file].name, strerror(errno));
    remove_staging(arena, staging);
    return good;
}

bool download_tables(Job *job, Error *error) {
    Arena arena = {0};
    Error cause;
    const char *folder = download_folder(&arena);
    bool good = folder ? download_into(&arena, folder, job, &cause)
                       : GIVE_UP(&cause, "neither XDG_DATA_HOME nor HOME is set");
    if (!good)
        error_set(error, ERROR_COMPUTATION,
                  "the download failed: %.*s\nGet these two files from " PAGE
                  "\n  %s\n  %s\nand put them in %s",
                  LONGEST_CAUSE, cause.message, FILES[INDICATORS].name, FILES[AGE_GROUPS].name,
                  folder ? folder : "a folder to give to --wpp");
    arena_free(&arena);
    return good;
}
