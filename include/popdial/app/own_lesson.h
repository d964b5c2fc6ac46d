/* Making a lesson from the screen. */
#ifndef POPDIAL_APP_OWN_LESSON_H
#define POPDIAL_APP_OWN_LESSON_H

#include "popdial/app/explorer.h"

/* The screen as a step, without its text. */
LessonStep own_lesson_capture(const Explorer *explorer);
/* The lesson on screen becomes the user's own. One that it replaces is kept first. */
bool own_lesson_take(Explorer *explorer, const Lesson *lesson, Error *error);
/* Takes out `removed` steps at `index`, and puts `step` there unless that is NULL. At least
 * one step must be left. */
void own_lesson_splice(Explorer *explorer, int index, int removed, const LessonStep *step);
void own_lesson_rename(Explorer *explorer, const char *title);
bool own_lesson_keep(Explorer *explorer, Error *error);
/* Saves the lesson on screen, with its step as that now stands; or else the user's own. */
bool own_lesson_save(Explorer *explorer, const char *path, Error *error);

#endif
