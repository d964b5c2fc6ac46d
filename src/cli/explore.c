#include "commands.h"

#include "call.h"
#include "report.h"

#include "popdial/app/explorer.h"
#include "popdial/app/intake.h"
#include "popdial/app/resume.h"
#include "popdial/ui/layout.h"
#include "popdial/ui/terminal.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { TEXT_WIDTH = 80, TEXT_HEIGHT = 24 };

static bool choose_glyphs(const Options *options, Glyphs *glyphs, Error *error) {
    const char *name = options->ascii ? "ascii" : options->glyphs;
    *glyphs = glyphs_detect();
    return !name || glyphs_find(name, glyphs, error) || PLACED(error, "--glyphs");
}

static const char *name_of(const Options *options) {
    const char *name = call_scenario_name(options, 0);
    return name ? name : FIRST_EXAMPLE;
}

static bool take_outcome(Explorer *explorer, const Options *options, Error *error) {
    Scenario scenario = *tab_scenario(explorer->tab);
    if (!call_add_outcome(&explorer->arena, options, &scenario, error) ||
        !call_apply_seed(options, false, &scenario, error))
        return false;
    tab_edit_scenario(explorer->tab, &scenario);
    return call_read_outcome(options, &scenario, &explorer->tab->outcome, error);
}

static bool open_first(Explorer *explorer, const Options *options, Error *error) {
    Opening opening = options->opening;
    opening.name = name_of(options);
    if (options->resume && options->words.count > 0)
        return REFUSE(error, "--resume takes no scenario");
    if (!call_read_percent(options, &explorer->percent, error) ||
        !(options->resume ? explorer_resume(explorer, error)
                          : explorer_open_now(explorer, &opening, error)))
        return false;
    if (explorer->tab && (options->time || options->outcome || options->seed) &&
        !take_outcome(explorer, options, error))
        return false;
    explorer_show_something(explorer);
    return true;
}

static bool print_screen(Explorer *explorer, const Options *options, Glyphs glyphs, Error *error) {
    Screen screen = {.width = TEXT_WIDTH, .height = TEXT_HEIGHT, .glyphs = glyphs};
    explorer_settle(explorer);
    layout_draw(&screen, explorer);
    bool good = report_send(options, screen_write, &screen, error);
    screen_free(&screen);
    return good;
}

/* Where the data came down a pipe, the keys are still on the terminal. */
static void take_keyboard(const Options *options) {
    const Opening *opening = &options->opening;
    const char *paths[] = {name_of(options), opening->data, opening->ages};
    const char *terminal = ttyname(STDOUT_FILENO);
    for (size_t i = 0; i < COUNT_OF(paths) && terminal; i++) {
        int keys =
            paths[i] && strcmp(paths[i], "-") == 0 ? open(terminal, O_RDONLY | O_CLOEXEC) : -1;
        if (keys >= 0) {
            dup2(keys, STDIN_FILENO);
            close(keys);
        }
    }
}

static bool run_in_terminal(Explorer *explorer, const Options *options, Glyphs glyphs,
                            Error *error) {
    take_keyboard(options);
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return REFUSE(error,
                      "the explorer needs a terminal; for a pipe or a file, use: popdial run %s",
                      name_of(options));
    explorer_mention_kept(explorer);
    if (!terminal_run(explorer, glyphs, error) ||
        !(explorer->quit_refused || explorer_keep(explorer, error)))
        return false;
    if (explorer_has_kept(explorer))
        report_message("", "your unsaved work is kept; popdial --resume brings it back");
    return true;
}

bool explore(const Options *options, Error *error) {
    Glyphs glyphs = GLYPHS_ASCII;
    Format format = FORMAT_TABLE;
    if (!options_check_uses(options, EXPLORER_USES, "the explorer", error) ||
        !choose_glyphs(options, &glyphs, error) || !report_format(options, &format, error))
        return false;
    if ((options->format || options->output) && format != FORMAT_TEXT)
        return REFUSE(error,
                      "the explorer's screen can only be written with --format text; for numbers "
                      "or a chart, use: popdial run %s",
                      name_of(options));
    Explorer *explorer = explorer_new(error);
    if (!explorer)
        return false;
    explorer->can_ask = format != FORMAT_TEXT && isatty(STDOUT_FILENO);
    bool good =
        open_first(explorer, options, error) &&
        (format == FORMAT_TEXT ? print_screen : run_in_terminal)(explorer, options, glyphs, error);
    explorer_free(explorer);
    return good;
}
