/* Life tables, the age balance and the implied pyramid. */
#include "support.h"

START_TEST(the_life_table_gives_the_wanted_expectancy) {
    const double expectancies[] = {40, 70, 85};
    const double levels[] = {1.726, -0.233, -3.173};
    const double reaching_65[] = {0.2908, 0.7353, 0.9301}; /* from the hazard's exact integral */
    LevelCache cache = {0};
    double hazard[AGES];
    for (int i = 0; i < 3; i++) {
        assert_near(lifetable_level(&cache, expectancies[i]), levels[i], 0.001);
        lifetable_hazard(lifetable_level(&cache, expectancies[i]), hazard);
        double sum = 0;
        for (int age = 0; age < 65; age++)
            sum += hazard[age];
        assert_near(exp(-sum), reaching_65[i], 0.0003);
    }
    for (int tenths = 200; tenths <= 1000; tenths += 5) {
        lifetable_hazard(lifetable_level(&cache, tenths / 10.0), hazard);
        assert_near(lifetable_expectancy(hazard), tenths / 10.0, 1e-3);
    }
}
END_TEST

static const char *const AGE_RUNS[] = {
    "kenya",
    "kenya K=45M m=0.004 step=0.25",
    "kenya method=characteristics",
    "kenya method=characteristics step=0.3 K=45M m=-0.01 end=2150",
    "kenya method=characteristics step=7",
    "kenya method=characteristics step=150",
};

START_TEST(change_is_births_less_deaths_plus_migration_less_exits) {
    Scenario scenario = scenario_of(AGE_RUNS[_i]);
    Run run = run_of(&scenario);
    ck_assert(run.complete && run.ledger[run.count - 1].exits > 0);
    for (size_t row = 0; row < run.count; row++) {
        Flows flows = run.ledger[row];
        assert_near(run.value[0][row] - run.value[0][0],
                    flows.births - flows.deaths + flows.migration - flows.exits, 1e-4);
        if (run.pyramid[row])
            assert_near(pyramid_between(run.pyramid[row], 0, MAX_GROUPS), run.value[0][row], 1e-4);
    }
}
END_TEST

START_TEST(the_ledger_is_the_sum_of_the_yearly_rates) {
    Scenario scenario = scenario_of(AGE_RUNS[_i]);
    Run run = run_of(&scenario);
    int births = model_find_output(scenario.model, "births", &(Error){0});
    int deaths = model_find_output(scenario.model, "deaths", &(Error){0});
    Flows sum = {0};
    for (size_t row = 1; row < run.count; row++) {
        double half = (run.time[row] - run.time[row - 1]) / 2;
        sum.births += half * (run.value[births][row] + run.value[births][row - 1]);
        sum.deaths += half * (run.value[deaths][row] + run.value[deaths][row - 1]);
        sum.migration +=
            half * param_of(&scenario, "m") * (run.value[0][row] + run.value[0][row - 1]);
    }
    Flows ledger = run.ledger[run.count - 1];
    assert_near(ledger.births / sum.births, 1, 1e-3);
    assert_near(ledger.deaths / sum.deaths, 1, 1e-3);
    assert_near(ledger.migration / sum.migration, 1, 1e-3);
}
END_TEST

START_TEST(a_ripple_below_zero_is_reported) {
    Scenario scenario = scenario_of("kenya beta=0 omega=0");
    Run run = run_of(&scenario);
    assert_contains(warnings_of(&run), "characteristics");
    scenario = scenario_of("kenya beta=0 omega=0 method=characteristics");
    run = run_of(&scenario);
    ck_assert_str_eq(warnings_of(&run), "");
}
END_TEST

START_TEST(the_shape_follows_the_growth) {
    const char *const rates[] = {
        [SHAPE_EXPANSIVE] = "0.02", [SHAPE_STATIONARY] = "0", [SHAPE_CONSTRICTIVE] = "-0.01"};
    for (Shape shape = 0; shape < 3; shape++) {
        Scenario scenario = scenario_of(FORMAT("kenya r=%s end=2300", rates[shape]));
        Run run = run_of(&scenario);
        ck_assert_int_eq(run_pyramid(&run, 2300)->shape, shape);
    }
}
END_TEST

/* Compares a pyramid's shares with exp(-growth·a)·l(a), integrated finely from the hazard. */
static void assert_stable(const Pyramid *pyramid, double growth, double tolerance) {
    double k = -0.233;
    double expected[MAX_GROUPS] = {0};
    double total = 0;
    double weight = 1;
    for (int i = 0; i < 13000; i++) {
        double a = (i + 0.5) / 100;
        double hazard = exp(-2.91 + k - 1.13 * a) + exp(-6.92 + 1.17 * k) +
                        exp(-0.46 + 0.27 * k + (0.0947 - 0.0028 * k) * (a - 100));
        weight *= exp(-(hazard + growth) / 100);
        expected[a < TOP_AGE ? i / 500 : MAX_GROUPS - 1] += weight;
        total += weight;
    }
    for (int group = 0; group < MAX_GROUPS; group++)
        assert_near(pyramid_between(pyramid, group, group + 1) /
                        pyramid_between(pyramid, 0, MAX_GROUPS),
                    expected[group] / total, tolerance);
}

START_TEST(an_implied_pyramid_stays_stable_under_constant_growth) {
    Scenario scenario = scenario_of("exponential r=0.02");
    Run run = run_of(&scenario);
    assert_stable(run_pyramid(&run, 0), 0.02, 2e-4);
    assert_stable(run_pyramid(&run, 100), 0.02, 2e-4);
}
END_TEST

START_TEST(an_implied_pyramid_tends_to_the_life_table_at_capacity) {
    Scenario scenario = scenario_of("logistic end=1500");
    Run run = run_of(&scenario);
    assert_stable(run_pyramid(&run, 1500), 0, 3e-4);
}
END_TEST

static const char *const IMPLIED_RUNS[] = {"bhume step=0.7", "uk",
                                           "logistic P0=50000 r=0.5 step=0.1",
                                           "exponential r=0.01 M=-50 start=0.5"};

START_TEST(implied_bars_sum_to_the_total_and_are_never_negative) {
    Scenario scenario = scenario_of(IMPLIED_RUNS[_i]);
    Run run = run_of(&scenario);
    for (size_t row = 0; row < run.count; row++) {
        if (!(run.reasons[row] & AT_STOP))
            continue;
        assert_near(pyramid_between(run.pyramid[row], 0, MAX_GROUPS), run.value[0][row], 1e-6);
        for (int group = 0; group < MAX_GROUPS; group++)
            ck_assert(run.pyramid[row]->people[MALE][group] >= 0);
    }
}
END_TEST

static const struct {
    const char *scenario;
    double time;
    bool unfounded;
} DECLINES[] = {
    {"exponential r=-0.01", 100, false},
    {"exponential r=-0.05", 0, true},
    /* Growth that stops at once leaves many parents, and no room for their children. */
    {"logistic P0=100 K=1000 r=0.3 e0=85", 40, true},
    {"exponential P0=1000 r=0 M=-15 end=50", 0, false},
    {"exponential P0=1000 r=0 M=-15 end=50", 50, true},
    /* The total levels off at K, but the missing births show until that generation is gone. */
    {"logistic P0=5000 K=1000 r=0.1 end=300", 80, true},
    {"logistic P0=5000 K=1000 r=0.1 end=1000", 1000, false},
};

START_TEST(a_total_that_leaves_no_births_implies_no_pyramid) {
    Scenario scenario = scenario_of(DECLINES[_i].scenario);
    Run run = run_of(&scenario);
    const Pyramid *pyramid = run_pyramid(&run, DECLINES[_i].time);
    ck_assert(pyramid->implied);
    ck_assert_int_eq(pyramid->unfounded, DECLINES[_i].unfounded);
}
END_TEST

START_TEST(exports_tell_an_implied_pyramid_from_a_real_one) {
    assert_contains(shell("popdial pyramid bhume --output a.svg && cat a.svg").out, "hatched");
    const char *real = shell("popdial pyramid kenya --output b.svg && cat b.svg").out;
    assert_contains(real, "women");
    assert_lacks(real, "hatched");
    assert_contains(shell("popdial pyramid bhume --format csv").err, "not data");
    const char *falling = "popdial pyramid exponential --set r=-0.05";
    Result csv = shell(FORMAT("%s --format csv", falling));
    ck_assert_int_eq(csv.status, 0);
    ck_assert_int_eq(count_lines(csv.out), 1 + MAX_GROUPS);
    assert_contains(csv.err, "cannot be inferred");
    assert_contains(shell(FORMAT("%s | head -1", falling)).out, "cannot be inferred");
    assert_lacks(shell(falling).out, "median age");
    assert_contains(shell(FORMAT("%s --output c.svg && cat c.svg", falling)).out,
                    "cannot be inferred");
}
END_TEST

START_TEST(life_expectancy_touches_only_the_pyramid) {
    Scenario short_lives = scenario_of("bhume e0=40");
    Scenario long_lives = scenario_of("bhume e0=85");
    Run young = run_of(&short_lives);
    Run old = run_of(&long_lives);
    ck_assert(young.value[0][young.count - 1] == old.value[0][old.count - 1]);
    ck_assert(run_pyramid(&young, 2031)->median_age < run_pyramid(&old, 2031)->median_age - 5);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_life_table_gives_the_wanted_expectancy);
    tcase_add_loop_test(tests, change_is_births_less_deaths_plus_migration_less_exits, 0,
                        COUNT_OF(AGE_RUNS));
    tcase_add_loop_test(tests, the_ledger_is_the_sum_of_the_yearly_rates, 0, 4);
    tcase_add_test(tests, a_ripple_below_zero_is_reported);
    tcase_add_test(tests, the_shape_follows_the_growth);
    tcase_add_test(tests, an_implied_pyramid_stays_stable_under_constant_growth);
    tcase_add_test(tests, an_implied_pyramid_tends_to_the_life_table_at_capacity);
    tcase_add_loop_test(tests, implied_bars_sum_to_the_total_and_are_never_negative, 0,
                        COUNT_OF(IMPLIED_RUNS));
    tcase_add_loop_test(tests, a_total_that_leaves_no_births_implies_no_pyramid, 0,
                        COUNT_OF(DECLINES));
    tcase_add_test(tests, exports_tell_an_implied_pyramid_from_a_real_one);
    tcase_add_test(tests, life_expectancy_touches_only_the_pyramid);
}
