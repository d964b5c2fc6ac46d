/* No control of the error can see a pulse that falls between two slopes, so the times at which a
 * user's formulas switch are sought out by bisection. */
#include "ode.h"

#include "popdial/model/formulas.h"

bool solve_depends_on_time(const Model *model) {
    return model->formulas && formulas_use_time(model->formulas);
}

static double level_at(const Ode *lane, double time) {
    batch_ramp(lane->batch, lane->first, 1, time);
    return formulas_switch_level(&(Lanes){.count = 1,
                                          .time = time,
                                          .params = lane->batch->params + lane->first,
                                          .context = lane->context});
}

Range switches_next(const Ode *lane, Range times) {

    double start = level_at(lane, times.low);
    if (!(fabs(level_at(lane, times.high) - start) > 0))
        return (Range){MISSING, MISSING};
    double rounding = scenario_rounding(lane->batch->scenario);
    while (times.high - times.low > rounding) {
        double middle = times.low / 2 + times.high / 2;
        if (fabs(level_at(lane, middle) - start) > 0)
            times.high = middle;
        else
            times.low = middle;
    }
    return (Range){times.low - rounding / 2, times.high};
}

bool solve_law_varies(const Scenario *scenario) {
    for (int i = 0; i < scenario->change_count; i++)
        if (scenario->changes[i].kind == CHANGE_SET)
            return true;
    return solve_depends_on_time(scenario->model);
}
