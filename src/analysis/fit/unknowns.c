/* The free parameters as the optimiser sees them, and their bounds. */
#include "problem.h"
#include "units.h"

#include "popdial/analysis/reach.h"
#include "popdial/analysis/residuals.h"

/* Unless bounded otherwise, a capacity is sought within this factor of the largest observation. */
static const double CAPACITY_REACH = 1000;

double problem_size(const Scenario *scenario) {
    Series observed = scenario_observed(scenario, 0);
    double size = observations_size(&observed);
    size = size > 0 ? size : fabs(scenario_size(scenario));
    return size > 0 ? size : 1;
}

static Range bounds_for(const Scenario *scenario, int index, const Ceiling *ceiling) {
    const Param *param = &scenario->model->params[index];
    Range bounds = scenario_tuning(scenario, index).bounds;
    if (isnan(bounds.low) && index == ceiling->rate)
        bounds = ceiling->sign > 0 ? (Range){0, UNBOUNDED} : (Range){-UNBOUNDED, 0};
    else if (isnan(bounds.low) && param->yearly.low < param->yearly.high &&
             scenario_in_years(scenario))
        bounds = param->yearly;
    else if (isnan(bounds.low))
        bounds = (Range){-UNBOUNDED, UNBOUNDED};
    return (Range){param_clamp(param, bounds.low), param_clamp(param, bounds.high)};
}

static Unknown unknown_for(const Scenario *scenario, int index, const Ceiling *ceiling,
                           double natural) {
    Range own = scenario_tuning(scenario, index).bounds;
    Range bounds = bounds_for(scenario, index, ceiling);
    bool built_in = scenario->model->params[index].flags & PARAM_CAPACITY;
    if (built_in ||
        (index == ceiling->level && ceiling->positive && natural > 0 && !(own.low < 0))) {
        double size = problem_size(scenario);
        double high = isnan(own.high) ? size * CAPACITY_REACH : bounds.high;
        double low = own.low > 0 ? own.low : fmin(size, high) / CAPACITY_REACH;
        return built_in ? (Unknown){index, SCALE_RECIPROCAL, {1 / high, 1 / low}, 1 / size, size}
                        : (Unknown){index, SCALE_LOG, {log(low / size), log(high / size)}, 1, size};
    }
    Range reach = reach_new(scenario, index).range;
    double typical = 0.01 * fmin(natural, fmax(fabs(reach.low), fabs(reach.high)));
    return (Unknown){index, SCALE_PLAIN, bounds, typical, natural};
}

/* With its capacity off, a law has no threshold to fall through, and may shrink. */
static Ceiling ceiling_of(const Scenario *scenario) {
    Ceiling ceiling = units_find_ceiling(scenario->model);
    Series observed = scenario_observed(scenario, 0);
    if (ceiling.level != NOT_FOUND && scenario->params[ceiling.level] == OFF &&
        !(scenario->fitting.free >> ceiling.level & 1))
        ceiling.rate = NOT_FOUND;
    if (ceiling.positive && observed.count > 0 && observed.value[observed.count - 1] < 0)
        ceiling.level = ceiling.rate = NOT_FOUND;
    return ceiling;
}

void problem_set_unknowns(Problem *problem) {
    const Scenario *scenario = problem->scenario;
    Ceiling ceiling = ceiling_of(scenario);
    double natural[MAX_PARAMS];
    units_natural_sizes(scenario, natural);
    problem->count = 0;
    for (int i = 0; i < scenario->model->param_count; i++)
        if (scenario->fitting.free >> i & 1)
            problem->unknowns[problem->count++] = unknown_for(scenario, i, &ceiling, natural[i]);
}

double unknown_to_value(const Unknown *unknown, double x) {
    x = number_clamp(x, unknown->bounds.low, unknown->bounds.high);
    if (unknown->scale == SCALE_LOG)
        return unknown->natural * exp(x);
    return unknown->scale == SCALE_RECIPROCAL ? 1 / x : x;
}

double unknown_from_value(const Unknown *unknown, double value) {
    double x = unknown->scale == SCALE_RECIPROCAL ? 1 / value : value;
    if (unknown->scale == SCALE_LOG)
        x = value > 0 ? log(value / unknown->natural) : 0;
    return number_clamp(x, unknown->bounds.low, unknown->bounds.high);
}

double unknown_gradient(const Unknown *unknown, double value) {
    if (unknown->scale == SCALE_LOG)
        return value;
    return unknown->scale == SCALE_RECIPROCAL ? -value * value : 1;
}
