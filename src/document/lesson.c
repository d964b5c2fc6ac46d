#include "popdial/document/lesson.h"

#include "popdial/base/text.h"
#include "popdial/document/merge.h"
#include "popdial/solve/added.h"

#include <string.h>

const Lesson *lesson_new(Arena *arena, const char *title, const LessonStep *steps, int count) {
    LessonStep *own = arena_copy(arena, steps, (size_t)count, sizeof *steps);
    for (int i = 0; i < count; i++) {
        const char *guess = i > 0 ? own[i - 1].guess : NULL;
        own[i].answers =
            guess ? added_find_output(arena, &own[i].document.scenario, guess, &(Error){0})
                  : NOT_FOUND;
    }
    return arena_copy(arena, &(Lesson){title, own, count}, 1, sizeof(Lesson));
}

bool lesson_takes_guess(const Lesson *lesson, int index) {
    return index + 1 < lesson->count && lesson->steps[index + 1].answers != NOT_FOUND;
}

static bool gives_away(const Scenario *shown, const LessonStep *answer) {
    Scenario same = answer->document.scenario;
    if (!shown || shown->end < answer->outcome.time)
        return false;
    same.end = shown->end;
    same.about.label = shown->about.label;
    return merge_same_pin(shown, &same);
}

double lesson_veil(const Lesson *lesson, int index) {
    if (!lesson_takes_guess(lesson, index))
        return UNBOUNDED;
    const LessonStep *step = &lesson->steps[index];
    const LessonStep *answer = step + 1;
    bool veiled = gives_away(&step->document.scenario, answer);
    FOR_EACH (pin, step->document.pins, MAX_PINS)
        veiled = veiled || gives_away(*pin, answer);
    bool before = step->outcome.time < answer->outcome.time &&
                  !scenario_output(&answer->document.scenario, answer->answers)->extreme;
    return !veiled ? UNBOUNDED : before ? step->outcome.time : step->document.scenario.start;
}

const char *lesson_question(const char *text) {
    const char *mark = strchr(text, '?');
    const char *question = strstr(text, "Predict:");
    if (question || !mark)
        return question;
    question = text;
    for (const char *at = text; at < mark; at++)
        if ((*at == '.' || *at == '!') && at[1] == ' ')
            question = at + 2;
    return question;
}

bool lesson_check_text(Arena *arena, const LessonStep *step, Error *error) {
    if (text_width(step->text) > LONGEST_STEP_TEXT)
        return REFUSE(error, "the limit for a step is %d characters; split it in two",
                      LONGEST_STEP_TEXT);
    return lesson_quote(arena, step, false, NULL, error) != NULL;
}
