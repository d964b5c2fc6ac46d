#include "popdial/app/ask.h"

#include "popdial/app/loading.h"
#include "popdial/base/text.h"
#include "popdial/document/download.h"

#include <string.h>

/* A census has yet to be told whose rates to use. */
static Opening with_tables(Opening opening, const char *path) {
    *(opening.census ? &opening.tables : &opening.wpp) = path;
    return opening;
}

static bool accept_folder(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                          Error *error) {
    if (!*dialog->typed)
        return REFUSE(error, "type the path of the folder that holds the UN's files");
    Opening opening = with_tables(explorer->opening, file_expand(&explorer->arena, dialog->typed));
    return dialog->retry(explorer, &opening, error);
}

void ask_for_folder(Explorer *explorer, const Opening *opening, Retry retry) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "UN folder");
    const char *folder = download_remembered(&dialog->arena);
    dialog->hint = "type its path  Tab complete  Enter open  Esc cancel";
    dialog->body = "The folder of the UN's two 2024 files, or the 'data' folder of wpp2019.";
    dialog->accept = accept_folder;
    dialog->retry = retry;
    dialog->takes_path = true;
    dialog_suggest(dialog, folder ? folder : "");
    explorer->opening = *opening;
}

static bool finish_download(Explorer *explorer, const Opened *opened) {
    Retry retry = explorer->dialog.retry;
    if (!opened->good) {
        dialog_refuse(&explorer->dialog, &opened->error);
        return false;
    }
    Opening opening = with_tables(opened->opening, download_folder(&explorer->arena));
    dialog_close(&explorer->dialog);
    retry(explorer, &opening, &explorer->message);
    return false;
}

static bool accept_offer(Explorer *explorer, const Dialog *dialog, const Item *item,
                         UNUSED Error *error) {
    if (item->key == 'y')
        loading_download(explorer, &explorer->opening, finish_download);
    else if (item->key == 'f')
        ask_for_folder(explorer, &explorer->opening, dialog->retry);
    return true;
}

/* Of a URL, only the host. */
static const char *source_name(Arena *arena) {
    const char *address = download_address();
    const char *scheme = strstr(address, "://");
    size_t length = scheme ? strcspn(scheme + 3, "/") : 0;
    return text_clean(arena, length > 0 ? arena_slice(arena, scheme + 3, length) : address);
}

void ask_for_tables(Explorer *explorer, const Opening *opening, Retry retry) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Download the UN's tables?");
    Arena *arena = &dialog->arena;
    const char *folder = download_folder(arena);
    dialog->body = arena_format(
        arena,
        "%s from the UN's World Population Prospects 2024: %d MB, fetched once from %s, and kept "
        "in %s",
        document_is_built_in(opening->name) || opening->pinned.count > 0
            ? "Countries come"
            : arena_format(arena, "If '%s' is a country, it comes",
                           text_clean(arena, opening->name)),
        DOWNLOAD_MEGABYTES, source_name(arena), folder ? folder : "the data folder");
    dialog->accept = accept_offer;
    dialog->retry = retry;
    dialog_add(dialog, (Item){.label = "Yes, download them", .key = 'y'});
    dialog_add(dialog, (Item){.label = "I have them in a folder", .key = 'f'});
    dialog_add(dialog, (Item){.label = "No", .key = 'n'});
    dialog_filter(explorer);
    explorer->opening = *opening;
}
