#include "yearly.h"

#include <string.h>

const char *record_column(Indicator indicator) {
    static const char *const columns[INDICATORS] = {[JANUARY_TOTAL] = "TPopulation1Jan",
                                                    [JULY_TOTAL] = "TPopulation1July",
                                                    [BIRTHS] = "Births",
                                                    [DEATHS] = "Deaths",
                                                    [NET_MIGRANTS] = "NetMigrations",
                                                    [TOTAL_FERTILITY] = "TFR",
                                                    [MOTHERS_AGE] = "MAC",
                                                    [BOYS_PER_100] = "SRB",
                                                    [LIFESPAN] = "LEx",
                                                    [MALE_LIFESPAN] = "LExMale",
                                                    [FEMALE_LIFESPAN] = "LExFemale",
                                                    [MALE_AT_80] = "LE80Male",
                                                    [FEMALE_AT_80] = "LE80Female",
                                                    [MALE_BY_40] = "Q0040Male",
                                                    [FEMALE_BY_40] = "Q0040Female",
                                                    [MALE_BY_60] = "Q0060Male",
                                                    [FEMALE_BY_60] = "Q0060Female",
                                                    [MALE_15_TO_60] = "Q1560Male",
                                                    [FEMALE_15_TO_60] = "Q1560Female"};
    return columns[indicator];
}

Record *record_new(void) {
    Record *record = heap_new(1, sizeof *record);
    for (Indicator indicator = 0; indicator < INDICATORS; indicator++)
        for (int year = 0; year < YEARS; year++)
            record->indicators[indicator][year] = MISSING;
    memset(record->people, 0xFF, sizeof record->people);
    return record;
}

bool record_pyramid(const Record *record, int year, PastPyramid *pyramid) {
    pyramid->time = year;
    for (Sex sex = 0; sex < SEXES; sex++) {
        for (int group = 0; group < MAX_GROUPS; group++) {
            uint32_t people = record->people[year - UN_FIRST_YEAR][sex][group];
            if (people == UNCOUNTED)
                return false;
            pyramid->people[sex][group] = people;
        }
    }
    return country_total(pyramid) > 0;
}

bool record_agrees(const Record *record, const PastPyramid *pyramid, Indicator total) {
    double people = THOUSAND * record->indicators[total][(int)pyramid->time - UN_FIRST_YEAR];
    return fabs(country_total(pyramid) - people) <= SEXES * MAX_GROUPS + 1e-4 * people;
}
