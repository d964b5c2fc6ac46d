/* A year and its count, as someone types them from paper: "2011 18,200". */
#ifndef POPDIAL_DOCUMENT_TYPED_COUNT_H
#define POPDIAL_DOCUMENT_TYPED_COUNT_H

#include "popdial/base/arena.h"
#include "popdial/base/error.h"

#include <stdbool.h>

typedef struct {
    double year, count;
} TypedCount;

bool typed_count_parse(Arena *arena, const char *text, TypedCount *row, Error *error);

#endif
