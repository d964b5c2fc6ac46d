#include "popdial/base/file.h"

#include <string.h>

static size_t common_length(const char *a, const char *b) {
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    /* Never half a character. */
    while (length > 0 && (a[length] & 0xC0) == 0x80)
        length--;
    return length;
}

const char *complete_path(Arena *arena, const char *typed) {
    const char *start = file_name(typed);
    const char *folder = arena_slice(arena, typed, (size_t)(start - typed));
    Notes names = file_list(arena, file_expand(arena, folder));
    char *common = NULL;
    int matches = 0;
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.lines[i];
        if (strncmp(name, start, strlen(start)) != 0 || (*name == '.' && *start != '.'))
            continue;
        common = common ? common : arena_text(arena, name);
        common[common_length(common, name)] = '\0';
        matches++;
    }

    if (!common)
        return typed;
    const char *path = arena_format(arena, "%s%s", folder, common);
    return matches == 1 && file_is_folder(file_expand(arena, path))
               ? arena_format(arena, "%s/", path)
               : path;
}
