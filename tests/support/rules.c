#include "rules.h"

#include "popdial/analysis/causes.h"
#include "popdial/analysis/sensitivity.h"
#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"
#include "popdial/app/intake.h"
#include "popdial/app/keys.h"
#include "popdial/app/view.h"
#include "popdial/base/text.h"
#include "popdial/report/axis.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/sensitivity_table.h"
#include "popdial/solve/age_range.h"
#include "popdial/ui/layout.h"

#include <stdlib.h>
#include <string.h>

Explorer *explorer_of(const char *name, const char *wpp) {
    Error error;
    Explorer *explorer = explorer_new(&error);
    Opening opening = {.name = wpp ? "cohort" : name, .wpp = wpp, .country = wpp ? name : NULL};
    ck_assert_msg(explorer_open_now(explorer, &opening, &error), "%s", error.message);
    explorer_settle(explorer);
    return explorer;
}

const char *explorer_screen(Explorer *explorer, int width, int height) {
    Screen screen = {.width = width, .height = height, .glyphs = GLYPHS_BRAILLE};
    char *text = NULL;
    size_t length = 0;
    explorer_settle(explorer);
    layout_draw(&screen, explorer);
    FILE *stream = open_memstream(&text, &length);
    screen_write(stream, &screen);
    fclose(stream);
    screen_free(&screen);
    const char *kept = arena_text(test_arena(), text);
    free(text);
    return kept;
}

const char *explorer_press(Explorer *explorer, const char *keys) {
    static const char stand_ins[] = "<>^_\n";
    static const int meant[] = {PRESS_LEFT, PRESS_RIGHT, PRESS_UP, PRESS_DOWN, PRESS_ENTER};
    for (; *keys; keys++) {
        bool typing = explorer->dialog.kind == DIALOG_PROMPT && *keys != '\n';
        const char *special = typing ? NULL : strchr(stand_ins, *keys);
        actions_key(explorer, special ? meant[special - stand_ins] : *keys);
        if (explorer->loading.name || explorer->task.doing)
            explorer_settle(explorer);
    }
    return explorer_screen(explorer, 80, 24);
}

double explorer_outcome(const Explorer *explorer) {
    Outcome outcome = tab_studied(explorer->tab);
    return solve_outcome(tab_scenario(explorer->tab), outcome.output, outcome.time, NULL);
}

static const char *subject(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    return FORMAT("%s, %s", scenario->about.title, dial_param(scenario, explorer->tab->dial)->name);
}

/* The row for what the selected slider moves, or NULL. */
static const Nudge *selected_nudge(const Tab *tab, const Sensitivity *table) {
    const Scenario *scenario = tab_scenario(tab);
    for (const Nudge *nudge = table->nudges; nudge < table->nudges + table->count; nudge++)
        if (nudge->param == dial_stored(scenario, tab->dial) && nudge->size != OFF &&
            nudge->change == dial_change_at(scenario, tab->dial, tab->outcome.time))
            return nudge;
    return NULL;
}

static double setting(const Tab *tab) {
    return tab_dial_value(tab, dial_stored(tab_scenario(tab), tab_moved(tab, tab->dial)));
}

/* The table's own figures show a threshold or a turn, where its two sides disagree. */
static bool is_smooth(const Nudge *nudge, double base) {
    double down = base - nudge->result.low;
    double up = nudge->result.high - base;
    return down == 0 || up == 0 || (up / down > 0.5 && up / down < 2);
}

static void check_press(Explorer *explorer, const Sensitivity *table, int key, int opposite) {
    const Tab *tab = explorer->tab;
    Scenario before = *tab_scenario(tab);
    const Nudge *nudge = selected_nudge(tab, table);
    double from = setting(tab);
    actions_key(explorer, key);
    if (scenario_equal(&before, tab_scenario(tab)))
        return;
    if (nudge && is_smooth(nudge, table->base)) {
        double moved = explorer_outcome(explorer) - table->base;
        double said = (setting(tab) - from) * (nudge->result.high - nudge->result.low) /
                      (nudge->nudged.high - nudge->nudged.low);
        bool slight = fmax(fabs(moved), fabs(said)) <= 1e-4 * fabs(table->base);
        ck_assert_msg(slight || (moved / said > 0.5 && moved / said < 2),
                      "%s: moved by %g, and the table says %g", subject(explorer), moved, said);
    }
    actions_key(explorer, opposite);
    ck_assert_msg(scenario_equal(&before, tab_scenario(tab)), "%s: not restored",
                  subject(explorer));
}

void check_presses(Explorer *explorer) {
    Tab *tab = explorer->tab;
    Sensitivity table;
    int selected = tab->dial;
    int dials[DIAL_COUNT];
    int count = slider_list(tab_scenario(tab), dials);
    ck_assert(sensitivity_solve(tab_scenario(tab), tab_studied(tab), DEFAULT_PERCENT, NULL, &table,
                                &(Error){0}));
    for (int i = 0; i < count; i++) {
        tab_pick(tab, dials[i]);
        check_press(explorer, &table, PRESS_RIGHT, PRESS_LEFT);
        check_press(explorer, &table, PRESS_LEFT, PRESS_RIGHT);
    }
    tab_pick(tab, selected);
}

/* In dots, of which the chart has 32 from its lowest label to its highest. */
static double widest_gap(Explorer *explorer, const Run *opened) {
    Arena arena = {0};
    explorer_settle(explorer);
    const Run *now = &explorer_answer(explorer, TOPIC_RUN)->run;
    Content content = view_content(explorer, VIEW_CHART, false, &arena);
    Range range = axis_on_rows(content.plot.y, plot_y_range(&content.plot), 8).range;
    double gap = 0;
    for (size_t row = 0; row < now->count; row++)
        gap = fmax(gap, fabs(now->value[0][row] - run_value(opened, (Outcome){0, now->time[row]})));
    arena_free(&arena);
    return 32 * gap / (range.high - range.low);
}

double gap_after_five_presses(Explorer *explorer) {
    static const int keys[] = {PRESS_RIGHT, PRESS_LEFT};
    Arena arena = {0};
    Run opened;
    double least = INFINITY;
    run_solve(&arena, tab_scenario(explorer->tab), (RunOptions){2000, false, MISSING}, NULL,
              &opened);
    for (size_t side = 0; side < COUNT_OF(keys); side++) {
        for (int i = 0; i < 5; i++)
            actions_key(explorer, keys[side]);
        least = fmin(least, widest_gap(explorer, &opened));
        actions_key(explorer, 'r');
    }
    arena_free(&arena);
    return least;
}

static size_t warning_count(const Scenario *scenario) {
    Arena arena = {0};
    Run run;
    run_solve(&arena, scenario, (RunOptions){200, false, MISSING}, NULL, &run);
    arena_free(&arena);
    return run.warnings.count;
}

int check_goals(Explorer *explorer, uint64_t seed, int sliders) {
    Tab *tab = explorer->tab;
    int dials[DIAL_COUNT];
    int count = slider_list(tab_scenario(tab), dials);
    int found = 0;
    for (int i = 0; i < count && i < sliders; i++) {
        Scenario before = *tab_scenario(tab);
        double target = explorer_outcome(explorer) * (0.705 + next_random(&seed, 60) / 100.0);
        if (dials[i] >= DIAL_STEP)
            continue;
        tab_pick(tab, dials[i]);
        explorer_press(explorer, FORMAT("g%s\n", number_exact(target).text));
        if (!text_starts(explorer->message.message, "Found")) {
            ck_assert_msg(scenario_equal(&before, tab_scenario(tab)) &&
                              explorer->message.kind != ERROR_NONE,
                          "%s", subject(explorer));
            continue;
        }
        assert_near(explorer_outcome(explorer), target, 1e-6 * fabs(target));
        ck_assert_msg(model_is_random(before.model) ||
                          warning_count(tab_scenario(tab)) <= warning_count(&before),
                      "%s warns", subject(explorer));
        actions_key(explorer, 'u');
        found++;
    }
    tab_pick(tab, dials[0]);
    return found;
}

void check_sums(const Scenario *scenario) {
    static const char *const ranges[] = {"0-5", "6-13", "14-64", "65+"};
    if (!scenario->model->age)
        return;
    Arena arena = {0};
    Scenario counted = *scenario;
    Causes causes;
    Run run;
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        age_range_add(&arena, &counted, ranges[i], &(Error){0});
    ck_assert(run_solve(&arena, &counted, (RunOptions){200, true, MISSING}, NULL, &run));
    ck_assert(causes_solve(&arena, scenario, scenario->end, NULL, &causes, &(Error){0}));
    for (size_t row = 0; row < run.count; row++) {
        double total = run.value[0][row];
        double change = total - run.value[0][0];
        Flows flows = run.ledger[row];
        double by_age = 0;
        double by_cause = 0;
        for (size_t i = 0; i < COUNT_OF(ranges); i++)
            by_age += run.value[(size_t)scenario->model->output_count + i][row];
        for (Cause cause = 0; cause < causes.count; cause++)
            by_cause += series_at(&causes.people[cause], run.time[row]);
        assert_near(by_age, total, 1e-9 * total);
        assert_near(by_cause, change, 1e-9 * total);
        assert_near(flows.births - flows.deaths + flows.migration - flows.exits, change,
                    1e-9 * total);
    }
    arena_free(&arena);
}

static void export_to(Explorer *explorer, const char *keys, const char *path) {
    remove(path);
    assert_contains(explorer_press(explorer, FORMAT("%s%s\n", keys, path)), path);
}

void check_same_numbers(Explorer *explorer, uint64_t seed) {
    static const char *const moves[] = {">", "<", "_>", "_<<"};
    const Tab *tab = explorer->tab;
    explorer->tab->view = VIEW_CHART;
    if (strstr(explorer_press(explorer, ""), "└ highest"))
        explorer_press(explorer, "xc");
    const char *screen = explorer_press(explorer, moves[next_random(&seed, COUNT_OF(moves))]);
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    const char *figure = FORMAT(" %s", number_plain(run_value(&answer->run, tab->outcome)).text);
    double value = run_value(&answer->run, tab->outcome);
    const Cell *first = table_row(&explorer_answer(explorer, TOPIC_SENSITIVITY)->table, 0);
    bool folded = tab_scenario(tab)->model->params[(int)first->number].twin_of != NULL;
    const char *readout = strstr(screen, FORMAT("%s: ", number_time(tab->outcome.time).text));
    ck_assert_msg(readout, "%s", screen);
    assert_contains(arena_slice(test_arena(), readout, strcspn(readout, "\n")), figure);
    assert_contains(screen, folded ? "" : number_brief(first[SENSITIVITY_HIGH].number).text);
    export_to(explorer, "s", "same.yaml");
    export_to(explorer, "ec", "same.svg");
    export_to(explorer, "es", "same.csv");
    assert_contains(
        read_file("same.svg"),
        run_readout(test_arena(), &explorer_answer(explorer, TOPIC_RUN)->run, tab->outcome, true));
    assert_near(csv_number(csv_of("run same.yaml"), number_time(tab->outcome.time).text, 1), value,
                1e-12 * fabs(value));
    ck_assert_str_eq(read_file("same.csv"), csv_of("sensitivity same.yaml"));
}
