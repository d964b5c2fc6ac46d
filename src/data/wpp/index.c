#include "yearly.h"

#include "popdial/base/state.h"
#include "popdial/base/text.h"
#include "popdial/base/watch.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#define st_mtim st_mtimespec
#endif

/* Raise the layout whenever a Heading or a Record, or what is read into them, changes. */
enum { LAYOUT = 1, INDEXES_KEPT = 3, COUNTRY_TYPE = 4 };

/* The cache is a Preface, every Heading, then every Record, in this machine's byte order. */
typedef struct {
    char maker[32];
    int64_t layout, record_bytes, revision;
    int64_t files[PAIR_FILES][6];
} Identity;

typedef struct {
    Identity identity;
    uint32_t count, checksum; /* of the headings */
} Preface;

typedef struct {
    Preface preface;
    const Records *all;
} Contents;

static uint32_t checksum_of(const void *bytes, size_t length) {
    return (uint32_t)crc32(0, bytes, (uInt)length);
}

/* The time of the last change of status moves even when a copy keeps its size and date. */
static Identity identity_of(const Pair *pair) {
    Identity identity = {"popdial " POPDIAL_VERSION, LAYOUT, sizeof(Record), pair->revision, {{0}}};
    for (int file = 0; file < PAIR_FILES; file++) {
        struct stat status;
        if (stat(pair->paths[file], &status) == 0)
            memcpy(identity.files[file],
                   (int64_t[]){status.st_size, (int64_t)status.st_ino, status.st_mtim.tv_sec,
                               status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
                               status.st_ctim.tv_nsec},
                   sizeof identity.files[file]);
    }
    return identity;
}

/* Named after where the files are, so that the index of new files replaces that of the old. */
static const char *cache_path(Arena *arena, const Pair *pair) {
    uint32_t sums[PAIR_FILES];
    for (int file = 0; file < PAIR_FILES; file++) {
        char *real = realpath(pair->paths[file], NULL);
        const char *path = real ? real : pair->paths[file];
        sums[file] = checksum_of(path, strlen(path));
        free(real);
    }
    return xdg_path(
        arena, "XDG_CACHE_HOME", ".cache",
        arena_format(arena, "wpp-%08x.index", (unsigned)checksum_of(sums, sizeof sums)));
}

static long record_offset(size_t count, size_t place) {
    return (long)(sizeof(Preface) + count * sizeof(Heading) + place * sizeof(Record));
}

static bool read_headings(Index *index) {
    Identity identity = identity_of(&index->pair);
    Preface preface;
    index->cache = index->cache_path && file_is_regular(index->cache_path)
                       ? fopen(index->cache_path, "rb")
                       : NULL;
    if (!index->cache || fread(&preface, sizeof preface, 1, index->cache) != 1 ||
        memcmp(&preface.identity, &identity, sizeof identity) != 0 || preface.count == 0 ||
        preface.count > MOST_PLACES)
        return false;
    size_t count = preface.count;
    index->all =
        (Records){heap_new(count, sizeof(Heading)), heap_new(count, sizeof(Record *)), count};
    return fread(index->all.headings, sizeof(Heading), count, index->cache) == count &&
           checksum_of(index->all.headings, count * sizeof(Heading)) == preface.checksum &&
           fseek(index->cache, 0, SEEK_END) == 0 &&
           ftell(index->cache) == record_offset(count, count);
}

static void write_contents(FILE *stream, const void *context) {
    const Contents *contents = context;
    fwrite(&contents->preface, sizeof(Preface), 1, stream);
    fwrite(contents->all->headings, sizeof(Heading), contents->all->count, stream);
    for (size_t i = 0; i < contents->all->count; i++)
        fwrite(contents->all->records[i], sizeof(Record), 1, stream);
}

/* Each new index pushes out at most one. */
static void remove_oldest_index(Arena *arena, const char *newest) {
    const char *folder = arena_slice(arena, newest, (size_t)(file_name(newest) - newest));
    Notes names = file_list(arena, folder);
    const char *oldest = NULL;
    size_t others = 0;
    FOR_EACH (name, names.lines, names.count) {
        const char *path = arena_format(arena, "%s%s", folder, *name);
        if (text_starts(*name, "wpp-") && file_has_extension(path, ".index") &&
            strcmp(path, newest) != 0 &&
            (others++ == 0 ||
             file_stamp(path).modified.tv_sec < file_stamp(oldest).modified.tv_sec))
            oldest = path;
    }
    if (others >= INDEXES_KEPT)
        unlink(oldest);
}

static bool save(Arena *arena, Index *index, const Identity *identity, Error *error) {
    const Records *all = &index->all;
    const char *path = index->cache_path;
    if (!path)
        return GIVE_UP(error, "neither XDG_CACHE_HOME nor HOME is set");
    for (size_t i = 0; i < all->count; i++)
        all->headings[i].checksum = checksum_of(all->records[i], sizeof(Record));
    Contents contents = {
        {*identity, (uint32_t)all->count, checksum_of(all->headings, all->count * sizeof(Heading))},
        all};
    /* Whatever is there is of no use, and may be read-only or a link. */
    unlink(path);
    if (!file_make_folders(path, error) || !file_write(path, write_contents, &contents, error))
        return false;
    remove_oldest_index(arena, path);
    return true;
}

static bool rebuild(Arena *arena, Index *index, Error *error) {
    index_close(index);
    /* Taken first, so that files which change meanwhile leave a cache that is stale. */
    Identity identity = identity_of(&index->pair);
    if (!records_read(&index->pair, index->job, &index->all, error))
        return false;
    Error trouble;
    if (!save(arena, index, &identity, &trouble))
        index->trouble = arena_text(arena, trouble.message);
    return true;
}

static WppPlace place_of(Arena *arena, const Heading *heading) {
    const char *iso = arena_format(arena, "%.3s%s%.3s", heading->iso3,
                                   *heading->iso3 && *heading->iso2 ? ", " : "", heading->iso2);
    return (WppPlace){.name = arena_format(arena, "%.*s", NAME_BYTES, heading->name),
                      .code = arena_format(arena, "%u", (unsigned)heading->code),
                      .short_names = short_names_after(arena, iso, (long)heading->code),
                      .population = heading->population,
                      .is_region = heading->type ? heading->type != COUNTRY_TYPE
                                                 : heading->code >= FIRST_REGION_CODE};
}

bool index_open(Arena *arena, const Pair *pair, Job *job, Index *index, WppPlaces *places,
                Error *error) {
    *index = (Index){.pair = *pair, .job = job, .cache_path = cache_path(arena, pair)};
    if (!read_headings(index) && !rebuild(arena, index, error))
        return false;
    *places = (WppPlaces){.revision = pair->revision, .year = records_usual_start(pair->revision)};
    FOR_EACH (heading, index->all.headings, index->all.count)
        places_add(arena, places, place_of(arena, heading));
    return true;
}

static bool fetch(const Index *index, const char *code, Record *record) {
    const Records *all = &index->all;
    size_t place = 0;
    while (place < all->count && all->headings[place].code != strtoul(code, NULL, 10))
        place++;
    if (place == all->count)
        return false;
    if (!index->cache) {
        *record = *all->records[place];
        return true;
    }
    return fseek(index->cache, record_offset(all->count, place), SEEK_SET) == 0 &&
           fread(record, sizeof *record, 1, index->cache) == 1 &&
           checksum_of(record, sizeof *record) == all->headings[place].checksum;
}

bool index_country(Arena *arena, Index *index, Country *country, Error *error) {
    Record *record = heap_new(1, sizeof *record);
    bool good =
        fetch(index, country->code, record) ||
        (rebuild(arena, index, error) &&
         (fetch(index, country->code, record) ||
          REFUSE(error, "%s changed while it was being read", index->pair.paths[PAIR_INDICATORS])));
    good = good && yearly_country(arena, &index->pair, record, country, error);
    free(record);
    return good;
}

void index_close(Index *index) {
    if (index->cache)
        fclose(index->cache);
    index->cache = NULL;
    records_free(&index->all);
}
