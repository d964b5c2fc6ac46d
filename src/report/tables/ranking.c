#include "popdial/report/fits.h"

#include "popdial/analysis/residuals.h"
#include "popdial/report/describe.h"
#include "popdial/report/run_plot.h"

/* Models within this much AICc of each other describe the data about equally well. */
static const double CLOSE = 2;
/* A curve that runs away leaves the chart at this many times the best one's size. */
static const double OVERLAY_REACH = 4;

static const Column COLUMNS[] = {
    {"model", STYLE_TEXT, false},    {"rmse", STYLE_SIX, false},
    {"aicc", STYLE_PERCENT, false},  {"backtest_percent", STYLE_PERCENT, false},
    {"end_value", STYLE_SIX, false}, {"note", STYLE_TEXT, false}};

static const char *name_of(const Ranked *model) {
    return describe_law(&model->fit.scenario);
}

static const char *note_on(Arena *arena, const Ranked *model) {
    if (model->failure)
        return model->failure;
    Notes parts = {0};
    const char *doubts = fit_warnings_in_brief(arena, &model->run);
    if (isnan(model->aicc))
        notes_add(&parts, arena, "too few points to rank");
    if (*doubts)
        notes_add(&parts, arena, doubts);
    if (isnan(model->backtest) && !isnan(model->aicc))
        notes_add(&parts, arena, "no backtest could be made");
    return notes_join(&parts, arena, "; ");
}

Table ranking_table(Arena *arena, const Ranking *ranking) {
    const Scenario *best = &ranking->models[0].fit.scenario;
    Table table =
        table_new(arena,
                  arena_format(arena, "%s: models fitted to the same data, and their values at %s",
                               best->about.title, number_time(best->end).text),
                  COLUMNS, COUNT_OF(COLUMNS));
    for (const Ranked *model = ranking->models; model < ranking->models + ranking->count; model++)
        table_add(&table, arena,
                  (Cell[]){TEXT(name_of(model)), NUMBER(model->rmse), NUMBER(model->aicc),
                           NUMBER(model->backtest),
                           NUMBER(model->failure ? MISSING
                                                 : run_value(&model->run,
                                                             (Outcome){model->output, best->end})),
                           TEXT(note_on(arena, model))});
    const char *doubts = fit_warnings_in_brief(arena, &ranking->models[0].run);
    if (*doubts)
        table.warning =
            arena_format(arena, "even the best of these models is doubtful: the %s curve %s",
                         name_of(ranking->models), doubts);
    table.summary =
        "A lower AICc describes these data better, which does not make it a better forecast.\n"
        "The backtest fits the first two thirds of the span, and misses the last figure by this "
        "much.";
    return table;
}

Plot ranking_plot(Arena *arena, const Ranking *ranking, size_t leading) {
    const Ranked *best = ranking->models;
    Plot plot = time_plot(arena, &best->fit.scenario, best->output);
    Series curve = run_series(&best->run, best->output);
    Series observed = scenario_observed(&best->fit.scenario, best->output);
    plot.subtitle = "Other models are fitted to the same data, and numbered from the best";
    plot.warning = ranking_table(arena, ranking).warning;
    plot.y_limit = OVERLAY_REACH * fmax(observations_size(&curve), observations_size(&observed));
    for (size_t i = 0; i < ranking->count; i++) {
        const Ranked *model = &ranking->models[i];
        Trace trace = trace_of(i == leading ? TRACE_CURVE : TRACE_OTHER, name_of(model),
                               run_series(&model->run, model->output));
        trace.colour = (int)i;
        trace.marker = (char)('1' + i);
        plot_add(&plot, trace);
    }
    plot_add(&plot, trace_of(TRACE_POINTS, "data", observed));
    return plot;
}

const char *ranking_reason(Arena *arena, const Ranking *ranking) {
    const Ranked *best = ranking->models;
    const Ranked *next = best + 1;
    if (isnan(best->aicc))
        return arena_format(arena, "There are too few points to compare models, so this is the %s.",
                            name_of(best));
    if (ranking->count < 2 || isnan(next->aicc))
        return arena_format(
            arena, "Only the %s model has few enough parameters to be judged on so few points.",
            name_of(best));
    if (next->aicc - best->aicc < CLOSE)
        return arena_format(arena, "The %s model describes these data best, and %s about as well.",
                            name_of(best), name_of(next));
    if (best->rmse > 0.9 * next->rmse && best->fit.count < next->fit.count)
        return arena_format(
            arena, "The %s model describes these data as well as %s, with fewer parameters.",
            name_of(best), name_of(next));
    return arena_format(arena, "The %s model describes these data best: RMSE %s, %s %s.",
                        name_of(best), number_short(best->rmse, 3).text, name_of(next),
                        number_short(next->rmse, 3).text);
}
