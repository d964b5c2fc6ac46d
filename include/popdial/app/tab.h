/* One model's place in the explorer: its document, its undo history and how it is being viewed. */
#ifndef POPDIAL_APP_TAB_H
#define POPDIAL_APP_TAB_H

#include "popdial/analysis/vary.h"
#include "popdial/app/history.h"
#include "popdial/app/hold.h"
#include "popdial/app/slider.h"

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
    int dial;   /* selected */
    int across; /* the map's second dial, or NOT_FOUND */
    bool dial_moved, across_moved;
    double goal;          /* the last one sought, */
    int goal_output;      /* and for what; or NOT_FOUND */
    double below;         /* the level of the risk */
    const Series *starts; /* of the phase plane's other paths, or NULL */
    int first_row;        /* of the sliders on screen */
    Outcome outcome;      /* the output on the chart, and the time cursor */
    View view;
    bool bands;           /* on the chart */
    bool curve_band;      /* that is wanted, though a forecast could be shown */
    bool pyramid_percent; /* its bars are shares of the total */
    bool pyramids_apart;  /* the run to compare with has a pyramid of its own, not an outline */
    size_t ranked;        /* the row picked among the compared models */
    Holds holds;
    int outlined;          /* the pin on the pyramid, if there is one by that index */
    const char *save_path; /* where it was last saved, or NULL */
} Tab;

/* These need a tab in which something has been opened. */
const Document *tab_document(const Tab *tab);
const Scenario *tab_scenario(const Tab *tab);
const Document *tab_opened(const Tab *tab);
/* The document to write, with its cursor, view and bands. */
Document tab_snapshot(const Tab *tab);

/* Each of these is one step of undo. `opened` must outlive the tab, which starts from `document`:
 * the same, perhaps with more pins. */
void tab_open_as(Tab *tab, const Document *opened, const Document *document);
/* Takes a new reading of the file, and what that makes of the work, keeping the view. */
void tab_reload(Tab *tab, const Document *opened, const Document *merged);
void tab_edit(Tab *tab, const Document *document);
void tab_edit_scenario(Tab *tab, const Scenario *scenario);
/* Undoes (-1) or redoes (1); false if there is nothing to. */
bool tab_travel(Tab *tab, int direction);

/* What to compare with where nothing is pinned: the scenario as opened, or as first fitted, over
 * the present span. False if that is the present one. */
bool tab_as_opened(const Tab *tab, Scenario *opened);

/* A pin that is there, as it is solved: with the live run's ranges of ages. */
Scenario tab_pin(const Tab *tab, int index);
void tab_refit(Tab *tab);
/* The outcome at the cursor; but no slider moves the past, so from there it is at the end. For a
 * stage matrix, λ stands in for the total; and an extreme, once added, for its output. */
Outcome tab_studied(const Tab *tab);
/* The charted output if it is a state, and else the first. */
int tab_state(const Tab *tab);
/* What a dial's slider moves, as seen from the cursor; see dial_moved. */
int tab_moved(const Tab *tab, int dial);
/* That of the selected dial. */
Variation tab_variation(const Tab *tab);
/* The map's second dial: the last other one that was moved, or else selected, or else the first. */
Variation tab_across(const Tab *tab);
double tab_dial_value(const Tab *tab, int dial);
/* Moves the selected slider, as one step of undo. */
bool tab_move_slider(Tab *tab, double value, Error *error);
/* Gives the selected parameter's slider these ends, and brings its value between them. */
bool tab_set_range(Tab *tab, Arena *arena, Range range, Error *error);
/* Selects a dial. */
void tab_pick(Tab *tab, int dial);

/* Pins belong to their place. They follow the same data to another model, and one country to the
 * next. */

/* Gives `document` those pins of `from` that follow to it. `to` is the tab that already has the
 * document, whose dropped pins stay dropped; or NULL. */
void pins_follow(const Tab *from, const Tab *to, Document *document);
/* These do not follow to the next area, which gets its own. `pin` may be NULL. */

#endif
