/* The explorer's whole state. Keys go in; the screen is drawn from it. It never solves, and it
 * knows nothing of terminals. */
#ifndef POPDIAL_APP_EXPLORER_H
#define POPDIAL_APP_EXPLORER_H

#include "popdial/app/autosave.h"
#include "popdial/app/dialog.h"
#include "popdial/app/source.h"
#include "popdial/app/worker.h"
#include "popdial/base/file.h"
#include "popdial/report/fits.h"

#define FIRST_EXAMPLE "kenya"
#define FIRST_QUESTION "How large could Kenya grow?"
#define FIRST_CAVEAT "Not a forecast: it starts from the 2009 census. δ's extra births are assumed."

enum { MAX_TABS = 9 };

typedef enum { ZOOM_NONE, ZOOM_CHART, ZOOM_SIDE, ZOOM_SENSITIVITY, ZOOM_SLIDERS, ZOOM_COUNT } Zoom;

typedef struct {
    const char *doing;    /* "Fitting"; NULL if there is no task */
    const char *preamble; /* said before the result; or the file that it is for */
    Scenario scenario;    /* as it stood when the task began */
    void (*finish)(Explorer *explorer, const Answer *answer);
} Task;

/* A file that is being opened on the reader's thread. */
typedef struct {
    const char *name; /* NULL if there is none */
    /* Returns whether it has kept pointers into `opened`. */
    bool (*finish)(Explorer *explorer, const Opened *opened);
} Loading;

/* Work that was replaced on screen while it could not be kept. */
typedef struct {
    Document document;
    const char *tab;
} Stranded;

typedef struct {
    const char *run; /* NULL if nothing is to be kept */
    Autosave autosaves[MAX_TABS];
    bool left_some; /* work that is no longer on screen was kept */
    Stranded *stranded;
    size_t stranded_count;
    Error fault; /* why the last keeping failed, until one succeeds */
} Keeping;

/* The areas of a data file, once they have been read for stepping through. */
typedef struct {
    const DataQuery *query;
    Areas areas;
    size_t index;     /* of the one last tried, */
    const char *from; /* while this one was on the screen */
    int direction;
} Stepping;

/* The lesson that the user is making. */
typedef struct {
    const Lesson *lesson;      /* or NULL */
    const Lesson *safe;        /* as last saved or kept */
    const Lesson *saved;       /* as last saved */
    const char *path;          /* where it was; or NULL */
    const LessonStep *dropped; /* the last, or NULL */
    Claim claim;
} OwnLesson;

struct Explorer {
    Arena arena;    /* what every opened document points to */
    Worker *worker; /* solves */
    Worker *reader; /* reads files */
    Tab tabs[MAX_TABS];
    Tab *tab;
    Keeping keeping;
    Dialog dialog;
    Opening opening;            /* the one that a picker is asking about */
    const Opening *last_table;  /* how the latest data file was opened, or NULL */
    const Document *own_series; /* opened last, for other models to take; or NULL */
    const GrowthLaws *laws;     /* loaded at the first need */
    Stepping stepping;
    Task task;
    Loading loading;
    Change awaited; /* a change in the past, while its country is read again */
    Sources sources;
    Watch watch;
    double look_due;      /* when to look at the file again, where it cannot be watched */
    const Lesson *lesson; /* or NULL */
    const Lesson *left;   /* the one left part-way, or NULL */
    OwnLesson own;
    double guess; /* the class's, at the step before this one; or MISSING */
    int lesson_step;
    int tab_count;
    Scenario fitted; /* the last fit's result, and its account */
    const char *fit_summary;
    Error message; /* shown until the next key; a plain remark has no kind */
    Zoom zoom;
    double percent;
    double now; /* in seconds, as whoever gives it keys last said; it reads no clock of its own */
    double answered_at; /* when a prompt was answered, if that was the last key; else MISSING */
    double next_frame;
    double keep_due;     /* when unsaved work is next kept for resuming */
    Writer write_screen; /* of the screen as text, given `screen`; whoever draws sets both */
    const void *screen;
    bool cramped; /* the screen has room for one panel only; whoever draws sets it */
    bool global;  /* Sobol indices in the sensitivity panel */
    bool playing;
    bool quitting;
    bool saving_to_edit;
    const char *to_edit; /* a file for whoever has the terminal to open in an editor; or NULL */
    bool can_ask;        /* there is someone to say what an unclear table holds */
    bool quit_refused;   /* the last key was a quit that could not keep the unsaved work */
};

/* Show a document before anything else. */
Explorer *explorer_new(Error *error);
void explorer_free(Explorer *explorer);
const GrowthLaws *explorer_growth_laws(Explorer *explorer);
bool explorer_on_first_example(const Explorer *explorer);
Autosave *explorer_autosave(Explorer *explorer, const Tab *tab);
/* Puts a document in its model's tab, and goes there. The work that it replaces is kept first. */
void explorer_open_tab(Explorer *explorer, const Document *document);
/* The same for a step of a lesson, which has no pins but its own. */
void explorer_open_step(Explorer *explorer, const Document *document);
/* Goes to a tab that has something open. */
void explorer_enter_tab(Explorer *explorer, Tab *tab);

/* Notes that the user may have changed something. */
void explorer_touch(Explorer *explorer);

/* The latest answer on a topic that fits the open scenario's model; or NULL. */
const Answer *explorer_answer(const Explorer *explorer, Topic topic);

/* NULL outside a lesson. */
const LessonStep *explorer_lesson_step(const Explorer *explorer);
const char *explorer_lesson_text(const Explorer *explorer, Arena *arena);
/* Whether a step is as it was set, and ends in a question that the model's verdict might answer. */
bool explorer_asks_question(const Explorer *explorer);
/* What the class is asked to guess, as "population in 2050"; or NULL. */
const char *explorer_guessed(const Explorer *explorer, Arena *arena);
/* The time after which the runs are hidden, since the class is guessing; else infinity. */
double explorer_veil(const Explorer *explorer);
/* A random model always does. */
bool explorer_shows_bands(const Explorer *explorer);
/* Whether the bands, when they are on, are a forecast. */
bool explorer_wants_forecast(const Explorer *explorer);

/* The bands of the scenario as it stands, perhaps not yet from every run; or NULL. */
const Bands *explorer_bands(const Explorer *explorer);
/* The same, unless the cursor is in the past, whose pyramids have none. */
const Bands *explorer_pyramid_bands(const Explorer *explorer);
/* The run as it was opened, once that differs from the live one and no pin takes its place; or
 * NULL. */
const Run *explorer_opened_run(const Explorer *explorer);

/* A pin's run, once it is solved; or NULL. */
const Run *explorer_pin_run(const Explorer *explorer, int index);

#define SAY(explorer, ...) error_set(&(explorer)->message, ERROR_NONE, __VA_ARGS__)

/* Takes in answers, moves what moves with time, and asks for whatever is out of date. */
void explorer_update(Explorer *explorer, double now);
/* Updates until every answer is in, while its time stands still. */
void explorer_settle(Explorer *explorer);
/* When explorer_update next has something to do unasked; infinity if never. */
double explorer_next_update(const Explorer *explorer);

#endif
