#include "popdial/app/source.h"

#include "popdial/base/file.h"

#include <dirent.h>
#include <string.h>
#include <unistd.h>

Source *sources_of_tab(const Sources *sources, const Tab *tab) {
    const char *path = tab->save_path ? tab->save_path : tab_document(tab)->path;
    for (Source *source = sources->latest; path && source; source = source->earlier)
        if (source->tab == tab && strcmp(source->path, path) == 0)
            return source;
    return NULL;
}

Source *sources_of_lesson(const Sources *sources, const Lesson *lesson) {
    for (Source *source = sources->latest; lesson && source; source = source->earlier)
        if (source->document.lesson == lesson)
            return source;
    return NULL;
}

static void add_source(Sources *sources, Arena *arena, const Tab *tab, const Opening *opening,
                       const Document *document) {
    char here[4096];
    const char *path = opening->name;
    Source *source = arena_new(arena, 1, sizeof *source);
    *source = (Source){.earlier = sources->latest,
                       .tab = tab,
                       .opening = *opening,
                       .path = path,
                       .full_path = path,
                       .document = *document,
                       .stamp = file_stamp(path)};
    source->tried = source->stamp;
    if (*path != '/' && getcwd(here, sizeof here))
        source->full_path = arena_format(arena, "%s/%s", here, path);
    sources->latest = source;
}

/* The UN's files are known by their contents, so any table in their folder may be one. */
static void add_tables(Sources *sources, Arena *arena, const char *path) {
    static const char *const others[] = {".yaml", ".yml", ".svg", ".txt"};
    if (!path)
        return;
    notes_add(&sources->tables, arena, path);
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        bool table = true;
        for (size_t i = 0; i < COUNT_OF(others); i++)
            table = table && !file_has_extension(entry->d_name, others[i]);
        if (table)
            NOTE(&sources->tables, arena, "%s/%s", path, entry->d_name);
    }
    closedir(folder);
}

void sources_note_opened(Sources *sources, Arena *arena, const Tab *tab, const Opening *opening,
                         const Document *document) {
    bool scenario = document->path && opening->name && strcmp(document->path, opening->name) == 0;
    Arena scratch = {0};
    Document built_in;
    if (scenario && !spool_is_needed(document->path))
        add_source(sources, arena, tab, opening, document);
    if (!scenario && opening->name &&
        !document_load_built_in(&scratch, opening->name, &built_in, &(Error){0}))
        add_tables(sources, arena, opening->name);
    arena_free(&scratch);
    add_tables(sources, arena, opening->data);
    add_tables(sources, arena, opening->ages);
    add_tables(sources, arena, opening->wpp);
}

void sources_note_saved(Sources *sources, Arena *arena, const Tab *tab) {
    add_source(sources, arena, tab, &(Opening){.name = tab->save_path}, tab_document(tab));
    sources->latest->document.lesson = NULL;
}

bool sources_have_table(const Sources *sources, const char *path) {
    for (size_t i = 0; i < sources->tables.count; i++)
        if (file_is_same(sources->tables.lines[i], path))
            return true;
    return false;
}

static const Source *find_file(const Sources *sources, const Tab *tab, const char *path) {
    for (const Source *source = sources->latest; source; source = source->earlier)
        if ((!tab || source->tab == tab) && file_is_same(source->full_path, path))
            return source;
    return NULL;
}

bool sources_have_scenario(const Sources *sources, const char *path) {
    return find_file(sources, NULL, path) != NULL;
}

bool sources_changed(const Sources *sources, const Tab *tab, const char *path) {
    const Source *source = find_file(sources, tab, path);
    source = source ? source : find_file(sources, NULL, path);
    return source && !file_stamps_equal(source->stamp, file_stamp(path));
}
