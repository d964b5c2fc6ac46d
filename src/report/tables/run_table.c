#include "popdial/report/run_table.h"

#include "popdial/report/describe.h"
#include "popdial/report/run_plot.h"
#include "popdial/solve/added.h"
#include "popdial/solve/past.h"

#include <string.h>

/* A smooth curve peaks between its rows, where the parabola through the three highest does. */
static const char *peak_in_words(Arena *arena, const Run *run, double time) {
    const Scenario *scenario = &run->scenario;
    double value = run_value(run, (Outcome){0, time});
    if (scenario->model->differential && scenario->change_count == 0) {
        size_t row = run_row(run, time);
        double before = run->time[row - 1] - time;
        double after = run->time[row + 1] - time;
        double rise = (run->value[0][row - 1] - value) / before;
        double bend = ((run->value[0][row + 1] - value) / after - rise) / (after - before);
        double shift = bend < 0 ? (before - rise / bend) / 2 : 0;
        double grain = pow(10, floor(log10(after)));
        value -= bend * shift * shift;
        time = number_tidy(round((time + shift) / grain) * grain);
    }
    return arena_format(arena, "The peak of %s is %s, at t = %s.", scenario->model->outputs[0].name,
                        number_plain(value).text, number_time(time).text);
}

Table run_table(Arena *arena, const Run *run, unsigned reason) {
    const Scenario *scenario = &run->scenario;
    const Model *model = scenario->model;
    Column columns[1 + MAX_OUTPUTS] = {{"time", STYLE_TIME, false}};
    for (int i = 0; i < scenario_output_count(scenario); i++)
        columns[1 + i] = (Column){scenario_output(scenario, i)->name, STYLE_AMOUNT, false};
    const char *title = arena_format(arena, "%s (%s, %s)", scenario->about.title, model->name,
                                     describe_method(arena, scenario, scenario->method->name));
    Table table = table_new(arena, title, columns, 1 + (size_t)scenario_output_count(scenario));
    for (size_t row = 0; row < run->count; row++) {
        if (!(run->reasons[row] & reason))
            continue;
        double time = run->time[row];
        Cell cells[1 + MAX_OUTPUTS] = {
            NUMBER(run->reasons[row] == AT_STEP ? number_tidy(time) : time)};
        for (int i = 0; i < scenario_output_count(scenario); i++)
            cells[1 + i] = NUMBER(run->value[i][row]);
        table_add(&table, arena, cells);
    }
    double peak = run_peak(run);
    if (run->complete && !run->step_too_large && peak > scenario->start && peak < scenario->end)
        table.summary = peak_in_words(arena, run, peak);
    int extreme = scenario_output_count(scenario) - 1;
    if (run->complete && scenario_output(scenario, extreme)->extreme)
        table.summary = arena_format(
            arena, "%s: %s.",
            output_title(arena, scenario_output(scenario, added_source(scenario, extreme))),
            run_extreme(arena, run, (Outcome){extreme, scenario->end}).label);
    if (reason == AT_STEP && run->thinning > 1)
        NOTE(&table.notes, arena, "one step in %zu is listed", run->thinning);
    return table;
}

static void add_with_basis(Table *table, Arena *arena, const Cell *row, const char *basis) {
    Cell cells[2 + MAX_OUTPUTS];
    memcpy(cells, row, (table->column_count - 1) * sizeof *cells);
    cells[table->column_count - 1] = TEXT(basis);
    table_add(table, arena, cells);
}

Table run_table_with_past(Arena *arena, const Run *run, unsigned reason) {
    Table own = run_table(arena, run, reason);
    if (!run->past)
        return own;
    Table past = run_table(arena, run->past, AT_STOP);
    Column columns[2 + MAX_OUTPUTS];
    memcpy(columns, own.columns, own.column_count * sizeof *columns);
    columns[own.column_count] = (Column){"basis", STYLE_TEXT, false};
    Table table = table_new(arena, own.title, columns, own.column_count + 1);
    table.summary = own.summary;
    table.notes = own.notes;
    for (size_t row = 0; row < past.row_count; row++)
        add_with_basis(&table, arena, table_row(&past, row),
                       past_basis(&run->scenario, run->past->time[row]));
    for (size_t row = 0; row < own.row_count; row++)
        add_with_basis(&table, arena, table_row(&own, row), "model");
    return table;
}

Table run_table_at(Arena *arena, const Run *run, double time) {
    if (!past_has(&run->scenario, time))
        return run_table(arena, run, AT_ASKED);
    Table table = run_table(arena, run->past, AT_STOP);
    table.cells += run_row(run->past, time) * table.column_count;
    table.row_count = 1;
    table.title =
        arena_format(arena, "%s (%s)", run->scenario.about.title, past_basis(&run->scenario, time));
    table.summary = NULL;
    NOTE(&table.notes, arena, "%s is a %s, not a result of the model", number_time(time).text,
         past_basis(&run->scenario, time));
    return table;
}

static const Column AGE_COLUMNS[] = {
    {"age_from", STYLE_TIME, false},     {"age_to", STYLE_TIME, false},
    {"population", STYLE_AMOUNT, false}, {"male", STYLE_AMOUNT, false},
    {"female", STYLE_AMOUNT, false},
};

Table ages_table_new(Arena *arena, const char *title) {
    return table_new(arena, title, AGE_COLUMNS, COUNT_OF(AGE_COLUMNS));
}

void ages_table_add(Table *table, Arena *arena, const AgeGroup *group, double total,
                    bool has_sexes) {
    table_add(table, arena,
              (Cell[]){NUMBER(group->from), NUMBER(group->to == OPEN_ENDED ? MISSING : group->to),
                       NUMBER(total), NUMBER(has_sexes ? group->people[MALE] : MISSING),
                       NUMBER(has_sexes ? group->people[FEMALE] : MISSING)});
}

Table pyramid_table(Arena *arena, const Run *run, double time) {
    const Scenario *scenario = &run->scenario;
    const Pyramid *pyramid = run_pyramid(run, time);
    const char *title =
        arena_format(arena, "%s: %spyramid in %s", scenario->about.title,
                     scenario->model->age ? "" : "implied ", number_time(time).text);
    if (past_has(scenario, time))
        title = arena_format(arena, "%s (%s)", title, past_pyramid_basis(scenario, time));
    Table table = ages_table_new(arena, title);
    if (!pyramid)
        return table;
    for (int group = 0; group < pyramid->groups; group++) {
        int from = group * GROUP_YEARS;
        AgeGroup ages = {from,
                         from < TOP_AGE ? from + GROUP_YEARS - 1 : OPEN_ENDED,
                         {pyramid->people[MALE][group], pyramid->people[FEMALE][group]}};
        ages_table_add(&table, arena, &ages, ages.people[MALE] + ages.people[FEMALE], true);
    }
    const char *people = scenario->about.counts ? scenario->about.counts : "people";
    Digits total = number_plain(pyramid_between(pyramid, 0, MAX_GROUPS));
    if (pyramid->unfounded) {
        table.warning = arena_format(
            arena,
            "the pyramid cannot be inferred: this total leaves too few births by %s, so these "
            "ages are not to be believed; the cohort model has real ages and migration",
            number_time(pyramid->unfounded_from).text);
        table.summary = arena_format(arena, "%s %s, of unknown ages", total.text, people);
        return table;
    }
    table.summary =
        arena_format(arena, "%s %s; median age %s; %s", total.text, people,
                     number_fixed(pyramid->median_age, 1).text, shape_name(pyramid->shape));
    if (past_has(scenario, time))
        NOTE(&table.notes, arena,
             "these ages are from the UN's tables (%s), not a result of the model",
             past_pyramid_basis(scenario, time));
    if (pyramid->implied)
        NOTE(&table.notes, arena,
             "these ages are not data: they are implied by the total and e0, with no migration");
    return table;
}
