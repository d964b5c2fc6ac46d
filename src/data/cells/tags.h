/* How replicates are named: a word for the vessel, and a letter or a number to tell them apart. */
#ifndef POPDIAL_DATA_CELLS_TAGS_H
#define POPDIAL_DATA_CELLS_TAGS_H

#include <stdbool.h>

/* The choice that pools what it is listed with, and a word that does as well. */
#define POOL_CHOICE "all of these, as replicates"
#define POOL_WORD "replicates"

bool tags_ask_to_pool(const char *select);
/* Whether a column with this heading says which replicate a row is: "Flask", "rep no." */
bool tags_head_replicates(const char *heading);
/* Whether two names differ in nothing but their tags: "flask_A" and "flask_B", "A1" and "B12". */
bool tags_alone_differ(const char *one, const char *other);

#endif
