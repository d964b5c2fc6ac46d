#include "popdial/app/task.h"

void explorer_start_task(Explorer *explorer, const char *doing, const Question *question,
                         void (*finish)(Explorer *explorer, const Answer *answer)) {
    worker_drop(explorer->worker, TOPIC_TASK);
    worker_ask(explorer->worker, TOPIC_TASK, question);
    explorer->task = (Task){doing, "", *tab_scenario(explorer->tab), finish};
}

void task_cancel(Explorer *explorer) {
    SAY(explorer, "%s was cancelled.", explorer->task.doing);
    worker_drop(explorer->worker, TOPIC_TASK);
    explorer->task.doing = NULL;
}

void task_follow(Explorer *explorer) {
    if (!explorer->task.doing)
        return;
    /* Its answer would no longer be about what is on the screen. */
    if (!scenario_equal(&explorer->task.scenario, tab_scenario(explorer->tab))) {
        task_cancel(explorer);
    } else if (worker_is_current(explorer->worker, TOPIC_TASK)) {
        const Answer *answer = worker_answer(explorer->worker, TOPIC_TASK);
        if (answer->good)
            explorer->task.finish(explorer, answer);
        else
            explorer->message = answer->error;
        explorer_touch(explorer);
        worker_drop(explorer->worker, TOPIC_TASK);
        explorer->task.doing = NULL;
    }
}
