#include "popdial/app/actions.h"

#include "handlers.h"

#include "popdial/app/keys.h"
#include "popdial/app/loading.h"
#include "popdial/base/text.h"

enum { ALL_THE_WAY = 100000 };

/* For so long after a prompt, a digit begins the slider's value, and is not the key of a tab. */
static const double NUMBER_SECONDS = 2;

static void act_help(Explorer *explorer, UNUSED int amount) {
    show_help(explorer, ACTIONS, ACTION_COUNT);
}

static void act_find(Explorer *explorer, UNUSED int amount) {
    show_actions(explorer, ACTIONS, ACTION_COUNT);
}

// clang-format off
const Action ACTIONS[] = {
    {.keys = "↑ ↓ k j", .help = "pick a slider", .act = act_pick, .bindings = {{PRESS_UP, -1},
                  {PRESS_DOWN, 1}, {'k', -1}, {'j', 1}}, .hint = "↑↓ pick", .rank = 1,
     .obstacle = while_ranking},
    {.keys = "← → h l", .help = "adjust; Shift: ten times", .act = act_adjust,
     .bindings = {{PRESS_LEFT, -1}, {PRESS_RIGHT, 1}, {'h', -1}, {'l', 1}, {PRESS_SHIFT_LEFT, -10},
                  {PRESS_SHIFT_RIGHT, 10}, {'H', -10}, {'L', 10}}, .hint = "←→ move", .rank = 1,
     .obstacle = while_ranking},
    {.keys = "Enter", .help = "type a value or a range", .act = act_type,
     .bindings = {{PRESS_ENTER, 0}}, .hint = "Enter type", .rank = 5, .obstacle = while_ranking},
    {.keys = "m M", .group = HELP_MODEL, .help = "next, previous method", .act = act_method,
     .bindings = {{'m', 1}, {'M', -1}}, .hint = "m method", .rank = 5, .obstacle = only_one_method,
     .is_likely = is_on_step},
    {.keys = "u Ctrl-R", .help = "undo, redo", .act = act_travel, .bindings = {{'u', -1},
                  {CONTROL('r'), 1}}, .hint = "u undo", .rank = 6},
    {.keys = "r", .group = HELP_WHAT_IF, .help = "reset to as opened", .act = act_reset,
     .bindings = {{'r', 0}}, .hint = "r reset", .rank = 7},
    {.keys = "n N", .group = HELP_OTHER, .help = "next, previous lesson step",
     .act = act_lesson_step, .bindings = {{'n', 1}, {'N', -1}, {PRESS_PAGE_DOWN, 1},
                  {PRESS_PAGE_UP, -1}}, .hint = "n next N back Esc leave", .rank = 0,
     .obstacle = no_lesson},
    {.keys = ", . < >", .group = HELP_LOOK, .help = "move the time cursor", .act = act_cursor,
     .bindings = {{',', -1}, {'.', 1}, {'<', -10}, {'>', 10}, {PRESS_PAGE_UP, -10},
                  {PRESS_PAGE_DOWN, 10}, {PRESS_HOME, -ALL_THE_WAY}, {PRESS_END, ALL_THE_WAY}},
     .hint = ",. time", .rank = 5},
    {.keys = "@", .group = HELP_LOOK, .help = "go to a year or time", .act = act_go_to,
     .bindings = {{'@', 0}}, .hint = "@ year", .rank = 9, .is_likely = counts_ages},
    {.keys = "Space", .help = "play or pause time", .act = act_play, .bindings = {{' ', 0}},
     .hint = "space play", .rank = 3, .is_likely = is_country},
    {.keys = "v V", .group = HELP_LOOK, .help = "next, previous view", .act = act_view,
     .bindings = {{'v', 1}, {'V', -1}}, .hint = "v view", .rank = 2},
    {.keys = "Tab", .help = "choose a view", .act = act_view_menu, .bindings = {{PRESS_TAB, 0}},
     .hint = "Tab views", .rank = 4},
    {.keys = "y Y", .group = HELP_LOOK, .help = "chart another output", .act = act_output,
     .bindings = {{'y', 1}, {'Y', -1}}, .hint = "y output", .rank = 6, .obstacle = only_one_output},
    {.keys = "x", .group = HELP_LOOK, .help = "study ages, or a peak", .act = act_outcome,
     .bindings = {{'x', 0}}, .hint = "x study", .first_hint = "x ages", .rank = 8, .is_likely = is_census},
    {.keys = "z", .group = HELP_LOOK, .help = "zoom each panel in turn", .act = act_zoom,
     .bindings = {{'z', 0}}, .hint = "z zoom", .rank = 6},
    {.keys = "%", .group = HELP_LOOK, .help = "pyramid in percent", .act = act_pyramid_percent,
     .bindings = {{'%', 0}}},
    {.keys = "|", .group = HELP_LOOK, .help = "pyramids side by side", .act = act_pyramids_apart,
     .bindings = {{'|', 0}}},
    {.keys = "+ -", .group = HELP_WHAT_IF, .help = "sensitivity nudge size", .act = act_percent,
     .bindings = {{'+', 1}, {'=', 1}, {'-', -1}}},
    {.keys = "f", .group = HELP_DATA, .help = "fit to the observations", .act = act_fit,
     .bindings = {{'f', 0}}, .hint = "f fit", .rank = 9, .obstacle = no_observations,
     .is_likely = wants_fit},
    {.keys = "F", .group = HELP_DATA, .help = "choose what to fit", .act = act_fit_menu,
     .bindings = {{'F', 0}}, .obstacle = no_observations},
    {.keys = "R", .group = HELP_DATA, .help = "rank models on the data", .act = act_rank,
     .bindings = {{'R', 0}}, .hint = "R models", .rank = 9, .obstacle = no_observations,
     .is_likely = has_own_data},
    {.act = act_pick_model, .bindings = {{PRESS_UP, -1}, {PRESS_DOWN, 1}, {'k', -1}, {'j', 1}},
     .hint = "↑↓ pick", .rank = 0, .obstacle = not_ranking},
    {.act = act_take_model, .bindings = {{PRESS_ENTER, 0}}, .hint = "Enter take it Esc back",
     .rank = 0, .obstacle = not_ranking},
    {.keys = "p", .help = "pin this run to compare", .act = act_pin, .bindings = {{'p', 0}},
     .hint = "p pin", .rank = 3, .is_likely = is_country},
    {.keys = "P", .group = HELP_WHAT_IF, .help = "recall, name or drop a pin", .act = act_pin_menu,
     .bindings = {{'P', 0}}, .hint = "P pins", .rank = 8},
    {.keys = "B", .group = HELP_WHAT_IF, .help = "pin low and high fertility", .act = act_variants,
     .bindings = {{'B', 0}}, .hint = "B low/high", .rank = 4, .obstacle = no_variants,
     .is_likely = is_census},
    {.keys = "c", .group = HELP_WHAT_IF, .help = "change course mid-way", .act = act_change,
     .bindings = {{'c', 0}}, .hint = "c change", .rank = 5, .is_likely = invites_change},
    {.keys = "g", .group = HELP_WHAT_IF, .help = "seek a goal", .act = act_goal,
     .bindings = {{'g', 0}}, .hint = "g goal", .rank = 5, .is_likely = is_staged},
    {.act = act_make_random, .bindings = {{'E', 0}}, .hint = "E make it a model", .rank = 0,
     .obstacle = no_counted_risk},
    {.keys = "E", .group = HELP_MODEL, .help = "type equations or a matrix", .act = act_equations,
     .bindings = {{'E', 0}}, .hint = "E equations", .rank = 9, .is_likely = is_typed},
    {.keys = "O", .group = HELP_MODEL, .help = "edit it in your editor", .act = act_editor,
     .bindings = {{'O', 0}}},
    {.keys = "S", .group = HELP_MODEL, .help = "start a path anywhere", .act = act_start_path,
     .bindings = {{'S', 0}}, .hint = "S start", .rank = 9, .obstacle = no_plane,
     .is_likely = is_in_plane},
    {.keys = "X", .group = HELP_WHAT_IF, .help = "the level of the risk", .act = act_risk_level,
     .bindings = {{'X', 0}}, .hint = "X risk", .rank = 8, .obstacle = no_risk,
     .is_likely = shows_risk},
    {.keys = "b", .group = HELP_WHAT_IF, .help = "uncertainty bands", .act = act_bands,
     .bindings = {{'b', 0}}, .hint = "b bands", .rank = 4, .is_likely = is_fitted},
    {.keys = "G", .group = HELP_WHAT_IF, .help = "global sensitivity", .act = act_global,
     .bindings = {{'G', 0}}},
    {.keys = "s", .group = HELP_OTHER, .help = "save the scenario", .act = act_save,
     .bindings = {{'s', 0}}, .hint = "s save", .rank = 4},
    {.keys = "e", .help = "export; a page or handout", .act = act_export, .bindings = {{'e', 0}},
     .hint = "e export", .rank = 3, .is_likely = has_result},
    {.keys = "1-9", .group = HELP_MODEL, .help = "pick a model", .act = act_tab,
     .bindings = {{'1', 0}, {'2', 1}, {'3', 2}, {'4', 3}, {'5', 4}, {'6', 5}, {'7', 6}, {'8', 7},
                  {'9', 8}}},
    {.keys = "o", .help = "open anything", .act = act_open, .bindings = {{'o', 0}},
     .hint = "o open", .rank = 2, .is_likely = is_first_look, .first_hint = "o your own figures"},
    {.keys = "d", .group = HELP_DATA, .help = "correct figures or columns", .act = act_columns,
     .bindings = {{'d', 0}}, .hint = "d data", .rank = 4, .obstacle = no_table,
     .is_likely = has_typed_figures},
    {.keys = "] [", .group = HELP_DATA, .help = "next, previous area", .act = act_next_area,
     .bindings = {{']', 1}, {'[', -1}}, .hint = "] next area", .rank = 4, .obstacle = no_areas,
     .is_likely = has_areas},
    {.keys = "t", .group = HELP_OTHER, .help = "take or edit a lesson", .act = act_lessons,
     .bindings = {{'t', 0}}, .hint = "t lessons", .rank = 7, .is_likely = is_plain},
    {.keys = "a", .group = HELP_OTHER, .help = "add this to your lesson", .act = act_add_step,
     .bindings = {{'a', 0}}, .hint = "a add step", .rank = 9, .is_likely = is_making_lesson},
    {.keys = "w W", .group = HELP_DATA, .help = "any country; its folder", .act = act_countries,
     .bindings = {{'w', 0}, {'W', 1}}, .hint = "w country", .rank = 8, .is_likely = is_first_look,
     .first_hint = "w any country"},
    {.keys = "i", .group = HELP_LOOK, .help = "notes and equation", .act = act_notes,
     .bindings = {{'i', 0}}, .hint = "i notes", .rank = 4},
    {.keys = "Esc", .help = "stop, go back, or refit", .act = act_back,
     .bindings = {{PRESS_ESCAPE, 0}}},
    {.keys = ":", .help = "find any action", .act = act_find, .bindings = {{':', 0}},
     .hint = ": find", .rank = 4},
    {.keys = "?", .group = HELP_OTHER, .help = "this help", .act = act_help, .bindings = {{'?', 0},
                  {PRESS_F1, 0}}, .hint = "? help", .rank = 0},
    {.keys = "q", .help = "quit", .act = act_quit, .bindings = {{'q', 0}}, .hint = "q quit",
     .rank = 0},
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
    bool just_answered = explorer->now - explorer->answered_at < NUMBER_SECONDS;
    explorer->answered_at = MISSING;
    explorer->quit_refused &= key == 'q';
    explorer_touch(explorer);
    if (explorer->loading.name) {
        if (key == PRESS_ESCAPE)
            loading_cancel(explorer);
    } else if (explorer->dialog.kind != DIALOG_NONE) {
        dialog_key(explorer, key);
    } else if (explorer->lesson && lesson_takes_guess(explorer->lesson, explorer->lesson_step) &&
               ((key >= '0' && key <= '9') ||
                (key == PRESS_ENTER && explorer_asks_question(explorer)))) {
        ask_guess(explorer);
        if (key != PRESS_ENTER)
            dialog_key(explorer, key);
    } else if (just_answered && key >= '0' && key <= '9') {
        act_type(explorer, 0);
        dialog_key(explorer, key);
    } else {
        act_on_key(explorer, key);
    }
}
