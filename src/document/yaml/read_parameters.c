#include "field.h"
#include "sections.h"

int read_param_name(const Node *entry, const Model *model, Error *error) {
    if (!field_whole(entry, error))
        return NOT_FOUND;
    int index = model_find_param(model, entry->key, error);
    if (index != NOT_FOUND && model->params[index].flags & PARAM_LINKED) {
        error_set(error, ERROR_INPUT,
                  "%s follows the other parameters of %s, so a file gives %s instead",
                  model->params[index].name, model->name, model->params[model->link.drives].name);
        index = NOT_FOUND;
    }
    if (index == NOT_FOUND)
        error_place(error, "%d", entry->line);
    return index;
}

static bool read_slider_end(const Node *node, const Param *param, double *end, Error *error) {
    if (!field_number(node, end, error))
        return false;
    /* A slider may be drawn from a bound that is not itself valid, such as K from 0. */
    if (isnan(*end) || *end == param->valid.low || param_check(param, *end, error))
        return true;
    return AT_NODE(error, node);
}

static bool read_range(const Node *node, const Param *param, Range *range, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_pair(node, &range->low, &range->high, error))
        return false;
    if (!(range->low <= range->high))
        return REFUSE_NODE(error, node, "%s: %s must go from low to high", param->name, node->key);
    return read_slider_end(node->first, param, &range->low, error) &&
           read_slider_end(node->last, param, &range->high, error);
}

/* {value: 0.0128, min: 0, max: 0.2} */
static bool read_details(const Node *node, const Model *model, const Param *param,
                         const Node **value, Tuning *tuning, Error *error) {
    const Node *min = NULL;
    const Node *max = NULL;
    const Node *bounds = NULL;
    const Node *sd = NULL;
    const Node *between = NULL;
    const Node *notch = NULL;
    const Node *label = NULL;
    const Node *help = NULL;
    const Field fields[] = {{"value", value},    {"min", &min},   {"max", &max},
                            {"bounds", &bounds}, {"sd", &sd},     {"between", &between},
                            {"label", &label},   {"help", &help}, {"notch", &notch}};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !read_slider_end(min, param, &tuning->slider.low, error) ||
        !read_slider_end(max, param, &tuning->slider.high, error))
        return false;
    if ((label || help) && !model->definition)
        return REFUSE_NODE(error, node, "label and help are only for your own equations");
    if (model->definition && !field_given(*value) && !between && !(param->flags & PARAM_INITIAL))
        return REFUSE_NODE(error, node, "%s has no value", param->name);
    if (tuning->slider.low >= tuning->slider.high)
        return REFUSE_NODE(error, node, "%s: min must be below max", param->name);
    if (field_given(sd) && field_given(between))
        return REFUSE_NODE(error, node, "%s: give sd or between, not both", param->name);
    return read_range(bounds, param, &tuning->bounds, error) &&
           read_range(between, param, &tuning->between, error) &&
           field_param(notch,
                       &(Param){.name = "notch", .valid = {0, UNBOUNDED}, .flags = PARAM_ABOVE_LOW},
                       &tuning->notch, error) &&
           field_param(sd, &(Param){.name = "sd", .valid = {0, UNBOUNDED}}, &tuning->sd, error);
}

bool read_parameters(Arena *arena, const Node *node, Document *document, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    Tuning *tuning = arena_new(arena, (size_t)model->param_count, sizeof *tuning);
    for (int i = 0; i < model->param_count; i++)
        tuning[i] = scenario_tuning(scenario, i);
    scenario->tuning = tuning;
    const Node *seen[MAX_PARAMS] = {0};
    EACH_CHILD(entry, node) {
        int index = read_param_name(entry, model, error);
        if (index == NOT_FOUND || !field_once(entry, &seen[index], error))
            return false;
        const Param *param = &model->params[index];
        const Node *value = entry;
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%s has no value", param->name);
        if (entry->kind == NODE_MAP &&
            !read_details(entry, model, param, &value, &tuning[index], error))
            return false;
        if (!field_param(value, param, &scenario->params[index], error))
            return false;
        document->given.params |= (uint64_t)field_given(value) << index;
        Range between = tuning[index].between;
        if (entry->kind == NODE_MAP && !isnan(between.low)) {
            if (!field_given(value))
                scenario->params[index] = between.low / 2 + between.high / 2;
            tuning[index].anchor = scenario->params[index];
            document->given.params |= (uint64_t)1 << index;
        }
    }
    return true;
}
