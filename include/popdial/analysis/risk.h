/* The chance of having fallen to a level, from many runs. */
#ifndef POPDIAL_ANALYSIS_RISK_H
#define POPDIAL_ANALYSIS_RISK_H

#include "popdial/analysis/forecast.h"

typedef struct {
    double below;
    Series chance; /* of having been at or below the level by each time */
    size_t runs;   /* that it rests on */
    size_t failed; /* and are left out */
    const char *origin;
    const double *least, *most; /* from counts, the chances at the 95% limits of μ; else NULL */
    Growth growth;              /* without intervals unless it is from counts */
} Risk;

/* Whether it comes from an output's counts: there are two, and the scenario has no chance of its
 * own. */
bool risk_is_from_counts(const Scenario *scenario, int output);
/* A path from counts never reaches zero, so in place of that the level is half the last count. */
double risk_level(Growth growth, double below);
/* Otherwise the runs are those of the bands. Every step is looked at, though a long run lists
 * fewer. */
bool risk_solve(Arena *arena, const Scenario *scenario, BandsOptions options, double below,
                Job *job, Risk *risk, Error *error);
/* At the last listed time that is not after `time`. */
size_t risk_row(const Risk *risk, double time);
double risk_at(const Risk *risk, double time);
/* From the limits of μ if it has them, and otherwise from sampling. */
Range risk_range(const Risk *risk, size_t row);
/* Wilson's 95% interval for a chance, from sampling alone. */
Range risk_interval(const Risk *risk, double chance);
/* The wider side of that interval. */
double risk_error(const Risk *risk, double chance);

#endif
