/* The files of unsaved work in the state folder, which any number of explorers share. A file is
 * never rewritten, and is not removed while an explorer has a claim on it. */
#ifndef POPDIAL_APP_KEPT_H
#define POPDIAL_APP_KEPT_H

#include "popdial/document/document.h"

/* So many of each kind stay, so that nudges never push out work that took effort. */
enum { MOST_KEPT = 50 };
#define NUDGED ".nudged" /* after the name of a tab whose work is only that */

typedef struct {
    const char *path;
    const char *run, *tab; /* whose work it is */
    bool nudged;
    long long order; /* greater is later */
} Kept;

typedef struct {
    Kept *files; /* the latest first */
    size_t count;
} KeptList;

/* Zeroed, it is on nothing. It ends with the process, however that ends. */
typedef struct {
    char *path;
    int file;
} Claim;

/* Opens none of the files. */
KeptList kept_list(Arena *arena);
/* From the head of the file alone. */
const char *kept_title(Arena *arena, const Kept *kept);
const char *kept_time(Arena *arena, const Kept *kept);
/* A name that no other run has. */
const char *kept_new_run(Arena *arena);

/* Writes a new file, which takes the place of the claimed one, and prunes the oldest. */
bool kept_write(Claim *claim, const char *run, const char *tab, const Document *document,
                Error *error);
/* Makes the claimed file the latest; false if it has gone. */
bool kept_renew(Claim *claim, const char *run, const char *tab);

Claim kept_claim(const char *path);
void kept_release(Claim *claim);
/* Also removes the file, unless there is another claim on it. */
void kept_discard(Claim *claim);
/* Whether a running explorer has claimed it. */
bool kept_is_open(const Kept *kept);

#endif
