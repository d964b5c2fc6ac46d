#include "popdial/document/document.h"

#include "open/load.h"
#include "yaml/node.h"

#include "popdial/base/file.h"
#include "popdial/base/input.h"

#include <stdlib.h>
#include <string.h>

static void write_text(FILE *stream, const void *text) {
    fputs(text, stream);
}

static bool reopens(const char *path, const char *text, Error *error) {
    if (strlen(text) > (size_t)SCENARIO_MEBIBYTES << 20)
        return REFUSE(error, "a scenario file may hold %d MiB", SCENARIO_MEBIBYTES);
    Arena arena = {0};
    Document document;
    bool good = document_parse(&arena, path, text, &document, error);
    arena_free(&arena);
    return good;
}

bool document_save(const char *path, const Document *document, Error *error) {
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    bool good = stream != NULL;
    if (stream) {
        document_write(stream, document);
        good = !ferror(stream);
        good = fclose(stream) == 0 && good;
    }
    good = (good || REFUSE(error, "not saved: out of memory")) &&
           (reopens(path, text, error) || PLACED(error, "not saved, as it would not open again")) &&
           file_write(path, write_text, text, error);
    free(text);
    return good;
}

const char *save_would_lose(const char *path, bool with_lesson) {
    static const InputRules rules = {"a scenario file", SCENARIO_MEBIBYTES, ""};
    Arena arena = {0};
    Error ignored;
    const char *text =
        file_is_regular(path) ? input_read_all(&arena, NULL, path, &rules, &ignored) : NULL;
    const Node *root = text && strstr(text, "lesson") ? node_parse(&arena, text, &ignored) : NULL;
    bool lesson = !with_lesson && root && node_child(root, "lesson");
    bool comments = text && node_text_has_comments(text);
    arena_free(&arena);
    if (lesson)
        return comments ? "a lesson and comments" : "a lesson";
    return comments ? "comments" : NULL;
}
