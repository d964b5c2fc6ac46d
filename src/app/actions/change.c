/* Making and removing changes over time. Once one has begun by the cursor, its slider sets it. */
#include "handlers.h"

#include "popdial/app/loading.h"
#include "popdial/report/describe.h"
#include "popdial/solve/added.h"
#include "popdial/solve/changes.h"
#include "popdial/solve/past.h"

#include <string.h>

enum { FIELD_VALUE, FIELD_FROM, FIELD_BY };
/* The form's ids, after those of the changes that it lists. */
enum { ASK_SHOCK = MAX_CHANGES };

/* The end of the run, or the stop before the same parameter's next change. */
static double last_time_in_force(const Scenario *scenario, const Change *change) {
    for (const Change *next = scenario->changes; next < scenario->changes + scenario->change_count;
         next++)
        if (change->kind == CHANGE_SET && next->kind == CHANGE_SET &&
            next->target == change->target && next->at > change->at && next->at <= scenario->end)
            return fmax(change->at, stop_after(scenario, next->at, -1));
    return scenario->end;
}

static bool commit_now(Explorer *explorer, Change change, Error *error) {
    Scenario scenario = *tab_scenario(explorer->tab);
    if (change.kind == CHANGE_SET)
        dial_keep_calibration(&scenario, change.target);
    if (!changes_add(&scenario, change, error))
        return false;
    /* A ramp has no closed form. */
    if (scenario.method->order == 0 && !scenario.model->map && change.until > change.at)
        scenario.method = method_find("rk45", scenario.model, error);
    if (!scenario_check(&scenario, error))
        return false;
    tab_edit_scenario(explorer->tab, &scenario);
    explorer->tab->outcome.time = last_time_in_force(&scenario, &change);
    Arena arena = {0};
    SAY(explorer, "Added %s.%s", describe_change(&arena, &scenario, &change),
        change.kind == CHANGE_SET ? " The slider now sets that value; u undoes it." : "");
    arena_free(&arena);
    return true;
}

/* The changes so far come along. The sliders do not, since they would now reach into the past. */
static bool finish_rerun(Explorer *explorer, const Opened *opened) {
    if (!opened->good) {
        dialog_refuse(&explorer->dialog, &opened->error);
        return false;
    }
    Tab before = *explorer->tab;
    Scenario old = *tab_scenario(&before);
    bool moved = memcmp(old.params, opened->document.scenario.params,
                        (size_t)old.model->param_count * sizeof(double)) != 0;
    Document document = opened->document;
    document.scenario = added_share(&old, &document.scenario);
    document.scenario.end = old.end;
    dialog_close(&explorer->dialog);
    explorer_open_tab(explorer, &document);
    Tab *tab = explorer->tab;
    memcpy(document.scenario.changes, old.changes, sizeof old.changes);
    document.scenario.change_count = old.change_count;
    tab_edit_scenario(tab, &document.scenario);
    tab->dial = before.dial;
    tab->outcome.output = before.outcome.output;
    if (!commit_now(explorer, explorer->awaited, &explorer->message))
        return true;
    Series happened = past_since_start(tab_scenario(tab), 0);
    tab->outcome.time = happened.count > 0
                            ? fmin(tab->outcome.time, happened.time[happened.count - 1])
                            : tab->outcome.time;
    SAY(explorer, "Another history from %g, on the UN's other rates%s; %s.",
        document.scenario.start, moved ? " and not your sliders" : "", document.notes.lines[0]);
    return true;
}

/* A change in a country's past opens it again, from its latest pyramid by then. */
static bool commit(Explorer *explorer, Change change, Error *error) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    if (change.at >= scenario->start)
        return commit_now(explorer, change, error);
    const PastPyramid *pyramid = past_of(scenario)->pyramids;
    while (pyramid[1].time <= change.at)
        pyramid++;
    Opening opening = {.name = scenario->model->name,
                       .country = scenario->about.title,
                       .wpp = sources_wpp(&explorer->sources, &explorer->arena),
                       .start = arena_text(&explorer->arena, number_exact(pyramid->time).text)};
    if (!opening.wpp)
        return REFUSE(error, "a change in the past needs the UN's tables; w gets them");
    explorer->awaited = change;
    loading_start(explorer, &opening, finish_rerun);
    return true;
}

static bool is_blank(const char *text) {
    return !text || !text[strspn(text, " ")];
}

static bool can_change(const Tab *tab) {
    return tab->dial < DIAL_STEP &&
           !(dial_param(tab_scenario(tab), tab->dial)->flags & (PARAM_INITIAL | PARAM_SEED));
}

/* With the cursor at the end, nothing would follow the change. */
static double usual_time(const Tab *tab, bool from_start) {
    const Scenario *scenario = tab_scenario(tab);
    if (tab->outcome.time < scenario->end)
        return tab->outcome.time;
    return from_start ? scenario->start
                      : stop_after(scenario, (scenario->start + scenario->end) / 2, 0);
}

static bool read_times(const Tab *tab, TypedChange typed, Change *change, Error *error) {
    change->at = usual_time(tab, true);
    if (!(is_blank(typed.from) || number_parse(typed.from, &change->at, error)) ||
        !(past_has(tab_scenario(tab), floor(change->at)) ||
          scenario_check_time(tab_scenario(tab), change->at, error)))
        return PLACED(error, "from");
    change->until = change->at;
    if (!(is_blank(typed.by) || number_parse(typed.by, &change->until, error)))
        return PLACED(error, "by");
    return change->until >= change->at ||
           REFUSE(error, "it begins in %s, so it cannot be over by %s",
                  number_time(change->at).text, number_time(change->until).text);
}

/* A linked slider changes the parameter that it drives. */
static bool read_change(const Tab *tab, TypedChange typed, Change *change, double *value,
                        Error *error) {
    const Scenario *scenario = tab_scenario(tab);
    double params[MAX_PARAMS];
    if (!can_change(tab))
        return REFUSE(error, "this slider cannot change on the way");
    if (is_blank(typed.value))
        return REFUSE(error, "type the value that it changes to");
    *change = (Change){.kind = CHANGE_SET, .target = dial_stored(scenario, tab->dial)};
    if (!param_parse_typed(dial_param(scenario, tab->dial), typed.value, value, error) ||
        !read_times(tab, typed, change, error))
        return false;
    changes_apply(scenario, change->until, params);
    if (!model_set(scenario->model, params, tab->dial, *value, error))
        return false;
    change->value = params[change->target];
    return true;
}

bool change_slider(Explorer *explorer, TypedChange typed, Error *error) {
    Change change;
    double value = 0;
    return read_change(explorer->tab, typed, &change, &value, error) &&
           commit(explorer, change, error);
}

static TypedChange typed_in(const Dialog *dialog) {
    return (TypedChange){dialog_field(dialog, FIELD_VALUE), dialog_field(dialog, FIELD_FROM),
                         dialog_field(dialog, FIELD_BY)};
}

static Digits value_in_force(const Tab *tab, double time) {
    const Scenario *scenario = tab_scenario(tab);
    double params[MAX_PARAMS];
    changes_apply(scenario, time, params);
    return dial_format(
        scenario, tab->dial,
        dial_standing(scenario, tab->dial, model_get(scenario->model, params, tab->dial), time));
}

static const char *before_and_after(const Explorer *explorer, Dialog *dialog) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    const char *name = param_symbol(dial_param(scenario, tab->dial));
    Change change = {.at = usual_time(tab, true)};
    double value = 0;
    bool timed = read_times(tab, typed_in(dialog), &change, &(Error){0});
    double at = timed ? change.at : usual_time(tab, true);
    Digits first = value_in_force(tab, at);
    Digits last = value_in_force(tab, scenario->end);
    bool stays =
        dial_moved(scenario, tab->dial, at) == tab->dial || strcmp(last.text, first.text) == 0;
    const char *before = arena_format(
        &dialog->arena, "Before: %s is %s in %s%s.", name, first.text, number_time(at).text,
        stays ? "" : arena_format(&dialog->arena, ", on its way to %s", last.text));
    if (at < scenario->start)
        before = "This runs the country again from then, beside what really happened.";
    if (!read_change(tab, typed_in(dialog), &change, &value, &(Error){0}))
        return before;
    return arena_format(
        &dialog->arena,
        change.until > change.at ? "%s\nAfter:  it moves steadily to %s by %s, and stays there."
                                 : "%s\nAfter:  it is %s from %s on.",
        before, dial_format(scenario, tab->dial, value).text, number_time(change.until).text);
}

/* "1", or "1 until 20". */
static bool read_repeats(const char *text, Change *shock, Error *error) {
    Arena arena = {0};
    const char *until = strstr(text, "until");
    bool good =
        is_blank(text) ||
        (number_parse(arena_slice(&arena, text, until ? (size_t)(until - text) : strlen(text)),
                      &shock->every, error) &&
         (!until || number_parse(until + strlen("until"), &shock->last, error)));
    arena_free(&arena);
    return good || PLACED(error, "again every");
}

static bool take_shock(Explorer *explorer, const Dialog *dialog, Error *error) {
    TypedChange typed = typed_in(dialog);
    char sign = typed.value[strspn(typed.value, " ")];
    Change shock = {.kind = sign == '+' || sign == '-' ? CHANGE_ADD : CHANGE_SCALE,
                    .target = tab_state(explorer->tab),
                    .last = UNBOUNDED};
    return number_parse(typed.value, &shock.value, error) &&
           read_times(explorer->tab, (TypedChange){.from = typed.from}, &shock, error) &&
           read_repeats(typed.by, &shock, error) && commit(explorer, shock, error);
}

static void ask_shock(Explorer *explorer);

static bool accept_form(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    if (dialog->selected < dialog->field_count)
        return dialog->subject == CHANGE_SET ? change_slider(explorer, typed_in(dialog), error)
                                             : take_shock(explorer, dialog, error);
    if (item->id == ASK_SHOCK) {
        ask_shock(explorer);
        return true;
    }
    const Change *change = &scenario->changes[item->id];
    tab->outcome.time = number_clamp(change->at, scenario->start, scenario->end);
    tab_pick(tab, change->kind == CHANGE_SET ? change->target : tab->dial);
    return true;
}

static void remove_key(Explorer *explorer, int key, int id) {
    if (key != 'x' || id >= ASK_SHOCK)
        return;
    Scenario scenario = *tab_scenario(explorer->tab);
    Arena arena = {0};
    SAY(explorer, "Removed %s; u brings it back.",
        describe_change(&arena, &scenario, &scenario.changes[id]));
    arena_free(&arena);
    changes_remove(&scenario, id);
    tab_edit_scenario(explorer->tab, &scenario);
    dialog_close(&explorer->dialog);
}

static Dialog *open_form(Explorer *explorer, const char *title, ChangeKind kind) {
    Dialog *dialog = dialog_open(explorer, DIALOG_FORM, title);
    dialog->subject = (int)kind;
    dialog->accept = accept_form;
    dialog->other_key = remove_key;
    return dialog;
}

static void list_changes(Explorer *explorer) {
    const Scenario *scenario = tab_scenario(explorer->tab);
    Dialog *dialog = &explorer->dialog;
    for (int i = 0; i < scenario->change_count; i++) {
        dialog_add(dialog, (Item){.group = "Changes so far",
                                  .id = i,
                                  .label = describe_change(&dialog->arena, scenario,
                                                           &scenario->changes[i])});
        dialog->hint = "type  Enter next  ↑↓ pick  x remove a change  Esc cancel";
    }
    dialog_filter(explorer);
    dialog_select(explorer, 0);
}

static void ask_shock(Explorer *explorer) {
    const Tab *tab = explorer->tab;
    Dialog *dialog = open_form(explorer, "A sudden loss or gain", CHANGE_SCALE);
    dialog->body = arena_format(
        &dialog->arena,
        "%s0.9 loses a tenth; +200 stocks, and -200 culls.\nTo repeat it, type an interval: 1, or "
        "1 until 20.",
        can_change(tab) ? "" : "This slider cannot change on the way; pick another for that.\n");
    dialog_add_field(dialog,
                     arena_format(&dialog->arena, "%s: factor or ±",
                                  tab_scenario(tab)->model->outputs[tab_state(tab)].name),
                     "0.9");
    dialog_add_field(dialog, "in", number_time(usual_time(tab, false)).text);
    dialog_add_field(dialog, "again every", "");
    list_changes(explorer);
}

void act_change(Explorer *explorer, UNUSED int amount) {
    const Tab *tab = explorer->tab;
    const Scenario *scenario = tab_scenario(tab);
    explorer->playing = false;
    if (!can_change(tab)) {
        ask_shock(explorer);
        return;
    }
    Dialog *dialog = open_form(explorer, "Change course", CHANGE_SET);
    dialog->preview = before_and_after;
    dialog_add_field(
        dialog,
        arena_format(&dialog->arena, "%s becomes", param_symbol(dial_param(scenario, tab->dial))),
        "");
    dialog_add_field(dialog, "from", number_time(usual_time(tab, past_of(scenario) != NULL)).text);
    dialog_add_field(dialog, "by (empty: at once)", "");
    dialog_add(dialog,
               (Item){.label = "A sudden loss or gain instead", .key = '!', .id = ASK_SHOCK});
    list_changes(explorer);
}
