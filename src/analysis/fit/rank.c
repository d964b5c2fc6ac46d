#include "popdial/analysis/rank.h"

#include "popdial/analysis/residuals.h"
#include "popdial/base/thread.h"

static const double BACKTEST_SHARE = 2.0 / 3;
/* Misfits below this share of the data's size are rounding, and favour no model. */
static const double ROUNDING = 1e-8;
enum { CHART_STEPS = 400 };

/* Each candidate is two pieces of work: its fit, and its backtest. */
typedef struct {
    const Candidate *candidates;
    Ranked *models;
    Arena arenas[2 * MOST_RANKED];
    Job *job;
} Work;

/* Akaike's criterion with the correction for small samples, from the residuals that were minimised.
 */
static double aicc_of(const Ranked *model) {
    const Scenario *scenario = &model->fit.scenario;
    Series observed = scenario_observed(scenario, model->output);
    Loss loss = scenario->fitting.loss;
    double n = (double)observed.count;
    double k = model->fit.count + 1;
    double squares = 0;
    for (size_t i = 0; i < observed.count; i++)
        squares += pow(
            loss_residual(loss, run_value(&model->run, (Outcome){model->output, observed.time[i]}),
                          observed.value[i]),
            2);
    double least =
        ROUNDING * (loss == LOSS_ABSOLUTE ? fmax(observations_size(&observed), 1e-100) : 1);
    return n > k + 1 && isfinite(squares)
               ? n * log(fmax(squares / n, least * least)) + 2 * k + 2 * k * (k + 1) / (n - k - 1)
               : MISSING;
}

static void fit_whole(Arena *arena, const Candidate *candidate, Job *job, Ranked *model) {
    Error error;
    model->output = candidate->output;
    model->rmse = model->aicc = MISSING;
    if (!fit_scenario(arena, &candidate->scenario, job, &model->fit, &error)) {
        model->fit = (Fit){.scenario = candidate->scenario};
        model->run.scenario = candidate->scenario;
        model->failure = arena_text(arena, error.message);
        return;
    }
    run_solve(arena, &model->fit.scenario, (RunOptions){CHART_STEPS, false, MISSING}, job,
              &model->run);
    model->rmse = model->fit.after[candidate->output].rmse;
    model->aicc = aicc_of(model);
}

static double backtest(Arena *arena, const Candidate *candidate, Job *job) {
    Series observed = scenario_observed(&candidate->scenario, candidate->output);
    double last = observed.time[observed.count - 1];
    Scenario early = candidate->scenario;
    Error error;
    Fit fit;
    early.end = observed.time[0] + BACKTEST_SHARE * (last - observed.time[0]);
    early.end += scenario_tolerance(&candidate->scenario);
    if (!scenario_check(&early, &error) || !fit_scenario(arena, &early, job, &fit, &error) ||
        fit.search_failed)
        return MISSING;
    fit.scenario.end = last;
    double seen = series_at(&observed, last);
    return seen != 0 ? 100 * (solve_outcome(&fit.scenario, candidate->output, last, job) - seen) /
                           fabs(seen)
                     : MISSING;
}

static void do_piece(size_t index, void *context) {
    Work *work = context;
    const Candidate *candidate = &work->candidates[index / 2];
    if (index % 2 == 0)
        fit_whole(&work->arenas[index], candidate, work->job, &work->models[index / 2]);
    else
        work->models[index / 2].backtest = backtest(&work->arenas[index], candidate, work->job);
}

static bool is_better(const Ranked *a, const Ranked *b) {
    if ((a->failure != NULL) != (b->failure != NULL))
        return b->failure != NULL;
    return a->aicc < b->aicc || (isnan(b->aicc) && !isnan(a->aicc));
}

bool rank_solve(Arena *arena, const Candidate *candidates, size_t count, Job *job, Ranking *ranking,
                Error *error) {
    Work work = {
        .candidates = candidates, .models = arena_new(arena, count, sizeof(Ranked)), .job = job};
    Ranked *models = work.models;
    parallel_for(job, 2 * count, do_piece, &work);
    for (size_t i = 0; i < 2 * count; i++)
        arena_adopt(arena, &work.arenas[i]);
    for (size_t i = 1; i < count; i++) {
        Ranked next = models[i];
        size_t place = i;
        for (; place > 0 && is_better(&next, &models[place - 1]); place--)
            models[place] = models[place - 1];
        models[place] = next;
    }
    *ranking = (Ranking){models, count};
    return !models[0].failure || REFUSE(error, "no model can be fitted: %s", models[0].failure);
}
