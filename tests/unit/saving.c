#include "support.h"

#include "popdial/app/slider.h"
#include "popdial/base/file.h"
#include "popdial/document/bundled.h"
#include "popdial/solve/changes.h"

#include <sys/stat.h>
#include <unistd.h>

static Document reopened(const Document *document, const char *path) {
    Document copy;
    Error error;
    ck_assert_msg(file_write(path, document_write, document, &error) &&
                      document_load(test_arena(), path, &copy, &error),
                  "%s", error.message);
    return copy;
}

static void scramble(Scenario *scenario, uint64_t *seed) {
    int dials[DIAL_COUNT];
    int count = slider_list(scenario, dials);
    for (int i = 0; i < 6; i++) {
        int dial = dials[next_random(seed, (unsigned)count)];
        Slider slider = slider_new(scenario, dial);
        double value = reach_value(&slider.reach, 0.3 + next_random(seed, 9973) / 19997.0);
        double at =
            scenario->start + (scenario->end - scenario->start) * next_random(seed, 997) / 997;
        if (i % 3 != 0 || dial >= DIAL_STEP || dial_stored(scenario, dial) != dial)
            dial_set(scenario, dial, value, &(Error){0});
        else
            changes_add(
                scenario,
                i == 0 ? (Change){CHANGE_SCALE, 0, at, at, 1 / 3.0, next_random(seed, 2), at + 9}
                       : (Change){CHANGE_SET, dial, at, at + next_random(seed, 2), value, 0, 0},
                &(Error){0});
    }
}

static void assert_same_numbers(const Scenario *a, const Scenario *b) {
    Run first = run_of(a);
    Run second = run_of(b);
    ck_assert_uint_eq(first.count, second.count);
    for (int i = 0; i < a->model->output_count; i++)
        ck_assert_mem_eq(first.value[i], second.value[i], first.count * sizeof(double));
}

START_TEST(save_then_load_is_the_identity) {
    for (uint64_t round = 0, seed = (uint64_t)_i; round < 3; round++) {
        Document document;
        ck_assert(document_load(test_arena(), BUNDLED[_i].name, &document, &(Error){0}));
        scramble(&document.scenario, &seed);
        Scenario pin = document.scenario;
        scramble(&pin, &seed);
        document.pins[4] = &pin;
        Document copy = reopened(&document, "first.yaml");
        reopened(&copy, "second.yaml");
        ck_assert_str_eq(read_file("first.yaml"), read_file("second.yaml"));
        assert_same_numbers(&document.scenario, &copy.scenario);
        assert_same_numbers(&pin, copy.pins[4]);
    }
}
END_TEST

static const char *const TITLES[] = {"null", "~",          "a: b # c",   "- \"quoted\" \\",
                                     "=1+1", "{[*&!|>%@`", "日本 🙂"};

START_TEST(any_text_survives) {
    Document document = document_of("model: logistic");
    document.scenario.about.title = TITLES[_i];
    document.scenario.about.notes = FORMAT("%s\n\n  indented \n%s", TITLES[_i], TITLES[_i]);
    Document copy = reopened(&document, "text.yaml");
    ck_assert_str_eq(copy.scenario.about.title, TITLES[_i]);
    ck_assert_str_eq(copy.scenario.about.notes, document.scenario.about.notes);
}
END_TEST

START_TEST(saving_keeps_links_and_permissions) {
    Document document = document_of("model: logistic");
    struct stat status;
    write_file("real.yaml", "old");
    ck_assert(chmod("real.yaml", 0640) == 0 && symlink("real.yaml", "link.yaml") == 0);
    reopened(&document, "link.yaml");
    assert_contains(read_file("real.yaml"), "model: logistic");
    ck_assert(lstat("link.yaml", &status) == 0 && S_ISLNK(status.st_mode));
    ck_assert(stat("real.yaml", &status) == 0 && (status.st_mode & 0777) == 0640);
}
END_TEST

#define OBSERVED(points) "model: logistic\nobserved: {population: {" points "}}\n"

START_TEST(replicates_are_saved_as_lists) {
    Document document = document_of(OBSERVED("2: [31, 27, 35], 4: [80], 0: [10, 12, 9], 6: 170"));
    ck_assert(file_write("saved.yaml", document_write, &document, &(Error){0}));
    assert_contains(read_file("saved.yaml"), "{0: [10, 12, 9], 2: [31, 27, 35], 4: 80, 6: 170}");
    Document again = document_of(read_file("saved.yaml"));
    const Series *series = again.scenario.observed[0];
    ck_assert_uint_eq(series->count, 8);
    ck_assert_uint_eq(series_within(series, 2, 2).count, 3);
    assert_near(series_at(series, 2), 31, 1e-12);
    assert_near(series_at(series, 3), 55.5, 1e-12);
    assert_near(param_of(&again.scenario, "P0"), 31.0 / 3, 1e-12);
    assert_contains(refusal_of(OBSERVED("0: []")), "0 has no value");
    assert_contains(refusal_of(OBSERVED("0: [1, ~]")), "a replicate at 0 has no value");
    assert_contains(refusal_of(OBSERVED("0: [1, many]")), "many");
    assert_contains(refusal_of(OBSERVED("0: [1, [2]]")), "must be a single value");
    assert_contains(refusal_of(OBSERVED("0: 1, 0.0: 2")), "replicates go in one list");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, replicates_are_saved_as_lists);
    tcase_add_loop_test(tests, save_then_load_is_the_identity, 0, (int)(BUNDLED_COUNT));
    tcase_add_loop_test(tests, any_text_survives, 0, COUNT_OF(TITLES));
    tcase_add_test(tests, saving_keeps_links_and_permissions);
}
