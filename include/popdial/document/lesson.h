/* A lesson: steps, each a few lines of text and a state to show. */
#ifndef POPDIAL_DOCUMENT_LESSON_H
#define POPDIAL_DOCUMENT_LESSON_H

#include "popdial/analysis/run.h"
#include "popdial/document/document.h"
#include "popdial/document/view_name.h"

typedef struct {
    const char *text; /* may quote figures in braces; see lesson_quote */
    Document document;
    View view;
    Outcome outcome;
    int dial;          /* the slider to try, or NOT_FOUND */
    int answers;       /* the output that the step before asked the class to guess, or NOT_FOUND */
    const char *guess; /* the name of the output that this step asks for, or NULL */
    double below;      /* the level of the risk */
    bool bands;
    bool zoomed; /* the pyramid fills the screen */
} LessonStep;

enum { MOST_LESSON_STEPS = 100, LONGEST_STEP_TEXT = 600 };

struct Lesson {
    const char *title;
    const LessonStep *steps;
    int count;
};

/* Copies the steps, and joins each guess to the step after it. */
const Lesson *lesson_new(Arena *arena, const char *title, const LessonStep *steps, int count);
/* Whether the step takes a guess, which the next one answers. */
bool lesson_takes_guess(const Lesson *lesson, int index);
/* The time after which the step's runs would give that answer away; else infinity. */
double lesson_veil(const Lesson *lesson, int index);
/* The sentences at the end of a text that ask something; or NULL. */
const char *lesson_question(const char *text);
/* Refuses a text that is too long, or whose figures make no sense. */
bool lesson_check_text(Arena *arena, const LessonStep *step, Error *error);

/* A step's text with each {figure} worked out from the step's own state. Unless `solving`, the
 * figures are only checked, and stand as dots. NULL if one makes no sense. */
const char *lesson_quote(Arena *arena, const LessonStep *step, bool solving, Job *job,
                         Error *error);

#endif
