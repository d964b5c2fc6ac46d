#include "popdial/report/pin_names.h"

#include "popdial/base/text.h"
#include "popdial/report/describe.h"
#include "popdial/solve/past.h"

#include <string.h>

static const char *const OTHER_LAW = "other equations";

const char *pin_other_place(Arena *arena, const Scenario *pin, const Scenario *live) {
    const char *place = describe_place(arena, pin->about.title);
    return strcmp(place, describe_place(arena, live->about.title)) != 0 ? place : NULL;
}

/* "Nigeria, fertility +0.5", for a country that has left the UN's course. */
static const char *with_departures(Arena *arena, const char *place, const Scenario *pin) {
    Scenario plain = *pin;
    plain.change_count = 0;
    for (int i = 0; i < pin->model->param_count; i++)
        plain.params[i] =
            pin->model->params[i].flags & PARAM_PATH ? OFF : pin->model->params[i].value;
    return !past_of(pin) || scenario_equal(&plain, pin)
               ? place
               : arena_format(arena, "%s, %s", place, describe_difference(arena, pin, &plain, 1));
}

/* Its place or model if that is another; else at most `most` of the settings that differ. */
static const char *pin_difference(Arena *arena, const Scenario *pin, const Scenario *live,
                                  size_t most) {
    const char *place = pin_other_place(arena, pin, live);
    if (place)
        return with_departures(arena, place, pin);
    if (!model_same_law(pin->model, live->model))
        return strcmp(describe_law(pin), describe_law(live)) == 0 ? OTHER_LAW : describe_law(pin);
    if (strcmp(pin->about.title, live->about.title) != 0)
        return pin->about.title;
    if (pin->model->age && scenario_size(pin) != scenario_size(live))
        return arena_format(arena, "from %s in %s", number_short(scenario_size(pin), 3).text,
                            number_time(pin->start).text);
    return describe_difference(arena, pin, live, most);
}

const char *pin_name(Arena *arena, const Scenario *pin, const Scenario *live) {
    const char *label = pin->about.label;
    const char *place = pin_other_place(arena, pin, live);
    if (!label)
        return pin_difference(arena, pin, live, 2);
    return place && !text_contains(label, place) ? arena_format(arena, "%s, %s", place, label)
                                                 : label;
}

const char *live_name(Arena *arena, const Scenario *live, const Scenario *other) {
    const char *name = pin_name(arena, live, other);
    return !live->about.label && strcmp(name, OTHER_LAW) == 0 ? "now" : name;
}

static bool same_units(const About *a, const About *b) {
    return text_same(a->counts ? a->counts : "", b->counts ? b->counts : "") &&
           (text_starts(a->unit, b->unit) || text_starts(b->unit, a->unit));
}

int pin_output(const Scenario *pin, const Scenario *live, int output) {
    if (!same_units(&pin->about, &live->about))
        return NOT_FOUND;
    for (int i = 0; i < scenario_output_count(pin); i++)
        if (strcmp(scenario_output(pin, i)->name, scenario_output(live, output)->name) == 0)
            return i;
    return NOT_FOUND;
}

bool pin_is_variant(const Scenario *pin) {
    const char *label = pin ? pin->about.label : NULL;
    return label && (strcmp(label, LOW_VARIANT) == 0 || strcmp(label, HIGH_VARIANT) == 0);
}
