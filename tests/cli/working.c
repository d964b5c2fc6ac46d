/* The working of the papers' first steps, and that every row follows from its own slopes. */
#include "support.h"

START_TEST(the_papers_first_steps_are_worked) {
    const char *heun = csv_of("run dhanusha --working");
    assert_contains(heun, "step,time,value,k1,k2,next,exact,error\n1,2011,754777,");
    const double first[] = {10264.9672, 10404.5708, 765111.769, 765112.086};
    for (int i = 0; i < 4; i++)
        assert_near(csv_number(heun, "1", 3 + i), first[i], 5e-4);
    const double second[] = {52.100260, 51.956045, 51.956446, 51.811766, 14363.956168};
    for (int i = 0; i < 5; i++)
        assert_near(csv_number(csv_of("run bhume --working"), "1", 3 + i), second[i], 5e-7);
}
END_TEST

static const struct {
    const char *name;
    int slopes;
    double weights[4];
} METHODS[] = {{"euler", 1, {1}},
               {"heun", 2, {0.5, 0.5}},
               {"rk4", 4, {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0}},
               {"implicit-euler", 1, {1}},
               {"trapezoidal", 2, {0.5, 0.5}}};

/* A ramp begins inside the second step, and cuts it in two. */
START_TEST(each_result_follows_from_its_slopes) {
    write_file("two.yaml", "model: equations\nequations: {x: a*x - x*y/9, y: x*y/20 - y/3 + t}\n"
                           "time: {end: 2, step: 0.5}\nparameters: {a: 0.5, x0: 9, y0: "
                           "4}\nchanges: [{at: 0.8, until: 1.5, set: {a: 1}}]");
    const char *csv =
        csv_of(FORMAT("run two.yaml --working --outcome y --method %s", METHODS[_i].name));
    const double spans[] = {0.5, 0.3, 0.2, 0.5, 0.5};
    ck_assert_int_eq(count_lines(csv), 1 + COUNT_OF(spans));
    for (size_t row = 0; row < COUNT_OF(spans); row++) {
        const char *step = FORMAT("%zu", row + 1);
        double next = csv_number(csv, step, 2);
        for (int k = 0; k < METHODS[_i].slopes; k++)
            next += spans[row] * METHODS[_i].weights[k] * csv_number(csv, step, 3 + k);
        assert_near(csv_number(csv, step, 3 + METHODS[_i].slopes), next, 1e-9);
    }
}
END_TEST

START_TEST(what_has_no_working_says_why) {
    assert_contains(shell("popdial run bhume --working --method rk45").err,
                    "Euler, Heun and RK4 do");
    assert_contains(shell("popdial run japan --working").err, "for differential equations");
    assert_contains(shell("popdial run delayed-logistic --working").err, "without delays");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_papers_first_steps_are_worked);
    tcase_add_loop_test(tests, each_result_follows_from_its_slopes, 0, COUNT_OF(METHODS));
    tcase_add_test(tests, what_has_no_working_says_why);
}
