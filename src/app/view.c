#include "popdial/app/view.h"

#include "popdial/analysis/residuals.h"
#include "popdial/analysis/run_plot.h"

typedef struct {
    const Explorer *explorer;
    const Answer *answer;
    Outcome outcome;
    bool with_table;
    Arena *arena;
} Source;

typedef struct {
    const char *name; /* NULL if it goes by the output's name */
    const char *help;
    Topic topic;
    bool (*applies)(const Tab *tab); /* optional */
    void (*fill)(const Source *source, Content *content);
} ViewKind;

static const char *readout(const Source *source) {
    const Run *run = &source->answer->run;
    const char *unit = scenario_unit(&run->scenario, source->outcome.output);
    double value = run_value(run, source->outcome);
    Digits time = number_time(source->outcome.time);
    if (isnan(value))
        return arena_format(source->arena, "%s: not reached", time.text);
    return arena_format(source->arena, "%s: %s%s%s", time.text, number_plain(value).text,
                        unit ? " " : "", unit ? unit : "");
}

/* Keeps in sight the first row, from `row` on, that is not before the cursor. */
static void follow_cursor(const Source *source, Content *content, size_t row, size_t end) {
    while (row + 1 < end && table_row(&content->table, row)->number < source->outcome.time)
        row++;
    content->table_row = row;
}

static void fill_table(const Source *source, Content *content) {
    content->table = run_table(source->arena, &source->answer->run, AT_STOP);
    follow_cursor(source, content, 0, content->table.row_count);
    content->readout = readout(source);
}

static void fill_chart(const Source *source, Content *content) {
    const Run *run = &source->answer->run;
    if (source->with_table)
        fill_table(source, content);
    content->has_plot = true;
    content->plot = run_plot(source->arena, run, source->outcome.output);
    content->steady = run->complete && !run->step_too_large;
    content->cursor = source->outcome.time;
    content->readout = readout(source);
    Misfit misfit = residuals_misfit(run, source->outcome.output);
    if (misfit.count > 0)
        content->remark = arena_format(source->arena, "RMSE %s", number_brief(misfit.rmse).text);
}

static bool is_observed(const Tab *tab) {
    return scenario_observed(tab_scenario(tab), tab->outcome.output).count > 0;
}

static void describe_misfit(const Source *source, Content *content) {
    Misfit misfit = residuals_misfit(&source->answer->run, source->outcome.output);
    if (misfit.count > 0)
        content->readout = arena_format(source->arena, "RMSE %s", number_brief(misfit.rmse).text);
    if (isfinite(misfit.relative_rmse))
        content->remark = arena_format(source->arena, "relative %s%%",
                                       number_rounded(100 * misfit.relative_rmse, 3).text);
}

static void fill_errors(const Source *source, Content *content) {
    const Run *run = &source->answer->run;
    size_t first = 0;
    for (int output = 0; output < source->outcome.output; output++)
        first += scenario_observed(&run->scenario, output).count;
    content->table = residuals_table(source->arena, run);
    content->hidden_column = 1;
    follow_cursor(source, content, first,
                  first + scenario_observed(&run->scenario, source->outcome.output).count);
    describe_misfit(source, content);
}

static void fill_residuals(const Source *source, Content *content) {
    const Run *run = &source->answer->run;
    if (source->with_table)
        content->table = residuals_table(source->arena, run);
    content->has_plot = true;
    content->plot = residuals_plot(source->arena, run, source->outcome.output);
    content->steady = run->complete && !run->step_too_large;
    content->cursor = source->outcome.time;
    describe_misfit(source, content);
}

static const ViewKind VIEWS[VIEW_COUNT] = {
    [VIEW_CHART] = {NULL, "Chart: the output over time.", TOPIC_RUN, NULL, fill_chart},
    [VIEW_RESIDUALS] = {"residuals", "Residuals: how far the model is above each observation.",
                        TOPIC_RUN, is_observed, fill_residuals},
    [VIEW_ERRORS] = {"errors", "Errors: each residual, and as a percentage; , and . scroll it.",
                     TOPIC_RUN, is_observed, fill_errors},
    [VIEW_TABLE] = {"table", "Table: every output by year; , and . scroll it, z zooms it.",
                    TOPIC_RUN, NULL, fill_table},
};

bool view_applies(View view, const Tab *tab) {
    return !VIEWS[view].applies || VIEWS[view].applies(tab);
}

View view_beside(const Tab *tab) {
    static const View stand_ins[] = {VIEW_RESIDUALS, VIEW_TABLE};
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        if (stand_ins[i] != tab->view && view_applies(stand_ins[i], tab))
            return stand_ins[i];
    return VIEW_CHART;
}

const char *view_help(View view) {
    return VIEWS[view].help;
}

Content view_content(const Explorer *explorer, View view, bool with_table, Arena *arena) {
    const ViewKind *kind = &VIEWS[view];
    const Tab *tab = explorer->tab;
    const Model *model = tab_scenario(tab)->model;
    Content content = {.title = kind->name ? kind->name : model->outputs[tab->outcome.output].name,
                       .topic = kind->topic,
                       .current = worker_is_current(explorer->worker, kind->topic),
                       .cursor = MISSING};
    const Answer *answer = explorer_answer(explorer, kind->topic);
    if (!view_applies(view, tab))
        content.absent = "This output has nothing to show in this view; v goes to the next.";
    else if (!answer || !answer->good)
        content.absent = answer && content.current ? answer->error.message : "";
    else
        kind->fill(&(Source){explorer, answer, tab->outcome, with_table, arena}, &content);
    return content;
}
