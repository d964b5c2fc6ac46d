/* Any file is refused with a message, or else gives finite figures in order. Only replicates,
 * which are announced, share a time. */
#include "fuzz.h"

#include "popdial/report/reading.h"

#include <string.h>

static void check_reading(Arena *arena, const Reading *reading) {
    const Series *series = &reading->series;
    bool pooled = strstr(notes_join(&reading->notes, arena, " "), "as replicates") != NULL;
    for (size_t i = 0; i < series->count; i++) {
        REQUIRE(isfinite(series->time[i]) && isfinite(series->value[i]));
        REQUIRE(i == 0 || series->time[i] > series->time[i - 1] ||
                (pooled && series->time[i] == series->time[i - 1]));
    }
    REQUIRE(reading_table(arena, reading).row_count > 0);
}

/* Answers each question with its first choice, as a user might. */
static void read_table(Arena *arena, const char *path) {
    DataQuery query = {.path = path, .time = MISSING};
    for (int questions = 0; questions < 3; questions++) {
        Reading reading = {0};
        Error error = {0};
        if (data_read(arena, &query, &reading, &error)) {
            check_reading(arena, &reading);
            return;
        }
        REQUIRE(error.message[0] != '\0');
        if (reading.choices.labels.count == 0)
            return;
        notes_add(&query.selects, arena, reading.choices.labels.lines[0]);
    }
}

static void read_rates(Arena *arena, const char *path, OwnRate kind) {
    Reading reading = {0};
    Error error = {0};
    REQUIRE(data_read_rates(arena, (DataQuery){.path = path, .time = MISSING}, kind, &reading,
                            &error) ||
            *error.message);
}

/* The file's first two lines also serve as --range and --header. */
static void read_block(Arena *arena, const char *path, const char *text) {
    const char *second = text + strcspn(text, "\n");
    second += *second != '\0';
    DataQuery query = {
        .path = path, .time = MISSING, .range = arena_slice(arena, text, strcspn(text, "\n"))};
    Reading reading = {0};
    Error error = {0};
    query.header = *second == '\n' ? NULL : arena_slice(arena, second, strcspn(second, "\n"));
    if (data_read(arena, &query, &reading, &error))
        check_reading(arena, &reading);
    else
        REQUIRE(*error.message);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    FILE *file = tmpfile();
    REQUIRE(file && fwrite(bytes, 1, count, file) == count && fflush(file) == 0);
    const char *path = arena_format(&arena, "/dev/fd/%d", fileno(file));
    read_table(&arena, path);
    read_rates(&arena, path, (OwnRate)(count % OWN_KINDS));
    read_block(&arena, path, arena_slice(&arena, (const char *)bytes, count));
    fclose(file);
    arena_free(&arena);
    return 0;
}
