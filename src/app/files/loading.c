#include "popdial/app/loading.h"

static void ask_reader(Explorer *explorer, Topic topic, Question (*make)(const Opening *opening),
                       const Opening *opening) {
    Question question = make(arena_copy(&explorer->arena, opening, 1, sizeof *opening));
    worker_drop(explorer->reader, topic);
    worker_ask(explorer->reader, topic, &question);
}

void loading_start(Explorer *explorer, const Opening *opening,
                   bool (*finish)(Explorer *explorer, const Opened *opened)) {
    ask_reader(explorer, TOPIC_OPEN, question_open, opening);
    explorer->loading = (Loading){
        opening->wpp || opening->census ? "the UN's tables" : question_data_file(opening), finish};
}

void loading_download(Explorer *explorer, const Opening *opening,
                      bool (*finish)(Explorer *explorer, const Opened *opened)) {
    ask_reader(explorer, TOPIC_OPEN, question_download, opening);
    explorer->loading = (Loading){"the UN's tables", finish};
}

void loading_areas(Explorer *explorer, const Document *document,
                   bool (*finish)(Explorer *explorer, const Opened *opened)) {
    ask_reader(explorer, TOPIC_OPEN, question_areas,
               &(Opening){.base = arena_copy(&explorer->arena, document, 1, sizeof *document)});
    explorer->loading = (Loading){document->all_areas->path, finish};
}

void loading_list_places(Explorer *explorer, const char *tables) {
    if (tables)
        ask_reader(explorer, TOPIC_PLACES, question_places, &(Opening){.wpp = tables});
    else
        worker_drop(explorer->reader, TOPIC_PLACES);
}

const Opened *loading_places(const Explorer *explorer) {
    const Answer *answer = worker_answer(explorer->reader, TOPIC_PLACES);
    return answer && answer->opened->good ? answer->opened : NULL;
}

void loading_cancel(Explorer *explorer) {
    SAY(explorer, "Reading %s was cancelled.", file_name(explorer->loading.name));
    worker_drop(explorer->reader, TOPIC_OPEN);
    explorer->loading.name = NULL;
}

void loading_follow(Explorer *explorer) {
    if (explorer->dialog.awaits_places && !worker_is_waiting(explorer->reader, TOPIC_PLACES)) {
        explorer->dialog.awaits_places = false;
        dialog_renew(explorer);
    }
    if (!explorer->loading.name || !worker_is_current(explorer->reader, TOPIC_OPEN))
        return;
    /* The answer is taken from the reader first, since `finish` may ask it the next question. */
    Arena arena = {0};
    const Opened *opened = worker_answer(explorer->reader, TOPIC_OPEN)->opened;
    worker_keep(explorer->reader, TOPIC_OPEN, &arena);
    worker_drop(explorer->reader, TOPIC_OPEN);
    explorer->loading.name = NULL;
    if (explorer->loading.finish(explorer, opened))
        arena_adopt(&explorer->arena, &arena);
    arena_free(&arena);
    explorer_touch(explorer);
}
