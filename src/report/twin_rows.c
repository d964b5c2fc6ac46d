#include "popdial/report/twin_rows.h"

#include "popdial/report/sensitivity_table.h"

#include <string.h>

static int param_in(const Cell *row) {
    return (int)row[SENSITIVITY_PARAMETER].number;
}

/* Of a leader and its twins, the rows with the highest claim are shown. */
static int claim_of(const Model *model, const Cell *row) {
    const Param *param = &model->params[param_in(row)];
    if (row[SENSITIVITY_VALUE].number == OFF)
        return 0;
    bool repeats =
        param->flags & PARAM_FACTOR || param_is_idle(param, row[SENSITIVITY_VALUE].number);
    return param->twin_of && repeats ? 1 : 2;
}

static bool is_outdone(const Table *table, const Model *model, const Cell *row) {
    for (size_t i = 0; i < table->row_count; i++) {
        const Cell *other = table_row(table, i);
        if (model_leader(model, param_in(other)) == model_leader(model, param_in(row)) &&
            claim_of(model, other) > claim_of(model, row))
            return true;
    }
    return false;
}

/* Nudging a factor is nudging its leader, so its figures may go by the leader's name. */
static int shown_as(const Model *model, int param, int selected) {
    return model->params[param].flags & PARAM_FACTOR && param != selected
               ? model_leader(model, param)
               : param;
}

static bool has_row(const Table *table, int param) {
    for (size_t i = 0; i < table->row_count; i++)
        if (param_in(table_row(table, i)) == param)
            return true;
    return false;
}

Table twin_rows_merge(Arena *arena, const Table *table, const Model *model, int selected) {
    Table merged = table_new(arena, table->title, table->columns, table->column_count);
    for (size_t i = 0; i < table->row_count; i++) {
        Cell row[SENSITIVITY_NOTE + 1];
        memcpy(row, table_row(table, i), sizeof row);
        int param = shown_as(model, param_in(row), selected);
        if (has_row(&merged, param) || (param_in(row) != selected && is_outdone(table, model, row)))
            continue;
        row[SENSITIVITY_PARAMETER] = NAMED(param, model->params[param].name);
        table_add(&merged, arena, row);
    }
    if (selected == model_param_with(model, PARAM_SHORTCUT) && selected != NOT_FOUND &&
        !has_row(&merged, selected)) {
        const Param *param = &model->params[selected];
        table_add(&merged, arena,
                  (Cell[]){NAMED(selected, param->name), NAMED(OFF, param->off), NUMBER(MISSING),
                           NUMBER(MISSING), NUMBER(MISSING), NUMBER(0), TEXT(param->off)});
    }
    return merged;
}
