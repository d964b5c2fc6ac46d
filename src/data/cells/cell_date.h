/* Years and dates as people spell them. */
#ifndef POPDIAL_DATA_CELLS_CELL_DATE_H
#define POPDIAL_DATA_CELLS_CELL_DATE_H

#include "../entries/entries.h"

#include <stdbool.h>

/* A plain number outside these is no date. */
enum { FIRST_YEAR = 1000, LAST_YEAR = 2500 };

/* DATE_CLOCK is a time without a day, such as 0:30 or 25:00:00. */
typedef enum { DATE_NONE, DATE_YEAR, DATE_QUARTER, DATE_MONTH, DATE_DAY, DATE_CLOCK } Precision;

typedef struct {
    Precision precision;
    int year, month, day;        /* month and day are 1 where not given; 500 BC is -500 */
    double hours;                /* on the clock, less any offset from UTC */
    bool swappable;              /* written 3/4/2020: read day first, but might be month first */
    bool day_first, month_first; /* its numbers leave only this order */
    bool short_year;             /* two digits: the century is a guess */
    bool or_season;   /* 2008-09: read as a month, but its column may show it to be a year */
    bool or_footnote; /* "2008 3": likewise */
} CellDate;

CellDate cell_date(const char *text);
CellDate date_of_year(long year);
int date_present_year(void);
/* The latest year that ends in these two digits and is not in the future. */
long date_full_year(long two_digits);
/* A spreadsheet's count of days. */
CellDate date_from_serial(double days);
/* Six digits as a year and a month. Only a whole column can show that they are one. */
CellDate date_from_digits(const char *text);
/* Hours from the start of 1970. */
double date_hours(const CellDate *date);
/* In years, each month being a twelfth; but in hours for DATE_CLOCK. */
double date_time(const CellDate *date);

/* If the column holds such times, gives them to the entries and sets the reading's unit. `dates`
 * has one for each entry. */
bool elapsed_assign(Entries *entries, const CellDate *dates, const char *heading, Error *error);

#endif
