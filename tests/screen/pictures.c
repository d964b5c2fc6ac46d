/* Whole screens, against pictures that are kept. */
#include "support.h"

#include "tmux.h"

#define THREE                                                                                      \
    "model: cohort\ntitle: Japan\nlabel: middle\nparameters: {tfr: 1.5}\nshown: {bands: true}\n"   \
    "pins: [{label: low, parameters: {tfr: 1.1}}, {label: high, parameters: {tfr: 2.1}}]\n"

/* After a deliberate change, look at the new picture and write it over the old. */
static const struct {
    const char *arguments, *picture;
} PICTURES[] = {{"three.yaml --glyphs braille", "three-runs"},
                {"three.yaml --ascii", "three-runs-ascii"},
                {"map.yaml --glyphs braille", "map"},
                {"methods.yaml --glyphs braille", "methods"}};

START_TEST(the_main_pictures_are_as_they_were_drawn) {
    write_file("three.yaml", THREE);
    write_file("map.yaml", "model: age-social\nshown: {view: map}\n");
    write_file("methods.yaml", "model: logistic\nmethod: euler\ntime: {step: 20}\nparameters: {r: "
                               "0.1}\nshown: {view: methods}\n");
    ck_assert_str_eq(
        shell(FORMAT("popdial %s --format text", PICTURES[_i].arguments)).out,
        read_file(source_path(FORMAT("tests/screen/pictures/%s.txt", PICTURES[_i].picture))));
}
END_TEST

START_TEST(three_runs_and_a_fan_each_have_a_colour) {
    static const char *const colours[] = {"38;5;33m", "38;5;163m", "38;5;34m", "38;5;67m"};
    write_file("three.yaml", THREE);
    tmux_start(80, 24, "popdial three.yaml --step 5");
    tmux_wait("10,000 runs");
    for (size_t i = 0; i < COUNT_OF(colours); i++)
        assert_contains(tmux("capture-pane -p -e -S 2 -E 10").out, colours[i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_main_pictures_are_as_they_were_drawn, 0, COUNT_OF(PICTURES));
    tcase_add_test(tests, three_runs_and_a_fan_each_have_a_colour);
}
