#include "popdial/report/long_run_tables.h"

#include "popdial/model/formulas.h"

const char *stage_verdict(Arena *arena, const Scenario *scenario, const Stages *stages) {
    const char *name = isnan(stages->lasting) ? "λ" : "growth";
    double factor = isnan(stages->lasting) ? stages->growth : stages->lasting;
    double percent = 100 * (factor - 1);
    if (fabs(percent) < 0.005)
        return arena_format(arena, "%s 1.000: steady", name);
    return arena_format(
        arena, "%s %s: %s%s%% a %s", name, number_fixed(factor, fabs(percent) < 0.1 ? 4 : 3).text,
        percent > 0 ? "+" : "−", number_rounded(fabs(percent), 2).text, scenario->about.unit);
}

const char *stage_warning(Arena *arena, const Stages *stages) {
    if (stages->growth == 0)
        return "no stage leads back to itself, so all die out and there are no stable shares";
    if (stages->ambiguous)
        return "separate groups of stages grow equally fast, so the long-run shares depend on the "
               "start";
    return stages->period > 1 ? arena_format(arena,
                                             "the stages cycle every %d steps and never settle; "
                                             "the stable shares are those that would not cycle",
                                             stages->period)
                              : NULL;
}

Table stage_table(Arena *arena, const Scenario *scenario, const Stages *stages) {
    const Model *model = scenario->model;
    const Column columns[] = {
        {"stage", STYLE_TEXT, false},
        {"stable_share", STYLE_SIX, false},
        {"reproductive_value", STYLE_SIX, false},
        {arena_format(arena, "share at %s", number_time(stages->time).text), STYLE_FOUR, true}};
    Table table = table_new(arena, arena_format(arena, "%s: the stages", scenario->about.title),
                            columns, COUNT_OF(columns));
    for (int s = 0; s < stages->count; s++)
        table_add(&table, arena,
                  (Cell[]){TEXT(model->outputs[model->first_state + s].name),
                           NUMBER(stages->stable[s]), NUMBER(stages->worth[s]),
                           NUMBER(stages->present[s])});
    table.warning = stage_warning(arena, stages);
    table.summary =
        arena_format(arena, "λ is %s. A reproductive value is what one member adds to the future.",
                     number_rounded(stages->growth, 7).text);
    if (!isnan(stages->lasting))
        table.summary = arena_format(arena, "Long-run growth is %s a step. For this one matrix, %s",
                                     number_rounded(stages->lasting, 4).text, table.summary);
    if (model_is_random(model))
        notes_add(&table.notes, arena, "each entry that draws is taken at its median");
    else if (solve_law_varies(scenario) || formulas_entries_vary(model->formulas))
        NOTE(&table.notes, arena, "the matrix changes on the way, and is taken as it stands at %s",
             number_time(stages->time).text);
    return table;
}
