/* The key `lesson`. Each step starts from the state of the one before. */
#include "../open/load.h"
#include "field.h"
#include "sections.h"

#include "popdial/analysis/dial.h"
#include "popdial/base/text.h"
#include "popdial/document/lesson.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"

enum { MOST_STEPS = 100, LONGEST_TEXT = 600 };

typedef struct {
    const Node *text, *scenario, *pins, *view, *cursor, *outcome, *slider, *zoom;
    Settings settings;
} StepKeys;

static bool change_scenario(Arena *arena, const Node *node, LessonStep *step, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_TEXT, error))
        return false;
    UnreadLesson unread = {0};
    bool opened = built_in_open(arena, node->text, &step->document, &unread, error);
    arena_free(&unread.tree);
    if (!opened)
        return AT_NODE(error, node);
    step->view = VIEW_CHART;
    step->outcome = (Outcome){0, MISSING};
    step->dial = NOT_FOUND;
    return true;
}

static bool read_looks(Arena *arena, const StepKeys *keys, LessonStep *step, Error *error) {
    Scenario *scenario = &step->document.scenario;
    if (field_given(keys->view) && !view_find(keys->view->text, &step->view, error))
        return AT_NODE(error, keys->view);
    if (field_given(keys->outcome))
        step->outcome.output = added_find_output(arena, scenario, keys->outcome->text, error);
    if (step->outcome.output == NOT_FOUND)
        return AT_NODE(error, keys->outcome);
    if (field_given(keys->slider)) {
        step->dial = dial_find(scenario, keys->slider->text, error);
        if (step->dial == DIAL_START)
            error_set(error, ERROR_INPUT, "the start has no slider");
        if (step->dial == NOT_FOUND || step->dial == DIAL_START)
            return AT_NODE(error, keys->slider);
    }
    step->zoomed = field_given(keys->zoom);
    if (step->zoomed && !text_same(keys->zoom->text, "pyramid"))
        return REFUSE_NODE(error, keys->zoom, "the only zoom is 'pyramid'");
    step->outcome.time = scenario->end;
    return field_number(keys->cursor, &step->outcome.time, error) &&
           (scenario_check_time(scenario, step->outcome.time, error) ||
            AT_NODE(error, keys->cursor));
}

static bool read_step(Arena *arena, const Node *node, LessonStep *step, Error *error) {
    StepKeys keys = {0};
    const Field fields[] = {
        {"text", &keys.text},       {"scenario", &keys.scenario}, SETTINGS_FIELDS(keys.settings),
        {"pins", &keys.pins},       {"view", &keys.view},         {"cursor", &keys.cursor},
        {"outcome", &keys.outcome}, {"slider", &keys.slider},     {"zoom", &keys.zoom}};
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_line(arena, keys.text, &step->text, error))
        return false;
    if (!field_given(keys.text))
        return REFUSE_NODE(error, node, "a step needs 'text'");
    if (text_width(step->text) > LONGEST_TEXT)
        return REFUSE_NODE(error, keys.text,
                           "the limit for a step is %d characters; split it in two", LONGEST_TEXT);
    if (!change_scenario(arena, keys.scenario, step, error) ||
        !read_settings(arena, &keys.settings, &step->document, error))
        return false;
    if (!scenario_check(&step->document.scenario, error))
        return AT_NODE(error, node);
    if (!read_pins(arena, keys.pins, &step->document, error) ||
        !read_looks(arena, &keys, step, error))
        return false;
    return lesson_quote(arena, step, false, NULL, error) || AT_NODE(error, keys.text);
}

bool read_lesson(Arena *arena, const Node *node, Document *document, Error *error) {
    if (!field_expect(node, NODE_LIST, error))
        return false;
    if (!field_given(node) || node->count == 0)
        return true;
    if (node->count > MOST_STEPS)
        return REFUSE_NODE(error, node, "the limit is %d steps", MOST_STEPS);
    LessonStep *steps = arena_new(arena, node->count, sizeof *steps);
    LessonStep step = {.document = *document, .dial = NOT_FOUND};
    Lesson lesson = {document->scenario.about.title, steps, 0};
    EACH_CHILD(entry, node) {
        if (!read_step(arena, entry, &step, error))
            return false;
        steps[lesson.count++] = step;
    }
    document->lesson = arena_copy(arena, &lesson, 1, sizeof lesson);
    return true;
}
