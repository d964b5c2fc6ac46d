#include "layout.h"

#include "popdial/base/text.h"

/* A plate has at most 384 wells; wider tables are something else. */
enum { MOST_COLUMNS = 400 };

typedef struct {
    const SheetColumn *first, *last; /* `first` is NULL for every column of figures */
    size_t count;
} Set;

typedef struct {
    Set all;
    Set alike[MOST_COLUMNS / 2]; /* whose headings differ only in their tags */
    size_t count;
} Sets;

static bool belongs(const SheetColumn *column, const SheetColumn *first) {
    return column->part == COLUMN_VALUE &&
           (!first || tags_alone_differ(first->heading, column->heading));
}

/* Empty if the set started before `first`, or is nothing but men, women and both. */
static Set set_from(const Sheet *sheet, const SheetColumn *first) {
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

static Sets find_sets(const Sheet *sheet) {
    Sets sets = {0};
    if (sheet->has_ages || sheet->count > MOST_COLUMNS)
        return sets;
    sets.all = set_from(sheet, NULL);
    for (size_t i = 0; i < sheet->count && sets.count < COUNT_OF(sets.alike); i++) {
        if (sheet->columns[i].part != COLUMN_VALUE ||
            text_starts(sheet->columns[i].heading, "column "))
            continue;
        sets.alike[sets.count] = set_from(sheet, &sheet->columns[i]);
        sets.count += sets.alike[sets.count].count > 1;
    }
    return sets;
}

static const char *label_of(Arena *arena, const Sets *sets, const Set *set) {
    return set->count == sets->all.count ? POOL_CHOICE
                                         : arena_format(arena, "%s to %s, as replicates",
                                                        set->first->heading, set->last->heading);
}

void column_sets_offer(Arena *arena, const Sheet *sheet, Notes *labels) {
    Sets sets = find_sets(sheet);
    for (size_t i = 0; i < sets.count; i++)
        notes_add(labels, arena, label_of(arena, &sets, &sets.alike[i]));
    for (size_t i = 0; i < sheet->count; i++) {
        const char *heading = sheet->columns[i].heading;
        if (sheet->columns[i].part == COLUMN_VALUE)
            NOTE(labels, arena, sheet_heading_repeats(sheet, i) ? "%s (column %zu)" : "%s", heading,
                 i + 1);
    }
}

bool column_sets_want(Arena *arena, Sheet *sheet, const char *label) {
    Sets sets = find_sets(sheet);
    const Set *set = NULL;
    if (tags_ask_to_pool(label) && sets.count <= 1)
        set = sets.count == 1 ? sets.alike : &sets.all;
    for (size_t i = 0; i < sets.count && !set; i++)
        if (text_same(label, label_of(arena, &sets, &sets.alike[i])))
            set = &sets.alike[i];
    if (!set || set->count < 2)
        return false;
    for (size_t i = 0; i < sheet->count; i++)
        sheet->columns[i].wanted = belongs(&sheet->columns[i], set->first);
    sheet->pooled = set->count;
    return true;
}
