#include "popdial/report/compare.h"

#include "popdial/analysis/accuracy.h"
#include "popdial/analysis/residuals.h"
#include "popdial/report/run_plot.h"

/* Methods that blow up run off the charts past these multiples of the true answer. */
static const double OVERLAY_REACH = 2.5;
static const double ERROR_REACH = 1e4;

enum {
    OVERLAY_STEPS = 400,
    FIXED_COLUMNS = COMPARE_FALL + 1,
    MOST_COLUMNS = FIXED_COLUMNS + 2 * MAX_OUTPUTS
};

static Table new_table(Arena *arena, const Scenario *scenario, Outcome outcome) {
    const Model *model = scenario->model;
    Column columns[MOST_COLUMNS] = {
        {"method", STYLE_TEXT, false},   {"step", STYLE_SIX, false},
        {"value", STYLE_VALUE, false},   {"error", STYLE_ROUGH, false},
        {"order", STYLE_PERCENT, false}, {"evaluations", STYLE_VALUE, false},
        {"fell by", STYLE_ROUGH, true}};
    size_t count = FIXED_COLUMNS;
    for (int i = 0; i < model->output_count; i++) {
        if (scenario_observed(scenario, i).count == 0)
            continue;
        columns[count++] =
            (Column){i == 0 ? "RMSE" : arena_format(arena, "RMSE %s", model->outputs[i].name),
                     STYLE_SIX, true};
        columns[count++] = (Column){"relative", STYLE_FOUR, true};
    }
    return table_new(arena,
                     arena_format(arena, "%s: %s by each method", scenario->about.title,
                                  outcome_name(arena, scenario, outcome)),
                     columns, count);
}

static void add_row(Arena *arena, Comparison *comparison, const Run *run, Outcome outcome,
                    Job *job) {
    const Scenario *scenario = &run->scenario;
    double value = run_value(run, outcome);
    Cell cells[MOST_COLUMNS] = {
        TEXT(scenario->method->name),
        NUMBER(scenario->step),
        NUMBER(value),
        NUMBER(fabs(value - comparison->reference)),
        NUMBER(accuracy_order(scenario, outcome, job)),
        NUMBER(run->events.evaluations),
        NUMBER(accuracy_fall(scenario, outcome, value, comparison->reference, job))};
    size_t count = FIXED_COLUMNS;
    for (int i = 0; i < scenario->model->output_count; i++) {
        if (scenario_observed(scenario, i).count == 0)
            continue;
        Misfit misfit = run->complete ? residuals_misfit(run, i) : (Misfit){0, MISSING, MISSING};
        cells[count++] = NUMBER(misfit.rmse);
        cells[count++] = NUMBER(misfit.relative_rmse);
    }
    table_add(&comparison->table, arena, cells);
    if (isnan(value))
        NOTE(&comparison->table.notes, arena, "%s fails before t = %s", scenario->method->name,
             number_time(outcome.time).text);
}

static void add_trace(Plot *plot, const Method *method, int colour, Series series) {
    Trace trace = trace_of(TRACE_OTHER, method->label, series);
    trace.colour = colour;
    trace.marker = method->letter;
    plot_add(plot, trace);
}

static void start_plots(Arena *arena, Comparison *comparison, const Run *truth, Outcome outcome) {
    const Scenario *scenario = &truth->scenario;
    double size = 0;
    for (size_t row = 0; row < truth->count; row++)
        size = fmax(size, fabs(truth->value[outcome.output][row]));
    comparison->overlay = time_plot(arena, scenario, outcome.output);
    comparison->overlay.y_limit = OVERLAY_REACH * size;
    plot_add(&comparison->overlay,
             trace_of(TRACE_GUIDE, "true", run_series(truth, outcome.output)));
    comparison->errors = (Plot){
        .title = comparison->table.title,
        .x = {.label = "step", .log = true, .tight = true},
        .y = {.label = arena_format(arena, "error in %s", outcome_name(arena, scenario, outcome)),
              .log = true},
        .y_limit = ERROR_REACH * size};
}

bool compare_solve(Arena *arena, const Scenario *scenario, Outcome outcome, Job *job,
                   Comparison *comparison, Error *error) {
    if (scenario->model->map)
        return REFUSE(
            error,
            "this model goes a whole generation at a time, so there are no methods to compare");
    RunOptions options = {OVERLAY_STEPS, false, outcome.time};
    Reference reference = accuracy_reference(scenario, outcome, job);
    Run run;
    if (isnan(reference.value) || !run_solve(arena, &reference.scenario, options, job, &run))
        return outcome_unreached(outcome, error);
    *comparison = (Comparison){.table = new_table(arena, scenario, outcome),
                               .reference_name = reference.name,
                               .reference = reference.value};
    start_plots(arena, comparison, &run, outcome);
    comparison->overlay.subtitle =
        arena_format(arena, "Every method with a step of %s", number_plain(scenario->step).text);
    comparison->errors.subtitle = arena_format(arena, "Error against %s", reference.name);
    Scenario tried = *scenario;
    for (size_t i = 0; i < method_count(); i++) {
        tried.method = method_at(i);
        if (!tried.method->suits(tried.model) || !scenario_check(&tried, &(Error){0}) ||
            !run_solve(arena, &tried, options, job, &run))
            continue;
        int colour = (int)comparison->table.row_count;
        add_row(arena, comparison, &run, outcome, job);
        if (tried.method->order > 0 && !tried.method->adaptive) {
            add_trace(&comparison->overlay, tried.method, colour, run_series(&run, outcome.output));
            add_trace(&comparison->errors, tried.method, colour,
                      accuracy_by_step(arena, &tried, outcome, reference.value, job));
        }
    }
    comparison->table.summary = arena_format(
        arena,
        "Errors are against %s, which gives %s. Order is observed by halving the step. "
        "'Fell by' is the error at twice the step over the error at this one.",
        reference.name, number_rounded(reference.value, 10).text);
    return true;
}
