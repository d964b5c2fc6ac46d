/* Finding the columns of fertility, a life table or migrants. */
#include "cells/cells.h"

#include "popdial/data/data.h"

#include <string.h>

enum { NOT_RANKED = 100 };

/* The measures that are known, the most direct first. */
static int rank_of(OwnRate kind, const char *heading) {
    static const char *const measures[OWN_KINDS][3] = {
        [OWN_FERTILITY] = {"asfr|fx|nfx|f x", "fertility|rate|rates"},
        [OWN_MORTALITY] = {"mx|nmx|m x|death rate|death rates", "lx|nlx|l x|survivors|person years",
                           "qx|nqx|q x|probability|chance"},
        [OWN_MIGRANTS] = {"net"}};
    for (int i = 0; i < 3; i++)
        if (measures[kind][i] && text_holds_word(heading, measures[kind][i]))
            return 2 * i + (strstr(heading, "Lx") || strstr(heading, "L(x"));
    return NOT_RANKED;
}

static Notes roles_for(Arena *arena, const Glimpse *glimpse, OwnRate kind) {
    Notes roles = {0};
    int best = NOT_RANKED;
    size_t age = glimpse->column_count;
    for (size_t i = glimpse->column_count; i-- > 0;) {
        int rank = rank_of(kind, glimpse->headings[i]);
        best = rank < best ? rank : best;
        age =
            text_is_word(glimpse->headings[i], "x|exact age|age x|age start|agegrpstart") ? i : age;
    }
    if (age < glimpse->column_count)
        NOTE(&roles, arena, "%zu=age", age + 1);
    for (size_t i = 0; i < glimpse->column_count && best != NOT_RANKED; i++)
        if (rank_of(kind, glimpse->headings[i]) == best && glimpse->roles[i] != COLUMN_AGE)
            NOTE(&roles, arena, "%zu=value", i + 1);
    /* A period such as 2010-2014 says whose table it is, and is no age. */
    for (size_t i = 0; i < glimpse->column_count && glimpse->first_row < glimpse->row_count; i++)
        if (text_is_word(glimpse->headings[i], "period|" YEAR_WORDS) &&
            parts_of(glimpse->cells[glimpse->first_row * glimpse->column_count + i]).count > 1)
            NOTE(&roles, arena, "%zu=key", i + 1);
    return roles;
}

static const char *sheet_for(const Choices *choices, OwnRate kind) {
    static const char *const names[OWN_KINDS] = {"fertility|asfr|births", "mortality|life|deaths",
                                                 "migrants|migration"};
    for (size_t i = 0; choices->asks == ASKS_SHEET && i < choices->labels.count; i++)
        if (text_holds_word(choices->labels.lines[i], names[kind]))
            return choices->labels.lines[i];
    return NULL;
}

bool data_read_rates(Arena *arena, DataQuery query, OwnRate kind, Reading *reading, Error *error) {
    DataQuery look = query;
    look.only_look = look.no_hints = true;
    if (!data_read(arena, &look, reading, error) && sheet_for(&reading->choices, kind)) {
        look.sheet = query.sheet = sheet_for(&reading->choices, kind);
        data_read(arena, &look, reading, error);
    }
    query.kind = WANT_RATES;
    if (query.roles.count == 0 && !query.column)
        query.roles = roles_for(arena, &reading->glimpse, kind);
    return data_read(arena, &query, reading, error);
}
