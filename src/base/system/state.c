#include "popdial/base/state.h"

#include <stdlib.h>

const char *xdg_path(Arena *arena, const char *variable, const char *fallback, const char *name) {
    const char *folder = getenv(variable);
    const char *home = getenv("HOME");
    if (folder && *folder == '/')
        return arena_format(arena, "%s/popdial/%s", folder, name);
    return home && *home ? arena_format(arena, "%s/%s/popdial/%s", home, fallback, name) : NULL;
}

const char *state_path(Arena *arena, const char *name) {
    return xdg_path(arena, "XDG_STATE_HOME", ".local/state", name);
}

bool state_write(const char *name, Writer writer, const void *context, Error *error) {
    Arena arena = {0};
    const char *path = state_path(&arena, name);
    /* A failure here shows when the file is written. */
    if (path)
        file_make_folders(path, &(Error){0});
    bool good = path ? file_write(path, writer, context, error)
                     : GIVE_UP(error, "neither XDG_STATE_HOME nor HOME is set");
    arena_free(&arena);
    return good;
}

static void write_text(FILE *stream, const void *text) {
    fputs(text, stream);
}

bool state_remember(const char *name, const char *text, Error *error) {
    return state_write(name, write_text, text, error);
}

const char *state_recall(Arena *arena, const char *name) {
    return state_head(arena, state_path(arena, name));
}

const char *state_head(Arena *arena, const char *path) {
    FILE *file = path ? fopen(path, "r") : NULL;
    if (!file)
        return NULL;
    char text[4096];
    size_t length = fread(text, 1, sizeof text, file);
    fclose(file);
    return length > 0 ? arena_slice(arena, text, length) : NULL;
}
