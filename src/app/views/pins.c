/* The view that sets the live run and its pins side by side. */
#include "fill.h"

#include "popdial/report/run_table.h"

void fill_pins(const ViewSource *source, Content *content) {
    const Run *runs[1 + MAX_PINS] = {&source->answer->run};
    for (int i = 0; i < MAX_PINS; i++)
        runs[1 + i] = explorer_pin_run(source->explorer, i);
    content->table = side_by_side(source->arena, runs, COUNT_OF(runs), source->outcome.time);
    content->readout = time_name(source->arena, &runs[0]->scenario, source->outcome.time);
    content->spare_columns = ~(1U | 4U << source->outcome.output);
}
