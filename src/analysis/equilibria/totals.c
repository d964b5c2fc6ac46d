#include "totals.h"

#include <string.h>

static const double ROUNDING = 1e-10; /* of a sample's largest change */

typedef struct {
    double rows[LANES][MAX_STAGES];
    size_t count, rank;
    int leader[MAX_STAGES]; /* the state that each of the first `rank` rows has to itself */
} Samples;

/* A total must hold whatever the past was, so the lags are another lane's. */
static void sample(const Law *law, size_t count, const double *pace, Samples *samples) {
    law_hold_lags(law, count);
    for (int lag = 0; lag < law->lags; lag++)
        memmove(ROW(law->lagged, lag), ROW(law->lagged, lag) + 1, (count - 1) * sizeof(double));
    law_apply(law, count);
    for (size_t lane = 0; lane < count; lane++) {
        double *row = samples->rows[samples->count];
        double sum = 0;
        for (int s = 0; s < law->states; s++) {
            double kept = law->model->map ? ROW(law->state, s)[lane] : 0;
            row[s] = (ROW(law->result, s)[lane] - kept) / (pace[s] > 0 ? pace[s] : 1);
            sum += fabs(row[s]);
        }
        /* Where next to nothing happens, rounding is all that there is. */
        bool telling = isfinite(sum) && sum > 1e-2;
        for (int s = 0; s < law->states && telling; s++)
            row[s] /= sum;
        samples->count += telling;
    }
}

/* One step of Gauss and Jordan. False if the state's change follows from those already taken. */
static bool eliminate(Samples *samples, int states, int state) {
    size_t best = samples->rank;
    double lead[MAX_STAGES];
    for (size_t i = best; i < samples->count; i++)
        best = fabs(samples->rows[i][state]) > fabs(samples->rows[best][state]) ? i : best;
    if (fabs(samples->rows[best][state]) <= ROUNDING)
        return false;
    for (int s = 0; s < states; s++)
        lead[s] = samples->rows[best][s] / samples->rows[best][state];
    memmove(samples->rows[best], samples->rows[samples->rank], sizeof lead);
    for (size_t i = 0; i < samples->count; i++) {
        double share = samples->rows[i][state];
        for (int s = 0; s < states; s++)
            samples->rows[i][s] =
                i == samples->rank ? lead[s] : samples->rows[i][s] - share * lead[s];
    }
    samples->leader[samples->rank++] = state;
    return true;
}

void totals_find(const Law *law, size_t count, const double *pace, Totals *totals) {
    Samples samples = {.count = 0};
    totals->count = 0;
    sample(law, count, pace, &samples);
    for (int s = law->states - 1; s >= 0 && samples.count > 2 * (size_t)law->states; s--)
        if (!eliminate(&samples, law->states, s))
            totals->held[totals->count++] = (Total){.state = s};
    FOR_EACH (total, totals->held, totals->count) {
        total->weights[total->state] = 1;
        for (size_t i = 0; i < samples.rank; i++) {
            int other = samples.leader[i];
            double weight = -samples.rows[i][total->state] * pace[total->state] / pace[other];
            total->weights[other] = fabs(weight - round(weight)) < 1e-9 ? round(weight) : weight;
        }
    }
}

void totals_change(const Totals *totals, const Law *law, size_t count) {
    law_change(law, count);
    FOR_EACH (total, totals->held, totals->count)
        for (size_t lane = 0; lane < count; lane++) {
            double miss = -total->value;
            for (int s = 0; s < law->states; s++)
                miss += total->weights[s] * ROW(law->state, s)[lane];
            ROW(law->result, total->state)[lane] = miss;
        }
}
