/* Explorers that share a state folder lose none of each other's work, nor their own. */
#include "support.h"

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/app/intake.h"
#include "popdial/app/keys.h"
#include "popdial/app/resume.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void open_named(Explorer *explorer, const char *name) {
    ck_assert(explorer_open_now(explorer, &(Opening){.name = name}, &(Error){0}));
}

/* Without a name, it resumes. */
static Explorer *start(const char *name) {
    Explorer *explorer = explorer_new(&(Error){0});
    if (name)
        open_named(explorer, name);
    else
        ck_assert(explorer_resume(explorer, &(Error){0}));
    return explorer;
}

static void quit(Explorer *explorer) {
    actions_key(explorer, 'q');
    ck_assert(explorer->quitting);
    explorer_free(explorer);
}

/* A state of the work is known by its end. */
static void edit(Explorer *explorer, int end) {
    Scenario scenario = *tab_scenario(explorer->tab);
    scenario.end = end;
    tab_edit_scenario(explorer->tab, &scenario);
}

static int end_of(const Explorer *explorer) {
    return (int)tab_scenario(explorer->tab)->end;
}

static void save(Explorer *explorer, const char *name) {
    actions_key(explorer, 's');
    dialog_suggest(&explorer->dialog, name);
    actions_key(explorer, PRESS_ENTER);
    ck_assert(file_exists(name));
}

static int end_in(const char *path) {
    Document document;
    ck_assert(document_load(test_arena(), path, &document, &(Error){0}));
    return (int)document.scenario.end;
}

static bool is_kept(int end) {
    KeptList list = kept_list(test_arena());
    for (size_t i = 0; i < list.count; i++)
        if (end_in(list.files[i].path) == end)
            return true;
    return false;
}

START_TEST(a_save_in_another_explorer_leaves_kept_work) {
    Explorer *first = start("logistic");
    Explorer *second = start("logistic");
    edit(first, 2101);
    edit(second, 2102);
    ck_assert(explorer_keep(first, &(Error){0}) && explorer_keep(second, &(Error){0}));
    save(second, "second.yaml");
    quit(second);
    quit(first);
    ck_assert(is_kept(2101) && !is_kept(2102));
}
END_TEST

START_TEST(opening_keeps_what_it_replaces) {
    Explorer *explorer = start("logistic");
    edit(explorer, 2101);
    open_named(explorer, "bhume");
    ck_assert(is_kept(2101) && explorer_has_kept(explorer));
    quit(explorer);
}
END_TEST

START_TEST(replaced_work_that_could_not_be_kept_is_tried_again) {
    write_file("state", "a file, where the folder should be");
    Explorer *explorer = start("logistic");
    edit(explorer, 2101);
    open_named(explorer, "bhume");
    ck_assert(!explorer_keep(explorer, &(Error){0}));
    unlink("state");
    quit(explorer);
    ck_assert(is_kept(2101));
}
END_TEST

START_TEST(one_piece_can_be_resumed_twice_at_once) {
    Explorer *first = start("logistic");
    edit(first, 2101);
    quit(first);
    first = start(NULL);
    Explorer *second = start(NULL);
    edit(first, 2102);
    save(first, "first.yaml");
    quit(first);
    ck_assert(is_kept(2101));
    quit(second);
    ck_assert(is_kept(2101));
    ck_assert_uint_eq(kept_list(test_arena()).count, 1);
}
END_TEST

START_TEST(pruning_takes_the_oldest_that_is_not_open) {
    Explorer *idle = start("logistic");
    Explorer *busy = start("logistic");
    edit(idle, 2100);
    ck_assert(explorer_keep(idle, &(Error){0}));
    for (int i = 1; i <= MOST_KEPT + 1; i++) {
        edit(busy, 2100 + i);
        open_named(busy, "logistic");
    }
    ck_assert(is_kept(2100) && !is_kept(2101) && is_kept(2102));
    quit(busy);
    quit(idle);
    idle = start(NULL);
    ck_assert_int_eq(end_of(idle), 2100);
    quit(idle);
}
END_TEST

START_TEST(nudges_do_not_push_out_work_that_took_effort) {
    Explorer *explorer = start("logistic");
    edit(explorer, 2100);
    actions_key(explorer, 'p');
    open_named(explorer, "lesson-steps");
    for (int i = 0; i < 56; i++) {
        actions_key(explorer, 'l');
        actions_key(explorer, i % 2 == 0 ? 'n' : 'N');
    }
    ck_assert(is_kept(2100));
    quit(explorer);
}
END_TEST

START_TEST(further_keys_do_not_put_keeping_off) {
    Explorer *explorer = start("logistic");
    edit(explorer, 2100);
    for (int second = 0; second < 5; second++) {
        actions_key(explorer, second % 2 == 0 ? 'l' : 'h');
        explorer_update(explorer, second);
    }
    ck_assert(is_kept(2100));
    explorer_free(explorer);
}
END_TEST

START_TEST(a_data_file_is_work_only_once_it_is_touched) {
    write_file("counts.csv", "year,population\n2000,10\n2001,19\n2002,33\n2003,50\n2004,66\n");
    Explorer *explorer = start("counts.csv");
    explorer_settle(explorer);
    ck_assert_ptr_nonnull(tab_scenario(explorer->tab)->fitting.covariance);
    ck_assert(!explorer_has_unkept(explorer));
    edit(explorer, 2101);
    quit(explorer);
    ck_assert(is_kept(2101));
}
END_TEST

enum { FIRST_END = 2100, EVENTS = 120 };

typedef struct {
    Explorer *explorer;
    int unsaved;      /* the end of the work on screen, or 0 */
    const char *file; /* that it saved, or NULL */
} User;

typedef struct {
    uint64_t seed;
    int end;
    /* The states in which work was left, and has not been taken up again. */
    bool left[FIRST_END + EVENTS + 1];
} Storm;

static void leave(Storm *storm, User *user) {
    storm->left[user->unsaved] = true;
    user->unsaved = 0;
    user->file = NULL;
}

static void restart(Storm *storm, User *user, bool resuming) {
    leave(storm, user);
    quit(user->explorer);
    resuming &= kept_list(test_arena()).count > 0;
    user->explorer = start(resuming ? NULL : "logistic");
    user->unsaved = resuming ? end_of(user->explorer) : 0;
    storm->left[user->unsaved] = false;
}

static void one_event(Storm *storm, User *user) {
    Explorer *explorer = user->explorer;
    unsigned choice = next_random(&storm->seed, 10);
    storm->end++;
    if (choice < 4) {
        edit(explorer, storm->end);
        user->unsaved = storm->end;
    } else if (choice == 4) {
        leave(storm, user);
        open_named(explorer, "bhume");
    } else if (choice == 5) {
        user->file = FORMAT("saved-%d.yaml", storm->end);
        save(explorer, user->file);
        ck_assert_int_eq(end_in(user->file), end_of(explorer));
        user->unsaved = 0;
    } else if (choice == 6 && user->file) {
        write_file(user->file, FORMAT("%s\n", read_file(user->file)));
        explorer_settle(explorer);
        if (end_of(explorer) != user->unsaved) {
            storm->left[user->unsaved] = true;
            user->unsaved = 0;
        }
    } else if (choice < 8) {
        ck_assert(explorer_keep(explorer, &(Error){0}));
    } else {
        restart(storm, user, choice == 8);
    }
}

START_TEST(after_a_storm_all_work_is_saved_or_resumable) {
    const char *seed = getenv("POPDIAL_STORM_SEED");
    Storm storm = {.seed = (seed ? strtoull(seed, NULL, 10) : 1) + (unsigned)_i, .end = FIRST_END};
    User users[] = {{.explorer = start("logistic")}, {.explorer = start("logistic")}};
    for (int i = 0; i < EVENTS; i++)
        one_event(&storm, &users[next_random(&storm.seed, COUNT_OF(users))]);
    for (size_t i = 0; i < COUNT_OF(users); i++) {
        leave(&storm, &users[i]);
        quit(users[i].explorer);
    }
    int autosaves = 0;
    for (int end = FIRST_END; end <= storm.end; end++) {
        ck_assert_msg(!storm.left[end] || is_kept(end), "the work that ends in %d is lost", end);
        autosaves += storm.left[end];
    }
    ck_assert_int_gt(autosaves, 0);
}
END_TEST

START_TEST(resuming_passes_over_work_that_is_open_in_another_window) {
    Explorer *left = start("logistic");
    Explorer *other = start("exponential");
    edit(left, 77);
    ck_assert(explorer_keep(left, &(Error){0}));
    actions_key(left, 'b');
    quit(left);
    edit(other, 88);
    ck_assert(explorer_keep(other, &(Error){0}));
    Explorer *back = start(NULL);
    ck_assert(end_of(back) == 77 && back->tab->bands);
    quit(back);
    quit(other);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, resuming_passes_over_work_that_is_open_in_another_window);
    tcase_add_test(tests, a_save_in_another_explorer_leaves_kept_work);
    tcase_add_test(tests, opening_keeps_what_it_replaces);
    tcase_add_test(tests, replaced_work_that_could_not_be_kept_is_tried_again);
    tcase_add_test(tests, one_piece_can_be_resumed_twice_at_once);
    tcase_add_test(tests, pruning_takes_the_oldest_that_is_not_open);
    tcase_add_test(tests, nudges_do_not_push_out_work_that_took_effort);
    tcase_add_test(tests, further_keys_do_not_put_keeping_off);
    tcase_add_test(tests, a_data_file_is_work_only_once_it_is_touched);
    tcase_add_loop_test(tests, after_a_storm_all_work_is_saved_or_resumable, 0, 4);
}
