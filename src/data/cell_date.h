/* Years and dates as people spell them. */
#ifndef POPDIAL_DATA_CELL_DATE_H
#define POPDIAL_DATA_CELL_DATE_H

#include <stdbool.h>

/* A plain number outside these is no date. */
enum { FIRST_YEAR = 1000, LAST_YEAR = 2500 };

typedef enum { DATE_NONE, DATE_YEAR, DATE_QUARTER, DATE_MONTH, DATE_DAY } Precision;

typedef struct {
    Precision precision;
    int year, month, day;        /* month and day are 1 where not given */
    bool swappable;              /* written 3/4/2020: read day first, but might be month first */
    bool day_first, month_first; /* its numbers leave only this order */
    bool short_year;             /* two digits: the century is a guess */
} CellDate;

CellDate cell_date(const char *text);
/* A spreadsheet's count of days. */
CellDate date_from_serial(double days);
/* In years; each month is a twelfth. */
double date_time(const CellDate *date);

#endif
