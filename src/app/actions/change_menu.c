/* Making and removing changes over time. Once one has begun by the cursor, its slider sets it. */
#include "handlers.h"

#include "popdial/report/describe.h"
#include "popdial/solve/changes.h"
#include "popdial/solve/past.h"

/* The menu's ids, after those of the changes that it lists. */
enum { MAKE_STEP = MAX_CHANGES, MAKE_RAMP, MAKE_SHOCK };

/* Where the selected slider stood before the moves just made to it. Those moves are what the user
 * means to apply from the cursor on. */
static double value_before_moves(const Tab *tab, int param) {
    Scenario probe = *tab_scenario(tab);
    double value = probe.params[param];
    for (size_t back = 1; history_earlier(&tab->history, back); back++) {
        const Scenario *earlier = &history_earlier(&tab->history, back)->document.scenario;
        probe.params[param] = earlier->params[param];
        if (!scenario_equal(&probe, earlier))
            break;
        value = earlier->params[param];
    }
    return value;
}

/* The end of the run, or the stop before the same parameter's next change. */
static double last_time_in_force(const Scenario *scenario, const Change *change) {
    for (const Change *next = scenario->changes; next < scenario->changes + scenario->change_count;
         next++)
        if (change->kind == CHANGE_SET && next->kind == CHANGE_SET &&
            next->target == change->target && next->at > change->at && next->at <= scenario->end)
            return fmax(change->at, stop_after(scenario, next->at, -1));
    return scenario->end;
}

static bool commit(Explorer *explorer, Scenario *scenario, Change change, Error *error) {
    if (!changes_add(scenario, change, error))
        return false;
    /* A ramp has no closed form. */
    if (scenario->method->order == 0 && !scenario->model->map && change.until > change.at)
        scenario->method = method_find("rk45", scenario->model, error);
    tab_edit_scenario(explorer->tab, scenario);
    double cursor = last_time_in_force(scenario, &change);
    explorer->tab->outcome.time = cursor;
    Arena arena = {0};
    SAY(explorer, "Added %s. The cursor is now at %s%s.",
        describe_change(&arena, scenario, &change), number_time(cursor).text,
        change.kind == CHANGE_SET ? ", and this slider sets the new value; Enter types it" : "");
    arena_free(&arena);
    return true;
}

static bool make_set(Explorer *explorer, double at, double until, Error *error) {
    const Tab *tab = explorer->tab;
    Scenario scenario = *tab_scenario(tab);
    int param = dial_stored(&scenario, tab->dial);
    double value = changes_value(&scenario, param, scenario.params[param], at, at);
    if (changes_in_force(&scenario, param, at) == NOT_FOUND)
        scenario.params[param] = value_before_moves(tab, param);
    return commit(explorer, &scenario, (Change){CHANGE_SET, param, at, until, value}, error);
}

static bool accept_ramp_end(Explorer *explorer, const Dialog *dialog, const Item *item,
                            Error *error) {
    (void)item;
    double at = explorer->tab->outcome.time;
    double until = 0;
    return number_parse(dialog->typed, &until, error) &&
           (until > at ||
            REFUSE(error, "a ramp must end after it starts, in %s", number_time(at).text)) &&
           make_set(explorer, at, until, error);
}

static bool accept_factor(Explorer *explorer, const Dialog *dialog, const Item *item,
                          Error *error) {
    (void)item;
    const Tab *tab = explorer->tab;
    Scenario scenario = *tab_scenario(tab);
    Change change = {CHANGE_SCALE, tab_state(tab), tab->outcome.time, tab->outcome.time, 0};
    return number_parse(dialog->typed, &change.value, error) &&
           commit(explorer, &scenario, change, error);
}

static bool begin(Explorer *explorer, int kind, Error *error) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    double at = tab->outcome.time;
    if (kind == MAKE_STEP)
        return make_set(explorer, at, at, error);
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->accept = kind == MAKE_RAMP ? accept_ramp_end : accept_factor;
    dialog->title =
        kind == MAKE_RAMP
            ? arena_format(&dialog->arena, "Ramp from %s until", number_time(at).text)
            : arena_format(&dialog->arena, "In %s, multiply %s by", number_time(at).text,
                           scenario->model->outputs[tab_state(tab)].name);
    dialog_suggest(dialog,
                   kind == MAKE_RAMP ? number_time(stop_after(scenario, at, 10)).text : "0.9");
    return true;
}

static bool accept_start(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    (void)item;
    double at = 0;
    if (!number_parse(dialog->typed, &at, error) ||
        !scenario_check_time(tab_scenario(explorer->tab), at, error))
        return false;
    explorer->tab->outcome.time = at;
    return begin(explorer, dialog->subject, error);
}

static bool accept_menu(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    (void)dialog;
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    if (item->id < MAKE_STEP) {
        const Change *change = &scenario->changes[item->id];
        tab->outcome.time = number_clamp(change->at, scenario->start, scenario->end);
        tab_pick(tab, change->kind == CHANGE_SET ? change->target : tab->dial);
        return true;
    }
    if (tab->outcome.time < scenario->end)
        return begin(explorer, item->id, error);
    /* With the cursor at the end, nothing would follow the change. */
    Dialog *prompt = dialog_open(explorer, DIALOG_PROMPT, "Starting when?");
    prompt->accept = accept_start;
    prompt->subject = item->id;
    dialog_suggest(prompt,
                   number_time(stop_after(scenario,
                                          past_of(scenario) ? scenario->start
                                                            : (scenario->start + scenario->end) / 2,
                                          0))
                       .text);
    return true;
}

static void remove_key(Explorer *explorer, int key, int id) {
    if (key != 'x' || id >= MAKE_STEP)
        return;
    Scenario scenario = *tab_scenario(explorer->tab);
    changes_remove(&scenario, id);
    tab_edit_scenario(explorer->tab, &scenario);
    act_change_menu(explorer, 0);
}

static void offer_slider_changes(Dialog *dialog, const Tab *tab, const char *when) {
    const Scenario *scenario = tab_scenario(tab);
    int stored = dial_stored(scenario, tab->dial);
    const Param *param = dial_param(scenario, stored);
    if (stored >= DIAL_STEP || param->flags & (PARAM_INITIAL | PARAM_SEED)) {
        dialog->body = "This slider cannot change on the way. Pick another for a step or a ramp.";
        return;
    }
    const char *name = param_symbol(param);
    double before = value_before_moves(tab, stored);
    if (before != scenario->params[stored] &&
        changes_in_force(scenario, stored, tab->outcome.time) == NOT_FOUND)
        dialog->body = arena_format(
            &dialog->arena, "You have just moved %s from %s to %s. It will be %s until the change.",
            name, param_format(param, before).text,
            param_format(param, scenario->params[stored]).text, param_format(param, before).text);
    dialog_add(dialog,
               (Item){.label = "Step",
                      .key = 's',
                      .id = MAKE_STEP,
                      .detail = arena_format(&dialog->arena, "from %s on, the %s slider applies",
                                             when, name)});
    dialog_add(dialog, (Item){.label = "Ramp",
                              .key = 'r',
                              .id = MAKE_RAMP,
                              .detail = arena_format(&dialog->arena,
                                                     "from %s, %s moves gradually to its slider",
                                                     when, name)});
}

void act_change_menu(Explorer *explorer, int unused) {
    (void)unused;
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    explorer->playing = false;
    explorer->tab->outcome.time = tab_studied(tab).time;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Change course");
    const char *when = tab->outcome.time < scenario->end
                           ? arena_text(&dialog->arena, number_time(tab->outcome.time).text)
                           : "a chosen time";
    dialog->accept = accept_menu;
    dialog->other_key = remove_key;
    offer_slider_changes(dialog, tab, when);
    dialog_add(dialog, (Item){.label = "Shock",
                              .key = '!',
                              .id = MAKE_SHOCK,
                              .detail = arena_format(&dialog->arena, "at %s, a sudden loss or gain",
                                                     when)});
    for (int i = 0; i < scenario->change_count; i++) {
        dialog_add(dialog, (Item){.group = "Changes so far",
                                  .id = i,
                                  .label = describe_change(&dialog->arena, scenario,
                                                           &scenario->changes[i])});
        dialog->hint = "↑↓ pick  Enter choose  x remove a change  Esc close";
    }
    dialog_filter(explorer);
}
