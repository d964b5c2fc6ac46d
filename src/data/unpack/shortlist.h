/* Choosing among the sheets and members of a file, as each is unpacked. */
#ifndef POPDIAL_DATA_UNPACK_SHORTLIST_H
#define POPDIAL_DATA_UNPACK_SHORTLIST_H

#include "grid.h"

typedef struct {
    Arena *arena;
    const char *wanted; /* a name or a part of one; NULL for whichever holds a table */
    const char *within; /* the member now being unpacked, or NULL */
    Allowance packed, cells;
    Notes all, best; /* names */
    int merit;       /* of the best */
    FILE *text;      /* of the first of the best; for the caller to close */
    bool is_sheet;   /* whether that text was written from a sheet */
} Shortlist;

/* "member: sheet", for something inside the present member. */
const char *shortlist_name(const Shortlist *list, const char *name);
/* The place of the one among `names` that is wanted by name, or their count. */
size_t shortlist_named(const Shortlist *list, const Notes *names);
/* Offers the present member, and takes over its file. */
void shortlist_add_text(Shortlist *list, FILE *text);
/* Offers a sheet, and clears the grid. */
bool shortlist_add_sheet(Shortlist *list, const char *name, Grid *grid, Error *error);

#endif
