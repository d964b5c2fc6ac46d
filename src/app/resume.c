/* Unsaved work outlives the program. Each tab has a scenario file in the state folder, which stays
 * until that work is saved or other work in the same tab replaces it. */
#include "popdial/app/resume.h"

#include "popdial/app/show.h"
#include "popdial/base/state.h"

#include <string.h>
#include <unistd.h>

#define LAST_TAB "unsaved-last"

static const char *kept_name(Arena *arena, const Tab *tab) {
    return arena_format(arena, "unsaved-%s.yaml", tab->model->name);
}

static bool is_unkept(const Tab *tab) {
    return history_present(&tab->history) && !document_equal(tab_document(tab), &tab->saved);
}

bool explorer_has_unkept(const Explorer *explorer) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (is_unkept(&explorer->tabs[i]))
            return true;
    return false;
}

bool explorer_has_kept(const Explorer *explorer) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (explorer->tabs[i].kept)
            return true;
    return false;
}

static bool keep_tab(Tab *tab, Error *error) {
    Arena arena = {0};
    bool good = state_write(kept_name(&arena, tab), document_write, tab_document(tab), error) &&
                state_remember(LAST_TAB, tab->model->name, error);
    arena_free(&arena);
    if (good) {
        tab->saved = *tab_document(tab);
        tab->kept = true;
    }
    return good || PLACED(error, "unsaved work cannot be kept");
}

/* The open tab goes last, so that it is the one to come back to. */
bool explorer_keep(Explorer *explorer, Error *error) {
    bool others = false;
    for (Tab *tab = explorer->tabs; tab < explorer->tabs + explorer->tab_count; tab++) {
        if (tab == explorer->tab || !is_unkept(tab))
            continue;
        if (!keep_tab(tab, error))
            return false;
        others = true;
    }
    return !(is_unkept(explorer->tab) || (others && explorer->tab->kept)) ||
           keep_tab(explorer->tab, error);
}

void resume_forget(Tab *tab) {
    Arena arena = {0};
    const char *path = state_path(&arena, kept_name(&arena, tab));
    if (tab->kept && path)
        unlink(path);
    arena_free(&arena);
    tab->saved = *tab_document(tab);
    tab->kept = false;
}

bool explorer_resume(Explorer *explorer, Error *error) {
    Arena *arena = &explorer->arena;
    const char *last = state_recall(arena, LAST_TAB);
    Tab *wanted = NULL;
    Error trouble = {0};
    for (Tab *tab = explorer->tabs; tab < explorer->tabs + explorer->tab_count; tab++) {
        const char *path = state_path(arena, kept_name(arena, tab));
        Document document;
        Error fault;
        if (!path || !file_exists(path))
            continue;
        if (!document_load(arena, path, &document, &fault)) {
            trouble = fault;
            continue;
        }
        document.path = NULL;
        document.scenario.about.name = document.scenario.model->name;
        explorer_show(explorer, &document);
        explorer->tab->kept = true;
        wanted = last && strcmp(last, tab->model->name) == 0 ? explorer->tab : wanted;
    }
    explorer->tab = wanted ? wanted : explorer->tab;
    SAY(explorer, "Your unsaved work is back; s saves it to a file.");
    if (trouble.kind != ERROR_NONE)
        *error = explorer->message = trouble;
    return explorer->tab ||
           (trouble.kind == ERROR_NONE && REFUSE(error, "there is no unsaved work to resume"));
}
