/* The views of the law itself: its phase plane, its curve, its equilibria and its stages. */
#include "fill.h"

#include "popdial/report/long_run_tables.h"
#include "popdial/report/run_plot.h"
#include "popdial/solve/changes.h"

/* The run may have come before this view was chosen. */
static const Portrait *portrait_for(const ViewSource *source, Content *content) {
    const Portrait *portrait = source->answer->portrait;
    if (!portrait) {
        content->absent = "";
        return NULL;
    }
    content->readout = equilibria_tally(source->arena, &portrait->equilibria);
    if (changes_repeat(&source->answer->run.scenario))
        content->readout = arena_format(source->arena, "%s, without the shocks", content->readout);
    if (!isnan(portrait->equilibria.time))
        content->remark = arena_format(source->arena, "the law at %s",
                                       number_time(portrait->equilibria.time).text);
    return portrait;
}

void fill_phase(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    Outcome outcome = {tab_state(source->explorer->tab), source->outcome.time};
    if (source->with_table)
        fill_table(source, content);
    content->has_plot = true;
    content->plot = phase_plot(source->arena, run, outcome);
    content->plot.warning = run_plot(source->arena, run, outcome.output).warning;
    for (int i = 0; i < MAX_PINS; i++) {
        const Run *pin = explorer_pin_run(source->explorer, i);
        if (pin)
            phase_plot_add_pin(source->arena, &content->plot, run, pin, i, outcome);
    }
    content->title =
        arena_format(source->arena, "↑ %s  → %s", content->plot.y.label, content->plot.x.label);
    content->readout =
        arena_format(source->arena, "phase plane: spot at %s", number_time(outcome.time).text);
    content->steady = run->complete && !run->step_too_large;
    content->across = outcome.output;
    if (source->answer->portrait)
        portrait_add_to_plane(source->arena, &content->plot, run, portrait_for(source, content),
                              outcome.output);
}

void fill_curve(const ViewSource *source, Content *content) {
    const Run *run = &source->answer->run;
    const Portrait *portrait = portrait_for(source, content);
    if (!portrait)
        return;
    content->has_plot = content->steady = true;
    content->plot = portrait_curve_plot(source->arena, run, portrait, source->outcome.time);
    if (source->with_table)
        content->table = portrait_curve_table(source->arena, run, portrait);
    content->title = run->scenario.model->map ? "cobweb: ↑ next  → now" : "↑ growth  → size";
}

void fill_equilibria(const ViewSource *source, Content *content) {
    const Portrait *portrait = portrait_for(source, content);
    if (!portrait)
        return;
    content->table =
        equilibria_table(source->arena, &source->answer->run.scenario, &portrait->equilibria);
    content->spare_columns = 3U << (content->table.column_count - 2); /* how it swings */
    content->table_column = (size_t)model_state_count(source->answer->run.scenario.model);
    content->readout = changes_repeat(&source->answer->run.scenario) ? "without the shocks" : NULL;
    content->remark = NULL;
}

void fill_stages(const ViewSource *source, Content *content) {
    const Scenario *scenario = &source->answer->run.scenario;
    content->stages = source->answer->stages;
    if (!content->stages) {
        content->absent = source->answer->error.message;
        return;
    }
    content->title =
        arena_format(source->arena, "Stages at %s", number_time(content->stages->time).text);
    content->table = stage_table(source->arena, scenario, content->stages);
    content->readout = stage_verdict(source->arena, scenario, content->stages);
}
