/* The top level of a scenario file. */
#include "read_scenario.h"

#include "../open/defaults.h"
#include "field.h"
#include "sections.h"

#include "popdial/base/file.h"
#include "popdial/report/describe.h"

#include <ctype.h>

typedef struct {
    const Node *version, *title, *source, *notes, *model, *observed, *pins, *observed_as,
        *counted_in, *ages, *fit, *summary, *lesson, *lesson_title, *shown, *label, *age_ranges,
        *earlier_ages, *other_areas, *individuals;
    OwnKeys own;
    Settings settings;
    BaselineKeys baseline;
} Keys;

/* A newer file may well have unknown keys, and its version is the better explanation. */
static bool check_version(const Node *node, Error *error) {
    double version = FORMAT_VERSION;
    return field_number(node, &version, error) &&
           (version == FORMAT_VERSION ||
            REFUSE_NODE(error, node, "version %s is unknown; this popdial reads version %d",
                        number_plain(version).text, FORMAT_VERSION));
}

static bool split_keys(const Node *root, Keys *keys, Error *error) {
    const Field fields[] = {
        {"version", &keys->version},
        {"title", &keys->title},
        {"label", &keys->label},
        {"source", &keys->source},
        {"notes", &keys->notes},
        {"model", &keys->model},
        SETTINGS_FIELDS(keys->settings),
        {"pins", &keys->pins},
        {"observed", &keys->observed},
        {"observed_as", &keys->observed_as},
        {"counted_in", &keys->counted_in},
        {"individuals", &keys->individuals},
        {"ages", &keys->ages},
        {"earlier_ages", &keys->earlier_ages},
        {"age_ranges", &keys->age_ranges},
        {"fit", &keys->fit},
        {"summary", &keys->summary},
        {"equations", &keys->own.equations},
        {"next", &keys->own.next},
        {"define", &keys->own.named},
        {"counts", &keys->own.counts},
        {"stages", &keys->own.stages},
        {"matrix", &keys->own.matrix},
        {"lesson", &keys->lesson},
        {"lesson_title", &keys->lesson_title},
        {"shown", &keys->shown},
        {"other_areas", &keys->other_areas},
        BASELINE_FIELDS(keys->baseline),
    };
    _Static_assert(COUNT_OF(fields) <= MOST_FIELDS, "field_split has no room");
    if (root->kind != NODE_MAP)
        return REFUSE_NODE(error, root,
                           "not a scenario, which has lines such as 'model: logistic'");
    bool known = field_split(root, fields, COUNT_OF(fields), error);
    keys->own.parameters = keys->settings.parameters;
    return check_version(keys->version, error) && known;
}

static bool check_own_keys(const Model *model, const Keys *keys, Error *error) {
    const OwnKeys *own = &keys->own;
    bool staged = model->first_state > 0;
    const Node *formulas = own->equations ? own->equations : own->next;
    const Node *of_equations = formulas ? formulas : own->named ? own->named : own->counts;
    const Node *of_matrix = own->stages ? own->stages : own->matrix;
    if (of_equations && (!model->define || staged))
        return REFUSE_NODE(error, of_equations, "only 'model: equations' takes %s",
                           of_equations->key);
    if (of_matrix && !staged)
        return REFUSE_NODE(error, of_matrix, "only 'model: matrix' takes %s", of_matrix->key);
    if (staged && (!own->stages || own->stages->count == 0 || !field_given(own->matrix)))
        return REFUSE_NODE(error, own->stages ? own->stages : keys->model,
                           "this model needs 'stages:' with their starting numbers, such as "
                           "{young: 10, adult: 5}, and 'matrix:' with a row for each");
    if (model->define && !staged && (!formulas || formulas->count == 0))
        return REFUSE_NODE(error, keys->model,
                           "this model needs 'equations:', with lines such as 'x: r*x'");
    return true;
}

static bool read_model(Arena *arena, const Node *root, const Keys *keys, Document *document,
                       Error *error) {
    if (!field_given(keys->model))
        return REFUSE_NODE(error, root,
                           "the model is missing; add a line such as 'model: logistic'");
    if (!field_expect(keys->model, NODE_TEXT, error))
        return false;
    const Model *model = model_find(keys->model->text, error);
    if (!model)
        return AT_NODE(error, keys->model);
    if (!check_own_keys(model, keys, error))
        return false;
    if (keys->own.matrix)
        return read_matrix(arena, &keys->own, document, error);
    model = model->define ? read_equations(arena, model, &keys->own, error) : model;
    if (model)
        document->scenario = scenario_new(model);
    return model != NULL;
}

static bool read_about(Arena *arena, const Keys *keys, About *about, Error *error) {
    return field_line(arena, keys->title, &about->title, error) &&
           field_line(arena, keys->label, &about->label, error) &&
           field_line(arena, keys->summary, &about->summary, error) &&
           field_line(arena, keys->source, &about->source, error) &&
           field_line(arena, keys->observed_as, &about->observed, error) &&
           field_line(arena, keys->counted_in, &about->counts, error) &&
           field_flag(keys->individuals, &about->individuals, error) &&
           field_text(arena, keys->notes, &about->notes, error);
}

/* All but the pins and the lesson. */
static bool read_document(Arena *arena, const Node *root, const char *name, Document *document,
                          const Node **pins, const Node **lesson, Error *error) {
    Scenario *scenario = &document->scenario;
    Keys keys = {0};
    if (!split_keys(root, &keys, error) || !read_model(arena, root, &keys, document, error) ||
        !read_about(arena, &keys, &scenario->about, error) ||
        !read_settings(arena, &keys.settings, document, error) ||
        !read_observed(arena, keys.observed, scenario, error) ||
        !read_ages(arena, keys.ages, keys.earlier_ages, scenario, error) ||
        !read_age_ranges(arena, keys.age_ranges, scenario, error) ||
        !read_baseline(arena, &keys.baseline, document, error) ||
        !read_fitting(arena, keys.fit, document, error) ||
        !read_shown(arena, keys.shown, document, error) ||
        !read_other_areas(arena, keys.other_areas, document, error))
        return false;

    scenario->about.name = name;
    defaults_fill(arena, document);
    if (!scenario_check(scenario, error))
        return AT_NODE(error, keys.settings.time ? keys.settings.time : keys.model);
    *lesson = keys.lesson;
    *pins = keys.pins;
    return true;
}

bool read_inner_scenario(Arena *arena, const Node *node, Document *document, Error *error) {
    const char *name = document->scenario.about.name;
    const Node *pins = NULL;
    const Node *lesson = NULL;
    *document = (Document){.origin = FROM_FILE};
    return read_document(arena, node, name, document, &pins, &lesson, error) &&
           (!(pins || lesson) ||
            REFUSE_NODE(error, node,
                        "the scenario of a pin or a step has no pins or lesson of its own"));
}

static bool read_pin(Arena *arena, const Node *node, Document *document, Error *error) {
    Settings settings;
    const Node *name = NULL;
    const Node *label = NULL;
    const Node *own = NULL;
    const Field fields[] = {
        {"name", &name}, {"label", &label}, {"scenario", &own}, SETTINGS_FIELDS(settings)};
    Document pin = *document;
    pin.scenario.about.label = NULL;
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        (own && !read_inner_scenario(arena, own, &pin, error)) ||
        !field_line(arena, label, &pin.scenario.about.label, error) ||
        !read_settings(arena, &settings, &pin, error))
        return false;
    if (!scenario_check(&pin.scenario, error))
        return AT_NODE(error, node);
    int index = 0;
    while (index < MAX_PINS && document->pins[index])
        index++;
    if (index == MAX_PINS)
        return REFUSE_NODE(error, node, "the limit is %d pins", MAX_PINS);
    if (field_given(name))
        index = name->text[0] && !name->text[1]
                    ? toupper((unsigned char)name->text[0]) - pin_letter(0)
                    : -1;
    if (index < 0 || index >= MAX_PINS || document->pins[index])
        return REFUSE_NODE(error, node, "a pin's name is a letter of its own, from A to %c",
                           pin_letter(MAX_PINS - 1));
    if (!own)
        pin.scenario.tuning = document->scenario.tuning;
    document->pins[index] = arena_copy(arena, &pin.scenario, 1, sizeof(Scenario));
    return true;
}

bool read_pins(Arena *arena, const Node *node, Document *document, Error *error) {
    if (!node)
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    for (int i = 0; i < MAX_PINS; i++)
        document->pins[i] = NULL;
    EACH_CHILD(entry, node) {
        if (!read_pin(arena, entry, document, error))
            return false;
    }
    return true;
}

bool read_refuse_in(const char *origin, Error *error) {
    Error cause = *error;
    return REFUSE(error, "%s:%s", origin, cause.message);
}

bool read_scenario(Arena *arena, const char *origin, const char *text, Document *document,
                   UnreadLesson *lesson, Error *error) {
    const Node *root = node_parse(&lesson->tree, text, error);
    *document = (Document){.origin = FROM_FILE};
    const Node *pins = NULL;
    lesson->title = root && root->kind == NODE_MAP ? node_child(root, "lesson_title") : NULL;
    return (root &&
            read_document(arena, root, file_stem(arena, origin), document, &pins, &lesson->node,
                          error) &&
            read_pins(arena, pins, document, error)) ||
           read_refuse_in(origin, error);
}
