/* The top level of a scenario file. */
#include "sections.h"

#include "defaults.h"
#include "popdial/io/file.h"

typedef struct {
    const Node *version, *title, *source, *notes, *model, *method, *time, *parameters, *observed,
        *observed_as, *ages, *fit;
} Keys;

static bool split_keys(const Node *root, Keys *keys, Error *error) {
    const Field fields[] = {
        {"version", &keys->version},   {"title", &keys->title},
        {"source", &keys->source},     {"notes", &keys->notes},
        {"model", &keys->model},       {"method", &keys->method},
        {"time", &keys->time},         {"parameters", &keys->parameters},
        {"observed", &keys->observed}, {"observed_as", &keys->observed_as},
        {"ages", &keys->ages},         {"fit", &keys->fit},
    };
    if (root->kind != NODE_MAP)
        return REFUSE_NODE(error, root,
                           "not a scenario, which has lines such as 'model: logistic'");
    bool known = field_split(root, fields, COUNT_OF(fields), error);
    /* A newer file may well have unknown keys, and its version is the better explanation. */
    double version = FORMAT_VERSION;
    if (!field_number(keys->version, &version, error))
        return false;
    if (version != FORMAT_VERSION)
        return REFUSE_NODE(error, keys->version,
                           "version %s is unknown; this popdial reads version %d",
                           number_plain(version).text, FORMAT_VERSION);
    return known;
}

static bool read_model(const Node *root, const Keys *keys, Scenario *scenario, Error *error) {
    if (!field_given(keys->model))
        return REFUSE_NODE(error, root,
                           "the model is missing; add a line such as 'model: logistic'");
    if (!field_expect(keys->model, NODE_TEXT, error))
        return false;
    const Model *model = model_find(keys->model->text, error);
    if (!model)
        return AT_NODE(error, keys->model);
    *scenario = scenario_new(model);
    return true;
}

static bool read_method(const Node *node, Scenario *scenario, Error *error) {
    if (!field_given(node) || !field_expect(node, NODE_TEXT, error))
        return !field_given(node);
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

static bool read_about(Arena *arena, const Keys *keys, About *about, Error *error) {
    return field_line(arena, keys->title, &about->title, error) &&
           field_line(arena, keys->source, &about->source, error) &&
           field_line(arena, keys->observed_as, &about->observed, error) &&
           field_text(arena, keys->notes, &about->notes, error);
}

static bool read_document(Arena *arena, const Node *root, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    Keys keys = {0};
    if (!split_keys(root, &keys, error) || !read_model(root, &keys, scenario, error) ||
        !read_about(arena, &keys, &scenario->about, error) ||
        !read_method(keys.method, scenario, error) ||
        !read_time(arena, keys.time, document, error) ||
        !read_parameters(arena, keys.parameters, document, error) ||
        !read_observed(arena, keys.observed, scenario, error) ||
        !read_ages(arena, keys.ages, scenario, error) || !read_fitting(keys.fit, document, error))
        return false;
    document->given.method = field_given(keys.method);
    defaults_fill(arena, document);
    return scenario_check(scenario, error) || AT_NODE(error, keys.time ? keys.time : keys.model);
}

bool document_parse(Arena *arena, const char *origin, const char *text, Document *document,
                    Error *error) {
    Arena tree = {0};
    Document read = {.origin = FROM_FILE};
    const Node *root = node_parse(&tree, text, error);
    bool good = root && read_document(arena, root, &read, error);
    arena_free(&tree);
    if (!good) {
        Error cause = *error;
        return REFUSE(error, "%s:%s", origin, cause.message);
    }
    read.scenario.about.name = file_stem(arena, origin);
    *document = read;
    return true;
}
