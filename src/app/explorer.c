#include "popdial/app/explorer.h"

#include "act.h"
#include "popdial/analysis/sensitivity.h"
#include "popdial/app/actions.h"
#include "popdial/app/view.h"

#include <ctype.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>

/* Playing takes about this long, within the limits on one frame. */
static const double PLAY_SECONDS = 8;
static const Range FRAME_SECONDS = {0.03, 0.3};

static const double KEEP_SECONDS = 2;

static Tab *tab_for(Explorer *explorer, const Model *model) {
    for (int i = 0; i < explorer->tab_count; i++)
        if (strcmp(explorer->tabs[i].model->tab, model->tab) == 0)
            return &explorer->tabs[i];
    explorer->tabs[explorer->tab_count].model = model;
    return &explorer->tabs[explorer->tab_count++];
}

Explorer *explorer_new(Error *error) {
    Worker *worker = worker_new(error);
    if (!worker)
        return NULL;
    Explorer *explorer = heap_new(1, sizeof *explorer);
    explorer->worker = worker;
    explorer->percent = DEFAULT_PERCENT;
    explorer->watch = watch_new();
    explorer->keep_due = explorer->look_due = UNBOUNDED;
    for (size_t i = 0; i < model_count(); i++)
        tab_for(explorer, model_at(i));
    return explorer;
}

void explorer_free(Explorer *explorer) {
    worker_free(explorer->worker);
    dialog_close(&explorer->dialog);
    watch_free(&explorer->watch);
    for (int i = 0; i < explorer->tab_count; i++)
        history_free(&explorer->tabs[i].history);
    arena_free(&explorer->arena);
    free(explorer);
}

static const char *sentence(Arena *arena, const Notes *notes) {
    char *text = arena_format(arena, "%s. ", notes_join(notes, arena, "; "));
    text[0] = (char)toupper((unsigned char)text[0]);
    return text;
}

void explorer_show(Explorer *explorer, const Document *document) {
    explorer->tab = tab_for(explorer, document->scenario.model);
    explorer->playing = false;
    explorer->lesson = NULL;
    tab_open(explorer->tab, arena_copy(&explorer->arena, document, 1, sizeof *document));
    const char *read =
        document->notes.count == 0 ? "" : sentence(&explorer->arena, &document->notes);
    SAY(explorer, "%s", read);
    if (document->wants_fit) {
        act_fit(explorer, 0);
        explorer->task.preamble = read;
    }
}

void explorer_key(Explorer *explorer, int key) {
    explorer->message = (Error){0};
    explorer->quit_refused &= key == 'q';
    explorer_touch(explorer);
    if (explorer->dialog.kind != DIALOG_NONE)
        dialog_key(explorer, key);
    else
        actions_key(explorer, key);
}

static void play(Explorer *explorer, double now) {
    if (!explorer->playing || now < explorer->next_frame)
        return;
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    double stops = (scenario->end - scenario->start) / stop_spacing(scenario);
    /* The first frame stays where the cursor is. */
    if (explorer->next_frame > 0)
        tab->outcome.time = stop_after(scenario, tab->outcome.time, 1);
    explorer->playing = tab->outcome.time < scenario->end;
    explorer->next_frame =
        now + number_clamp(PLAY_SECONDS / stops, FRAME_SECONDS.low, FRAME_SECONDS.high);
}

void explorer_touch(Explorer *explorer) {
    explorer->keep_due = MISSING;
}

/* Unsaved work is also kept a moment after the last key, in case the program is killed. */
static void keep_when_due(Explorer *explorer, double now) {
    if (isnan(explorer->keep_due))
        explorer->keep_due = explorer_has_unkept(explorer) ? now + KEEP_SECONDS : UNBOUNDED;
    if (now >= explorer->keep_due) {
        explorer_keep(explorer, &(Error){0});
        explorer->keep_due = UNBOUNDED;
    }
}

static void ask_if(Explorer *explorer, Topic topic, bool wanted, Question question) {
    if (wanted)
        worker_ask(explorer->worker, topic, &question);
    else
        worker_drop(explorer->worker, topic);
}

static void ask(Explorer *explorer) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Topic viewed = view_topic(tab->view);
    ask_if(explorer, TOPIC_RUN, true, question_run(scenario, tab->outcome.time));
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *pin = tab_document(tab)->pins[i];
        ask_if(explorer, (Topic)(TOPIC_PINS + i), pin,
               question_run(pin ? pin : scenario, tab->outcome.time));
    }
    ask_if(explorer, TOPIC_SENSITIVITY, !explorer->global,
           question_sensitivity(scenario, tab->outcome, explorer->percent));
    ask_if(explorer, TOPIC_LESSON, explorer->lesson,
           question_lesson(explorer_lesson_step(explorer)));
    ask_if(explorer, TOPIC_SWEEP, viewed == TOPIC_SWEEP,
           question_sweep(scenario, tab_variation(tab), tab->outcome));
    ask_if(explorer, TOPIC_METHODS, viewed == TOPIC_METHODS,
           question_methods(scenario, tab->outcome));
    ask_if(explorer, TOPIC_BANDS, explorer->bands, question_bands(scenario, tab->outcome));
    ask_if(explorer, TOPIC_SOBOL, explorer->global, question_sobol(scenario, tab->outcome));
}

void explorer_update(Explorer *explorer, double now) {
    worker_collect(explorer->worker);
    reload_follow(explorer, now);
    task_follow(explorer);
    play(explorer, now);
    ask(explorer);
    keep_when_due(explorer, now);
}

double explorer_next_update(const Explorer *explorer) {
    return fmin(explorer->playing ? explorer->next_frame : UNBOUNDED,
                fmin(explorer->keep_due, explorer->look_due));
}

const Answer *explorer_answer(const Explorer *explorer, Topic topic) {
    const Answer *answer = worker_answer(explorer->worker, topic);
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool fits = answer && answer->question.scenario.model == scenario->model &&
                answer->question.scenario.about.title == scenario->about.title;
    return fits ? answer : NULL;
}

void explorer_settle(Explorer *explorer) {
    explorer_update(explorer, clock_seconds());
    while (worker_is_busy(explorer->worker)) {
        poll(&(struct pollfd){worker_signal(explorer->worker), POLLIN, 0}, 1, -1);
        explorer_update(explorer, clock_seconds());
    }
}
