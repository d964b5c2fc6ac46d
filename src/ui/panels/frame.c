/* What several panels ask of the explorer. */
#include "panels.h"

#include "popdial/solve/implied.h"

#include <string.h>

bool frame_has_pyramid(const Frame *frame) {
    const Scenario *scenario = tab_scenario(frame->explorer->tab);
    return scenario->model->age || implied_applies(scenario);
}

const Cell *frame_selected_row(const Frame *frame, const Table *table) {
    const Tab *tab = frame->explorer->tab;
    int param = dial_stored(tab_scenario(tab), tab->dial);
    const Cell *found = NULL;
    for (size_t i = 0; i < table->row_count; i++) {
        const Cell *row = table_row(table, i);
        if ((int)row->number == param && (!found || strchr(row->text, '@')))
            found = row;
    }
    return found;
}

const Cell *frame_ranked_row(const Frame *frame, const Table *table, int line, int visible) {
    const Cell *own = table_row(table, (size_t)line);
    const Cell *selected = frame_selected_row(frame, table);
    return line + 1 == visible && selected && selected > own ? selected : own;
}

const char *frame_progress(const Frame *frame, Topic topic) {
    /* A draft passes for the final answer, unless that is slow to come. */
    const double unnoticed = 0.1;
    Worker *worker = frame->explorer->worker;
    bool passes = worker_is_current(worker, topic) &&
                  clock_seconds() < worker_answer(worker, topic)->drafted_at + unnoticed;
    if ((passes || !worker_is_waiting(worker, topic)) &&
        !(topic == TOPIC_SENSITIVITY && worker_is_waiting(worker, TOPIC_LESSON)))
        return NULL;
    return arena_format(frame->arena, "solving %d%%", (int)(100 * worker_progress(worker, topic)));
}
