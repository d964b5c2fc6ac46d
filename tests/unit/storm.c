/* Random keys, clicks and resizes, given to the explorer in memory while its worker solves.
 *
 * POPDIAL_STORM_SEED fixes every event and what it does. The storm has its own clock, and waits for
 * the worker before any event whose effect depends on an answer. All others race with it. */
#include "support.h"

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/app/intake.h"
#include "popdial/app/keys.h"
#include "popdial/app/view.h"
#include "popdial/ui/layout.h"
#include "popdial/ui/mouse.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Each event is many times slower under a sanitizer. */
#ifdef SANITIZED
enum { EVENTS = 3000 };
#else
enum { EVENTS = 10000 };
#endif
enum { EVENTS_PER_LOOK = 100, EVENTS_PER_CHECK = 500, MOST_PRESSES = 1000 };

static const double EVENT_SECONDS = 0.05;

typedef struct {
    Explorer *explorer;
    Screen screen;
    Screen seen; /* what the mouse aims at: the last screen that no late answer could change */
    Mouse mouse;
    uint64_t seed;
} Storm;

static int roll(Storm *storm, int limit) {
    return (int)next_random(&storm->seed, (unsigned)limit);
}

static int any_action_key(Storm *storm) {
    const Action *action = &ACTIONS[roll(storm, (int)ACTION_COUNT)];
    int count = 1;
    while (count < MAX_BINDINGS && action->bindings[count].key)
        count++;
    return action->bindings[roll(storm, count)].key;
}

/* There is no slash or tilde, so that no typed path leaves the test's folder. */
static int any_dialog_key(Storm *storm) {
    static const int keys[] = {PRESS_ENTER,  PRESS_ENTER,
                               PRESS_ENTER,  PRESS_ESCAPE,
                               PRESS_DOWN,   PRESS_DOWN,
                               PRESS_UP,     PRESS_PAGE_DOWN,
                               PRESS_TAB,    PRESS_BACKSPACE,
                               PRESS_DELETE, PRESS_LEFT,
                               PRESS_HOME,   'x',
                               'n',          '0',
                               '1',          '2',
                               '5',          '.',
                               '-',          ' ',
                               'e',          'y',
                               U'日'};
    return roll(storm, 5) == 0 ? any_action_key(storm) : keys[roll(storm, COUNT_OF(keys))];
}

/* Random keys would seldom spell an equation, a point or a scenario's name. */
static void type_something(Storm *storm) {
    static const char *const lines[] = {"N' = r*N*(1 - N/K) - a*N*P",
                                        "dP/dt = a*N*P - m*P",
                                        "N' = r*N*(1 - lag(N, tau)/K)",
                                        "next N = poisson(R*N)",
                                        "next x = r*x*(1 - x)",
                                        "young: 0 1.5; old: 0.5 0.8",
                                        "0.5 to 4",
                                        "5%",
                                        "total = N + P",
                                        "K = 50",
                                        "N' = (",
                                        "20 80",
                                        "6-13",
                                        "ricker",
                                        "2001 16,200",
                                        "2011 18 200",
                                        "How many are {population}?",
                                        "max",
                                        "+20",
                                        "lesson-stages",
                                        "competition",
                                        "small-population",
                                        "delayed-logistic",
                                        "lesson-chaos"};

    dialog_type(storm->explorer, lines[roll(storm, COUNT_OF(lines))]);
    actions_key(storm->explorer, PRESS_ENTER);
}

static void use_mouse(Storm *storm) {
    static const EventKind kinds[] = {EVENT_PRESS, EVENT_PRESS,   EVENT_DRAG,
                                      EVENT_DRAG,  EVENT_RELEASE, EVENT_WHEEL};
    Event event = {.kind = kinds[roll(storm, COUNT_OF(kinds))]};
    event.x = roll(storm, storm->seen.width + 2);
    event.y = roll(storm, storm->seen.height + 2);
    event.turn = 2 * roll(storm, 2) - 1;
    /* A click on a key of the footer is a key too. */
    const Region *region = screen_region(&storm->seen, event.x, event.y);
    if (region && region->kind == REGION_KEY)
        explorer_settle(storm->explorer);
    mouse_take(&storm->mouse, &storm->seen, storm->explorer, &event);
}

static double work_of(const Scenario *scenario) {
    double steps = (double)scenario_steps(scenario);
    /* The work of a method that chooses its own steps cannot be told from the step size. */
    steps = scenario->method->adaptive ? fmax(steps, 6000) : steps;
    return scenario->model->age               ? steps * AGES / fmin(1, scenario->step)
           : model_is_random(scenario->model) ? steps * 200
                                              : steps;
}

/* Takes back what would be slow to solve, and keeps the thousands of runs for light scenarios. */
static void bound_work(Explorer *explorer) {
    Tab *tab = explorer->tab;
    while (work_of(tab_scenario(tab)) > 2e4 && explorer->dialog.kind == DIALOG_NONE)
        ck_assert(tab_travel(tab, -1));
    double work = work_of(tab_scenario(tab));
    explorer->tab->bands &= work < 200;
    explorer->global &= work < 200;
    /* A handout solves every step of its lesson. */
    if ((work >= 200 || explorer->lesson || explorer->own.lesson) && explorer->task.doing &&
        strstr(explorer->task.doing, "page"))
        actions_key(explorer, PRESS_ESCAPE);
    /* A sweep or a map of the step goes down to its slider's shortest. */
    Scenario finest = *tab_scenario(tab);
    if (tab->dial == DIAL_STEP || tab->across == DIAL_STEP)
        finest.step = fmin(finest.step, tab->sliders[DIAL_STEP].reach.range.low);
    if (work_of(&finest) > 5000 && view_topic(tab->view) != TOPIC_RUN)
        tab->view = VIEW_CHART;
}

static void look(Storm *storm) {
    explorer_settle(storm->explorer);
    tab_refit(storm->explorer->tab);
    screen_resize(&storm->seen, storm->screen.width, storm->screen.height);
    layout_draw(&storm->seen, storm->explorer);
}

/* Some keys act on an answer: those that export, take a model or open a listed file. */
static void press(Storm *storm, int key) {
    Explorer *explorer = storm->explorer;
    bool exports = key == 'e' || explorer->dialog.context == ACTIONS;
    if (exports || explorer->tab->view == VIEW_MODELS)
        explorer_settle(explorer);
    actions_key(explorer, key);
}

/* A task or a reading is cancelled or awaited, and never left to end when it will. */
static void follow_event(Storm *storm, DialogKind before) {
    Explorer *explorer = storm->explorer;
    bound_work(explorer);
    if ((explorer->task.doing || explorer->loading.name) && roll(storm, 2) == 0)
        actions_key(explorer, PRESS_ESCAPE);
    if (explorer->task.doing || explorer->loading.name || explorer->dialog.awaits_places ||
        explorer->dialog.kind == DIALOG_COLUMNS || explorer->tab->view == VIEW_MODELS) {
        explorer_settle(explorer);
        bound_work(explorer);
    }
    if (explorer->dialog.kind != before && explorer->dialog.kind > DIALOG_PROMPT)
        layout_draw(&storm->seen, explorer);
}

static void one_event(Storm *storm) {
    Explorer *explorer = storm->explorer;
    DialogKind kind = explorer->dialog.kind;
    bool takes_line =
        kind == DIALOG_PICKER || (kind == DIALOG_PROMPT && !explorer->dialog.takes_path);
    int choice = roll(storm, 100);
    if (strstr(explorer->dialog.typed, "..")) {
        press(storm, PRESS_ESCAPE);
    } else if (choice < 4) {
        int width = 1 + roll(storm, 200);
        screen_resize(&storm->screen, width, 1 + roll(storm, 60));
    } else if (choice < 25) {
        use_mouse(storm);
    } else if (choice < 40 && takes_line) {
        type_something(storm);
    } else if (choice < 45 && kind == DIALOG_NONE) {
        press(storm, PRESS_UP + roll(storm, PRESS_SHIFT_LEFT - PRESS_UP + 1));
    } else {
        press(storm, kind == DIALOG_NONE ? any_action_key(storm) : any_dialog_key(storm));
    }
    follow_event(storm, kind);
    /* Several events often arrive between two repaints. */
    if (roll(storm, 4) > 0) {
        explorer_update(explorer, explorer->now + EVENT_SECONDS);
        layout_draw(&storm->screen, explorer);
    }
}

static void calm_down(Explorer *explorer) {
    for (int presses = 0; explorer->dialog.kind != DIALOG_NONE || explorer->playing; presses++) {
        ck_assert_int_lt(presses, MOST_PRESSES);
        actions_key(explorer, PRESS_ESCAPE);
    }
    bound_work(explorer);
}

static const char *settled_screen(Storm *storm) {
    char *text = NULL;
    size_t length = 0;
    explorer_settle(storm->explorer);
    tab_refit(storm->explorer->tab);
    screen_resize(&storm->screen, 120, 40);
    layout_draw(&storm->screen, storm->explorer);
    FILE *stream = open_memstream(&text, &length);
    screen_write(stream, &storm->screen);
    fclose(stream);
    const char *kept = arena_text(test_arena(), text);
    free(text);
    return kept;
}

static const char *compare_with_a_fresh_solve(Storm *storm) {
    Explorer *explorer = storm->explorer;
    calm_down(explorer);
    const char *stormy = settled_screen(storm);
    assert_lacks(stormy, "solving");
    worker_free(explorer->worker);
    explorer->worker = worker_new(&(Error){0});
    const char *fresh = settled_screen(storm);
    ck_assert_msg(strcmp(stormy, fresh) == 0, "after the storm:\n%s\nafresh:\n%s", stormy, fresh);
    return fresh;
}

/* Returns the screen of every check. */
static const char *blow(const char *folder, int events) {
    const char *seed = getenv("POPDIAL_STORM_SEED");
    ck_assert(mkdir(folder, 0700) == 0 && chdir(folder) == 0);
    setenv("XDG_STATE_HOME", FORMAT("%s/%s/.state", getenv("HOME"), folder), 1);
    Storm storm = {.explorer = explorer_new(&(Error){0}),
                   .screen = {.width = 80, .height = 24, .glyphs = GLYPHS_BRAILLE},
                   .seed = seed ? strtoull(seed, NULL, 10) : 1};
    Stage stage = {storm.explorer, &storm.screen};
    Notes screens = {0};
    layout_attach(&stage);
    explorer_show_something(storm.explorer);
    for (int i = 0; i < events; i++) {
        if (i % EVENTS_PER_LOOK == 0)
            look(&storm);
        one_event(&storm);
        if ((i + 1) % EVENTS_PER_CHECK == 0)
            notes_add(&screens, test_arena(), compare_with_a_fresh_solve(&storm));
    }
    explorer_free(storm.explorer);
    screen_free(&storm.screen);
    screen_free(&storm.seen);
    ck_assert_int_eq(chdir(".."), 0);
    return notes_join(&screens, test_arena(), "");
}

START_TEST(after_a_storm_the_screen_equals_a_fresh_solve_and_the_seed_repeats_it) {
    const char *whole = blow("whole", EVENTS);
    const char *again = blow("again", EVENTS / 3);
    ck_assert_msg(strncmp(whole, again, strlen(again)) == 0, "it went another way the second time");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, after_a_storm_the_screen_equals_a_fresh_solve_and_the_seed_repeats_it);
}
