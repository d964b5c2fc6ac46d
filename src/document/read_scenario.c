/* The top level of a scenario file. */
#include "read_scenario.h"

#include "defaults.h"
#include "field.h"
#include "sections.h"

#include "popdial/base/file.h"
#include "popdial/report/describe.h"

#include <ctype.h>

typedef struct {
    const Node *version, *title, *source, *notes, *model, *observed, *pins, *observed_as,
        *counted_in, *ages, *fit, *summary, *equations, *counts, *lesson, *shown, *label,
        *age_ranges;
    Settings settings;
    BaselineKeys baseline;
} Keys;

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
        {"ages", &keys->ages},
        {"age_ranges", &keys->age_ranges},
        {"fit", &keys->fit},
        {"summary", &keys->summary},
        {"equations", &keys->equations},
        {"counts", &keys->counts},
        {"lesson", &keys->lesson},
        {"shown", &keys->shown},
        {"baseline", &keys->baseline.paths},
        {"schedules", &keys->baseline.schedules},
        {"life_tables", &keys->baseline.life_tables},
        {"migrant_shifts", &keys->baseline.shifts},
        {"history", &keys->baseline.history},
        {"intervals", &keys->baseline.intervals},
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

static bool read_model(Arena *arena, const Node *root, const Keys *keys, Scenario *scenario,
                       Error *error) {
    if (!field_given(keys->model))
        return REFUSE_NODE(error, root,
                           "the model is missing; add a line such as 'model: logistic'");
    if (!field_expect(keys->model, NODE_TEXT, error))
        return false;
    const Model *model = model_find(keys->model->text, error);
    if (!model)
        return AT_NODE(error, keys->model);
    const Node *own = keys->equations ? keys->equations : keys->counts;
    if (!model->define && own)
        return REFUSE_NODE(error, own, "only 'model: equations' takes %s", own->key);
    if (model->define && (!keys->equations || keys->equations->count == 0))
        return REFUSE_NODE(error, keys->model,
                           "this model needs 'equations:', with lines such as 'x: r*x'");
    if (model->define)
        model = read_equations(arena, model, keys->equations, keys->settings.parameters,
                               keys->counts, error);
    if (!model)
        return false;
    *scenario = scenario_new(model);
    return true;
}

static bool read_about(Arena *arena, const Keys *keys, About *about, Error *error) {
    return field_line(arena, keys->title, &about->title, error) &&
           field_line(arena, keys->label, &about->label, error) &&
           field_line(arena, keys->summary, &about->summary, error) &&
           field_line(arena, keys->source, &about->source, error) &&
           field_line(arena, keys->observed_as, &about->observed, error) &&
           field_line(arena, keys->counted_in, &about->counts, error) &&
           field_text(arena, keys->notes, &about->notes, error);
}

/* All but the pins and the lesson. */
static bool read_document(Arena *arena, const Node *root, const char *name, Document *document,
                          const Node **pins, const Node **lesson, Error *error) {
    Scenario *scenario = &document->scenario;
    Keys keys = {0};
    if (!split_keys(root, &keys, error) || !read_model(arena, root, &keys, scenario, error) ||
        !read_about(arena, &keys, &scenario->about, error) ||
        !read_settings(arena, &keys.settings, document, error) ||
        !read_observed(arena, keys.observed, scenario, error) ||
        !read_ages(arena, keys.ages, scenario, error) ||
        !read_age_ranges(arena, keys.age_ranges, scenario, error) ||
        !read_baseline(arena, &keys.baseline, document, error) ||
        !read_fitting(arena, keys.fit, document, error) ||
        !read_shown(arena, keys.shown, document, error))
        return false;

    scenario->about.name = name;
    defaults_fill(arena, document);
    if (!scenario_check(scenario, error))
        return AT_NODE(error, keys.settings.time ? keys.settings.time : keys.model);
    *lesson = keys.lesson;
    *pins = keys.pins;
    return true;
}

/* A pin of another model or place. */
static bool read_own_scenario(Arena *arena, const Node *node, Document *pin, Error *error) {
    const char *name = pin->scenario.about.name;
    const Node *pins = NULL;
    const Node *lesson = NULL;
    *pin = (Document){.origin = FROM_FILE};
    return read_document(arena, node, name, pin, &pins, &lesson, error) &&
           (!(pins || lesson) ||
            REFUSE_NODE(error, node, "a pin has no pins or lesson of its own"));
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
        (own && !read_own_scenario(arena, own, &pin, error)) ||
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
    return (root &&
            read_document(arena, root, file_stem(arena, origin), document, &pins, &lesson->node,
                          error) &&
            read_pins(arena, pins, document, error)) ||
           read_refuse_in(origin, error);
}
