#include "exports.h"

#include "popdial/app/handout.h"
#include "popdial/app/own_lesson.h"
#include "popdial/app/product.h"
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

static bool write_scenario(Explorer *explorer, const char *path, Error *error) {
    Tab *tab = explorer->tab;
    Document document = tab_snapshot(tab);
    if (!document_save(path, &document, error))
        return false;
    resume_forget(explorer);
    tab->save_path = arena_text(&explorer->arena, path);
    sources_note_saved(&explorer->sources, &explorer->arena, tab, tab->save_path,
                       tab_document(tab));
    return true;
}

/* A tab that shows one of its steps then has nothing unsaved. */
static bool write_lesson(Explorer *explorer, const char *path, Error *error) {
    if (!own_lesson_save(explorer, path, error))
        return false;
    FOR_EACH (tab, explorer->tabs, explorer->tab_count)
        FOR_EACH (step, explorer->own.lesson->steps, explorer->own.lesson->count)
            if (history_present(&tab->history) &&
                document_equal(&step->document, tab_document(tab)))
                autosave_forget(explorer_autosave(explorer, tab), tab);
    return true;
}

static const Lesson *printed_lesson(const Explorer *explorer) {
    return explorer->lesson       ? explorer->lesson
           : explorer->own.lesson ? explorer->own.lesson
                                  : explorer->left;
}

static void csv_writer(FILE *stream, const void *table) {
    write_csv(stream, table);
}

static void write_page(Explorer *explorer, const Answer *answer) {
    if (figure_save(explorer->task.preamble, &answer->figure, &explorer->message))
        SAY(explorer, "Wrote %s.", explorer->task.preamble);
}

/* It needs runs of its own, so it is written when those are in. */
static bool start_page(Explorer *explorer, int what, const char *path) {
    const Document *document =
        arena_copy(&explorer->arena, tab_document(explorer->tab), 1, sizeof *document);
    Question question =
        what == EXPORT_PAGE
            ? question_page(document, explorer->tab->outcome)
            : question_handout(&explorer->arena, printed_lesson(explorer), what == EXPORT_ANSWERS);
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
    if (what == EXPORT_LESSON)
        return write_lesson(explorer, path, error);
    if (what >= EXPORT_PAGE)
        return picture ? start_page(explorer, what, path)
                       : REFUSE(error, "a page is a picture; end its name with .pdf");
    if (what == EXPORT_SCREEN)
        return file_write(path, explorer->write_screen, explorer->screen, error);
    bool made = what == EXPORT_PYRAMID ? product_of_pyramid(explorer, arena, &product, error)
                : what == EXPORT_SENSITIVITY
                    ? product_of_sensitivity(explorer, arena, &product, error)
                    : product_of_view(explorer, arena, (View)what, &product, error);
    return made && (picture ? figure_save(path, &product.figure, error)
                            : file_write(path, csv_writer, &product.table, error));
}

const char *const *export_formats(int what) {
    static const char *const all[] = {".png", ".svg", ".pdf", ".csv", NULL};
    static const char *const scenario[] = {".yaml", NULL};
    static const char *const screen[] = {".txt", NULL};
    static const char *const page[] = {".pdf", ".png", ".svg", NULL};
    return what == EXPORT_SCENARIO || what == EXPORT_LESSON ? scenario
           : what >= EXPORT_PAGE                            ? page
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
    if (what == EXPORT_LESSON || what > EXPORT_PAGE)
        return arena_format(arena, "%s%s", file_safe_name(arena, printed_lesson(explorer)->title),
                            what == EXPORT_LESSON    ? ""
                            : what == EXPORT_HANDOUT ? "-handout"
                                                     : "-answers");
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
    if (product_can_be_pyramid(explorer))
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
    if (printed_lesson(explorer)) {
        dialog_add(dialog, (Item){.label = "Handout",
                                  .detail = "the lesson's pictures and questions",
                                  .key = 'h',
                                  .id = EXPORT_HANDOUT});
        dialog_add(dialog, (Item){.label = "Answers",
                                  .detail = "the teacher's key to it",
                                  .key = 'a',
                                  .id = EXPORT_ANSWERS});
    }
    if (explorer->screen)
        dialog_add(
            dialog,
            (Item){.label = "Whole screen", .detail = "as text", .key = 't', .id = EXPORT_SCREEN});
}
