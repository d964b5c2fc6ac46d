/* The questions that opening a file or a country may leave. */
#ifndef POPDIAL_APP_ASK_H
#define POPDIAL_APP_ASK_H

#include "popdial/app/explorer.h"

/* For an opening that failed for want of one. */
void ask_which_country(Explorer *explorer, const Opened *opened, Retry retry);
/* For a census: a country's, or the user's own. */
void ask_whose_rates(Explorer *explorer, const Opened *opened, Retry retry);

/* Offers the download, or to take a folder. */
void ask_for_tables(Explorer *explorer, const Opening *opening, Retry retry);
void ask_for_folder(Explorer *explorer, const Opening *opening, Retry retry);

/* Asking for the year of an age table that states none. */
void ask_for_year(Explorer *explorer, const Opening *opening, Retry retry);

/* The preview of a table, on which the user says what each column is. It is a dialog whose
 * `selected` is the column. */

/* The opening's texts must outlive the explorer, whose `opening` then follows the user's changes.
 * The caller says what Enter does. */
Dialog *columns_open(Explorer *explorer, const Opening *opening);
/* The latest look at the table, or NULL. */
const Answer *columns_answer(const Explorer *explorer);
/* A role, or the output that the column is read into. */
const char *columns_label(const Explorer *explorer, const Glimpse *glimpse, size_t column);

/* Narrows the opening's range for a key pressed at that line and column of the file; the line is 0
 * if none is picked. False if it is no such key. */
bool columns_crop(Arena *arena, int key, size_t line, size_t column, Opening *opening);
void columns_take_hint(Arena *arena, const Hint *hint, Opening *opening);

#endif
