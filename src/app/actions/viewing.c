/* Actions that change what is shown, and leave the scenario alone. */
#include "handlers.h"

#include "popdial/app/show.h"
#include "popdial/app/task.h"
#include "popdial/app/view.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

void act_cursor(Explorer *explorer, int stops) {
    Tab *tab = explorer->tab;
    double time = view_stop_after(tab, stops);
    if (time == tab->outcome.time && !explorer->playing)
        SAY(explorer, stops > 0 ? "The run ends here; the slider 'end' makes it longer."
                      : past_of(tab_scenario(tab)) ? "The UN's history starts here."
                                                   : "The run starts here.");
    tab->outcome.time = time;
    explorer->playing = false;
}

static bool accept_time(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    double time = 0;
    if (!number_parse(dialog->typed, &time, error))
        return false;
    if (time < past_earliest(scenario))
        return REFUSE(error, "the run goes from %s to %s",
                      number_time(past_earliest(scenario)).text, number_time(scenario->end).text);
    Scenario longer = *scenario;
    if (time > scenario->end && !dial_set(&longer, DIAL_END, time, error))
        return false;
    if (time > scenario->end)
        SAY(explorer, "The run now goes on to %s.", number_time(time).text);
    tab_edit_scenario(explorer->tab, &longer);
    explorer->tab->outcome.time = stop_after(&longer, time, 0);
    return true;
}

void act_go_to(Explorer *explorer, UNUSED int amount) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Move the cursor to");
    explorer->playing = false;
    dialog->accept = accept_time;
    dialog_suggest(dialog, number_time(explorer->tab->outcome.time).text);
}

void act_play(Explorer *explorer, UNUSED int amount) {
    Tab *tab = explorer->tab;
    explorer->playing = !explorer->playing;
    explorer->next_frame = 0;
    if (explorer->playing && tab->outcome.time == tab_scenario(tab)->end)
        tab->outcome.time = past_earliest(tab_scenario(tab));
}

void act_output(Explorer *explorer, int direction) {
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    Scenario plain = *scenario;
    added_drop_extremes(&plain);
    int count = scenario_output_count(&plain);
    tab->outcome.output = (tab->outcome.output + direction + count) % count;
    tab_refit(tab);
    SAY(explorer, "Output %d of %d: %s.%s", tab->outcome.output + 1, count,
        output_title(&explorer->arena, scenario_output(scenario, tab->outcome.output)),
        scenario->model->age ? " x counts any range of ages." : "");
}

const char *only_one_output(const Explorer *explorer) {
    return tab_scenario(explorer->tab)->model->output_count > 1 ? NULL
                                                                : "This model has only one output.";
}

void act_zoom(Explorer *explorer, UNUSED int amount) {
    /* A cramped screen shows the chart when nothing is zoomed. */
    Zoom showing = explorer->cramped && explorer->zoom == ZOOM_NONE ? ZOOM_CHART : explorer->zoom;
    explorer->zoom = (Zoom)((showing + 1) % ZOOM_COUNT);
}

void act_back(Explorer *explorer, UNUSED int amount) {
    if (explorer->task.doing)
        task_cancel(explorer);
    else if (explorer->playing)
        explorer->playing = false;
    else if (explorer->zoom != ZOOM_NONE)
        explorer->zoom = ZOOM_NONE;
    else if (explorer->lesson)
        explorer_leave_lesson(explorer);
    else if (explorer->tab->view != VIEW_CHART)
        explorer->tab->view = VIEW_CHART;
    else {
        tab_refit(explorer->tab);
        explorer->tab->starts = NULL;
    }
}

void act_percent(Explorer *explorer, int direction) {
    static const double stops[] = {0.1, 0.5, 1, 2, 5, 10, 20, 25, 50};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        double stop = stops[direction > 0 ? i : COUNT_OF(stops) - 1 - i];
        if (direction * (stop - explorer->percent) > 0) {
            explorer->percent = stop;
            break;
        }
    }
    SAY(explorer, "The sensitivity table nudges each parameter by %s%%.",
        number_plain(explorer->percent).text);
}

void act_bands(Explorer *explorer, UNUSED int amount) {
    if (model_is_random(tab_scenario(explorer->tab)->model)) {
        SAY(explorer, "A random model always shows its bands, since one path is only luck.");
        return;
    }
    explorer->tab->bands = !explorer->tab->bands;
    explorer->tab->curve_band = false;
    explorer->tab->view = VIEW_CHART;
    tab_refit(explorer->tab);
    SAY(explorer, "%s", explorer->tab->bands ? "" : "The bands are off.");
}

void act_global(Explorer *explorer, UNUSED int amount) {
    explorer->global = !explorer->global;
    SAY(explorer, explorer->global
                      ? "Each parameter's share of the variance: alone, and in all with the others."
                      : "Each parameter nudged on its own.");
}

void act_pyramid_percent(Explorer *explorer, UNUSED int amount) {
    explorer->tab->pyramid_percent = !explorer->tab->pyramid_percent;
    tab_refit(explorer->tab);
    SAY(explorer, explorer->tab->pyramid_percent ? "The pyramid shows shares of the total."
                                                 : "The pyramid shows numbers of people.");
}

void act_pyramids_apart(Explorer *explorer, UNUSED int amount) {
    explorer->tab->pyramids_apart = !explorer->tab->pyramids_apart;
    SAY(explorer,
        explorer->tab->pyramids_apart
            ? "Two pyramids side by side: this run's, and a pin's or that of the run as opened."
            : "One pyramid, with the other run as its outline.");
}
