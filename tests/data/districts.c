/* Districts and one's own rates, against later censuses and a textbook. The figures that these
 * print are the manual's. */
#include "support.h"

#include "popdial/document/areas.h"
#include "popdial/solve/district.h"

#include <stdio.h>

typedef struct {
    double total, cells, held, count;
} Errors;

static Areas areas_in(const char *file, double year) {
    Areas areas;
    Error error;
    DataQuery query = {
        .path = data_path(file), .kind = WANT_AGES, .time = year, .with_earlier = true};
    ck_assert_msg(data_read_areas(test_arena(), &query, &areas, &error), "%s", error.message);
    return areas;
}

static double cell_errors(const Census *census, const AgeTable *truth) {
    double missed = 0;
    for (const AgeGroup *group = truth->groups; group < truth->groups + truth->count; group++) {
        for (Sex sex = 0; sex < SEXES; sex++) {
            double people = 0;
            for (int age = group->from; age <= (group->to == OPEN_ENDED ? TOP_AGE : group->to);
                 age++)
                people += census->people[sex][age];
            missed += fabs(people - group->people[sex]);
        }
    }
    return missed / ages_total(truth);
}

static void backtest(Errors *errors, const char *file, const char *country, double year,
                     double local) {
    Areas known = areas_in(file, year);
    Areas later = areas_in(file, year + 10);
    Area sum = areas_sum_ages(test_arena(), &known);
    Opening opening = {.name = country,
                       .ages = file,
                       .area = &sum,
                       .wpp = data_path("wpp2024"),
                       .end = FORMAT("%g", year + 10)};
    Document whole;
    Error error;
    NOTE(&opening.sets, test_arena(), "local=%g", local);
    ck_assert_msg(opening_open(test_arena(), &opening, &whole, &error), "%s", error.message);
    const AreaResult *results =
        areas_project(test_arena(), &known, &whole.scenario, (Outcome){0, year + 10}, false, NULL);
    for (size_t i = 0; i < known.count; i++) {
        Scenario scenario = whole.scenario;
        double truth = ages_total(&later.areas[i].ages);
        ck_assert(areas_move(test_arena(), &known.areas[i], &scenario, &error));
        Census census = district_project(&scenario);
        errors->total += 100 * fabs(results[i].population / truth - 1);
        errors->cells += 100 * cell_errors(&census, &later.areas[i].ages);
        errors->held += 100 * (results[i].low <= truth && truth <= results[i].high);
        errors->count++;
    }
}

START_TEST(two_censuses_foretell_a_third) {
    Errors sums = {0};
    double local = _i * USUAL_LOCAL;
    backtest(&sums, "areas/florida_counties_derived.csv", "USA", 1994, local);
    backtest(&sums, "areas/florida_counties_derived.csv", "USA", 2004, local);
    backtest(&sums, "areas/nz_districts_derived.csv", "NZL", 2005, local);
    printf("local %g: total %.1f%%, cells %.1f%%, the 95%% band held %.0f%%\n", local,
           sums.total / sums.count, sums.cells / sums.count, sums.held / sums.count);
    fflush(stdout);
    ck_assert_int_eq((int)sums.count, 201);
    ck_assert(sums.held / sums.count >= 88 && sums.held / sums.count <= 99);
    ck_assert(local == 0 || (sums.total / sums.count <= 6.5 && sums.cells / sums.count <= 11.5));
}

START_TEST(sweden_on_its_own_rates_is_as_in_the_book) {
    const char *stem = data_path("rates");
    Result result = shell(FORMAT("s=%s/sweden_1993; popdial pyramid --ages ${s}_people_derived.csv "
                                 "--start 1993 --end 2003 --format csv "
                                 "--rates fertility=${s}_fertility_derived.csv --rates "
                                 "mortality=${s}_life_table_derived.csv",
                                 stem));
    double women = 0;
    for (int age = 0; age <= TOP_AGE; age += GROUP_YEARS)
        women += csv_number(result.out, FORMAT("%d", age), 4);
    assert_near(women / 4478712, 1, 0.003);
    assert_contains(result.err, "total fertility of 2.085");
    assert_contains(
        shell(FORMAT("popdial run japan --rates mortality=%s/florida_life_table.csv", stem)).err,
        "76.8 for men and 82.0 for women");
}

START_TEST(chinas_six_year_olds_follow_its_births) {
    const char *csv =
        csv_of(FORMAT("run CHN --wpp %s --outcome aged_6_6 --end 2027", data_path("wpp2024")));
    assert_near(csv_number(csv, "2026", 11) / 13.1e6, 1, 0.02);
    assert_near(csv_number(csv, "2027", 11) / 11.1e6, 1, 0.02);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, two_censuses_foretell_a_third, 0, 2);
    tcase_add_test(tests, sweden_on_its_own_rates_is_as_in_the_book);
    tcase_add_test(tests, chinas_six_year_olds_follow_its_births);
}
