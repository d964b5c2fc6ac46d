/* People by age and sex: the tables that users give, and the pyramids that runs give back. */
#ifndef POPDIAL_MODEL_AGES_H
#define POPDIAL_MODEL_AGES_H

#include "popdial/base/arena.h"
#include "popdial/base/series.h"
#include <stdbool.h>
#include <stddef.h>

enum {
    TOP_AGE = 100,
    AGES = TOP_AGE + 1, /* single years 0 to 99, then 100 and over */
    AGE_ROOM = 104,     /* AGES, and zeros to fill the last block of a vector */
    GROUP_YEARS = 5,
    MAX_GROUPS = TOP_AGE / GROUP_YEARS + 1,
    OPEN_ENDED = -1,
};

/* Two censuses show a place's own migration if they are so far apart. */
enum { FEWEST_YEARS_BETWEEN = 3, USUAL_YEARS_BETWEEN = 10, MOST_YEARS_BETWEEN = 25 };

typedef enum { MALE, FEMALE, SEXES } Sex;

typedef struct {
    int from, to; /* completed years, both included; `to` may be OPEN_ENDED */
    double people[SEXES];
} AgeGroup;

/* Groups of any width, from age 0 up without gaps. Where sexes are not known they are halves. */
typedef struct AgeTable {
    const AgeGroup *groups;
    size_t count;
    bool has_sexes;
    const struct AgeTable *earlier; /* the place's census before this one, or NULL */
    double years_since;             /* that one */
} AgeTable;

/* Everyone at one moment, by single years of age. */
typedef struct {
    double people[SEXES][AGE_ROOM];
} Census;

typedef enum { SHAPE_EXPANSIVE, SHAPE_STATIONARY, SHAPE_CONSTRICTIVE } Shape;

typedef struct {
    int groups; /* MAX_GROUPS if the top one is open-ended, else one fewer */
    double people[SEXES][MAX_GROUPS];
    double median_age;
    Shape shape;
    bool implied;          /* worked out from a total, by a model that has no ages */
    bool unfounded;        /* implied by a total that left too few births, so not to be believed */
    double unfounded_from; /* if so, the time at which the births gave out */
} Pyramid;

double ages_total(const AgeTable *table);
/* Spreads each group evenly over its years, and an open-ended one along a life table. */
Census ages_spread(const AgeTable *table);

/* The same people by single years, without steps between the groups, each of which keeps its total.
 * `births` is the yearly number, which shares a group among its cohorts; or NULL. */
const AgeTable *ages_single(Arena *arena, const AgeTable *table, const Series *births, double time);
/* The usual ages of migrants, as shares. */
void ages_of_migrants(double shares[AGES]);
/* People aged `from` up to but not including `to`, which may be AGES. */
double census_between(const Census *census, int from, int to);
double census_median_age(const Census *census);
/* `hazard` is the death rate by age, against which the shape is judged. */
Pyramid census_pyramid(const Census *census, const double hazard[AGES], bool open_top);

/* People in groups `from` up to but not including `to`. */
double pyramid_between(const Pyramid *pyramid, int from, int to);
const char *shape_name(Shape shape);

#endif
