/* A dial is anything that a slider can move: a parameter (its index), or one of these. */
#ifndef POPDIAL_ANALYSIS_DIAL_H
#define POPDIAL_ANALYSIS_DIAL_H

#include "popdial/solve/scenario.h"

enum { DIAL_STEP = MAX_PARAMS, DIAL_END, DIAL_START, DIAL_COUNT };

/* A time before every change. */
#define OUTSET (-UNBOUNDED)

static inline bool dial_exists(const Scenario *scenario, int dial) {
    return dial < scenario->model->param_count || dial >= DIAL_STEP;
}

int dial_find(const Scenario *scenario, const char *name, Error *error);
const Param *dial_param(const Scenario *scenario, int dial);

double dial_get(const Scenario *scenario, int dial);
/* Leaves the scenario as it was unless the value is valid and the result can be solved. */
bool dial_set(Scenario *scenario, int dial, double value, Error *error);
/* The same, as seen from `time`: where a change to the parameter has begun by then, it is that
 * change's value which is read or set. */
double dial_get_at(const Scenario *scenario, int dial, double time);
bool dial_set_at(Scenario *scenario, int dial, double time, double value, Error *error);
/* That change's index, or NOT_FOUND. */
int dial_change_at(const Scenario *scenario, int dial, double time);
/* Where a scenario keeps the step, the end or the start. Check it after any change. */
double *dial_time_field(Scenario *scenario, int dial);
/* The parameter that a dial stores: itself, or for a linked one the one that it drives. */
int dial_stored(const Scenario *scenario, int dial);

/* `value`; or if that is off, where the baseline has the dial at `time`. */
double dial_standing(const Scenario *scenario, int dial, double value, double time);
/* What the dial's slider moves, as seen from `time`: while it follows a baseline the shift of that,
 * and otherwise itself. */
int dial_moved(const Scenario *scenario, int dial, double time);

/* Where a dial's baseline goes over the run, with its shift. */
typedef struct {
    double first, last;
    Range range;
    double size; /* its mean, whatever the sign */
} Course;

Course dial_course(const Scenario *scenario, int dial);
/* The shifts that keep the whole of their baseline valid; for any other dial, its own valid range.
 */
Range dial_limits(const Scenario *scenario, int dial);
/* For a dial that is about to leave its baseline, so that nothing but the dial itself changes. */
void dial_keep_calibration(Scenario *scenario, int dial);
/* Whether a value or a change has taken the calibration away. */
bool dial_drops_calibration(const Scenario *scenario);

#endif
