#include "support.h"

#include "popdial/document/bundled.h"

#define BODY                                                                                       \
    "model: logistic\ntime: {start: 1991, end: 2031}\nparameters:\n  P0: 14312\n  r: 0.0128\n  "   \
    "K: 2e4\n"

static Scenario load(const char *path) {
    Document document;
    Error error;
    ck_assert_msg(document_load(test_arena(), path, &document, &error), "%s", error.message);
    return document.scenario;
}

START_TEST(every_bundled_scenario_opens_with_its_source_and_notes) {
    Scenario scenario = load(BUNDLED[_i].name);
    ck_assert(scenario.about.source && scenario.about.notes);
    ck_assert_str_eq(BUNDLED[_i].text,
                     read_file(source_path(FORMAT("scenarios/%s.yaml", BUNDLED[_i].name))));
    Run run = run_of(&scenario);
    ck_assert(run.complete);
}
END_TEST

START_TEST(only_the_model_is_required) {
    const Model *model = model_at((size_t)_i);
    Scenario scenario = document_of(FORMAT("model: %s\n%s", model->name,
                                           model->map      ? "stages: {x: 1}\nmatrix: [[1]]"
                                           : model->define ? "equations: {x: 1}"
                                                           : ""))
                            .scenario;
    Run run = run_of(&scenario);
    ck_assert(run.complete && run.value[0][run.count - 1] > 0);
}
END_TEST

START_TEST(the_field_decides_the_type) {
    Scenario scenario =
        document_of("title: NO\nmodel: logistic\nparameters: {K: 1e7, r: '0.5'}").scenario;
    ck_assert_str_eq(scenario.about.title, "NO");
    ck_assert(param_of(&scenario, "K") == 1e7 && param_of(&scenario, "r") == 0.5);
}
END_TEST

START_TEST(observations_give_the_span_and_the_start) {
    Scenario scenario =
        document_of("model: logistic\nobserved:\n  population: {2001: 9, 1991: 5}").scenario;
    ck_assert(scenario.start == 1991 && scenario.end == 2001 && param_of(&scenario, "P0") == 5);
}
END_TEST

static const char *const SAVINGS[] = {
    "{ printf '\\357\\273\\277'; cat; }",
    "sed 's/$/\\r/'",
    "iconv -t UTF-16",
    "iconv -t UTF-16BE",
    "iconv -t LATIN1",
    "sed 's/^[a-z]*:/\\U&/; s/logistic/Logistic/; s/P0/p0/'",
    "tr '\\n' '\\r'",
};

START_TEST(another_way_of_saving_gives_the_same_result) {
    write_file("clean.yaml", "title: Bhumé\n" BODY);
    ck_assert_int_eq(shell(FORMAT("<clean.yaml sh -c \"%s\" >saved.yaml", SAVINGS[_i])).status, 0);
    Scenario scenario = load("saved.yaml");
    ck_assert_str_eq(scenario.about.title, "Bhumé");
    assert_near(solve_outcome(&scenario, 0, 2031, NULL), 16152.77, 0.005);
}
END_TEST

static const struct {
    const char *yaml, *message;
} FAULTS[] = {
    {"", "test.yaml:1: the file is empty"},
    {"title: x", "test.yaml:1: the model is missing"},
    {"year,population\n1991,14312", "not a scenario"},
    {"model: logstic", "test.yaml:1: unknown model 'logstic'; did you mean 'logistic'?"},
    {BODY "titel: x", "test.yaml:7: unknown key 'titel'; did you mean 'title'?"},
    {BODY "model: logistic", "test.yaml:7: 'model' is repeated; it is also on line 1"},
    {BODY "  r: 1", "test.yaml:7: 'r' is repeated"},
    {BODY "  M:", "test.yaml:7: M has no value"},
    {BODY "  M: 0,025", "test.yaml:7: M: '0,025' is not a number; write decimals with a point"},
    {BODY "\tM: 1", "test.yaml:7: this line is indented with a tab"},
    {BODY "version: 2\nnew: 1", "test.yaml:7: version 2 is unknown"},
    {BODY "method: characteristics", "test.yaml:7: the method characteristics cannot solve"},
    {BODY "observed:\n  population: {1991: 14,312}",
     "test.yaml:8: inside { } the comma splits '14,312'"},
    {BODY "observed:\n  population: {1991: 1, 1991.0: 2}", "is repeated"},
    {BODY "ages: {0-4: 1, 10-14: 1}",
     "test.yaml:7: there is a gap in the age groups: 5-9 is missing"},
    {BODY "---\n" BODY, "a second document"},
    {BODY "title: \001", "test.yaml:7: control characters"},
    {"model: logistic\nparameters: {r: 0,025}", "test.yaml:2: inside { } the comma splits '0,025'"},
    {"model: logistic\nparameters:\n  K: 0", "test.yaml:3: K must be above 0"},
    {"model: logistic\nparameters:\n  K: {min: 9, max: 3}", "min must be below max"},
    {"model: logistic\ntime: {start: 5, end: 5}",
     "test.yaml:2: the end (5) must come after the start (5)"},
    {"model: logistic\ntime: {step: 1e-9}", "the limit is 10,000,000 steps"},
    {"model: birth-death\nparameters: {r: 0.01}", "so a file gives b instead"},
    {"model: fertility\nparameters: {k: 0.01}", "write kappa"},
    {"model: &a [*a]", "aliases"},
    {"model: [[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]", "the limit is 16 levels"},
};

START_TEST(a_fault_is_named_with_its_line) {
    assert_contains(refusal_of(FAULTS[_i].yaml), FAULTS[_i].message);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_bundled_scenario_opens_with_its_source_and_notes, 0,
                        (int)(BUNDLED_COUNT));
    tcase_add_loop_test(tests, only_the_model_is_required, 0, (int)model_count());
    tcase_add_test(tests, the_field_decides_the_type);
    tcase_add_test(tests, observations_give_the_span_and_the_start);
    tcase_add_loop_test(tests, another_way_of_saving_gives_the_same_result, 0, COUNT_OF(SAVINGS));
    tcase_add_loop_test(tests, a_fault_is_named_with_its_line, 0, COUNT_OF(FAULTS));
}
