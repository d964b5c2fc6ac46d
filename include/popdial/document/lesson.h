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
    int dial;    /* the slider to try, or NOT_FOUND */
    bool zoomed; /* the pyramid fills the screen */
} LessonStep;

struct Lesson {
    const char *title;
    const LessonStep *steps;
    int count;
};

/* A step's text with each {figure} worked out from the step's own state. Unless `solving`, the
 * figures are only checked, and stand as dots. NULL if one makes no sense. */
const char *lesson_quote(Arena *arena, const LessonStep *step, bool solving, Job *job,
                         Error *error);

#endif
