/* A turn between two looks is found on the cubic through the last four. */
#include "records.h"

#include "popdial/solve/added.h"

#include <math.h>
#include <string.h>

enum { KEPT = 4, LOOKS = 500, ADAPTIVE_LOOKS = 2000, MOST_LOOKS_A_STEP = 64 };

/* A lowest value is kept as the highest of the negatives. */
typedef struct {
    double sign;
    double recent[KEPT][LANES]; /* the latest first */
    double best[LANES], when[LANES];
} Record;

struct Records {
    const Scenario *scenario;
    Record *records[MAX_OUTPUTS]; /* for each added output that is a highest or lowest value */
    double *outputs;
    double times[KEPT];
    int known; /* of the recent looks */
    size_t lanes;
};

Records *records_new(Arena *arena, const Scenario *scenario) {
    Records *records = NULL;
    for (int i = 0; i < scenario->added_count; i++) {
        Extreme extreme = scenario->added[i].extreme;
        if (extreme != EXTREME_MAX && extreme != EXTREME_MIN)
            continue;
        records = records ? records : arena_new(arena, 1, sizeof *records);
        records->records[i] = arena_new(arena, 1, sizeof(Record));
        records->records[i]->sign = extreme == EXTREME_MAX ? 1 : -1;
    }
    if (records) {
        records->scenario = scenario;
        records->outputs = lanes_new_rows(arena, (size_t)scenario_output_count(scenario));
    }
    return records;
}

/* An adaptive method's results may be far apart, whatever happens between them. */
int records_looks(const Records *records) {
    const Scenario *scenario = records->scenario;
    double wanted = scenario->method->adaptive ? ADAPTIVE_LOOKS : LOOKS;
    return scenario->model->differential
               ? (int)fmin(ceil(wanted / (double)scenario_steps(scenario)), MOST_LOOKS_A_STEP)
               : 1;
}

bool records_are_of_first(const Records *records) {
    FOR_EACH (output, records->scenario->added, records->scenario->added_count)
        if (output->extreme && output->of > 0)
            return false;
    return true;
}

void records_start(Records *records, size_t lanes) {
    records->lanes = lanes;
    records->known = 0;
    for (int i = 0; i < records->scenario->added_count; i++)
        for (size_t lane = 0; records->records[i] && lane < lanes; lane++)
            records->records[i]->best[lane] = -UNBOUNDED;
}

/* Where the bend changes abruptly, the turn is a corner or a jump, and the look itself is taken. */
static void find_turn(Record *record, size_t lane, const double *t, int known) {
    double slopes[KEPT - 1];
    for (int i = 0; i + 1 < KEPT; i++)
        slopes[i] = (record->recent[i][lane] - record->recent[i + 1][lane]) / (t[i] - t[i + 1]);
    double bend = (slopes[0] - slopes[1]) / (t[0] - t[2]);
    double earlier = known == KEPT ? (slopes[1] - slopes[2]) / (t[1] - t[3]) : bend;
    if (!(fabs(bend - earlier) <= fabs(bend) * 0.75))
        return;
    /* The cubic in powers of the time since the middle look. */
    double ahead = t[0] - t[1], behind = t[1] - t[2];
    double cube = known == KEPT ? (bend - earlier) / (t[0] - t[3]) : 0;
    double square = bend + cube * (behind - ahead);
    double line = slopes[0] - bend * ahead - cube * ahead * behind;
    double after = line / (sqrt(square * square - 3 * cube * line) - square);
    double top = record->recent[1][lane] + after * (line + after * (square + after * cube));
    if (after >= -behind && after <= ahead && top > record->best[lane]) {
        record->best[lane] = top;
        record->when[lane] = t[1] + after;
    }
}

void records_note(Records *records, double time, const double *outputs, bool jump) {
    const Scenario *scenario = records->scenario;
    records->known = jump || scenario->model->map ? 1 : records->known + (records->known < KEPT);
    memmove(records->times + 1, records->times, (KEPT - 1) * sizeof time);
    records->times[0] = time;
    for (int i = 0; i < scenario->added_count; i++) {
        Record *record = records->records[i];
        if (!record)
            continue;
        for (int k = KEPT - 1; k > 0; k--)
            memcpy(record->recent[k], record->recent[k - 1], records->lanes * sizeof time);
        for (size_t lane = 0; lane < records->lanes; lane++) {
            double value = record->sign * ROW(outputs, scenario->added[i].of)[lane];
            double last = record->recent[1][lane];
            record->recent[0][lane] = value;
            record->when[lane] = value > record->best[lane] ? time : record->when[lane];
            record->best[lane] = value > record->best[lane] ? value : record->best[lane];
            if (records->known >= 3 && last >= value && last > record->recent[2][lane])
                find_turn(record, lane, records->times, records->known);
        }
    }
}

const double *records_fill(Records *records, double time, const double *outputs) {
    const Scenario *scenario = records->scenario;
    int own = scenario->model->output_count;
    for (int i = 0; i < own + scenario->added_count; i++)
        if (!scenario_output(scenario, i)->extreme)
            memcpy(ROW(records->outputs, i), ROW(outputs, i), records->lanes * sizeof time);
    for (int i = 0; i < scenario->added_count; i++) {
        const Record *record = records->records[i];
        double *times = record ? ROW(records->outputs, added_twin(scenario, own + i)) : NULL;
        for (size_t lane = 0; record && lane < records->lanes; lane++) {
            double value = record->sign * ROW(outputs, scenario->added[i].of)[lane];
            double best = fmax(value, record->best[lane]);
            bool failed = !isfinite(outputs[lane]) || !isfinite(best);
            ROW(records->outputs, own + i)[lane] = failed ? MISSING : record->sign * best;
            times[lane] = failed ? MISSING : value > record->best[lane] ? time : record->when[lane];
        }
    }
    return records->outputs;
}
