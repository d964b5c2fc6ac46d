#include "popdial/app/shown_warnings.h"

#include "popdial/app/loading.h"
#include "popdial/document/own_census.h"
#include "popdial/report/fan.h"
#include "popdial/report/fits.h"
#include "popdial/report/long_run_tables.h"
#include "popdial/report/risk_plot.h"

#include <string.h>

static const Answer *current(const Explorer *explorer, Topic topic) {
    const Answer *answer = explorer_answer(explorer, topic);
    return answer && answer->good && worker_is_current(explorer->worker, topic) ? answer : NULL;
}

/* Among the compared models, it is the picked one's warning that matters. */
static const Run *run_in_view(const Explorer *explorer) {
    const Tab *tab = explorer->tab;
    const Answer *answer = current(explorer, tab->view == VIEW_MODELS ? TOPIC_MODELS : TOPIC_RUN);
    if (answer && tab->view == VIEW_MODELS)
        return &answer->ranking.models[tab->ranked % answer->ranking.count].run;
    return answer ? &answer->run : NULL;
}

static void add_warning(Notes *notes, Arena *arena, const char *warning) {
    if (warning)
        notes_add(notes, arena, warning);
}

/* A fit's doubts end with their advice. */
static const char *brief_doubts(Arena *arena, const Run *run) {
    const char *doubts = fit_warnings_of(arena, run);
    const char *advice = doubts ? strrchr(doubts, ';') : NULL;
    return advice ? arena_format(arena, "the curve %s%s", fit_warnings_in_brief(arena, run), advice)
                  : doubts;
}

/* It stays for as long as a census runs on rates that nobody has chosen. */
static const char *unchosen_rates(const Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool unchosen = own_census_is_in(tab_document(explorer->tab)) && !scenario->baseline &&
                    scenario->change_count == 0 && !*explorer->message.message;
    for (int i = 0; unchosen && i < scenario->model->param_count; i++)
        unchosen = scenario->params[i] == scenario->model->params[i].value;
    return unchosen ? "these rates are not this place's; set your own, or press w" : NULL;
}

static const char *sentence(const Explorer *explorer, Arena *arena, bool brief) {
    const Run *run = run_in_view(explorer);
    const Answer *sweep =
        current(explorer, explorer->tab->view == VIEW_LONG_RUN ? TOPIC_LONG_RUN : TOPIC_SWEEP);
    const Answer *main_run = current(explorer, TOPIC_RUN);
    const Answer *nudged = current(explorer, TOPIC_SENSITIVITY);
    const Answer *sobol = current(explorer, TOPIC_SOBOL);
    const Answer *risk = current(explorer, TOPIC_RISK);
    Notes all = {0};
    add_warning(&all, arena, risk ? risk_warning(arena, &risk->risk) : NULL);
    /* A risk from counts owes nothing to the run. */
    run = risk && risk->risk.growth.intervals > 0 ? NULL : run;
    add_warning(&all, arena, unchosen_rates(explorer));
    add_warning(&all, arena,
                main_run && main_run->portrait ? equilibria_warning(&main_run->portrait->equilibria)
                                               : NULL);
    add_warning(&all, arena, sweep ? sweep->sweep.plot.warning : NULL);
    add_warning(&all, arena, nudged && !sweep ? nudged->table.warning : NULL);
    add_warning(&all, arena, sobol ? sobol->table.warning : NULL);
    add_warning(&all, arena,
                main_run && main_run->stages ? stage_warning(arena, main_run->stages) : NULL);
    if (run) {
        notes_extend(&all, arena, &run->warnings);
        add_warning(&all, arena, (brief ? brief_doubts : fit_warnings_of)(arena, run));
    }
    if (all.count == 0 || isfinite(explorer_veil(explorer)))
        return "";
    bool own_doing =
        run && !run->complete && !explorer->lesson && history_earlier(&explorer->tab->history, 1);
    return arena_format(arena, "Warning: %s.%s",
                        without_options(arena, notes_join(&all, arena, "; ")),
                        own_doing ? " u undoes your last change." : "");
}

ShownWarnings shown_warnings(const Explorer *explorer, Arena *arena) {
    const Source *source = reload_source(explorer);
    if (explorer->keeping.fault.kind != ERROR_NONE && !explorer->quit_refused) {
        const char *fault = arena_format(arena, "Warning: %s. s saves it elsewhere.",
                                         explorer->keeping.fault.message);
        const char *rest = sentence(explorer, arena, false);
        return (ShownWarnings){arena_format(arena, "%s %s", fault, rest),
                               "Warning: unsaved work cannot be kept; s saves it elsewhere."};
    }
    if (source && source->fault.kind != ERROR_NONE) {
        const char *fault =
            arena_format(arena, "%s (showing the last good version)", source->fault.message);
        return (ShownWarnings){fault, fault};
    }
    return (ShownWarnings){sentence(explorer, arena, false), sentence(explorer, arena, true)};
}

const char *shown_band_note(const Explorer *explorer, Arena *arena, bool *trouble) {
    const Answer *answer = explorer_answer(explorer, TOPIC_BANDS);
    const Bands *bands = explorer_bands(explorer);
    const Answer *risk = current(explorer, TOPIC_RISK);
    const Tab *tab = explorer->tab;
    if (risk && risk->risk.growth.intervals > 0)
        return arena_format(arena, "Risk %s.", risk_account(arena, tab_scenario(tab), &risk->risk));
    const char *guessed = explorer_guessed(explorer, arena);
    if (guessed)
        return explorer->dialog.kind == DIALOG_NONE
                   ? arena_format(arena, "Type your guess of %s, or press n to see.", guessed)
                   : "";
    const Answer *lasting = tab->view == VIEW_LONG_RUN ? current(explorer, TOPIC_LONG_RUN) : NULL;
    if (lasting && lasting->sweep.table.summary)
        return lasting->sweep.table.summary;
    *trouble =
        explorer_shows_bands(explorer) && (bands ? bands->failed > 0 : answer && !answer->good);
    if (!explorer_shows_bands(explorer))
        return "";
    const Answer *run = current(explorer, TOPIC_RUN);
    if (bands && bands->record.counts > 0) {
        bool outside = run && bands_warning(arena, &run->run, bands, tab->outcome);

        /* The border has its figures, so the answer to a key may have its line. */
        if (tab->view != VIEW_CHART ||
            (*explorer->message.message && explorer->dialog.kind != DIALOG_PAGE))
            return "";
        *trouble = outside;
        return arena_format(arena, "%s for %s; %s.",
                            outside ? "The curve is outside the forecast" : "Forecast",
                            bands_readout(arena, tab_scenario(tab), bands, tab->outcome.time),
                            bands_record(arena, bands->record));
    }
    if (bands)
        return arena_format(arena, "%s: %s.",
                            bands->runs < bands->wanted ? "Bands, solving" : "Bands",
                            bands_account(arena, bands));
    return *trouble
               ? arena_format(arena, "No bands: %s.", without_options(arena, answer->error.message))
               : "Bands: solving";
}
