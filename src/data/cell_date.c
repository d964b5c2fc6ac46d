#include "cell_date.h"

#include "words.h"

#include <string.h>
#include <time.h>

/* Words that may stand beside a year without changing what it is. */
#define DECORATIONS                                                                                \
    "yr|y|x|f|fy|cy|year|mid|mid year|est|e|p|r|b|c|ca|ad|ce|a|est pop|census|estimate|pop|"       \
    "population|t|z|t z|am|pm|utc|st|nd|rd|th|de|de de|of"

static bool is_year(const Parts *parts, int i) {
    return parts->digits[i] == 4 && parts->value[i] >= FIRST_YEAR && parts->value[i] <= LAST_YEAR;
}

static int days_in(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && leap);
}

static CellDate make(Precision precision, long year, long month, long day) {
    if (month < 1 || month > 12 || day < 1 || day > days_in((int)year, (int)month))
        return (CellDate){0};
    return (CellDate){
        .precision = precision, .year = (int)year, .month = (int)month, .day = (int)day};
}

/* The latest year that ends in these two digits and is not in the future. */
static long full_year(long two_digits) {
    time_t now = time(NULL);
    struct tm today = {0};
    gmtime_r(&now, &today);
    long year = 1900L + today.tm_year;
    return year - (year - two_digits) % 100;
}

static CellDate from_one(const Parts *parts) {
    long value = parts->value[0];
    if (parts->digits[0] == 8 && value / 10000 >= FIRST_YEAR && value / 10000 <= LAST_YEAR)
        return make(DATE_DAY, value / 10000, value / 100 % 100, value % 100);
    return is_year(parts, 0) ? make(DATE_YEAR, value, 1, 1) : (CellDate){0};
}

static CellDate from_two(const char *text, const Parts *parts) {
    int year_at = is_year(parts, 0) ? 0 : is_year(parts, 1) ? 1 : -1;
    if (year_at < 0 && parts->month_at == 0 && parts->digits[1] == 2) {
        CellDate date = make(DATE_MONTH, full_year(parts->value[1]), parts->value[0], 1);
        date.short_year = true;
        return date;
    }
    if (year_at < 0)
        return (CellDate){0};
    long year = parts->value[year_at];
    long other = parts->value[!year_at];
    if (words_are(&parts->rest, "q|quarter|qtr"))
        return make(DATE_QUARTER, year, 3 * other - 2, 1);
    /* "2000 [YR2000]", "1950-1955", "2015/16" and "1991[3]" all go by their first year. */
    bool years =
        is_year(parts, !year_at) || (year_at == 0 && other > 12 && other == (year + 1) % 100);
    if (years || (year_at == 0 && strpbrk(text, "[(")))
        return make(DATE_YEAR, year, 1, 1);
    bool decimal = parts->month_at < 0 && year_at == 0 && strpbrk(text, ".,");
    return decimal ? (CellDate){0} : make(DATE_MONTH, year, other, 1);
}

static CellDate from_three(const char *text, const Parts *parts) {
    const long *value = parts->value;
    if (is_year(parts, 0))
        return make(DATE_DAY, value[0], value[1], value[2]);
    bool short_year = parts->digits[2] == 2;
    if (!is_year(parts, 2) && !short_year)
        return (CellDate){0};
    long year = short_year ? full_year(value[2]) : value[2];
    CellDate day_first = make(DATE_DAY, year, value[1], value[0]);
    CellDate month_first = make(DATE_DAY, year, value[0], value[1]);
    CellDate date = parts->month_at == 0 || !day_first.precision ? month_first : day_first;
    /* Dates with points are day first wherever they are used. */
    if (parts->month_at < 0 && !strchr(text, '.')) {
        date.swappable = day_first.precision && month_first.precision;
        date.day_first = !month_first.precision;
        date.month_first = !day_first.precision;
    }
    date.short_year = short_year;
    return date;
}

CellDate cell_date(const char *text) {
    if (!strpbrk(text, "0123456789") || strlen(text) > 40)
        return (CellDate){0};
    /* 1.2e+01 is a number, though "e" may flag a date as an estimate. */
    const char *power = text + strspn(text, "0123456789.,");
    if (power > text && (*power == 'e' || *power == 'E') && power[1] &&
        strchr("+-0123456789", power[1]))
        return (CellDate){0};
    Parts parts = parts_of(text);
    bool period = parts.count == 2 && words_are(&parts.rest, "m|q|quarter|qtr");
    if (*parts.rest.text && !period && !words_are(&parts.rest, DECORATIONS))
        return (CellDate){0};
    if (parts.count == 1)
        return *text == '-' ? (CellDate){0} : from_one(&parts);
    if (parts.count == 2)
        return from_two(text, &parts);
    bool with_clock = parts.count > 3 && strchr(text, ':');
    return parts.count == 3 || with_clock ? from_three(text, &parts) : (CellDate){0};
}

CellDate date_from_serial(double days) {
    const double days_to_1970 = 25569;
    time_t seconds = (time_t)((days - days_to_1970) * 86400);
    struct tm date = {0};
    gmtime_r(&seconds, &date);
    return make(DATE_DAY, 1900L + date.tm_year, date.tm_mon + 1, date.tm_mday);
}

double date_time(const CellDate *date) {
    double day = (date->day - 1.0) / days_in(date->year, date->month);
    return date->year + (date->month - 1 + day) / 12;
}
