/* The shaded map of an outcome over two dials. */
#ifndef POPDIAL_UI_PANELS_MAP_PANEL_H
#define POPDIAL_UI_PANELS_MAP_PANEL_H

#include "panels.h"

#include "popdial/report/outcome_map.h"

/* Fills the inside of a panel. */
void panel_map(const Frame *frame, Rect rect, const OutcomeMap *map);

#endif
