#include "explore.h"

#include "call.h"
#include "popdial/app/explorer.h"
#include "popdial/ui/terminal.h"

#include <unistd.h>

static bool choose_glyphs(const Options *options, Glyphs *glyphs, Error *error) {
    const char *name = options->ascii ? "ascii" : options->glyphs;
    *glyphs = glyphs_detect();
    return !name || glyphs_find(name, glyphs, error) || PLACED(error, "--glyphs");
}

static bool open_first(Explorer *explorer, const Options *options, Error *error) {
    Opening opening = options->opening;
    opening.name = options->words.count > 0 ? options->words.lines[0] : FIRST_EXAMPLE;
    if (!call_read_percent(options, &explorer->percent, error) ||
        !explorer_open(explorer, &opening, error))
        return false;
    if (explorer->tab &&
        !call_read_outcome(options, tab_scenario(explorer->tab), &explorer->tab->outcome, error))
        return false;
    explorer_show_something(explorer);
    return (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) ||
           REFUSE(error, "the explorer needs a terminal; for a pipe or a file, use: popdial run %s",
                  opening.name);
}

bool explore(const Options *options, Error *error) {
    Glyphs glyphs = GLYPHS_ASCII;
    if (!options_check_uses(options, USE_SCENARIO | USE_PERCENT | USE_FIT, "the explorer", error) ||
        !choose_glyphs(options, &glyphs, error))
        return false;
    Explorer *explorer = explorer_new(error);
    if (!explorer)
        return false;
    bool good = open_first(explorer, options, error) && terminal_run(explorer, glyphs, error);
    explorer_free(explorer);
    return good;
}
