/* The country picker, which remembers its folder. */
#include "handlers.h"

#include "popdial/app/intake.h"

static bool open_folder(Explorer *explorer, const char *folder, Error *error) {
    return explorer_open(explorer, &(Opening){.name = model_for_ages()->name, .wpp = folder},
                         error);
}

static bool accept_folder(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    (void)item;
    if (!*dialog->typed)
        return REFUSE(error, "type the path of the 'data' folder of the R package wpp2019");
    return open_folder(explorer, file_expand(&explorer->arena, dialog->typed), error);
}

void act_countries(Explorer *explorer, int ask_folder) {
    const char *folder = explorer_last_folder(explorer);
    Error error = {
        ERROR_INPUT,
        "Any country needs the UN's figures: the 'data' folder of github.com/PPgp/wpp2019."};
    if (folder && !ask_folder)
        open_folder(explorer, folder, &error);
    /* It shows if that fails. */
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "UN folder");
    dialog->hint = "type its path  Enter open  Esc cancel";
    dialog->accept = accept_folder;
    dialog->takes_path = true;
    dialog->problem = error;
    dialog_suggest(dialog, folder ? folder : "");
}
