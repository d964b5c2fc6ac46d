/* The UN's 2024 tables, as they are fetched into the XDG data folder. */
#ifndef POPDIAL_DOCUMENT_DOWNLOAD_H
#define POPDIAL_DOCUMENT_DOWNLOAD_H

#include "popdial/base/error.h"
#include "popdial/base/job.h"

enum { DOWNLOAD_MEGABYTES = 46 };

/* Where they are kept; NULL if there is no home. */
const char *download_folder(Arena *arena);
/* That folder, if it holds them; or else NULL. */
const char *download_found(Arena *arena);
/* Where they come from. */
/* The user's own copy that the explorer read last, which may have gone; or NULL. */
const char *download_remembered(Arena *arena);
/* If this fails, the folder is only asked for again. */
void download_remember(const char *folder);
/* The downloaded tables, or else that copy; or NULL. */
const char *download_or_remembered(Arena *arena);
const char *download_address(void);
/* Neither replaces anything until both have passed a check. A failure says how to get them by hand.
 */
bool download_tables(Job *job, Error *error);

#endif
