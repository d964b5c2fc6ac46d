/* What the explorer asks the worker, and what comes back. An answer never changes once given. */
#ifndef POPDIAL_APP_QUESTION_H
#define POPDIAL_APP_QUESTION_H

#include "popdial/analysis/causes.h"
#include "popdial/analysis/lattice.h"
#include "popdial/analysis/risk.h"
#include "popdial/analysis/stages.h"
#include "popdial/app/dialog.h"
#include "popdial/data/wpp.h"
#include "popdial/document/growth_laws.h"
#include "popdial/document/lesson.h"
#include "popdial/report/compare.h"
#include "popdial/report/figure.h"
#include "popdial/report/variation.h"
#include "popdial/report/working.h"

/* In the order in which they are answered. */
typedef enum {
    TOPIC_RUN,

    TOPIC_PINS, /* one for each */
    TOPIC_SENSITIVITY = TOPIC_PINS + MAX_PINS,
    TOPIC_LESSON,
    TOPIC_SWEEP,
    TOPIC_LONG_RUN,
    TOPIC_CAUSES,
    TOPIC_LATTICE,
    TOPIC_METHODS,
    TOPIC_WORKING,
    TOPIC_MODELS,
    TOPIC_TASK,
    TOPIC_OPENED, /* so late, since it may be far slower than the live run */
    TOPIC_BANDS,
    TOPIC_RISK,
    TOPIC_SOBOL,
    /* These are asked of the reader, not of the solver. */
    TOPIC_OPEN,
    TOPIC_COLUMNS,
    TOPIC_PLACES,
    TOPIC_COUNT
} Topic;

/* What came of opening something. */
typedef struct {
    Opening opening; /* as it was asked for, with any pipe's contents */
    bool good;
    Document document;
    Error error;
    Choices choices; /* if it failed for want of one */
    Findings findings;
    WppPlaces places; /* of the UN's tables, if the user is to pick one */
    Areas areas;      /* if those were asked for */
} Opened;

typedef struct Answer Answer;

/* Members that a question does not use stay zero. */
typedef struct {
    bool (*answer)(Answer *answer, Job *job);
    Scenario scenario;
    Outcome outcome;
    double amount;
    bool forecast;
    Goal goal;
    Variation variation, across;
    const Scenario *pin;
    const Series *starts;
    const LessonStep *step;
    const GrowthLaws *laws;
    const Opening *opening;
    const Document *document;
} Question;

struct Answer {
    Question question;
    struct Worker *worker;
    unsigned long generation;
    double drafted_at; /* on the clock, if it is the draft of a run or a table; else 0 */
    Topic topic;
    bool early; /* a better one is on its way */
    Arena arena;
    bool good;
    Error error;
    Run run;
    Table table;
    Fit fit;
    Ranking ranking;
    const Opened *opened;
    Glimpse glimpse;
    Hint hints[MOST_HINTS]; /* for the table that it shows */
    Sweep sweep;
    Causes causes;
    const Lattice *lattice;
    Comparison comparison;
    Worksheet worksheet;
    Goal goal; /* as it was met */
    double value;
    const char *text;
    Bands bands;
    Risk risk, pin_risk; /* the pin's has no runs if there is none */
    Figure figure;
    const Portrait *portrait; /* or NULL */
    const Stages *stages;     /* or NULL, with the reason in `error` */
};

bool question_equal(const Question *a, const Question *b);

Question question_run(const Scenario *scenario, double cursor);
/* The same, with the stages or else the portrait of the law at the cursor. */
Question question_portrait(const Scenario *scenario, double cursor, const Series *starts);
Question question_lesson(const LessonStep *step);
Question question_bands(const Scenario *scenario, Outcome outcome, bool forecast);
/* With a random model, also the risk of `pin`, which may be NULL and must outlive the answer. */
Question question_risk(const Scenario *scenario, int output, double below, const Scenario *pin);
Question question_long_run(const Scenario *scenario, Variation variation, int output);
Question question_sobol(const Scenario *scenario, Outcome outcome);
Question question_fit(const Scenario *scenario);
Question question_rank(const GrowthLaws *laws, const Scenario *scenario, int output);
Question question_sweep(const Scenario *scenario, Variation variation, Outcome outcome);
Question question_lattice(const Scenario *scenario, Variation variation, Variation across,
                          Outcome outcome);
Question question_seek(const Scenario *scenario, Variation variation, Goal goal);
/* The document must outlive the answer. */
Question question_page(const Document *document, Outcome outcome);
Question question_causes(const Scenario *scenario, double cursor);
Question question_methods(const Scenario *scenario, Outcome outcome);
Question question_working(const Scenario *scenario, int state);
Question question_sensitivity(const Scenario *scenario, Outcome outcome, double percent);
/* A glimpse of a data file, and in `text` what opening it would give. The opening must outlive the
 * answer. */
Question question_columns(const Opening *opening);
/* The table that an opening would read, if it reads one. */
const char *question_data_file(const Opening *opening);
/* The opening must outlive the answer. */
Question question_open(const Opening *opening);
/* Downloads the UN's tables. The answer's `opened` has only the opening and any error. */
Question question_download(const Opening *opening);
/* The places in the opening's `wpp`, likewise. */
Question question_places(const Opening *opening);
/* Every area of the file that the opening's `base` came from, likewise. */
Question question_areas(const Opening *opening);
/* Like question_open, on the caller's own thread. */
const Opened *question_open_now(Arena *arena, const Opening *opening, Job *job);

#endif
