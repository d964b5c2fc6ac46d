/* Work that the user asks for by name, such as a fit: done once, and then acted on. */
#ifndef POPDIAL_APP_TASK_H
#define POPDIAL_APP_TASK_H

#include "popdial/app/explorer.h"

/* `finish` is called with the answer if it is good. Any change to the scenario cancels. */
void explorer_start_task(Explorer *explorer, const char *doing, const Question *question,
                         void (*finish)(Explorer *explorer, const Answer *answer));
void task_cancel(Explorer *explorer);
void task_follow(Explorer *explorer);

/* Fits the open scenario. `preamble` is said before the result, and must outlive the explorer. */
void explorer_fit(Explorer *explorer, const char *preamble);
/* Opens whichever model ranks first on the open series. */
void explorer_fit_best(Explorer *explorer, const char *preamble);
/* Opens a fitted model, whose texts and covariance it copies. */
void explorer_take_fit(Explorer *explorer, const Fit *fit);

#endif
