#include "layout.h"

#include "popdial/base/text.h"

/* A plate has at most 384 wells; wider tables are something else. */
enum { MOST_COLUMNS = 400 };

typedef struct {
    const SheetColumn *first, *last; /* `first` is NULL for every column of figures */
    size_t count;
} Set;

static bool belongs(const SheetColumn *column, const SheetColumn *first) {
    return column->part == COLUMN_VALUE &&
           (!first || tags_alone_differ(first->heading, column->heading));
}

/* The columns whose headings differ from that of `first` only in their tags. Empty if the set
 * started before `first`, or is nothing but men, women and both. */
static Set set_from(const Sheet *sheet, const SheetColumn *first) {
    if (sheet->has_ages || sheet->count > MOST_COLUMNS ||
        (first && (first->part != COLUMN_VALUE || text_starts(first->heading, "column "))))
        return (Set){0};
    Set set = {.first = first};
    unsigned sexes = 0;
    FOR_EACH (column, sheet->columns, sheet->count) {
        if (!belongs(column, first))
            continue;
        if (first && column < first)
            return (Set){0};
        set.last = column;
        set.count++;
        sexes |= 1U << column->sex;
    }
    bool by_sex = sexes & 1U << SEX_MALE && sexes & 1U << SEX_FEMALE && !(sexes & 1U << SEX_NONE);
    return by_sex ? (Set){0} : set;
}

static const char *label_of(Arena *arena, const Sheet *sheet, Set set) {
    if (set.count == set_from(sheet, NULL).count)
        return POOL_CHOICE;
    return arena_format(arena, "%s to %s, as replicates", set.first->heading, set.last->heading);
}

void column_sets_offer(Arena *arena, const Sheet *sheet, Notes *labels) {
    FOR_EACH (column, sheet->columns, sheet->count) {
        Set set = set_from(sheet, column);
        if (set.count > 1)
            notes_add(labels, arena, label_of(arena, sheet, set));
    }
    for (size_t i = 0; i < sheet->count; i++) {
        const char *heading = sheet->columns[i].heading;
        if (sheet->columns[i].part == COLUMN_VALUE)
            NOTE(labels, arena, sheet_heading_repeats(sheet, i) ? "%s (column %zu)" : "%s", heading,
                 i + 1);
    }
}

bool column_sets_want(Arena *arena, Sheet *sheet, const char *label) {
    bool any = tags_ask_to_pool(label);
    Set wanted = any ? set_from(sheet, NULL) : (Set){0};
    size_t matches = 0;
    FOR_EACH (column, sheet->columns, sheet->count) {
        Set set = set_from(sheet, column);
        if (set.count > 1 && (any || text_same(label, label_of(arena, sheet, set))) &&
            matches++ == 0)
            wanted = set;
    }
    if (wanted.count < 2 || (any && matches > 1))
        return false;
    FOR_EACH (column, sheet->columns, sheet->count)
        column->wanted = belongs(column, wanted.first);
    sheet->pooled = wanted.count;
    return true;
}
