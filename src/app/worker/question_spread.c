/* The questions that take thousands of runs: bands, risks and global sensitivity. */
#include "popdial/analysis/spread.h"
#include "popdial/app/worker.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/sensitivity_table.h"
#include "popdial/solve/added.h"

#include <string.h>

/* Bands that will be done well within a frame come whole. Slower ones come as they are refined. */
static const double FRAME_SECONDS = 0.008;

static const double REFINE_SECONDS = 0.1;

enum { FEWEST_RUNS = 32, FIRST_RUNS = 512, SOBOL_SAMPLES = 2048, SOBOL_AGE_SAMPLES = 512 };

/* Fewer where small steps make each run slow. */
static size_t first_runs(const Scenario *scenario) {
    const double usual_steps = scenario->model->age ? 150 : 5000;
    double slowness = (double)scenario_steps(scenario) / usual_steps;
    return (size_t)number_clamp(FIRST_RUNS / (slowness * slowness), FEWEST_RUNS, FIRST_RUNS);
}

static bool answer_bands(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    BandsOptions options = {question->outcome, DEFAULT_RUNS, DEFAULT_SEED, question->forecast,
                            false};
    if (bands_follow_fit(&question->scenario) ||
        (question->forecast && counts_suffice(&question->scenario, question->outcome.output)))
        return bands_solve(&answer->arena, &question->scenario, options, job, &answer->bands,
                           &answer->error);
    Ensemble *ensemble = ensemble_new(&question->scenario, options, job, &answer->error);
    if (!ensemble)
        return false;
    double began = clock_seconds();
    /* Forecasts and random draws are the slowest, so their first runs are shown in two halves. */
    size_t first = first_runs(&question->scenario);
    size_t next =
        question->forecast || model_is_random(question->scenario.model) ? first / 2 : first;
    for (size_t left = 0; (left = ensemble_advance(ensemble, next)) > 0;) {
        double each = (clock_seconds() - began) / (double)(DEFAULT_RUNS - left);
        next = DEFAULT_RUNS - left < first
                   ? first - next
                   : (size_t)number_clamp(REFINE_SECONDS / each, FEWEST_RUNS, (double)left);
        if (each * DEFAULT_RUNS > FRAME_SECONDS) {
            Answer *early = worker_draft(answer);
            early->bands = ensemble_bands(ensemble, &early->arena);
            worker_share(early);
        }
    }
    if (!job_cancelled(job))
        answer->bands = ensemble_bands(ensemble, &answer->arena);
    ensemble_free(ensemble);
    return true;
}

/* What rests on counts alone is not asked again when a slider moves. */
static Scenario counts_alone(const Scenario *scenario) {
    Scenario plain = *scenario;
    memset(plain.params, 0, sizeof plain.params);
    plain.change_count = 0;
    plain.method = NULL;
    plain.step = fmin(1, plain.end - plain.start);
    return plain;
}

/* The cursor matters only to the pyramid's bands, unless it is between the usual stops. */
Question question_bands(const Scenario *scenario, Outcome outcome, bool forecast) {
    if (!scenario->model->age)
        outcome.time = question_run(scenario, outcome.time).outcome.time;
    return (Question){.answer = answer_bands,
                      .scenario = forecast && counts_suffice(scenario, outcome.output)
                                      ? counts_alone(scenario)
                                      : *scenario,
                      .outcome = outcome,
                      .forecast = forecast};
}

static bool answer_sobol(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    return sobol_table(&answer->arena, &question->scenario, question->outcome,
                       question->scenario.model->age ? SOBOL_AGE_SAMPLES : SOBOL_SAMPLES,
                       DEFAULT_SEED, job, &answer->table, &answer->error);
}

Question question_sobol(const Scenario *scenario, Outcome outcome) {
    return (Question){.answer = answer_sobol, .scenario = *scenario, .outcome = outcome};
}

static bool answer_risk(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    BandsOptions options = {question->outcome, DEFAULT_RUNS, DEFAULT_SEED, false, true};
    if (!risk_solve(&answer->arena, &question->scenario, options, question->amount, job,
                    &answer->risk, &answer->error))
        return false;
    if (!question->pin)
        return true;
    Scenario pin = added_share(&question->scenario, question->pin);
    options.outcome =
        (Outcome){pin_output(&pin, &question->scenario, question->outcome.output), pin.end};
    if (options.outcome.output != NOT_FOUND)
        risk_solve(&answer->arena, &pin, options, question->amount, job, &answer->pin_risk,
                   &(Error){0});
    return true;
}

Question question_risk(const Scenario *scenario, int output, double below, const Scenario *pin) {
    bool comparable = pin && model_is_random(pin->model) && model_is_random(scenario->model);
    return (Question){.answer = answer_risk,
                      .pin = comparable ? pin : NULL,
                      .scenario = risk_is_from_counts(scenario, output) ? counts_alone(scenario)
                                                                        : *scenario,
                      .outcome = {output, scenario->end},
                      .amount = below};
}
