/* The commands for stages, generations, chance and equilibria. */
#include "support.h"

START_TEST(each_command_has_its_columns) {
    assert_contains(csv_of("equilibria competition"),
                    "N1,N2,stability,eigenvalue_real,eigenvalue_imag\n0,0,unstable,");
    assert_contains(csv_of("stages turtle"), "stage,stable_share,reproductive_value\neggs,0.20650");
    assert_contains(csv_of("risk small-population --below 5 --runs 10"), "time,probability\n0,1\n");
    assert_contains(csv_of("sweep ricker --vary r --long-run"), "\n2.3,0.40784");
    assert_contains(
        csv_of("run turtle --time 0"),
        "time,population,eggs,small,large,subadults,novices,remigrants,adults,lambda\n0,7000,");
    assert_near(csv_number(csv_of("sensitivity turtle"), "adult_survival", 3), 0.945031, 1e-6);
    assert_near(csv_number(csv_of("sensitivity turtle --outcome population"), "adult_survival", 3),
                1547.551, 1e-3);
}
END_TEST

START_TEST(a_seed_fixes_a_path) {
    const char *path = csv_of("run small-population --seed 3");
    ck_assert_str_eq(csv_of("run small-population --seed 3"), path);
    ck_assert_str_ne(csv_of("run small-population --seed 4"), path);
    ck_assert_str_ne(csv_of("risk small-population --seed 3"),
                     csv_of("risk small-population --seed 4"));
}
END_TEST

static const char *const PICTURES[][2] = {
    {"equilibria competition", ">N1 steady<"},
    {"equilibria harvest", ">unstable<"},
    {"equilibria ricker", ">next population<"},
    {"stages turtle", ">stable share<"},
    {"risk small-population", ">sampling error<"},
    {"sweep ricker --vary r --long-run", ">now 1.8<"},
    {"run small-population", ">other paths<"},
    {"bands delayed-logistic --runs 100", ">most what-if runs<"},
    {"sweep turtle --vary egg_survival --across adult_survival", "egg_survival"}};

START_TEST(each_result_has_a_picture) {
    Result result =
        shell(FORMAT("popdial %s --output p.svg && rsvg-convert p.svg >p.png", PICTURES[_i][0]));
    ck_assert_msg(result.status == 0, "%s", result.err);
    assert_contains(read_file("p.svg"), PICTURES[_i][1]);
    assert_lacks(read_file("p.svg"), "nan");
}
END_TEST

static const char *const REFUSALS[][2] = {
    {"stages bhume", "has no stages"},
    {"equilibria japan", "settles on a shape"},
    {"equilibria small-population", "never stands still"},
    {"compare ricker", "no methods to compare"},
    {"run ricker --step 0.5", "no step to set"},
    {"run bhume --seed 2", "nothing here is random"},
    {"sweep ricker --vary end --long-run", "against a parameter"},
    {"pyramid turtle", "has no pyramid"}};

START_TEST(what_does_not_apply_is_refused) {
    Result result = shell(FORMAT("popdial %s", REFUSALS[_i][0]));
    assert_contains(result.err, REFUSALS[_i][1]);
    ck_assert_int_eq(result.status, 2);
}
END_TEST

START_TEST(a_mean_of_paths_comes_with_its_error) {
    write_file("noisy.yaml",
               "model: equations\nnext: {N: N*exp(s*normal())}\nparameters: {s: 0.3}");
    assert_contains(shell("popdial sensitivity noisy.yaml").out, "make most of this mean");
    Result steady = shell("popdial seek small-population --vary R --target 100");
    assert_contains(steady.err, "mean of 128 paths");
    assert_lacks(steady.out, "Warning");
}
END_TEST

START_TEST(a_risk_can_be_a_goal) {
    double start =
        csv_number(csv_of("seek small-population --vary population0 --target risk=5% --below 2"),
                   "population0", 1);
    assert_near(
        csv_number(csv_of(FORMAT("risk small-population --below 2 --set population0=%.10g", start)),
                   "50", 1),
        0.05, 2.1e-4);
    assert_contains(shell("popdial seek small-population --vary R --target risk=5").err,
                    "between 0% and 100%");
    assert_contains(shell("popdial seek small-population --vary random_seed --target 5%").err,
                    "luck cannot");
    assert_contains(shell("popdial seek small-population --vary R --target 5% --below 9").err,
                    "every run starts at or falls to 9");
    assert_contains(shell("popdial seek ricker --vary r --target 1 --below 2").err,
                    "--below needs a random model");
}
END_TEST

START_TEST(a_picture_assumes_nothing_of_what_it_varies) {
    ck_assert_int_eq(shell("popdial sweep ricker --vary r --long-run --output p.svg").status, 0);
    assert_contains(read_file("p.svg"), "assuming: K ");
    assert_lacks(read_file("p.svg"), "r 1.8");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_command_has_its_columns);
    tcase_add_test(tests, a_seed_fixes_a_path);
    tcase_add_loop_test(tests, each_result_has_a_picture, 0, COUNT_OF(PICTURES));
    tcase_add_loop_test(tests, what_does_not_apply_is_refused, 0, COUNT_OF(REFUSALS));
    tcase_add_test(tests, a_mean_of_paths_comes_with_its_error);
    tcase_add_test(tests, a_risk_can_be_a_goal);
    tcase_add_test(tests, a_picture_assumes_nothing_of_what_it_varies);
}
