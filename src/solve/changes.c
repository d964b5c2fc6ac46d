#include "popdial/solve/changes.h"

#include <string.h>

/* Refuses a change that makes no sense for the model. */
static bool changes_check(const Model *model, const Change *change, Error *error) {
    if (change->until < change->at)
        return REFUSE(error, "a ramp must end after it starts, in %s",
                      number_time(change->at).text);
    if (change->kind == CHANGE_SET && model->params[change->target].flags & PARAM_INITIAL)
        return REFUSE(error, "%s is a starting value, so it cannot change on the way; use a shock",
                      model->params[change->target].name);
    if (change->kind == CHANGE_SET && model->params[change->target].flags & PARAM_SHIFT)
        return REFUSE(error,
                      "%s moves the whole baseline, so it cannot change on the way; change %s",
                      model->params[change->target].name, model->params[change->target].twin_of);
    if (change->kind == CHANGE_SET && change->every != 0)
        return REFUSE(error, "a parameter stays as it is set; only scale and add can repeat");
    if (change->every < 0 || (change->every > 0 && change->last < change->at))
        return REFUSE(error, "what repeats needs an interval above 0, and an end after its start");
    if (change->kind == CHANGE_SET)
        return !(model->params[change->target].flags & PARAM_SEED) ||
               REFUSE(error, "the seed cannot change on the way");
    if (change->until > change->at)
        return REFUSE(error, "a shock happens at once, so it takes 'until' only with 'every'");
    if (model->age && change->target != 0)
        return REFUSE(error, "in an age model only %s can be scaled or added to",
                      model->outputs[0].name);
    if (change->target > 0 && !model_is_state(model, change->target))
        return REFUSE(error, "%s follows from the other outputs, so a shock cannot change it",
                      model->outputs[change->target].name);
    return change->value >= 0 || change->kind == CHANGE_ADD ||
           REFUSE(error, "a shock's factor must be 0 or more, such as 0.97");
}

bool changes_equal(const Change *a, const Change *b) {
    return a->kind == b->kind && a->target == b->target && a->at == b->at && a->until == b->until &&
           a->value == b->value && a->every == b->every && (a->every == 0 || a->last == b->last);
}

bool changes_add(Scenario *scenario, Change change, Error *error) {
    if (!changes_check(scenario->model, &change, error))
        return false;
    int place = 0;
    for (; place < scenario->change_count && scenario->changes[place].at <= change.at; place++) {
        Change *old = &scenario->changes[place];
        if (old->kind == change.kind && old->target == change.target && old->at == change.at) {
            *old = change;
            return true;
        }
    }
    if (scenario->change_count == MAX_CHANGES)
        return REFUSE(error, "the limit is %d changes", MAX_CHANGES);
    memmove(&scenario->changes[place + 1], &scenario->changes[place],
            (size_t)(scenario->change_count++ - place) * sizeof change);
    scenario->changes[place] = change;
    return true;
}

void changes_remove(Scenario *scenario, int index) {
    memmove(&scenario->changes[index], &scenario->changes[index + 1],
            (size_t)(--scenario->change_count - index) * sizeof(Change));
}

bool changes_have_ramp(const Scenario *scenario) {
    for (int i = 0; i < scenario->change_count; i++)
        if (scenario->changes[i].until > scenario->changes[i].at)
            return true;
    return false;
}

double changes_next_shock(const Change *shock, double time) {
    if (shock->at > time || shock->every == 0)
        return shock->at > time ? shock->at : UNBOUNDED;
    double next = shock->at + (floor((time - shock->at) / shock->every) + 1) * shock->every;
    next = next > time ? next : next + shock->every;
    return next <= shock->last + 1e-9 * shock->every ? next : UNBOUNDED;
}

bool changes_repeat(const Scenario *scenario) {
    FOR_EACH (change, scenario->changes, scenario->change_count)
        if (change->every > 0)
            return true;
    return false;
}

double changes_shocked(const Change *shock, double level, bool counted) {
    if (shock->kind == CHANGE_SCALE)
        return level * shock->value;
    return counted && level + shock->value < 0 ? 0 : level + shock->value;
}

double changes_next(const Scenario *scenario, double time) {
    double next = UNBOUNDED;
    for (int i = 0; i < scenario->change_count; i++) {
        const Change *change = &scenario->changes[i];
        if (change->kind != CHANGE_SET)
            next = fmin(next, changes_next_shock(change, time));
        else if (change->until > time)
            next = fmin(next, change->at > time ? change->at : change->until);
    }
    return next;
}

int changes_in_force(const Scenario *scenario, int param, double time) {
    int found = NOT_FOUND;
    for (int i = 0; i < scenario->change_count && scenario->changes[i].at <= time; i++)
        if (scenario->changes[i].kind == CHANGE_SET && scenario->changes[i].target == param)
            found = i;
    return found;
}

double changes_standing(const Scenario *scenario, int param, double value, double shift,
                        double time) {
    const Model *model = scenario->model;
    bool follows =
        value == OFF && param < model->param_count && model->params[param].flags & PARAM_PATH;
    return follows ? model->age->standing(scenario->baseline, param, time) + shift : value;
}

double changes_shift(const Scenario *scenario, int param) {
    int shift = model_shift_of(scenario->model, param);
    return shift == NOT_FOUND ? 0 : scenario->params[shift];
}

Range changes_ends(const Scenario *scenario, const Change *change, double from, double shift) {
    return (Range){changes_standing(scenario, change->target, from, shift, change->at),
                   changes_standing(scenario, change->target, change->value, shift, change->until)};
}

double changes_along(const Scenario *scenario, const Change *change, double from, double shift,
                     double time) {
    if (change->until == change->at || time >= change->until)
        return change->value;
    return changes_between(changes_ends(scenario, change, from, shift),
                           changes_share(change, time));
}

double changes_value(const Scenario *scenario, int param, double base, double since, double time) {
    const Change *latest = NULL;
    for (int i = 0; i < scenario->change_count && scenario->changes[i].at <= since; i++) {
        const Change *change = &scenario->changes[i];
        if (change->kind != CHANGE_SET || change->target != param)
            continue;
        if (latest)
            base =
                changes_along(scenario, latest, base, changes_shift(scenario, param), change->at);
        latest = change;
    }
    return latest ? changes_along(scenario, latest, base, changes_shift(scenario, param), time)
                  : base;
}

void changes_apply(const Scenario *scenario, double time, double params[MAX_PARAMS]) {
    for (int i = 0; i < scenario->model->param_count; i++)
        params[i] = changes_value(scenario, i, scenario->params[i], time, time);
}
