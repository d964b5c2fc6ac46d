/* What there is to learn on the screen: the views, the sliders and the words. */
#include "rules.h"

#include "popdial/app/shown_warnings.h"
#include "popdial/app/view.h"
#include "popdial/document/bundled.h"

#include <string.h>

START_TEST(every_view_has_one_key_and_plain_words) {
    Explorer *explorer = explorer_of(BUNDLED[_i].name, NULL);
    ViewOffer offers[MOST_VIEWS] = {0};
    size_t count = explorer->lesson ? 1 : view_offers(explorer->tab, offers);
    for (size_t i = 0; i < count; i++) {
        const char *screen = explorer_press(
            explorer, explorer->lesson ? "" : FORMAT("\t%c", view_digit(offers[i].view)));
        ck_assert(explorer->lesson || explorer->tab->view == offers[i].view);
        assert_lacks(screen, "_");
        assert_lacks(screen, " --");
    }
    explorer_free(explorer);
}
END_TEST

static const char *const RELEASED_VIEWS[][3] = {
    {"bhume", "errors", "-1,891.66"},    {"bhume", "accuracy", "fell by"},
    {"bhume", "order", "error by step"}, {"bhume", "models", "gompertz"},
    {"bhume", "growth", "↑ growth"},     {"ricker", "sweep", "at 50 by r"},
    {"ricker", "long-run", "one level"}, {"ricker", "equilibria", "eigenvalue"},
    {"japan", "methods", "· methods"}};

START_TEST(a_released_name_of_a_view_opens_what_it_showed) {
    Explorer *explorer = explorer_of(RELEASED_VIEWS[_i][0], NULL);
    ck_assert(view_find(RELEASED_VIEWS[_i][1], &explorer->tab->view, &(Error){0}));
    assert_contains(explorer_screen(explorer, 80, 24), RELEASED_VIEWS[_i][2]);
    assert_contains(explorer_screen(explorer, 60, 20), RELEASED_VIEWS[_i][2]);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_second_slider_for_one_rate_is_folded_away_until_it_is_picked_or_set) {
    Explorer *explorer = explorer_of("japan", NULL);
    assert_lacks(explorer_screen(explorer, 80, 24), "h step");
    assert_lacks(explorer_press(explorer, "zzzz^"), "men's lifespan");
    assert_contains(explorer_press(explorer, "_"), "▶ men's lifespan");
    assert_lacks(explorer_press(explorer, "^"), "men's lifespan");
    assert_contains(explorer_press(explorer, "_>^"), "men's lifespan");
    explorer_free(explorer);
}
END_TEST

START_TEST(the_tabs_keep_a_name_on_a_small_screen) {
    Explorer *explorer = explorer_of("sir", NULL);
    assert_contains(explorer_screen(explorer, 60, 20), "1 Exp. 2 Log. 3 Fer. 4 Age 5 Coh.");
    explorer_free(explorer);
}
END_TEST

START_TEST(each_door_of_the_open_list_leads_somewhere) {
    static const char *const doors[][2] = {{"o\n", "Your figures"},
                                           {"o_\n", "UN's tables"},
                                           {"o__\n", "Pick a file"},
                                           {"o___\n", "Lessons"},
                                           {"o____\n", "New names become"}};
    Explorer *explorer = explorer_of("kenya", NULL);
    assert_contains(explorer_press(explorer, doors[_i][0]), doors[_i][1]);
    explorer_free(explorer);
}
END_TEST

static const char *const MESSAGES[][2] = {
    {"try other models (popdial rank), or --start 1990", "try other models (R)"},
    {"Read 3 points; in thousands (--scale 1000 multiplies them out). Fitted.",
     "Read 3 points; in thousands. Fitted."},
    {"of 2 sheets, 'a' was read; --sheet names another. Fitted.",
     "of 2 sheets, 'a' was read. Fitted."},
    {"no times; add --as COLUMN=time or --as COLUMN=age", "no times; d says what each column is"},
    {"--wpp needs the cohort model", "wpp needs the cohort model"},
    {"Wrote a--b.csv; 1 -- 2.", "Wrote a--b.csv; 1 -- 2."}};

START_TEST(the_screen_gives_no_advice_about_options) {
    ck_assert_str_eq(without_options(test_arena(), MESSAGES[_i][0]), MESSAGES[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_view_has_one_key_and_plain_words, 0, (int)BUNDLED_COUNT);
    tcase_add_loop_test(tests, a_released_name_of_a_view_opens_what_it_showed, 0,
                        COUNT_OF(RELEASED_VIEWS));
    tcase_add_test(tests, a_second_slider_for_one_rate_is_folded_away_until_it_is_picked_or_set);
    tcase_add_test(tests, the_tabs_keep_a_name_on_a_small_screen);
    tcase_add_loop_test(tests, each_door_of_the_open_list_leads_somewhere, 0, 5);
    tcase_add_loop_test(tests, the_screen_gives_no_advice_about_options, 0, COUNT_OF(MESSAGES));
}
