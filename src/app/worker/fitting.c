#include "popdial/app/task.h"

#include "popdial/report/fits.h"

/* The answer is about to be freed. */
static const Covariance *covariance_copy(Arena *arena, const Covariance *covariance) {
    if (!covariance)
        return NULL;
    Covariance *copy = arena_copy(arena, covariance, 1, sizeof *copy);
    copy->matrix =
        arena_copy(arena, copy->matrix, (size_t)copy->count * (size_t)copy->count, sizeof(double));
    return copy;
}

void explorer_take_fit(Explorer *explorer, const Fit *fit) {
    explorer->fitted = fit->scenario;
    explorer->fitted.fitting.covariance =
        covariance_copy(&explorer->arena, fit->scenario.fitting.covariance);
    explorer->fit_summary = fit_summary(&explorer->arena, fit);
    const Document *opened = tab_opened(explorer->tab);
    /* Opening the file again would give the same fit. */
    bool automatic = (opened->wants_fit || opened->wants_best) && !opened->typed &&
                     document_equal(tab_document(explorer->tab), opened);
    if (fit->scenario.model == tab_scenario(explorer->tab)->model) {
        tab_edit_scenario(explorer->tab, &explorer->fitted);
        tab_refit(explorer->tab);
        Autosave *autosave = explorer_autosave(explorer, explorer->tab);
        if (automatic && !autosave->claim.path)
            autosave_forget(autosave, explorer->tab);
    } else {
        explorer_open_tab(
            explorer,
            &(Document){.scenario = explorer->fitted,
                        .origin = FROM_MODEL,
                        .all_areas = opened->all_areas,
                        .area = opened->area,
                        .look = {.given = true, .cursor = MISSING, .bands = explorer->tab->bands},
                        .notes = tab_document(explorer->tab)->notes});
        if (!automatic)
            autosave_adopt(explorer_autosave(explorer, explorer->tab), explorer->tab, (Claim){0});
    }
}

static void take_fit(Explorer *explorer, const Answer *answer) {
    explorer_take_fit(explorer, &answer->fit);
    SAY(explorer, "%s%s", explorer->task.preamble, explorer->fit_summary);
}

static void take_best(Explorer *explorer, const Answer *answer) {
    explorer_take_fit(explorer, &answer->ranking.models[0].fit);
    SAY(explorer, "%s %s%s", ranking_reason(&explorer->arena, &answer->ranking),
        explorer->task.preamble, explorer->fit_summary);
}

void explorer_fit(Explorer *explorer, const char *preamble) {
    Question question = question_fit(tab_scenario(explorer->tab));
    explorer_start_task(explorer, "Fitting", &question, take_fit);
    explorer->task.preamble = preamble;
}

void explorer_fit_best(Explorer *explorer, const char *preamble) {
    Question question =
        question_rank(explorer_growth_laws(explorer), tab_scenario(explorer->tab), 0);
    explorer_start_task(explorer, "Comparing models", &question, take_best);
    explorer->task.preamble = preamble;
}
