/* Unsaved work that a released version kept must come back whole. Never edit what is under saved/.
 */
#include "tmux.h"

static const struct {
    const char *key, *model, *shown;
} TABS[] = {
    {"1", "exponential", "A r=0.0136"}, {"2", "logistic", "2031: 18,054"},
    {"3", "fertility", "─!─"},          {"4", "age-social", "A δ=0.75"},
    {"5", "cohort", "tfr 2.10"},        {"6", "equations", "B a="},
};

START_TEST(every_tab_of_a_released_version_is_resumed_whole) {
    const char *kept = source_path("tests/saved/version-1/unsaved");
    ck_assert_int_eq(shell(FORMAT("mkdir state && cp -R '%s' state/popdial", kept)).status, 0);
    const char *screen = tmux_explore("--resume");
    assert_contains(screen, "Your unsaved work is back");
    assert_contains(screen, "[2 Logistic]");
    for (size_t i = 0; i < COUNT_OF(TABS); i++) {
        const char *name = FORMAT("unsaved-%s.yaml", TABS[i].model);
        tmux_press(TABS[i].key, TABS[i].shown);
        tmux_press("s", "Save as");
        tmux_type(FORMAT("%s\n", name));
        tmux_wait(FORMAT("Saved %s", name));
        ck_assert_str_eq(read_file(name), read_file(FORMAT("%s/%s", kept, name)));
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_tab_of_a_released_version_is_resumed_whole);
}
