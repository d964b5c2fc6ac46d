/* What the ensemble is measured against. Compiled for this very processor, with fused multiply-add.
 */
#include "peers.h"

static double slope(double people, double rate, double capacity) {
    return rate * people * (1 - people / capacity);
}

/* The limit: one model and one method in a single loop, with nothing checked. */
void peer_fused(void *context) {
    Logistics *work = context;
    for (size_t first = 0; first < PEER_RUNS; first += PEER_BLOCK) {
        double *people = work->result + first;
        for (size_t i = 0; i < PEER_BLOCK; i++)
            people[i] = PEER_START;
        for (int step = 0; step < PEER_STEPS; step++) {
            for (size_t i = 0; i < PEER_BLOCK; i++) {
                double rate = work->rate[first + i];
                double capacity = work->capacity[first + i];
                double k1 = slope(people[i], rate, capacity);
                double k2 = slope(people[i] + k1 / 2, rate, capacity);
                double k3 = slope(people[i] + k2 / 2, rate, capacity);
                double k4 = slope(people[i] + k3, rate, capacity);
                people[i] += (k1 + 2 * k2 + 2 * k3 + k4) / 6;
            }
        }
    }
}

#ifdef HAVE_GSL
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>

static int gsl_slope(double time, const double *people, double *change, void *context) {
    (void)time;
    const double *params = context;
    change[0] = slope(people[0], params[0], params[1]);
    return GSL_SUCCESS;
}

void peer_gsl(void *context) {
    Logistics *work = context;
    gsl_odeiv2_step *stepper = gsl_odeiv2_step_alloc(gsl_odeiv2_step_rk4, 1);
    for (size_t run = 0; run < PEER_RUNS; run++) {
        gsl_odeiv2_system system = {gsl_slope, NULL, 1,
                                    (double[]){work->rate[run], work->capacity[run]}};
        double error = 0;
        work->result[run] = PEER_START;
        for (int step = 0; step < PEER_STEPS; step++)
            gsl_odeiv2_step_apply(stepper, step, 1, &work->result[run], &error, NULL, NULL,
                                  &system);
    }
    gsl_odeiv2_step_free(stepper);
}
#endif
