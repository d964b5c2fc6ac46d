#include "support.h"

static const char *const LAYERS[] = {"base", "model", "solve", "analysis",
                                     "io",   "app",   "ui",    "cli"};

START_TEST(a_layer_includes_only_earlier_ones) {
    const char *includes = shell(FORMAT("cd '%s' && grep -rs '#include' src/%s include/popdial/%s",
                                        source_path("."), LAYERS[_i], LAYERS[_i]))
                               .out;
    assert_contains(includes, "popdial/");
    for (size_t later = (size_t)_i + 1; later < COUNT_OF(LAYERS); later++) {
        assert_lacks(includes, FORMAT("\"popdial/%s/", LAYERS[later]));
        assert_lacks(includes, FORMAT("../%s/", LAYERS[later]));
    }
}
END_TEST

START_TEST(one_file_talks_to_curses) {
    ck_assert_str_eq(
        shell(FORMAT("cd '%s' && grep -rl curses.h src include", source_path("."))).out,
        "src/ui/display.c\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_layer_includes_only_earlier_ones, 0, COUNT_OF(LAYERS));
    tcase_add_test(tests, one_file_talks_to_curses);
}
