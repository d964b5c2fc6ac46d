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

/* The entries of a change's `set`, `scale` or `add`. */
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
    struct {
        const Node *at, *until, *every, *effects[CHANGE_ADD + 1];
    } keys = {0};
    const Field fields[] = {{"at", &keys.at},
                            {"until", &keys.until},
                            {"every", &keys.every},
                            {"set", &keys.effects[CHANGE_SET]},
                            {"scale", &keys.effects[CHANGE_SCALE]},
                            {"add", &keys.effects[CHANGE_ADD]}};
    Change change = {.last = UNBOUNDED};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_number(keys.at, &change.at, error) ||
        !field_number(keys.every, &change.every, error))
        return false;
    if (!field_given(keys.at) ||
        !(field_given(keys.effects[CHANGE_SET]) || field_given(keys.effects[CHANGE_SCALE]) ||
          field_given(keys.effects[CHANGE_ADD])))
        return REFUSE_NODE(error, node, "a change needs 'at', and 'set', 'scale' or 'add'");
    if (field_given(keys.every) && !(change.every > 0))
        return REFUSE_NODE(error, keys.every, "'every' must be above 0");
    change.until = change.at;
    bool good = field_number(keys.until, change.every > 0 ? &change.last : &change.until, error);
    for (; good && change.kind <= CHANGE_ADD; change.kind++)
        good = read_effects(keys.effects[change.kind], change, scenario, error);
    return good;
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
