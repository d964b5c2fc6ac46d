/* Each tab follows its own file, and saving destroys nothing unannounced. */
#include "support.h"

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/app/intake.h"
#include "popdial/app/keys.h"
#include "popdial/document/document.h"
#include "popdial/solve/changes.h"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#define GROWTH "model: logistic\nparameters: {r: 0.03, K: 5000}\n"
#define EDITED "model: logistic\nparameters: {r: 0.03, K: 70000}\n"

static void open_file(Explorer *explorer, const char *name) {
    Error error = {0};
    ck_assert_msg(explorer_open_now(explorer, &(Opening){.name = name}, &error), "%s",
                  error.message);
    explorer_settle(explorer);
}

static Explorer *explore(const char *name, const char *text) {
    if (text)
        write_file(name, text);
    Explorer *explorer = explorer_new(&(Error){0});
    open_file(explorer, name);
    return explorer;
}

static void press(Explorer *explorer, const char *keys) {
    for (; *keys; keys++)
        actions_key(explorer, *keys == '\n' ? PRESS_ENTER : *keys);
}

static double shown(Explorer *explorer, const char *param) {
    explorer_settle(explorer);
    return param_of(tab_scenario(explorer->tab), param);
}

static void set_param(Scenario *scenario, const char *name, double value) {
    scenario->params[model_find_param(scenario->model, name, &(Error){0})] = value;
}

static const char *const EDITS[] = {"touch a.yaml", "sed -i s/5000/70000/ a.yaml"};

START_TEST(a_reload_keeps_all_that_the_edit_left_alone) {
    Explorer *explorer = explore("a.yaml", GROWTH);
    Tab *tab = explorer->tab;
    Document own = *tab_document(tab);
    own.pins[1] = &tab_opened(tab)->scenario;
    own.scenario.method = method_find("heun", own.scenario.model, &(Error){0});
    own.scenario.step = 0.125;
    set_param(&own.scenario, "r", 0.05);
    set_param(&own.scenario, "K", 6000);
    ck_assert(changes_add(&own.scenario, (Change){CHANGE_SCALE, 0, 9, 9, 0.5, 0, 0}, &(Error){0}));
    tab_edit(tab, &own);
    tab->outcome.time = 12;
    tab->view = VIEW_TABLE;
    shell(FORMAT("%s && touch -t 200101010000 a.yaml", EDITS[_i]));
    assert_near(shown(explorer, "K"), _i == 0 ? 6000 : 70000, 0);
    assert_contains(explorer->message.message, "Reloaded a.yaml");
    assert_near(shown(explorer, "r"), 0.05, 0);
    ck_assert_str_eq(tab_scenario(tab)->method->name, "heun");
    assert_near(tab_scenario(tab)->step, 0.125, 0);
    ck_assert_int_eq(tab_scenario(tab)->change_count, 1);
    assert_near(param_of(tab_document(tab)->pins[1], "K"), 5000, 0);
    assert_near(tab->outcome.time, 12, 0);
    ck_assert_int_eq(tab->view, VIEW_TABLE);
    explorer_free(explorer);
}
END_TEST

START_TEST(edited_equations_keep_the_users_values_by_name) {
    Explorer *explorer =
        explore("a.yaml", "model: equations\nequations: {x: r*x}\nparameters: {r: 0.01, x0: 5}\n");
    Document own = *tab_document(explorer->tab);
    set_param(&own.scenario, "r", 0.02);
    own.pins[0] = &tab_opened(explorer->tab)->scenario;
    tab_edit(explorer->tab, &own);
    write_file("a.yaml", "model: equations\nequations: {x: m + r*x}\n"
                         "parameters: {m: 3, x0: 5, r: 0.01}\n");
    assert_near(shown(explorer, "m"), 3, 0);
    assert_near(shown(explorer, "r"), 0.02, 0);
    assert_near(param_of(tab_document(explorer->tab)->pins[0], "r"), 0.01, 0);
    ck_assert_ptr_eq(tab_document(explorer->tab)->pins[0]->model,
                     tab_scenario(explorer->tab)->model);
    explorer_free(explorer);
}
END_TEST

START_TEST(two_tabs_follow_two_files) {
    Explorer *explorer = explore("a.yaml", GROWTH);
    Tab *first = explorer->tab;
    write_file("b.yaml", "model: exponential\n");
    open_file(explorer, "b.yaml");
    write_file("a.yaml", EDITED);
    write_file("b.yaml", "model: exponential\nparameters: {r: 0.07}\n");
    assert_near(shown(explorer, "r"), 0.07, 0);
    explorer->tab = first;
    assert_near(shown(explorer, "K"), 70000, 0);
    explorer_free(explorer);
}
END_TEST

static const struct {
    const char *opened, *edited, *warning;
} LOSSES[] = {
    {GROWTH "# from the census\n", NULL, "has comments"},
    {GROWTH, EDITED, "has changed on disk"},
    {GROWTH, "model: [", "has changed on disk"},
    {GROWTH "title: \"Class #2, no lesson\"\n", NULL, "already exists"},
};

START_TEST(saving_says_what_it_would_lose) {
    Explorer *explorer = explore("a.yaml", LOSSES[_i].opened);
    press(explorer, "s");
    if (LOSSES[_i].edited)
        write_file("a.yaml", LOSSES[_i].edited);
    const char *before = read_file("a.yaml");
    press(explorer, "\n");
    assert_contains(explorer->dialog.body, LOSSES[_i].warning);
    press(explorer, "n");
    ck_assert_str_eq(explorer->dialog.typed, _i < 3 ? "a-2.yaml" : "a.yaml");
    ck_assert_str_eq(read_file("a.yaml"), before);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_lesson_is_not_saved_over_unannounced) {
    Explorer *explorer = explore("a.yaml", GROWTH "lesson: [{text: One}, {text: Two}]\n");
    Tab *first = explorer->tab;
    write_file("b.yaml", "model: exponential\n");
    open_file(explorer, "b.yaml");
    explorer->tab = first;
    press(explorer, "sa.yaml\n");
    assert_contains(explorer->dialog.body, "has a lesson");
    explorer_free(explorer);
}
END_TEST

START_TEST(a_remade_folder_is_still_followed) {
    shell("mkdir d");
    const char *folder = shell("printf %s \"$PWD/d\"").out;
    ck_assert_int_eq(chdir(_i == 0 ? "." : folder), 0);
    Explorer *explorer = explore(_i == 0 ? "d/a.yaml" : "a.yaml", GROWTH);
    ck_assert_int_eq(unlink(FORMAT("%s/a.yaml", folder)) | rmdir(folder), 0);
    explorer_settle(explorer);
    ck_assert(isfinite(explorer->look_due));
    ck_assert_int_eq(mkdir(folder, S_IRWXU), 0);
    write_file(FORMAT("%s/a.yaml", folder), EDITED);
    assert_near(shown(explorer, "K"), 70000, 0);
    write_file(FORMAT("%s/a.yaml", folder), GROWTH);
    ck_assert(isfinite(explorer->look_due) ||
              poll(&(struct pollfd){explorer->watch.signal, POLLIN, 0}, 1, 0) == 1);
    assert_near(shown(explorer, "K"), 5000, 0);
    explorer_free(explorer);
}
END_TEST

START_TEST(a_saved_file_reopens_as_it_was_viewed) {
    Explorer *explorer = explore("sir", NULL);
    explorer->tab->outcome = (Outcome){1, 12};
    explorer->tab->view = VIEW_PHASE;
    explorer->tab->bands = true;
    press(explorer, "sa.yaml\n");
    explorer_free(explorer);
    explorer = explorer_new(&(Error){0});
    ck_assert(explorer_open_now(explorer, &(Opening){.name = "a.yaml"}, &(Error){0}));
    ck_assert_int_eq(explorer->tab->outcome.output, 1);
    assert_near(explorer->tab->outcome.time, 12, 0);
    ck_assert_int_eq(explorer->tab->view, VIEW_PHASE);
    ck_assert(explorer->tab->bands);
    explorer_free(explorer);
}
END_TEST

START_TEST(ninety_thousand_dated_observations_of_two_outputs_reopen) {
    enum { COUNT = 90000 };
    double *time = arena_new(test_arena(), COUNT, sizeof *time);
    double *value = arena_new(test_arena(), COUNT, sizeof *value);
    for (int i = 0; i < COUNT; i++) {
        time[i] = 1750 + i / 365.0;
        value[i] = 100 + i / 7.0;
    }
    Document document = {.scenario = scenario_of("sir")};
    document.scenario.observed[0] = document.scenario.observed[1] = &(Series){COUNT, time, value};
    ck_assert(document_save("a.yaml", &document, &(Error){0}));
    ck_assert(document_load(test_arena(), "a.yaml", &document, &(Error){0}));
    ck_assert_uint_eq(document.scenario.observed[1]->count, COUNT);
    assert_near(document.scenario.observed[1]->time[COUNT - 1], time[COUNT - 1], 0);
}
END_TEST

START_TEST(a_save_that_would_not_reopen_is_refused) {
    Document document = document_of(GROWTH);
    Error error;
    write_file("a.yaml", GROWTH);
    document.scenario.step = 1e-12;
    ck_assert(!document_save("a.yaml", &document, &error));
    assert_contains(error.message, "would not open again");
    ck_assert_str_eq(read_file("a.yaml"), GROWTH);
}
END_TEST

START_TEST(no_export_replaces_an_input_or_suggests_it) {
    static const char census[] = "year,population\n1990,10\n2000,14\n2010,19\n2020,23\n";
    write_file("census.csv", census);
    write_file("census.yaml", GROWTH);
    shell("ln -s census.csv soft.csv; ln census.csv hard.csv");
    Explorer *explorer = explorer_new(&(Error){0});
    Opening opening = {.name = "census.yaml", .data = "census.csv"};
    ck_assert(explorer_open_now(explorer, &opening, &(Error){0}));
    explorer_settle(explorer);
    shell("ln -s census.csv census-population.png");
    press(explorer, "ec");
    ck_assert_str_eq(explorer->dialog.typed, "census-population-2.png");
    static const char *const tries[] = {"ec./census.csv\n", "ecsoft.csv\n", "echard.csv\n",
                                        "eccensus.yaml\n", "scensus.csv\n"};
    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        actions_key(explorer, PRESS_ESCAPE);
        press(explorer, tries[i]);
        ck_assert_int_eq(explorer->dialog.kind, DIALOG_PROMPT);
    }
    ck_assert_str_eq(read_file("census.csv"), census);
    ck_assert_str_eq(read_file("census.yaml"), GROWTH);
    explorer_free(explorer);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_reload_keeps_all_that_the_edit_left_alone, 0, COUNT_OF(EDITS));
    tcase_add_test(tests, edited_equations_keep_the_users_values_by_name);
    tcase_add_test(tests, two_tabs_follow_two_files);
    tcase_add_loop_test(tests, saving_says_what_it_would_lose, 0, COUNT_OF(LOSSES));
    tcase_add_test(tests, a_lesson_is_not_saved_over_unannounced);
    tcase_add_loop_test(tests, a_remade_folder_is_still_followed, 0, 2);
    tcase_add_test(tests, a_saved_file_reopens_as_it_was_viewed);
    tcase_add_test(tests, ninety_thousand_dated_observations_of_two_outputs_reopen);
    tcase_add_test(tests, a_save_that_would_not_reopen_is_refused);
    tcase_add_test(tests, no_export_replaces_an_input_or_suggests_it);
}
