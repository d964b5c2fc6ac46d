/* A stage matrix that is typed on one line. */
#include "matrix.h"
#include "remodel.h"

#include "popdial/base/text.h"
#include "popdial/document/typed.h"

#include <string.h>

enum { FIRST_COUNT = 100, LETTERS = 26 };

static Notes split(Arena *arena, const char *text, const char *marks) {
    Notes parts = {0};
    char *rest = NULL;
    for (char *part = strtok_r(arena_format(arena, "%s", text), marks, &rest); part;
         part = strtok_r(NULL, marks, &rest))
        if (part[strspn(part, " ,")])
            notes_add(&parts, arena, part);
    return parts;
}

/* A to Z, and then AA. Numbers would run into the 0 of a starting value's name. */
static const char *letters_for(Arena *arena, int stage) {
    return arena_format(arena, "%s%c", stage < LETTERS ? "" : "A", 'A' + stage % LETTERS);
}

static bool read_row(Arena *arena, const char *row, size_t size, Definition *definition,
                     Equation *entries, Error *error) {
    const char *colon = strchr(row, ':');
    const char *name = colon ? text_trim(arena, arena_slice(arena, row, (size_t)(colon - row)))
                             : letters_for(arena, definition->state_count);
    Notes words = split(arena, colon ? colon + 1 : row, " ,[");
    if (definition_find(definition->states, definition->state_count, name) != NOT_FOUND)
        return REFUSE(error, "two rows are called %.40s", name);
    if (words.count != size)
        return REFUSE(error,
                      "row %d needs a number for each row, which is %zu, and has %zu; part the "
                      "rows with ; and write decimals with a point",
                      definition->state_count + 1, size, words.count);
    for (size_t i = 0; i < size; i++) {
        double value = 0;
        if (!number_parse(words.lines[i], &value, error))
            return false;
        if (value < 0)
            return REFUSE(error, "row %d has %s, and no entry can be below zero",
                          definition->state_count + 1, number_exact(value).text);
        entries[i] = (Equation){"", arena_text(arena, number_exact(value).text), false, 0};
    }
    definition->states[definition->state_count++] = (Equation){name, "", true, 0};
    return true;
}

bool typed_matrix(Arena *arena, const char *line, Scenario *result, Error *error) {
    Definition definition = {.gives = GIVES_MATRIX};
    double starts[MAX_STAGES];
    Notes rows = split(arena, line, ";]");
    if (rows.count < 2 || rows.count > MAX_STAGES)
        return REFUSE(error, "type from 2 to %d rows, with a ; between them", MAX_STAGES);
    Equation *entries = arena_new(arena, rows.count * rows.count, sizeof *entries);
    for (size_t i = 0; i < rows.count; i++) {
        starts[i] = FIRST_COUNT;
        if (!read_row(arena, rows.lines[i], rows.count, &definition, entries + i * rows.count,
                      error))
            return false;
    }
    if (!matrix_scenario(arena, &definition, entries, starts, result, error))
        return remodel_unplace(error);
    result->about.title = "My matrix";
    result->about.name = "my-matrix";
    return scenario_check(result, error);
}
