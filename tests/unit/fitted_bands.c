#include "support.h"

#include "popdial/analysis/bands.h"
#include "popdial/analysis/fit.h"
#include "popdial/base/random.h"

enum { TRIALS = 200, TIMES = 4 };

START_TEST(students_t_is_as_tabulated) {
    assert_near(student_quantile(0.975, 1), 12.7062, 5e-5);
    assert_near(student_quantile(0.975, 2), 4.30265, 5e-6);
    assert_near(student_quantile(0.9, 5), 1.47588, 5e-6);
    assert_near(student_quantile(0.975, 60), 2.00030, 5e-6);
    assert_near(student_quantile(0.975, 2000), 1.96115, 5e-6);
}
END_TEST

static double level_at(const Bands *bands, int level, double time) {
    return series_at(&(Series){bands->fan.count, bands->fan.x, bands->fan.y[level]}, time);
}

static Bands bands_of(const Scenario *scenario) {
    Bands bands;
    ck_assert(bands_solve(test_arena(), scenario,
                          (BandsOptions){{0, scenario->end}, 2000, 1, false, false}, NULL, &bands,
                          &(Error){0}));
    return bands;
}

START_TEST(the_band_holds_a_true_curve_seen_at_four_times) {
    Scenario truth = scenario_of("logistic r=0.1 K=500 P0=100 end=40 method=exact");
    const double times[TIMES] = {0, 10, 20, 30};
    double values[TIMES];
    int held = 0;
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        for (uint64_t i = 0; i < TIMES; i++)
            values[i] = solve_outcome(&truth, 0, times[i], NULL) +
                        5 * normal_quantile(random_uniform(7, i, trial));
        Scenario seen = truth;
        seen.observed[0] = &(Series){TIMES, times, values};
        seen.fitting.free |= 1U << model_find_param(truth.model, "P0", &(Error){0});
        Fit fit;
        ck_assert(fit_scenario(test_arena(), &seen, NULL, &fit, &(Error){0}));
        Bands bands = bands_of(&fit.scenario);
        double true_value = solve_outcome(&truth, 0, 40, NULL);
        held += level_at(&bands, BAND_LOWEST, 40) <= true_value &&
                true_value <= level_at(&bands, BAND_HIGHEST, 40);
    }
    ck_assert_int_ge(held, 180);
    ck_assert_int_le(held, 198);
}
END_TEST

START_TEST(a_spread_of_its_own_widens_a_fits_band) {
    const char *yaml = "model: logistic\nparameters: {M: %s}\ntime: {end: 2031}\n"
                       "observed: {population: {1991: 14312, 1996: 15200, 2001: 15887, 2011: "
                       "17004, 2021: 17631}}\n";
    double widths[2];
    for (int i = 0; i < 2; i++) {
        Scenario scenario = document_of(FORMAT(yaml, i ? "{value: 0, sd: 5}" : "0")).scenario;
        Fit fit;
        ck_assert(fit_scenario(test_arena(), &scenario, NULL, &fit, &(Error){0}));
        Bands bands = bands_of(&fit.scenario);
        ck_assert_int_eq(bands.kind, BAND_CURVE);
        widths[i] = level_at(&bands, BAND_HIGHEST, 2031) - level_at(&bands, BAND_LOWEST, 2031);
    }
    ck_assert(widths[0] > 0 && widths[1] > 1.2 * widths[0]);
}
END_TEST

START_TEST(the_transition_model_has_the_closed_form_of_its_equations) {
    assert_near(value_of("transition method=exact", "population", 100) /
                    value_of("transition method=rk45", "population", 100),
                1, 1e-8);
    assert_near(value_of("transition method=exact kappa=0", "population", 100), 1000 * exp(3),
                1e-6);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, students_t_is_as_tabulated);
    tcase_add_test(tests, the_band_holds_a_true_curve_seen_at_four_times);
    tcase_add_test(tests, a_spread_of_its_own_widens_a_fits_band);
    tcase_add_test(tests, the_transition_model_has_the_closed_form_of_its_equations);
}
