/* A scenario's outputs: the model's own, and then those that were added. */
#include "popdial/base/text.h"
#include "popdial/solve/scenario.h"
#include <string.h>

int scenario_output_count(const Scenario *scenario) {
    return scenario->model->output_count + scenario->added_count;
}

const Output *scenario_output(const Scenario *scenario, int output) {
    int own = scenario->model->output_count;
    return output < own ? &scenario->model->outputs[output] : &scenario->added[output - own];
}

int scenario_find_output(const Scenario *scenario, const char *name, Error *error) {
    for (int i = 0; i < scenario->added_count; i++)
        if (text_same_name(name, scenario->added[i].name))
            return scenario->model->output_count + i;
    return model_find_output(scenario->model, name, error);
}

int scenario_add_output(Arena *arena, Scenario *scenario, Output output, Error *error) {
    for (int i = 0; i < scenario->added_count; i++)
        if (strcmp(scenario->added[i].name, output.name) == 0)
            return scenario->model->output_count + i;
    if (scenario_output_count(scenario) == MAX_OUTPUTS) {
        error_set(error, ERROR_INPUT, "the limit is %d outputs", MAX_OUTPUTS);
        return NOT_FOUND;
    }
    Output *added = arena_new(arena, (size_t)scenario->added_count + 1, sizeof *added);
    for (int i = 0; i < scenario->added_count; i++)
        added[i] = scenario->added[i];
    added[scenario->added_count++] = output;
    scenario->added = added;
    return scenario_output_count(scenario) - 1;
}
