/* The whole series of the World Bank's file of populations, 1960 to 2023. */
#ifndef POPDIAL_TESTS_DATA_WORLD_BANK_H
#define POPDIAL_TESTS_DATA_WORLD_BANK_H

#include "support.h"

#include <stdlib.h>
#include <string.h>

#define FILE_NAME "ts_worldbank_api_pop_totl_2025.csv"
enum { YEARS = 64, WHOLE_SERIES = 264 };

/* The file is read here, once, since opening it for each country would take most of the time. */
static inline size_t whole_series(Series *all) {
    double *years = arena_new(test_arena(), YEARS, sizeof *years);
    for (int i = 0; i < YEARS; i++)
        years[i] = 1960 + i;
    size_t count = 0;
    const char *mark = "\"SP.POP.TOTL\"";
    for (const char *at = read_file(data_path(FILE_NAME)); (at = strstr(at, mark));) {
        double *values = arena_new(test_arena(), YEARS, sizeof *values);
        char *end = (char *)at + strlen(mark) - 1;
        int read = 0;
        while (read < YEARS && (values[read] = strtod(end + strlen("\",\""), &end)) > 0)
            read++;
        ck_assert(read < YEARS || count < WHOLE_SERIES);
        if (read == YEARS)
            all[count++] = (Series){YEARS, years, values};
        at++;
    }
    ck_assert_uint_eq(count, WHOLE_SERIES);
    return count;
}

#endif
