/* Whole documents, lesson and all, from text, from a file or by name. */
#include "load.h"

#include "../yaml/sections.h"

#include "popdial/base/file.h"
#include "popdial/base/input.h"
#include "popdial/base/text.h"

#include <string.h>

static const InputRules SCENARIO_FILE = {"a scenario file", SCENARIO_MEBIBYTES,
                                         "a scenario is YAML text, and for data, save it as CSV"};

bool document_parse(Arena *arena, const char *origin, const char *text, Document *document,
                    Error *error) {
    UnreadLesson lesson = {0};
    Document read;
    bool good = read_scenario(arena, origin, text, &read, &lesson, error) &&
                (read_lesson(arena, &lesson, &read, error) || read_refuse_in(origin, error));
    arena_free(&lesson.tree);
    if (good)
        *document = read;
    return good;
}

bool document_load_built_in(Arena *arena, const char *name, Document *document, Error *error) {
    UnreadLesson lesson = {0};
    bool good = built_in_open(arena, name, document, &lesson, error) &&
                (read_lesson(arena, &lesson, document, error) || read_refuse_in(name, error));
    arena_free(&lesson.tree);
    return good;
}

static bool load_file(Arena *arena, const Spool *spool, const char *path, Document *document,
                      Error *error) {
    Arena scratch = {0};
    const char *text = input_read_all(&scratch, spool, path, &SCENARIO_FILE, error);
    bool good = text && document_parse(arena, path, text, document, error);
    arena_free(&scratch);
    if (good)
        document->path = arena_text(arena, path);
    return good;
}

bool document_is_built_in(const char *name) {
    Arena arena = {0};
    Document document;
    bool found = document_load_built_in(&arena, name, &document, &(Error){0});
    arena_free(&arena);
    return found;
}

/* The whole text, or the first piece of a large file. */
static const char *read_start(Arena *arena, const Spool *spool, const char *path) {
    static const InputRules small_file = {"a file", 4, ""};
    static const InputRules any_file = {"a file", SPOOL_MEBIBYTES, ""};
    Error ignored;
    const char *text = input_read_all(arena, spool, path, &small_file, &ignored);
    FILE *file = text ? NULL : spool_open(spool, path, &ignored);
    Input *input = file ? input_adopt(file, path, &any_file, &ignored) : NULL;
    Chunk chunk;
    if (input && input_read(input, &chunk, &ignored))
        text = arena_slice(arena, chunk.bytes, chunk.length);
    if (input)
        input_close(input);
    return text;
}

bool load_is_scenario(const Spool *spool, const char *path) {
    if (!file_is_regular(path) && !spool_is_needed(path))
        return true;
    Arena arena = {0};
    const char *line = read_start(&arena, spool, path);
    while (line && !text_starts(line + strspn(line, " {\"\r\n"), "model"))
        line = strpbrk(line + (*line != '\0'), "\r\n,");
    bool found = line && strchr(line, ':');
    arena_free(&arena);
    return found;
}

bool load_document(Arena *arena, const Spool *spool, const char *name, Document *document,
                   Error *error) {
    if (document_load_built_in(arena, name, document, error))
        return true;
    return (file_exists(name) || strpbrk(name, "./") || spool_is_needed(name)) &&
           load_file(arena, spool, name, document, error);
}

bool document_load(Arena *arena, const char *name, Document *document, Error *error) {
    return load_document(arena, NULL, name, document, error);
}
