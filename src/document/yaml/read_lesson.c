/* The key `lesson`. Each step starts from the state of the one before. */
#include "../open/load.h"
#include "field.h"
#include "sections.h"

#include "popdial/analysis/dial.h"
#include "popdial/base/text.h"
#include "popdial/document/lesson.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

typedef struct {
    const Node *text, *scenario, *pins, *view, *cursor, *outcome, *slider, *zoom, *guess, *bands,
        *below;
    Settings settings;
} StepKeys;

static bool change_scenario(Arena *arena, const Node *node, LessonStep *step, Error *error) {
    if (!field_given(node))
        return true;
    UnreadLesson unread = {0};
    bool opened = node->kind == NODE_MAP
                      ? read_inner_scenario(arena, node, &step->document, error)
                      : field_expect(node, NODE_TEXT, error) &&
                            (built_in_open(arena, node->text, &step->document, &unread, error) ||
                             AT_NODE(error, node));
    arena_free(&unread.tree);
    if (!opened)
        return false;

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
           field_number(keys->below, &step->below, error) &&
           field_flag(keys->bands, &step->bands, error) &&
           (past_has(scenario, step->outcome.time) ||
            scenario_check_time(scenario, step->outcome.time, error) ||
            AT_NODE(error, keys->cursor));
}

static bool read_step(Arena *arena, const Node *node, LessonStep *step, Error *error) {
    StepKeys keys = {0};
    const Field fields[] = {
        {"text", &keys.text},       {"scenario", &keys.scenario}, SETTINGS_FIELDS(keys.settings),
        {"pins", &keys.pins},       {"view", &keys.view},         {"cursor", &keys.cursor},
        {"outcome", &keys.outcome}, {"slider", &keys.slider},     {"zoom", &keys.zoom},
        {"guess", &keys.guess},     {"bands", &keys.bands},       {"below", &keys.below}};
    step->guess = NULL;
    step->bands = false;
    step->below = 0;
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !field_line(arena, keys.text, &step->text, error) ||
        !field_line(arena, keys.guess, &step->guess, error))
        return false;
    if (!field_given(keys.text))
        return REFUSE_NODE(error, node, "a step needs 'text'");

    if (!change_scenario(arena, keys.scenario, step, error) ||
        !read_settings(arena, &keys.settings, &step->document, error))
        return false;
    if (!scenario_check(&step->document.scenario, error))
        return AT_NODE(error, node);
    if (!read_pins(arena, keys.pins, &step->document, error) ||
        !read_looks(arena, &keys, step, error))
        return false;
    return lesson_check_text(arena, step, error) || AT_NODE(error, keys.text);
}

/* An output of the step itself will do, so that steps can be saved in any order. */
static bool check_guess(Arena *arena, const Node *node, const Lesson *lesson, int index,
                        Error *error) {
    const LessonStep *step = &lesson->steps[index];
    Scenario scenario = step->document.scenario;
    return !step->guess || lesson_takes_guess(lesson, index) ||
           added_find_output(arena, &scenario, step->guess, error) != NOT_FOUND ||
           AT_NODE(error, node);
}

bool read_lesson(Arena *arena, const UnreadLesson *unread, Document *document, Error *error) {
    const Node *node = unread->node;
    const char *title = document->scenario.about.title;
    if (!field_expect(node, NODE_LIST, error) || !field_line(arena, unread->title, &title, error))
        return false;
    if (!field_given(node) || node->count == 0)
        return true;
    if (node->count > MOST_LESSON_STEPS)
        return REFUSE_NODE(error, node, "the limit is %d steps", MOST_LESSON_STEPS);
    LessonStep *steps = arena_new(arena, node->count, sizeof *steps);
    LessonStep step = {.document = *document, .dial = NOT_FOUND};
    int count = 0;
    EACH_CHILD(entry, node) {
        if (!read_step(arena, entry, &step, error))
            return false;
        steps[count++] = step;
    }
    document->lesson = lesson_new(arena, title, steps, count);
    count = 0;
    EACH_CHILD(entry, node) {
        if (!check_guess(arena, entry, document->lesson, count++, error))
            return false;
    }
    return true;
}
