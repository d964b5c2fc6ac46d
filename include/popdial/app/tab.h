/* One model's place in the explorer: its document, its undo history and how it is being viewed. */
#ifndef POPDIAL_APP_TAB_H
#define POPDIAL_APP_TAB_H

#include "popdial/analysis/run.h"
#include "popdial/analysis/slider.h"
#include "popdial/app/history.h"
#include "popdial/app/hold.h"

typedef enum { VIEW_CHART, VIEW_RESIDUALS, VIEW_ERRORS, VIEW_TABLE, VIEW_COUNT } View;

/* A pyramid is drawn with this many ways of joining groups into rows. */
enum { PYRAMID_SCALES = 5 };

typedef struct {
    Hold x[VIEW_COUNT], y[VIEW_COUNT];
    Hold pyramid[PYRAMID_SCALES];
} Holds;

typedef struct {
    const Model *model; /* the first with this tab's label */
    History history;
    Slider sliders[DIAL_COUNT];
    int dial;        /* selected */
    int first_row;   /* of the sliders on screen */
    Outcome outcome; /* the output on the chart, and the time cursor */
    View view;
    Holds holds;
} Tab;

/* These need a tab in which something has been opened. */
const Document *tab_document(const Tab *tab);
const Scenario *tab_scenario(const Tab *tab);
const Document *tab_opened(const Tab *tab);

/* Each of these is one step of undo. `opened` must outlive the tab. */
void tab_open(Tab *tab, const Document *opened);
void tab_edit(Tab *tab, const Document *document);
void tab_edit_scenario(Tab *tab, const Scenario *scenario);
/* Undoes (-1) or redoes (1); false if there is nothing to. */
bool tab_travel(Tab *tab, int direction);

void tab_refit(Tab *tab);
/* Whether the scenario differs from the one that was opened. */
bool tab_is_edited(const Tab *tab);

#endif
