/* A lesson's pictures and questions, as an explorer with no screen shows them. */
#ifndef POPDIAL_APP_HANDOUT_H
#define POPDIAL_APP_HANDOUT_H

#include "popdial/app/question.h"

/* The key has every step's whole text. The class's has only what asks, without the answers. */
bool handout_make(Arena *arena, const Lesson *lesson, bool is_key, Job *job, Figure *figure,
                  Error *error);
Question question_handout(Arena *arena, const Lesson *lesson, bool is_key);

#endif
