/* A scenario's outputs: the model's own, and then its ranges of ages. */
#include "popdial/base/text.h"
#include "popdial/solve/scenario.h"

int scenario_output_count(const Scenario *scenario) {
    return scenario->model->output_count + scenario->range_count;
}

const Output *scenario_output(const Scenario *scenario, int output) {
    int own = scenario->model->output_count;
    return output < own ? &scenario->model->outputs[output] : &scenario->ranges[output - own];
}

int scenario_find_output(const Scenario *scenario, const char *name, Error *error) {
    for (int i = 0; i < scenario->range_count; i++)
        if (text_same_name(name, scenario->ranges[i].name))
            return scenario->model->output_count + i;
    return model_find_output(scenario->model, name, error);
}
