/* What must hold for any file that is unpacked. */
#ifndef POPDIAL_TESTS_FUZZ_SOURCE_CHECK_H
#define POPDIAL_TESTS_FUZZ_SOURCE_CHECK_H

#include "fuzz.h"

#include "../../src/data/reader.h"

#include <string.h>

/* Answers a question with its last choice, as a user might. */
static inline void check_source(FILE *file) {
    Arena arena = {0};
    DataQuery query = {.path = arena_format(&arena, "/dev/fd/%d", fileno(file))};
    for (int questions = 0; questions < 2; questions++) {
        Reading reading = {0};
        Error error = {0};
        Chunk chunk = {"", 1};
        Input *input = source_open(&arena, &query, &reading, &error);
        REQUIRE(input || strstr(error.message, query.path));
        while (input && chunk.length > 0 && input_read(input, &chunk, &error))
            REQUIRE(!memchr(chunk.bytes, 0, chunk.length));
        if (input)
            input_close(input);
        if (reading.choices.labels.count == 0)
            break;
        query.sheet = reading.choices.labels.lines[reading.choices.labels.count - 1];
    }
    arena_free(&arena);
}

#endif
