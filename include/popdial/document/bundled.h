/* The scenarios compiled into the program, from scenarios/. */
#ifndef POPDIAL_DOCUMENT_BUNDLED_H
#define POPDIAL_DOCUMENT_BUNDLED_H

#include "popdial/base/table.h"

typedef struct {
    const char *name;
    const char *text;
} Bundled;

extern const Bundled BUNDLED[];
extern const size_t BUNDLED_COUNT;

enum { CATALOGUE_NAME, CATALOGUE_MODEL, CATALOGUE_TITLE, CATALOGUE_SUMMARY };

/* A row for each. */
Table bundled_catalogue(Arena *arena);
bool bundled_is_lesson(const Cell *row);

#endif
