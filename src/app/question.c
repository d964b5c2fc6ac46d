#include "popdial/app/question.h"

#include "popdial/analysis/sensitivity.h"

/* More than any terminal has dots across. */
enum { CHART_STEPS = 2000 };

bool question_equal(const Question *a, const Question *b) {
    return a->answer == b->answer && a->outcome.output == b->outcome.output &&
           a->outcome.time == b->outcome.time && a->amount == b->amount &&
           scenario_equal(&a->scenario, &b->scenario);
}

static bool answer_run(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return run_solve(&answer->arena, &question->scenario,
                     (RunOptions){CHART_STEPS, true, question->outcome.time}, job, &answer->run);
}

/* A run holds every stop of the cursor, so moving it between stops asks nothing new. */
Question question_run(const Scenario *scenario, double cursor) {
    double extra = stop_after(scenario, cursor, 0) == cursor ? scenario->end : cursor;
    return (Question){.answer = answer_run, .scenario = *scenario, .outcome = {0, extra}};
}

static bool answer_fit(Answer *answer, Job *job) {
    return fit_scenario(&answer->question.scenario, job, &answer->fit, &answer->error);
}

Question question_fit(const Scenario *scenario) {
    return (Question){.answer = answer_fit, .scenario = *scenario};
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
