/* What the explorer asks the worker, and what comes back. An answer never changes once given. */
#ifndef POPDIAL_APP_QUESTION_H
#define POPDIAL_APP_QUESTION_H

#include "popdial/document/lesson.h"
#include "popdial/document/opening.h"
#include "popdial/document/rivals.h"
#include "popdial/report/compare.h"
#include "popdial/report/variation.h"

/* In the order in which they are answered. */
typedef enum {
    TOPIC_RUN,
    TOPIC_PINS, /* one for each */
    TOPIC_SENSITIVITY = TOPIC_PINS + MAX_PINS,
    TOPIC_LESSON,
    TOPIC_SWEEP,
    TOPIC_METHODS,
    TOPIC_MODELS,
    TOPIC_TASK,
    TOPIC_BANDS,
    TOPIC_SOBOL,
    TOPIC_COLUMNS, /* asked of the reader, not of the solver */
    TOPIC_COUNT
} Topic;

typedef struct Answer Answer;

/* Members that a question does not use stay zero. */
typedef struct {
    bool (*answer)(Answer *answer, Job *job);
    Scenario scenario;
    Outcome outcome;
    double amount;
    bool forecast;
    Variation variation;
    const LessonStep *step;
    const Rivals *rivals;
    const Opening *opening;
} Question;

struct Answer {
    Question question;
    struct Worker *worker;
    unsigned long generation;
    bool early; /* a better one is on its way */
    Arena arena;
    bool good;
    Error error;
    Run run;
    Table table;
    Fit fit;
    Ranking ranking;
    Glimpse glimpse;
    Sweep sweep;
    Comparison comparison;
    double value;
    const char *text;
    Bands bands;
};

bool question_equal(const Question *a, const Question *b);

Question question_run(const Scenario *scenario, double cursor);
Question question_lesson(const LessonStep *step);
Question question_bands(const Scenario *scenario, Outcome outcome, bool forecast);
Question question_sobol(const Scenario *scenario, Outcome outcome);
Question question_fit(const Scenario *scenario);
Question question_rank(const Rivals *rivals, const Scenario *scenario, int output);
Question question_sweep(const Scenario *scenario, Variation variation, Outcome outcome);
Question question_seek(const Scenario *scenario, Variation variation, Outcome outcome,
                       double target);
Question question_methods(const Scenario *scenario, Outcome outcome);
Question question_sensitivity(const Scenario *scenario, Outcome outcome, double percent);
/* A glimpse of a data file, and in `text` what opening it would give. The opening must outlive the
 * answer. */
Question question_columns(const Opening *opening);
/* The table that an opening would read, if it reads one. */
const char *question_data_file(const Opening *opening);

#endif
