#include "popdial/analysis/accuracy.h"
#include "popdial/analysis/dial.h"
#include "popdial/analysis/vary.h"

#include <stdlib.h>

bool variation_equal(const Variation *a, const Variation *b) {
    return a->dial == b->dial && a->since == b->since && a->reach.range.low == b->reach.range.low &&
           a->reach.range.high == b->reach.range.high;
}

uint64_t variation_bit(const Variation *variation) {
    return variation->dial < DIAL_STEP ? (uint64_t)1 << variation->dial : 0;
}

double variation_value(const Variation *variation, double place) {
    double value = number_tidy(reach_value(&variation->reach, place));
    return fabs(value) < 1e-12 * variation->reach.range.high && !variation->reach.log ? 0 : value;
}

bool variation_apply(Scenario *scenario, Variation variation, double value, Outcome *outcome,
                     Error *error) {
    outcome->time = variation.dial == DIAL_END ? value : outcome->time;
    return dial_set_at(scenario, variation.dial, variation.since, value, error) &&
           scenario_check_time(scenario, outcome->time, error);
}

double variation_outcome(const Scenario *scenario, Variation variation, double value,
                         Outcome outcome, Job *job) {
    Scenario varied = *scenario;
    Error error;
    return variation_apply(&varied, variation, value, &outcome, &error)
               ? solve_outcome(&varied, outcome.output, outcome.time, job)
               : MISSING;
}

/* Rows that are empty for the same kind of reason. */
typedef struct {
    size_t count;
    Range values;
} Gap;

typedef struct {
    Gap refused, failed;
    Error refusal; /* the first */
    Failure failures[SWEEP_POINTS];
} Gaps;

static void widen(Gap *gap, double value) {
    gap->values = (Range){gap->count++ == 0 ? value : gap->values.low, value};
}

static double sweep_point(const Scenario *scenario, Variation variation, double value,
                          Outcome outcome, Job *job, Gaps *gaps) {
    Scenario varied = *scenario;
    Error later;
    if (!variation_apply(&varied, variation, value, &outcome,
                         gaps->refused.count == 0 ? &gaps->refusal : &later)) {
        widen(&gaps->refused, value);
        return MISSING;
    }
    Events events;
    double result = MISSING;
    solve_output(&(Solve){.scenario = &varied,
                          .times = &outcome.time,
                          .time_count = 1,
                          .events = &events,
                          .job = job},
                 outcome.output, &result);
    if (isfinite(result))
        return result;
    gaps->failures[gaps->failed.count] =
        (Failure){varied, outcome, events.fault == FAULT_NONE ? FAULT_OVERFLOW : events.fault};
    widen(&gaps->failed, value);
    return MISSING;
}

static const char *name_gap(Arena *arena, Gap gap, const char *dial) {
    if (gap.count == 1)
        return arena_format(arena, "there is no result for %s %s", dial,
                            number_plain(gap.values.low).text);
    return arena_format(arena, "there is no result for %zu of %d values, with %s from %s to %s",
                        gap.count, SWEEP_POINTS, dial, number_plain(gap.values.low).text,
                        number_plain(gap.values.high).text);
}

static const char *explain(Arena *arena, const Gaps *gaps, const char *dial, Job *job) {
    Notes reasons = {0};
    if (gaps->failed.count > 0) {
        Diagnosis diagnosis = accuracy_diagnose(arena, gaps->failures, gaps->failed.count, job);
        NOTE(&reasons, arena, "%s: %s%s", name_gap(arena, gaps->failed, dial), diagnosis.cause,
             diagnosis.advice);
    }
    if (gaps->refused.count > 0)
        NOTE(&reasons, arena, "%s: %s", name_gap(arena, gaps->refused, dial),
             gaps->refusal.message);
    return reasons.count > 0 ? notes_join(&reasons, arena, "; ") : NULL;
}

bool sweep_outcomes(Arena *arena, const Scenario *scenario, Variation variation, Outcome outcome,
                    Job *job, SweepPoints *points, Error *error) {
    Gaps *gaps = heap_new(1, sizeof *gaps);
    job_expect(job, SWEEP_POINTS);
    for (int i = 0; i < SWEEP_POINTS; i++) {
        double value = variation_value(&variation, i / (SWEEP_POINTS - 1.0));
        points->values[i] = value;
        points->results[i] = sweep_point(scenario, variation, value, outcome, job, gaps);
    }
    points->why_empty =
        explain(arena, gaps, param_symbol(dial_param(scenario, variation.dial)), job);
    bool any = gaps->failed.count + gaps->refused.count < SWEEP_POINTS;
    free(gaps);
    return any || GIVE_UP(error, "%s", points->why_empty);
}
