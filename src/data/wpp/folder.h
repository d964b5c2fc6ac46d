/* The 2019 revision, as the data folder of the R package wpp2019 has it. */
#ifndef POPDIAL_DATA_WPP_FOLDER_H
#define POPDIAL_DATA_WPP_FOLDER_H

#include "country.h"

#include "popdial/data/wpp.h"

enum { FOLDER_REVISION = 2019, FOLDER_START = 2020 };

bool folder_is_one(const char *folder);
bool folder_places(Arena *arena, const char *folder, WppPlaces *places, Error *error);
/* Fills in a country that has its name, code and `from`. */
bool folder_country(Arena *arena, const char *folder, Country *country, Error *error);
bool folder_reads(const char *folder, const char *path);

/* One file of the 2019 folder: a row per country, or per country and age, and a column per period.
 */
enum {
    PERIODS = (UN_LAST_YEAR - UN_FIRST_YEAR) / PERIOD_YEARS,
    MOST_FOLDER_ROWS = MORTALITY_GROUPS
};

typedef struct {
    const char *name;          /* of the file */
    int first_year, last_year; /* of the columns that it must have */
    int rows;
    bool signed_values;
    /* NULL for a file without ages. Returns -1 for an age that the file cannot have. */
    int (*row_of_age)(int age);
} FolderFile;

/* A column for every fifth year from 1950. One that need not be there may be MISSING. */
typedef struct {
    double values[MOST_FOLDER_ROWS][PERIODS + 1];
} FolderBlock;

/* Errors name the file, and the line where there is one. */
bool folder_file_read(const char *folder, const FolderFile *file, const char *code,
                      FolderBlock *block, Error *error);
/* Adds the file's places to the list, and its first year's people to their populations. */
bool folder_file_places(Arena *arena, const char *folder, const FolderFile *file, WppPlaces *places,
                        Error *error);
const char *folder_file_path(Arena *arena, const char *folder, const FolderFile *file);

#endif
