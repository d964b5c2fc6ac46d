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

#endif
