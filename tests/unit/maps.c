/* Generations: maps, their long run, and chance. The values were worked out independently. */
#include "support.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/fit.h"
#include "popdial/analysis/long_run.h"
#include "popdial/analysis/risk.h"
#include "popdial/base/random.h"

#define LOGISTIC "model: equations\nnext: {x: r*x*(1 - x)}\nparameters: {r: 3, x0: 0.2}\n"

static Scenario map_of(const char *formula, const char *rest) {
    return document_of(FORMAT("model: equations\nnext: {population: '%s'}\n%s", formula, rest))
        .scenario;
}

static Series levels_at(const Scenario *scenario, double value) {
    LongRun found;
    Variation variation = {0, OUTSET, {.range = {value, value + 0.2}}};
    ck_assert(long_run_solve(test_arena(), scenario, variation, 0, NULL, &found, &(Error){0}));
    return series_within(&found.levels, value, value);
}

static const struct {
    bool ricker;
    double rate;
    size_t count;
    double levels[4];
} CYCLES[] = {{false, 2.99, 1, {0.665552}},
              {false, 3, 1, {0}},
              {false, 3.01, 2, {0}},
              {false, 3.2, 2, {0.513045, 0.799455}},
              {false, 3.445, 2, {0}},
              {false, 3.455, 4, {0}},
              {false, 3.5, 4, {0.382820, 0.500884, 0.826941, 0.874997}},
              {false, 3.541, 4, {0}},
              {false, 3.547, 8, {0}},
              {true, 1.99, 1, {0}},
              {true, 2.01, 2, {0}},
              {true, 2.3, 2, {0.407845, 1.592155}},
              {true, 2.52, 2, {0}},
              {true, 2.53, 4, {0}}};

START_TEST(cycles_double_where_they_should) {
    Scenario scenario = CYCLES[_i].ricker ? scenario_of("ricker") : document_of(LOGISTIC).scenario;
    Series levels = levels_at(&scenario, CYCLES[_i].rate);
    ck_assert_uint_eq(levels.count, CYCLES[_i].count);
    for (size_t i = 0; i < levels.count && CYCLES[_i].levels[0] > 0; i++)
        assert_near(levels.value[i], CYCLES[_i].levels[i], 2e-6);
}
END_TEST

START_TEST(a_run_that_goes_on_growing_has_no_level) {
    Scenario scenario = map_of("R*population", "parameters: {R: 1}");
    ck_assert(levels_at(&scenario, 0.9).value[0] == 0);
    LongRun found;
    Error error;
    ck_assert(!long_run_solve(test_arena(), &scenario, (Variation){0, OUTSET, {.range = {1.01, 3}}},
                              0, NULL, &found, &error));
    assert_contains(error.message, "settles for no value");
}
END_TEST

START_TEST(a_map_holds_between_generations_and_has_no_step) {
    Scenario scenario = map_of("R*population/(1 + (R - 1)*population/K)",
                               "parameters: {R: 2, K: 100, population0: 10}");
    assert_near(solve_outcome(&scenario, 0, 10, NULL), 99.128751, 1e-6);
    ck_assert(solve_outcome(&scenario, 0, 10.9, NULL) == solve_outcome(&scenario, 0, 10, NULL));
    assert_contains(refusal_of(LOGISTIC "time: {step: 0.5}"),
                    "4: this model goes a whole generation");
    assert_contains(refusal_of(LOGISTIC "method: rk4"), "4: the method rk4 cannot solve");
}
END_TEST

START_TEST(only_chaos_is_warned_of) {
    Scenario cycle = scenario_of("ricker r=2.6");
    Scenario chaos = scenario_of("ricker r=3");
    Run runs[] = {run_of(&cycle), run_of(&chaos)};
    ck_assert_str_eq(warnings_of(&runs[0]), "");
    assert_contains(warnings_of(&runs[1]), "chaos");
    assert_lacks(warnings_of(&runs[1]), "false");
}
END_TEST

START_TEST(changes_lags_and_names_work_in_a_map) {
    Scenario changed = map_of(
        "R*population",
        "parameters: {R: 2}\nchanges: [{at: 2, set: {R: 3}}, {at: 3.5, scale: {population: 0.5}}]");
    Scenario rabbits = map_of("population + older", "define: {older: 'lag(population, 1)'}");
    ck_assert(solve_outcome(&changed, 0, 3, NULL) == 12 &&
              solve_outcome(&changed, 0, 4, NULL) == 18);
    ck_assert(solve_outcome(&rabbits, 0, 10, NULL) == 144 &&
              solve_outcome(&rabbits, 1, 10, NULL) == 89);
}
END_TEST

START_TEST(a_map_is_fitted_and_a_random_one_refused) {
    const char *data = "parameters: {R: 1, K: 1}\nobserved: {population: {0: 10, 1: 18.181818, 2: "
                       "30.769231, 4: 64, 10: 99.128751}}";
    Scenario scenario = map_of("R*population/(1 + (R - 1)*population/K)", data);
    Fit fit;
    Error error;
    ck_assert(fit_scenario(test_arena(), &scenario, NULL, &fit, &error));
    assert_near(param_of(&fit.scenario, "R"), 2, 1e-5);
    assert_near(param_of(&fit.scenario, "K"), 100, 1e-3);
    scenario = map_of("poisson(R*population/K)", data);
    ck_assert(!fit_scenario(test_arena(), &scenario, NULL, &fit, &error));
    assert_contains(error.message, "would fit the luck");
}
END_TEST

static double risk_by_50(const Scenario *scenario, double below, int threads) {
    Risk risk;
    Job job = {.threads = threads};
    ck_assert(risk_solve(test_arena(), scenario,
                         (BandsOptions){.outcome = {0, 50}, .runs = 40000, .seed = 1}, below, &job,
                         &risk, &(Error){0}));
    Range interval = risk_interval(&risk, risk_at(&risk, 50));
    assert_near(interval.high - interval.low, 0.0096, 0.0003);
    return risk_at(&risk, 50);
}

START_TEST(risks_match_the_theory_on_any_number_of_threads) {
    Scenario small = scenario_of("small-population");
    Scenario noisy = map_of("population*exp(-0.02 + 0.2*normal())",
                            "parameters: {population0: 100}\ntime: {end: 50}");
    assert_near(risk_by_50(&small, 0, 1), 0.37726, 0.0075);
    assert_near(risk_by_50(&noisy, 20, 1), 0.457, 0.0075);
    ck_assert(risk_by_50(&noisy, 20, 1) == risk_by_50(&noisy, 20, 3));
}
END_TEST

START_TEST(each_call_is_its_own_draw_and_the_seed_fixes_it) {
    Scenario scenario =
        document_of(
            "model: equations\ndefine: {e: normal()}\nnext: {x: normal() - normal(), y: e - e}")
            .scenario;
    Run run = run_of(&scenario);
    ck_assert(run.value[0][5] != 0 && run.value[0][5] != run.value[0][6] && run.value[1][5] == 0);
    ck_assert(run_of(&scenario).value[0][5] == run.value[0][5]);
    ck_assert(run.siblings[0].value[0][5] != run.value[0][5]);
    assert_contains(refusal_of("model: equations\nequations: {x: 1 + normal()}"),
                    "2: the equation for x: column 5: normal draws once");
}
END_TEST

START_TEST(paths_hold_still_as_a_slider_moves) {
    Scenario lower = scenario_of("small-population");
    Scenario higher = scenario_of("small-population R=1.105");
    Run runs[] = {run_of(&lower), run_of(&higher)};
    for (size_t row = 0; row < runs[0].count; row++)
        for (int i = 0; i < SIBLINGS; i++)
            ck_assert(runs[1].siblings[i].value[0][row] >= runs[0].siblings[i].value[0][row]);
}
END_TEST

/* By the logarithms of the probabilities, which the code under test does not use. */
static double quantile(double trials, double mean, double chance) {
    double p = mean / trials;
    for (int k = 0;; k++) {
        chance -= exp(isinf(trials) ? k * log(mean) - mean - lgamma(k + 1)
                                    : lgamma(trials + 1) - lgamma(k + 1) - lgamma(trials - k + 1) +
                                          k * log(p) + (trials - k) * log1p(-p));
        if (chance <= 0)
            return k;
    }
}

START_TEST(counts_are_the_exact_quantiles) {
    for (uint64_t i = 0; i < 5000; i++) {
        double mean = 0.1 * pow(4000, random_uniform(1, 0, i));
        double trials = ceil(mean / random_uniform(1, 1, i));
        double chance = random_uniform(1, 2, i);
        if (counts_poisson(mean, chance) != quantile(UNBOUNDED, mean, chance) ||
            counts_binomial(trials, mean / trials, chance) != quantile(trials, mean, chance))
            ck_abort_msg("mean %.17g of %g at %.17g", mean, trials, chance);
    }
    assert_near(counts_poisson(1e12, 0.5), 1e12, 1);
    ck_assert(counts_poisson(0, 0.99) == 0 && counts_binomial(7, 1, 0.3) == 7 &&
              counts_binomial(7, 0, 0.3) == 0);
    ck_assert(isnan(counts_poisson(-1, 0.5)) && isnan(counts_binomial(5, 1.1, 0.5)));
}
END_TEST

START_TEST(levels_do_not_depend_on_the_start_or_the_step) {
    Scenario crowded =
        map_of("R*population/(1 + population)^4", "parameters: {R: 50, population0: 1e5}");
    Scenario decay = map_of("R*population", "parameters: {R: 1}");
    Scenario seasons =
        document_of("model: equations\nequations: {N: 2*N*(1 - N/(100*(1 + "
                    "a*sin(2*pi*t))))}\nparameters: {a: 0.5, N0: 10}\ntime: {end: 10}")
            .scenario;
    ck_assert_uint_eq(levels_at(&crowded, 50).count, 2);
    ck_assert(levels_at(&decay, 0.993).value[0] == 0);
    Series levels = levels_at(&seasons, 0.8);
    assert_near(levels.value[0], 44.19, 0.02);
    assert_near(levels.value[levels.count - 1], 83.56, 0.02);
}
END_TEST

START_TEST(a_run_that_grows_until_it_overflows_has_survived) {
    Scenario scenario = map_of("poisson(2*population)", "time: {end: 1100}");
    Risk risk;
    ck_assert(risk_solve(test_arena(), &scenario,
                         (BandsOptions){.outcome = {0, 1100}, .runs = 1000}, 0, NULL, &risk,
                         &(Error){0}));
    assert_near(risk_at(&risk, 1100), 0.2032, 0.04);
    ck_assert_uint_eq(risk.failed, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, cycles_double_where_they_should, 0, COUNT_OF(CYCLES));
    tcase_add_test(tests, a_run_that_goes_on_growing_has_no_level);
    tcase_add_test(tests, a_map_holds_between_generations_and_has_no_step);
    tcase_add_test(tests, only_chaos_is_warned_of);
    tcase_add_test(tests, changes_lags_and_names_work_in_a_map);
    tcase_add_test(tests, a_map_is_fitted_and_a_random_one_refused);
    tcase_add_test(tests, risks_match_the_theory_on_any_number_of_threads);
    tcase_add_test(tests, each_call_is_its_own_draw_and_the_seed_fixes_it);
    tcase_add_test(tests, paths_hold_still_as_a_slider_moves);
    tcase_add_test(tests, counts_are_the_exact_quantiles);
    tcase_add_test(tests, levels_do_not_depend_on_the_start_or_the_step);
    tcase_add_test(tests, a_run_that_grows_until_it_overflows_has_survived);
}
