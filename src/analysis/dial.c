#include "popdial/analysis/dial.h"

#include "popdial/base/text.h"
#include "popdial/solve/changes.h"

static const Param TIME_DIALS[] = {
    {.name = "step",
     .symbol = "h",
     .label = "step",
     .help = "the time that the computer skips at each step; ← halves it: more exact",
     .valid = {0, UNBOUNDED},
     .flags = PARAM_ABOVE_LOW | PARAM_LOG},
    {.name = "end", .label = "", .help = "when the run ends", .valid = {-UNBOUNDED, UNBOUNDED}},
    {.name = "start", .label = "", .help = "when the run starts", .valid = {-UNBOUNDED, UNBOUNDED}},
};

int dial_find(const Scenario *scenario, const char *name, Error *error) {
    int dial = model_find_param(scenario->model, name, error);
    for (int i = DIAL_STEP; i < DIAL_COUNT && dial == NOT_FOUND; i++) {
        const Param *param = dial_param(scenario, i);
        if (text_same(name, param->name) || text_same(name, param_symbol(param)))
            dial = i;
    }
    return dial;
}

const Param *dial_param(const Scenario *scenario, int dial) {
    return dial >= DIAL_STEP ? &TIME_DIALS[dial - DIAL_STEP] : &scenario->model->params[dial];
}

int dial_stored(const Scenario *scenario, int dial) {
    return dial_param(scenario, dial)->flags & PARAM_LINKED ? scenario->model->link.drives : dial;
}

int dial_change_at(const Scenario *scenario, int dial, double time) {
    return changes_in_force(scenario, dial_stored(scenario, dial), time);
}

/* The parameters in force at `time`, with the dial's own at the value that it is heading for. */
static void params_at(const Scenario *scenario, int dial, double time, double params[MAX_PARAMS]) {
    int change = dial_change_at(scenario, dial, time);
    changes_apply(scenario, time, params);
    if (change != NOT_FOUND)
        params[scenario->changes[change].target] = scenario->changes[change].value;
}

double dial_get(const Scenario *scenario, int dial) {
    return dial_get_at(scenario, dial, OUTSET);
}

double dial_get_at(const Scenario *scenario, int dial, double time) {
    double params[MAX_PARAMS];
    switch (dial) {
    case DIAL_STEP:
        return scenario->step;
    case DIAL_END:
        return scenario->end;
    case DIAL_START:
        return scenario->start;
    default:
        params_at(scenario, dial, time, params);
        return model_get(scenario->model, params, dial);
    }
}

double dial_standing(const Scenario *scenario, int dial, double value, double time) {
    if (value != OFF)
        return value;
    if (!(dial_param(scenario, dial)->flags & PARAM_SHORTCUT))
        return changes_standing(scenario, dial, value, changes_shift(scenario, dial), time);
    double params[MAX_PARAMS];
    changes_apply(scenario, time, params);
    params[dial] = OFF;
    return scenario->model->age->shortcut(
        &(Moment){.params = params, .baseline = scenario->baseline, .time = time});
}

int dial_moved(const Scenario *scenario, int dial, double time) {
    bool follows =
        dial_param(scenario, dial)->flags & PARAM_PATH && dial_get_at(scenario, dial, time) == OFF;
    return follows ? model_shift_of(scenario->model, dial) : dial;
}

Course dial_course(const Scenario *scenario, int dial) {
    enum { PARTS = 15 };
    Course course = {.range = {UNBOUNDED, -UNBOUNDED}};
    for (int i = 0; i <= PARTS; i++) {
        course.last = dial_standing(
            scenario, dial, OFF, scenario->start + (scenario->end - scenario->start) * i / PARTS);
        course.first = i == 0 ? course.last : course.first;
        course.range =
            (Range){fmin(course.range.low, course.last), fmax(course.range.high, course.last)};
        course.size += fabs(course.last) / (PARTS + 1);
    }
    return course;
}

Range dial_limits(const Scenario *scenario, int dial) {
    const Param *param = dial_param(scenario, dial);
    if (!(param->flags & PARAM_SHIFT))
        return (Range){param_clamp(param, -UNBOUNDED), param_clamp(param, UNBOUNDED)};
    int leader = model_leader(scenario->model, dial);
    Scenario plain = *scenario;
    plain.params[dial] = 0;
    Range valid = scenario->model->params[leader].valid;
    Range course = dial_course(&plain, leader).range;
    return (Range){param_clamp(param, fmin(0, valid.low - course.low)),
                   param_clamp(param, fmax(0, valid.high - course.high))};
}

static bool set_param_at(Scenario *scenario, int dial, double time, double value, Error *error) {
    double params[MAX_PARAMS];
    int stored = dial_stored(scenario, dial);
    int change = dial_change_at(scenario, dial, time);
    params_at(scenario, dial, time, params);
    if (!model_set(scenario->model, params, dial, value, error))
        return false;
    if (change == NOT_FOUND)
        scenario->params[stored] = params[stored];
    else
        scenario->changes[change].value = params[stored];
    return true;
}

double *dial_time_field(Scenario *scenario, int dial) {
    if (dial == DIAL_STEP)
        return &scenario->step;
    return dial == DIAL_END ? &scenario->end : &scenario->start;
}

bool dial_set(Scenario *scenario, int dial, double value, Error *error) {
    return dial_set_at(scenario, dial, OUTSET, value, error);
}

bool dial_set_at(Scenario *scenario, int dial, double time, double value, Error *error) {
    if (dial < DIAL_STEP)
        return set_param_at(scenario, dial, time, value, error);
    Scenario changed = *scenario;
    *dial_time_field(&changed, dial) = value;
    if (!scenario_check(&changed, error))
        return false;
    *scenario = changed;
    return true;
}

static int calibration_switch(const Scenario *scenario) {
    return scenario->baseline && scenario->baseline->shift_count > 0 &&
                   !scenario->baseline->own[OWN_MIGRANTS]
               ? model_param_with(scenario->model, PARAM_CALIBRATED)
               : NOT_FOUND;
}

void dial_keep_calibration(Scenario *scenario, int dial) {
    int keeps = calibration_switch(scenario);
    if (keeps != NOT_FOUND && model_leader(scenario->model, keeps) == dial &&
        !dial_drops_calibration(scenario))
        scenario->params[keeps] = 1;
}

bool dial_drops_calibration(const Scenario *scenario) {
    int keeps = calibration_switch(scenario);
    if (keeps == NOT_FOUND || scenario->params[keeps] > 0)
        return false;
    int leader = model_leader(scenario->model, keeps);
    return scenario->params[leader] != OFF ||
           changes_in_force(scenario, leader, scenario->end) != NOT_FOUND;
}
