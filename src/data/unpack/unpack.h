/* From a file of any kind to the text of one table. */
#ifndef POPDIAL_DATA_UNPACK_UNPACK_H
#define POPDIAL_DATA_UNPACK_UNPACK_H

#include "containers.h"

#include "popdial/base/input.h"

/* The cells of one sheet, and their writing as comma-separated text with a line for each row. */
/* Counted from 0. */
typedef struct {
    uint64_t row, column, rows, columns;
} Block;

/* Empty and ready once it has an allowance. */
typedef struct {
    Allowance *allowance;
    Arena texts;
    struct GridCell *cells;
    size_t count, room;
    Block *merges;
    size_t merge_count;
} Grid;

/* Gives every cell of `block` a copy of `text`. */
bool grid_put(Grid *grid, Block block, const char *text, Error *error);
bool grid_merge(Grid *grid, Block block, Error *error);
/* A temporary file, in which merged labels are repeated in each cell that they cover. */
FILE *grid_write(Grid *grid, Error *error);
/* Leaves it empty and ready. */
void grid_clear(Grid *grid);

/* Reads `input` through, and sets its encoding if that is neither Unicode nor Western European.
 * Refuses text whose encoding is in doubt. */
bool charset_settle(Arena *arena, Input *input, const char *path, Notes *notes, Error *error);

/* Choosing among the sheets and members of a file, as each is unpacked. */
typedef struct {
    Arena *arena;
    const char *wanted; /* a name or a part of one; NULL for whichever holds a table */
    const char *within; /* the member now being unpacked, or NULL */
    Allowance packed, cells;
    Grid grid;       /* of the sheet now being read */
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
/* Offers the grid as a sheet, and clears it. */
bool shortlist_add_sheet(Shortlist *list, const char *name, Error *error);

/* A workbook's cells as text that the table reader cannot mistake. */
enum { LONGEST_CELL = 4096 };

/* Longer text is cut short. */
typedef struct {
    char text[LONGEST_CELL + 1];
    size_t length;
    bool full;
} CellText;

typedef enum { SHOWN_PLAIN, SHOWN_PERCENT, SHOWN_DATE, SHOWN_CLOCK } Shown;

#define UNCALCULATED "formula never calculated"

void spelling_clear(CellText *cell);
void spelling_add(CellText *cell, const char *bytes, size_t length);
/* Opens or closes a footnote's raised mark, which would otherwise be one more digit. */
void spelling_raise(CellText *cell, bool opens);
/* A date is a count of days, from 1900 or from 1904. */
void spelling_number(CellText *cell, double value, Shown shown, bool from_1904);

/* What one of Excel's formats shows, by its code. */
Shown spelling_of_format(const char *code);
/* Sets the Shown of each built-in format, by its number. */
void spelling_built_in(unsigned char *formats);

/* Finding the text in a file that may be packed, an archive or a workbook, by its contents. */
/* Takes over `file`, and offers each sheet or member in it to the list. Errors lack the path. */
bool unpack(FILE *file, Shortlist *list, Error *error);

/* The three kinds of workbook. Each offers its sheets to the shortlist. */
#define XLSX_INDEX "xl/workbook.xml"
#define ODS_CONTENT "content.xml"

bool office_xml_read(Archive *archive, Shortlist *list, Error *error);
bool open_document_read(Archive *archive, Shortlist *list, Error *error);
bool biff_read(FILE *file, Shortlist *list, Error *error);

#endif
