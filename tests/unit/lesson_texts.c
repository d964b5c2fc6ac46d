/* What the bundled lessons say is true. */
#include "support.h"

#include "popdial/document/bundled.h"
#include "popdial/document/lesson.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const Lesson *lesson_at(int index) {
    Document document;
    ck_assert(document_load(test_arena(), BUNDLED[index].name, &document, &(Error){0}));
    return document.lesson;
}

/* Figures come from the solver through braces. All that may be written out is a time in the run. */
static void assert_no_figures(const Lesson *lesson) {
    for (int i = 0; i < lesson->count; i++) {
        const Scenario *here = &lesson->steps[i].document.scenario;
        double end =
            fmax(here->end, lesson->steps[i + 1 < lesson->count ? i + 1 : i].document.scenario.end);
        for (char *at = arena_text(test_arena(), lesson->steps[i].text); *at; at++) {
            at += *at == '{' ? strcspn(at, "}") : 0;
            if (!isdigit((unsigned char)*at) || isalpha((unsigned char)at[-1]))
                continue;
            double time = (double)strtol(at, &at, 10);
            ck_assert_msg(time >= 1000 && time >= here->start && time <= end, "%g in: %s", time,
                          lesson->steps[i].text);
            at--;
        }
    }
}

START_TEST(no_lesson_writes_out_a_figure) {
    int lessons = 0;
    for (int i = 0; i < (int)BUNDLED_COUNT; i++) {
        const Lesson *lesson = lesson_at(i);
        if (lesson)
            assert_no_figures(lesson);
        lessons += lesson != NULL;
    }
    ck_assert_int_ge(lessons, 5);
}
END_TEST

/* What the lessons claim in words. */
START_TEST(the_claims_of_the_lessons_hold) {
    assert_near(value_of("dhanusha end=2111", "population", 2062) / 754777, 2, 0.005);
    assert_near(value_of("dhanusha end=2111", "population", 2111) / 754777, 4, 0.12);
    const char *steps = "logistic P0=100 r=0.4 K=1000 method=%s step=%g";
    double truth = value_of(FORMAT(steps, "exact", 1.0), "population", 4);
    assert_near((value_of(FORMAT(steps, "euler", 0.5), "population", 4) - truth) /
                    (value_of(FORMAT(steps, "euler", 0.25), "population", 4) - truth),
                2, 0.1);
    assert_near(value_of("bhume r=0.0168 K=40000", "population", 2001) / 15887, 1, 0.002);
    assert_near(value_of("uk d=0.02931 m=0.023399", "population", 2023),
                value_of("uk", "population", 2023), 1e-3);
    Scenario held = scenario_of("kenya-census tfr=2.2 e0_male=64.4 e0_female=69.2 migrants=0");
    Run momentum = run_of(&held);
    double highest = run_value(&momentum, (Outcome){0, run_peak(&momentum)});
    assert_near(run_peak(&momentum), 2080, 5);
    assert_near(run_value(&momentum, (Outcome){0, 2100}) / highest, 1, 0.01);
    ck_assert(value_of("kenya-census tfr=2.2 migrants=0", "population", 2100) >
              value_of("kenya-census tfr=2.2 migrants=0", "population", 2099));
    ck_assert(value_of("japan tfr=2.1", "population", 2060) <
              value_of("japan tfr=2.1", "population", 2040));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, no_lesson_writes_out_a_figure);
    tcase_add_test(tests, the_claims_of_the_lessons_hold);
}
