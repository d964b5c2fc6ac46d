/* What several panels ask of the explorer. */
#include "panels.h"

#include "popdial/solve/implied.h"

bool frame_has_pyramid(const Frame *frame) {
    const Scenario *scenario = tab_scenario(frame->explorer->tab);
    return scenario->model->age || implied_applies(scenario);
}

const Cell *frame_ranked_row(const Frame *frame, const Table *table, int line, int visible) {
    for (size_t i = (size_t)visible; line + 1 == visible && i < table->row_count; i++)
        if ((int)table_row(table, i)->number == frame->explorer->tab->dial)
            return table_row(table, i);
    return table_row(table, (size_t)line);
}

const char *frame_progress(const Frame *frame, Topic topic) {
    Worker *worker = frame->explorer->worker;
    if (!worker_is_waiting(worker, topic) &&
        !(topic == TOPIC_SENSITIVITY && worker_is_waiting(worker, TOPIC_LESSON)))
        return NULL;
    return arena_format(frame->arena, "solving %d%%", (int)(100 * worker_progress(worker, topic)));
}
