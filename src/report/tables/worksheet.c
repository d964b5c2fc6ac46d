#include "popdial/report/working.h"

#include "popdial/analysis/accuracy.h"
#include "popdial/analysis/residuals.h"
#include "popdial/report/run_plot.h"

#include <string.h>

enum { TRUE_POINTS = 201, MOST_DOTTED = 25 };

static const char *equation_of(Arena *arena, const Model *model, int state) {
    const char *line = model->equation;
    for (int i = 0; i < state && strchr(line, '\n'); i++)
        line = strchr(line, '\n') + 1;
    return arena_slice(arena, line, strcspn(line, "\n"));
}

static const char *formulas_of(Arena *arena, const Scenario *scenario, int state) {
    const Model *model = scenario->model;
    bool closed = model->closed_form && state == 0 && scenario->change_count == 0;
    return arena_format(arena, "f: %s%s%s\n%s", equation_of(arena, model, state),
                        closed ? ";  " : "", closed ? model->closed_form : "",
                        scenario->method->formula);
}

static Table new_table(Arena *arena, const Scenario *scenario, int state, int slopes) {
    static const char *const names[MOST_SLOPES] = {"k1", "k2", "k3", "k4"};
    Column columns[WORKING_SLOPES + MOST_SLOPES + 3] = {
        {"step", STYLE_TIME, false}, {"time", STYLE_TIME, false}, {"value", STYLE_NINE, false}};
    size_t count = WORKING_SLOPES;
    for (int i = 0; i < slopes && i < MOST_SLOPES; i++)
        columns[count++] = (Column){names[i], STYLE_NINE, false};
    columns[count++] = (Column){"next", STYLE_NINE, false};
    columns[count++] = (Column){"exact", STYLE_NINE, false};
    columns[count++] = (Column){"error", STYLE_ROUGH, false};
    Table table =
        table_new(arena,
                  arena_format(arena, "%s: the working for %s by %s, with h = %s",
                               scenario->about.title, scenario->model->outputs[state].name,
                               scenario->method->label, number_plain(scenario->step).text),
                  columns, count);
    table.summary = formulas_of(arena, scenario, state);
    return table;
}

/* `times` start with the run. */
static Series true_values(Arena *arena, const Scenario *truth, int state, const double *times,
                          size_t count, Job *job) {
    double *values = arena_new(arena, count, sizeof *values);
    solve_output(&(Solve){.scenario = truth, .times = times, .time_count = count, .job = job},
                 state, values);
    return (Series){count, times, values};
}

static void add_rows(Arena *arena, const Working *working, const double *exact, Table *table) {
    for (size_t i = 0; i < working->count; i++) {
        const WorkedStep *step = &working->steps[i];
        Cell cells[WORKING_SLOPES + MOST_SLOPES + 3] = {
            NUMBER((double)i + 1), NUMBER(number_tidy(step->time)), NUMBER(step->value)};
        Cell *cell = cells + WORKING_SLOPES;
        for (int k = 0; k < working->slopes; k++)
            *cell++ = NUMBER(step->slopes[k]);
        cell[0] = NUMBER(step->next);
        cell[1] = NUMBER(exact[i + 1]);
        cell[2] = NUMBER(fabs(step->next - exact[i + 1]));
        table_add(table, arena, cells);
    }
}

bool worksheet_solve(Arena *arena, const Scenario *scenario, int state, size_t most, Job *job,
                     Worksheet *sheet, Error *error) {
    Working working;
    if (!working_solve(arena, scenario, state, most, job, &working, error))
        return false;
    *sheet = (Worksheet){.table = new_table(arena, scenario, state, working.slopes)};
    series_add(&sheet->path, arena, scenario->start, working.steps->value);
    FOR_EACH (step, working.steps, working.count)
        series_add(&sheet->path, arena, step->until, step->next);
    double last = working.steps[working.count - 1].until;
    Reference reference = accuracy_reference(scenario, (Outcome){state, last}, job);
    add_rows(
        arena, &working,
        true_values(arena, &reference.scenario, state, sheet->path.time, sheet->path.count, job)
            .value,
        &sheet->table);
    double *times = arena_new(arena, TRUE_POINTS, sizeof *times);
    for (int i = 0; i < TRUE_POINTS; i++)
        times[i] = fmin(last, scenario->start + (last - scenario->start) * i / (TRUE_POINTS - 1));
    sheet->truth = true_values(arena, &reference.scenario, state, times, TRUE_POINTS, job);
    NOTE(&sheet->table.notes, arena,
         "exact is %s at the step's end; t counts from the start in a closed form", reference.name);
    if (scenario->change_count > 0)
        notes_add(&sheet->table.notes, arena,
                  "a change cuts its step in two, and next includes any shock");
    if (!working.whole)
        sheet->table.warning =
            arena_format(arena,
                         working.count == most ? "only the first %zu steps are listed"
                                               : "the run fails after %zu steps",
                         working.count);
    return true;
}

Plot worksheet_plot(Arena *arena, const Scenario *scenario, int state, const Worksheet *sheet,
                    double time) {
    Plot plot = time_plot(arena, scenario, state);
    Series taken = series_within(&sheet->path, scenario->start, time + scenario_rounding(scenario));
    Trace truth = trace_of(TRACE_OTHER, "true", sheet->truth);
    truth.marker = 't';
    plot.x_range.high = sheet->path.time[sheet->path.count - 1];
    plot.y_limit = 4 * observations_size(&sheet->truth);
    plot.warning = sheet->table.warning;
    plot_add(&plot, trace_of(TRACE_CURVE, scenario->method->label, taken));
    plot_add(&plot, truth);
    if (sheet->path.count <= MOST_DOTTED + 1)
        plot_add(&plot, trace_of(TRACE_POINTS, NULL, taken));
    return plot;
}
