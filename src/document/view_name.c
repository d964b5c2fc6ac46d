#include "popdial/document/view_name.h"

#include "popdial/base/text.h"

static const char *const NAMES[VIEW_COUNT] = {
    [VIEW_CHART] = "chart",   [VIEW_PHASE] = "phase",       [VIEW_RESIDUALS] = "residuals",
    [VIEW_ERRORS] = "errors", [VIEW_MODELS] = "models",     [VIEW_CAUSES] = "causes",
    [VIEW_SWEEP] = "sweep",   [VIEW_METHODS] = "methods",   [VIEW_ACCURACY] = "accuracy",
    [VIEW_ORDER] = "order",   [VIEW_PINS] = "pins",         [VIEW_MAP] = "map",
    [VIEW_TABLE] = "table",   [VIEW_STAGES] = "stages",     [VIEW_GROWTH] = "growth",
    [VIEW_COBWEB] = "cobweb", [VIEW_LONG_RUN] = "long-run", [VIEW_EQUILIBRIA] = "equilibria",
    [VIEW_RISK] = "risk",     [VIEW_PATTERN] = "pattern",   [VIEW_WORKING] = "working",
    [VIEW_STEPS] = "steps",
};

const char *view_key(View view) {
    return NAMES[view];
}

bool view_find(const char *name, View *view, Error *error) {
    int found = text_find_name("view", name, NAMES, VIEW_COUNT, error);
    if (found >= 0)
        *view = (View)found;
    return found >= 0;
}
