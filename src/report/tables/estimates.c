#include "popdial/report/fits.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/report/describe.h"

static const Column COLUMNS[] = {{"name", STYLE_TEXT, false},
                                 {"value", STYLE_VALUE, false},
                                 {"std_error", STYLE_ROUGH, false},
                                 {"note", STYLE_TEXT, false}};

static const char *note_on(Arena *arena, const Fit *fit, const Estimate *estimate) {
    Notes parts = {0};
    if (estimate->undetermined)
        notes_add(&parts, arena,
                  fit->search_failed ? "not found by the search" : "not determined by the data");
    if (estimate->bound)
        NOTE(&parts, arena, "on its %s bound: not an estimate",
             estimate->bound < 0 ? "lower" : "upper");
    if (parts.count == 0 && isnan(estimate->error))
        notes_add(&parts, arena, "no points to spare for a standard error");
    if (estimate->trades_with)
        NOTE(&parts, arena, "trades off with %s",
             describe_params(arena, fit->scenario.model, estimate->trades_with));
    return notes_join(&parts, arena, "; ");
}

static const char *misfit_note(Arena *arena, const Misfit *before, const Misfit *after) {
    if (!isfinite(after->relative_rmse) || residuals_vanish(*after))
        return arena_format(arena, "before: %s", residuals_rmse(*before).text);
    return arena_format(arena, "typically %s%% off; before: %s",
                        number_rounded(100 * after->relative_rmse, 2).text,
                        residuals_rmse(*before).text);
}

/* NULL if only zeros were held. */
static const char *held_values(Arena *arena, const Scenario *scenario) {
    Notes held = {0};
    for (int i = 0; i < scenario->model->param_count; i++) {
        const Param *param = &scenario->model->params[i];
        double value = scenario->params[i];
        if (sensitivity_includes(scenario, i) && !(scenario->fitting.free >> i & 1) && value != 0 &&
            value != OFF)
            NOTE(&held, arena, "%s %s", param->name, param_format(param, value).text);
    }
    return held.count > 0
               ? arena_format(arena, "held, and not fitted: %s", notes_join(&held, arena, ", "))
               : NULL;
}

Table fit_table(Arena *arena, const Fit *fit) {
    const Scenario *scenario = &fit->scenario;
    const Model *model = scenario->model;
    const char *loss = loss_name(scenario->fitting.loss);
    Table table =
        table_new(arena,
                  arena_format(arena, "%s: %s fitted to %zu points", scenario->about.title,
                               describe_law(scenario), fit->points),
                  COLUMNS, COUNT_OF(COLUMNS));
    for (const Estimate *estimate = fit->estimates; estimate < fit->estimates + fit->count;
         estimate++) {
        Cell value = {.number = estimate->value,
                      .doubtful = estimate->bound || estimate->undetermined};
        table_add(&table, arena,
                  (Cell[]){TEXT(model->params[estimate->param].name), value,
                           NUMBER(estimate->error), TEXT(note_on(arena, fit, estimate))});
        if (value.doubtful)
            table.summary = "A value in brackets is where the search stopped, not an estimate.";
    }
    for (int i = 0; i < model->output_count; i++)
        if (fit->after[i].count > 0)
            table_add(&table, arena,
                      (Cell[]){TEXT(arena_format(arena, "rmse_%s", model->outputs[i].name)),
                               NUMBER(residuals_vanish(fit->after[i]) ? 0 : fit->after[i].rmse),
                               NUMBER(MISSING),
                               TEXT(misfit_note(arena, &fit->before[i], &fit->after[i]))});
    table_add(&table, arena,
              (Cell[]){TEXT("cost"), NUMBER(fit->cost), NUMBER(MISSING),
                       TEXT(arena_format(arena, "half the squared %s residuals", loss))});
    const char *held = held_values(arena, scenario);
    if (held)
        notes_add(&table.notes, arena, held);
    return table;
}

static void add_doubts(Notes *parts, Arena *arena, const Fit *fit) {
    const Model *model = fit->scenario.model;
    uint64_t undetermined = 0;
    uint64_t bounded = 0;
    uint64_t trading = 0;
    for (const Estimate *estimate = fit->estimates; estimate < fit->estimates + fit->count;
         estimate++) {
        undetermined |= (uint64_t)estimate->undetermined << estimate->param;
        bounded |= (uint64_t)(estimate->bound && !estimate->undetermined) << estimate->param;
        trading |= estimate->trades_with;
    }
    if (undetermined)
        NOTE(parts, arena, "%s: %s%s.",
             fit->search_failed ? "Not found by the search" : "Not determined by the data",
             describe_params(arena, model, undetermined),
             trading == undetermined ? ", which trade off" : "");
    if (trading && trading != undetermined)
        NOTE(parts, arena, "%s trade off.", describe_params(arena, model, trading));
    if (bounded)
        NOTE(parts, arena, "On a bound, so no estimate: %s.",
             describe_params(arena, model, bounded));
}

const char *fit_summary(Arena *arena, const Fit *fit) {
    const Model *model = fit->scenario.model;
    int output = 0;
    while (output + 1 < model->output_count && fit->after[output].count == 0)
        output++;
    Notes values = {0};
    for (const Estimate *estimate = fit->estimates; estimate < fit->estimates + fit->count;
         estimate++) {
        if (estimate->bound || estimate->undetermined)
            continue;
        bool spread = !isnan(estimate->error);
        double error = estimate->error;
        NOTE(&values, arena, "%s %s%s%s", param_symbol(&model->params[estimate->param]),
             number_brief(estimate->value).text, spread ? " ± " : "",
             !spread       ? ""
             : error < 1e6 ? number_rounded(error, 2).text
                           : number_short(error, 2).text);
    }
    Notes parts = {0};
    /* Only with absolute residuals is the RMSE what was minimised. */
    Loss loss = fit->scenario.fitting.loss;
    const char *how =
        loss == LOSS_ABSOLUTE
            ? ", to the least typical miss:"
            : arena_format(arena, " (%s residuals): cost %s → %s,", loss_name(loss),
                           number_brief(fit->cost_before).text, number_brief(fit->cost).text);
    NOTE(&parts, arena, "Fitted%s RMSE %s → %s.", how, residuals_rmse(fit->before[output]).text,
         residuals_rmse(fit->after[output]).text);
    add_doubts(&parts, arena, fit);
    if (values.count > 0)
        NOTE(&parts, arena, "%s.", notes_join(&values, arena, ", "));
    return notes_join(&parts, arena, " ");
}
