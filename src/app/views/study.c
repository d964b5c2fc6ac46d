/* The views that take runs of their own: the sweeps, the risk, the causes and the methods. */
#include "fill.h"

#include "popdial/report/cause_plot.h"
#include "popdial/report/describe.h"
#include "popdial/report/pattern.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/risk_plot.h"
#include "popdial/report/run_plot.h"
#include "popdial/solve/added.h"

#include <string.h>

void fill_sweep(const ViewSource *source, Content *content) {
    const Tab *tab = source->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    const Answer *run = explorer_answer(source->explorer, TOPIC_RUN);
    int moved = tab_moved(tab, tab->dial);
    const char *name = param_symbol(dial_param(scenario, moved));
    content->title =
        arena_format(source->arena, "%s by %s", source->answer->sweep.plot.y.label, name);
    content->has_plot = content->steady = true;
    content->plot = source->answer->sweep.plot;
    content->table = source->answer->sweep.table;
    double setting = tab_dial_value(tab, moved);
    content->cursor = setting == OFF ? MISSING : setting;
    double value = run && worker_is_current(source->explorer->worker, TOPIC_RUN)
                       ? run_value(&run->run, source->outcome)
                       : MISSING;
    if (model_is_random(scenario->model))
        value = MISSING;
    content->readout =
        arena_format(source->arena, "%s%s%s",
                     describe_setting(source->arena, scenario, tab->dial, tab->outcome.time),
                     isnan(value) ? "" : ": ", isnan(value) ? "" : number_plain(value).text);
}

/* What the diagram shows nearest to the slider's place. */
static const char *levels_in_words(Arena *arena, const Trace *dust, double setting, bool map) {
    size_t nearest = 0;
    size_t count = 0;
    for (size_t i = 1; i < dust->count; i++)
        nearest = fabs(dust->x[i] - setting) < fabs(dust->x[nearest] - setting) ? i : nearest;
    while (nearest + count < dust->count && dust->x[nearest + count] == dust->x[nearest])
        count++;
    if (isnan(dust->y[nearest]))
        return "not settled";
    if (count == 1)
        return "one level";
    return !map ? "swings" : count <= 16 ? arena_format(arena, "%zu levels", count) : "many levels";
}

void fill_long_run(const ViewSource *source, Content *content) {
    const Tab *tab = source->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    fill_sweep(source, content);
    content->readout =
        arena_format(source->arena, "▲ %s %s: %s", param_symbol(dial_param(scenario, tab->dial)),
                     dial_format(scenario, tab->dial, content->cursor).text,
                     levels_in_words(source->arena, content->plot.traces, content->cursor,
                                     scenario->model->map));
}

static void add_pin_risk(const ViewSource *source, Content *content) {
    const Risk *risk = &source->answer->pin_risk;
    const Question *question = &source->answer->question;
    Series shown =
        series_within(&risk->chance, content->plot.x_range.low, content->plot.x_range.high);
    double *percent = arena_new(source->arena, shown.count, sizeof *percent);
    for (size_t i = 0; i < shown.count; i++)
        percent[i] = 100 * shown.value[i];
    Trace trace = trace_of(TRACE_OTHER, pin_name(source->arena, question->pin, &question->scenario),
                           (Series){shown.count, shown.time, percent});
    trace.colour = source->explorer->tab->outlined;
    trace.marker = pin_letter(trace.colour);
    plot_add(&content->plot, trace);
    if (content->cursor >= question->pin->start && content->cursor <= question->pin->end)
        content->remark = arena_format(source->arena, "%c %s%%", trace.marker,
                                       number_fixed(100 * risk_at(risk, content->cursor), 1).text);
}

void fill_risk(const ViewSource *source, Content *content) {
    const Scenario *scenario = &source->answer->question.scenario;
    const Risk *risk = &source->answer->risk;
    content->title = risk->below == 0 ? "risk, in percent" : "risk of a fall, in %";
    content->has_plot = content->steady = true;
    content->plot = risk_plot(source->arena, scenario, source->outcome.output, risk);
    if (source->with_table)
        content->table = risk_table(source->arena, scenario, source->outcome.output, risk);
    /* Counts are looked past even where the run ends with them. */
    Outcome outcome = source->outcome;
    outcome.output = added_source(scenario, outcome.output);
    if (risk->growth.intervals > 0 && outcome.time <= risk->growth.time)
        outcome.time = risk->chance.time[risk->chance.count - 1];
    content->cursor = outcome.time;
    content->readout = risk_readout(source->arena, scenario, outcome, risk);
    if (source->answer->pin_risk.runs > 0)
        add_pin_risk(source, content);
}

void fill_pattern(const ViewSource *source, Content *content) {
    const Scenario *scenario = tab_scenario(source->explorer->tab);
    content->title = "gained a year, % by age";
    content->has_plot = true;
    content->plot = pattern_plot(source->arena, scenario);
    content->table = pattern_table(source->arena, scenario);
    content->readout = pattern_summary(source->arena, scenario);
}

void fill_causes(const ViewSource *source, Content *content) {
    const Scenario *scenario = &source->answer->question.scenario;
    const Causes *causes = &source->answer->causes;
    double time = source->outcome.time;
    content->has_plot = content->steady = true;
    content->plot = causes_plot(source->arena, scenario, causes, time);
    content->table = causes_table(source->arena, scenario, causes, time);
    content->cursor = time;
    content->readout = arena_format(source->arena, "%s: %s", number_time(time).text,
                                    causes_total(source->arena, scenario, causes, time));
}

void fill_accuracy(const ViewSource *source, Content *content) {
    const Comparison *comparison = &source->answer->comparison;
    const Scenario *scenario = &source->answer->question.scenario;
    content->table = comparison->table;
    content->spare_columns = 1 << COMPARE_STEP | 1 << COMPARE_VALUE | 1 << COMPARE_EVALUATIONS;
    for (size_t row = 0; row < content->table.row_count; row++)
        if (strcmp(table_row(&content->table, row)->text, scenario->method->name) == 0)
            content->table_row = row;

    content->corner =
        arena_format(source->arena, "h %s, against %s", number_plain(scenario->step).text,
                     number_plain(2 * scenario->step).text);
}

static void lead_with(Plot *plot, const Method *method) {
    for (size_t i = 0; i < plot->trace_count; i++)
        plot->traces[i].leads =
            plot->traces[i].style == TRACE_OTHER && plot->traces[i].marker == method->letter;
}

void fill_methods(const ViewSource *source, Content *content) {
    content->table = source->answer->comparison.table;
    content->readout = arena_format(
        source->arena, "%s: solved exactly, %s",
        time_name(source->arena, &source->answer->question.scenario, source->outcome.time),
        number_plain(source->answer->comparison.reference).text);
    content->remark = arena_format(source->arena, "h %s",
                                   number_plain(source->answer->question.scenario.step).text);
    content->has_plot = true;
    content->plot = source->answer->comparison.overlay;
    lead_with(&content->plot, tab_scenario(source->explorer->tab)->method);
    content->cursor = source->outcome.time;
}

/* Each line is a method, so the table has a row for each of its points. */
static Table order_table(Arena *arena, const Plot *plot) {
    static const Column columns[] = {
        {"method", STYLE_TEXT, false}, {"step", STYLE_SIX, false}, {"error", STYLE_ROUGH, false}};
    Table table = table_new(arena, plot->title, columns, COUNT_OF(columns));
    for (const Trace *trace = plot->traces; trace < plot->traces + plot->trace_count; trace++)
        for (size_t i = 0; i < trace->count; i++)
            table_add(&table, arena,
                      (Cell[]){TEXT(trace->label), NUMBER(trace->x[i]), NUMBER(trace->y[i])});
    return table;
}

void fill_order(const ViewSource *source, Content *content) {
    const Scenario *scenario = &source->answer->question.scenario;
    content->has_plot = true;
    content->plot = source->answer->comparison.errors;
    lead_with(&content->plot, tab_scenario(source->explorer->tab)->method);
    content->table = order_table(source->arena, &content->plot);
    content->cursor = scenario->step;
    content->readout = content->plot.y.label;
    content->remark = arena_format(source->arena, "▲ h %s", number_plain(scenario->step).text);
    if (content->plot.trace_count == 0)
        content->absent = "At the start no method has any error yet; End moves the cursor on.";
}
