#include "cells.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Words that may stand beside a year without changing what it is. */
#define DECORATIONS                                                                                       \
    "yr|y|x|f|h|m|fy|cy|year|mid|mid year|est|e|p|r|b|c|ca|ad|ce|a|est pop|census|estimate|pop|"          \
    "population|t|z|t z|am|pm|utc|st|nd|rd|th|de|de de|of|г|年度|年 月|年 月 日|년 월|년 월 " \
    "일|" YEAR_WORDS
#define BEFORE_WORDS "bc|bce|b c|b c e|v chr|av j c"
#define ERA_WORDS "ad|ce|a d|c e|n chr|ap j c"
#define QUARTER_WORDS "q|quarter|qtr|k|kw"
#define DIGITS "0123456789"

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

CellDate date_of_year(long year) {
    return make(DATE_YEAR, year, 1, 1);
}

int date_present_year(void) {
    time_t now = time(NULL);
    struct tm today = {0};
    gmtime_r(&now, &today);
    return 1900 + today.tm_year;
}

long date_full_year(long two_digits) {
    return date_present_year() - (date_present_year() - two_digits) % 100;
}

static CellDate from_one(const Parts *parts) {
    long value = parts->value[0];
    if (parts->digits[0] == 8 && value / 10000 >= FIRST_YEAR && value / 10000 <= LAST_YEAR)
        return make(DATE_DAY, value / 10000, value / 100 % 100, value % 100);
    return is_year(parts, 0) ? date_of_year(value) : (CellDate){0};
}

static CellDate from_two(const char *text, const Parts *parts) {
    int year_at = is_year(parts, 0) ? 0 : is_year(parts, 1) ? 1 : -1;
    if (year_at < 0 && parts->month_at == 0 && parts->digits[1] == 2) {
        CellDate date = make(DATE_MONTH, date_full_year(parts->value[1]), parts->value[0], 1);
        date.short_year = true;
        return date;
    }
    if (year_at < 0)
        return (CellDate){0};
    long year = parts->value[year_at];
    long other = parts->value[!year_at];
    /* Statistics Netherlands writes a whole year as 2020JJ00. */
    if (words_are(&parts->rest, "jj"))
        return other == 0 ? date_of_year(year) : (CellDate){0};
    if (words_are(&parts->rest, QUARTER_WORDS))
        return make(DATE_QUARTER, year, 3 * other - 2, 1);
    /* "2000 [YR2000]", "1950-1955", "2015/16" and "1991[3]" all go by their first year. */
    if (year_at == 0 && text[4] == '.' && parts->digits[1] == 1 && other == 0)
        return date_of_year(year);
    bool decimal = parts->month_at < 0 && year_at == 0 && strpbrk(text, ".,");
    bool season = year_at == 0 && parts->digits[1] == 2 && other == (year + 1) % 100 &&
                  !words_are(&parts->rest, "m|mm|年 月|년 월") && !(decimal && other <= 12);
    bool years = is_year(parts, !year_at) || (season && (other > 12 || other == 0));
    if (years || (year_at == 0 && strpbrk(text, "[()")))
        return date_of_year(year);
    CellDate date = decimal ? (CellDate){0} : make(DATE_MONTH, year, other, 1);
    date.or_season = season;
    date.or_footnote =
        year_at == 0 && parts->digits[1] == 1 && !*parts->rest.text && text[4] == ' ';
    return date;
}

static CellDate from_three(const char *text, const Parts *parts) {
    const long *value = parts->value;
    if (is_year(parts, 0))
        return make(DATE_DAY, value[0], value[1], value[2]);
    bool short_year = parts->digits[2] == 2;
    if (!is_year(parts, 2) && !short_year)
        return (CellDate){0};
    long year = short_year ? date_full_year(value[2]) : value[2];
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

/* "500 BC", "10,000 BCE" and "AD 1". */
static CellDate from_era(const Parts *parts) {
    bool grouped = parts->count == 2 && parts->digits[0] <= 3 && parts->digits[1] == 3;
    long year = grouped ? parts->value[0] * 1000 + parts->value[1] : parts->value[0];
    bool before = words_are(&parts->rest, BEFORE_WORDS);
    if ((parts->count != 1 && !grouped) || parts->month_at >= 0 || (!before && year > LAST_YEAR))
        return (CellDate){0};
    return date_of_year(before ? -year : year);
}

/* The hours in "7:30", "25:00:00.5", "7:30 PM" or "07:30:00+02:00"; below -24 if it is none. */
static double clock_hours(const char *text) {
    const double none = -99;
    char *end = NULL;
    double hour = (double)strtol(text, &end, 10);
    double hours = hour;
    if (end == text || end - text > 4)
        return none;
    for (int share = 60; share <= 3600 && *end == ':'; share *= 60) {
        if (strspn(end + 1, DIGITS) != 2 || end[1] > '5')
            return none;
        hours += (double)strtol(end + 1, &end, 10) / share;
    }
    end += *end == '.' ? 1 + strspn(end + 1, DIGITS) : 0;
    end += strspn(end, " ");
    Parts tail = parts_of(end);
    if (tail.count == 0 && words_are(&tail.rest, "am|pm|a m|p m"))
        return hours - (hour == 12 ? 12 : 0) + (*tail.rest.text == 'p' && hour <= 12 ? 12 : 0);
    if (tail.count == 0)
        return !*tail.rest.text || words_are(&tail.rest, "z|utc|gmt|h") ? hours : none;
    long offset = tail.digits[0] == 4 ? tail.value[0] : tail.value[0] * 100 + tail.value[1];
    long minutes = offset / 100 * 60 + offset % 100;
    if ((*end != '+' && *end != '-') || offset > 1400)
        return none;
    return hours + (double)(*end == '+' ? -minutes : minutes) / 60;
}

static CellDate without_clock(const char *text) {
    /* 1.2e+01 is a number, though "e" may flag a date as an estimate. */
    const char *power = text + strspn(text, "0123456789.,");
    if (power > text && (*power == 'e' || *power == 'E') && power[1] &&
        strchr("+-0123456789", power[1]))
        return (CellDate){0};
    Parts parts = parts_of(text);
    if (words_are(&parts.rest, BEFORE_WORDS "|" ERA_WORDS))
        return from_era(&parts);
    bool period = parts.count == 2 && words_are(&parts.rest, "m|mm|jj|" QUARTER_WORDS);
    if (*parts.rest.text && !period && !words_are(&parts.rest, DECORATIONS))
        return (CellDate){0};
    if (parts.count == 1)
        return *text == '-' ? (CellDate){0} : from_one(&parts);
    if (parts.count == 2)
        return from_two(text, &parts);
    return parts.count == 3 ? from_three(text, &parts) : (CellDate){0};
}

CellDate cell_date(const char *text) {
    if (strlen(text) > 40)
        return (CellDate){0};
    Rest plain = plain_of(text);
    if (!strpbrk(plain.text, DIGITS))
        return (CellDate){0};
    char *clock = strchr(plain.text, ':');
    while (clock && clock > plain.text && strchr(DIGITS, clock[-1]))
        clock--;
    double hours = clock ? clock_hours(clock) : 0;
    /* "2020:01" is a month. */
    if (!clock || hours < -24 || (hours >= FIRST_YEAR && clock == plain.text))
        return without_clock(plain.text);
    if (clock == plain.text)
        return (CellDate){.precision = DATE_CLOCK, .month = 1, .day = 1, .hours = hours};
    *clock = '\0';
    CellDate date = without_clock(plain.text);
    date.hours = hours;
    return date.precision == DATE_DAY ? date : without_clock(text);
}

CellDate date_from_digits(const char *text) {
    long value = strspn(text, DIGITS) == 6 && !text[6] ? strtol(text, NULL, 10) : 0;
    return value / 100 >= FIRST_YEAR && value / 100 <= LAST_YEAR
               ? make(DATE_MONTH, value / 100, value % 100, 1)
               : (CellDate){0};
}

double date_hours(const CellDate *date) {
    long before = date->year - 1L;
    long days = before * 365 + before / 4 - before / 100 + before / 400 + date->day - 1;
    for (int month = 1; month < date->month; month++)
        days += days_in(date->year, month);
    return (double)(days - 719162) * 24 + date->hours;
}

CellDate date_from_serial(double days) {
    const double days_to_1970 = 25569;
    time_t seconds = (time_t)round((days - days_to_1970) * 86400);
    struct tm date = {0};
    gmtime_r(&seconds, &date);
    CellDate made = make(DATE_DAY, 1900L + date.tm_year, date.tm_mon + 1, date.tm_mday);
    made.hours = date.tm_hour + date.tm_min / 60.0 + date.tm_sec / 3600.0;
    return made;
}

double date_time(const CellDate *date) {
    if (date->precision == DATE_CLOCK)
        return date->hours;
    double day = (date->day - 1.0) / days_in(date->year, date->month);
    return date->year + (date->month - 1 + day) / 12;
}
