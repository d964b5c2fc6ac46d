/* Ages, sexes and years inside longer headings: "POPESTIMATE2024", "Population aged 5-14". What is
 * left of such a heading is its measure, which the columns that belong together share. */
#include "layout.h"

#include "popdial/base/text.h"

enum { MOST_MEASURES = 64 };

typedef struct {
    const char *name;
    size_t columns;
    bool from_birth, beyond_birth; /* of its age groups */
} Measure;

typedef struct {
    Measure all[MOST_MEASURES];
    size_t count;
    bool are_one; /* as in "children 0-14, adults 15-64, elderly 65+" */
} Measures;

static Measure *find_measure(Measures *measures, const char *name) {
    for (size_t i = 0; i < measures->count; i++)
        if (text_same(measures->all[i].name, name))
            return &measures->all[i];
    if (measures->count == MOST_MEASURES)
        return NULL;
    measures->all[measures->count] = (Measure){.name = name};
    return &measures->all[measures->count++];
}

static bool may_hold_figures(const SheetColumn *column) {
    return column->numeric && (column->part == COLUMN_UNKNOWN || column->part == COLUMN_VALUE);
}

const char *measures_age_text(Arena *arena, AgeLabel age) {
    if (age.kind == LABEL_AGES && age.from != AFTER_THE_REST)
        return arena_text(arena, age_label_format(age.from, age.to).text);
    return age.kind == LABEL_AGES ? "open" : age.kind == LABEL_TOTAL ? "total" : "not stated";
}

/* A table that also has the whole population is a series, unless ages are asked for. */
static bool has_plain_count(const Sheet *sheet) {
    FOR_EACH (column, sheet->columns, sheet->count)
        if (may_hold_figures(column) && embedded_age(column->heading, NULL).kind == LABEL_OTHER &&
            heading_counts_people(column->heading))
            return true;
    return false;
}

static Measure *measure_of_ages(Arena *arena, Measures *measures, const SheetColumn *column,
                                AgeLabel *age) {
    Rest rest;
    *age = may_hold_figures(column) ? embedded_age(column->heading, &rest) : (AgeLabel){0};
    if (age->kind == LABEL_OTHER || heading_is_derived(rest.text))
        return NULL;
    embedded_sex(rest.text, &rest);
    return find_measure(measures, measures->are_one ? "" : arena_text(arena, rest.text));
}

bool measures_find_ages(Arena *arena, Sheet *sheet, DataKind kind) {
    if (kind == WANT_SERIES)
        return false;
    Measures measures = {0};
    AgeLabel age;
    bool found = false;
    int next = 0; /* the age that the columns reach without a gap */
    for (size_t i = 0; i < sheet->count; i++) {
        Measure *measure = measure_of_ages(arena, &measures, &sheet->columns[i], &age);
        if (!measure || age.kind != LABEL_AGES)
            continue;
        measure->from_birth |= age.from == 0;
        measure->beyond_birth |= age.from != 0;
        found |= measure->from_birth && measure->beyond_birth;
        next = age.from != next ? next : age.to == OPEN_ENDED ? OLDEST_AGE + 1 : age.to + 1;
    }
    if (!found && next > OLDEST_AGE && measures.count > 2)
        measures = (Measures){{{"", .from_birth = true, .beyond_birth = true}}, 1, .are_one = true};
    if (!(found || measures.are_one) ||
        (kind != WANT_AGES && sheet->dated && has_plain_count(sheet)))
        return false;
    FOR_EACH (column, sheet->columns, sheet->count) {
        const Measure *measure = measure_of_ages(arena, &measures, column, &age);
        if (!measure || !measure->from_birth || !measure->beyond_birth)
            continue;
        column->part = COLUMN_VALUE;
        column->age = measures_age_text(arena, age);
        column->sex = embedded_sex(column->heading, NULL);
        column->measure = measure->name;
    }
    return sheet->wide = true;
}

static Measure *measure_of_years(Arena *arena, Measures *measures, const Sheet *sheet,
                                 const SheetColumn *column, int *year) {
    Rest rest;
    *year = may_hold_figures(column) ? embedded_year(column->heading, &rest) : 0;
    if (!*year)
        return NULL;
    if (column->age)
        embedded_age(rest.text, &rest);
    if (sheet->has_ages)
        embedded_sex(rest.text, &rest);
    return find_measure(measures, arena_text(arena, rest.text));
}

bool measures_find_years(Arena *arena, Sheet *sheet) {
    Measures measures = {0};
    int year = 0;
    size_t most = 0;
    size_t undated = 0;
    FOR_EACH (column, sheet->columns, sheet->count) {
        Measure *measure = measure_of_years(arena, &measures, sheet, column, &year);
        if (measure && ++measure->columns > most)
            most = measure->columns;
        undated +=
            !measure && may_hold_figures(column) &&
            (column->age || column->sex || column->told || heading_counts_people(column->heading));
    }
    size_t least = most > 1 || !sheet->has_ages ? 2 : 1;
    if (most < least || undated > 0)
        return false;
    FOR_EACH (column, sheet->columns, sheet->count) {
        const Measure *measure = measure_of_years(arena, &measures, sheet, column, &year);
        if (!measure || measure->columns < least)
            continue;
        column->part = COLUMN_VALUE;
        column->time = arena_format(arena, "%d", year);
        column->measure = measure->name;
    }
    return sheet->wide = true;
}

Notes measures_list(Arena *arena, const Sheet *sheet) {
    Measures measures = {0};
    Notes names = {0};
    FOR_EACH (column, sheet->columns, sheet->count)
        if (column->measure && find_measure(&measures, column->measure) &&
            measures.count > names.count)
            notes_add(&names, arena, column->measure);
    return names;
}
