#include "defaults.h"

static Range observed_span(const Scenario *scenario) {
    Range span = {UNBOUNDED, -UNBOUNDED};
    for (int i = 0; i < scenario->model->output_count; i++) {
        const Series *series = scenario->observed[i];
        if (series)
            span = (Range){fmin(span.low, series->time[0]),
                           fmax(span.high, series->time[series->count - 1])};
    }
    return span;
}

static void take_starting_values(Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    for (int i = 0; i < model->output_count && model->slope; i++) {
        int param = model->outputs[i].initial;
        if (scenario->observed[i] && !(document->given.params >> param & 1))
            scenario->params[param] = param_clamp(
                &model->params[param], series_at(scenario->observed[i], scenario->start));
    }
}

static void borrow_pyramid(Arena *arena, Document *document) {
    Scenario *scenario = &document->scenario;
    Document example;
    if (!document_load(arena, scenario->model->example, &example, &(Error){0}))
        return;
    scenario->ages = example.scenario.ages;
    if (!scenario->about.source)
        scenario->about.source = arena_format(
            arena, "Starting pyramid from the bundled scenario %s", scenario->model->example);
}

void defaults_keep_length(Document *document, double length) {
    Scenario *scenario = &document->scenario;
    if (!document->given.end && scenario->end <= scenario->start)
        scenario->end = scenario->start + length;
}

void defaults_fill(Arena *arena, Document *document) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    Range data = observed_span(scenario);
    if (!document->given.start && data.low <= data.high)
        scenario->start = data.low;
    if (!document->given.end && data.high > scenario->start)
        scenario->end = data.high;
    defaults_keep_length(document, model->span.high - model->span.low);
    take_starting_values(document);
    if (model->vitals && !scenario->ages)
        borrow_pyramid(arena, document);
}
