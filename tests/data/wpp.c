#include "support.h"

#include "popdial/base/file.h"
#include "popdial/document/opening.h"

#include <stdlib.h>

static bool open_country(Arena *arena, const char *select, Document *document, Choices *choices) {
    Opening opening = {.name = "cohort",
                       .wpp = data_path("wpp2019"),
                       .selects = {&select, select != NULL},
                       .choices = choices};
    return opening_open(arena, &opening, document, &(Error){0});
}

START_TEST(the_projection_reproduces_the_uns) {
    Document document;
    Choices places = {0};
    double errors[300];
    size_t count = 0;
    size_t close = 0;
    ck_assert(!open_country(test_arena(), NULL, &document, &places));
    for (size_t i = 0; i < places.labels.count && strtol(places.details.lines[i], NULL, 10) < 900;
         i++) {
        Arena arena = {0};
        ck_assert_msg(open_country(&arena, places.labels.lines[i], &document, NULL), "%s",
                      places.labels.lines[i]);
        const Scenario *scenario = &document.scenario;
        double error =
            100 *
            (solve_outcome(scenario, 0, 2050, NULL) / series_at(scenario->observed[0], 2050) - 1);
        errors[count++] = fabs(error);
        close += fabs(error) <= 1;
        if (fabs(error) > 3)
            printf("  %s: %+.1f%%\n", scenario->about.title, error);
        arena_free(&arena);
    }
    qsort(errors, count, sizeof *errors, number_compare);
    printf("2050 against the UN: median error %.2f%%, %zu of %zu within 1%%\n", errors[count / 2],
           close, count);
    fflush(stdout);
    ck_assert_uint_eq(count, 201);
    ck_assert(errors[count / 2] <= 0.25);
    ck_assert_uint_ge(close, 175);
}
END_TEST

START_TEST(a_saved_country_needs_no_folder) {
    Document document;
    ck_assert(open_country(test_arena(), "niger", &document, NULL) &&
              file_write("niger.yaml", document_write, &document, &(Error){0}));
    ck_assert_str_eq(csv_of("run niger.yaml"),
                     csv_of(FORMAT("run cohort --wpp %s --select 562", data_path("wpp2019"))));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_projection_reproduces_the_uns);
    tcase_add_test(tests, a_saved_country_needs_no_folder);
}
