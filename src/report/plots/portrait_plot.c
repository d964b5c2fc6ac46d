#include "popdial/report/run_plot.h"

#include "popdial/report/fits.h"

enum { MOST_STAIRS = 16 };

/* `up` is NOT_FOUND to put them on the line of no growth. */
static void add_marks(Arena *arena, Plot *plot, const Portrait *portrait, int across, int up) {
    const Equilibria *all = &portrait->equilibria;
    for (Stability stability = 0; stability < STABILITY_COUNT; stability++) {
        double *x = arena_new(arena, MOST_EQUILIBRIA, sizeof *x);
        double *y = arena_new(arena, MOST_EQUILIBRIA, sizeof *y);
        size_t count = 0;
        for (int i = 0; i < all->count; i++) {
            if (all->points[i].stability != stability || !portrait->in_sight[i])
                continue;
            x[count] = all->points[i].state[across];
            y[count++] = up == NOT_FOUND ? 0 : all->points[i].state[up];
        }
        plot_add(plot, trace_of((TraceStyle)(TRACE_STABLE + stability), stability_name(stability),
                                (Series){count, x, y}));
    }
}

static const char *frozen_at(Arena *arena, const Equilibria *equilibria) {
    return isnan(equilibria->time)
               ? NULL
               : arena_format(arena, "The law changes with time, and is shown as it stands at %s",
                              number_time(equilibria->time).text);
}

static Series turned(Series series, bool turn) {
    return turn ? (Series){series.count, series.value, series.time} : series;
}

void portrait_add_to_plane(Arena *arena, Plot *plot, const Run *run, const Portrait *portrait,
                           int across) {
    const Model *model = run->scenario.model;
    add_marks(arena, plot, portrait, across, (across + 1) % model_state_count(model));
    plot->subtitle = frozen_at(arena, &portrait->equilibria);
    /* With a delay, where a path goes next depends on more than where it is. */
    plot->flow = model_has_delays(model) ? (Flow){0} : portrait->flow;
    plot->flow_turned = across == 1;
    for (int s = 0; s < 2; s++) {
        Trace trace =
            trace_of(TRACE_NULLCLINE, arena_format(arena, "%s steady", model->outputs[s].name),
                     turned(portrait->nullclines[s], across == 1));
        trace.colour = s;
        trace.marker = s == across ? '|' : '-';
        plot_add(plot, trace);
    }
    for (size_t i = 0; i < portrait->path_count; i++)
        plot_add(plot, trace_of(TRACE_SIBLING, NULL,
                                (Series){run->count, portrait->paths[i][across],
                                         portrait->paths[i][!across]}));
}

/* A map's curve gives the next generation, and not the change. */
static Series shown_curve(Arena *arena, const Run *run, const Portrait *portrait) {
    Series curve = portrait->curve;
    double *y = arena_copy(arena, curve.value, curve.count, sizeof *y);
    for (size_t i = 0; i < curve.count && run->scenario.model->map; i++)
        y[i] += curve.time[i];
    return (Series){curve.count, curve.time, y};
}

/* Up to the curve, and across to the diagonal, for each generation. A long path shows its
 * latest stairs, or the last before it came to rest. */
static Series stairs(Arena *arena, const Run *run, double cursor, double size) {
    double time = run->scenario.start + MOST_STAIRS - 1;
    for (size_t row = 1; row < run->count; row++)
        if (fabs(run->value[0][row] - run->value[0][row - 1]) > 0.03 * size)
            time = fmax(time, run->time[row]);
    time = fmin(time, cursor);
    double *x = arena_new(arena, 2 * MOST_STAIRS + 1, sizeof *x);
    double *y = arena_new(arena, 2 * MOST_STAIRS + 1, sizeof *y);
    size_t count = 0;
    for (size_t row = 0; row < run->count && run->time[row] <= time && run->thinning == 1; row++) {
        if (!(run->reasons[row] & AT_STEP) || run->time[row] <= time - MOST_STAIRS)
            continue;
        if (count > 0) {
            x[count] = x[count - 1];
            y[count++] = run->value[0][row];
        }
        x[count] = y[count] = run->value[0][row];
        count++;
    }
    return (Series){count, x, y};
}

Plot portrait_curve_plot(Arena *arena, const Run *run, const Portrait *portrait, double time) {
    const Model *model = run->scenario.model;
    const char *name = model->outputs[0].name;
    Series curve = shown_curve(arena, run, portrait);
    double *ends = arena_copy(arena, (double[]){curve.time[0], curve.time[curve.count - 1], 0, 0},
                              4, sizeof *ends);
    double *spot = arena_new(arena, 2, sizeof *spot);
    spot[0] = run_value(run, (Outcome){0, time});
    spot[1] = model->map ? spot[0] : isnan(spot[0]) ? MISSING : series_at(&curve, spot[0]);
    Plot plot = {.title = run->scenario.about.title,
                 .subtitle = frozen_at(arena, &portrait->equilibria),
                 .warning = fit_warnings_with_the_runs(arena, run),
                 .x = {.label = name},
                 .y = {.label = model->map
                                    ? arena_format(arena, "next %s", name)
                                    : arena_format(arena, "growth a %s", run->scenario.about.unit)},
                 .x_range = {ends[0] > 0 ? 0 : ends[0], ends[1]}};
    plot.x.tight = true;
    plot_add(&plot, trace_of(TRACE_CURVE, NULL, curve));
    plot_add(&plot, trace_of(TRACE_GUIDE, NULL, (Series){2, ends, model->map ? ends : ends + 2}));
    if (model->map && !model_has_delays(model))
        plot_add(&plot, trace_of(TRACE_SIBLING, NULL, stairs(arena, run, time, ends[1] - ends[0])));
    plot_add(&plot, trace_of(TRACE_SPOT, NULL, (Series){1, spot, spot + 1}));
    add_marks(arena, &plot, portrait, 0, model->map ? 0 : NOT_FOUND);
    return plot;
}

Table portrait_curve_table(Arena *arena, const Run *run, const Portrait *portrait) {
    const Column columns[] = {{run->scenario.model->outputs[0].name, STYLE_SIX, false},
                              {run->scenario.model->map ? "next" : "growth", STYLE_SIX, false}};
    Table table = table_new(arena, run->scenario.about.title, columns, COUNT_OF(columns));
    Series curve = shown_curve(arena, run, portrait);
    for (size_t i = 0; i < curve.count; i++)
        table_add(&table, arena, (Cell[]){NUMBER(curve.time[i]), NUMBER(curve.value[i])});
    return table;
}
