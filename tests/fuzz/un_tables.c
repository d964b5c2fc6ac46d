/* Any two files are refused with a message, or else give a sound country, which is the same from
 * the cache, however that is damaged. The input is the indicators, a form feed, the ages, a form
 * feed, and the damage. Files of an odd length are gzipped. */
#include "fuzz.h"

#include "popdial/data/wpp.h"
#include "popdial/solve/solve.h"

#include <glob.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

typedef struct {
    const uint8_t *bytes;
    size_t count;
} Part;

static Part next_part(Part *rest) {
    const uint8_t *end = rest->count > 0 ? memchr(rest->bytes, '\f', rest->count) : NULL;
    Part part = {rest->bytes, end ? (size_t)(end - rest->bytes) : rest->count};
    *rest = end ? (Part){end + 1, rest->count - part.count - 1} : (Part){rest->bytes, 0};
    return part;
}

static void write_part(const char *path, Part part) {
    gzFile file = gzopen(path, part.count % 2 ? "wb1" : "wbT");
    REQUIRE(file && gzwrite(file, part.bytes, (unsigned)part.count) == (int)part.count &&
            gzclose(file) == Z_OK);
}

/* Each four bytes are a place in the file, and what to put there; a zero cuts it short. */
static void damage(const char *path, Part part) {
    FILE *file = fopen(path, "r+b");
    REQUIRE(file && fseek(file, 0, SEEK_END) == 0);
    long size = ftell(file);
    for (const uint8_t *edit = part.bytes; edit + 4 <= part.bytes + part.count; edit += 4) {
        long place = (edit[0] | edit[1] << 8 | edit[2] << 16) % size;
        REQUIRE(edit[3] ? fseek(file, place, SEEK_SET) == 0 && fputc(edit[3], file) != EOF
                        : ftruncate(fileno(file), place) == 0);
    }
    fclose(file);
}

/* The first place's people in 2050, or -1 if it is refused. */
static double outcome(Arena *arena, const char *folder) {
    WppPlaces places;
    Error error = {0};
    Scenario scenario = scenario_new(model_for_ages());
    if (!wpp_places(arena, folder, NULL, &places, &error) ||
        !wpp_attach(arena,
                    &(WppQuery){.path = folder, .select = places.places[0].code, .start = MISSING},
                    &scenario, &(Notes){0}, &(Choices){0}, &error)) {
        REQUIRE(error.message[0] != '\0');
        return -1;
    }
    for (int i = 0; i < scenario.model->param_count; i++)
        if (scenario.model->params[i].flags & PARAM_PATH)
            scenario.params[i] = OFF;
    REQUIRE(scenario_check(&scenario, &error));
    double people = solve_outcome(&scenario, 0, 2050, NULL);
    REQUIRE(isfinite(people) && people >= 0);
    return people;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    char folder[] = "/tmp/popdial-fuzz-XXXXXX";
    REQUIRE(mkdtemp(folder) && setenv("XDG_CACHE_HOME", folder, 1) == 0);
    const char *indicators = arena_format(&arena, "%s/WPP2024_Demographic_Indicators.csv", folder);
    const char *ages = arena_format(&arena, "%s/WPP2024_PopulationByAge5GroupSex.csv", folder);
    Part rest = {bytes, count};
    write_part(indicators, next_part(&rest));
    write_part(ages, next_part(&rest));
    double first = outcome(&arena, folder);
    glob_t cache;
    if (glob(arena_format(&arena, "%s/popdial/*", folder), 0, NULL, &cache) == 0) {
        damage(cache.gl_pathv[0], rest);
        REQUIRE(outcome(&arena, folder) == first);
        unlink(cache.gl_pathv[0]);
        globfree(&cache);
    }
    unlink(indicators);
    unlink(ages);
    rmdir(arena_format(&arena, "%s/popdial", folder));
    REQUIRE(rmdir(folder) == 0);
    arena_free(&arena);
    return 0;
}
