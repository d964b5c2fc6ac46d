/* Random keys, clicks and resizes, given to the explorer in memory while its worker solves. */
#include "support.h"

#include "popdial/app/actions.h"
#include "popdial/app/intake.h"
#include "popdial/app/keys.h"
#include "popdial/app/update.h"
#include "popdial/ui/layout.h"
#include "popdial/ui/mouse.h"

#include <stdlib.h>
#include <string.h>

/* Each event is many times slower under a sanitizer. */
#ifdef SANITIZED
enum { EVENTS = 3000 };
#else
enum { EVENTS = 10000 };
#endif
enum { EVENTS_PER_CHECK = 500, MOST_PRESSES = 1000 };

typedef struct {
    Explorer *explorer;
    Screen screen;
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
    event.x = roll(storm, storm->screen.width + 2);
    event.y = roll(storm, storm->screen.height + 2);
    event.turn = 2 * roll(storm, 2) - 1;
    mouse_take(&storm->mouse, &storm->screen, storm->explorer, &event);
}

static void one_event(Storm *storm) {
    Explorer *explorer = storm->explorer;
    bool in_dialog = explorer->dialog.kind != DIALOG_NONE;
    int choice = roll(storm, 100);
    if (in_dialog && strstr(explorer->dialog.typed, "..")) {
        actions_key(explorer, PRESS_ESCAPE);
    } else if (choice < 4) {
        int width = 1 + roll(storm, 200);
        screen_resize(&storm->screen, width, 1 + roll(storm, 60));
    } else if (choice < 25) {
        use_mouse(storm);
    } else if (choice < 40 && in_dialog && !explorer->loading.name &&
               (!explorer->dialog.takes_path || explorer->dialog.kind == DIALOG_PICKER) &&
               (explorer->dialog.kind == DIALOG_PROMPT || explorer->dialog.kind == DIALOG_PICKER)) {
        type_something(storm);
    } else if (choice < 45 && !in_dialog) {
        actions_key(explorer, PRESS_UP + roll(storm, PRESS_SHIFT_LEFT - PRESS_UP + 1));
    } else {
        actions_key(explorer, in_dialog ? any_dialog_key(storm) : any_action_key(storm));
    }
    /* Several events often arrive between two repaints. */
    if (roll(storm, 4) > 0) {
        explorer_update(explorer, clock_seconds());
        layout_draw(&storm->screen, explorer);
    }
}

static double work_of(const Scenario *scenario) {
    double steps = (double)scenario_steps(scenario);
    return scenario->model->age ? steps * AGES / fmin(1, scenario->step) : steps;
}

static bool is_astir(const Explorer *explorer) {
    return explorer->dialog.kind != DIALOG_NONE || explorer->playing || explorer->task.doing ||
           explorer->loading.name;
}

/* Stops what moves by itself, and takes back what would need minutes to solve. */
static void calm_down(Explorer *explorer) {
    for (int presses = 0; is_astir(explorer); presses++) {
        ck_assert_int_lt(presses, MOST_PRESSES);
        actions_key(explorer, PRESS_ESCAPE);
    }
    for (int presses = 0; work_of(tab_scenario(explorer->tab)) > 1e5; presses++) {
        ck_assert_int_lt(presses, MOST_PRESSES);
        actions_key(explorer, 'u');
    }
    /* The work of a method that chooses its own steps cannot be told from the step size. */
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool light = work_of(scenario) < 200 && !scenario->method->adaptive;
    explorer->bands &= light;
    explorer->global &= light;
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

static void compare_with_a_fresh_solve(Storm *storm) {
    Explorer *explorer = storm->explorer;
    calm_down(explorer);
    const char *stormy = settled_screen(storm);
    assert_lacks(stormy, "solving");
    worker_free(explorer->worker);
    explorer->worker = worker_new(&(Error){0});
    const char *fresh = settled_screen(storm);
    ck_assert_msg(strcmp(stormy, fresh) == 0, "after the storm:\n%s\nafresh:\n%s", stormy, fresh);
}

START_TEST(after_a_storm_the_screen_equals_a_fresh_solve) {
    const char *seed = getenv("POPDIAL_STORM_SEED");
    Storm storm = {.explorer = explorer_new(&(Error){0}),
                   .screen = {.glyphs = GLYPHS_BRAILLE},
                   .seed = seed ? strtoull(seed, NULL, 10) : 1};
    Stage stage = {storm.explorer, &storm.screen};
    screen_resize(&storm.screen, 80, 24);
    layout_attach(&stage);
    explorer_show_something(storm.explorer);
    for (int i = 1; i <= EVENTS; i++) {
        one_event(&storm);
        if (i % EVENTS_PER_CHECK == 0)
            compare_with_a_fresh_solve(&storm);
    }
    explorer_free(storm.explorer);
    screen_free(&storm.screen);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, after_a_storm_the_screen_equals_a_fresh_solve);
}
