/* Compound files (MS-CFB), the small file system that an .xls workbook is kept in. */
#ifndef POPDIAL_DATA_UNPACK_COMPOUND_H
#define POPDIAL_DATA_UNPACK_COMPOUND_H

#include "allowance.h"

typedef struct {
    const unsigned char *at;
    size_t count;
} Bytes;

/* A little-endian number of `size` bytes; 0 if it is past the end. */
uint32_t bytes_number(Bytes bytes, size_t offset, size_t size);

/* The stream with the workbook. Its `at` is NULL if the file is some other kind of document. */
bool compound_workbook(Arena *arena, FILE *file, Allowance *allowance, Bytes *stream, Error *error);

#endif
