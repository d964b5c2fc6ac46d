#include "popdial/app/actions.h"

#include "finding.h"
#include "handlers.h"
#include "likely.h"

#include "popdial/app/keys.h"
#include "popdial/app/loading.h"
#include "popdial/base/text.h"

enum { ALL_THE_WAY = 100000 };

/* For so long after a prompt, a digit begins the slider's value, and is not the key of a tab. */
static const double NUMBER_SECONDS = 2;

static void act_help(Explorer *explorer, int unused) {
    (void)unused;
    show_help(explorer, ACTIONS, ACTION_COUNT);
}

static void act_find(Explorer *explorer, int unused) {
    (void)unused;
    show_actions(explorer, ACTIONS, ACTION_COUNT);
}

// clang-format off
const Action ACTIONS[] = {
    {"↑ ↓ k j", "pick a slider", act_pick,
     {{PRESS_UP, -1}, {PRESS_DOWN, 1}, {'k', -1}, {'j', 1}}, "↑↓ pick", 1, while_ranking, NULL},
    {"← → h l", "adjust; Shift: ten times", act_adjust,
     {{PRESS_LEFT, -1}, {PRESS_RIGHT, 1}, {'h', -1}, {'l', 1},
      {PRESS_SHIFT_LEFT, -10}, {PRESS_SHIFT_RIGHT, 10}, {'H', -10}, {'L', 10}},
     "←→ move", 1, while_ranking, NULL},
    {"Enter", "type a value or a range", act_type, {{PRESS_ENTER, 0}}, "Enter type", 5, while_ranking, NULL},
    {"m M", "next, previous method", act_method, {{'m', 1}, {'M', -1}},
     "m method", 5, only_one_method, is_on_step},
    {"u Ctrl-R", "undo, redo", act_travel, {{'u', -1}, {CONTROL('r'), 1}}, "u undo", 6, NULL, NULL},
    {"r", "reset to as opened", act_reset, {{'r', 0}}, "r reset", 7, NULL, NULL},
    {"n N", "next, previous lesson step", act_lesson_step,
     {{'n', 1}, {'N', -1}, {PRESS_PAGE_DOWN, 1}, {PRESS_PAGE_UP, -1}},
     "n next  N back  Esc leave", 0, no_lesson, NULL},
    {", . < >", "move the time cursor", act_cursor,
     {{',', -1}, {'.', 1}, {'<', -10}, {'>', 10}, {PRESS_PAGE_UP, -10}, {PRESS_PAGE_DOWN, 10},
      {PRESS_HOME, -ALL_THE_WAY}, {PRESS_END, ALL_THE_WAY}}, ",. time", 5, NULL, NULL},
    {"@", "go to a year or time", act_go_to, {{'@', 0}}, "@ year", 9, NULL, counts_ages},
    {"Space", "play or pause time", act_play, {{' ', 0}}, "space play", 3, NULL, is_country},
    {"v V", "next, previous view", act_view, {{'v', 1}, {'V', -1}}, "v view", 2, NULL, NULL},
    {"Tab", "choose a view", act_view_menu, {{PRESS_TAB, 0}}, "Tab views", 4, NULL, NULL},
    {"y Y", "chart another output", act_output, {{'y', 1}, {'Y', -1}},
     "y output", 6, only_one_output, NULL},
    {"x", "count a range of ages", act_age_range, {{'x', 0}}, "x ages", 4, no_ages, is_census},
    {"z", "zoom each panel in turn", act_zoom, {{'z', 0}}, "z zoom", 6, NULL, NULL},
    {"%", "pyramid in percent", act_pyramid_percent, {{'%', 0}}, NULL, 0, NULL, NULL},
    {"|", "pyramids side by side", act_pyramids_apart, {{'|', 0}}, NULL, 0, NULL, NULL},
    {"a", "refit the axes", act_refit, {{'a', 0}}, NULL, 0, NULL, NULL},
    {"+ -", "sensitivity nudge size", act_percent, {{'+', 1}, {'=', 1}, {'-', -1}},
     NULL, 0, NULL, NULL},
    {"f", "fit to the observations", act_fit, {{'f', 0}}, "f fit", 9, no_observations, wants_fit},
    {"F", "choose what to fit", act_fit_menu, {{'F', 0}}, NULL, 0, no_observations, NULL},
    {"R", "rank models on the data", act_rank, {{'R', 0}},
     "R models", 9, no_observations, has_own_data},
    {NULL, NULL, act_pick_model, {{PRESS_UP, -1}, {PRESS_DOWN, 1}, {'k', -1}, {'j', 1}},
     "↑↓ pick", 0, not_ranking, NULL},
    {NULL, NULL, act_take_model, {{PRESS_ENTER, 0}},
     "Enter take it  Esc back", 0, not_ranking, NULL},
    {"p", "pin this run to compare", act_pin, {{'p', 0}}, "p pin", 3, NULL, is_country},
    {"P", "recall or drop a pin", act_pin_menu, {{'P', 0}}, "P pins", 4, no_pins, NULL},
    {"B", "pin low and high fertility", act_variants, {{'B', 0}},
     "B low/high", 4, no_variants, is_census},
    {"A", "name this run", act_label, {{'A', 0}}, NULL, 0, NULL, NULL},
    {"c", "change course mid-way", act_change, {{'c', 0}}, "c change", 5, NULL, is_country},
    {"g", "seek a goal", act_goal, {{'g', 0}}, "g goal", 5, NULL, is_staged},
    {"E", "type equations or a matrix", act_equations, {{'E', 0}}, "E equations", 9, NULL, is_typed},
    {"O", "edit it in your editor", act_editor, {{'O', 0}}, NULL, 0, NULL, NULL},
    {"S", "start a path anywhere", act_start_path, {{'S', 0}}, "S start", 9, no_plane, is_in_plane},
    {"X", "the level of the risk", act_risk_level, {{'X', 0}}, "X risk", 2, not_random, NULL},
    {"b", "uncertainty bands", act_bands, {{'b', 0}}, "b bands", 4, NULL, is_fitted},
    {"G", "global sensitivity", act_global, {{'G', 0}}, NULL, 0, NULL, NULL},
    {"s", "save the scenario", act_save, {{'s', 0}}, "s save", 4, NULL, NULL},
    {"e", "export a picture or CSV", act_export, {{'e', 0}}, "e export", 3, NULL, has_result},
    {"1-9", "pick a model", act_tab,
     {{'1', 0}, {'2', 1}, {'3', 2}, {'4', 3}, {'5', 4}, {'6', 5}, {'7', 6}, {'8', 7}, {'9', 8}},
     NULL, 0, NULL, NULL},
    {"o", "open a scenario or file", act_open, {{'o', 0}}, "o open", 2, NULL, NULL},
    {"d", "the data file's columns", act_columns, {{'d', 0}}, "d columns", 4, no_table, NULL},
    {"t", "take a lesson", act_lessons, {{'t', 0}}, "t lessons", 7, NULL, is_plain},
    {"w W", "any country; its folder", act_countries, {{'w', 0}, {'W', 1}},
     "w country", 8, NULL, NULL},
    {"i", "notes and equation", act_notes, {{'i', 0}}, "i notes", 4, NULL, NULL},
    {"Esc", "back, or stop", act_back, {{PRESS_ESCAPE, 0}}, NULL, 0, NULL, NULL},
    {":", "find any action", act_find, {{':', 0}}, ": find", 4, NULL, NULL},
    {"?", "this help", act_help, {{'?', 0}, {PRESS_F1, 0}}, "? help", 0, NULL, NULL},
    {"q", "quit", act_quit, {{'q', 0}}, "q quit", 0, NULL, NULL},
};
// clang-format on

const size_t ACTION_COUNT = COUNT_OF(ACTIONS);

/* Where two actions share a key, the first that can be used has it. */
static void act_on_key(Explorer *explorer, int key) {
    const char *obstacle = NULL;
    for (const Action *action = ACTIONS; action < ACTIONS + ACTION_COUNT; action++) {
        for (int i = 0; i < MAX_BINDINGS && action->bindings[i].key; i++) {
            if (action->bindings[i].key != key)
                continue;
            if (action_works(action, explorer)) {
                action->act(explorer, action->bindings[i].amount);
                return;
            }
            obstacle = action->obstacle(explorer);
        }
    }
    char name[5];
    if (obstacle)
        SAY(explorer, "%s", obstacle);
    else if (key < PRESS_FIRST_SPECIAL && text_is_visible((uint32_t)key) &&
             text_encode((uint32_t)key, name))
        SAY(explorer, "The key %s does nothing here; ? lists the keys.", name);
    else
        SAY(explorer, "That key does nothing here; ? lists the keys.");
}

void actions_key(Explorer *explorer, int key) {
    /* The page that i opens has the whole of a long message. */
    if (key != 'i' || explorer->dialog.kind != DIALOG_NONE)
        explorer->message = (Error){0};
    bool just_answered = clock_seconds() - explorer->answered_at < NUMBER_SECONDS;
    explorer->answered_at = MISSING;
    explorer->quit_refused &= key == 'q';
    explorer_touch(explorer);
    if (explorer->loading.name) {
        if (key == PRESS_ESCAPE)
            loading_cancel(explorer);
    } else if (explorer->dialog.kind != DIALOG_NONE) {
        dialog_key(explorer, key);
    } else if (just_answered && key >= '0' && key <= '9') {
        act_type(explorer, 0);
        dialog_key(explorer, key);
    } else {
        act_on_key(explorer, key);
    }
}
