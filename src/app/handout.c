#include "popdial/app/handout.h"

#include "popdial/app/product.h"
#include "popdial/app/show.h"
#include "popdial/report/describe.h"
#include "popdial/report/handout.h"

#include <stdlib.h>

static bool asks(const Lesson *lesson, int index) {
    return index >= 0 &&
           (lesson_takes_guess(lesson, index) || lesson_question(lesson->steps[index].text));
}

/* NULL if the step has no picture, as when its run fails at once. */
static const char *slide_of(Arena *arena, const Explorer *explorer, bool with_figures) {
    View view = view_parts(explorer->tab).main;
    Product product = {0};
    Error ignored;
    bool pyramid = explorer_lesson_step(explorer)->zoomed && isinf(explorer_veil(explorer));
    if (!(pyramid && product_of_pyramid(explorer, arena, &product, &ignored)) &&
        !product_of_view(explorer, arena, view_is_table(view) ? VIEW_CHART : view, &product,
                         &ignored))
        return NULL;
    Plot plot = product.figure.plot ? *product.figure.plot : (Plot){0};
    plot.cursor.label = NULL;
    if (product.figure.plot && !with_figures)
        product.figure.plot = &plot;
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    if (!stream)
        return NULL;
    figure_write(stream, &product.figure);
    const char *slide = fclose(stream) == 0 ? arena_text(arena, text) : NULL;
    free(text);
    return slide;
}

static const char *with_answer(Arena *arena, const char *text, const LessonStep *answer, Job *job) {
    const Scenario *scenario = &answer->document.scenario;
    Outcome outcome = {answer->answers, answer->outcome.time};
    Run run;
    if (!run_solve(arena, scenario, (RunOptions){1, false, outcome.time}, job, &run))
        return text;
    return arena_format(arena, "%s Answer: %s is %s.", text, outcome_name(arena, scenario, outcome),
                        number_plain(run_value(&run, outcome)).text);
}

static HandoutEntry entry_of(Arena *arena, Explorer *explorer, const Lesson *lesson, int index,
                             bool is_key, Job *job) {
    const LessonStep *step = &lesson->steps[index];
    const char *text = lesson_quote(arena, step, true, job, &(Error){0});
    bool gives_away = !is_key && asks(lesson, index - 1);
    text = text ? text : step->text;
    if (gives_away && lesson_question(text))
        text = lesson_question(text);
    explorer_show_step(explorer, lesson, index);
    explorer_settle(explorer);
    if (lesson_takes_guess(lesson, index))
        text = is_key ? with_answer(arena, text, step + 1, job)
                      : arena_format(arena, "%s Your guess of %s:", text,
                                     explorer_guessed(explorer, arena));
    /* The picture after a guess is its answer. */
    bool pictured = is_key || step->answers == NOT_FOUND;
    if (!pictured)
        text =
            arena_format(arena, "When you have guessed, look at this step on the screen. %s", text);
    return (HandoutEntry){text, pictured ? slide_of(arena, explorer, !gives_away) : NULL, index + 1,
                          !is_key && asks(lesson, index)};
}

bool handout_make(Arena *arena, const Lesson *lesson, bool is_key, Job *job, Figure *figure,
                  Error *error) {
    Explorer *explorer = explorer_new(error);
    if (!explorer)
        return false;
    HandoutEntry *entries = arena_new(arena, (size_t)lesson->count, sizeof *entries);
    Handout handout = {entries, 0, is_key};
    explorer->keeping.run = NULL;
    for (int i = 0; i < lesson->count && !job_cancelled(job); i++)
        if (is_key || asks(lesson, i) || !asks(lesson, i - 1))
            entries[handout.count++] = entry_of(arena, explorer, lesson, i, is_key, job);
    explorer_free(explorer);
    *figure = (Figure){.kind = FIGURE_HANDOUT,
                       .title = lesson->title,
                       .handout = arena_copy(arena, &handout, 1, sizeof handout)};
    return !job_cancelled(job);
}

static bool answer_handout(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return handout_make(&answer->arena, question->document->lesson, question->amount != 0, job,
                        &answer->figure, &answer->error);
}

Question question_handout(Arena *arena, const Lesson *lesson, bool is_key) {
    Document *document = arena_copy(arena, &lesson->steps->document, 1, sizeof *document);
    document->lesson = lesson;
    return (Question){.answer = answer_handout,
                      .scenario = document->scenario,
                      .amount = is_key,
                      .document = document};
}
