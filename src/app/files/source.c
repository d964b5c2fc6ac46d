#include "popdial/app/source.h"

#include "popdial/base/state.h"
#include "popdial/data/wpp.h"
#include "popdial/document/download.h"
#include "popdial/document/opening.h"

#include <string.h>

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

    const char *path = opening->name;
    Source *source = arena_new(arena, 1, sizeof *source);
    *source = (Source){.earlier = sources->latest,
                       .tab = tab,
                       .opening = *opening,
                       .path = path,
                       .full_path = file_absolute(arena, path),
                       .document = *document,
                       .stamp = file_stamp(path)};
    source->tried = source->stamp;

    sources->latest = source;
}

static void add_table(Sources *sources, Arena *arena, const char *path) {
    if (path)
        notes_add(&sources->tables, arena, path);
}

void sources_note_opened(Sources *sources, Arena *arena, const Tab *tab, const Opening *opening,
                         const Document *document) {
    bool scenario = document->path && opening->name && strcmp(document->path, opening->name) == 0;
    if (scenario && !spool_is_needed(document->path))
        add_source(sources, arena, tab, opening, document);
}

void sources_note_tables(Sources *sources, Arena *arena, const Opening *opening) {
    if (data_model_wanted(opening))
        add_table(sources, arena, opening->name);
    add_table(sources, arena, opening->data);
    add_table(sources, arena, opening->ages);
    for (size_t i = 0; i < opening->own_rates.count; i++)
        add_table(sources, arena, strchr(opening->own_rates.lines[i], '=') + 1);
}

void sources_note_wpp(Sources *sources, Arena *arena, const char *wpp) {
    const char *downloaded = download_folder(arena);
    sources->wpp = file_absolute(arena, wpp);
    add_table(sources, arena, sources->wpp);
    if (!downloaded || strcmp(wpp, downloaded) != 0)
        download_remember(sources->wpp);
}

const char *sources_wpp(const Sources *sources, Arena *arena) {
    return sources->wpp && file_exists(sources->wpp) ? sources->wpp : download_or_remembered(arena);
}

void sources_note_saved(Sources *sources, Arena *arena, const Tab *tab, const char *path,
                        const Document *document) {
    add_source(sources, arena, tab, &(Opening){.name = path}, document);
}

bool sources_have_table(const Sources *sources, const char *path) {
    for (size_t i = 0; i < sources->tables.count; i++)
        if (file_is_same(sources->tables.lines[i], path) ||
            wpp_reads(sources->tables.lines[i], path))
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
