#include "popdial/app/tab.h"

#include "popdial/analysis/lattice.h"
#include "popdial/document/merge.h"
#include "popdial/report/pin_names.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

#include <string.h>

const Document *tab_document(const Tab *tab) {
    return &history_present(&tab->history)->document;
}

const Scenario *tab_scenario(const Tab *tab) {
    return &tab_document(tab)->scenario;
}

const Document *tab_opened(const Tab *tab) {
    return history_present(&tab->history)->opened;
}

Document tab_snapshot(const Tab *tab) {
    Document document = *tab_document(tab);
    int dials[DIAL_COUNT];
    document.lesson = NULL;
    slider_list(&document.scenario, dials);
    int extreme = added_extreme_of(&document.scenario, tab->outcome.output);
    document.look = (Look){true,
                           tab->view,
                           extreme == NOT_FOUND ? tab->outcome.output : extreme,
                           tab->outcome.time,
                           tab->bands,
                           tab->below,
                           tab->dial != dials[0],
                           tab->dial};
    return document;
}

bool tab_as_opened(const Tab *tab, Scenario *opened) {
    const Document *document = tab_document(tab);
    const Scenario *now = &document->scenario;
    if (document_pin_count(document) > 0)
        return false;
    bool awaits_fit = tab_opened(tab)->wants_fit;
    *opened = awaits_fit ? *now : tab_opened(tab)->scenario;
    const Draft *draft = NULL;
    for (size_t back = 1; awaits_fit && (draft = history_earlier(&tab->history, back)) &&
                          draft->opened == tab_opened(tab);
         back++)
        if (draft->document.scenario.fitting.covariance)
            *opened = draft->document.scenario;
    *opened = added_share(now, opened);
    opened->end = now->end;
    opened->fitting = now->fitting;
    opened->about = now->about;
    return opened->model == now->model && !scenario_equal(opened, now) &&
           scenario_check(opened, &(Error){0});
}

Scenario tab_pin(const Tab *tab, int index) {
    return added_share(tab_scenario(tab), tab_document(tab)->pins[index]);
}

void tab_refit(Tab *tab) {
    tab->holds = (Holds){0};
}

Outcome tab_studied(const Tab *tab) {
    const Scenario *scenario = tab_scenario(tab);
    int extreme = added_extreme_of(scenario, tab->outcome.output);
    if (extreme != NOT_FOUND)
        return (Outcome){extreme, scenario->end};
    return (Outcome){tab->outcome.output == 0 ? model_studied_output(scenario->model)
                                              : tab->outcome.output,
                     tab->outcome.time < scenario->start ? scenario->end : tab->outcome.time};
}

int tab_state(const Tab *tab) {
    return model_is_state(tab_scenario(tab)->model, tab->outcome.output) ? tab->outcome.output : 0;
}

int tab_moved(const Tab *tab, int dial) {
    return dial_moved(tab_scenario(tab), dial, tab->outcome.time);
}

static Variation variation_of(const Tab *tab, int dial) {
    int moved = tab_moved(tab, dial);
    return (Variation){moved, tab_scenario(tab)->change_count > 0 ? tab->outcome.time : OUTSET,
                       tab->sliders[moved].reach};
}

Variation tab_variation(const Tab *tab) {
    return variation_of(tab, tab->dial);
}

static int second_dial(const Tab *tab) {
    const Scenario *scenario = tab_scenario(tab);
    if (tab->across != NOT_FOUND && lattice_can_cross(scenario, tab->dial, tab->across))
        return tab->across;
    int dials[DIAL_COUNT];
    int count = slider_list(scenario, dials);
    for (int i = 0; i < count; i++)
        if (dials[i] < DIAL_STEP && lattice_can_cross(scenario, tab->dial, dials[i]))
            return dials[i];
    return tab->dial == DIAL_END ? dials[0] : DIAL_END;
}

Variation tab_across(const Tab *tab) {
    return variation_of(tab, second_dial(tab));
}

double tab_dial_value(const Tab *tab, int dial) {
    return dial_get_at(tab_scenario(tab), dial, tab->outcome.time);
}

/* A linked dial gives back its driver only to within rounding, so where the slider has been at
 * this stop before, the scenario as it then stood is taken. */
static void take_earlier_driver(const Tab *tab, Scenario *scenario) {
    int stored = dial_stored(scenario, tab->dial);
    int change = dial_change_at(scenario, tab->dial, tab->outcome.time);
    double *driver =
        change == NOT_FOUND ? &scenario->params[stored] : &scenario->changes[change].value;
    const Draft *draft = NULL;
    for (size_t back = 1;
         (draft = history_earlier(&tab->history, back)) && draft->opened == tab_opened(tab);
         back++) {
        double earlier = dial_get_at(&draft->document.scenario, stored, tab->outcome.time);
        *driver = fabs(earlier - *driver) <= 1e-10 * fabs(earlier) ? earlier : *driver;
    }
}

bool tab_move_slider(Tab *tab, double value, Error *error) {
    Scenario scenario = *tab_scenario(tab);
    if (!dial_set_at(&scenario, tab_moved(tab, tab->dial), tab->outcome.time, value, error))
        return false;
    if (dial_stored(&scenario, tab->dial) != tab->dial)
        take_earlier_driver(tab, &scenario);
    tab_edit_scenario(tab, &scenario);
    tab->dial_moved = true;
    return true;
}

bool tab_set_range(Tab *tab, Arena *arena, Range range, Error *error) {
    Scenario scenario = *tab_scenario(tab);
    double value = dial_get(&scenario, tab->dial);
    Tuning *tuning = arena_new(arena, (size_t)scenario.model->param_count, sizeof *tuning);
    for (int i = 0; i < scenario.model->param_count; i++)
        tuning[i] = scenario_tuning(&scenario, i);
    tuning[tab->dial].slider = range;
    scenario.tuning = tuning;
    if (value != OFF &&
        !dial_set(&scenario, tab->dial, number_clamp(value, range.low, range.high), error))
        return false;
    tab_edit_scenario(tab, &scenario);
    return true;
}

/* A dial that is only passed on the way does not displace one that was moved. */
void tab_pick(Tab *tab, int dial) {
    if (dial == tab->dial)
        return;
    tab->holds.y[VIEW_SWEEP] = tab->holds.y[VIEW_LONG_RUN] = (Hold){0};
    bool was_moved = dial == tab->across && tab->across_moved;
    if (tab->dial_moved || !tab->across_moved || was_moved) {
        tab->across = tab->dial;
        tab->across_moved = tab->dial_moved;
    }
    tab->dial = dial;
    tab->dial_moved = was_moved;
}

static void forget_map(Tab *tab) {
    tab->across = tab->goal_output = NOT_FOUND;
    tab->dial_moved = tab->across_moved = false;
}

/* The last such pin, or NOT_FOUND. */
static int other_country(const Document *document) {
    for (int i = MAX_PINS - 1; i >= 0 && past_of(&document->scenario); i--) {
        const Scenario *pin = document->pins[i];
        if (pin && past_of(pin) && strcmp(pin->about.title, document->scenario.about.title) != 0)
            return i;
    }
    return NOT_FOUND;
}

/* Two countries differ so much in size that only shares compare. */
static void follow_other_country(Tab *tab, bool had_one) {
    int pin = other_country(tab_document(tab));
    if ((pin != NOT_FOUND) != had_one)
        tab->pyramids_apart = tab->pyramid_percent = pin != NOT_FOUND;
    tab->outlined = pin != NOT_FOUND && !had_one ? pin : tab->outlined;
}

static void lay_out_sliders(Tab *tab) {
    const Scenario *opened = &tab_opened(tab)->scenario;
    for (int dial = 0; dial < DIAL_COUNT; dial++)
        if (dial_exists(opened, dial))
            tab->sliders[dial] = slider_new(opened, dial);
}

static void start_afresh(Tab *tab) {
    const Scenario *opened = &tab_opened(tab)->scenario;
    int dials[DIAL_COUNT];
    int count = slider_list(opened, dials);
    const Look *look = &tab_opened(tab)->look;
    lay_out_sliders(tab);
    tab->dial = dials[0];
    for (int i = 0; i < count && look->picks_dial; i++)
        tab->dial = dials[i] == look->dial ? look->dial : tab->dial;
    tab->first_row = 0;
    tab->ranked = 0;
    forget_map(tab);
    tab->save_path = NULL;
    tab->outlined = 0;
    for (int i = 0; i < MAX_PINS; i++)
        tab->outlined = tab_document(tab)->pins[i] ? i : tab->outlined;
    tab->outcome = (Outcome){
        look->output, look->given && !isnan(look->cursor) ? look->cursor : tab_scenario(tab)->end};

    tab->view = look->view;
    tab->bands = look->given && look->bands;
    tab->below = look->below;
    tab->starts = NULL;
    tab_refit(tab);
}

/* Where the tab stood before a step of its history. */
typedef struct {
    const Document *opened;
    bool cursor_at_end;
    const Tuning *tuning;
    int pin_count;
    bool beside_country;
} Before;

static Before before_step(const Tab *tab) {
    if (!history_present(&tab->history))
        return (Before){0};
    return (Before){tab_opened(tab), tab->outcome.time == tab_scenario(tab)->end,
                    tab_scenario(tab)->tuning, document_pin_count(tab_document(tab)),
                    other_country(tab_document(tab)) != NOT_FOUND};
}

/* A slider is laid out anew when its range has been typed, or that is undone. */
static void follow_ranges(Tab *tab, const Tuning *before) {
    const Scenario *scenario = tab_scenario(tab);
    for (int i = 0; i < scenario->model->param_count && before != scenario->tuning; i++) {
        Range now = scenario_tuning(scenario, i).slider;
        Range was = scenario_tuning(&(Scenario){.tuning = before}, i).slider;
        if (number_same(now.low, was.low) && number_same(now.high, was.high))
            continue;
        int shift = model_shift_of(scenario->model, i);
        tab->sliders[i] = slider_new(scenario, i);
        if (shift != NOT_FOUND)
            tab->sliders[shift] = slider_new(scenario, shift);
        tab_refit(tab);
    }
}

static void follow_step(Tab *tab, Before before) {
    const Scenario *scenario = tab_scenario(tab);
    if (before.opened != tab_opened(tab))
        start_afresh(tab);
    else if (before.cursor_at_end)
        tab->outcome.time = scenario->end;
    if (before.opened == tab_opened(tab))
        follow_ranges(tab, before.tuning);
    if (document_pin_count(tab_document(tab)) < before.pin_count)
        tab_refit(tab);
    follow_other_country(tab, before.beside_country);
    tab->outcome.time = number_clamp(tab->outcome.time, past_earliest(scenario), scenario->end);
    if (tab->outcome.time < scenario->start)
        tab->outcome.time = stop_after(scenario, tab->outcome.time, 0);
    if (tab->outcome.output >= scenario_output_count(scenario))
        tab->outcome.output = 0;
    tab->outcome.output = added_source(scenario, tab->outcome.output);
    for (int dial = 0; dial < DIAL_COUNT; dial++)
        if (dial_exists(scenario, dial))
            reach_include(&tab->sliders[dial].reach, dial_param(scenario, dial),
                          dial_get(scenario, dial));
    for (const Change *change = scenario->changes;
         change < scenario->changes + scenario->change_count; change++)
        if (change->kind == CHANGE_SET)
            reach_include(&tab->sliders[change->target].reach, dial_param(scenario, change->target),
                          change->value);
}

/* From here on, the tab itself says how the document is viewed. */
static void record(Tab *tab, const Document *document, const Document *opened) {
    Draft draft = {*document, opened};
    draft.document.look = (Look){0};
    history_push(&tab->history, &draft);
}

static void push(Tab *tab, const Document *document, const Document *opened) {
    Before before = before_step(tab);
    record(tab, document, opened);
    follow_step(tab, before);
}

/* Selections follow their names, since an edit of the equations may renumber them. */
static void keep_selections(Tab *tab, const Model *old, const char *charted) {
    const Model *model = tab_scenario(tab)->model;
    int output = scenario_find_output(tab_scenario(tab), charted, &(Error){0});
    tab->outcome.output = output == NOT_FOUND ? 0 : output;
    int dials[DIAL_COUNT];
    int count = slider_list(tab_scenario(tab), dials);
    int dial =
        tab->dial < DIAL_STEP || (tab->dial == DIAL_STEP && model->map) ? dials[0] : tab->dial;
    for (int i = 0; i < count; i++) {
        if (tab->dial < DIAL_STEP && dials[i] < DIAL_STEP &&
            strcmp(model->params[dials[i]].name, old->params[tab->dial].name) == 0)
            dial = dials[i];
    }
    lay_out_sliders(tab);
    tab->dial = dial;
    tab->first_row = 0;
    if (model != old) {
        forget_map(tab);
        tab->starts = NULL;
    }
}

void tab_reload(Tab *tab, const Document *opened, const Document *merged) {
    const Model *old = tab_scenario(tab)->model;
    const char *charted = scenario_output(tab_scenario(tab), tab->outcome.output)->name;
    Before before = before_step(tab);
    before.opened = opened;
    before.tuning = merged->scenario.tuning;
    record(tab, merged, opened);
    keep_selections(tab, old, charted);
    tab_refit(tab);
    follow_step(tab, before);
}

void tab_open_as(Tab *tab, const Document *opened, const Document *document) {
    push(tab, document, opened);
}

void tab_edit(Tab *tab, const Document *document) {
    push(tab, document, tab_opened(tab));
}

void tab_edit_scenario(Tab *tab, const Scenario *scenario) {
    if (scenario_equal(scenario, tab_scenario(tab)))
        return;
    Document document = *tab_document(tab);
    Scenario before = document.scenario;
    before.end = scenario->end;
    document.scenario = *scenario;
    /* Once its rates have moved, it no longer lies between the variants. */
    if (scenario->about.label && strcmp(scenario->about.label, MIDDLE_VARIANT) == 0 &&
        !merge_same_pin(&before, scenario))
        document.scenario.about.label = NULL;
    tab_edit(tab, &document);
}

bool tab_travel(Tab *tab, int direction) {
    Before before = before_step(tab);
    if (!history_move(&tab->history, direction))
        return false;
    follow_step(tab, before);
    return true;
}
