/* Saving and exporting: asking for a file's name, and before overwriting. */
#include "../handlers.h"
#include "exports.h"

#include "popdial/app/explorer.h"
#include "popdial/app/keys.h"
#include "popdial/app/loading.h"
#include "popdial/app/resume.h"
#include "popdial/base/text.h"
#include "popdial/document/document.h"
#include "popdial/report/figure.h"

#include <string.h>

static bool is_save(int index) {
    return index == EXPORT_SCENARIO || index == EXPORT_LESSON;
}

static bool spares_inputs(const Explorer *explorer, int index, const char *path, Error *error) {
    if (sources_have_table(&explorer->sources, path))
        return REFUSE(error, "%s holds data that were read; choose another name", path);
    return is_save(index) || !sources_have_scenario(&explorer->sources, path) ||
           REFUSE(error, "%s is a scenario that was opened; choose another name", path);
}

/* The path with a number before its extension, such that no file has it. */
static const char *unused_name(Arena *arena, const char *path) {
    const char *dot = strrchr(file_name(path), '.');
    int stem = (int)(dot ? (size_t)(dot - path) : strlen(path));
    const char *name = path;
    for (int number = 2; file_exists(name); number++)
        name = arena_format(arena, "%.*s-%d%s", stem, path, number, path + stem);
    return name;
}

static bool write_export(Explorer *explorer, int index, const char *path, Error *error) {
    Arena arena = {0};
    bool good = export_write(explorer, &arena, index, path, error);
    arena_free(&arena);
    if (good && index < EXPORT_PAGE)
        SAY(explorer, "%s %s.",
            index == EXPORT_LESSON ? "Saved the lesson as"
            : is_save(index)       ? "Saved"
                                   : "Wrote",
            path);
    if (good && explorer->saving_to_edit && is_save(index))
        explorer->to_edit = index == EXPORT_LESSON ? explorer->own.path : explorer->tab->save_path;
    return good;
}

static void ask_name(Explorer *explorer, int index, const char *suggestion);

static bool accept_overwrite(Explorer *explorer, const Dialog *dialog, const Item *item,
                             Error *error) {
    if (item->key == 'y')
        return write_export(explorer, dialog->subject, item->value, error);
    ask_name(explorer, dialog->subject, item->value);
    return true;
}

/* What writing over a file would destroy that is nowhere else; or NULL. */
static const char *loss_in(Arena *arena, const Explorer *explorer, int index, const char *path) {
    const char *extras = save_would_lose(path, index == EXPORT_LESSON);
    if (sources_changed(&explorer->sources, explorer->tab, path))
        return arena_format(arena, "%s has changed on disk, and that edit would be lost%s%s.", path,
                            extras ? ", with " : "", extras ? extras : "");
    return extras ? arena_format(arena, "%s has %s, which would be lost.", path, extras) : NULL;
}

static void ask_overwrite(Explorer *explorer, int index, const char *path) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Overwrite?");
    Arena *arena = &dialog->arena;
    const char *loss = is_save(index) ? loss_in(arena, explorer, index, path) : NULL;
    dialog->body = loss ? loss : arena_format(arena, "%s already exists.", path);
    dialog->subject = index;
    dialog->accept = accept_overwrite;
    dialog_add(dialog, (Item){.label = "No, choose another name",
                              .value = loss ? unused_name(arena, path) : path,
                              .key = 'n'});
    dialog_add(dialog, (Item){.label = "Yes, overwrite it", .value = path, .key = 'y'});
    dialog_filter(explorer);
}

static bool accept_name(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    if (!*dialog->typed)
        return REFUSE(error, "type a name for the file");
    if (!figure_check_name(dialog->typed, error))
        return false;
    Arena arena = {0};
    const char *path = file_expand(&arena, dialog->typed);
    bool folder = file_is_folder(path);
    if (!file_exists(path) && !strchr(file_name(path), '.'))
        path =
            arena_format(&arena, "%s%s", path, export_formats(dialog->subject)[dialog->selected]);
    bool good = !folder || REFUSE(error, "%s is a folder; add a name for the file", path);
    /* Writing to a pipe that nobody reads would freeze the screen. */
    good = good &&
           (!spool_is_needed(path) || REFUSE(error, "%s is a pipe or a device; name a file", path));
    good = good && spares_inputs(explorer, dialog->subject, path, error);
    if (good && file_exists(path))
        ask_overwrite(explorer, dialog->subject, path);
    else if (good)
        good = write_export(explorer, dialog->subject, path, error);
    arena_free(&arena);
    return good;
}

static void list_formats(Dialog *dialog) {
    const char *const *formats = export_formats(dialog->subject);
    dialog->body = "Format:";
    for (int i = 0; formats[i]; i++)
        dialog->body = arena_format(
            &dialog->arena, i == dialog->selected ? "%s [%c%c%c]" : "%s  %c%c%c ", dialog->body,
            text_upper(formats[i][1]), text_upper(formats[i][2]), text_upper(formats[i][3]));
    dialog->hint = "↑↓ format  type a name  Tab complete  Enter write  Esc cancel";
}

static void change_format(Explorer *explorer, int key, UNUSED int amount) {
    Dialog *dialog = &explorer->dialog;
    const char *const *formats = export_formats(dialog->subject);
    int count = 1;
    while (formats[count])
        count++;
    const char *dot = strrchr(file_name(dialog->typed), '.');
    int stem = (int)(dot ? (size_t)(dot - dialog->typed) : strlen(dialog->typed));
    dialog->selected = (dialog->selected + (key == PRESS_DOWN ? 1 : count - 1)) % count;
    dialog->problem.kind = ERROR_NONE;
    dialog_suggest(dialog, arena_format(&dialog->arena, "%.*s%s", stem, dialog->typed,
                                        formats[dialog->selected]));
    list_formats(dialog);
}

static void ask_name(Explorer *explorer, int index, const char *suggestion) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT,
                                 !is_save(index)            ? "Export to"
                                 : explorer->saving_to_edit ? "Save, and edit"
                                                            : "Save as");
    dialog->hint = "Enter write  Tab complete  Esc cancel";
    dialog->takes_path = true;
    dialog->subject = index;
    dialog->accept = accept_name;
    Arena *arena = &dialog->arena;
    if (!suggestion)
        suggestion = arena_format(arena, "%s%s", export_name(explorer, arena, index),
                                  export_formats(index)[0]);
    for (int i = 0; export_formats(index)[i]; i++)
        dialog->selected =
            file_has_extension(suggestion, export_formats(index)[i]) ? i : dialog->selected;
    if (export_formats(index)[1]) {
        dialog->other_key = change_format;
        list_formats(dialog);
    }
    if (!spares_inputs(explorer, index, suggestion, &(Error){0}))
        suggestion = unused_name(arena, suggestion);
    dialog_suggest(dialog, suggestion);
}

static void ask_lesson_name(Explorer *explorer) {
    const Source *source = sources_of_lesson(&explorer->sources, explorer->lesson);
    bool own = !explorer->lesson || explorer->lesson == explorer->own.lesson;
    ask_name(explorer, EXPORT_LESSON, source ? source->path : own ? explorer->own.path : NULL);
}

void ask_to_save_lesson(Explorer *explorer) {
    explorer->saving_to_edit = false;
    ask_lesson_name(explorer);
}

static void ask_to_save(Explorer *explorer, bool to_edit) {
    const Tab *tab = explorer->tab;
    explorer->saving_to_edit = to_edit;
    if (explorer->lesson)
        ask_lesson_name(explorer);
    else
        ask_name(explorer, EXPORT_SCENARIO,
                 tab->save_path ? tab->save_path : tab_document(tab)->path);
}

static bool accept_what(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                        UNUSED Error *error) {
    if (item->key == 'l')
        ask_to_save_lesson(explorer);
    else
        ask_to_save(explorer, false);
    return true;
}

void act_save(Explorer *explorer, UNUSED int amount) {
    if (explorer->lesson || !is_making_lesson(explorer)) {
        ask_to_save(explorer, false);
        return;
    }
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Save what?");
    dialog->accept = accept_what;
    dialog_add(dialog,
               (Item){.label = "Your lesson", .detail = explorer->own.lesson->title, .key = 'l'});
    dialog_add(dialog, (Item){.label = "This screen alone", .key = 's'});
    dialog_filter(explorer);
}

/* An editor needs a file that has these equations in it. Its changes come back by the usual
 * reloading. */
void act_editor(Explorer *explorer, UNUSED int amount) {
    const Source *source = reload_source(explorer);
    explorer->playing = false;
    if (source && file_exists(source->path) &&
        (explorer->lesson ||
         model_same_law(source->document.scenario.model, tab_scenario(explorer->tab)->model)))
        explorer->to_edit = source->path;
    else
        ask_to_save(explorer, true);
}

static bool accept_export(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                          UNUSED Error *error) {
    ask_name(explorer, item->id, NULL);
    return true;
}

void act_export(Explorer *explorer, UNUSED int amount) {
    /* Keys that came in one burst may have changed what the answers were for. */
    explorer_update(explorer, explorer->now);
    explorer->playing = false;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Export what?");
    dialog->accept = accept_export;
    export_offer(explorer, dialog);
    dialog_filter(explorer);
}

void act_quit(Explorer *explorer, UNUSED int amount) {
    Error error;
    explorer->quitting = explorer->quit_refused || explorer_keep(explorer, &error);
    if (!explorer->quitting) {
        explorer->message = error;
        error_append(&explorer->message, ". s saves it elsewhere; q again quits without it.");
        explorer->quit_refused = true;
    }
}
