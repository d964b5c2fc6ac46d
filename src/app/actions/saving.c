/* Saving and exporting: asking for a file's name, and before overwriting. */
#include "exports.h"
#include "handlers.h"

#include "popdial/app/resume.h"
#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/figure.h"

#include <string.h>

/* A CSV has no room for the model or the kind of band, so after a fit its name has them. */
static const char *name_stem(Arena *arena, const Explorer *explorer, int index) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    const Bands *bands = explorer_bands(explorer);
    if (index == EXPORT_SCENARIO || !scenario->fitting.covariance)
        return scenario->about.name;
    return arena_format(arena, "%s-%s%s%s", scenario->about.name,
                        file_safe_name(arena, describe_law(scenario)), bands ? "-" : "",
                        bands ? bands_kind_name(bands) : "");
}

static bool write_export(Explorer *explorer, int index, const char *path, Error *error) {
    Arena arena = {0};
    bool good = EXPORTS[index].write(explorer, &arena, path, error);
    arena_free(&arena);
    if (good)
        SAY(explorer, "%s %s.", index == EXPORT_SCENARIO ? "Saved" : "Wrote", path);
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

static void ask_overwrite(Explorer *explorer, int index, const char *path) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Overwrite?");
    dialog->body = arena_format(&dialog->arena, "%s already exists.", path);
    dialog->subject = index;
    dialog->accept = accept_overwrite;
    dialog_add(dialog, (Item){.label = "No, choose another name", .value = path, .key = 'n'});
    dialog_add(dialog, (Item){.label = "Yes, overwrite it", .value = path, .key = 'y'});
    dialog_filter(explorer);
}

static bool accept_name(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    (void)item;
    if (!*dialog->typed)
        return REFUSE(error, "type a name for the file");
    if (!figure_check_name(dialog->typed, error))
        return false;
    Arena arena = {0};
    const char *path = file_expand(&arena, dialog->typed);
    bool folder = file_is_folder(path);
    if (!file_exists(path) && !strchr(file_name(path), '.'))
        path = arena_format(&arena, "%s%s", path, strrchr(EXPORTS[dialog->subject].suffix, '.'));
    bool good = !folder || REFUSE(error, "%s is a folder; add a name for the file", path);
    if (good && file_exists(path))
        ask_overwrite(explorer, dialog->subject, path);
    else if (good)
        good = write_export(explorer, dialog->subject, path, error);
    arena_free(&arena);
    return good;
}

static void ask_name(Explorer *explorer, int index, const char *suggestion) {
    Dialog *dialog =
        dialog_open(explorer, DIALOG_PROMPT, index == EXPORT_SCENARIO ? "Save as" : "Export to");
    dialog->hint = "Enter write  Esc cancel";
    dialog->subject = index;
    dialog->accept = accept_name;
    dialog_suggest(dialog, suggestion ? suggestion
                                      : arena_format(&dialog->arena, "%s%s",
                                                     name_stem(&dialog->arena, explorer, index),
                                                     EXPORTS[index].suffix));
}

void act_save(Explorer *explorer, int unused) {
    (void)unused;
    const Tab *tab = explorer->tab;
    const char *path = tab->save_path ? tab->save_path : tab_document(tab)->path;
    /* A saved step has no lesson in it, so the lesson's own file is not offered. */
    if (explorer->sources.latest.teaches && !tab->save_path)
        path = arena_format(&explorer->arena, "%s-step.yaml", tab_scenario(tab)->about.name);
    ask_name(explorer, EXPORT_SCENARIO, path);
}

static bool accept_export(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    (void)dialog, (void)error;
    ask_name(explorer, item->id, NULL);
    return true;
}

void act_export(Explorer *explorer, int unused) {
    (void)unused;
    explorer->playing = false;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Export");
    dialog->accept = accept_export;
    for (size_t i = 0; i < EXPORT_COUNT; i++) {
        const Export *export = &EXPORTS[i];
        if (export->label && (!export->applies || export->applies(explorer)))
            dialog_add(dialog, (Item){.label = export->label,
                                      .detail = export->detail,
                                      .key = export->key,
                                      .id = (int)i});
    }
    dialog_filter(explorer);
}

void act_quit(Explorer *explorer, int unused) {
    (void)unused;
    Error error;
    explorer->quitting = explorer->quit_refused || explorer_keep(explorer, &error);
    if (!explorer->quitting) {
        explorer->message = error;
        error_append(&explorer->message, ". s saves it elsewhere; q again quits without it.");
        explorer->quit_refused = true;
    }
}
