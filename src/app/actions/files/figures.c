/* Typing a place's name and its counts. */
#include "../handlers.h"

#include "popdial/app/intake.h"
#include "popdial/base/text.h"
#include "popdial/document/typed_count.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_COUNTS = 60 };

static bool read_rows(Arena *arena, const Dialog *dialog, Series *series, Error *error) {
    TypedCount rows[MOST_COUNTS + 1];
    size_t count = 0;
    for (int i = 1; i < dialog->field_count; i++) {
        const char *text = text_trim(arena, dialog_field(dialog, i));
        if (*text && !typed_count_parse(arena, text, &rows[count++], error))
            return false;
    }
    qsort(rows, count, sizeof *rows, number_compare);
    double *years = arena_new(arena, count, sizeof *years);
    double *counts = arena_new(arena, count, sizeof *counts);
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && rows[i].year == rows[i - 1].year)
            return REFUSE(error, "%s is given twice", number_time(rows[i].year).text);
        years[i] = rows[i].year;
        counts[i] = rows[i].count;
    }
    *series = (Series){count, years, counts};
    return true;
}

static void open_form(Explorer *explorer, const char *name, const Series *series, bool correcting);

/* A correction looks as far ahead as before. */
static void keep_end(const Tab *tab, Arena *arena, Opening *opening) {
    double end = tab_scenario(tab)->end;
    if (end > opening->figures->time[opening->figures->count - 1])
        opening->end = arena_text(arena, number_exact(end).text);
}

/* A kept copy that has nothing but the old figures would only bring the slip back. */
static void forget_corrected(Explorer *explorer, const Series *old) {
    FOR_EACH (tab, explorer->tabs, explorer->tab_count)
        if (history_present(&tab->history) && tab_scenario(tab)->observed[0] == old &&
            document_pin_count(tab_document(tab)) == 0 && tab_scenario(tab)->change_count == 0 &&
            !tab_scenario(tab)->model->definition)
            autosave_forget(explorer_autosave(explorer, tab), tab);
}

static bool accept_figures(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                           Error *error) {
    Arena *arena = &explorer->arena;
    Series *series = arena_new(arena, 1, sizeof *series);
    const char *name = text_trim(arena, dialog_field(dialog, 0));
    if (!read_rows(arena, dialog, series, error))
        return false;
    if (*text_trim(arena, dialog_field(dialog, dialog->field_count - 1)) &&
        series->count < MOST_COUNTS) {
        open_form(explorer, name, series, dialog->subject);
        dialog_select(explorer, explorer->dialog.field_count - 1);
        return true;
    }
    if (series->count < 2)
        return REFUSE(error, "a trend needs two counts or more, such as 2011 18,200");
    Opening opening = {
        .name = model_for_series()->name, .figures = series, .title = *name ? name : "My figures"};
    if (dialog->subject) {
        keep_end(explorer->tab, arena, &opening);
        forget_corrected(explorer, tab_scenario(explorer->tab)->observed[0]);
    }
    return explorer_open(explorer, &opening, error);
}

static void open_form(Explorer *explorer, const char *name, const Series *series, bool correcting) {
    Dialog *dialog = dialog_open(explorer, DIALOG_FORM, "Your figures");
    dialog->body = "A name, and then a year and its count on each line: 2011 18,200";
    dialog->hint = "type  Enter next; on an empty last line, done  ↑↓ correct  Esc cancel";
    dialog->accept = accept_figures;
    dialog->subject = correcting;
    dialog_add_field(dialog, "Place", name);
    for (size_t i = 0; i <= series->count; i++)
        dialog_add_field(dialog, "Year, count",
                         i == series->count
                             ? ""
                             : arena_format(&dialog->arena, "%s %s",
                                            number_exact(series->time[i]).text,
                                            number_rounded(series->value[i], 15).text));
    dialog_filter(explorer);
}

void ask_for_figures(Explorer *explorer, const Scenario *scenario) {
    open_form(explorer, scenario ? scenario->about.title : "",
              scenario ? scenario->observed[0] : &(Series){0}, scenario != NULL);
}

bool has_typed_figures(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    return scenario->observed[0] && scenario->observed[0]->count <= MOST_COUNTS &&
           scenario->about.source && strcmp(scenario->about.source, TYPED_SOURCE) == 0;
}
