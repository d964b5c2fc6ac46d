/* Measuring a method's error and order, and finding a method that works where one fails. */
#ifndef POPDIAL_ANALYSIS_ACCURACY_H
#define POPDIAL_ANALYSIS_ACCURACY_H

#include "popdial/analysis/run.h"

typedef struct {
    Scenario scenario; /* solves to nearly the true answer */
    double value;
    const char *name;
} Reference;

/* The value is NaN if even the reference does not reach the outcome. */
Reference accuracy_reference(const Scenario *scenario, Outcome outcome, Job *job);
/* How fast the scenario's own method converges near its step; MISSING if that cannot be seen. */
double accuracy_order(const Scenario *scenario, Outcome outcome, Job *job);
/* The error at twice the step over that at the step, where the method gave `value`. MISSING if the
 * step does not set the error, or the error is lost in rounding. */
double accuracy_fall(const Scenario *scenario, Outcome outcome, double value, double reference,
                     Job *job);
/* The method's error at steps from very long to very short. */
Series accuracy_by_step(Arena *arena, const Scenario *scenario, Outcome outcome, double reference,
                        Job *job);
/* How far the scenario's own method is from the reference. */
double accuracy_error(const Scenario *scenario, Outcome outcome, Job *job);

typedef struct {
    Scenario scenario;
    Outcome outcome; /* which it did not reach */
    Fault fault;
} Failure;

typedef struct {
    const char *cause;  /* of the first failure */
    const char *advice; /* empty, or a clause that starts with "; " */
} Diagnosis;

/* A method is named only after it has solved every one of the runs. */
Diagnosis accuracy_diagnose(Arena *arena, const Failure *failures, size_t count, Job *job);

#endif
