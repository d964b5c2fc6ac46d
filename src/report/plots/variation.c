#include "popdial/report/variation.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/long_run.h"
#include "popdial/analysis/risk.h"
#include "popdial/analysis/spread.h"
#include "popdial/report/describe.h"
#include "popdial/report/run_plot.h"
#include "popdial/report/sensitivity_table.h"

static const Column COLUMNS[] = {{"value", STYLE_SIX, false}, {"outcome", STYLE_AMOUNT, false}};

static Sweep sweep_of(Arena *arena, const Scenario *scenario, Variation variation, const char *name,
                      Trace trace, const char *warning) {
    const Param *param = dial_param(scenario, variation.dial);
    Sweep sweep = {.table =
                       table_new(arena,
                                 arena_format(arena, "%s: %s as %s varies", scenario->about.title,
                                              name, param_symbol(param)),
                                 COLUMNS, COUNT_OF(COLUMNS))};
    for (size_t i = 0; i < trace.count; i++)
        table_add(&sweep.table, arena, (Cell[]){NUMBER(trace.x[i]), NUMBER(trace.y[i])});
    sweep.plot =
        (Plot){.title = sweep.table.title,
               .x = {.label = arena_format(arena, "%s %s", param_symbol(param), param->label),
                     .log = variation.reach.log,
                     .tight = true,
                     .ungrouped = variation.dial >= DIAL_END},
               .y = {.label = name},
               .x_range = variation.reach.range,
               .varied = variation_bit(&variation)};
    sweep.table.warning = sweep.plot.warning = warning;
    plot_add(&sweep.plot, trace);
    return sweep;
}

bool sweep_solve(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                 Job *job, Sweep *sweep, Error *error) {
    const char *name = variation.dial == DIAL_END
                           ? output_title(arena, scenario_output(scenario, outcome.output))
                           : outcome_name(arena, scenario, outcome);
    SweepPoints *points = arena_new(arena, 1, sizeof *points);
    if (!sweep_outcomes(arena, scenario, variation, outcome, job, points, error))
        return false;
    *sweep = sweep_of(
        arena, scenario, variation, name,
        trace_of(TRACE_CURVE, name, (Series){SWEEP_POINTS, points->values, points->results}),
        points->why_empty);
    outcome_notes_add(arena, &sweep->table, scenario, outcome, job);
    sweep->plot.warning = sweep->table.warning;
    return true;
}

/* "collapses above H 100" */
static const char *tippings_in_words(Arena *arena, const LongRun *found, const char *name) {
    static const char *const verbs[] = {[TIPPING_COLLAPSE] = "collapses",
                                        [TIPPING_FADE] = "dies out",
                                        [TIPPING_SWING] = "swings",
                                        [TIPPING_JUMP] = "jumps"};
    Notes all = {0};
    FOR_EACH (tipping, found->tippings, found->tipping_count)
        NOTE(&all, arena, "%s %s %s %s", verbs[tipping->kind],
             tipping->kind == TIPPING_JUMP ? "at"
             : tipping->above              ? "above"
                                           : "below",
             name, number_plain(tipping->value).text);
    return notes_join(&all, arena, "; ");
}

bool sweep_long_run(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                    Job *job, Sweep *sweep, Error *error) {
    LongRun found;
    if (!long_run_solve(arena, scenario, variation, outcome.output, job, &found, error))
        return false;
    const char *name = param_symbol(dial_param(scenario, variation.dial));
    Digits first = number_plain(found.unsettled_values.low);
    const char *warning =
        found.unsettled == found.slowed ? NULL
        : found.unsettled == 1
            ? arena_format(arena, "the run fails or has not settled for %s %s", name, first.text)
            : arena_format(
                  arena,
                  "the run fails or has not settled for %zu of %zu values, with %s from %s to %s",
                  found.unsettled, found.values, name, first.text,
                  number_plain(found.unsettled_values.high).text);
    *sweep = sweep_of(arena, scenario, variation,
                      arena_format(arena, "long-run %s",
                                   output_title(arena, scenario_output(scenario, outcome.output))),
                      trace_of(TRACE_DUST, NULL, found.levels), warning);
    if (found.tipping_count > 0) {
        const char *words = tippings_in_words(arena, &found, name);
        sweep->table.summary = arena_format(arena, "Tipping point%s: it %s.",
                                            found.tipping_count > 1 ? "s" : "", words);
        sweep->plot.title = arena_format(arena, "%s: it %s", sweep->plot.title, words);
    }
    return true;
}

void sweep_mark(Arena *arena, Plot *plot, const Scenario *scenario, Variation variation) {
    double value = dial_get_at(scenario, variation.dial, variation.since);
    if (value != OFF)
        plot->cursor = (PlotCursor){
            value, MISSING,
            arena_format(arena, "now %s", dial_format(scenario, variation.dial, value).text)};
}

static const char *risk_in_words(Arena *arena, double chance) {
    return arena_format(
        arena, "%s%% ± %s", number_rounded(100 * chance, 4).text,
        number_rounded(100 * risk_error(&(Risk){.runs = DEFAULT_RUNS}, chance), 1).text);
}

const char *seek_summary(Arena *arena, const Scenario *scenario, Variation variation, Goal goal,
                         double value) {
    Scenario found = *scenario;
    Range range = variation.reach.range;
    variation_apply(&found, variation, value, &goal.outcome, &(Error){0});
    const char *past =
        value >= range.low && value <= range.high
            ? ""
            : arena_format(
                  arena, "; that is past the slider's range, which ended at %s",
                  dial_format(scenario, variation.dial, number_clamp(value, range.low, range.high))
                      .text);
    if (goal.direction != 0 && (value == range.low || value == range.high))
        past = "; that is the end of the slider's range";
    return arena_format(arena, "%s brings %s to %s%s%s",
                        goal_setting(arena, &found, variation,
                                     goal.of_risk     ? 3
                                     : goal.direction ? 5
                                                      : 6),
                        seek_subject(arena, scenario, goal),
                        goal.direction > 0   ? "its highest, "
                        : goal.direction < 0 ? "its lowest, "
                                             : "",
                        goal.of_risk ? risk_in_words(arena, goal.target)
                                     : goal_figure(goal, goal.target).text,
                        past);
}

Table seek_table(Arena *arena, const Scenario *scenario, Variation variation, Goal goal,
                 double value) {
    static const Column columns[] = {{"name", STYLE_TEXT, false}, {"value", STYLE_VALUE, false}};
    const char *title = arena_format(arena, "%s: %s", scenario->about.title,
                                     seek_summary(arena, scenario, variation, goal, value));
    Table table = table_new(arena, title, columns, COUNT_OF(columns));
    table_add(&table, arena,
              (Cell[]){TEXT(dial_param(scenario, variation.dial)->name), NUMBER(value)});
    return table;
}
