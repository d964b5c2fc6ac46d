#include "popdial/report/fits.h"

#include "popdial/analysis/residuals.h"
#include "popdial/report/run_plot.h"

static const Column COLUMNS[] = {
    {"time", STYLE_TIME, false},      {"output", STYLE_TEXT, false},
    {"observed", STYLE_VALUE, false}, {"model", STYLE_VALUE, false},
    {"residual", STYLE_SIX, false},   {"percent", STYLE_PERCENT, false},
};

static void add_rows(Table *table, Arena *arena, const Run *run, int output) {
    Series observed = scenario_observed(&run->scenario, output);
    for (size_t i = 0; i < observed.count; i++) {
        double seen = observed.value[i];
        double model = run_value(run, (Outcome){output, observed.time[i]});
        table_add(table, arena,
                  (Cell[]){NUMBER(observed.time[i]),
                           TEXT(run->scenario.model->outputs[output].name), NUMBER(seen),
                           NUMBER(model), NUMBER(model - seen),
                           NUMBER(seen != 0 ? 100 * (model - seen) / fabs(seen) : MISSING)});
    }
}

Table residuals_table(Arena *arena, const Run *run) {
    const Scenario *scenario = &run->scenario;
    Table table =
        table_new(arena, arena_format(arena, "%s: model less observed", scenario->about.title),
                  COLUMNS, COUNT_OF(COLUMNS));
    Notes summary = {0};
    for (int output = 0; output < scenario->model->output_count; output++) {
        Misfit misfit = residuals_misfit(run, output);
        add_rows(&table, arena, run, output);
        if (misfit.count > 0)
            NOTE(&summary, arena, "%s: RMSE %s, relative RMSE %s",
                 scenario->model->outputs[output].name, number_rounded(misfit.rmse, 6).text,
                 isnan(misfit.relative_rmse) ? "undefined"
                                             : number_rounded(misfit.relative_rmse, 4).text);
    }
    table.summary = notes_join(&summary, arena, "\n");
    return table;
}

Plot residuals_plot(Arena *arena, const Run *run, int output) {
    const Scenario *scenario = &run->scenario;
    Series observed = scenario_observed(scenario, output);
    double *residuals = arena_new(arena, observed.count, sizeof *residuals);
    for (size_t i = 0; i < observed.count; i++)
        residuals[i] = run_value(run, (Outcome){output, observed.time[i]}) - observed.value[i];
    Plot plot = time_plot(arena, scenario, output);
    plot.y.label = arena_format(arena, "%s, model less observed", plot.y.label);
    const double *span =
        arena_copy(arena, (double[]){scenario->start, scenario->end}, 2, sizeof *span);
    plot_add(&plot,
             trace_of(TRACE_GUIDE, NULL, (Series){2, span, arena_new(arena, 2, sizeof(double))}));
    plot_add(&plot, trace_of(TRACE_STEMS, "model less observed",
                             (Series){observed.count, observed.time, residuals}));
    return plot;
}
