/* Files that released versions saved must open whole, to the same numbers. Never edit those under
 * saved/; add a folder for each new version of the format. The country's figures are made up. */
#include "support.h"

#include "popdial/base/file.h"

#include <stdlib.h>

static const char *const SAVED[] = {
    "version-1/exponential",     "version-1/birth-death",       "version-1/logistic",
    "version-1/fertility",       "version-1/age-social",        "version-1/cohort",
    "version-1/equations",       "version-1-more-keys/matrix",  "version-1-more-keys/chance",
    "version-1-more-keys/delay", "version-1-more-keys/country", "version-1-more-keys/replicates",
    "version-1-lessons/peak",    "version-1-lessons/history",   "version-1-lessons/lesson"};

static const char *saved_path(int index, const char *extension) {
    return source_path(FORMAT("tests/saved/%s.%s", SAVED[index], extension));
}

/* Beside each file are the last rows of its run and of its bands. The manual promises the bands of
 * an adaptive method to 1e-5. */
START_TEST(a_saved_file_gives_the_same_numbers) {
    const char *path = saved_path(_i, "yaml");
    const char *now = shell(FORMAT("for command in run 'bands --runs 100'; do "
                                   "popdial $command '%s' --format csv | tail -n 1; done",
                                   path))
                          .out;
    const char *then = read_file(saved_path(_i, "csv"));
    ck_assert_int_eq(count_lines(now), 2);
    const char *bands = strchr(then, '\n');
    bool adaptive = document_of(read_file(path)).scenario.method->adaptive;
    for (char *end = NULL; *then;) {
        double tolerance = adaptive && then > bands ? 1e-5 : 1e-9;
        double expected = strtod(then, &end);
        then = end + 1;
        assert_near(strtod(now, &end), expected, tolerance * fabs(expected));
        now = end + 1;
    }
}
END_TEST

START_TEST(every_key_and_figure_survives_saving_again) {
    Document document = document_of(read_file(saved_path(_i, "yaml")));
    ck_assert(file_write("again.yaml", document_write, &document, &(Error){0}));
    Result lost = shell(FORMAT("words() { tr -cs 'A-Za-z0-9_.' '\\n' <\"$1\" | sort -u; }; words "
                               "'%s' >before; words again.yaml | comm -23 before -",
                               saved_path(_i, "yaml")));
    ck_assert_str_eq(lost.out, "");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_saved_file_gives_the_same_numbers, 0, COUNT_OF(SAVED));
    tcase_add_loop_test(tests, every_key_and_figure_survives_saving_again, 0, COUNT_OF(SAVED));
}
