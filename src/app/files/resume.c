/* Unsaved work outlives the program. A run that resumes a piece writes a file of its own for it,
 * and only then gives up the one that it came from. */
#include "popdial/app/resume.h"

#include "popdial/app/own_lesson.h"
#include "popdial/app/show.h"
#include "popdial/base/file.h"

#include <string.h>

bool explorer_has_unkept(const Explorer *explorer) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (autosave_is_unkept(&explorer->keeping.autosaves[i], &explorer->tabs[i]))
            return true;
    return explorer->keeping.stranded_count > 0 || explorer->own.lesson != explorer->own.safe;
}

bool explorer_has_kept(const Explorer *explorer) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (explorer->keeping.autosaves[i].claim.path)
            return true;
    return explorer->keeping.left_some || explorer->own.claim.path;
}

static bool keep_stranded(Keeping *keeping, Error *error) {
    while (keeping->stranded_count > 0) {
        Stranded *first = keeping->stranded;
        Claim claim = {0};
        if (!kept_write(&claim, keeping->run, first->tab, &first->document, error))
            return false;
        kept_release(&claim);
        memmove(first, first + 1, --keeping->stranded_count * sizeof *first);
        keeping->left_some = true;
    }
    return true;
}

static bool keep_tab(Explorer *explorer, const Tab *tab, Error *error) {
    return autosave_keep(explorer_autosave(explorer, tab), tab, explorer->keeping.run, error);
}

/* The open tab goes last but for a lesson, so that it is the one to come back to. */
bool explorer_keep(Explorer *explorer, Error *error) {
    if (!keep_stranded(&explorer->keeping, error))
        return false;
    for (const Tab *tab = explorer->tabs; tab < explorer->tabs + explorer->tab_count; tab++)
        if (tab != explorer->tab && !keep_tab(explorer, tab, error))
            return false;
    return keep_tab(explorer, explorer->tab, error) && own_lesson_keep(explorer, error);
}

void resume_forget(Explorer *explorer) {
    autosave_forget(explorer_autosave(explorer, explorer->tab), explorer->tab);
}

static bool resume_lesson(Explorer *explorer, const Lesson *lesson, Claim claim, Error *error) {
    OwnLesson *own = &explorer->own;
    bool open = own->claim.path && strcmp(own->claim.path, claim.path) == 0;
    bool taken = !open && own_lesson_take(explorer, lesson, error);
    if (taken)
        *own = (OwnLesson){.lesson = lesson, .claim = claim};
    else
        kept_release(&claim);
    if (!open && !taken)
        return false;
    explorer_show_step(explorer, own->lesson, 0);
    SAY(explorer, "Your unsaved lesson is back; s saves it to a file.");
    return true;
}

bool explorer_resume_file(Explorer *explorer, const char *path, Error *error) {
    for (int i = 0; i < explorer->tab_count; i++) {
        Autosave *autosave = &explorer->keeping.autosaves[i];
        autosave_follow(autosave, &explorer->tabs[i]);
        if (autosave->claim.path && strcmp(autosave->claim.path, path) == 0) {
            explorer->playing = false;
            explorer_leave_lesson(explorer);
            explorer->tab = &explorer->tabs[i];
            return true;
        }
    }
    Claim claim = kept_claim(path);
    Document document;
    if (!document_load(&explorer->arena, arena_text(&explorer->arena, path), &document, error)) {
        kept_release(&claim);
        return false;
    }
    if (document.lesson)
        return resume_lesson(explorer, document.lesson, claim, error);
    document.path = NULL;
    document.resumed = true;
    document.scenario.about.name = document.area ? file_safe_name(&explorer->arena, document.area)
                                                 : document.scenario.model->name;
    explorer_show(explorer, &document);
    autosave_adopt(explorer_autosave(explorer, explorer->tab), explorer->tab, claim);
    SAY(explorer, "Your unsaved work is back; s saves it to a file.");
    return true;
}

static bool is_last_of_its_tab(const KeptList *list, const Kept *kept) {
    for (const Kept *later = list->files; later < kept; later++)
        if (strcmp(later->run, kept->run) == 0 && strcmp(later->tab, kept->tab) == 0)
            return false;
    return true;
}

/* Whoever has since only played with sliders has probably come back for something else. */
static void mention_earlier_work(Explorer *explorer, const KeptList *list) {
    const Kept *work = list->files;
    while (work < list->files + list->count && work->nudged)
        work++;
    if (work > list->files && work < list->files + list->count && explorer->tab)
        SAY(explorer, "Your last moves of the sliders are back. For %s, press o and type unsaved.",
            kept_title(&explorer->arena, work));
}

bool explorer_resume(Explorer *explorer, Error *error) {
    KeptList list = kept_list(&explorer->arena);
    if (list.count == 0)
        return REFUSE(error, "there is no unsaved work to resume");
    /* The work of an explorer that is still running is there in its own window. */
    Kept *last = list.files;
    while (last < list.files + list.count && kept_is_open(last))
        last++;
    last = last < list.files + list.count ? last : list.files;
    Error trouble = {0};
    for (size_t i = list.count; i-- > 0;) {
        const Kept *kept = &list.files[i];
        Error fault;
        if (strcmp(kept->run, last->run) == 0 && is_last_of_its_tab(&list, kept) &&
            !explorer_resume_file(explorer, kept->path, &fault))
            trouble = fault;
    }
    mention_earlier_work(explorer, &(KeptList){last, list.count - (size_t)(last - list.files)});
    if (trouble.kind != ERROR_NONE)
        *error = explorer->message = trouble;
    return explorer->tab != NULL;
}

/* It takes the line that explains the slider, which a lesson does not have. */
void explorer_mention_kept(Explorer *explorer) {
    if (*explorer->message.message || explorer->lesson)
        return;
    Arena arena = {0};
    KeptList list = kept_list(&arena);
    if (list.count > 0)
        SAY(explorer, "Work from %s is kept; to list it, press o and type unsaved.",
            kept_time(&arena, &list.files[0]));
    arena_free(&arena);
}
