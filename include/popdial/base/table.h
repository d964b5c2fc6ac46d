/* Rows of numbers and text, from which the screen and the writers draw. */
#ifndef POPDIAL_BASE_TABLE_H
#define POPDIAL_BASE_TABLE_H

#include "popdial/base/number.h"

typedef enum {
    STYLE_TEXT,
    STYLE_TIME,
    STYLE_AMOUNT,  /* one number of decimals down the whole column */
    STYLE_VALUE,   /* each to its own seven digits */
    STYLE_NINE,    /* each to its own nine digits */
    STYLE_SIX,     /* each to its own six digits */
    STYLE_FOUR,    /* each to its own four digits */
    STYLE_ROUGH,   /* each to its own three digits */
    STYLE_RATIO,   /* three decimals */
    STYLE_PERCENT, /* two decimals */
} ColumnStyle;

typedef struct {
    const char *name;
    ColumnStyle style;
    bool people_only; /* left out of CSV */
} Column;

/* Text if there is any; else the number; else, if that is MISSING, empty. */
typedef struct {
    double number;
    const char *text;
    bool doubtful; /* people see the number in brackets */
} Cell;

typedef struct {
    const char *title;
    const char *warning; /* a reason to doubt it, which is said first; or NULL */
    const Column *columns;
    size_t column_count;
    Cell *cells;
    size_t row_count;
    const char *summary; /* a closing line for people, or NULL */
    const char *basis;   /* a word or two on what it rests on, or NULL */
    Notes notes;
} Table;

#define NUMBER(value) ((Cell){.number = (value)})
#define TEXT(words) ((Cell){.number = MISSING, .text = (words)})
/* Text that also keeps the number which it stands for. */
#define NAMED(value, words) ((Cell){.number = (value), .text = (words)})

/* Copies the columns. */
Table table_new(Arena *arena, const char *title, const Column *columns, size_t count);
/* Copies one cell per column. */
void table_add(Table *table, Arena *arena, const Cell *row);
const Cell *table_row(const Table *table, size_t row);

/* How a column is set for people to read. */
typedef struct {
    ColumnStyle style;
    int decimals;
    int width;
} ColumnLayout;

ColumnLayout table_layout(const Table *table, size_t column);
/* The cell's own text, or its number written into `digits`. */
const char *table_format(const Cell *cell, ColumnLayout layout, Digits *digits);

#endif
