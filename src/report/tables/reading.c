#include "popdial/report/reading.h"

#include "popdial/report/run_plot.h"
#include "popdial/report/run_table.h"

Table reading_table(Arena *arena, const Reading *reading) {
    static const Column columns[] = {{"time", STYLE_TIME, false}, {"value", STYLE_VALUE, false}};
    if (reading->series.count == 0) {
        Table table = ages_table_new(arena, reading->name);
        for (size_t i = 0; i < reading->ages.count; i++)
            ages_table_add(&table, arena, &reading->ages.groups[i], reading->totals[i],
                           reading->ages.has_sexes);
        return table;
    }
    Table table = table_new(arena, reading->name, columns, COUNT_OF(columns));
    for (size_t i = 0; i < reading->series.count; i++)
        table_add(&table, arena,
                  (Cell[]){NUMBER(reading->series.time[i]), NUMBER(reading->series.value[i])});
    return table;
}

Figure reading_figure(Arena *arena, const Reading *reading, const char *source) {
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
