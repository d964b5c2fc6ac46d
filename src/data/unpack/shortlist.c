#include "../layout/layout.h"
#include "unpack.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <string.h>
#include <unistd.h>

enum { MOST_SHEETS = 10000 };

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

static bool holds_table(FILE *text) {
    static const InputRules rules = {"a table", SPOOL_MEBIBYTES, ""};
    FILE *copy = fdopen(dup(fileno(text)), "rb");
    Input *input = copy ? input_adopt(copy, "", &rules, &(Error){0}) : NULL;
    bool holds = input && preview_finds_table(input);
    if (input)
        input_close(input);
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
