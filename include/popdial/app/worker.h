/* The threads that solve. The explorer asks one question per topic; a newer question cancels
 * the older, and topics are answered in order, so the curve comes before the slower tables. Only
 * the thread that made the worker may call these functions. */
#ifndef POPDIAL_APP_WORKER_H
#define POPDIAL_APP_WORKER_H

#include "popdial/app/question.h"

typedef struct Worker Worker;

Worker *worker_new(Error *error);
void worker_free(Worker *worker);
/* Readable when there is something to collect. */
int worker_signal(const Worker *worker);

/* Does nothing if this is already the topic's question. */
void worker_ask(Worker *worker, Topic topic, const Question *question);
/* Cancels the topic's question and forgets its answer. */
void worker_drop(Worker *worker, Topic topic);
/* Takes in the answers that have arrived. Earlier ones to the same topics are freed. */
void worker_collect(Worker *worker);

/* The latest answer collected, which may be to an older question; or NULL. */
const Answer *worker_answer(const Worker *worker, Topic topic);
/* Moves what that answer points to into `arena`, so that it outlasts the answer. */
void worker_keep(Worker *worker, Topic topic, Arena *arena);
/* Whether that answer is to the topic's present question. */
bool worker_is_current(const Worker *worker, Topic topic);
/* Whether the topic's question still waits for its final answer. */
bool worker_is_waiting(const Worker *worker, Topic topic);
bool worker_is_busy(const Worker *worker);
/* Whether some panel has no answer at all to its present question. */
bool worker_is_behind(const Worker *worker);
/* How far the topic's work has come, from 0 to 1. */
double worker_progress(Worker *worker, Topic topic);

/* The stage that it has reached, such as "downloading"; or NULL. */
const char *worker_doing(Worker *worker);

/* For a question being answered, on the worker's own thread: makes an early answer, and once that
 * is filled in, hands it over. */
Answer *worker_draft(const Answer *answer);
void worker_share(Answer *early);

#endif
