#include "popdial/report/sensitivity_table.h"

#include "popdial/analysis/sensitivity.h"
#include "popdial/analysis/sobol.h"
#include "popdial/base/text.h"

#include <string.h>

static const Column COLUMNS[] = {
    {"parameter", STYLE_TEXT, false}, {"value", STYLE_VALUE, false},
    {"low", STYLE_AMOUNT, false},     {"base", STYLE_AMOUNT, false},
    {"high", STYLE_AMOUNT, false},    {"elasticity", STYLE_RATIO, false},
    {"note", STYLE_TEXT, true},
};

static const char *note_for(Arena *arena, const Nudge *nudge, const Param *param) {
    if (nudge->size == OFF)
        return param->off;
    if (isnan(nudge->elasticity))
        return isfinite(nudge->result.low + nudge->result.high) ? "it has no derivative"
                                                                : "a nudged run fails";
    double width = nudge->nudged.high - nudge->nudged.low;
    bool even = nudge->value == OFF ||
                fabs(nudge->nudged.low + width / 2 - nudge->value) <= 1e-6 * width / 4;
    const char *until = isnan(nudge->until)
                            ? ""
                            : arena_format(arena, " only until %s", number_time(nudge->until).text);
    if (nudge->size != 0 && even)
        return *until ? arena_format(arena, "nudged%s", until) : "";
    return arena_format(arena, "nudged from %s to %s%s", number_plain(nudge->nudged.low).text,
                        number_plain(nudge->nudged.high).text, until);
}

static Cell finite_or_empty(double value) {
    return NUMBER(isfinite(value) ? value : MISSING);
}

static Param entry_param(Arena *arena, const Model *model, int place) {
    const Output *stages = model->outputs + model->first_state;
    int to = place / model_state_count(model);
    int from = place % model_state_count(model);
    return (Param){
        .name = from == to ? arena_format(arena, "%s_stay", stages[from].name)
                           : arena_format(arena, "%s_to_%s", stages[from].name, stages[to].name)};
}

static void add_row(Table *table, Arena *arena, const Scenario *scenario, const Nudge *nudge,
                    double base) {
    Param entry =
        nudge->param == NOT_FOUND ? entry_param(arena, scenario->model, nudge->entry) : (Param){0};
    const Param *param = entry.name ? &entry : &scenario->model->params[nudge->param];
    const char *name = nudge->change == NOT_FOUND
                           ? param->name
                           : arena_format(arena, "%s@%s", param->name,
                                          number_time(scenario->changes[nudge->change].until).text);
    table_add(table, arena,
              (Cell[]){NAMED(nudge->param, name),
                       nudge->value == OFF ? NAMED(nudge->size, param->off) : NUMBER(nudge->value),
                       finite_or_empty(nudge->result.low), NUMBER(base),
                       finite_or_empty(nudge->result.high), NUMBER(nudge->elasticity),
                       TEXT(note_for(arena, nudge, param))});
}

bool sensitivity_table(Arena *arena, const Scenario *scenario, Outcome outcome, double percent,
                       Job *job, Table *table, Error *error) {
    Sensitivity found;
    if (!sensitivity_solve(scenario, outcome, percent, job, &found, error))
        return false;
    const char *title = arena_format(arena, "%s: %s, with each parameter %s%% lower and higher",
                                     scenario->about.title, outcome_name(arena, scenario, outcome),
                                     number_plain(percent).text);
    *table = table_new(arena, title, COLUMNS, COUNT_OF(COLUMNS));
    for (const Nudge *nudge = found.nudges; nudge < found.nudges + found.count; nudge++)
        add_row(table, arena, scenario, nudge, found.base);
    table->summary = "Elasticity is the percent change in the result for 1% more of the parameter.";
    outcome_notes_add(arena, table, scenario, outcome, job);
    return true;
}

Table sensitivity_fold(Arena *arena, const Table *table, const Scenario *scenario, int selected) {
    Table folded = table_new(arena, table->title, table->columns, table->column_count);
    for (size_t i = 0; i < table->row_count; i++) {
        const Cell *row = table_row(table, i);
        int index = (int)row->number;
        const Param *param = index == NOT_FOUND ? NULL : &scenario->model->params[index];
        if (!param || index == selected || !param->twin_of ||
            (scenario->params[index] != OFF && scenario->params[index] != param->value) ||
            strchr(row->text, '@'))
            table_add(&folded, arena, row);
    }
    folded.warning = table->warning;
    return folded;
}

const char *sensitivity_row_name(Arena *arena, const Model *model, const Cell *row,
                                 bool with_label) {
    if (row->number == NOT_FOUND)
        return text_spaced(arena, row->text);
    const Param *param = &model->params[(int)row->number];
    const char *change = strchr(row->text, '@');
    if (change)
        return arena_format(arena, "%s %s", param_symbol(param), change);
    /* A built-in model's lesser parameters are known by their words. */
    bool worded = *param->label && !model->definition && !(param->flags & PARAM_HEADLINE);
    return worded && !with_label ? param->label : param_title(arena, param);
}

static const Column SOBOL_COLUMNS[] = {{"parameter", STYLE_TEXT, false},
                                       {"first_order", STYLE_RATIO, false},
                                       {"total", STYLE_RATIO, false},
                                       {"first_order_error", STYLE_RATIO, true},
                                       {"total_error", STYLE_RATIO, true}};

static const double LARGEST_SOBOL_ERROR = 0.1;

static const char *sobol_warning(Arena *arena, const Sobol *sobol) {
    if (sobol->constant)
        return arena_format(arena,
                            "the outcome does not vary: it is %s in every run, so there is "
                            "nothing to share out; try an earlier time or another output",
                            number_plain(sobol->mean).text);
    if (sobol->heavy_tailed)
        return "a few extreme runs make much of the variance, so the shares and their errors "
               "cannot be trusted; try an earlier time or a narrower spread";
    double worst = 0;
    for (int k = 0; k < sobol->spread.count; k++)
        worst =
            fmax(worst, fmax(sobol->indices[k].first_order_error, sobol->indices[k].total_error));
    if (worst > LARGEST_SOBOL_ERROR)
        return arena_format(arena,
                            "the shares are rough, with errors of up to %s; they need more "
                            "samples (--runs)",
                            number_rounded(worst, 2).text);
    return NULL;
}

bool sobol_table(Arena *arena, const Scenario *scenario, Outcome outcome, size_t samples,
                 uint64_t seed, Job *job, Table *table, Error *error) {
    Sobol sobol;
    if (!sobol_solve(arena, scenario, outcome, samples, seed, job, &sobol, error))
        return false;
    *table = table_new(arena,
                       arena_format(arena, "%s: shares of the variance of %s",
                                    scenario->about.title, outcome_name(arena, scenario, outcome)),
                       SOBOL_COLUMNS, COUNT_OF(SOBOL_COLUMNS));
    for (const SobolIndex *index = sobol.indices; index < sobol.indices + sobol.spread.count;
         index++)
        table_add(table, arena,
                  (Cell[]){NAMED(index->param, scenario->model->params[index->param].name),
                           NUMBER(index->first_order), NUMBER(index->total),
                           NUMBER(index->first_order_error), NUMBER(index->total_error)});
    table->warning = sobol_warning(arena, &sobol);
    table->summary =
        "First order is a parameter's share on its own; total adds its joint effects with others.";
    table->basis = sobol.spread.brief;
    NOTE(&table->notes, arena, "%s samples from %s%s", number_plain((double)samples).text,
         sobol.spread.origin, sobol.correlated ? ", without its correlations" : "");
    if (sobol.failed > 0)
        NOTE(&table->notes, arena, "%s samples failed, and are left out",
             number_plain((double)sobol.failed).text);
    return true;
}

void sobol_table_export_errors(Arena *arena, Table *table) {
    Column *columns = arena_copy(arena, table->columns, table->column_count, sizeof *columns);
    columns[SOBOL_FIRST_ORDER_ERROR].people_only = columns[SOBOL_TOTAL_ERROR].people_only = false;
    table->columns = columns;
}
