/* The views of the chart panel, by the names that lessons call them. */
#ifndef POPDIAL_DOCUMENT_VIEW_NAME_H
#define POPDIAL_DOCUMENT_VIEW_NAME_H

#include "popdial/base/error.h"

#include <stdbool.h>

typedef enum {
    VIEW_CHART,
    VIEW_PHASE,
    VIEW_RESIDUALS,
    VIEW_ERRORS,
    VIEW_MODELS,
    VIEW_SWEEP,
    VIEW_METHODS,
    VIEW_ACCURACY,
    VIEW_ORDER,
    VIEW_PINS,
    VIEW_MAP,
    VIEW_CAUSES,
    VIEW_STAGES,
    VIEW_GROWTH,
    VIEW_COBWEB,
    VIEW_LONG_RUN,
    VIEW_EQUILIBRIA,
    VIEW_RISK,
    VIEW_TABLE,
    VIEW_COUNT
} View;

const char *view_key(View view);
bool view_find(const char *name, View *view, Error *error);

#endif
