#include "popdial/app/question.h"

#include "popdial/analysis/dial.h"
#include "popdial/report/page.h"
#include "popdial/report/sensitivity_table.h"

/* More than any terminal has dots across. */
enum { CHART_STEPS = 2000 };

static bool same_goal(Goal a, Goal b) {
    return a.outcome.output == b.outcome.output && a.outcome.time == b.outcome.time &&
           a.target == b.target && a.of_risk == b.of_risk && a.below == b.below &&
           a.direction == b.direction;
}

bool question_equal(const Question *a, const Question *b) {
    return same_goal(a->goal, b->goal) && a->answer == b->answer &&
           a->outcome.output == b->outcome.output && a->outcome.time == b->outcome.time &&
           a->amount == b->amount && a->forecast == b->forecast && a->step == b->step &&
           a->starts == b->starts && a->pin == b->pin && a->opening == b->opening &&
           a->document == b->document && variation_equal(&a->variation, &b->variation) &&
           scenario_equal(&a->scenario, &b->scenario);
}

static bool answer_run(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return run_solve(&answer->arena, &question->scenario,
                     (RunOptions){CHART_STEPS, true, question->outcome.time}, job, &answer->run);
}

/* A run holds every stop of the cursor, so moving it between stops asks nothing new. */
Question question_run(const Scenario *scenario, double cursor) {
    double extra = cursor < scenario->start || stop_after(scenario, cursor, 0) == cursor
                       ? scenario->end
                       : cursor;
    return (Question){.answer = answer_run, .scenario = *scenario, .outcome = {0, extra}};
}

static bool answer_portrait(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    Stages stages;
    if (!answer_run(answer, job))
        return false;
    if (!model_has_stages(question->scenario.model))
        answer->portrait =
            portrait_solve(&answer->arena, &answer->run, question->amount, question->starts, job);
    else if (stages_find(&answer->run, question->amount, &stages, &answer->error))
        answer->stages = arena_copy(&answer->arena, &stages, 1, sizeof stages);
    return true;
}

Question question_portrait(const Scenario *scenario, double cursor, const Series *starts) {
    Question question = question_run(scenario, cursor);
    question.answer = answer_portrait;
    question.amount =
        solve_law_varies(scenario) || model_has_stages(scenario->model) ? cursor : scenario->start;
    question.starts = starts;
    return question;
}

static bool answer_lesson(Answer *answer, Job *job) {
    answer->text = lesson_quote(&answer->arena, answer->question.step, true, job, &answer->error);
    return answer->text != NULL;
}

Question question_lesson(const LessonStep *step) {
    return step ? (Question){.answer = answer_lesson,
                             .scenario = step->document.scenario,
                             .step = step}
                : (Question){0};
}

static bool answer_fit(Answer *answer, Job *job) {
    return fit_scenario(&answer->arena, &answer->question.scenario, job, &answer->fit,
                        &answer->error);
}

Question question_fit(const Scenario *scenario) {
    return (Question){.answer = answer_fit, .scenario = *scenario};
}

static bool answer_rank(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return growth_laws_rank(&answer->arena, question->laws, &question->scenario,
                            question->outcome.output, job, &answer->ranking, &answer->error);
}

Question question_rank(const GrowthLaws *laws, const Scenario *scenario, int output) {
    return (Question){
        .answer = answer_rank, .scenario = *scenario, .outcome = {output, 0}, .laws = laws};
}

static bool answer_sweep(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return sweep_solve(&answer->arena, &question->scenario, question->variation, question->outcome,
                       job, &answer->sweep, &answer->error);
}

/* The sweep does not depend on where the swept slider stands, so moving it asks nothing new. */
Question question_sweep(const Scenario *scenario, Variation variation, Outcome outcome) {
    Question question = {
        .answer = answer_sweep, .scenario = *scenario, .outcome = outcome, .variation = variation};
    if (variation.dial != DIAL_END)
        dial_set_at(&question.scenario, variation.dial, variation.since, variation.reach.range.high,
                    &(Error){0});
    return question;
}

static bool answer_long_run(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return sweep_long_run(&answer->arena, &question->scenario, question->variation,
                          question->outcome, job, &answer->sweep, &answer->error);
}

Question question_long_run(const Scenario *scenario, Variation variation, int output) {
    Question question = question_sweep(scenario, variation, (Outcome){output, 0});
    question.answer = answer_long_run;
    return question;
}

static bool answer_seek(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    answer->goal = question->goal;
    return goal_solve(&question->scenario, question->variation, &answer->goal, job, &answer->value,
                      &answer->error);
}

Question question_seek(const Scenario *scenario, Variation variation, Goal goal) {
    return (Question){
        .answer = answer_seek, .scenario = *scenario, .goal = goal, .variation = variation};
}

static bool answer_methods(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return compare_solve(&answer->arena, &question->scenario, question->outcome, job,
                         &answer->comparison, &answer->error);
}

Question question_methods(const Scenario *scenario, Outcome outcome) {
    return (Question){.answer = answer_methods, .scenario = *scenario, .outcome = outcome};
}

static bool answer_working(Answer *answer, Job *job) {
    enum { MOST_SHOWN = 2000 };
    const Question *question = &answer->question;
    return worksheet_solve(&answer->arena, &question->scenario, question->outcome.output,
                           MOST_SHOWN, job, &answer->worksheet, &answer->error);
}

Question question_working(const Scenario *scenario, int state) {
    return (Question){.answer = answer_working, .scenario = *scenario, .outcome = {state, 0}};
}

static bool answer_causes(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return causes_solve(&answer->arena, &question->scenario, question->outcome.time, job,
                        &answer->causes, &answer->error);
}

Question question_causes(const Scenario *scenario, double cursor) {
    Question question = question_run(scenario, cursor);
    question.answer = answer_causes;
    return question;
}

static bool answer_sensitivity(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return sensitivity_table(&answer->arena, &question->scenario, question->outcome,
                             question->amount, job, &answer->table, &answer->error);
}

Question question_sensitivity(const Scenario *scenario, Outcome outcome, double percent) {
    return (Question){
        .answer = answer_sensitivity, .scenario = *scenario, .outcome = outcome, .amount = percent};
}

static bool answer_page(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return page_make(&answer->arena, &question->scenario, question->document->pins, MAX_PINS,
                     question->outcome, job, &answer->figure, &answer->error);
}

Question question_page(const Document *document, Outcome outcome) {
    return (Question){.answer = answer_page,
                      .scenario = document->scenario,
                      .outcome = outcome,
                      .document = document};
}
