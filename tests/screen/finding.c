/* Finding actions, views and paths, and taking pictures away. */
#include "support.h"

#include "tmux.h"

START_TEST(an_action_is_found_by_part_of_its_name) {
    tmux_explore("");
    assert_contains(tmux_press(":", "Do what?"), "pick a slider");
    tmux_type("pin this");
    assert_lacks(tmux_wait_gone("pick a slider"), "undo");
    tmux_press("Enter", "Pinned as A");
}
END_TEST

START_TEST(an_action_that_cannot_be_used_says_why) {
    tmux_explore("");
    tmux_keys(":");
    tmux_type("fit to");
    tmux_press("Enter", "no observations");
}
END_TEST

START_TEST(a_view_is_chosen_from_a_menu_or_the_list) {
    tmux_explore("bhume");
    assert_contains(tmux_press("Tab", "Views"), "7 working");
    tmux_press("4", "· residuals");
    tmux_keys(":");
    tmux_type("view: table");
    tmux_press("Enter", "· table");
}
END_TEST

START_TEST(tab_completes_a_path) {
    shell(
        "mkdir censuses && echo 'model: logistic' >censuses/first.yaml && touch censuses/fiji.txt");
    tmux_explore("");
    tmux_press("o c e n Tab Tab", "> censuses/fi_");
    tmux_press("r Tab", "> censuses/first.yaml_");
    tmux_press("Enter", "[2 Logistic]");
    tmux_press("e c c e Tab", "Export to censuses/_");
}
END_TEST

static const char *const PICTURES[][2] = {{"png", "\x89PNG"}, {"pdf", "%PDF"}};

START_TEST(a_chart_is_exported_as_png_and_pdf) {
    const char *kind = PICTURES[_i][0];
    ck_assert_int_eq(shell(FORMAT("popdial run bhume --output '$(x) a.%s'", kind)).status, 0);
    ck_assert_mem_eq(read_file(FORMAT("$(x) a.%s", kind)), PICTURES[_i][1], 4);
    tmux_explore("bhume");
    tmux_press("e c", "Export to");
    tmux_type(FORMAT("slide.%s", kind));
    tmux_press("Enter", "Wrote slide");
    ck_assert_mem_eq(read_file(FORMAT("slide.%s", kind)), PICTURES[_i][1], 4);
}
END_TEST

START_TEST(a_missing_converter_is_named) {
    Result result = shell("PATH=/nowhere \"$POPDIAL\" run bhume --output chart.png");
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "rsvg-convert, which is not installed");
    ck_assert_int_ne(shell("test -e chart.png").status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_chart_is_exported_as_png_and_pdf, 0, COUNT_OF(PICTURES));
    tcase_add_test(tests, an_action_is_found_by_part_of_its_name);
    tcase_add_test(tests, an_action_that_cannot_be_used_says_why);
    tcase_add_test(tests, a_view_is_chosen_from_a_menu_or_the_list);
    tcase_add_test(tests, tab_completes_a_path);
    tcase_add_test(tests, a_missing_converter_is_named);
}
