#include "support.h"

#include "popdial/analysis/residuals.h"
#include "popdial/document/opening.h"

#define CENSUSES "ts_us_decennial_1790_2000.csv"

static const char *fit_csv(const char *scenario, const char *file, const char *options) {
    return csv_of(FORMAT("fit %s --data %s %s", scenario, data_path(file), options));
}

START_TEST(the_united_states_is_logistic) {
    const char *csv = fit_csv("logistic", CENSUSES, "--free P0,r,K");
    assert_near(csv_number(csv, "K", 1), 440.83, 0.005);
    assert_near(csv_number(csv, "K", 2), 35.0, 0.05);
    assert_near(csv_number(csv, "r", 1), 0.021606, 5e-7);
    assert_near(csv_number(csv, "P0", 1), 7.6806, 5e-5);
    csv = fit_csv("logistic", CENSUSES, "--loss log");
    assert_near(csv_number(csv, "K", 1), 282.93, 0.005);
    assert_near(csv_number(csv, "r", 1), 0.028870, 5e-7);
}
END_TEST

START_TEST(its_first_eight_censuses_show_no_ceiling) {
    const char *csv = fit_csv("logistic", CENSUSES, "--end 1860");
    assert_contains(strstr(csv, "\nK,"), ",,\"not determined");
    csv = fit_csv("exponential", CENSUSES, "--end 1860");
    assert_near(csv_number(csv, "P0", 1), 3.9195, 5e-5);
    assert_near(csv_number(csv, "r", 1), 0.029690, 5e-7);
}
END_TEST

START_TEST(yeast_is_logistic) {
    const char *csv = fit_csv("logistic", "ts_carlson_1913_yeast_derived.csv", "");
    assert_near(csv_number(csv, "r", 1), 0.546995, 5e-7);
    assert_near(csv_number(csv, "K", 1), 663.02, 0.005);
    assert_near(csv_number(csv, "P0", 1), 9.1355, 5e-5);
}
END_TEST

START_TEST(lotka_volterra_fits_the_pelts_from_no_guess) {
    write_file("lv.yaml", "model: equations\nparameters: {a: 1, b: 1, c: 1, d: 1}\n"
                          "equations: {hare: a*hare - b*hare*lynx, lynx: d*hare*lynx - c*lynx}\n");
    const char *csv = fit_csv("lv.yaml", "ts_hudson_bay_lynx_hare.csv", "");
    assert_near(csv_number(csv, "a", 1), 0.4812, 5e-5);
    assert_near(csv_number(csv, "b", 1), 0.02483, 5e-6);
    assert_near(csv_number(csv, "c", 1), 0.9260, 5e-5);
    assert_near(csv_number(csv, "d", 1), 0.02753, 5e-6);
    assert_near(csv_number(csv, "hare0", 1), 34.91, 0.005);
    assert_near(csv_number(csv, "lynx0", 1), 3.862, 0.0005);
    assert_near(2 * csv_number(csv, "cost", 1), 594.74, 0.005);
}
END_TEST

static const char *const CALIBRATIONS[] = {
    "uk", "uk --set b0=0.5 --set alpha=1.5 --set m=0 --set kappa=0.9",
    "fertility --free b0,alpha,d,m,K,kappa --loss relative"};

START_TEST(the_uk_calibration_reaches_the_minimum_and_owns_its_doubts) {
    const char *csv = fit_csv(CALIBRATIONS[_i], "ts_uk_1839_2023.csv", "");
    assert_near(csv_number(csv, "cost", 1), 3.18491, 5e-6);
    assert_near(csv_number(csv, "kappa", 1), 0.013559, 5e-7);
    assert_contains(csv, "\nalpha,0,,on its lower bound");
    const char *const vague[] = {"b0", "d", "m", "K"};
    for (size_t i = 0; i < COUNT_OF(vague); i++) {
        const char *line = strstr(csv, FORMAT("\n%s,", vague[i])) + 1;
        assert_contains(arena_slice(test_arena(), line, strcspn(line, "\n")),
                        "not determined by the data");
    }
}
END_TEST

START_TEST(the_uk_source_has_these_relative_errors) {
    const char *const methods[] = {"implicit-euler", "trapezoidal"};
    const double fertility[] = {0.1717, 0.1716};
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        Document document;
        Opening opening = {
            .name = "uk", .method = methods[i], .data = data_path("ts_uk_1839_2023.csv")};
        ck_assert(opening_open(test_arena(), &opening, &document, &(Error){0}));
        Run run = run_of(&document.scenario);
        ck_assert_uint_eq(residuals_misfit(&run, 1).count, 185);
        assert_near(residuals_misfit(&run, 0).relative_rmse, 0.0711, 5e-5);
        assert_near(residuals_misfit(&run, 1).relative_rmse, fertility[i], 5e-5);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_united_states_is_logistic);
    tcase_add_test(tests, its_first_eight_censuses_show_no_ceiling);
    tcase_add_test(tests, yeast_is_logistic);
    tcase_add_test(tests, lotka_volterra_fits_the_pelts_from_no_guess);
    tcase_add_loop_test(tests, the_uk_calibration_reaches_the_minimum_and_owns_its_doubts, 0,
                        COUNT_OF(CALIBRATIONS));
    tcase_add_test(tests, the_uk_source_has_these_relative_errors);
}
