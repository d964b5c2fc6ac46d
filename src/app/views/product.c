#include "popdial/app/product.h"

#include "popdial/app/task.h"
#include "popdial/base/text.h"
#include "popdial/document/document.h"
#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/figure.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/run_table.h"
#include "popdial/report/write_table.h"

#include <string.h>

#define STILL_SOLVING "that is still being solved; try again in a moment"

static const Answer *finished(const Explorer *explorer, Topic topic, Error *error) {
    const Answer *answer = explorer_answer(explorer, topic);
    if (!answer || worker_is_waiting(explorer->worker, topic))
        error_set(error, ERROR_COMPUTATION, STILL_SOLVING);
    else if (!answer->good)
        *error = answer->error;
    else
        return answer;
    return NULL;
}

/* On the screen, a readout may start with the mark that the cursor has on the axis. */
static const char *without_pointer(const char *readout) {
    static const char pointer[] = "▲ ";
    size_t length = sizeof pointer - 1;
    return readout && strncmp(readout, pointer, length) == 0 ? readout + length : readout;
}

/* Adds the pin's charted output, at the time that starts each row. */
static Table with_pin_column(const Explorer *explorer, Arena *arena, const Table *table, int pin) {
    size_t count = table->column_count;
    Column columns[2 + MAX_OUTPUTS + MAX_PINS];
    Cell cells[COUNT_OF(columns)];
    memcpy(columns, table->columns, count * sizeof *columns);
    const Run *run = explorer_pin_run(explorer, pin);
    const char *label = run->scenario.about.label;
    int output =
        pin_output(&run->scenario, tab_scenario(explorer->tab), explorer->tab->outcome.output);
    columns[count] = (Column){label ? label : arena_format(arena, "pin_%c", pin_letter(pin)),
                              STYLE_AMOUNT, false};
    Table wider = table_new(arena, table->title, columns, count + 1);
    for (size_t row = 0; row < table->row_count; row++) {
        memcpy(cells, table_row(table, row), count * sizeof *cells);
        cells[count] = NUMBER(
            output == NOT_FOUND ? MISSING : run_value(run, (Outcome){output, cells[0].number}));
        table_add(&wider, arena, cells);
    }
    return wider;
}

bool product_of_view(const Explorer *explorer, Arena *arena, View view, Product *product,
                     Error *error) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    view = isinf(explorer_veil(explorer)) ? view : VIEW_CHART;
    if (!finished(explorer, view_topic(view), error) ||
        (explorer_shows_bands(explorer) && !finished(explorer, TOPIC_BANDS, error)))
        return false;
    Content content = view_content(explorer, view, true, arena);
    if (content.absent)
        return REFUSE(error, "%s", content.absent);
    if (!content.plot.cursor.label && !isnan(content.cursor))
        content.plot.cursor =
            (PlotCursor){content.cursor, MISSING, without_pointer(content.readout)};
    if (content.stages)
        product->figure = figure_of_stages(arena, scenario, content.stages);
    else if (content.map)
        product->figure = figure_of_map(arena, scenario, content.map);
    else if (content.has_plot)
        product->figure = figure_of_plot(arena, scenario, &content.plot);
    product->table = content.table;
    for (int i = 0; i < MAX_PINS && view == VIEW_CHART && content.table.column_count > 0; i++)
        if (explorer_pin_run(explorer, i))
            product->table = with_pin_column(explorer, arena, &product->table, i);
    return true;
}

bool product_can_be_pyramid(const Explorer *explorer) {
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    return answer && run_pyramid(&answer->run, explorer->tab->outcome.time);
}

bool product_of_pyramid(const Explorer *explorer, Arena *arena, Product *product, Error *error) {
    const Answer *answer = finished(explorer, TOPIC_RUN, error);
    if (!answer || (explorer->tab->bands && !finished(explorer, TOPIC_BANDS, error)))
        return false;
    if (!product_can_be_pyramid(explorer))
        return REFUSE(error, "there is no pyramid at this time");
    const Run *run = &answer->run;
    double time = explorer->tab->outcome.time;
    *product = (Product){figure_of_pyramid(arena, run, time), pyramid_table(arena, run, time)};
    const Run *pin = explorer_pin_run(explorer, explorer->tab->outlined);
    const Run *other = pin ? pin : explorer_opened_run(explorer);
    const Pyramid *outline = other ? run_pyramid(other, time) : NULL;
    product->figure.percent = explorer->tab->pyramid_percent;
    if (outline && !outline->unfounded) {
        product->figure.outline = outline;
        product->figure.outline_label =
            pin ? pin_name(arena, &pin->scenario, &run->scenario) : "as opened";
    }
    const Bands *bands = explorer_pyramid_bands(explorer);
    if (bands && bands->has_pyramid) {
        figure_add_bands(arena, &product->figure, bands);
        product->table = bands_pyramid_table(arena, &run->scenario, time, bands);
    }
    return true;
}

bool product_of_sensitivity(const Explorer *explorer, Arena *arena, Product *product,
                            Error *error) {
    const Answer *answer =
        finished(explorer, explorer->global ? TOPIC_SOBOL : TOPIC_SENSITIVITY, error);
    if (answer)
        *product = (Product){(explorer->global ? figure_of_sobol : figure_of_sensitivity)(
                                 arena, &answer->question.scenario, &answer->table),
                             answer->table};
    return answer != NULL;
}
