#include "support.h"

#define FLAT(rate)                                                                                 \
    "[" rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate      \
    "," rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate "," rate      \
    "," rate "," rate "]"

static double output_at(const Run *run, const char *name, double time) {
    return run_value(run,
                     (Outcome){model_find_output(run->scenario.model, name, &(Error){0}), time});
}

START_TEST(japan_follows_the_un) {
    assert_near(value_of("japan", "population", 2050) / 105.80e6, 1, 0.01);
    assert_near(value_of("japan", "population", 2100) / 74.96e6, 1, 0.01);
    assert_near(value_of("japan", "tfr", 2035), 1.465, 1e-12);
    assert_near(value_of("japan", "e0", 2050), (1.05 * 85.2 + 91.4) / 2.05, 1e-3);
    assert_near(value_of("kenya-census", "population", 2019), 47.56e6, 0.01e6);
}
END_TEST

static const char *const RUNS[] = {
    "japan", "kenya-census", "japan migration=-8 delta=0.5 fertility_scale=1.4",
    "kenya-census migrants=-3M", "cohort mortality_scale=0 end=2300"};

START_TEST(the_balance_closes_every_year_and_no_cohort_is_negative) {
    Scenario scenario = scenario_of(RUNS[_i]);
    Run run = run_of(&scenario);
    ck_assert(run.complete);
    for (int year = (int)scenario.start + 1; year <= scenario.end; year++) {
        assert_near(output_at(&run, "population", year) - output_at(&run, "population", year - 1),
                    output_at(&run, "births", year) - output_at(&run, "deaths", year) +
                        output_at(&run, "net_migration", year),
                    1e-4);
        for (int group = 0; group < MAX_GROUPS; group++)
            ck_assert(run_pyramid(&run, year)->people[MALE][group] >= 0);
    }
}
END_TEST

START_TEST(the_open_top_group_decays) {
    Scenario scenario =
        document_of("model: cohort\ntime: {start: 0, end: 5}\nparameters: {tfr: 0}\nages: {0-99: "
                    "0, 100+: 1000}\n"
                    "schedules: [{at: 0, sex_ratio: 1.05, fertility: [1,1,1,1,1,1,1], male: " FLAT(
                        "0.5") ", female: " FLAT("0.5") "}]")
            .scenario;
    assert_near(solve_outcome(&scenario, 0, 5, NULL), 82.08, 0.005);
}
END_TEST

START_TEST(the_sliders_mean_what_they_say) {
    double effect = 0.7 * 0.25 / 0.29;
    assert_near(value_of("japan delta=0.5", "population", 2060),
                value_of(FORMAT("japan fertility_scale=%.17g mortality_scale=%.17g", 1 + effect,
                                1 - effect),
                         "population", 2060),
                1e-3);
    double middle = (value_of("japan migrants=0 migration=5", "population", 2030) +
                     value_of("japan migrants=0 migration=5", "population", 2029)) /
                    2;
    assert_near(value_of("japan migrants=0 migration=5", "net_migration", 2030) / middle, 0.005,
                1e-6);
    assert_near(value_of("japan tfr=2", "tfr", 2090), 2, 1e-12);
    assert_near(value_of("japan e0_male=60 e0_female=60", "e0", 2090), 60, 1e-3);
}
END_TEST

START_TEST(boys_outnumber_girls_at_birth) {
    Scenario scenario = scenario_of("cohort mortality_scale=0");
    Run run = run_of(&scenario);
    assert_near(run_pyramid(&run, 2100)->people[MALE][0] /
                    run_pyramid(&run, 2100)->people[FEMALE][0],
                1.05, 1e-12);
}
END_TEST

START_TEST(a_ramp_leaves_from_the_baseline) {
    Scenario scenario =
        document_of(
            "model: cohort\nbaseline: {tfr: {2020: 4, 2040: 3}}\n"
            "changes: [{at: 2030, until: 2040, set: {tfr: 1.5}}, {at: 2050, set: {tfr: baseline}}]")
            .scenario;
    Run run = run_of(&scenario);
    assert_near(output_at(&run, "tfr", 2025), 3.75, 1e-12);
    assert_near(output_at(&run, "tfr", 2035), 2.5, 1e-12);
    assert_near(output_at(&run, "tfr", 2050), 3, 1e-12);
}
END_TEST

START_TEST(the_method_is_second_order_with_migration) {
    double values[3];
    for (int i = 0; i < 3; i++)
        values[i] = value_of(FORMAT("japan migration=8 end=2060 step=%g", 0.5 / (1 << i)),
                             "population", 2060);
    assert_near(log2((values[0] - values[1]) / (values[1] - values[2])), 2, 0.2);
}
END_TEST

START_TEST(a_users_pyramid_is_projected_from_headline_rates) {
    write_file("a.csv", "age,men,women\n0-14,300,280\n15-64,600,640\n65+,60,90\n");
    const char *csv =
        csv_of("run cohort --ages a.csv --set tfr=3 --set e0_male=60 --set migrants=2");
    assert_near(csv_number(csv, "2020", 1), 1970, 1e-9);
    assert_near(csv_number(csv, "2050", 8), 2, 1e-9);
    assert_near(csv_number(csv, "2050", 9), 3, 1e-12);
    csv = csv_of("pyramid a.csv --time 2020");
    assert_near(csv_number(csv, "0", 4) + csv_number(csv, "5", 4) + csv_number(csv, "10", 4), 280,
                1e-9);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, japan_follows_the_un);
    tcase_add_loop_test(tests, the_balance_closes_every_year_and_no_cohort_is_negative, 0,
                        COUNT_OF(RUNS));
    tcase_add_test(tests, the_open_top_group_decays);
    tcase_add_test(tests, the_sliders_mean_what_they_say);
    tcase_add_test(tests, boys_outnumber_girls_at_birth);
    tcase_add_test(tests, a_ramp_leaves_from_the_baseline);
    tcase_add_test(tests, the_method_is_second_order_with_migration);
    tcase_add_test(tests, a_users_pyramid_is_projected_from_headline_rates);
}
