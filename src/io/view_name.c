#include "popdial/io/view_name.h"

#include "popdial/base/text.h"

static const char *const NAMES[VIEW_COUNT] = {
    [VIEW_CHART] = "chart",       [VIEW_PHASE] = "phase", [VIEW_RESIDUALS] = "residuals",
    [VIEW_ERRORS] = "errors",     [VIEW_SWEEP] = "sweep", [VIEW_METHODS] = "methods",
    [VIEW_ACCURACY] = "accuracy", [VIEW_ORDER] = "order", [VIEW_TABLE] = "table",
};

bool view_find(const char *name, View *view, Error *error) {
    for (View known = 0; known < VIEW_COUNT; known++) {
        if (text_same(name, NAMES[known])) {
            *view = known;
            return true;
        }
    }
    text_refuse_name(error, "view", name, NAMES, VIEW_COUNT);
    return false;
}
