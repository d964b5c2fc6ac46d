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
    const char *unit = run->scenario.model->outputs[source->outcome.output].unit;
    double value = run_value(run, source->outcome);
    Digits time = number_time(source->outcome.time);
    if (isnan(value))
        return arena_format(source->arena, "%s: not reached", time.text);
    return arena_format(source->arena, "%s: %s%s%s", time.text, number_plain(value).text,
                        unit ? " " : "", unit ? unit : "");
}

static void fill_table(const Source *source, Content *content) {
    content->table = run_table(source->arena, &source->answer->run, AT_STOP);
    while (content->table_row + 1 < content->table.row_count &&
           table_row(&content->table, content->table_row)->number < source->outcome.time)
        content->table_row++;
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

static const ViewKind VIEWS[VIEW_COUNT] = {
    [VIEW_CHART] = {NULL, "Chart: the output over time.", TOPIC_RUN, NULL, fill_chart},
    [VIEW_TABLE] = {"table", "Table: every output by year; , and . scroll it, z zooms it.",
                    TOPIC_RUN, NULL, fill_table},
};

bool view_applies(View view, const Tab *tab) {
    return !VIEWS[view].applies || VIEWS[view].applies(tab);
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
    if (!answer || !answer->good)
        content.absent = answer && content.current ? answer->error.message : "";
    else
        kind->fill(&(Source){explorer, answer, tab->outcome, with_table, arena}, &content);
    return content;
}
