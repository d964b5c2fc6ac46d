/* The kinds of residual, by name. */
#include "popdial/analysis/fit.h"
#include "popdial/base/text.h"

static const char *const LOSSES[] = {
    [LOSS_ABSOLUTE] = "absolute", [LOSS_RELATIVE] = "relative", [LOSS_LOG] = "log"};

const char *loss_name(Loss loss) {
    return LOSSES[loss];
}

bool loss_find(const char *name, Loss *loss, Error *error) {
    int found = text_find_name("loss", name, LOSSES, LOSS_COUNT, error);
    if (found >= 0)
        *loss = (Loss)found;
    return found >= 0;
}

double loss_residual(Loss loss, double model, double observed) {
    if (loss == LOSS_LOG)
        return log(model / observed);
    return loss == LOSS_RELATIVE ? (model - observed) / observed : model - observed;
}
