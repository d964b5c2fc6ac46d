/* Parameters and outputs are matched by name, since an edit of the equations may move them. */
#include "popdial/document/merge.h"

#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/changes.h"

#include <string.h>

typedef struct {
    const Scenario *before, *own, *after;
} Versions;

static int param_in(const Scenario *in, const Scenario *from, int param) {
    for (int i = 0; i < in->model->param_count; i++)
        if (strcmp(in->model->params[i].name, from->model->params[param].name) == 0)
            return i;
    return NOT_FOUND;
}

static int output_in(const Scenario *in, const Scenario *from, int output) {
    for (int i = 0; i < in->model->output_count; i++)
        if (strcmp(in->model->outputs[i].name, from->model->outputs[output].name) == 0)
            return i;
    return NOT_FOUND;
}

static bool same_numbers(const double *a, const double *b, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!number_same(a[i], b[i]))
            return false;
    return true;
}

static bool same_series(const Series *a, const Series *b) {
    return a == b || (a && b && a->count == b->count && same_numbers(a->time, b->time, a->count) &&
                      same_numbers(a->value, b->value, a->count));
}

static bool same_ages(const AgeTable *a, const AgeTable *b) {
    if (!a || !b || a->count != b->count)
        return a == b;
    for (const AgeGroup *x = a->groups, *y = b->groups; x < a->groups + a->count; x++, y++)
        if (x->from != y->from || !same_numbers(x->people, y->people, COUNT_OF(x->people)))
            return false;
    return true;
}

static bool same_tuning(Tuning a, Tuning b) {
    const double first[] = {a.slider.low, a.slider.high, a.bounds.low,   a.bounds.high,
                            a.sd,         a.between.low, a.between.high, a.notch};
    const double second[] = {b.slider.low, b.slider.high, b.bounds.low,   b.bounds.high,
                             b.sd,         b.between.low, b.between.high, b.notch};
    return same_numbers(first, second, COUNT_OF(first));
}

/* One of `from`'s changes, with its target as `in` numbers it. */
static Change change_in(const Scenario *in, const Scenario *from, int index) {
    Change change = from->changes[index];
    change.target = (change.kind == CHANGE_SET ? param_in : output_in)(in, from, change.target);
    return change;
}

static int find_change(const Scenario *in, const Scenario *from, int index) {
    Change change = change_in(in, from, index);
    for (int i = 0; i < in->change_count; i++)
        if (changes_equal(&in->changes[i], &change))
            return i;
    return NOT_FOUND;
}

static bool same_settings(const Scenario *a, const Scenario *b) {
    if (!a || !b)
        return a == b;
    bool same = a->method == b->method && a->start == b->start && a->end == b->end &&
                a->step == b->step && a->change_count == b->change_count;
    for (int i = 0; same && i < a->model->param_count; i++) {
        int other = param_in(b, a, i);
        same = other == NOT_FOUND || a->params[i] == b->params[other];
    }
    for (int i = 0; same && i < a->change_count; i++)
        same = find_change(b, a, i) != NOT_FOUND;
    return same;
}

static bool same_text(const char *a, const char *b) {
    return a == b || (a && b && strcmp(a, b) == 0);
}

static bool same_baseline(const Baseline *a, const Baseline *b) {
    if (a == b || !a || !b)
        return a == b;
    bool same = a->schedule_count == b->schedule_count &&
                a->life_table_count == b->life_table_count && a->shift_count == b->shift_count &&
                a->past.count == b->past.count;
    same = same && baseline_has_pattern(a) == baseline_has_pattern(b);
    for (OwnRate kind = 0; same && kind < OWN_KINDS; kind++)
        same = same_text(a->own[kind], b->own[kind]);
    for (size_t i = 0; same && i < a->life_table_count; i++)
        for (Sex sex = 0; same && sex < SEXES; sex++)
            same = same_numbers(a->life_tables[i].hazard[sex], b->life_tables[i].hazard[sex], AGES);
    for (int i = 0; same && i < MOST_PATHS; i++)
        same = same_series(&a->paths[i], &b->paths[i]);
    return same;
}

bool merge_same_data(const Scenario *a, const Scenario *b) {
    return a->ages && b->ages ? same_ages(a->ages, b->ages)
                              : a->observed[0] && same_series(a->observed[0], b->observed[0]);
}

bool merge_same_basis(const Scenario *a, const Scenario *b) {
    bool same = model_same_law(a->model, b->model) && same_ages(a->ages, b->ages) &&
                a->model->output_count == b->model->output_count &&
                same_baseline(a->baseline, b->baseline) &&
                same_text(a->about.title, b->about.title);
    for (int i = 0; same && i < a->model->output_count; i++)
        same = same_series(a->observed[i], b->observed[i]);
    return same;
}

bool merge_same_but_for_settings(const Scenario *a, const Scenario *b) {
    bool same = merge_same_basis(a, b) && same_text(a->about.label, b->about.label) &&
                a->fitting.covariance == b->fitting.covariance && a->added_count == b->added_count;
    for (int i = 0; same && i < a->added_count; i++)
        same = strcmp(a->added[i].name, b->added[i].name) == 0;
    for (int i = 0; same && i < a->model->param_count; i++)
        same = same_tuning(scenario_tuning(a, i), scenario_tuning(b, i));
    return same;
}

bool merge_same_pin(const Scenario *a, const Scenario *b) {
    return a == b || (a && b && merge_same_basis(a, b) && same_settings(a, b) &&
                      same_text(a->about.label, b->about.label));
}

bool merge_same_problem(const Document *a, const Document *b) {
    const Scenario *x = &a->scenario;
    const Scenario *y = &b->scenario;
    bool same = model_same_law(x->model, y->model) && same_settings(x, y) &&
                x->fitting.free == y->fitting.free && x->fitting.loss == y->fitting.loss;
    for (int i = 0; same && i < x->model->output_count; i++)
        same = same_series(x->observed[i], y->observed[i]);
    for (int i = 0; same && i < x->model->param_count; i++)
        same = same_tuning(scenario_tuning(x, i), scenario_tuning(y, i));
    return same;
}

/* What the user removed goes, and what the user added comes, unless the file has a new change of
 * the same thing at the same time. */
static void merge_changes(Versions from, Scenario *merged) {
    for (int i = merged->change_count - 1; i >= 0; i--)
        if (find_change(from.before, merged, i) != NOT_FOUND &&
            find_change(from.own, merged, i) == NOT_FOUND)
            changes_remove(merged, i);
    for (int i = 0; i < from.own->change_count; i++) {
        Change change = change_in(merged, from.own, i);
        bool wanted =
            change.target != NOT_FOUND && find_change(from.before, from.own, i) == NOT_FOUND;
        for (const Change *other = merged->changes; other < merged->changes + merged->change_count;
             other++)
            wanted = wanted && !(other->kind == change.kind && other->target == change.target &&
                                 other->at == change.at);
        if (wanted)
            changes_add(merged, change, &(Error){0});
    }
}

static Scenario merge_settings(Versions from) {
    const Scenario *before = from.before;
    Scenario merged = *from.after;
    merged.method = merged.method == before->method ? from.own->method : merged.method;
    merged.method = merged.method->suits(merged.model) ? merged.method : from.after->method;
    merged.start = merged.start == before->start ? from.own->start : merged.start;
    merged.end = merged.end == before->end ? from.own->end : merged.end;
    merged.step = merged.step == before->step && !merged.model->map ? from.own->step : merged.step;
    for (int i = 0; i < merged.model->param_count; i++) {
        int old = param_in(before, &merged, i);
        int own = param_in(from.own, &merged, i);
        if (old != NOT_FOUND && own != NOT_FOUND && merged.params[i] == before->params[old] &&
            param_check(&merged.model->params[i], from.own->params[own], &(Error){0}))
            merged.params[i] = from.own->params[own];
    }
    merge_changes(from, &merged);
    return merged;
}

static void merge_data(Versions from, Scenario *merged) {
    bool own_data = false;
    for (int i = 0; i < merged->model->output_count; i++) {
        int old = output_in(from.before, merged, i);
        int own = output_in(from.own, merged, i);
        if (old == NOT_FOUND || own == NOT_FOUND ||
            !same_series(from.before->observed[old], merged->observed[i]))
            continue;
        own_data |= !same_series(from.own->observed[own], merged->observed[i]);
        merged->observed[i] = from.own->observed[own];
    }
    if (same_ages(from.before->ages, merged->ages) && !same_ages(from.own->ages, merged->ages)) {
        own_data = true;
        merged->ages = from.own->ages;
        merged->baseline = from.own->baseline;
    }
    if (own_data)
        merged->about = from.own->about;
}

static void merge_fitting(Arena *arena, Versions from, Scenario *merged) {
    Tuning tuning[MAX_PARAMS];
    bool tuned = false;
    if (merged->fitting.loss == from.before->fitting.loss)
        merged->fitting.loss = from.own->fitting.loss;
    for (int i = 0; i < merged->model->param_count; i++) {
        int old = param_in(from.before, merged, i);
        int own = param_in(from.own, merged, i);
        tuning[i] = scenario_tuning(merged, i);
        if (old == NOT_FOUND || own == NOT_FOUND)
            continue;
        if (((from.before->fitting.free >> old ^ merged->fitting.free >> i) & 1) == 0)
            merged->fitting.free ^=
                ((from.own->fitting.free >> own ^ merged->fitting.free >> i) & 1) << i;
        if (same_tuning(scenario_tuning(from.before, old), tuning[i]) &&
            !same_tuning(scenario_tuning(from.own, own), tuning[i])) {
            tuning[i] = scenario_tuning(from.own, own);
            tuned = true;
        }
    }
    if (tuned)
        merged->tuning =
            arena_copy(arena, tuning, (size_t)merged->model->param_count, sizeof *tuning);
}

/* A pin of the scenario as it `was` follows it to the new model and data; any other stays. */
static const Scenario *carry_pin(Arena *arena, const Scenario *pin, const Scenario *was,
                                 const Scenario *scenario) {
    if (!pin || !merge_same_basis(pin, was))
        return pin;
    Scenario carried = merge_settings((Versions){scenario, pin, scenario});
    carried.about.label = pin->about.label;
    return scenario_check(&carried, &(Error){0}) ? arena_copy(arena, &carried, 1, sizeof carried)
                                                 : pin;
}

/* A pin that the user made moves to a free letter if the file has taken its own. */
static void merge_pins(Arena *arena, const Document *before, const Document *own,
                       Document *merged) {
    const Scenario *displaced[MAX_PINS];
    int count = 0;
    for (int i = 0; i < MAX_PINS; i++) {
        if (merge_same_pin(before->pins[i], own->pins[i]) ||
            merge_same_pin(own->pins[i], merged->pins[i]))
            continue;
        const Scenario *pin = carry_pin(arena, own->pins[i], &own->scenario, &merged->scenario);
        if (!merged->pins[i] || merge_same_pin(before->pins[i], merged->pins[i]))
            merged->pins[i] = pin;
        else if (pin)
            displaced[count++] = pin;
    }
    for (int i = 0; i < MAX_PINS && count > 0; i++)
        if (!merged->pins[i])
            merged->pins[i] = displaced[--count];
}

bool document_merge(Arena *arena, const Document *before, const Document *own,
                    const Document *after, Document *merged) {
    Versions from = {&before->scenario, &own->scenario, &after->scenario};
    Scenario *scenario = &merged->scenario;
    *merged = *after;
    if (!document_equal(before, own)) {
        *scenario = merge_settings(from);
        merge_data(from, scenario);
        if (from.own->added != from.before->added)
            *scenario = added_share(from.own, scenario);
        if (!same_text(from.own->about.label, from.before->about.label))
            scenario->about.label = from.own->about.label;
        merge_fitting(arena, from, scenario);
        /* A fit's uncertainty holds only for the problem that was fitted. */
        if (from.own->fitting.covariance != from.before->fitting.covariance &&
            merge_same_problem(before, after))
            scenario->fitting.covariance = from.own->fitting.covariance;
        merge_pins(arena, before, own, merged);
    }
    return scenario_check(scenario, &(Error){0});
}
