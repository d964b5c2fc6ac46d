/* One file of the folder: a row per country, or per country and age, and a column per period. */
#ifndef POPDIAL_DATA_WPP_WPP_FILE_H
#define POPDIAL_DATA_WPP_WPP_FILE_H

#include "popdial/base/error.h"

#include <stdbool.h>

enum { BASE_YEAR = 2020, PERIOD_YEARS = 5, PERIODS = 16, MOST_WPP_ROWS = 22 };

typedef struct {
    const char *name; /* of the file */
    int first_year;   /* of the columns wanted, which are PERIOD_YEARS apart */
    int columns;
    int rows;
    bool signed_values;
    /* NULL for a file without ages. Returns -1 for an age that the file cannot have. */
    int (*row_of_age)(int age);
} WppFile;

typedef struct {
    double values[MOST_WPP_ROWS][PERIODS];
} WppBlock;

/* Errors name the file, and the line where there is one. */
bool wpp_read(const char *folder, const WppFile *file, const char *code, WppBlock *block,
              Error *error);
/* Every place in a file, in its order. */
bool wpp_places(Arena *arena, const char *folder, const WppFile *file, Notes *names, Notes *codes,
                Error *error);
const char *wpp_path(Arena *arena, const char *folder, const WppFile *file);

#endif
