#include "popdial/app/explorer.h"

#include "popdial/app/loading.h"
#include "popdial/app/resume.h"
#include "popdial/app/task.h"
#include "popdial/app/view.h"

#include <poll.h>

/* Playing takes about this long, within the limits on one frame. */
static const double PLAY_SECONDS = 8;

static const Range FRAME_SECONDS = {0.03, 0.3};

static const double KEEP_SECONDS = 2;

static void play(Explorer *explorer, double now) {
    if (!explorer->playing || now < explorer->next_frame)
        return;
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    double stops = (scenario->end - scenario->start) /
                   (view_is_working(tab->view) ? scenario->step : stop_spacing(scenario));
    /* The first frame stays where the cursor is. */
    if (explorer->next_frame > 0)
        tab->outcome.time = view_stop_after(tab, 1);
    explorer->playing = tab->outcome.time < scenario->end;
    explorer->next_frame =
        now + number_clamp(PLAY_SECONDS / stops, FRAME_SECONDS.low, FRAME_SECONDS.high);
}

/* Unsaved work is kept a moment after it changes, in case the program is killed. Further keys do
 * not put that off, and a failure is tried again. */
static void keep_when_due(Explorer *explorer, double now) {
    if (!explorer_has_unkept(explorer))
        explorer->keeping.fault = (Error){0};
    if (isnan(explorer->keep_due))
        explorer->keep_due = explorer_has_unkept(explorer) ? now + KEEP_SECONDS : UNBOUNDED;
    if (now >= explorer->keep_due) {
        explorer->keeping.fault = (Error){0};
        explorer->keep_due =
            explorer_keep(explorer, &explorer->keeping.fault) ? UNBOUNDED : now + KEEP_SECONDS;
    }
}

static void ask_if(Explorer *explorer, Topic topic, bool wanted, Question question) {
    if (wanted)
        worker_ask(explorer->worker, topic, &question);
    else
        worker_drop(explorer->worker, topic);
}

static void ask_pins(Explorer *explorer) {
    const Tab *tab = explorer->tab;
    for (int i = 0; i < MAX_PINS; i++) {
        bool there = tab_document(tab)->pins[i] != NULL;
        Scenario pin = there ? tab_pin(tab, i) : *tab_scenario(tab);
        ask_if(explorer, (Topic)(TOPIC_PINS + i), there,
               question_run(&pin, number_clamp(tab->outcome.time, pin.start, pin.end)));
    }
}

static void ask(Explorer *explorer) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Outcome studied = tab_studied(tab);
    ask_if(explorer, TOPIC_SENSITIVITY, !explorer->global,
           question_sensitivity(scenario, studied, explorer->percent));
    ask_if(explorer, TOPIC_RUN, true,
           view_needs_portrait(tab) ? question_portrait(scenario, tab->outcome.time, tab->starts)
                                    : question_run(scenario, tab->outcome.time));
    Scenario opened = *scenario;
    bool moved = tab_as_opened(tab, &opened);
    ask_if(explorer, TOPIC_OPENED, moved,
           question_run(moved ? &opened : scenario, tab->outcome.time));
    ask_pins(explorer);

    ask_if(explorer, TOPIC_LESSON, explorer->lesson,
           question_lesson(explorer_lesson_step(explorer)));
    ask_if(explorer, TOPIC_SWEEP, view_shows(tab, TOPIC_SWEEP),
           question_sweep(scenario, tab_variation(tab), studied));
    ask_if(explorer, TOPIC_CAUSES, view_shows(tab, TOPIC_CAUSES),
           question_causes(scenario, studied.time));
    ask_if(explorer, TOPIC_LATTICE, view_shows(tab, TOPIC_LATTICE),
           question_lattice(scenario, tab_variation(tab), tab_across(tab), studied));
    ask_if(explorer, TOPIC_METHODS, view_shows(tab, TOPIC_METHODS),
           question_methods(scenario, studied));
    ask_if(explorer, TOPIC_WORKING, view_shows(tab, TOPIC_WORKING),
           question_working(scenario, tab_state(tab)));
    ask_if(explorer, TOPIC_MODELS, view_shows(tab, TOPIC_MODELS),
           question_rank(view_shows(tab, TOPIC_MODELS) ? explorer_growth_laws(explorer) : NULL,
                         scenario, tab->outcome.output));
    ask_if(explorer, TOPIC_LONG_RUN, view_shows(tab, TOPIC_LONG_RUN),
           question_long_run(scenario, tab_variation(tab), tab->outcome.output));
    ask_if(explorer, TOPIC_BANDS, explorer_shows_bands(explorer),
           question_bands(scenario,
                          (Outcome){tab->outcome.output, tab->outcome.time < scenario->start
                                                             ? scenario->end
                                                             : tab->outcome.time},
                          explorer->tab->bands && explorer_wants_forecast(explorer)));
    ask_if(explorer, TOPIC_RISK, model_is_random(scenario->model) || tab->view == VIEW_RISK,
           question_risk(scenario, tab->outcome.output, tab->below,
                         tab_document(tab)->pins[tab->outlined]));
    ask_if(explorer, TOPIC_SOBOL, explorer->global, question_sobol(scenario, studied));
}

/* A reload may overrule the user's changes, so they are kept while the file is read. */
static void follow_files(Explorer *explorer, double now) {
    const Tab *tab = explorer->tab;
    Autosave *autosave = explorer_autosave(explorer, tab);
    autosave_follow(autosave, tab);
    if (explorer->loading.name && autosave_is_unkept(autosave, tab))
        autosave->owed = !autosave_keep(autosave, tab, explorer->keeping.run, &(Error){0});
    loading_follow(explorer);
    reload_follow(explorer, now);
    autosave_carry(autosave, tab);
}

void explorer_update(Explorer *explorer, double now) {
    explorer->now = now;
    worker_collect(explorer->worker);
    worker_collect(explorer->reader);
    follow_files(explorer, now);
    task_follow(explorer);
    play(explorer, now);
    if (!view_applies(explorer->tab->view, explorer->tab))
        explorer->tab->view = VIEW_CHART;
    ask(explorer);
    keep_when_due(explorer, now);
}

double explorer_next_update(const Explorer *explorer) {
    return fmin(explorer->playing ? explorer->next_frame : UNBOUNDED,
                fmin(explorer->keep_due, explorer->look_due));
}

void explorer_settle(Explorer *explorer) {
    explorer_update(explorer, explorer->now);
    while (worker_is_busy(explorer->worker) || worker_is_busy(explorer->reader)) {
        struct pollfd signals[] = {{worker_signal(explorer->worker), POLLIN, 0},
                                   {worker_signal(explorer->reader), POLLIN, 0}};
        poll(signals, COUNT_OF(signals), -1);
        explorer_update(explorer, explorer->now);
    }
}
