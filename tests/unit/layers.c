#include "support.h"

static const char *const LAYERS[] = {"base",   "model",    "solve", "analysis", "data",
                                     "report", "document", "app",   "ui",       "cli"};

static const char *in_source(const char *command) {
    return shell(FORMAT("cd '%s' && %s", source_path("."), command)).out;
}

START_TEST(a_layer_includes_only_earlier_ones) {
    const char *includes =
        in_source(FORMAT("grep -rs '#include' src/%s include/popdial/%s", LAYERS[_i], LAYERS[_i]));
    assert_contains(includes, "popdial/");
    for (size_t later = (size_t)_i + 1; later < COUNT_OF(LAYERS); later++) {
        assert_lacks(includes, FORMAT("\"popdial/%s/", LAYERS[later]));
        assert_lacks(includes, FORMAT("../%s/", LAYERS[later]));
    }
}
END_TEST

START_TEST(every_folder_of_c_is_a_layer_on_the_readmes_map) {
    Notes layers = {0};
    Arena arena = {0};
    for (size_t i = 0; i < COUNT_OF(LAYERS); i++)
        NOTE(&layers, &arena, "%s\n", LAYERS[i]);
    const char *listed = notes_join(&layers, &arena, "");
    ck_assert_str_eq(in_source("sed -n 's/^| `\\([a-z]*\\)` |.*/\\1/p' README.md"), listed);
    ck_assert_str_eq(in_source("find src -name '*.c' | cut -d/ -f2 | sort -u"),
                     in_source(FORMAT("printf '%s' | sort", listed)));
    arena_free(&arena);
}
END_TEST

START_TEST(the_explorers_state_never_calls_its_actions) {
    const char *includes =
        in_source("grep -rh --exclude-dir=actions '#include' src/app include/popdial/app");
    assert_contains(includes, "popdial/app/explorer.h");
    assert_lacks(includes, "actions");
}
END_TEST

/* tsort reports any loop among the pairs of a file and one whose symbols it uses. */
START_TEST(no_files_call_each_other_in_a_circle) {
    Result sorted =
        shell("cd \"$(dirname \"$POPDIAL\")\" && nm -gAP src/libcore.a.p/*.o popdial.p/*.o | awk '"
              "$3 == \"U\" { uses[$1 \" \" $2] } $3 ~ /[TDRS]/ { home[$2] = $1 } END { for (use in "
              "uses) {"
              " split(use, part); if (part[2] in home) print part[1], home[part[2]] } }' | tsort");
    assert_contains(sorted.out, "base_arena");
    ck_assert_str_eq(sorted.err, "");
}
END_TEST

START_TEST(one_file_talks_to_curses) {
    ck_assert_str_eq(in_source("grep -rl curses.h src include"), "src/ui/terminal/display.c\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_layer_includes_only_earlier_ones, 0, COUNT_OF(LAYERS));
    tcase_add_test(tests, every_folder_of_c_is_a_layer_on_the_readmes_map);
    tcase_add_test(tests, the_explorers_state_never_calls_its_actions);
    tcase_add_test(tests, no_files_call_each_other_in_a_circle);
    tcase_add_test(tests, one_file_talks_to_curses);
}
