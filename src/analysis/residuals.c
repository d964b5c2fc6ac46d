#include "popdial/analysis/residuals.h"

Misfit residuals_misfit(const Run *run, int output) {
    Series observed = scenario_observed(&run->scenario, output);
    Misfit misfit = {0};
    double nonzero = 0;
    for (size_t i = 0; i < observed.count; i++) {
        double residual = run_value(run, (Outcome){output, observed.time[i]}) - observed.value[i];
        if (isnan(residual))
            continue;
        misfit.count++;
        misfit.rmse = hypot(misfit.rmse, residual);
        if (observed.value[i] != 0) {
            nonzero++;
            misfit.relative_rmse = hypot(misfit.relative_rmse, residual / observed.value[i]);
        }
    }
    misfit.rmse /= sqrt((double)misfit.count);
    misfit.relative_rmse /= sqrt(nonzero);
    return misfit;
}
