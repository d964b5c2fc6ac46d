/* The three sets of characters to draw with. Everything is written in the richest, and turned
 * into what the terminal has at the last moment. */
#ifndef POPDIAL_UI_GLYPHS_H
#define POPDIAL_UI_GLYPHS_H

#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum { GLYPHS_BRAILLE, GLYPHS_BLOCKS, GLYPHS_ASCII } Glyphs;

/* From the locale and TERM. */
Glyphs glyphs_detect(void);
bool glyphs_find(const char *name, Glyphs *glyphs, Error *error);
/* The text that stands for `character` in this set, or NULL if it can be shown as it is. */
const char *glyphs_substitute(Glyphs glyphs, uint32_t character, char spare[2]);

#endif
