/* Telling which area of a table is the sum of the rest. */
#ifndef POPDIAL_DOCUMENT_AREAS_SUMS_H
#define POPDIAL_DOCUMENT_AREAS_SUMS_H

#include "popdial/document/areas.h"

/* The size of an area at a time; MISSING if it was not counted then. */
double area_size(const Area *area, double time);
/* The time at which most of the areas were last counted. */
double areas_usual_time(const Areas *areas);
/* NULL if there is none. */
const Area *areas_total(const Areas *areas);

/* A result with no figures. */
AreaResult area_without_result(const char *fault);
/* Whether it has figures, and is one of the parts of the sum at that time. */
bool area_is_part(const Area *area, const AreaResult *result, double time);

#endif
