/* The view that compares models on one series. */
#include "fill.h"

#include "popdial/report/describe.h"
#include "popdial/report/fits.h"

void fill_models(const ViewSource *source, Content *content) {
    const Ranking *ranking = &source->answer->ranking;
    size_t row = source->explorer->tab->ranked < ranking->count ? source->explorer->tab->ranked : 0;
    const Ranked *picked = &ranking->models[row];
    content->has_plot = true;
    content->plot = ranking_plot(source->arena, ranking, row);
    content->table = ranking_table(source->arena, ranking);
    content->table_row = row;
    content->spare_columns = 1 << RANK_NOTE;
    content->cursor = source->outcome.time;
    double value = run_value(&picked->run, (Outcome){picked->output, source->outcome.time});
    content->readout =
        arena_format(source->arena, "%s, %s: %s", describe_law(&picked->fit.scenario),
                     number_time(source->outcome.time).text,
                     isnan(value) ? "not reached" : number_plain(value).text);
}
