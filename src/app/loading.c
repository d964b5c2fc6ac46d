#include "popdial/app/loading.h"

void loading_start(Explorer *explorer, const Opening *opening,
                   bool (*finish)(Explorer *explorer, const Opened *opened)) {
    Question question = question_open(arena_copy(&explorer->arena, opening, 1, sizeof *opening));
    worker_drop(explorer->reader, TOPIC_OPEN);
    worker_ask(explorer->reader, TOPIC_OPEN, &question);
    explorer->loading =
        (Loading){opening->wpp ? opening->wpp : question_data_file(opening), finish};
}

void loading_cancel(Explorer *explorer) {
    SAY(explorer, "Reading %s was cancelled.", file_name(explorer->loading.name));
    worker_drop(explorer->reader, TOPIC_OPEN);
    explorer->loading.name = NULL;
}

void loading_follow(Explorer *explorer) {
    if (!explorer->loading.name || !worker_is_current(explorer->reader, TOPIC_OPEN))
        return;
    explorer->loading.name = NULL;
    if (explorer->loading.finish(explorer, worker_answer(explorer->reader, TOPIC_OPEN)->opened))
        worker_keep(explorer->reader, TOPIC_OPEN, &explorer->arena);
    worker_drop(explorer->reader, TOPIC_OPEN);
    explorer_touch(explorer);
}
