#include "popdial/report/run_table.h"

#include "popdial/report/pin_names.h"
#include "popdial/solve/past.h"

Table side_by_side(Arena *arena, const Run *const *runs, size_t count, double time) {
    const Scenario *live = &runs[0]->scenario;
    int outputs = scenario_output_count(live);
    Column columns[2 + MAX_OUTPUTS] = {{"label", STYLE_TEXT, false}, {"time", STYLE_TIME, false}};
    for (int i = 0; i < outputs; i++)
        columns[2 + i] = (Column){scenario_output(live, i)->name, STYLE_AMOUNT, false};
    Table table = table_new(arena, live->about.title, columns, 2 + (size_t)outputs);
    for (size_t row = 0; row < count; row++) {
        const Run *run = runs[row];
        if (!run)
            continue;
        const char *name =
            row == 0 && !live->about.label ? "now" : pin_name(arena, &run->scenario, live);
        Cell cells[COUNT_OF(columns)] = {TEXT(name), NUMBER(time)};
        for (int i = 0; i < outputs; i++) {
            int own = pin_output(&run->scenario, live, i);
            cells[2 + i] =
                NUMBER(own == NOT_FOUND ? MISSING : run_value(run, (Outcome){own, time}));
        }
        table_add(&table, arena, cells);
        if (past_has(&run->scenario, time))
            NOTE(&table.notes, arena, "%s: %s, not a result of the model", name,
                 past_basis(&run->scenario, time));
        else if (run_row(run, time) == run->count)
            NOTE(&table.notes, arena, "%s has no result at %s", name, number_time(time).text);
        for (size_t i = 0; row > 0 && i < run->warnings.count; i++)
            NOTE(&table.notes, arena, "%s: %s", name, run->warnings.lines[i]);
    }
    return table;
}
