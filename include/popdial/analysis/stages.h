/* Where a stage matrix leads in the long run. */
#ifndef POPDIAL_ANALYSIS_STAGES_H
#define POPDIAL_ANALYSIS_STAGES_H

#include "popdial/analysis/run.h"

typedef struct {
    int count;
    double time;
    double growth;  /* λ */
    double lasting; /* the long-run growth, where time or chance moves the matrix; else MISSING */
    double stable[MAX_STAGES];  /* shares that sum to 1; MISSING if there are none */
    double worth[MAX_STAGES];   /* reproductive values, against the first stage that has any */
    double present[MAX_STAGES]; /* the run's shares at that time */
    int period;                 /* above 1 if the stages cycle for ever */
    bool ambiguous; /* parts that never mix grow equally fast, so the shares depend on the start */
} Stages;

/* The matrix in force at a row of a run, row by row. */
void stages_matrix(const Run *run, size_t row, double *matrix);
/* At a time that the run has a row for. */
bool stages_find(const Run *run, double time, Stages *stages, Error *error);

#endif
