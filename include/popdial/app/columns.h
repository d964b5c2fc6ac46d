/* The preview of a table, on which the user says what each column is. It is a dialog whose
 * `selected` is the column. */
#ifndef POPDIAL_APP_COLUMNS_H
#define POPDIAL_APP_COLUMNS_H

#include "popdial/app/explorer.h"

/* The opening's texts must outlive the explorer, whose `opening` then follows the user's changes.
 * The caller says what Enter does. */
Dialog *columns_open(Explorer *explorer, const Opening *opening);
/* The latest look at the table, or NULL. */
const Answer *columns_answer(const Explorer *explorer);
/* A role, or the output that the column is read into. */
const char *columns_label(const Explorer *explorer, const Glimpse *glimpse, size_t column);

#endif
