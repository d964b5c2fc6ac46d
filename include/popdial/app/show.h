/* Putting a document, or a step of a lesson, on the screen. */
#ifndef POPDIAL_APP_SHOW_H
#define POPDIAL_APP_SHOW_H

#include "popdial/app/explorer.h"

/* Opens a document in its model's tab. What it points to must outlive the explorer. */
void explorer_show(Explorer *explorer, const Document *document);

void explorer_show_step(Explorer *explorer, const Lesson *lesson, int index);
/* Does nothing outside a lesson. The menu of lessons leads back to the step. */
void explorer_leave_lesson(Explorer *explorer);

/* Whether the open tab has one. */
bool own_series_is_open(const Explorer *explorer);
/* Whether a model could take the series, and has not got it. */
bool own_series_suits(const Document *series, const Scenario *law);
/* Opens `law` on it, and fits that. */
void own_series_give(Explorer *explorer, const Document *series, const Scenario *law);

#endif
