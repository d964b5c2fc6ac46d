#include "popdial/report/long_run_tables.h"

#include "popdial/base/matrix.h"
#include "popdial/solve/changes.h"

static const char *manner_of(const Model *model, const Equilibrium *point) {
    if (point->saddle)
        return "saddle";
    if (point->imaginary > 0)
        return point->stability == NEUTRAL ? "centre" : "swings";
    return model->map && point->real < 0 ? "alternates" : "";
}

const char *equilibria_warning(const Equilibria *equilibria) {
    return equilibria->swings ? "this law swings with time, so no single moment can say what is "
                                "stable; see where a long run leads"
                              : NULL;
}

/* "S + I + R stays at 1,000" */
static const char *total_in_words(Arena *arena, const Model *model, const Total *total) {
    const char *sum = "";
    for (int s = 0; s < model_state_count(model); s++) {
        double weight = total->weights[s];
        if (weight != 0)
            sum = arena_format(arena, "%s%s%s%s%s", sum,
                               weight < 0 ? " − "
                               : *sum     ? " + "
                                          : "",
                               fabs(weight) == 1 ? "" : number_plain(fabs(weight)).text,
                               fabs(weight) == 1 ? "" : " ",
                               model->outputs[model->first_state + s].name);
    }
    return arena_format(arena, "%s stays at %s", sum, number_plain(total->value).text);
}

static void add_cautions(Arena *arena, Table *table, const Equilibria *equilibria) {
    if (equilibria->endless)
        table->warning = "there is a whole line of equilibria, or more; one near where the run "
                         "leads stands for it";
    if (equilibria->truncated)
        table->warning =
            arena_format(arena, "there are more than %d equilibria; those nearest zero are listed",
                         MOST_EQUILIBRIA);
    if (equilibria->count > 0 && equilibria->points[0].stability == STABILITY_UNKNOWN &&
        eigen_lack())
        table->warning = eigen_lack();
    if (equilibria->swings)
        table->warning = equilibria_warning(equilibria);
    else if (!isnan(equilibria->time))
        NOTE(&table->notes, arena, "the law changes with time, and is taken as it stands at %s",
             number_time(equilibria->time).text);
    if (equilibria->count == 0)
        notes_add(&table->notes, arena, "no equilibrium was found");
}

Table equilibria_table(Arena *arena, const Scenario *scenario, const Equilibria *equilibria) {
    static const Column verdicts[] = {{"stability", STYLE_TEXT, false},
                                      {"eigenvalue_real", STYLE_SIX, false},
                                      {"eigenvalue_imag", STYLE_SIX, false},
                                      {"manner", STYLE_TEXT, true}};
    const Model *model = scenario->model;
    size_t states = (size_t)model_state_count(model);
    Column columns[MAX_STAGES + COUNT_OF(verdicts)];
    for (size_t i = 0; i < states + COUNT_OF(verdicts); i++)
        columns[i] = i < states ? (Column){model->outputs[(size_t)model->first_state + i].name,
                                           STYLE_VALUE, false}
                                : verdicts[i - states];
    Table table = table_new(arena, arena_format(arena, "%s: equilibria", scenario->about.title),
                            columns, states + COUNT_OF(verdicts));
    for (const Equilibrium *point = equilibria->points;
         point < equilibria->points + equilibria->count; point++) {
        Cell cells[COUNT_OF(columns)];
        for (size_t s = 0; s < states; s++)
            cells[s] = NUMBER(point->state[s]);
        cells[states] = TEXT(stability_name(point->stability));
        cells[states + 1] = NUMBER(point->real);
        cells[states + 2] = NUMBER(point->imaginary);
        cells[states + 3] = TEXT(manner_of(model, point));
        table_add(&table, arena, cells);
    }
    table.summary =
        model->map
            ? "The eigenvalue is the largest; under 1 in size is stable. A search may miss some."
            : "The eigenvalue is the rightmost; below 0 is stable. A search may miss some.";
    FOR_EACH (total, equilibria->totals.held, equilibria->totals.count)
        notes_add(&table.notes, arena, total_in_words(arena, model, total));
    if (changes_repeat(scenario))
        notes_add(&table.notes, arena, "these leave out the shocks that repeat");
    add_cautions(arena, &table, equilibria);
    return table;
}

const char *equilibria_tally(Arena *arena, const Equilibria *equilibria) {
    Notes parts = {0};
    if (equilibria->swings)
        return "the law swings with time";
    if (equilibria->endless)
        return "a line of equilibria";
    for (Stability stability = 0; stability < STABILITY_COUNT; stability++) {
        int count = 0;
        for (int i = 0; i < equilibria->count; i++)
            count += equilibria->points[i].stability == stability;
        if (count > 0)
            NOTE(&parts, arena, "%d %s", count, stability_name(stability));
    }
    return parts.count > 0 ? notes_join(&parts, arena, ", ") : "no equilibrium";
}
