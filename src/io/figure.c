#include "popdial/io/figure.h"

#include "popdial/analysis/run_plot.h"

static Figure figure_new(Arena *arena, FigureKind kind, const Scenario *scenario,
                         const char *title) {
    return (Figure){.kind = kind,
                    .title = title,
                    .source = scenario->about.source,
                    .subtitle =
                        arena_format(arena, "%s; %s, step %s", scenario->model->title,
                                     scenario->method->label, number_plain(scenario->step).text)};
}

Figure figure_of_plot(Arena *arena, const Scenario *scenario, const Plot *plot) {
    Figure figure = figure_new(arena, FIGURE_PLOT, scenario, plot->title);
    figure.subtitle = plot->subtitle ? plot->subtitle : figure.subtitle;
    figure.plot = arena_copy(arena, plot, 1, sizeof *plot);
    return figure;
}

Figure figure_of_pyramid(Arena *arena, const Run *run, double time) {
    Table table = pyramid_table(arena, run, time);
    Figure figure = figure_new(arena, FIGURE_PYRAMID, &run->scenario, table.title);
    figure.subtitle = table.summary;
    figure.pyramid = run_pyramid(run, time);
    if (figure.pyramid != run->pyramid[0]) {
        figure.outline = run->pyramid[0];
        figure.outline_label = arena_text(arena, number_time(run->scenario.start).text);
    }
    return figure;
}

Figure figure_of_sensitivity(Arena *arena, const Scenario *scenario, const Table *table) {
    Figure figure = figure_new(arena, FIGURE_SENSITIVITY, scenario, table->title);
    figure.table = arena_copy(arena, table, 1, sizeof *table);
    return figure;
}

Figure figure_of_sobol(Arena *arena, const Scenario *scenario, const Table *table) {
    Figure figure = figure_of_sensitivity(arena, scenario, table);
    figure.kind = FIGURE_SOBOL;
    figure.subtitle = notes_join(&table->notes, arena, "; ");
    return figure;
}

void figure_add_bands(Arena *arena, Figure *figure, const Bands *bands) {
    figure->bands = arena_copy(arena, bands, 1, sizeof *bands);
    figure->subtitle = bands_account(arena, bands);
    figure->outline = NULL;
}

Figure figure_of_reading(Arena *arena, const Reading *reading, const char *source) {
    Figure figure = {.kind = FIGURE_PLOT, .title = reading->name, .source = source};
    if (reading->has_ages) {
        Census census = ages_spread(&reading->ages);
        Pyramid pyramid = census_pyramid(&census, (double[AGES]){0}, true);
        figure.kind = FIGURE_PYRAMID;
        figure.pyramid = arena_copy(arena, &pyramid, 1, sizeof pyramid);
        return figure;
    }
    Plot plot = {.x = {.label = reading->unit, .is_time = true, .ungrouped = true, .tight = true},
                 .y = {.label = reading->column}};
    plot_add(&plot, trace_of(TRACE_POINTS, "data", reading->series));
    figure.plot = arena_copy(arena, &plot, 1, sizeof plot);
    return figure;
}
