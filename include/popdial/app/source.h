/* The files that the explorer's work came from. */
#ifndef POPDIAL_APP_SOURCE_H
#define POPDIAL_APP_SOURCE_H

#include "popdial/base/watch.h"
#include "popdial/document/opening.h"

/* A scenario file, which is reloaded when it changes. */
typedef struct {
    Opening opening;
    const char *path; /* or NULL */
    FileStamp stamp;
    bool teaches; /* the lesson that is open, if any, is this file's */
    Error fault;  /* why its latest edit was not taken */
} Source;

typedef struct {
    Source latest;
} Sources;

#endif
