/* A place's rates, pyramids and past, from the 2024 revision's yearly figures. */
#ifndef POPDIAL_DATA_WPP_YEARLY_H
#define POPDIAL_DATA_WPP_YEARLY_H

#include "pair.h"
#include "record.h"

/* Fills in a country that has its name, code and `from`. Errors name the file at fault. */
bool yearly_country(Arena *arena, const Pair *pair, const Record *record, Country *country,
                    Error *error);

#endif
