#include "exports.h"

#include "popdial/app/resume.h"
#include "popdial/app/task.h"
#include "popdial/app/view.h"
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

static bool write_scenario(Explorer *explorer, const char *path, Error *error) {
    Tab *tab = explorer->tab;
    Document document = tab_snapshot(tab);
    if (!document_save(path, &document, error))
        return false;
    resume_forget(explorer);
    tab->save_path = arena_text(&explorer->arena, path);
    sources_note_saved(&explorer->sources, &explorer->arena, tab);
    return true;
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

/* A panel, as a picture and as a table. */
typedef struct {
    Figure figure;
    Table table;
} Product;

static bool make_view(const Explorer *explorer, Arena *arena, View view, Product *product,
                      Error *error) {
    const Scenario *scenario = tab_scenario(explorer->tab);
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
    for (int i = 0; i < MAX_PINS && view == VIEW_CHART; i++)
        if (explorer_pin_run(explorer, i))
            product->table = with_pin_column(explorer, arena, &product->table, i);
    return true;
}

static bool has_pyramid(const Explorer *explorer) {
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    return answer && run_pyramid(&answer->run, explorer->tab->outcome.time);
}

static bool make_pyramid(const Explorer *explorer, Arena *arena, Product *product, Error *error) {
    const Answer *answer = finished(explorer, TOPIC_RUN, error);
    if (!answer || (explorer->tab->bands && !finished(explorer, TOPIC_BANDS, error)))
        return false;
    if (!has_pyramid(explorer))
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

static bool make_sensitivity(const Explorer *explorer, Arena *arena, Product *product,
                             Error *error) {
    const Answer *answer =
        finished(explorer, explorer->global ? TOPIC_SOBOL : TOPIC_SENSITIVITY, error);
    if (answer)
        *product = (Product){(explorer->global ? figure_of_sobol : figure_of_sensitivity)(
                                 arena, &answer->question.scenario, &answer->table),
                             answer->table};
    return answer != NULL;
}

static void csv_writer(FILE *stream, const void *table) {
    write_csv(stream, table);
}

static void write_page(Explorer *explorer, const Answer *answer) {
    if (figure_save(explorer->task.preamble, &answer->figure, &explorer->message))
        SAY(explorer, "Wrote %s.", explorer->task.preamble);
}

/* It needs runs of its own, so it is written when those are in. */
static bool start_page(Explorer *explorer, const char *path) {
    const Document *document =
        arena_copy(&explorer->arena, tab_document(explorer->tab), 1, sizeof *document);
    Question question = question_page(document, explorer->tab->outcome);
    explorer_start_task(explorer, "Making the page", &question, write_page);
    explorer->task.preamble = arena_text(&explorer->arena, path);
    return true;
}

bool export_write(Explorer *explorer, Arena *arena, int what, const char *path, Error *error) {
    bool picture = picture_kind_of(path) != PICTURE_SVG || file_has_extension(path, ".svg");
    Product product = {0};
    if (picture && export_formats(what)[1] == NULL)
        return REFUSE(error, "this is no picture; end its name with %s", export_formats(what)[0]);
    if (what == EXPORT_SCENARIO)
        return write_scenario(explorer, path, error);
    if (what == EXPORT_PAGE)
        return picture ? start_page(explorer, path)
                       : REFUSE(error, "a page is a picture; end its name with .pdf");
    if (what == EXPORT_SCREEN)
        return file_write(path, explorer->write_screen, explorer->screen, error);
    bool made = what == EXPORT_PYRAMID ? make_pyramid(explorer, arena, &product, error)
                : what == EXPORT_SENSITIVITY
                    ? make_sensitivity(explorer, arena, &product, error)
                    : make_view(explorer, arena, (View)what, &product, error);
    return made && (picture ? figure_save(path, &product.figure, error)
                            : file_write(path, csv_writer, &product.table, error));
}

const char *const *export_formats(int what) {
    static const char *const all[] = {".png", ".svg", ".pdf", ".csv", NULL};
    static const char *const scenario[] = {".yaml", NULL};
    static const char *const screen[] = {".txt", NULL};
    static const char *const page[] = {".pdf", ".png", ".svg", NULL};
    return what == EXPORT_SCENARIO                          ? scenario
           : what == EXPORT_PAGE                            ? page
           : what == EXPORT_SCREEN                          ? screen
           : what < VIEW_COUNT && view_is_table((View)what) ? all + 3
                                                            : all;
}

/* A CSV has no room for the model or the kind of band, so its name has them. */
const char *export_name(const Explorer *explorer, Arena *arena, int what) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    const Bands *bands =
        what == VIEW_CHART || what == EXPORT_PYRAMID ? explorer_bands(explorer) : NULL;
    if (what == EXPORT_SCENARIO)
        return scenario->about.name;
    if (what == EXPORT_PAGE)
        return arena_format(arena, "%s-report-%s", scenario->about.name,
                            number_time(tab_studied(tab).time).text);
    const char *subject = what == VIEW_CHART ? scenario_output(scenario, tab->outcome.output)->name
                          : what == EXPORT_PYRAMID
                              ? arena_format(arena, "pyramid-%.0f", tab->outcome.time)
                          : what == EXPORT_SENSITIVITY ? "sensitivity"
                          : what == EXPORT_SCREEN      ? "screen"
                                                       : view_name((View)what);
    const char *rest =
        arena_format(arena, "%s %s %s", scenario->fitting.covariance ? describe_law(scenario) : "",
                     subject, bands ? bands_kind_name(bands) : "");
    return arena_format(arena, "%s-%s", scenario->about.name,
                        file_safe_name(arena, text_trim(arena, rest)));
}

static void offer_view(Dialog *dialog, View view, int key) {
    if (view == NO_VIEW)
        return;
    char *label = arena_text(&dialog->arena, view_name(view));
    *label = text_upper(*label);
    dialog_add(dialog, (Item){.label = label,
                              .key = key,
                              .id = (int)view,
                              .detail = view_is_table(view) ? "as a table"
                                                            : "as a picture, or its figures"});
}

void export_offer(const Explorer *explorer, Dialog *dialog) {
    ViewParts parts = view_parts(explorer->tab);
    offer_view(dialog, parts.main, 'c');
    offer_view(dialog, parts.second, 'o');
    offer_view(dialog, parts.table, 'l');
    if (has_pyramid(explorer))
        dialog_add(dialog, (Item){.label = "Pyramid",
                                  .detail = "at the cursor",
                                  .key = 'p',
                                  .id = EXPORT_PYRAMID});
    dialog_add(dialog, (Item){.label = "Sensitivity",
                              .detail = "every parameter",
                              .key = 's',
                              .id = EXPORT_SENSITIVITY});
    dialog_add(
        dialog,
        (Item){.label = "Report", .detail = "one page to print", .key = 'r', .id = EXPORT_PAGE});
    if (explorer->screen)
        dialog_add(
            dialog,
            (Item){.label = "Whole screen", .detail = "as text", .key = 't', .id = EXPORT_SCREEN});
}
