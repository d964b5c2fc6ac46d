/* Goal seeking from the keyboard. */
#include "handlers.h"

#include "popdial/app/task.h"

static void take_goal(Explorer *explorer, const Answer *answer) {
    const Question *question = &answer->question;
    Tab *tab = explorer->tab;
    Scenario scenario = question->scenario;
    Variation variation = question->variation;
    if (!dial_set_at(&scenario, variation.dial, variation.since, answer->value, &explorer->message))
        return;
    tab_edit_scenario(tab, &scenario);
    Arena arena = {0};
    SAY(explorer, "Found: %s.",
        seek_summary(&arena, &scenario, variation, answer->goal, answer->value));
    const char *caution = outcome_caution(&scenario, answer->goal.outcome);
    if (caution)
        error_append(&explorer->message, " But %s.", caution);
    arena_free(&arena);
}

static bool accept_goal(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    Tab *tab = explorer->tab;
    Goal goal = {.outcome = tab_studied(tab), .below = tab->below};
    Scenario scenario = *tab_scenario(tab);
    if (!seek_parse_goal(&explorer->arena, &scenario, dialog->typed, &goal, error))
        return false;
    tab_edit_scenario(tab, &scenario);
    tab->goal = goal.target;
    tab->goal_output = goal.of_risk || goal.direction ? NOT_FOUND : goal.outcome.output;
    Question question = question_seek(tab_scenario(tab), tab_variation(tab), goal);
    explorer_start_task(explorer, "Seeking", &question, take_goal);
    return true;
}

void act_goal(Explorer *explorer, UNUSED int amount) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    explorer->playing = false;
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->title = arena_format(
        &dialog->arena,
        "Find the %s that makes %s =", param_symbol(dial_param(scenario, tab->dial)),
        tab->dial == DIAL_END
            ? output_title(&dialog->arena, scenario_output(scenario, tab->outcome.output))
            : outcome_name(&dialog->arena, scenario, tab_studied(tab)));
    dialog->hint = model_has_stages(scenario->model)
                       ? "type 1 for a steady population  Enter seek  Esc cancel"
                   : model_is_random(scenario->model)
                       ? "type a mean, or a risk such as 5%  Enter seek  Esc cancel"
                       : "type a goal such as 60M, or max or min  Enter seek  Esc cancel";
    dialog->accept = accept_goal;
}
