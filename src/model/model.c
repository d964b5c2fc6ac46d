#include "popdial/model/model.h"

#include "popdial/base/text.h"
#include "popdial/model/formulas.h"

#include <string.h>

/* The exact name wins. Another letter case is taken only where it leaves no doubt. */
static int find_name(const char *what, const char *name, const char *const *names, int count,
                     Error *error) {
    int found = NOT_FOUND;
    int matches = 0;
    for (int i = 0; i < count; i++) {
        if (strcmp(name, names[i]) == 0)
            return i;
        if (text_same_name(name, names[i])) {
            found = i;
            matches++;
        }
    }
    if (matches == 1)
        return found;
    text_refuse_name(error, what, name, names, (size_t)count);
    return NOT_FOUND;
}

int model_find_param(const Model *model, const char *name, Error *error) {
    const char *names[MAX_PARAMS];
    /* A forecast's own parameters are not for users to name. */
    int count = model_param_with(model, PARAM_WANDER);
    count = count == NOT_FOUND ? model->param_count : count;
    for (int i = 0; i < count; i++) {
        const Param *param = &model->params[i];
        names[i] = param->name;
        if (param->symbol && strcmp(name, param->symbol) == 0)
            return i;
        if (param->confused_with && strcmp(name, param->confused_with) == 0) {
            error_set(error, ERROR_INPUT, "'%s' could mean two parameters; write %s or %c", name,
                      param->name, text_upper(*name));
            return NOT_FOUND;
        }
    }
    return find_name("parameter", name, names, count, error);
}

int model_find_output(const Model *model, const char *name, Error *error) {
    const char *names[MAX_OUTPUTS];
    for (int i = 0; i < model->output_count; i++)
        names[i] = model->outputs[i].name;
    int found = find_name("output", name, names, model->output_count, error);
    return found == NOT_FOUND && model_has_stages(model) && strcmp(name, "growth") == 0
               ? model->growth_output
               : found;
}

int model_param_with(const Model *model, unsigned flag) {
    for (int i = 0; i < model->param_count; i++)
        if (model->params[i].flags & flag)
            return i;
    return NOT_FOUND;
}

int model_leader(const Model *model, int param) {
    const char *name = model->params[param].twin_of;
    return name ? model_find_param(model, name, &(Error){0}) : param;
}

int model_shift_of(const Model *model, int param) {
    for (int i = 0; i < model->param_count; i++)
        if (model->params[i].flags & PARAM_SHIFT &&
            strcmp(model->params[i].twin_of, model->params[param].name) == 0)
            return i;
    return NOT_FOUND;
}

double model_get(const Model *model, const double *params, int index) {
    return model->params[index].flags & PARAM_LINKED ? model->link.get(params) : params[index];
}

bool model_set(const Model *model, double *params, int index, double value, Error *error) {
    const Param *param = &model->params[index];
    if (!param_check(param, value, error))
        return false;
    if (param->flags & PARAM_LINKED) {
        double driver = model->link.driver_for(params, value);
        index = model->link.drives;
        if (!param_check(&model->params[index], driver, error))
            return REFUSE(error, "%s %s is out of reach: %s can go no %s", param->name,
                          number_plain(value).text, model->params[index].label,
                          driver > params[index] ? "higher" : "lower");
        value = driver;
    }
    params[index] = value;
    return true;
}

bool model_has_closed_form(const Model *model) {
    return model->differential && model->differential->exact;
}

bool model_has_stages(const Model *model) {
    return model->growth_output > 0;
}

int model_long_growth(const Model *model) {
    return model->output_count - 1;
}

int model_studied_output(const Model *model) {
    return model_has_stages(model) && formulas_entries_wander(model->formulas)
               ? model_long_growth(model)
               : model->growth_output;
}

bool model_has_delays(const Model *model) {
    return model->formulas && formulas_lag_count(model->formulas) > 0;
}

bool model_is_random(const Model *model) {
    return model->formulas && formulas_draw_count(model->formulas) > 0;
}

int model_state_count(const Model *model) {
    return model->age          ? 0
           : model->definition ? model->definition->state_count
                               : model->output_count;
}

bool model_is_state(const Model *model, int output) {
    return output >= model->first_state && output < model->first_state + model_state_count(model);
}

bool model_same_law(const Model *a, const Model *b) {
    return a == b ||
           (a->definition && b->definition && definition_same(a->definition, b->definition));
}

bool model_takes_one_series(const Model *model) {
    for (int i = 1; i < model_state_count(model); i++)
        if (!model->outputs[i].inner)
            return false;
    return model_is_state(model, 0) && !model_is_random(model);
}

const char *output_title(Arena *arena, const Output *output) {
    return output->label ? output->label : text_spaced(arena, output->name);
}
