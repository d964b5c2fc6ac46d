/* Naming an outcome in messages. */
#include "popdial/analysis/run.h"
#include "popdial/model/formulas.h"

const char *outcome_when(Arena *arena, const Scenario *scenario, double time) {
    return arena_format(arena, "%s %s", scenario_in_years(scenario) && time >= 1000 ? "in" : "at",
                        number_time(time).text);
}

const char *time_name(Arena *arena, const Scenario *scenario, double time) {
    bool dated = scenario_in_years(scenario) && time >= 1000;
    return arena_format(arena, "%s%s%s", dated ? "" : scenario->about.unit, dated ? "" : " ",
                        number_time(time).text);
}

const char *outcome_name(Arena *arena, const Scenario *scenario, Outcome outcome) {
    bool timeless = model_has_stages(scenario->model) &&
                    outcome.output == model_long_growth(scenario->model) &&
                    scenario->change_count == 0;
    const char *name = output_title(arena, scenario_output(scenario, outcome.output));
    if (timeless)
        return name;
    if (scenario_output(scenario, outcome.output)->extreme)
        return arena_format(arena, "%s%s%s%s", model_is_random(scenario->model) ? "mean " : "",
                            name, outcome.time < scenario->end ? " by " : "",
                            outcome.time < scenario->end ? number_time(outcome.time).text : "");
    return arena_format(arena, "%s%s %s", model_is_random(scenario->model) ? "mean " : "", name,
                        outcome_when(arena, scenario, outcome.time));
}

bool outcome_unreached(Outcome outcome, Error *error) {
    return GIVE_UP(
        error, "the run stops before t = %s; try an earlier time, a smaller step or another method",
        number_time(outcome.time).text);
}

const char *outcome_caution(const Scenario *scenario, Outcome outcome) {
    const Model *model = scenario->model;
    return model_has_stages(model) && outcome.output == model->growth_output &&
                   formulas_entries_wander(model->formulas)
               ? "this matrix varies, so λ is only that of one step; the output growth says "
                 "whether it grows in the long run"
               : NULL;
}
