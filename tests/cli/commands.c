#include "support.h"

static const struct {
    const char *arguments, *header;
    int rows;
} HEADERS[] = {
    {"run kenya", "time,population,dependency,median_age,births,deaths,beta_eff,mu_eff\n", 32},
    {"run uk --end 1849", "time,population,fertility\n", 11},
    {"run exponential --end 1 --step 0.1", "time,population\n0,1000\n0.1,", 11},
    {"run bhume --time 2000.5", "time,population\n2000.5,", 1},
    {"pyramid kenya --time 2019", "age_from,age_to,population,male,female\n0,4,", 20},
    {"pyramid bhume", "age_from,age_to,population,male,female\n", 21},
    {"sensitivity dhanusha", "parameter,value,low,base,high,elasticity\nP0,", 3},
};

START_TEST(csv_has_its_columns) {
    const char *csv = csv_of(HEADERS[_i].arguments);
    ck_assert_msg(strncmp(csv, HEADERS[_i].header, strlen(HEADERS[_i].header)) == 0, "%s", csv);
    ck_assert_int_eq(count_lines(csv), HEADERS[_i].rows + 1);
}
END_TEST

START_TEST(list_names_the_bundled_scenarios) {
    const char *csv = csv_of("list");
    assert_contains(csv, "name,model,title\n");
    assert_contains(csv, "\nbhume,logistic,\"Bhume Rural Municipality, Nepal\"\n");
}
END_TEST

START_TEST(options_change_the_scenario) {
    const char *csv =
        csv_of("run exponential --set P0=754777 --set=r=0.0136 --method modified-euler "
               "--start 2011 --end 2021 --step 1");
    assert_near(csv_number(csv, "2021", 1), 864730.75, 0.005);
    csv = csv_of("sensitivity kenya --outcome dependency --time 2040 --percent 10");
    assert_near(csv_number(csv, "coverage", 4), value_of("kenya coverage=0.77", "dependency", 2040),
                1e-12);
}
END_TEST

START_TEST(a_table_is_for_people) {
    Result result = shell("popdial run kenya");
    assert_contains(result.out, "2050  54,963,332");
    ck_assert_str_eq(result.err, "");
}
END_TEST

START_TEST(output_goes_to_a_file) {
    Result result = shell("popdial run bhume --output out.csv");
    ck_assert(result.status == 0 && !*result.out);
    ck_assert_str_eq(read_file("out.csv"), csv_of("run bhume"));
    ck_assert_int_eq(shell("popdial run bhume --set K=0 --output out.csv").status, 2);
    ck_assert_str_eq(read_file("out.csv"), csv_of("run bhume"));
}
END_TEST

START_TEST(warnings_go_to_standard_error) {
    Result result = shell("popdial run logistic --set P0=300 --set K=100 --set r=1 --method euler "
                          "--end 1 --format csv");
    ck_assert_int_eq(result.status, 0);
    ck_assert_str_eq(result.out, "time,population\n0,300\n1,-300\n");
    assert_contains(result.err, "too large");
}
END_TEST

START_TEST(a_run_that_stops_early_gives_its_rows_and_fails) {
    Result result =
        shell("popdial run exponential --set P0=1 --set r=5 --end 200 --method exact --format csv");
    ck_assert_int_eq(result.status, 1);
    ck_assert(isfinite(csv_number(result.out, "141", 1)));
    assert_lacks(result.out, "inf");
    assert_contains(result.err, "last finite value");
}
END_TEST

static const struct {
    const char *arguments, *message;
} MISUSES[] = {
    {"run", "run needs a SCENARIO"},
    {"rnu kenya", "did you mean 'run'?"},
    {"run kenia", "did you mean 'kenya'?"},
    {"run missing.yaml", "missing.yaml: No such file"},
    {"run kenya --metod rk4", "did you mean '--method'?"},
    {"run kenya --method rk4", "choose from crank-nicolson, characteristics"},
    {"run uk --method exact", "cannot solve the fertility model"},
    {"run kenya --set delta", "write NAME=VALUE"},
    {"run kenya --set delta=2", "--set delta=2: delta must be from 0 to 1"},
    {"run kenya --set detla=1", "did you mean 'delta'?"},
    {"run kenya --set r=-0.5", "out of reach"},
    {"run bhume --set r=0,025", "write decimals with a point"},
    {"run bhume --step 0", "--step 0: step must be above 0"},
    {"run bhume --end 1900", "must come after the start"},
    {"run bhume --step", "--step needs a value"},
    {"run bhume --format gif", "unknown format"},
    {"run bhume --time 2050", "add --end 2050"},
    {"run bhume --output chart.jpg", "slides take .svg"},
    {"run bhume --percent 3", "does not go with run"},
    {"pyramid kenya --time 1900", "--time: 1900 is outside the run"},
    {"sensitivity kenya --outcome popultion", "did you mean 'population'?"},
    {"bhume | cat; exit 2", "popdial run bhume"},
};

START_TEST(bad_usage_is_named_and_exits_2) {
    Result result = shell(FORMAT("popdial %s", MISUSES[_i].arguments));
    ck_assert_int_eq(result.status, 2);
    ck_assert_str_eq(result.out, "");
    assert_contains(result.err, MISUSES[_i].message);
}
END_TEST

START_TEST(a_german_locale_changes_no_byte) {
    ck_assert_int_eq(shell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8").status, 0);
    write_file("r.yaml", "model: exponential\nparameters:\n  r: 0.025\n");
    const char *german = "LOCPATH=$PWD LC_ALL=de_DE.UTF-8";
    ck_assert_str_eq(shell(FORMAT("%s locale decimal_point", german)).out, ",\n");
    const char *csv = shell(FORMAT("%s popdial run r.yaml --format csv", german)).out;
    assert_contains(csv, "\n1,1025.315");
    ck_assert_str_eq(csv, csv_of("run exponential --set r=0.025"));
}
END_TEST

START_TEST(a_title_cannot_drive_the_terminal) {
    write_file("t.yaml", "title: \"a\\e[2Jb\\0c\"\nmodel: logistic\n");
    Result result = shell("popdial run t.yaml");
    assert_contains(result.out, "a�[2Jb�c");
    assert_lacks(shell("popdial run \"$(printf 'x\\033[2J')\"").err, "\033");
}
END_TEST

START_TEST(a_baby_boom_under_a_wide_top_is_still_constrictive) {
    assert_contains(shell("popdial pyramid japan --set tfr=2.1 --time 2035").out, "constrictive");
}
END_TEST

START_TEST(each_command_has_help_of_its_own) {
    const char *overview = shell("popdial --help").out;
    const char *risk = shell("popdial risk --help").out;
    ck_assert_int_le(count_lines(overview), 45);
    assert_contains(overview, "Ask what if:\n  popdial sensitivity");
    assert_contains(risk, "This command:\n  --below N");
    assert_lacks(risk, "--vary");
    ck_assert_str_eq(shell("popdial help risk").out, risk);
    assert_contains(shell("popdial kenya --help").out, "--resume");
    assert_lacks(shell("popdial list --help").out, "--set");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, csv_has_its_columns, 0, COUNT_OF(HEADERS));
    tcase_add_test(tests, list_names_the_bundled_scenarios);
    tcase_add_test(tests, options_change_the_scenario);
    tcase_add_test(tests, a_table_is_for_people);
    tcase_add_test(tests, output_goes_to_a_file);
    tcase_add_test(tests, warnings_go_to_standard_error);
    tcase_add_test(tests, a_run_that_stops_early_gives_its_rows_and_fails);
    tcase_add_loop_test(tests, bad_usage_is_named_and_exits_2, 0, COUNT_OF(MISUSES));
    tcase_add_test(tests, a_german_locale_changes_no_byte);
    tcase_add_test(tests, a_title_cannot_drive_the_terminal);
    tcase_add_test(tests, a_baby_boom_under_a_wide_top_is_still_constrictive);
    tcase_add_test(tests, each_command_has_help_of_its_own);
}
