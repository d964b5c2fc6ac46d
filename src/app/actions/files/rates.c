/* Asking for a file of one's own rates by age. */
#include "../handlers.h"

#include "popdial/app/intake.h"
#include "popdial/base/file.h"

static bool accept_path(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    Arena *arena = &explorer->arena;
    Document base = tab_snapshot(explorer->tab);
    if (!*dialog->typed)
        return REFUSE(error, "type the file's name");
    base.notes = (Notes){0};
    base.given = (Given){.start = true, .end = true, .free = true};
    base.typed = true;
    base.wants_fit = false;
    Opening opening = {.name = model_for_ages()->name,
                       .base = arena_copy(arena, &base, 1, sizeof base)};
    NOTE(&opening.own_rates, arena, "%s=%s", own_rate_name((OwnRate)dialog->subject),
         file_expand(arena, dialog->typed));
    return explorer_open(explorer, &opening, error);
}

static bool accept_kind(Explorer *explorer, UNUSED const Dialog *menu, const Item *item,
                        UNUSED Error *error) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Read them from");
    dialog->hint = "type a CSV's or workbook's name  Tab complete  Enter read  Esc cancel";
    dialog->takes_path = true;
    dialog->subject = item->id;
    dialog->accept = accept_path;
    return true;
}

void ask_for_rates(Explorer *explorer) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Which rates?");
    dialog->accept = accept_kind;
    dialog_add(dialog, (Item){.label = "Fertility",
                              .detail = "births per woman, by her age",
                              .key = 'f',
                              .id = OWN_FERTILITY});
    dialog_add(dialog, (Item){.label = "A life table",
                              .detail = "rates, chances, survivors or person-years",
                              .key = 'l',
                              .id = OWN_MORTALITY});
    dialog_add(dialog, (Item){.label = "Migrants",
                              .detail = "net, a year, by age",
                              .key = 'm',
                              .id = OWN_MIGRANTS});
    dialog_filter(explorer);
}
