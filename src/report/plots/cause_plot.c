#include "popdial/report/cause_plot.h"

#include "popdial/report/run_plot.h"

static const char *with_sign(Arena *arena, double people) {
    return arena_format(arena, "%s%s",
                        people <= -0.5  ? "−"
                        : people >= 0.5 ? "+"
                                        : "",
                        number_short(round(fabs(people)), 3).text);
}

const char *causes_total(Arena *arena, const Scenario *scenario, const Causes *causes,
                         double time) {
    double total = 0;
    for (Cause cause = 0; cause < causes->count; cause++)
        total += series_at(&causes->people[cause], time);
    return arena_format(arena, "%s since %s", with_sign(arena, total),
                        number_time(scenario->start).text);
}

Table causes_table(Arena *arena, const Scenario *scenario, const Causes *causes, double time) {
    static const Column columns[] = {{"cause", STYLE_TEXT, false},
                                     {"people", STYLE_AMOUNT, false},
                                     {"what it is", STYLE_TEXT, true}};
    static const char *const meanings[CAUSE_COUNT] = {
        "the starting ages, at replacement fertility", "births above or below replacement",
        "changes in death rates", "migrants, and their children",
        "matching the UN's pyramids; no real cause"};
    Table table = table_new(arena,
                            arena_format(arena, "%s: causes of the change by %s",
                                         scenario->about.title, number_time(time).text),
                            columns, COUNT_OF(columns));
    for (Cause cause = 0; cause < causes->count; cause++)
        table_add(&table, arena,
                  (Cell[]){TEXT(cause_name(cause)), NUMBER(series_at(&causes->people[cause], time)),
                           TEXT(meanings[cause])});
    table.summary = arena_format(arena, "In all, %s.", causes_total(arena, scenario, causes, time));
    return table;
}

Plot causes_plot(Arena *arena, const Scenario *scenario, const Causes *causes, double time) {
    static const char markers[CAUSE_COUNT] = {'m', 'f', 'd', 'i', 'c'};
    Plot plot = time_plot(arena, scenario, 0);
    plot.title = arena_format(arena, "%s: causes of the change", scenario->about.title);
    plot.y.label = "people gained since the start";
    plot.wide_names = true;
    plot.cursor = (PlotCursor){time, MISSING,
                               arena_format(arena, "%s: %s", number_time(time).text,
                                            causes_total(arena, scenario, causes, time))};
    for (Cause cause = 0; cause < causes->count; cause++) {
        Trace trace =
            trace_of(TRACE_OTHER,
                     arena_format(arena, "%s %s", cause_name(cause),
                                  with_sign(arena, series_at(&causes->people[cause], time))),
                     causes->people[cause]);
        trace.name = trace.label;
        trace.label = arena_format(arena, "%s by %s", trace.name, number_time(time).text);
        trace.colour = (int)cause;
        trace.marker = markers[cause];
        plot_add(&plot, trace);
    }
    const double *ends =
        arena_copy(arena, (double[]){scenario->start, scenario->end, 0, 0}, 4, sizeof(double));
    plot_add(&plot, trace_of(TRACE_GUIDE, NULL, (Series){2, ends, ends + 2}));
    return plot;
}
