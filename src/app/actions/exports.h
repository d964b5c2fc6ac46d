/* What can be written to a file from the explorer. */
#ifndef POPDIAL_APP_ACTIONS_EXPORTS_H
#define POPDIAL_APP_ACTIONS_EXPORTS_H

#include "popdial/app/explorer.h"

typedef struct {
    const char *label; /* NULL keeps it out of the export menu */
    const char *detail;
    int key;
    const char *suffix;                        /* of the suggested file name */
    bool (*applies)(const Explorer *explorer); /* optional */
    bool (*write)(Explorer *explorer, Arena *arena, const char *path, Error *error);
} Export;

enum { EXPORT_SCENARIO = 0 };

extern const Export EXPORTS[];
extern const size_t EXPORT_COUNT;

#endif
