#include "popdial/app/ask.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum { EARLIEST_IN_A_NAME = 1700, LATEST_IN_A_NAME = 2100 };

/* Empty if the name holds none. */
static const char *year_in(Arena *arena, const char *name) {
    for (; (name = strpbrk(name, DIGITS)); name += strspn(name, DIGITS)) {
        long year = strtol(name, NULL, 10);
        if (year >= EARLIEST_IN_A_NAME && year <= LATEST_IN_A_NAME)
            return arena_format(arena, "%ld", year);
    }
    return "";
}

static bool accept_year(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    Opening opening = explorer->opening;
    double year = 0;
    opening.start = text_trim(&explorer->arena, dialog->typed);
    if (!number_parse(opening.start, &year, error))
        return REFUSE(error, "type the year in which these people were counted, such as 2019");
    return dialog->retry(explorer, &opening, error);
}

void ask_for_year(Explorer *explorer, const Opening *opening, Retry retry) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Which year are these ages of?");
    const char *name = text_clean(&dialog->arena, file_name(question_data_file(opening)));
    dialog->body = arena_format(&dialog->arena, "The table in %s states no year.", name);
    dialog->accept = accept_year;
    dialog->retry = retry;
    dialog_suggest(dialog, year_in(&dialog->arena, name));
    explorer->opening = *opening;
}
