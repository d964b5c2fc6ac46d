/* A fit as a task of the explorer. */
#include "popdial/app/task.h"

/* The answer is about to be freed. */
static const Covariance *covariance_copy(Arena *arena, const Covariance *covariance) {
    if (!covariance)
        return NULL;
    Covariance *copy = arena_copy(arena, covariance, 1, sizeof *copy);
    copy->matrix =
        arena_copy(arena, copy->matrix, (size_t)copy->count * (size_t)copy->count, sizeof(double));
    return copy;
}

static void take_fit(Explorer *explorer, const Answer *answer) {
    explorer->fitted = answer->fit.scenario;
    explorer->fitted.fitting.covariance =
        covariance_copy(&explorer->arena, explorer->fitted.fitting.covariance);
    tab_edit_scenario(explorer->tab, &explorer->fitted);
    tab_refit(explorer->tab);
    explorer->fit_summary = fit_summary(&explorer->arena, &answer->fit);
    SAY(explorer, "%s%s", explorer->task.preamble, explorer->fit_summary);
}

void explorer_fit(Explorer *explorer) {
    Question question = question_fit(tab_scenario(explorer->tab));
    explorer_start_task(explorer, "Fitting", &question, take_fit);
}
