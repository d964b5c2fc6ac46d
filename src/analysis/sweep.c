#include "popdial/analysis/dial.h"
#include "popdial/analysis/vary.h"

bool variation_equal(const Variation *a, const Variation *b) {
    return a->dial == b->dial && a->since == b->since && a->reach.range.low == b->reach.range.low &&
           a->reach.range.high == b->reach.range.high;
}

double variation_outcome(const Scenario *scenario, Variation variation, double value,
                         Outcome outcome, Job *job) {
    Scenario varied = *scenario;
    Error error;
    outcome.time = variation.dial == DIAL_END ? value : outcome.time;
    if (!dial_set_at(&varied, variation.dial, variation.since, value, &error) ||
        !scenario_check_time(&varied, outcome.time, &error))
        return MISSING;
    return solve_outcome(&varied, outcome.output, outcome.time, job);
}

bool sweep_outcomes(const Scenario *scenario, Variation variation, Outcome outcome, Job *job,
                    double values[SWEEP_POINTS], double results[SWEEP_POINTS], Error *error) {
    bool any = false;
    job_expect(job, SWEEP_POINTS);
    for (int i = 0; i < SWEEP_POINTS; i++) {
        values[i] = number_tidy(reach_value(&variation.reach, i / (SWEEP_POINTS - 1.0)));
        if (fabs(values[i]) < 1e-12 * variation.reach.range.high && !variation.reach.log)
            values[i] = 0;
        results[i] = variation_outcome(scenario, variation, values[i], outcome, job);
        any = any || !isnan(results[i]);
    }
    return any || outcome_unreached(outcome, error);
}
