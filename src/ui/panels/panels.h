/* The parts of the screen. Drawing changes nothing in the explorer but its scrolling and the
 * ranges that its axes hold. */
#ifndef POPDIAL_UI_PANELS_PANELS_H
#define POPDIAL_UI_PANELS_PANELS_H

#include "popdial/app/view.h"
#include "popdial/report/outcome_map.h"
#include "popdial/ui/screen.h"

typedef struct {
    Screen *screen;
    Explorer *explorer;
    Arena *arena; /* for this frame */
} Frame;

bool frame_has_pyramid(const Frame *frame);

void panel_view(const Frame *frame, Rect rect, View view);
void panel_pyramid(const Frame *frame, Rect rect);
/* Draws a stage_table inside a panel. */
void panel_stages(const Frame *frame, Rect rect, const Table *table);
void panel_sliders(const Frame *frame, Rect rect);
void panel_sensitivity(const Frame *frame, Rect rect);
void panel_sobol(const Frame *frame, Rect rect);
void panel_ranking(const Frame *frame, Rect rect);
void panel_dialog(const Frame *frame);
void panel_columns(const Frame *frame);
/* The selected slider alone, on one line. */
void panel_one_slider(const Frame *frame, Rect rect);
/* Figures at a time, in as many lines as there are. */
void panel_readouts(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid,
                    double time);
/* The age at which the model's dependency ratio stops counting the young. */
int readouts_working_age(const Model *model);

/* The model's headline figures at the cursor, on one line. Returns 0 if it has none, else 1. */
int bar_headlines(const Frame *frame, int y);
void bar_tabs(const Frame *frame, int y);
void bar_footer(const Frame *frame, int y);
/* The rows above `bottom` that the panels must leave to the status lines. */
int bar_status_height(const Frame *frame, int bottom);
/* Draws them so that they end above `bottom`. Do this after the panels. */
void bar_status(const Frame *frame, int bottom);

/* The row about what the selected slider moves, or NULL. */
const Cell *frame_selected_row(const Frame *frame, const Table *table);
/* Which of a table's rows to draw on a line: its own, except that the last of the `visible` lines
 * goes to the selected slider's row if that lies further down. A row starts with its parameter. */
const Cell *frame_ranked_row(const Frame *frame, const Table *table, int line, int visible);

/* "solving 34%" while the topic's answer is awaited; else NULL. */
const char *frame_progress(const Frame *frame, Topic topic);

/* Fills the inside of a panel. */
void panel_map(const Frame *frame, Rect rect, const OutcomeMap *map);

#endif
