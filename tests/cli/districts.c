/* Districts, areas, one's own rates and the page, on made-up figures. */
#include "support.h"

#include "popdial/document/bundled.h"
#include "popdial/model/lifetable.h"

#define ON_KENYA "KEN --wpp un --ages areas.csv"

#include <string.h>

static void set_up(void) {
    write_un_tables("un");
    write_areas("areas.csv", 4);
}

static double young_adults(const char *area, double local) {
    return csv_number(csv_of(FORMAT("run " ON_KENYA
                                    " --select %s --set local=%g --outcome aged_20_29 --time 2029",
                                    area, local)),
                      "2029", 11);
}

START_TEST(local_carries_on_a_places_own_pattern) {
    set_up();
    ck_assert(young_adults("Capital", 0.5) > 1.2 * young_adults("Capital", 0));
    ck_assert(young_adults("Hills", 0.5) < 0.9 * young_adults("Hills", 0));
    assert_contains(shell("popdial run " ON_KENYA " --select Hills").err, "while local is 0");
    assert_contains(shell("popdial run " ON_KENYA " --select Hills --select 2009").err,
                    "moves within the country are missing");
    assert_contains(shell("popdial run japan --set local=0.5").err, "local does nothing here");
    assert_lacks(csv_of("sensitivity japan"), "local");
    assert_contains(shell("popdial run " ON_KENYA " --select Hills --set local=0.5").err,
                    "can outgrow its country");
    assert_contains(shell("popdial run " ON_KENYA " --select Hills --start 2015").err,
                    "CHECK: these people were counted in 2019");
    assert_contains(
        shell("awk -F, -v OFS=, '/Hills,2019/ {$4 *= 3; $5 *= 3} 1' areas.csv > a; mv a areas.csv; "
              "popdial areas " ON_KENYA)
            .out,
        "check for a new boundary");
}

START_TEST(areas_agree_with_single_runs_and_can_add_up) {
    set_up();
    const char *all = csv_of("areas " ON_KENYA " --outcome aged_20_29");
    assert_contains(all, "area,time,population,p2.5,p97.5,aged_20_29\nCapital,2029,");
    assert_near(csv_number(all, "Hills", 5), young_adults("Hills", 0.5), 1e-6);
    ck_assert(csv_number(all, "Hills", 3) < 0.9 * csv_number(all, "Hills", 2));
    shell("awk -F, 'NR > 1 {k = $2 \",\" $3; m[k] += $4; f[k] += $5} END {for (k in m) print "
          "\"All,\" k \",\" m[k] \",\" f[k]}' areas.csv > sum; cat sum >> areas.csv");
    const char *added = csv_of("areas " ON_KENYA " --add-up");
    double sum = 0;
    for (int i = 0; i < 4; i++)
        sum += csv_number(added, (const char *[]){"Capital", "Hills", "Area 3", "Area 4"}[i], 2);
    assert_near(sum / csv_number(added, "All", 2), 1, 1e-9);
    assert_near(sum /
                    csv_number(csv_of("run " ON_KENYA " --select All --set local=0.5 --time 2029"),
                               "2029", 1),
                1, 1e-3);
}

START_TEST(an_area_with_a_fault_does_not_stop_the_rest) {
    set_up();
    Result result =
        shell("grep -v 'Hills,2019,35-39' areas.csv > a; mv a areas.csv; popdial areas " ON_KENYA
              " --format csv");
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.out, "\nHills,2029,,,\nArea 3,2029,");
    assert_contains(result.err, "Hills: areas.csv: there is a gap in the age groups: 35-39");
    assert_contains(shell("popdial areas areas.csv").err, "popdial areas COUNTRY --ages areas.csv");
}

START_TEST(totals_alone_give_each_area_its_forecast) {
    write_file(
        "long.csv",
        "province,district,year,population\nEast,Hill,2001,100\nEast,Hill,2011,"
        "120\nWest,Hill,2001,300\nWest,Hill,2011,290\nWest,Lake,2011,50\nWest,Ford,2011,5\n");
    Result result = shell("popdial areas long.csv --format csv");
    ck_assert(csv_number(result.out, "Hill (East)", 2) > 130 &&
              csv_number(result.out, "Hill (West)", 2) < 290);
    assert_contains(result.err, "Lake: a forecast needs two counts");
    write_file("wide.csv", "year,Hill,Lake\n2001,100,300\n2011,120,290\n");
    assert_near(csv_number(csv_of("areas wide.csv"), "Hill", 2),
                csv_number(result.out, "Hill (East)", 2), 1e-9);
    const char *added = csv_of("areas wide.csv --add-up");
    write_file("sum.csv", "year,population\n2001,400\n2011,410\n");
    assert_near(csv_number(added, "Hill", 2) + csv_number(added, "Lake", 2),
                csv_number(csv_of("areas sum.csv"), "sum", 2), 1e-6);
}

START_TEST(single_years_have_no_cliffs_and_keep_their_groups) {
    AgeGroup groups[] = {
        {0, 4, {500, 500}}, {5, 9, {1000, 1000}}, {10, 19, {0, 1000}}, {20, OPEN_ENDED, {70, 80}}};
    Census census = ages_spread(
        ages_single(test_arena(), &(AgeTable){.groups = groups, .count = 4}, NULL, MISSING));
    assert_near(census_between(&census, 5, 10), 2000, 1e-9);
    assert_near(census_between(&census, 10, 20), 1000, 1e-9);
    for (int age = 1; age < 20; age++)
        ck_assert(fabs(census.people[FEMALE][age] - census.people[FEMALE][age - 1]) < 45);
}

/* Each column of one abridged life table, whose life expectancy is 65. */
START_TEST(any_column_of_a_life_table_gives_its_expectancy) {
    static const char *const headings[] = {"mx", "deaths per 1000", "qx", "lx", "Lx", "figure"};
    double hazard[AGES];
    double alive = 1;
    Notes rows = {0};
    lifetable_hazard(lifetable_level(&(LevelCache){0}, 65), hazard);
    NOTE(&rows, test_arena(), "age,%s", headings[_i]);
    for (int from = 0; from <= 85; from = from == 0 ? 1 : from / 5 * 5 + 5) {
        double first = alive;
        double lived = 0;
        for (int age = from; age < (from == 85 ? 130 : from == 0 ? 1 : from / 5 * 5 + 5); age++) {
            double rate = hazard[age < TOP_AGE ? age : TOP_AGE];
            lived -= alive * expm1(-rate) / rate;
            alive *= exp(-rate);
        }
        double figures[] = {(first - alive) / lived,
                            1000 * (first - alive) / lived,
                            1 - alive / first,
                            1e5 * first,
                            1e5 * lived,
                            1e5 * first};
        NOTE(&rows, test_arena(), "%d,%.6f", from, figures[_i]);
    }
    write_file("life.csv", notes_join(&rows, test_arena(), "\n"));
    Result result = shell("popdial run japan --rates mortality=life.csv --time 2030 --format csv");
    assert_near(csv_number(result.out, "2030", 10), 65, 0.25);
    assert_contains(result.err, "one table for both sexes");
}

START_TEST(rates_per_thousand_and_a_missing_sex_are_noticed) {
    write_file("births.csv", "age,rate\n15-19,20\n20-24,100\n25-29,150\n30-34,100\n35-39,30\n");
    assert_contains(shell("popdial run japan --rates fertility=births.csv").err,
                    "per 1,000 women, which give a total fertility of 2");
    write_file("moves.csv", "age,male\n20-24,500\n60-64,-100\n");
    Result result = shell("popdial run japan --rates migrants=moves.csv --time 2030 --format csv");
    assert_contains(result.err, "400 a year in all; CHECK: it has no women");
    assert_near(csv_number(result.out, "2030", 8), 400, 1e-3);
    assert_lacks(csv_of("causes japan --rates migrants=moves.csv"), "calibration");
    assert_contains(shell("popdial run japan --rates mortality=births.csv").err,
                    "births.csv: a life table needs");
    assert_contains(shell("popdial run bhume --rates fertility=births.csv").err,
                    "needs the cohort model");
}

START_TEST(every_scenario_has_a_page) {
    Result result = shell(FORMAT("popdial report %s --format svg", BUNDLED[_i].name));
    ck_assert_msg(result.status == 0, "%s", result.err);
    const char *const parts[] = {"297mm", "about ", "Assumptions", "Sources"};
    const char *const handout[] = {"210mm", "Name: __", "Predict:", "Modelled with"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        assert_contains(result.out,
                        (strncmp(BUNDLED[_i].name, "lesson-", 7) == 0 ? handout : parts)[i]);
    assert_lacks(result.out, "\"nan");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, local_carries_on_a_places_own_pattern);
    tcase_add_test(tests, areas_agree_with_single_runs_and_can_add_up);
    tcase_add_test(tests, an_area_with_a_fault_does_not_stop_the_rest);
    tcase_add_test(tests, totals_alone_give_each_area_its_forecast);
    tcase_add_test(tests, single_years_have_no_cliffs_and_keep_their_groups);
    tcase_add_loop_test(tests, any_column_of_a_life_table_gives_its_expectancy, 0, 6);
    tcase_add_test(tests, rates_per_thousand_and_a_missing_sex_are_noticed);
    tcase_add_loop_test(tests, every_scenario_has_a_page, 0, (int)BUNDLED_COUNT);
}
