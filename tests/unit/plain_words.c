/* What the sliders and their tables show. */
#include "support.h"

#include "popdial/app/slider.h"
#include "popdial/report/compare.h"
#include "popdial/report/sensitivity_table.h"

#include <string.h>

START_TEST(the_cohort_model_leads_with_three_plain_sliders) {
    Scenario scenario = scenario_of("japan");
    int dials[DIAL_COUNT];
    int count = slider_list(&scenario, dials);
    const char *const first[] = {"fertility", "lifespan", "migrants", "mothers' age"};
    for (size_t i = 0; i < COUNT_OF(first); i++)
        ck_assert_str_eq(param_symbol(dial_param(&scenario, dials[i])), first[i]);
    for (int i = 0; i < count; i++)
        ck_assert(!strpbrk(param_title(test_arena(), dial_param(&scenario, dials[i])), "_+"));
}
END_TEST

static const char *const LIVES[] = {"japan", "kenya-census", "cohort",
                                    "cohort e0_male=50 e0_female=60"};

START_TEST(the_lifespan_slider_starts_from_the_truth_and_sets_it) {
    Scenario scenario = scenario_of(LIVES[_i]);
    Slider slider = slider_new(&scenario, dial_find(&scenario, "lifespan", &(Error){0}));
    assert_near(slider.reach.home, value_of(LIVES[_i], "e0", scenario.start), 0.01);
    assert_near(value_of(FORMAT("%s lifespan=66", LIVES[_i]), "e0", 2060), 66, 0.01);
}
END_TEST

static const char *const ROWS[][3] = {
    {"japan", "tfr", "tfr mean_age lifespan migrants delta coverage gamma"},
    {"japan tfr=2 lifespan=80", "tfr", "tfr lifespan mean_age migrants delta coverage gamma"},
    {"japan", "migration", "tfr mean_age lifespan migrants migration delta coverage gamma"},
    {"japan", "fertility_scale",
     "tfr fertility_scale mean_age lifespan migrants delta coverage gamma"},
    {"japan", "mortality_scale",
     "tfr mean_age lifespan mortality_scale migrants delta coverage gamma"}};

START_TEST(each_influence_has_one_row_and_the_selected_slider_has_its_own) {
    Scenario scenario = scenario_of(ROWS[_i][0]);
    Table table;
    ck_assert(sensitivity_table(test_arena(), &scenario, (Outcome){0, 2100}, 5, NULL, &table,
                                &(Error){0}));
    table = sensitivity_fold(test_arena(), &table, &scenario,
                             dial_find(&scenario, ROWS[_i][1], &(Error){0}));
    size_t count = 0;
    char *rest = NULL;
    for (char *name = strtok_r(arena_text(test_arena(), ROWS[_i][2]), " ", &rest); name;
         name = strtok_r(NULL, " ", &rest), count++)
        ck_assert(row_named(&table, name));
    ck_assert_uint_eq(table.row_count, count);
    ck_assert(table_row(&table, 0)[SENSITIVITY_ELASTICITY].number > 1);
}
END_TEST

START_TEST(the_error_falls_by_two_to_the_order) {
    Scenario scenario = scenario_of("logistic P0=100 r=0.4 K=1000 step=0.125");
    Comparison found;
    ck_assert(compare_solve(test_arena(), &scenario, (Outcome){0, 4}, NULL, &found, &(Error){0}));
    assert_near(row_named(&found.table, "euler")[COMPARE_FALL].number, 2, 0.1);
    assert_near(row_named(&found.table, "heun")[COMPARE_FALL].number, 4, 0.2);
    assert_near(row_named(&found.table, "rk4")[COMPARE_FALL].number, 16, 0.8);
    ck_assert(isnan(row_named(&found.table, "rk45")[COMPARE_FALL].number));
    ck_assert(isnan(row_named(&found.table, "exact")[COMPARE_FALL].number));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_cohort_model_leads_with_three_plain_sliders);
    tcase_add_loop_test(tests, the_lifespan_slider_starts_from_the_truth_and_sets_it, 0,
                        COUNT_OF(LIVES));
    tcase_add_loop_test(tests, each_influence_has_one_row_and_the_selected_slider_has_its_own, 0,
                        COUNT_OF(ROWS));
    tcase_add_test(tests, the_error_falls_by_two_to_the_order);
}
