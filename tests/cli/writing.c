/* When writing goes wrong, the exit status says so and nothing is lost. */
#include "support.h"

static const char *const WRITERS[] = {"run kenya", "run kenya --format svg", "list", "--help",
                                      "kenya --format text"};

START_TEST(a_full_disk_fails) {
    Result result = shell(FORMAT("popdial %s >/dev/full", WRITERS[_i]));
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "cannot write to standard output: No space left");
}
END_TEST

START_TEST(a_closed_pipe_fails) {
    Result result =
        shell("{ popdial run logistic --step 0.001; echo \"status $?\" >&2; } | head -n 1");
    assert_contains(result.err, "Broken pipe");
    assert_contains(result.err, "status 1");
}
END_TEST

START_TEST(a_write_that_is_cut_short_leaves_the_old_file_and_no_litter) {
    write_file("out.csv", "old");
    Result result = shell("ulimit -f 2; popdial run kenya --output out.csv");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "cannot write out.csv");
    ck_assert_str_eq(read_file("out.csv"), "old");
    assert_lacks(shell("ls -a").out, ".popdial");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_full_disk_fails, 0, COUNT_OF(WRITERS));
    tcase_add_test(tests, a_closed_pipe_fails);
    tcase_add_test(tests, a_write_that_is_cut_short_leaves_the_old_file_and_no_litter);
}
