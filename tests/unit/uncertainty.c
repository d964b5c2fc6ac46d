#include "support.h"

#include "analysis/quantiles.h"

#include "popdial/analysis/spread.h"
#include "popdial/base/random.h"

#include <stdlib.h>
#include <string.h>

START_TEST(quantiles_equal_those_of_a_full_sort) {
    static double values[DEFAULT_RUNS];
    static double sorted[DEFAULT_RUNS];
    const size_t counts[] = {1, 2, 7, 40, 1001, DEFAULT_RUNS};
    const double shares[] = {0.025, 0.1, 0.5, 0.9, 0.975};
    for (uint64_t trial = 0; trial < 5 * COUNT_OF(counts); trial++) {
        size_t count = counts[trial / 5];
        size_t finite = 0;
        for (size_t i = 0; i < count; i++) {
            double u = random_uniform(trial, 0, i);
            const double kinds[] = {u, exp(300 * u), floor(3 * u), 7,
                                    u < 0.1 && i > 0   ? MISSING
                                    : u > 0.9 && i > 0 ? UNBOUNDED
                                                       : -u};
            values[i] = kinds[trial % 5];
            if (isfinite(values[i]))
                sorted[finite++] = values[i];
        }
        qsort(sorted, finite, sizeof *sorted, number_compare);
        double found[BAND_LEVELS];
        ck_assert_uint_eq(quantiles_find(values, count, found), finite);
        for (int level = 0; level < BAND_LEVELS; level++) {
            double place = shares[level] * (double)(finite - 1);
            double below = sorted[(size_t)floor(place)];
            ck_assert(found[level] ==
                      below + (place - floor(place)) * (sorted[(size_t)ceil(place)] - below));
        }
    }
}
END_TEST

START_TEST(the_normal_quantile_inverts_the_distribution) {
    for (int i = -70; i <= 50; i++)
        assert_near(normal_quantile(normal_below(i / 10.0)), i / 10.0, 1e-6);
}
END_TEST

#define GROWTH(spread)                                                                             \
    "model: exponential\nmethod: exact\ntime: {end: 10}\nparameters:\n  r: {value: 0.02, " spread  \
    "}\n"

START_TEST(bands_match_the_closed_form) {
    const double z[] = {-1.959964, -1.281552, 0, 1.281552, 1.959964};
    const double shares[] = {0.025, 0.1, 0.5, 0.9, 0.975};
    write_file("normal.yaml", GROWTH("sd: 0.005"));
    write_file("even.yaml", GROWTH("between: [0.01, 0.05]"));
    const char *normal = csv_of("bands normal.yaml --runs 400000");
    const char *even = csv_of("bands even.yaml --runs 400000 --set r=0.03");
    assert_contains(normal, "time,p2.5,p10,p50,p90,p97.5\n0,1000,1000,1000,1000,1000\n");
    for (int level = 0; level < BAND_LEVELS; level++) {
        assert_near(log(csv_number(normal, "10", 1 + level) / 1000) / 10, 0.02 + 0.005 * z[level],
                    1e-4);
        assert_near(log(csv_number(even, "10", 1 + level) / 1000) / 10, 0.02 + 0.04 * shares[level],
                    1e-4);
    }
}
END_TEST

static const char *const SAMPLED[] = {
    "bands bhume --runs 25000", "bands kenya --runs 700 --pyramid",
    "bands japan --runs 90",    "bands uk --runs 700",
    "bands sir --runs 600",     "sensitivity kenya --global --runs 200"};

START_TEST(a_seed_gives_the_same_numbers_on_any_thread_count) {
    const char *one = csv_of(FORMAT("%s --seed 5 --threads 1", SAMPLED[_i]));
    ck_assert_str_eq(csv_of(FORMAT("%s --seed 5 --threads 7", SAMPLED[_i])), one);
    ck_assert_str_ne(csv_of(FORMAT("%s --seed 6", SAMPLED[_i])), one);
}
END_TEST

START_TEST(refining_by_stages_ends_at_the_same_bands) {
    Scenario scenario = scenario_of("bhume");
    BandsOptions options = {{0, 2031}, 3000, 1, false, false};
    Bands whole;
    ck_assert(bands_solve(test_arena(), &scenario, options, NULL, &whole, &(Error){0}));
    Ensemble *ensemble = ensemble_new(&scenario, options, NULL, &(Error){0});
    while (ensemble_advance(ensemble, 333) > 0)
        ck_assert_uint_lt(ensemble_bands(ensemble, test_arena()).runs, 3000);
    Bands staged = ensemble_bands(ensemble, test_arena());
    ensemble_free(ensemble);
    for (int level = 0; level < BAND_LEVELS; level++)
        ck_assert_mem_eq(whole.fan.y[level], staged.fan.y[level], whole.fan.count * sizeof(double));
}
END_TEST

START_TEST(samples_stay_valid_and_follow_the_slider_smoothly) {
    Scenario scenario =
        document_of("model: age-social\nparameters: {delta: {value: 0.98, sd: 0.5}}").scenario;
    Scenario moved = scenario;
    moved.params[0] = 0.981;
    Spread spreads[2];
    ck_assert(spread_new(test_arena(), &scenario, &spreads[0], &(Error){0}) &&
              spread_new(test_arena(), &moved, &spreads[1], &(Error){0}));
    for (uint64_t i = 0; i < 2000; i++) {
        double chance = random_uniform(1, 0, i);
        double params[2][MAX_PARAMS];
        spread_draw(&spreads[0], &chance, params[0]);
        spread_draw(&spreads[1], &chance, params[1]);
        ck_assert(params[0][0] > 0 && params[0][0] < 1);
        assert_near(params[1][0], params[0][0], 0.001);
    }
}
END_TEST

START_TEST(the_source_of_the_spread_is_stated) {
    write_file("own.yaml", GROWTH("sd: 0.005"));
    assert_contains(shell("popdial bands own.yaml").err,
                    "10,000 runs from the scenario's own spread");
    assert_contains(shell("popdial bands bhume").err,
                    "default what-if spread (sd 5%), not a forecast");
    Result fitted = shell("popdial bands bhume --fit --format csv");
    assert_contains(fitted.err, "the fit's errors, for the curve alone");
    /* Alone, K's error of 109 would give twice this; r's error offsets it. Student's t on two
     * degrees of freedom is 4.303, where the normal distribution has 1.96. */
    double width = csv_number(fitted.out, "2011", 5) - csv_number(fitted.out, "2011", 1);
    assert_near(width * 1.96 / 4.303, 65, 25);
}
END_TEST

START_TEST(failed_runs_are_counted) {
    write_file("roots.yaml", "model: equations\nequations: {x: sqrt(a)}\ntime: {end: "
                             "1}\nparameters: {a: {between: [-1, 3]}}");
    Result result = shell("popdial bands roots.yaml --runs 1000");
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.err, "failed");
    assert_near(strtod(strchr(result.err, '(') + 1, NULL), 250, 50);
}
END_TEST

START_TEST(sobol_indices_of_the_ishigami_function) {
    const char *const names[] = {"x1", "x2", "x3"};
    const double first[] = {0.314, 0.442, 0};
    const double total[] = {0.558, 0.442, 0.244};
    write_file(
        "ishigami.yaml",
        "model: equations\nmethod: euler\ntime: {end: 1}\n"
        "equations: {y: sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)}\nparameters:\n"
        "  x1: {between: [-3.14159265, 3.14159265]}\n  x2: {between: [-3.14159265, 3.14159265]}\n"
        "  x3: {between: [-3.14159265, 3.14159265]}\n");
    const char *csv = csv_of("sensitivity ishigami.yaml --global");
    assert_contains(csv, "parameter,first_order,total\nx1,");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_near(csv_number(csv, names[i], 1), first[i], 0.01);
        assert_near(csv_number(csv, names[i], 2), total[i], 0.01);
    }
    /* Over 200 seeds, the total of x1 from 1,000 samples has a standard deviation of 0.015. The
     * error may be cautious, but never too small. */
    double error =
        csv_number(csv_of("sensitivity ishigami.yaml --global --errors --runs 1000"), "x1", 4);
    ck_assert(error > 0.015 && error < 3 * 0.015);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, quantiles_equal_those_of_a_full_sort);
    tcase_add_test(tests, the_normal_quantile_inverts_the_distribution);
    tcase_add_test(tests, bands_match_the_closed_form);
    tcase_add_loop_test(tests, a_seed_gives_the_same_numbers_on_any_thread_count, 0,
                        COUNT_OF(SAMPLED));
    tcase_add_test(tests, refining_by_stages_ends_at_the_same_bands);
    tcase_add_test(tests, samples_stay_valid_and_follow_the_slider_smoothly);
    tcase_add_test(tests, the_source_of_the_spread_is_stated);
    tcase_add_test(tests, failed_runs_are_counted);
    tcase_add_test(tests, sobol_indices_of_the_ishigami_function);
}
