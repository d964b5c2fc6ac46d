#include "../cells/cells.h"
#include "unpack.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLE_BYTES = 1 << 16, LONGEST_FIELD = 200, FEWEST_FIGURES = 2, MOST_SHEETS = 10000 };

enum { MERIT_NONE, MERIT_SOME, MERIT_FULL };

const char *shortlist_name(const Shortlist *list, const char *name) {
    char *shown = list->within ? arena_format(list->arena, "%s: %.200s", list->within, name)
                               : arena_format(list->arena, "%.200s", name);
    return text_trim(list->arena, text_clean(list->arena, shown));
}

size_t shortlist_named(const Shortlist *list, const Notes *names) {
    size_t found = names->count;
    for (size_t i = 0; i < names->count && list->wanted; i++) {
        const char *name = shortlist_name(list, names->lines[i]);
        if (strcmp(list->wanted, name) == 0)
            return i;
        if (text_starts(list->wanted, arena_format(list->arena, "%s: ", name)))
            found = i;
    }
    return found;
}

/* A field with several, set apart by spaces, is a row of a table unless it is mostly words. */
static size_t figures_in_field(char *field) {
    size_t figures = 0, words = 0;
    char *rest = NULL;
    for (char *word = strtok_r(field, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        *(isnan(cell_value(word)) ? &words : &figures) += 1;
    return figures > words || (figures == 1 && words == 1 && !isnan(cell_value(field))) ? figures
                                                                                        : 0;
}

/* Zeros are passed over, so that UTF-16 counts too. */
static size_t count_figures(const char *bytes, size_t count) {
    char field[LONGEST_FIELD + 1];
    size_t length = 0, figures = 0;
    bool quoted = false;
    for (size_t i = 0; i <= count; i++) {
        if (i == count || (!quoted && bytes[i] && strchr(",;|\t\r\n", bytes[i]))) {
            field[length] = '\0';
            figures += figures_in_field(field);
            length = 0;
        } else if (bytes[i] == '"') {
            quoted = !quoted;
        } else if (bytes[i] && length < LONGEST_FIELD) {
            field[length++] = bytes[i];
        }
    }
    return figures;
}

static bool is_document(const char *bytes, size_t count) {
    size_t controls = 0;
    for (size_t i = 0; i < count; i++)
        controls += bytes[i] > 0 && bytes[i] < '\t';
    return controls > count / 100 || text_starts(bytes, "%PDF-") || text_starts(bytes, "<?xml") ||
           text_starts(bytes, "<!DOCTYPE") || text_starts(bytes, "<html") || *bytes == '{';
}

static bool holds_table(FILE *text) {
    char *sample = heap_new(SAMPLE_BYTES + 1, 1);
    size_t count = fread(sample, 1, SAMPLE_BYTES, text);
    bool holds = !is_document(sample, count) && count_figures(sample, count) >= FEWEST_FIGURES;
    free(sample);
    return holds;
}

static int merit_of(const Shortlist *list, const char *name, const char *own, FILE *text) {
    if (list->wanted && (text_same(name, list->wanted) || text_same(own, list->wanted)))
        return MERIT_FULL;
    if (list->wanted)
        return text_contains(name, list->wanted) ? MERIT_SOME : MERIT_NONE;
    if (!holds_table(text))
        return MERIT_NONE;
    return text_contains(own, "metadata") || text_contains(own, "readme") ? MERIT_SOME : MERIT_FULL;
}

static void offer(Shortlist *list, const char *name, const char *own, FILE *text, bool is_sheet) {
    int merit = *name ? merit_of(list, name, own, text) : MERIT_NONE;
    notes_add(&list->all, list->arena, name);
    if (!list->text || merit > list->merit) {
        FILE *beaten = list->text;
        list->text = text;
        list->is_sheet = is_sheet;
        list->merit = merit;
        list->best = (Notes){0};
        text = beaten;
    }
    if (merit == list->merit)
        notes_add(&list->best, list->arena, name);
    if (text)
        fclose(text);
}

void shortlist_add_text(Shortlist *list, FILE *text) {
    const char *name = list->within ? list->within : "";
    offer(list, name, file_name(name), text, false);
}

bool shortlist_add_sheet(Shortlist *list, const char *name, Error *error) {
    if (list->all.count >= MOST_SHEETS)
        return REFUSE(error, "there are over %d sheets; save the one you want as CSV", MOST_SHEETS);
    FILE *text = grid_write(&list->grid, error);
    grid_clear(&list->grid);
    if (text)
        offer(list, shortlist_name(list, name), name, text, true);
    return text != NULL;
}
