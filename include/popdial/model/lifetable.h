/* Life tables. A hazard is the death rate in each single year of age; its last entry serves
 * everyone from 100 up. */
#ifndef POPDIAL_MODEL_LIFETABLE_H
#define POPDIAL_MODEL_LIFETABLE_H

#include "popdial/model/ages.h"

enum { LEVEL_KNOTS = 129 };

/* Life expectancies on a grid of levels, filled as they are needed. Zeroed, it is ready. */
typedef struct {
    double expectancy[LEVEL_KNOTS];
} LevelCache;

/* A family of life tables with one number, the level: the higher, the shorter lives are. */
void lifetable_hazard(double level, double hazard[AGES]);
/* The level with this life expectancy at birth, from 20 to 100 years. */
double lifetable_level(LevelCache *cache, double expectancy);

/* The figures by which a life table is published. */
typedef struct {
    double at_birth, at_80;                       /* life expectancies */
    double dead_by_40, dead_by_60, dead_15_to_60; /* of 1,000 */
} LifeFigures;

/* The family's table, bent to have those figures as nearly as they allow. */
void lifetable_match(LevelCache *cache, const LifeFigures *figures, double hazard[AGES]);
/* Scales the hazard from an age on, so that those who reach it live so many more years. */
void lifetable_match_old(double hazard[AGES], int age, double years);
/* The same hazard in proportion, with so many more years of life expectancy, within 20 to 100. */
void lifetable_lengthen(const double hazard[AGES], double years, double longer[AGES]);
/* Life expectancy at birth. */
double lifetable_expectancy(const double hazard[AGES]);
/* People at each age, per birth this year, where births have long grown at the rate `growth`. */
void lifetable_stable(const double hazard[AGES], double growth, double people[AGES]);

#endif
