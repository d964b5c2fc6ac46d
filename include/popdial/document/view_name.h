/* What a panel can show, by the names that scenario files use. Some share a view, and then the
 * earlier has the chart's place. */
#ifndef POPDIAL_DOCUMENT_VIEW_NAME_H
#define POPDIAL_DOCUMENT_VIEW_NAME_H

#include "popdial/base/error.h"

#include <stdbool.h>

typedef enum {
    VIEW_CHART,
    VIEW_PATTERN,
    VIEW_CAUSES,
    VIEW_STAGES,
    VIEW_PHASE,
    VIEW_GROWTH,
    VIEW_COBWEB,
    VIEW_EQUILIBRIA,
    VIEW_RISK,
    VIEW_RESIDUALS,
    VIEW_ERRORS,
    VIEW_LONG_RUN,
    VIEW_SWEEP,
    VIEW_MAP,
    VIEW_METHODS,
    VIEW_ORDER,
    VIEW_ACCURACY,
    VIEW_WORKING,
    VIEW_STEPS,
    VIEW_TABLE,
    VIEW_PINS,
    VIEW_MODELS,
    VIEW_COUNT
} View;

const char *view_key(View view);
bool view_find(const char *name, View *view, Error *error);

#endif
