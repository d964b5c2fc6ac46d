/* What the explorer asks the worker, and what comes back. An answer never changes once given. */
#ifndef POPDIAL_APP_QUESTION_H
#define POPDIAL_APP_QUESTION_H

#include "popdial/analysis/fit.h"
#include "popdial/analysis/plot.h"
#include "popdial/analysis/run.h"

/* In the order in which they are answered. */
typedef enum { TOPIC_RUN, TOPIC_SENSITIVITY, TOPIC_TASK, TOPIC_COUNT } Topic;

typedef struct Answer Answer;

/* Members that a question does not use stay zero. */
typedef struct {
    bool (*answer)(Answer *answer, Job *job);
    Scenario scenario;
    Outcome outcome;
    double amount;
} Question;

struct Answer {
    Question question;
    unsigned long generation;
    Arena arena;
    bool good;
    Error error;
    Run run;
    Table table;
    Fit fit;
};

bool question_equal(const Question *a, const Question *b);

Question question_run(const Scenario *scenario, double cursor);
Question question_fit(const Scenario *scenario);
Question question_sensitivity(const Scenario *scenario, Outcome outcome, double percent);

#endif
