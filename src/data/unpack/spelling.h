/* A workbook's cells as text that the table reader cannot mistake. */
#ifndef POPDIAL_DATA_UNPACK_SPELLING_H
#define POPDIAL_DATA_UNPACK_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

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

/* What one of Excel's formats shows: by its code, or by its number if it is built in. */
Shown spelling_of_format(const char *code);
Shown spelling_of_built_in(unsigned format);

#endif
