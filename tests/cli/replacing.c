/* What writing a file must leave alone. */
#include "support.h"

#include <unistd.h>

#define CENSUS "year,population\n1990,100\n2000,130\n2010,150\n2020,160\n"

static const char *const ONTO_THE_INPUT[] = {"fit census.csv --output census.csv",
                                             "read census.csv --output ./sub/../census.csv",
                                             "run logistic --data soft.csv --output hard.csv",
                                             "fit census.csv --output soft.csv",
                                             "read - --output census.csv <census.csv",
                                             "census.csv --format text --output census.csv"};

START_TEST(no_output_replaces_an_input) {
    write_file("census.csv", CENSUS);
    shell("mkdir sub && ln -s census.csv soft.csv && ln census.csv hard.csv");
    Result result = shell(FORMAT("popdial %s", ONTO_THE_INPUT[_i]));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "would replace what is read from");
    ck_assert_str_eq(read_file("census.csv"), CENSUS);
    ck_assert_str_eq(read_file("hard.csv"), CENSUS);
}
END_TEST

START_TEST(a_file_may_share_a_bundled_scenarios_name) {
    write_file("bhume", "old");
    ck_assert_int_eq(shell("popdial run bhume --output bhume").status, 0);
    assert_contains(read_file("bhume"), "16,152");
}
END_TEST

/* Only root can make a file of someone else's. Others try a second group, if they have one. */
START_TEST(a_replaced_file_keeps_its_owner_and_group) {
    write_file("out.csv", "old");
    ck_assert_int_eq(shell(geteuid() == 0 ? "chown 1234:4321 out.csv"
                                          : "chgrp $(id -G | awk '{ print $NF }') out.csv")
                         .status,
                     0);
    const char *owner = "ls -ln out.csv | awk '{ print $1, $3, $4 }'";
    const char *before = shell(owner).out;
    ck_assert_int_eq(shell("popdial run bhume --output out.csv").status, 0);
    assert_contains(read_file("out.csv"), "time,population");
    ck_assert_str_eq(shell(owner).out, before);
}
END_TEST

START_TEST(a_signal_in_mid_write_leaves_no_litter) {
    shell("mkdir out; \"$POPDIAL\" run logistic --step 0.001 --output out/long.csv & "
          "until [ -n \"$(ls -A out)\" ]; do :; done; kill -TERM $!; wait");
    ck_assert_str_eq(shell("ls -A out").out, "long.csv\n");
    ck_assert_int_eq(count_lines(read_file("out/long.csv")), 100002);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_output_replaces_an_input, 0, COUNT_OF(ONTO_THE_INPUT));
    tcase_add_test(tests, a_file_may_share_a_bundled_scenarios_name);
    tcase_add_test(tests, a_replaced_file_keeps_its_owner_and_group);
    tcase_add_test(tests, a_signal_in_mid_write_leaves_no_litter);
}
