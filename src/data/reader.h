/* One reading of a file, in its two halves: finding the figures, and making sense of them. */
#ifndef POPDIAL_DATA_READER_H
#define POPDIAL_DATA_READER_H

#include "scan.h"

typedef struct {
    Arena *arena; /* for the reading */
    Arena scratch;
    DataQuery query; /* its selects turn NULL as they are used up */
    bool named_column;
    bool named_figures; /* by --column, --select or --as */
    bool pool_rows;     /* the user asked for that */
    Input *input;
    Preview preview;
    size_t first_row; /* of data, in the preview */
    Sheet sheet;
    Scan scan;
    const char *area; /* whose figures the scan has been narrowed to, or NULL */
    Reading *reading;
} Reader;

/* Opens the query's file and scans it. Close the reader even if this fails. */
bool reader_open(Reader *reader, Error *error);
bool reader_interpret(Reader *reader, Error *error);
void reader_close(Reader *reader);

/* layout/blocks.c */
typedef struct {
    Window window;
    const char *title; /* may be empty */
    size_t start, end; /* its rows in the preview */
} TableBlock;

typedef struct {
    TableBlock *all;
    size_t count;

} Blocks;

bool window_of_query(const DataQuery *query, Window *window, Error *error);
/* The tables that gaps, new headings or a change of layout set apart. */
Blocks blocks_find(Arena *arena, const Preview *preview);
/* "A5:F40" */
const char *block_range(Arena *arena, const TableBlock *block);
bool block_holds(const Preview *preview, const TableBlock *block, const char *text);
/* table.c: settles which table is meant, and finds its header and its columns' parts. */
bool reader_find_table(Reader *reader, Error *error);
/* data.c: one reading, whose refusal still has its hints in it. */
bool data_read_once(Arena *arena, const DataQuery *query, Reading *reading, Error *error);

/* source.c: errors name the path. It may leave notes, or a choice of sheets, in `reading`. */
Input *source_open(Arena *arena, const DataQuery *query, Reading *reading, Error *error);

#endif
