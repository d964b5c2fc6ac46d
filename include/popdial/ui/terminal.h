/* The terminal loop. */
#ifndef POPDIAL_UI_TERMINAL_H
#define POPDIAL_UI_TERMINAL_H

#include "popdial/app/explorer.h"
#include "popdial/ui/glyphs.h"

/* Runs until the user quits, a signal says to, or the terminal closes. */
bool terminal_run(Explorer *explorer, Glyphs glyphs, Error *error);

#endif
