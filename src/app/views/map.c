/* The view of the outcome over two sliders. */
#include "fill.h"

void fill_map(const ViewSource *source, Content *content) {
    const Tab *tab = source->explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Arena *arena = source->arena;
    const Answer *run = explorer_answer(source->explorer, TOPIC_RUN);
    const Lattice *lattice = source->answer->lattice;
    Outcome outcome = source->answer->question.outcome;
    double present = run && worker_is_current(source->explorer->worker, TOPIC_RUN)
                         ? run_value(&run->run, outcome)
                         : MISSING;
    OutcomeMap map = map_new(arena, scenario, outcome, lattice, present,
                             tab->goal_output == outcome.output ? tab->goal : MISSING);
    const char *contour = map_contour_name(arena, &map);
    content->map = arena_copy(arena, &map, 1, sizeof map);
    content->title = arena_format(arena, "↑ %s  → %s", map.y_symbol, map.x_symbol);
    content->readout = isnan(present)
                           ? map.name
                           : arena_format(arena, "%s: %s", map.name, number_brief(present).text);
    if (contour)
        content->remark = map.is_goal ? arena_format(arena, "● %s", contour) : "● as now";
    if (source->with_table)
        content->table = map_table(arena, &map);
}
