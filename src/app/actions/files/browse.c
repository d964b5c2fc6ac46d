#include "browse.h"

#include "popdial/base/file.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

static const char *const EXTENSIONS[] = {".yaml", ".yml", ".csv", ".tsv", ".txt",
                                         ".xlsx", ".xls", ".ods", ".zip", ".gz"};

bool browse_moved(Dialog *dialog) {
    size_t length = (size_t)(file_name(dialog->typed) - dialog->typed);
    if (dialog->folder && strlen(dialog->folder) == length &&
        strncmp(dialog->folder, dialog->typed, length) == 0)
        return false;
    dialog->folder = arena_slice(&dialog->arena, dialog->typed, length);
    dialog->items = NULL;
    dialog->item_count = 0;
    return true;
}

static bool can_open(const char *name) {
    for (size_t i = 0; i < COUNT_OF(EXTENSIONS); i++)
        if (file_has_extension(name, EXTENSIONS[i]))
            return true;
    return false;
}

static void add_entry(Dialog *dialog, const char *name, int kind) {
    Arena arena = {0};
    const char *path = arena_format(&arena, "%s%s", dialog->folder, name);
    bool hidden = name[0] == '.' && strcmp(name, "..") != 0;
    bool folder = !hidden && file_is_folder(file_expand(&arena, path));
    if (!hidden && (kind == BROWSE_FOLDER ? folder : !folder && can_open(name)))
        dialog_add(dialog, (Item){.group = folder ? "Folders" : "Files",
                                  .label = arena_format(&arena, "%s%s", name, folder ? "/" : ""),
                                  .value = arena_format(
                                      &arena, "%s%s", *dialog->folder || folder ? "" : "./", path),
                                  .id = kind});
    arena_free(&arena);
}

void browse_add_files(Dialog *dialog) {
    struct dirent **entries = NULL;
    const char *folder = *dialog->folder ? file_expand(&dialog->arena, dialog->folder) : ".";
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int kind = BROWSE_FILE; kind <= BROWSE_FOLDER; kind++)
        for (int i = 0; i < count; i++)
            add_entry(dialog, entries[i]->d_name, kind);
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free(entries);
}
