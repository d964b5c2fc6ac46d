#include "explore.h"

#include "call.h"
#include "popdial/app/explorer.h"
#include "popdial/ui/terminal.h"

#include <unistd.h>

#define OPENING_SCENARIO "kenya"

static bool choose_glyphs(const Options *options, Glyphs *glyphs, Error *error) {
    const char *name = options->ascii ? "ascii" : options->glyphs;
    *glyphs = glyphs_detect();
    return !name || glyphs_find(name, glyphs, error) || PLACED(error, "--glyphs");
}

static bool need_terminal(const char *name, Error *error) {
    return (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) ||
           REFUSE(error, "the explorer needs a terminal; for a pipe or a file, use: popdial run %s",
                  name);
}

static bool open_first(Explorer *explorer, Arena *arena, const Options *options, const char *name,
                       Error *error) {
    Opening opening = options->opening;
    opening.name = name;
    Document document;
    Outcome outcome;
    if (!call_read_percent(options, &explorer->percent, error) ||
        !opening_open(arena, &opening, &document, error) ||
        !call_read_outcome(options, &document.scenario, &outcome, error))
        return false;
    explorer_show(explorer, &document);
    explorer->tab->outcome = outcome;
    return true;
}

bool explore(Arena *arena, const Options *options, Error *error) {
    const char *name = options->words.count > 0 ? options->words.lines[0] : OPENING_SCENARIO;
    Glyphs glyphs = GLYPHS_ASCII;
    if (!options_check_uses(options, USE_SCENARIO | USE_PERCENT, "the explorer", error) ||
        !choose_glyphs(options, &glyphs, error))
        return false;
    Explorer *explorer = explorer_new(error);
    if (!explorer)
        return false;
    bool good = open_first(explorer, arena, options, name, error) && need_terminal(name, error) &&
                terminal_run(explorer, glyphs, error);
    explorer_free(explorer);
    return good;
}
