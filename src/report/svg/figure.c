#include "popdial/report/figure.h"

#include "popdial/base/file.h"
#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/long_run_tables.h"
#include "popdial/report/run_table.h"
#include "popdial/report/sensitivity_table.h"

static Figure figure_new(Arena *arena, FigureKind kind, const Scenario *scenario,
                         const char *title) {
    return (Figure){.kind = kind,
                    .title = title,
                    .model = describe_model(arena, scenario),
                    .source = scenario->about.source,
                    .assumptions = describe_assumptions(arena, scenario, 0),
                    .subtitle =
                        arena_format(arena, "%s (method: %s)", describe_model(arena, scenario),
                                     describe_method(arena, scenario, scenario->method->label))};
}

Figure figure_of_plot(Arena *arena, const Scenario *scenario, const Plot *plot) {
    Figure figure = figure_new(arena, FIGURE_PLOT, scenario, plot->title);
    if (plot->subtitle)
        figure.subtitle = arena_format(arena, "%s. %s", figure.model, plot->subtitle);
    figure.assumptions = describe_assumptions(arena, scenario, plot->varied);
    figure.warning = plot->warning;
    figure.plot = arena_copy(arena, plot, 1, sizeof *plot);
    return figure;
}

Figure figure_of_map(Arena *arena, const Scenario *scenario, const OutcomeMap *map) {
    Figure figure = figure_new(arena, FIGURE_MAP, scenario, map->title);
    figure.assumptions = describe_assumptions(
        arena, scenario, variation_bit(&map->lattice->x) | variation_bit(&map->lattice->y));
    figure.warning = map->lattice->why_empty;
    figure.map = arena_copy(arena, map, 1, sizeof *map);
    return figure;
}

Figure figure_of_pyramid(Arena *arena, const Run *run, double time) {
    Table table = pyramid_table(arena, run, time);
    Figure figure = figure_new(arena, FIGURE_PYRAMID, &run->scenario, table.title);
    figure.subtitle = table.summary;
    figure.warning = table.warning;
    figure.pyramid = run_pyramid(run, time);
    if (figure.pyramid != run->pyramid[0]) {
        figure.outline = run->pyramid[0];
        figure.outline_label = arena_text(arena, number_time(run->scenario.start).text);
    }
    return figure;
}

/* A bar for each parameter that is not off, named as its slider is. */
static Figure figure_of_bars(Arena *arena, FigureKind kind, const Scenario *scenario,
                             const Table *table) {
    Figure figure = figure_new(arena, kind, scenario, table->title);
    Table bars = table_new(arena, table->title, table->columns, table->column_count);
    for (size_t i = 0; i < table->row_count; i++) {
        Cell *row = arena_copy(arena, table_row(table, i), table->column_count, sizeof *row);
        bool nudged = kind == FIGURE_SENSITIVITY;
        row->text =
            arena_format(arena, "%s%s", sensitivity_row_name(arena, scenario->model, row, true),
                         nudged && *row[SENSITIVITY_NOTE].text ? "*" : "");
        if (!nudged || row[SENSITIVITY_VALUE].number != OFF)
            table_add(&bars, arena, row);
    }
    figure.warning = table->warning;
    figure.table = arena_copy(arena, &bars, 1, sizeof bars);
    return figure;
}

Figure figure_of_sensitivity(Arena *arena, const Scenario *scenario, const Table *table) {
    Table folded = sensitivity_fold(arena, table, scenario, NOT_FOUND);
    Figure figure = figure_of_bars(arena, FIGURE_SENSITIVITY, scenario, &folded);
    Notes starred = {0};
    for (size_t i = 0; i < figure.table->row_count; i++) {
        const Cell *row = table_row(figure.table, i);
        if (*row[SENSITIVITY_NOTE].text)
            NOTE(&starred, arena, "%s %s", row->text, row[SENSITIVITY_NOTE].text);
    }
    figure.subtitle = starred.count > 0 ? notes_join(&starred, arena, "; ") : figure.subtitle;
    return figure;
}

Figure figure_of_sobol(Arena *arena, const Scenario *scenario, const Table *table) {
    Figure figure = figure_of_bars(arena, FIGURE_SOBOL, scenario, table);
    figure.subtitle = notes_join(&table->notes, arena, "; ");
    return figure;
}

Figure figure_of_stages(Arena *arena, const Scenario *scenario, const Stages *stages) {
    Table table = stage_table(arena, scenario, stages);
    Figure figure = figure_new(arena, FIGURE_STAGES, scenario, table.title);
    figure.subtitle = stage_verdict(arena, scenario, stages);
    figure.warning = table.warning;
    figure.table = arena_copy(arena, &table, 1, sizeof table);
    return figure;
}

void figure_add_bands(Arena *arena, Figure *figure, const Bands *bands) {
    figure->bands = arena_copy(arena, bands, 1, sizeof *bands);
    figure->subtitle =
        arena_format(arena, "%s. Bands: %s", figure->model, bands_account(arena, bands));
    figure->outline = NULL;
}

bool figure_check_name(const char *path, Error *error) {
    static const char *const others[] = {".jpg", ".jpeg", ".gif", ".pptx", ".xlsx"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (file_has_extension(path, others[i]))
            return REFUSE(error,
                          "popdial cannot write %s files; slides take .svg, .png or .pdf, and "
                          "spreadsheets .csv",
                          others[i]);
    return true;
}
