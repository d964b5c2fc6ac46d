#include "support.h"

#include <stdlib.h>
#include <string.h>

static const struct {
    const char *arguments, *name;
    double value, tolerance;
} GOALS[] = {
    {"dhanusha --vary r --target population=867747", "r", 0.01394823, 5e-9},
    {"kenya --vary coverage --target population=57956100", "coverage", 0.741848, 5e-7},
    {"kenya --vary coverage --target 57956100 --method characteristics --step 0.05", "coverage",
     0.74238, 5e-6},
    {"kenya --vary coverage --target dependency=1.14396", "coverage", 0.7, 1e-4},
    {"exponential --vary end --target 2000 --method exact", "end", 34.657359, 1e-6},
    {"exponential --vary r --target 1e9 --time 10 --method exact", "r", 1.38155106, 1e-8},
    {"harvest --vary H --target population=0", "H", 105.059, 5e-4},
    {"harvest --vary H --target population=0 --set H=140", "H", 105.059, 5e-4},
};

START_TEST(seek_finds_the_value) {
    const char *csv = csv_of(FORMAT("seek %s", GOALS[_i].arguments));
    assert_contains(csv, "name,value\n");
    assert_near(csv_number(csv, GOALS[_i].name, 1), GOALS[_i].value, GOALS[_i].tolerance);
}
END_TEST

START_TEST(out_of_reach_says_what_can_be_reached) {
    Result result = shell("popdial seek kenya --vary coverage --target population=100M");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "at best, coverage 1 brings population in 2050 to 80,234,673");
}
END_TEST

START_TEST(seek_says_when_a_parameter_makes_no_difference) {
    Result result = shell("popdial seek japan --vary coverage --target population=1e8");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "coverage makes no difference");
}
END_TEST

START_TEST(sensitivity_says_when_a_change_ends_the_nudge) {
    write_file("step.yaml", "model: logistic\nchanges: [{at: 10, set: {K: 20000}}]\n");
    assert_contains(shell("popdial sensitivity step.yaml").out, "nudged only until 10\n");
    assert_lacks(shell("popdial sensitivity step.yaml --time 5").out, "only until");
}
END_TEST

START_TEST(a_sweep_of_delta_is_the_response_curve) {
    const char *csv = csv_of("sweep kenya --vary delta --outcome beta_eff --set coverage=1");
    assert_contains(csv, "value,outcome\n0,0.02639\n");
    assert_near(csv_number(csv, "0.2", 1), 1.5 * 0.02639, 1e-15);
    assert_near(csv_number(csv, "1", 1), 0.02639 * (1 + 1 / 1.04), 1e-15);
}
END_TEST

START_TEST(compare_shows_error_order_and_cost) {
    const char *const methods[] = {"euler", "heun", "rk4", "implicit-euler", "trapezoidal"};
    const double orders[] = {1, 2, 4, 1, 2};
    const char *csv = csv_of("compare bhume");
    assert_contains(csv, "method,step,value,error,order,evaluations\n");
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        assert_near(csv_number(csv, methods[i], 4), orders[i], 0.05);
        assert_near(csv_number(csv, methods[i], 3),
                    fabs(csv_number(csv, methods[i], 2) - csv_number(csv, "exact", 2)), 1e-9);
    }
    assert_near(csv_number(csv, "rk4", 5), 160, 0);
    assert_near(csv_number(csv_of("compare kenya"), "crank-nicolson", 3), 54963332 - 54930121, 2);
}
END_TEST

START_TEST(compare_gives_the_uk_sources_table) {
    Result result = shell("popdial compare uk");
    assert_contains(result.out, "63,034,706");
    assert_contains(result.out, "63,072,366");
    assert_contains(result.out, "RMSE fertility");
}
END_TEST

static const char *const CHARTED[] = {"run", "pyramid", "sensitivity",   "residuals",
                                      "fit", "compare", "sweep --vary r"};

START_TEST(every_chart_is_an_svg_in_which_text_stays_text) {
    write_file("t.yaml", "title: \"<script>&\\e[2J\"\nsource: <b>me\nmodel: logistic\n"
                         "observed: {population: {0: 10, 5: 30, 10: 70, 15: 90}}\n");
    Result result = shell(FORMAT("popdial %s t.yaml --format svg", CHARTED[_i]));
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.out, "&lt;script&gt;&amp;�[2J");
    assert_contains(result.out, "Source: &lt;b&gt;me");
    assert_contains(result.out, "</svg>\n");
    assert_lacks(result.out, "<script");
    assert_lacks(result.out, "nan");
}
END_TEST

START_TEST(the_screen_can_be_printed) {
    Result result = shell("popdial bhume --format text");
    ck_assert_int_eq(count_lines(result.out), 24);
    assert_contains(result.out, "RMSE 1,382");
}
END_TEST

START_TEST(bands_at_one_time_are_that_row) {
    const char *one = csv_of("bands bhume --time 2020");
    ck_assert_int_eq(count_lines(one), 2);
    assert_contains(csv_of("bands bhume"), strchr(one, '\n'));
}
END_TEST

START_TEST(a_slide_states_its_assumptions) {
    const char *slide = shell("popdial sensitivity japan --set migrants=250000 --format svg").out;
    assert_contains(slide, "migrants 250,000");
    assert_contains(slide, "quality* nudged from 0 to 0.05");
    assert_lacks(slide, ">e0_male<");
}
END_TEST

static Result on_case(const char *command, const char *name, const char *options) {
    return shell(FORMAT("popdial %s '%s' %s", command,
                        source_path(FORMAT("tests/cases/solving/%s.yaml", name)), options));
}

START_TEST(an_outcome_that_does_not_vary_has_no_shares) {
    Result result = on_case("sensitivity", "sobol-constant", "--global --runs 64 --format csv");
    assert_contains(result.out, "parameter,first_order,total\nr,0,0\n");
    assert_contains(result.err, "the outcome does not vary");
}
END_TEST

/* Fixed steps are cheaper, and leave the tail as heavy. */
START_TEST(a_heavy_tail_shows_in_the_errors) {
    Result result = on_case("sensitivity", "sobol-heavy-tail",
                            FORMAT("--global --errors --method rk4 --seed %d --format csv", _i));
    assert_contains(result.out, "parameter,first_order,total,first_order_error,total_error\n");
    assert_contains(result.err, "a few extreme runs");
    assert_near(csv_number(result.out, "b", 2), 0.982, 3 * csv_number(result.out, "b", 4));
}
END_TEST

START_TEST(people_see_the_errors_and_the_warning_unasked) {
    const char *options = "--global --method rk4 --runs 1000";
    const char *table = on_case("sensitivity", "sobol-heavy-tail", options).out;
    assert_contains(table, "total_error");
    assert_contains(table, "Warning: a few extreme runs");
    assert_contains(
        on_case("sensitivity", "sobol-heavy-tail", FORMAT("%s --format svg", options)).out,
        "Warning: a few extreme runs");
    assert_contains(shell("popdial sensitivity bhume --global --runs 16").out, "shares are rough");
    assert_lacks(shell("popdial sensitivity bhume --global").out, "Warning");
}
END_TEST

START_TEST(the_step_of_a_long_run_is_checked) {
    assert_contains(
        on_case("run", "vanderpol", "--method implicit-euler --step 0.001 --time 2000").err,
        "the step (0.001) is too large");
    Result result = on_case("run", "vanderpol", "--method rosenbrock --time 2000 --format csv");
    assert_near(csv_number(result.out, "2000", 1), 1.706168, 5e-7);
    ck_assert_str_eq(shell("popdial run logistic --step 0.0004 --time 100").err, "");
}
END_TEST

START_TEST(rk45_leaves_a_stiff_system_to_rosenbrock) {
    Result result = on_case("run", "robertson", "--step 10 --time 400000");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "too stiff for rk45");
    assert_contains(result.err, "the method rosenbrock works");
    result = on_case("run", "robertson", "--method rosenbrock --time 400000 --format csv");
    assert_near(csv_number(result.out, "400000", 1), 0.00493827, 5e-9);
    assert_near(csv_number(result.out, "400000", 2), 1.98499e-8, 5e-14);
    assert_near(csv_number(result.out, "400000", 3), 0.995062, 5e-7);
    assert_contains(on_case("compare", "robertson", "").out,
                    "against a tight rosenbrock run, which gives 0.00493827");
}
END_TEST

START_TEST(a_sweep_says_why_rows_are_empty_and_what_works) {
    Result result = on_case("sweep", "threshold-harvest", "--vary H --format csv");
    assert_contains(result.err, "no result for 40 of 51 values");
    assert_contains(result.err, "a switch that keeps flipping");
    const char *advice = "the method rk4 works, with a step of ";
    assert_contains(result.err, advice);
    double step = strtod(strstr(result.err, advice) + strlen(advice), NULL);
    result = on_case("run", "threshold-harvest",
                     FORMAT("--method rk4 --step %g --time 60 --format csv", step));
    assert_near(csv_number(result.out, "60", 1), 500, 1);
    assert_contains(shell("popdial sweep stiff --vary k --method euler --format svg").out,
                    "Warning: there is no result");
}
END_TEST

START_TEST(a_flow_that_outlasts_its_source_is_reported) {
    const char *warnings = on_case("run", "vaccination", "--time 100").err;
    assert_contains(warnings, "holding S at zero has made people");
    assert_contains(warnings, "(S > 0)");
}
END_TEST

START_TEST(a_brief_pulse_is_not_missed) {
    Result result = on_case("run", "pulse", "--time 20 --format csv");
    assert_near(csv_number(result.out, "20", 1), 654.323, 5e-4);
    ck_assert_str_eq(result.err, "");
}
END_TEST

START_TEST(a_map_agrees_with_single_runs) {
    const char *csv = csv_of("sweep kenya --vary delta --across coverage");
    assert_contains(csv, "value,across,outcome\n");
    assert_near(csv_number(csv, "0.5,0.7", 2),
                value_of("kenya delta=0.5 coverage=0.7", "population", 2050), 1e-3);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_map_agrees_with_single_runs);
    tcase_add_loop_test(tests, seek_finds_the_value, 0, COUNT_OF(GOALS));
    tcase_add_test(tests, out_of_reach_says_what_can_be_reached);
    tcase_add_test(tests, seek_says_when_a_parameter_makes_no_difference);
    tcase_add_test(tests, sensitivity_says_when_a_change_ends_the_nudge);
    tcase_add_test(tests, a_sweep_of_delta_is_the_response_curve);
    tcase_add_test(tests, compare_shows_error_order_and_cost);
    tcase_add_test(tests, compare_gives_the_uk_sources_table);
    tcase_add_loop_test(tests, every_chart_is_an_svg_in_which_text_stays_text, 0,
                        COUNT_OF(CHARTED));
    tcase_add_test(tests, the_screen_can_be_printed);
    tcase_add_test(tests, bands_at_one_time_are_that_row);
    tcase_add_test(tests, a_slide_states_its_assumptions);
    tcase_add_test(tests, an_outcome_that_does_not_vary_has_no_shares);
    tcase_add_loop_test(tests, a_heavy_tail_shows_in_the_errors, 1, 4);
    tcase_add_test(tests, people_see_the_errors_and_the_warning_unasked);
    tcase_add_test(tests, the_step_of_a_long_run_is_checked);
    tcase_add_test(tests, rk45_leaves_a_stiff_system_to_rosenbrock);
    tcase_add_test(tests, a_sweep_says_why_rows_are_empty_and_what_works);
    tcase_add_test(tests, a_flow_that_outlasts_its_source_is_reported);
    tcase_add_test(tests, a_brief_pulse_is_not_missed);
}
