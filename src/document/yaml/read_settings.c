/* The keys that vary a run: method, time, parameters and changes. */
#include "field.h"
#include "sections.h"

#include "popdial/solve/changes.h"

static bool read_method(const Node *node, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    document->given.method = true;
    scenario->method = method_find(node->text, scenario->model, error);
    return scenario->method || AT_NODE(error, node);
}

static bool read_time(Arena *arena, const Node *node, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    const Node *start = NULL;
    const Node *end = NULL;
    const Node *step = NULL;
    const Node *unit = NULL;
    const Field fields[] = {{"start", &start}, {"end", &end}, {"step", &step}, {"unit", &unit}};
    if (!field_split(node, fields, COUNT_OF(fields), error))
        return false;
    document->given.start |= field_given(start);
    document->given.end |= field_given(end);
    document->given.step |= field_given(step);
    return field_number(start, &scenario->start, error) &&
           field_number(end, &scenario->end, error) && field_number(step, &scenario->step, error) &&
           field_line(arena, unit, &scenario->about.unit, error);
}

/* The entries of a change's `set` or `scale`. */
static bool read_effects(const Node *node, Change change, Scenario *scenario, Error *error) {
    const Model *model = scenario->model;
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    EACH_CHILD(entry, node) {
        bool sets = change.kind == CHANGE_SET;
        if (!field_whole(entry, error))
            return false;
        change.target =
            sets ? read_param_name(entry, model, error) : read_output_name(entry, model, error);
        if (change.target == NOT_FOUND)
            return false;
        if (!field_given(entry))
            return REFUSE_NODE(error, entry, "%s has no value", entry->key);
        if (!(sets ? field_param(entry, &model->params[change.target], &change.value, error)
                   : field_number(entry, &change.value, error)))
            return false;
        int before = scenario->change_count;
        if (!changes_add(scenario, change, error))
            return AT_NODE(error, entry);
        if (scenario->change_count == before)
            return REFUSE_NODE(error, entry, "%s already changes in %s", entry->key,
                               number_time(change.at).text);
    }
    return true;
}

static bool read_change(const Node *node, Scenario *scenario, Error *error) {
    const Node *at = NULL;
    const Node *until = NULL;
    const Node *set = NULL;
    const Node *scale = NULL;
    const Field fields[] = {{"at", &at}, {"until", &until}, {"set", &set}, {"scale", &scale}};
    Change change = {.kind = CHANGE_SET};
    if (!field_split(node, fields, COUNT_OF(fields), error) || !field_number(at, &change.at, error))
        return false;
    if (!field_given(at) || !(field_given(set) || field_given(scale)))
        return REFUSE_NODE(error, node, "a change needs 'at', and 'set' or 'scale'");
    change.until = change.at;
    if (!field_number(until, &change.until, error) || !read_effects(set, change, scenario, error))
        return false;
    change.kind = CHANGE_SCALE;
    return read_effects(scale, change, scenario, error);
}

static bool read_changes(const Node *node, Scenario *scenario, Error *error) {
    if (!node)
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    scenario->change_count = 0;
    EACH_CHILD(entry, node) {
        if (!read_change(entry, scenario, error))
            return false;
    }
    return true;
}

bool read_settings(Arena *arena, const Settings *settings, Document *document, Error *error) {
    return read_method(settings->method, document, error) &&
           read_time(arena, settings->time, document, error) &&
           read_parameters(arena, settings->parameters, document, error) &&
           read_changes(settings->changes, &document->scenario, error);
}
