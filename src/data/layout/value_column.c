#include "../scan.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TOLD = 10 };

/* Sexes whose columns compete with each other: men, women, and the rest. */
static int side_of(const SheetColumn *column) {
    return column->sex == SEX_MALE ? 0 : column->sex == SEX_FEMALE ? 1 : 2;
}

static bool heading_names(const char *heading, const char *name) {
    Words wanted = words_of(name);
    return *wanted.text && text_holds_word(heading, wanted.text);
}

const char *data_heading_for(const Reading *reading, const char *output) {
    const char *found = NULL;
    int matches = 0;
    for (size_t i = 0; i < reading->headings.count; i++) {
        const char *heading = reading->headings.lines[i];
        if (text_same(heading, output))
            return heading;
        if (heading_names(heading, output)) {
            found = heading;
            matches++;
        }
    }
    return matches == 1 ? found : NULL;
}

/* How likely a column is to be the one meant, when the user has not said. */
static int likelihood(const Sheet *sheet, const SheetColumn *column, const char *subject) {
    if (column->told)
        return TOLD + (subject && heading_names(column->heading, subject));
    bool people = !subject || strcmp(subject, "population") == 0;
    if (!people && heading_names(column->heading, subject))
        return 5 + text_same(column->heading, subject);

    /* What every heading ends with, such as the place, tells none apart. */
    Words own = {{0}};
    const char *tail = strchr(column->heading, ';');
    for (size_t i = 0; i < sheet->count && tail; i++)
        tail = sheet->columns[i].part != COLUMN_VALUE || strstr(sheet->columns[i].heading, tail)
                   ? tail
                   : NULL;
    snprintf(own.text, sizeof own.text, "%.*s", tail ? (int)(tail - column->heading) : INT_MAX,
             column->heading);
    return side_of(column) != 2 && !sheet->has_ages ? -1 : heading_evidence(own.text, people);
}

/* Marks the likeliest column of a side (-1 for any). Returns how many were equally likely. */
static int want_likeliest(Sheet *sheet, const char *subject, int side, int least) {
    SheetColumn *best = NULL;
    int ties = 0;
    FOR_EACH (column, sheet->columns, sheet->count) {
        if (column->part != COLUMN_VALUE || (side >= 0 && side_of(column) != side))
            continue;
        int score = likelihood(sheet, column, subject);
        ties = score > least ? 1 : ties + (score == least);
        best = score >= least ? column : best;
        least = score > least ? score : least;
    }
    if (ties == 1 && best)
        best->wanted = true;
    return ties;
}

static bool want_by_default(Sheet *sheet, const char *subject, size_t figures) {
    bool told[3] = {0};
    for (size_t i = 0; i < sheet->count; i++)
        told[side_of(&sheet->columns[i])] |= sheet->columns[i].told == COLUMN_VALUE;
    bool by_sex = sheet->has_ages && sheet->sex == NO_COLUMN && (told[0] || told[1] || !told[2]);
    if (by_sex && want_likeliest(sheet, NULL, 0, -1) == 1 &&
        want_likeliest(sheet, NULL, 1, -1) == 1) {
        want_likeliest(sheet, NULL, 2, 1);
        return true;
    }
    for (size_t i = 0; i < sheet->count; i++)
        sheet->columns[i].wanted = false;
    return want_likeliest(sheet, subject, -1, figures == 1 ? -1 : 1) == 1;
}

/* By its whole heading, or if `loosely`, by words that only it holds. */
static bool want_named(Sheet *sheet, const char *name, bool loosely) {
    SheetColumn *found = NULL;
    int matches = 0;
    FOR_EACH (column, sheet->columns, sheet->count) {
        if (column->part != COLUMN_VALUE)
            continue;
        bool whole = text_same(column->heading, name) || text_same_name(column->heading, name);
        if (whole)
            return column->wanted =
                       !sheet_heading_repeats(sheet, (size_t)(column - sheet->columns));
        if (loosely && heading_names(column->heading, name)) {
            found = column;
            matches++;
        }
    }
    const char *numbered = strstr(name, " (column ");
    int number = numbered ? (int)strtol(numbered + strlen(" (column "), NULL, 10) - 1
                 : loosely && matches != 1 ? sheet_column_named(sheet, name)
                                           : NO_COLUMN;
    if (number >= 0 && (size_t)number < sheet->count && sheet->columns[number].part == COLUMN_VALUE)
        return sheet->columns[number].wanted = true;
    return matches == 1 && (found->wanted = true);
}

/* Uses up the first select that names a column, or with `sets`, a set of columns. */
static bool want_selected(Arena *arena, Sheet *sheet, DataQuery *query, bool sets) {
    FOR_EACH (select, query->selects.lines, query->selects.count) {
        if (*select &&
            (sets ? column_sets_want(arena, sheet, *select) : want_named(sheet, *select, false))) {
            *select = NULL;
            return true;
        }
    }
    return false;
}

static bool ask_which_column(Arena *arena, const Sheet *sheet, const DataQuery *query,
                             Reading *reading, Error *error) {
    Choices *choices = &reading->choices;
    *choices = (Choices){.about = "column"};
    column_sets_offer(arena, sheet, &choices->labels);
    Notes named = {0};
    for (size_t i = 0; query->column && i < choices->labels.count; i++)
        if (text_starts(choices->labels.lines[i],
                        arena_format(arena, "%s (column ", query->column)))
            notes_add(&named, arena, choices->labels.lines[i]);
    choices->labels = named.count > 0 ? named : choices->labels;
    return choices_refuse(query->path, choices, "--column", error);
}

/* A numbered heading amid the figures is more likely a mistyped year or age than a flag. */
static void note_strays(Arena *arena, const Sheet *sheet, Reading *reading) {
    for (size_t i = 1; i + 1 < sheet->count; i++) {
        const SheetColumn *column = &sheet->columns[i];
        if (column->part == COLUMN_IGNORE && !column->told && column[-1].part == COLUMN_VALUE &&
            column[1].part == COLUMN_VALUE && isdigit((unsigned char)*column->heading))
            NOTE(&reading->notes, arena,
                 "left out the column '%s', whose heading is unlike those beside it",
                 column->heading);
    }
}

/* The one that the user names, or else the only one that counts people. */
static const char *pick_measure(const Notes *measures, DataQuery *query) {
    const char *likely = NULL;
    size_t likely_count = 0;
    for (size_t i = 0; i < measures->count; i++) {
        const char *measure = measures->lines[i];
        for (size_t k = 0; k <= query->selects.count; k++) {
            const char **name = k ? &query->selects.lines[k - 1] : &query->column;
            if (*name && text_same_name(*name, measure)) {
                *name = NULL;
                return measure;
            }
        }
        if (measures->count == 1 || heading_counts_people(measure)) {
            likely = measure;
            likely_count++;
        }
    }
    return likely_count == 1 ? likely : NULL;
}

static bool want_across(Arena *arena, Sheet *sheet, DataQuery *query, Reading *reading,
                        Error *error) {
    FOR_EACH (column, sheet->columns, sheet->count)
        if (column->told == COLUMN_VALUE && !column->time && !column->age)
            return REFUSE(error, "%s: the heading '%s' gives no time or age, as those beside it do",
                          query->path, column->heading) ||
                   HINT(error, "as *=time") || HINT(error, "as *=age");
    note_strays(arena, sheet, reading);
    Notes measures = measures_list(arena, sheet);
    const char *measure = pick_measure(&measures, query);
    if (measures.count > 0 && !measure) {
        reading->choices = (Choices){.about = "column", .labels = measures};
        return choices_refuse(query->path, &reading->choices, "--column", error);
    }
    reading->column = measure;
    bool counts = false;
    for (size_t i = 0; i < sheet->count; i++)
        counts |= sheet->columns[i].part == COLUMN_VALUE &&
                  !heading_is_derived(sheet->columns[i].heading);
    FOR_EACH (column, sheet->columns, sheet->count) {
        if (measure && column->measure) {
            column->wanted = text_same(column->measure, measure);
            /* A heading that is named in full is one year's column. */
            if (column->wanted && column->time && query->column &&
                text_same_name(query->column, column->heading)) {
                query->time = strtod(column->time, NULL);
                query->time_is_wish = false;
                query->column = NULL;
            }
        } else {
            /* Columns of men, women and both under each year: a series takes the both. */
            column->wanted = (column->time || column->age) &&
                             (sheet->has_ages || side_of(column) == 2) &&
                             (column->told || !counts || !heading_is_derived(column->heading));
        }
    }
    return true;
}

bool sheet_choose_figures(Arena *arena, Sheet *sheet, DataQuery *query, Reading *reading,
                          Error *error) {
    if (sheet->wide)
        return want_across(arena, sheet, query, reading, error);
    Notes *headings = &reading->headings;
    FOR_EACH (column, sheet->columns, sheet->count)
        if (column->part == COLUMN_VALUE)
            notes_add(headings, arena, column->heading);
    if (headings->count == 0)
        return REFUSE(error, "%s: found times or ages, but no column of figures beside them",
                      query->path) ||
               HINT(error, "as *=value");
    if (query->column &&
        (want_named(sheet, query->column, true) || column_sets_want(arena, sheet, query->column))) {
        query->column = NULL;
    } else if (query->column && headings->count > 1) {
        if (tags_ask_to_pool(query->column) ||
            sheet_column_named(sheet, query->column) != NO_COLUMN)
            return ask_which_column(arena, sheet, query, reading, error);
        text_refuse_name(error, "column", query->column, headings->lines, headings->count);
        return PLACED(error, "%s", query->path);
    } else if (!(headings->count > 1 && want_selected(arena, sheet, query, false)) &&
               !want_by_default(sheet, query->subject, headings->count) &&
               !want_selected(arena, sheet, query, true)) {
        return ask_which_column(arena, sheet, query, reading, error);
    }
    return true;
}
