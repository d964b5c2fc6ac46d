#include "popdial/analysis/dial.h"

#include "popdial/base/text.h"

static const Param TIME_DIALS[] = {
    {.name = "step",
     .symbol = "h",
     .label = "step",
     .help = "the solver's step in time; smaller is slower and more exact",
     .valid = {0, UNBOUNDED},
     .flags = PARAM_ABOVE_LOW | PARAM_LOG},
    {.name = "end", .label = "", .help = "when the run ends", .valid = {-UNBOUNDED, UNBOUNDED}},
    {.name = "start", .label = "", .help = "when the run starts", .valid = {-UNBOUNDED, UNBOUNDED}},
};

int dial_list(const Scenario *scenario, int dials[DIAL_COUNT]) {
    const Model *model = scenario->model;
    int count = 0;
    for (int i = 0; i < model->param_count; i++)
        if (model->params[i].flags & PARAM_HEADLINE)
            dials[count++] = i;
    dials[count++] = DIAL_STEP;
    for (int i = 0; i < model->param_count; i++)
        if (!(model->params[i].flags & PARAM_HEADLINE))
            dials[count++] = i;
    dials[count++] = DIAL_END;
    return count;
}

int dial_find(const Scenario *scenario, const char *name, Error *error) {
    int dial = model_find_param(scenario->model, name, error);
    for (int i = DIAL_STEP; i < DIAL_COUNT && dial == NOT_FOUND; i++) {
        const Param *param = dial_param(scenario, i);
        if (text_same(name, param->name) || text_same(name, param_symbol(param)))
            dial = i;
    }
    return dial;
}

const Param *dial_param(const Scenario *scenario, int dial) {
    return dial >= DIAL_STEP ? &TIME_DIALS[dial - DIAL_STEP] : &scenario->model->params[dial];
}

double dial_get(const Scenario *scenario, int dial) {
    switch (dial) {
    case DIAL_STEP:
        return scenario->step;
    case DIAL_END:
        return scenario->end;
    case DIAL_START:
        return scenario->start;
    default:
        return model_get(scenario->model, scenario->params, dial);
    }
}

bool dial_set(Scenario *scenario, int dial, double value, Error *error) {
    if (dial < DIAL_STEP)
        return model_set(scenario->model, scenario->params, dial, value, error);
    Scenario changed = *scenario;
    *(dial == DIAL_STEP ? &changed.step : dial == DIAL_END ? &changed.end : &changed.start) = value;
    if (!scenario_check(&changed, error))
        return false;
    *scenario = changed;
    return true;
}

Digits dial_format(const Scenario *scenario, int dial, double value) {
    const Param *param = dial_param(scenario, dial);
    if (dial == DIAL_END || dial == DIAL_START)
        return number_time(value);
    return param_format(param, param->flags & PARAM_LINKED ? round(value * 1e6) / 1e6 : value);
}
