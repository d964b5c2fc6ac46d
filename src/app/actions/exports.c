#include "exports.h"

#include "popdial/app/resume.h"
#include "popdial/app/view.h"
#include "popdial/document/save.h"
#include "popdial/report/describe.h"
#include "popdial/report/fan.h"
#include "popdial/report/picture.h"
#include "popdial/report/pin_names.h"
#include "popdial/report/run_table.h"
#include "popdial/report/write_table.h"

#include <string.h>

#define STILL_SOLVING "that is still being solved; try again in a moment"

static void csv_writer(FILE *stream, const void *table) {
    write_csv(stream, table);
}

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

static bool write_scenario(Explorer *explorer, Arena *arena, const char *path, Error *error) {
    (void)arena;
    Tab *tab = explorer->tab;
    Document document = tab_snapshot(tab, explorer->bands);
    if (!document_save(path, &document, error))
        return false;
    resume_forget(explorer);
    tab->save_path = arena_text(&explorer->arena, path);
    sources_note_saved(&explorer->sources, &explorer->arena, tab);
    return true;
}

static bool viewed_content(const Explorer *explorer, Arena *arena, Content *content, Error *error) {
    if (!finished(explorer, view_topic(explorer->tab->view), error) ||
        (explorer_shows_bands(explorer) && !finished(explorer, TOPIC_BANDS, error)))
        return false;
    *content = view_content(explorer, explorer->tab->view, true, arena);
    return !content->absent || REFUSE(error, "%s", content->absent);
}

static bool view_has_plot(const Explorer *explorer) {
    Arena arena = {0};
    Content content = view_content(explorer, explorer->tab->view, false, &arena);
    bool has_plot = content.has_plot || content.map || content.stages;
    arena_free(&arena);
    return has_plot;
}

/* On the screen, a readout may start with the mark that the cursor has on the axis. */
static const char *without_pointer(const char *readout) {
    static const char pointer[] = "▲ ";
    size_t length = sizeof pointer - 1;
    return readout && strncmp(readout, pointer, length) == 0 ? readout + length : readout;
}

static bool write_view_picture(Explorer *explorer, Arena *arena, const char *path, Error *error) {
    Content content;
    if (!viewed_content(explorer, arena, &content, error))
        return false;
    if (!content.plot.cursor.label && !isnan(content.cursor))
        content.plot.cursor =
            (PlotCursor){content.cursor, MISSING, without_pointer(content.readout)};
    const Scenario *scenario = tab_scenario(explorer->tab);
    Figure figure = content.stages ? figure_of_stages(arena, scenario, content.stages)
                    : content.map  ? figure_of_map(arena, scenario, content.map)
                                   : figure_of_plot(arena, scenario, &content.plot);
    return figure_save(path, &figure, error);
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

static bool write_view_csv(Explorer *explorer, Arena *arena, const char *path, Error *error) {
    Content content;
    if (!viewed_content(explorer, arena, &content, error))
        return false;
    for (int i = 0; i < MAX_PINS && explorer->tab->view == VIEW_CHART; i++)
        if (explorer_pin_run(explorer, i))
            content.table = with_pin_column(explorer, arena, &content.table, i);
    return file_write(path, csv_writer, &content.table, error);
}

static bool has_pyramid(const Explorer *explorer) {
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    return answer && run_pyramid(&answer->run, explorer->tab->outcome.time);
}

static const Run *run_with_pyramid(const Explorer *explorer, Error *error) {
    const Answer *answer = !explorer->bands || finished(explorer, TOPIC_BANDS, error)
                               ? finished(explorer, TOPIC_RUN, error)
                               : NULL;
    return answer && (has_pyramid(explorer) || REFUSE(error, "there is no pyramid at this time"))
               ? &answer->run
               : NULL;
}

static bool write_pyramid_picture(Explorer *explorer, Arena *arena, const char *path,
                                  Error *error) {
    const Tab *tab = explorer->tab;
    const Run *run = run_with_pyramid(explorer, error);
    if (!run)
        return false;
    Figure figure = figure_of_pyramid(arena, run, tab->outcome.time);
    const Run *pin = explorer_pin_run(explorer, tab->outlined);
    const Run *other = pin ? pin : explorer_opened_run(explorer);
    const Pyramid *outline = other ? run_pyramid(other, tab->outcome.time) : NULL;
    figure.percent = explorer->tab->pyramid_percent;
    if (outline && !outline->unfounded) {
        figure.outline = outline;
        figure.outline_label = pin ? pin_name(arena, &pin->scenario, &run->scenario) : "as opened";
    }
    const Bands *bands = explorer_pyramid_bands(explorer);
    if (bands && bands->has_pyramid)
        figure_add_bands(arena, &figure, bands);
    return figure_save(path, &figure, error);
}

static bool write_pyramid_csv(Explorer *explorer, Arena *arena, const char *path, Error *error) {
    const Run *run = run_with_pyramid(explorer, error);
    if (!run)
        return false;
    double time = explorer->tab->outcome.time;
    const Bands *bands = explorer_pyramid_bands(explorer);
    Table table = bands && bands->has_pyramid
                      ? bands_pyramid_table(arena, &run->scenario, time, bands)
                      : pyramid_table(arena, run, time);
    return file_write(path, csv_writer, &table, error);
}

static bool write_sensitivity_picture(Explorer *explorer, Arena *arena, const char *path,
                                      Error *error) {
    const Answer *answer =
        finished(explorer, explorer->global ? TOPIC_SOBOL : TOPIC_SENSITIVITY, error);
    if (!answer)
        return false;
    Figure figure = (explorer->global ? figure_of_sobol : figure_of_sensitivity)(
        arena, &answer->question.scenario, &answer->table);
    return figure_save(path, &figure, error);
}

static bool write_sensitivity_csv(Explorer *explorer, Arena *arena, const char *path,
                                  Error *error) {
    (void)arena;
    const Answer *answer =
        finished(explorer, explorer->global ? TOPIC_SOBOL : TOPIC_SENSITIVITY, error);
    return answer && file_write(path, csv_writer, &answer->table, error);
}

static bool has_screen(const Explorer *explorer) {
    return explorer->screen != NULL;
}

static bool write_screen(Explorer *explorer, Arena *arena, const char *path, Error *error) {
    (void)arena;
    return file_write(path, explorer->write_screen, explorer->screen, error);
}

const Export EXPORTS[] = {
    [EXPORT_SCENARIO] = {NULL, NULL, 0, ".yaml", NULL, write_scenario},
    {"Chart as SVG", "a picture for a slide", 'c', "-chart.svg", view_has_plot, write_view_picture},
    {"Pyramid as SVG", "at the cursor", 'p', "-pyramid.svg", has_pyramid, write_pyramid_picture},
    {"Sensitivity as SVG", "a bar for each parameter", 's', "-sensitivity.svg", NULL,
     write_sensitivity_picture},
    {"Chart as PNG", "for tools that take no SVG", 'g', "-chart.png", view_has_plot,
     write_view_picture},
    {"Chart as PDF", "for print", 'd', "-chart.pdf", view_has_plot, write_view_picture},
    {"Pyramid as PNG", "at the cursor", 'G', "-pyramid.png", has_pyramid, write_pyramid_picture},
    {"Chart as CSV", "the numbers behind this view", 'C', ".csv", NULL, write_view_csv},
    {"Pyramid as CSV", "five-year groups", 'P', "-pyramid.csv", has_pyramid, write_pyramid_csv},
    {"Sensitivity as CSV", "the whole table", 'S', "-sensitivity.csv", NULL, write_sensitivity_csv},
    {"Screen as text", "all four panels, as they are", 't', ".txt", has_screen, write_screen},
};

const size_t EXPORT_COUNT = COUNT_OF(EXPORTS);
