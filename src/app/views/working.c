/* The views of a method's steps. */
#include "fill.h"

#include "popdial/report/describe.h"

void fill_working(const ViewSource *source, Content *content) {
    const Question *question = &source->answer->question;
    const Worksheet *sheet = &source->answer->worksheet;
    double time = source->explorer->tab->outcome.time;
    content->has_plot = content->steady = true;
    content->plot =
        worksheet_plot(source->arena, &question->scenario, question->outcome.output, sheet, time);
    content->table = sheet->table;
    content->cursor = time;
    content->readout =
        arena_format(source->arena, "%zu steps of h %s", content->plot.traces->count - 1,
                     number_plain(question->scenario.step).text);
    content->remark = "v: all methods";
}

/* With the cursor at the end, the table starts where homework does. */
void fill_steps(const ViewSource *source, Content *content) {
    const Scenario *scenario = &source->answer->question.scenario;
    const Worksheet *sheet = &source->answer->worksheet;
    double time = source->explorer->tab->outcome.time;
    size_t taken =
        series_within(&sheet->path, scenario->start, time + scenario_rounding(scenario)).count - 1;
    Table table = sheet->table;
    Column *columns = arena_copy(source->arena, table.columns, table.column_count, sizeof *columns);
    bool crowded = !source->with_table && table.column_count == WORKING_SLOPES + MOST_SLOPES + 3;
    for (size_t i = WORKING_VALUE; crowded && i + 1 < table.column_count; i++)
        columns[i].style =
            i < WORKING_SLOPES || i >= WORKING_SLOPES + MOST_SLOPES ? STYLE_VALUE : STYLE_SIX;
    table.columns = columns;
    content->table_row = time == scenario->end ? table.row_count : taken > 0 ? taken - 1 : 0;
    table.row_count = source->explorer->playing && !source->with_table ? taken : table.row_count;
    content->table = table;
    content->title = arena_format(source->arena, "%s, step by step", scenario->method->label);
    content->preamble = table.summary;
    content->remark = table.warning ? table.warning : ", . step  space plays";
    content->spare_columns = 1U << WORKING_STEP | 1U << WORKING_VALUE;
}
