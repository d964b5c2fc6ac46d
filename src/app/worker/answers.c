/* The worker's answers, where they fit what is on the screen. */
#include "popdial/analysis/spread.h"
#include "popdial/app/explorer.h"
#include "popdial/report/describe.h"

#include <string.h>

const Answer *explorer_answer(const Explorer *explorer, Topic topic) {
    const Answer *answer = worker_answer(explorer->worker, topic);
    const Scenario *scenario = tab_scenario(explorer->tab);
    bool fits = answer && answer->question.scenario.model == scenario->model &&
                answer->question.scenario.added == scenario->added &&
                answer->question.scenario.added_count == scenario->added_count &&
                answer->question.scenario.about.title == scenario->about.title;
    return fits ? answer : NULL;
}

const Run *explorer_pin_run(const Explorer *explorer, int index) {
    const Answer *answer = worker_answer(explorer->worker, (Topic)(TOPIC_PINS + index));
    if (!answer || !tab_document(explorer->tab)->pins[index])
        return NULL;
    Scenario pin = tab_pin(explorer->tab, index);
    return scenario_equal(&pin, &answer->run.scenario) ? &answer->run : NULL;
}

bool explorer_shows_bands(const Explorer *explorer) {
    return explorer->tab->bands || model_is_random(tab_scenario(explorer->tab)->model);
}

const Bands *explorer_bands(const Explorer *explorer) {
    const Answer *answer = explorer_answer(explorer, TOPIC_BANDS);
    return answer && answer->good && worker_is_current(explorer->worker, TOPIC_BANDS)
               ? &answer->bands
               : NULL;
}

const Bands *explorer_pyramid_bands(const Explorer *explorer) {
    const Tab *tab = explorer->tab;
    return tab->outcome.time < tab_scenario(tab)->start ? NULL : explorer_bands(explorer);
}

const LessonStep *explorer_lesson_step(const Explorer *explorer) {
    return explorer->lesson ? &explorer->lesson->steps[explorer->lesson_step] : NULL;
}

bool explorer_asks_question(const Explorer *explorer) {
    const LessonStep *step = explorer_lesson_step(explorer);
    const char *mark = step ? strrchr(step->text, '?') : NULL;
    return step &&
           (lesson_takes_guess(explorer->lesson, explorer->lesson_step) ||
            (mark && !mark[1 + strspn(mark + 1, " \n")])) &&
           scenario_equal(&step->document.scenario, tab_scenario(explorer->tab));
}

const char *explorer_guessed(const Explorer *explorer, Arena *arena) {
    if (!explorer->lesson || !lesson_takes_guess(explorer->lesson, explorer->lesson_step))
        return NULL;
    const LessonStep *answer = explorer_lesson_step(explorer) + 1;
    return outcome_name(arena, &answer->document.scenario,
                        (Outcome){answer->answers, answer->outcome.time});
}

double explorer_veil(const Explorer *explorer) {
    return explorer->lesson ? lesson_veil(explorer->lesson, explorer->lesson_step) : UNBOUNDED;
}

static const char *judge_guess(const Explorer *explorer, Arena *arena) {
    const LessonStep *step = explorer_lesson_step(explorer);
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    double result = answer && worker_is_current(explorer->worker, TOPIC_RUN)
                        ? run_value(&answer->run, (Outcome){step->answers, step->outcome.time})
                        : MISSING;
    return arena_format(arena, "Guess %s, result %s.", number_brief(explorer->guess).text,
                        isnan(result) ? "…" : number_brief(result).text);
}

static const char *quoted_text(const Explorer *explorer, Arena *arena) {
    const Answer *answer = worker_answer(explorer->worker, TOPIC_LESSON);
    if (worker_is_current(explorer->worker, TOPIC_LESSON) && answer->good)
        return answer->text;
    const char *text =
        lesson_quote(arena, explorer_lesson_step(explorer), false, NULL, &(Error){0});
    return text ? text : "";
}

/* A step's words argue from its figures, so these stay, and are marked once a slider has moved. */
const char *explorer_lesson_text(const Explorer *explorer, Arena *arena) {
    const LessonStep *step = explorer_lesson_step(explorer);
    const char *text = quoted_text(explorer, arena);

    if (scenario_equal(&step->document.scenario, tab_scenario(explorer->tab)))
        return isnan(explorer->guess)
                   ? text
                   : arena_format(arena, "%s %s", judge_guess(explorer, arena), text);
    return arena_format(arena, "Before your changes: %s", text);
}

bool explorer_wants_forecast(const Explorer *explorer) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    /* A forecast does not overrule a stated spread. The model's own is for a real place. */
    bool stated = model_is_random(scenario->model) ||
                  (spread_is_own(scenario) && !bands_follow_fit(scenario));
    return !tab->curve_band && !stated &&
           (scenario->baseline ? bands_check_forecast(scenario, tab->outcome.output, &(Error){0})
                               : counts_suffice(scenario, tab->outcome.output));
}

const Run *explorer_opened_run(const Explorer *explorer) {
    const Answer *answer = worker_answer(explorer->worker, TOPIC_OPENED);
    Scenario opened;
    return answer && tab_as_opened(explorer->tab, &opened) &&
                   scenario_equal(&opened, &answer->run.scenario)
               ? &answer->run
               : NULL;
}
