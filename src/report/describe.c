#include "popdial/report/describe.h"

#include "popdial/analysis/dial.h"
#include "popdial/solve/changes.h"

#include <stdio.h>
#include <string.h>

enum { MOST_ASSUMPTIONS = 8, LONGEST_SHOWN = 60 };

const char *describe_effect(Arena *arena, const Scenario *scenario, const Change *change) {
    if (change->kind != CHANGE_SET)
        return arena_format(arena, "%s %s %s", scenario->model->outputs[change->target].name,
                            change->kind == CHANGE_SCALE ? "×"
                            : change->value < 0          ? "−"
                                                         : "+",
                            number_plain(fabs(change->value)).text);
    const Param *param = &scenario->model->params[change->target];
    return arena_format(arena, "%s %s%s", param_symbol(param),
                        change->until > change->at ? "→ " : "",
                        param_format(param, change->value).text);
}

const char *describe_change(Arena *arena, const Scenario *scenario, const Change *change) {
    const char *effect = describe_effect(arena, scenario, change);
    if (change->every > 0)
        return arena_format(arena, "%s every %s from %s%s%s", effect,
                            number_plain(change->every).text, number_time(change->at).text,
                            isfinite(change->last) ? " to " : "",
                            isfinite(change->last) ? number_time(change->last).text : "");
    if (change->until > change->at)
        return arena_format(arena, "%s over %s-%s", effect, number_time(change->at).text,
                            number_time(change->until).text);
    return arena_format(arena, "%s %s %s", effect, change->kind != CHANGE_SET ? "in" : "from",
                        number_time(change->at).text);
}

static bool has_change(const Scenario *scenario, const Change *change) {
    for (int i = 0; i < scenario->change_count; i++)
        if (changes_equal(&scenario->changes[i], change))
            return true;
    return false;
}

static void add_changes(Notes *parts, Arena *arena, const Scenario *scenario,
                        const Scenario *other) {
    size_t before = parts->count;
    if (scenario->change_count == 0 && other->change_count > 0)
        notes_add(parts, arena, "no changes");
    for (int i = 0; i < scenario->change_count; i++)
        if (!has_change(other, &scenario->changes[i]))
            notes_add(parts, arena, describe_change(arena, scenario, &scenario->changes[i]));
    for (int i = 0; i < other->change_count && parts->count == before; i++)
        if (!has_change(scenario, &other->changes[i]))
            NOTE(parts, arena, "no change in %s", number_time(other->changes[i].at).text);
}

/* Both ends must fit beside a slider, so thousands are shortened too. */
static Digits course_end(double value) {
    if (fabs(value) < 1000 || fabs(value) >= 1e4)
        return fabs(value) < 1000 ? number_plain(round(value) + 0.0) : number_short(value, 2);
    Digits out;
    snprintf(out.text, sizeof out.text, "%.20sk", number_rounded(value / 1000, 2).text);
    return out;
}

Digits describe_course(const Scenario *scenario, int dial) {
    Course course = dial_course(scenario, dial);
    bool small = !(dial_param(scenario, dial)->flags & PARAM_SIZED) &&
                 fmax(fabs(course.first), fabs(course.last)) < 100;
    int decimals = course.size < 20 ? 2 : 1;
    Digits first = small ? number_fixed(course.first, decimals) : course_end(course.first);
    Digits last = small ? number_fixed(course.last, decimals) : course_end(course.last);
    Digits both;
    snprintf(both.text, sizeof both.text, "%.20s→%.20s", first.text, last.text);
    return strcmp(first.text, last.text) == 0 ? first : both;
}

const char *describe_setting(Arena *arena, const Scenario *scenario, int dial, double since) {
    if (dial_param(scenario, dial)->flags & PARAM_SHIFT)
        dial = model_leader(scenario->model, dial);
    return arena_format(arena, "%s %s", param_symbol(dial_param(scenario, dial)),
                        dial_moved(scenario, dial, since) != dial
                            ? describe_course(scenario, dial).text
                            : dial_format(scenario, dial, dial_get_at(scenario, dial, since)).text);
}

/* "δ=0", or for a shifted baseline "fertility +0.1". NULL if the other has the same. */
static const char *setting_apart(Arena *arena, const Scenario *scenario, const Scenario *other,
                                 int dial) {
    const Param *param = dial_param(scenario, dial);
    int moved = dial_moved(scenario, dial, OUTSET);
    double value = dial_get(scenario, moved);
    if (dial_stored(scenario, dial) != dial || param->flags & PARAM_NO_SLIDER ||
        (dial < DIAL_STEP && !scenario_has_param(scenario, dial)) ||
        (moved == dial_moved(other, dial, OUTSET) && value == dial_get(other, moved)))
        return NULL;
    if (moved != dial && value != 0)
        return arena_format(arena, "%s %s", param_symbol(param),
                            dial_format(scenario, moved, value).text);
    return arena_format(arena, "%s=%s", param_symbol(param),
                        dial_format(scenario, dial, dial_get(scenario, dial)).text);
}

const char *describe_difference(Arena *arena, const Scenario *scenario, const Scenario *other,
                                size_t most) {
    Notes parts = {0};
    for (int dial = 0; dial < DIAL_COUNT; dial++) {
        if (!dial_exists(scenario, dial))
            continue;
        const char *setting = setting_apart(arena, scenario, other, dial);
        if (setting)
            notes_add(&parts, arena, setting);
    }
    if (scenario->method != other->method)
        notes_add(&parts, arena, scenario->method->label);
    add_changes(&parts, arena, scenario, other);
    if (parts.count <= most)
        return parts.count > 0 ? notes_join(&parts, arena, ", ") : "same as now";
    parts.count = most;
    return arena_format(arena, "%s…", notes_join(&parts, arena, ", "));
}

const char *describe_assumptions(Arena *arena, const Scenario *scenario, uint64_t varied) {
    Notes parts = {0};
    for (int i = 0; i < scenario->model->param_count; i++) {
        const Param *param = &scenario->model->params[i];
        int moved = dial_moved(scenario, i, OUTSET);
        bool shifted = moved != i && scenario->params[moved] != 0;
        bool telling = param->flags & PARAM_HEADLINE || shifted ||
                       (param->twin_of && !(param->flags & PARAM_NO_SLIDER) &&
                        !param_is_idle(param, scenario->params[i]));
        if (telling && scenario_has_param(scenario, i) && !(varied >> moved & 1) &&
            dial_stored(scenario, i) == i)
            NOTE(&parts, arena, "%s%s", describe_setting(arena, scenario, i, OUTSET),
                 shifted      ? arena_format(arena, " (baseline %s)",
                                             dial_format(scenario, moved, scenario->params[moved]).text)
                 : moved != i ? " (baseline)"
                              : "");
    }
    if (parts.count > MOST_ASSUMPTIONS && scenario->model->definition) {
        size_t more = parts.count - MOST_ASSUMPTIONS + 1;
        parts.count -= more;
        NOTE(&parts, arena, "%zu more", more);
    }
    for (int i = 0; i < scenario->change_count; i++)
        notes_add(&parts, arena, describe_change(arena, scenario, &scenario->changes[i]));
    return notes_join(&parts, arena, "; ");
}

Digits describe_gap(const Scenario *scenario, int output, double gap) {
    const char *unit = scenario_unit(scenario, output);
    Digits out;
    snprintf(out.text, sizeof out.text, "%.30s %s",
             fabs(gap) < 99999.5 ? number_rounded(fabs(gap), 3).text
                                 : number_short(fabs(gap), 3).text,
             gap > 0                               ? "more"
             : unit && strcmp(unit, "people") == 0 ? "fewer"
                                                   : "less");
    return out;
}

Digits dial_format(const Scenario *scenario, int dial, double value) {
    const Param *param = dial_param(scenario, dial);
    if (dial == DIAL_END || dial == DIAL_START)
        return number_time(value);
    return param_format(param, param->flags & PARAM_LINKED ? round(value * 1e6) / 1e6 : value);
}

const char *describe_law(const Scenario *scenario) {
    if (scenario->about.law)
        return scenario->about.law;
    return scenario->model->definition && !model_has_stages(scenario->model)
               ? "own equations"
               : scenario->model->name;
}

const char *describe_params(Arena *arena, const Model *model, uint64_t params) {
    Notes names = {0};
    for (int i = 0; i < model->param_count; i++)
        if (params >> i & 1)
            notes_add(&names, arena, param_symbol(&model->params[i]));
    if (names.count < 2)
        return notes_join(&names, arena, "");
    const char *last = names.lines[--names.count];
    return arena_format(arena, "%s and %s", notes_join(&names, arena, ", "), last);
}

const char *describe_model(Arena *arena, const Scenario *scenario) {
    const Model *model = scenario->model;
    if (scenario->about.law)
        return arena_format(arena, "The %s equations", scenario->about.law);
    bool brief = model->definition && !strchr(model->equation, '\n') &&
                 strlen(model->equation) <= LONGEST_SHOWN;
    return brief ? model->equation : model->title;
}

const char *describe_method(Arena *arena, const Scenario *scenario, const char *label) {
    return scenario->model->map
               ? label
               : arena_format(arena, "%s, step %s", label, number_plain(scenario->step).text);
}

const char *describe_place(Arena *arena, const char *title) {
    const char *mark = strstr(title, RATES_IN_TITLE);
    title = mark ? mark + strlen(RATES_IN_TITLE) : title;
    size_t length = strcspn(title, ",:");
    return length > 0 ? arena_slice(arena, title, length) : title;
}
