#include "popdial/analysis/residuals.h"

#include <stdlib.h>

bool residuals_check(const Scenario *scenario, Error *error) {
    bool any = false;
    for (int output = 0; output < scenario->model->output_count; output++) {
        if (scenario_observed(scenario, output).count > 0)
            return true;
        any = any || scenario->observed[output];
    }
    if (any)
        return REFUSE(error, "no observation falls within the run, from %s to %s",
                      number_time(scenario->start).text, number_time(scenario->end).text);
    return REFUSE(error, "%s has no observations; open a data file, or give one to --data",
                  scenario->about.name);
}

static void add_residual(Misfit *misfit, double *nonzero, double model, double observed) {
    if (!isfinite(model))
        return;
    misfit->count++;
    misfit->rmse = hypot(misfit->rmse, model - observed);
    if (observed != 0) {
        ++*nonzero;
        misfit->relative_rmse = hypot(misfit->relative_rmse, (model - observed) / observed);
    }
}

Misfit residuals_between(const Series *observed, const double *modelled) {
    Misfit misfit = {0};
    double nonzero = 0;
    for (size_t i = 0; i < observed->count; i++)
        add_residual(&misfit, &nonzero, modelled[i], observed->value[i]);
    misfit.rmse /= sqrt((double)misfit.count);
    misfit.relative_rmse /= sqrt(nonzero);
    return misfit;
}

Misfit residuals_misfit(const Run *run, int output) {
    Series observed = scenario_observed(&run->scenario, output);
    double *modelled = heap_new(observed.count + 1, sizeof *modelled);
    for (size_t i = 0; i < observed.count; i++)
        modelled[i] = run_value(run, (Outcome){output, observed.time[i]});
    Misfit misfit = residuals_between(&observed, modelled);
    free(modelled);
    return misfit;
}

bool residuals_vanish(Misfit misfit) {
    return misfit.count > 0 && misfit.relative_rmse < 1e-8;
}

Digits residuals_rmse(Misfit misfit) {
    return misfit.count > 0 ? number_brief(residuals_vanish(misfit) ? 0 : misfit.rmse)
                            : (Digits){"undefined"};
}
