/* Goals, from words and into them. */
#include "popdial/analysis/dial.h"
#include "popdial/analysis/vary.h"
#include "popdial/base/text.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"

#include <stdio.h>
#include <string.h>

static bool parse_output(Arena *arena, Scenario *scenario, const char *text, int *output,
                         Error *error) {
    const char *equals = strchr(text, '=');
    int named =
        equals
            ? added_find_output(arena, scenario,
                                text_trim(arena, arena_slice(arena, text, (size_t)(equals - text))),
                                error)
            : *output;
    *output = named == NOT_FOUND ? *output : named;
    return named != NOT_FOUND;
}

/* What keeps an outcome under a level is what brings it to that level. */
static const char *after_name(Arena *arena, const char *text) {
    text = strchr(text, '=') ? strchr(text, '=') + 1 : text;
    return text_trim(arena, text + strspn(text, " <>"));
}

bool seek_parse_target(Arena *arena, Scenario *scenario, const char *text, int *output,
                       double *target, Error *error) {
    return parse_output(arena, scenario, text, output, error) &&
           number_parse(after_name(arena, text), target, error);
}

bool seek_parse_goal(Arena *arena, Scenario *scenario, const char *text, Goal *goal, Error *error) {
    const char *equals = strchr(text, '=');
    const char *name =
        equals ? text_trim(arena, arena_slice(arena, text, (size_t)(equals - text))) : "";
    goal->of_risk = model_is_random(scenario->model) &&
                    (equals ? strcmp(name, "risk") == 0 &&
                                  scenario_find_output(scenario, name, &(Error){0}) == NOT_FOUND
                            : strchr(text, '%') != NULL);
    goal->direction =
        text_same(after_name(arena, text), "max") - text_same(after_name(arena, text), "min");
    if (goal->direction != 0) {
        goal->of_risk = false;
        return parse_output(arena, scenario, text, &goal->outcome.output, error);
    }
    if (!goal->of_risk)
        return seek_parse_target(arena, scenario, text, &goal->outcome.output, &goal->target,
                                 error);
    return number_parse(equals ? equals + 1 : text, &goal->target, error) &&
           ((goal->target > 0 && goal->target < 1) ||
            REFUSE(error, "a risk to aim for lies between 0%% and 100%%, such as 5%%"));
}

const char *seek_subject(Arena *arena, const Scenario *scenario, Goal goal) {
    return goal.of_risk
               ? arena_format(arena, "the risk of falling to %s by %s",
                              number_plain(goal.below).text, number_time(goal.outcome.time).text)
               : outcome_name(arena, scenario, goal.outcome);
}

Digits goal_figure(Goal goal, double value) {
    Digits figure = number_rounded(value, 6);
    if (goal.of_risk)
        snprintf(figure.text, sizeof figure.text, "%.40s%%", number_rounded(100 * value, 4).text);
    return figure;
}

const char *goal_setting(Arena *arena, const Scenario *scenario, Variation variation, int digits) {
    const Param *param = dial_param(scenario, variation.dial);
    double value = dial_get_at(scenario, variation.dial, variation.since);
    int change = dial_change_at(scenario, variation.dial, variation.since);
    Digits figure = variation.dial >= DIAL_END
                        ? number_time(value)
                        : number_rounded(fabs(value) < 1e-300 ? 0 : value, digits);
    if (param->flags & PARAM_SHIFT)
        return arena_format(
            arena, "%s %s %s throughout",
            param_symbol(dial_param(scenario, model_leader(scenario->model, variation.dial))),
            number_rounded(fabs(value), digits).text, value < 0 ? "lower" : "higher");
    if (change != NOT_FOUND)
        return arena_format(arena, "%s %s from %s", param_symbol(param), figure.text,
                            number_time(scenario->changes[change].until).text);
    return arena_format(arena, "%s %s%s", param_symbol(param), figure.text,
                        param->flags & PARAM_PATH ? " from the start" : "");
}
