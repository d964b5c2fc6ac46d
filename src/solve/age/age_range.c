#include "popdial/solve/age_range.h"

#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

#define PREFIX "aged_"

static bool skip(const char **text, const char *word) {
    bool found = text_starts(*text, word);
    *text += found ? strlen(word) : 0;
    *text += strspn(*text, " _");
    return found;
}

static bool read_age(const char **text, int *age) {
    size_t digits = strspn(*text, "0123456789");
    *age = digits <= 3 ? (int)strtol(*text, NULL, 10) : 0;
    *text += digits;
    *text += strspn(*text, " _");
    return digits > 0 && digits <= 3;
}

/* Both ends are included; `to` may be OPEN_ENDED. */
static bool parse(const char *text, int *from, int *to) {
    text += strspn(text, " ");
    skip(&text, "aged");
    if (!read_age(&text, from))
        return false;
    *to = *from;
    if (skip(&text, "+") || skip(&text, "up")) {
        *to = OPEN_ENDED;
    } else if (*text) {
        (void)(skip(&text, "-") || skip(&text, "–") || skip(&text, "to"));
        if (!read_age(&text, to))
            return false;
    }
    return *text == '\0';
}

static bool check(const Model *model, int from, int to, Error *error) {
    if (to != OPEN_ENDED && to < from)
        return REFUSE(error, "the younger age comes first, as in %d-%d", to, from);
    if (!model->age->open_top)
        return from < TOP_AGE ||
               REFUSE(error, "in the %s model nobody lives past %d", model->name, TOP_AGE);
    return (from <= TOP_AGE && to < TOP_AGE) ||
           REFUSE(error, "everyone from %d up is in one group; try " PREFIX "%d_up", TOP_AGE,
                  from < TOP_AGE ? from : TOP_AGE);
}

static Output output_for(Arena *arena, int from, int to) {
    bool open = to == OPEN_ENDED;
    return (Output){.name = open ? arena_format(arena, PREFIX "%d_up", from)
                                 : arena_format(arena, PREFIX "%d_%d", from, to),
                    .label = open ? arena_format(arena, "people aged %d+", from)
                                  : arena_format(arena, "people aged %d-%d", from, to),
                    .unit = "people",
                    .counted = true,
                    .from_age = from,
                    .to_age = open || to >= TOP_AGE ? AGES : to + 1};
}

int age_range_add(Arena *arena, Scenario *scenario, const char *text, Error *error) {
    int from = 0;
    int to = 0;
    bool good =
        (scenario->model->age ||
         REFUSE(error, "a range of ages needs an age model, and %s has no ages",
                scenario->model->name)) &&
        (parse(text, &from, &to) ||
         REFUSE(error, "'%.40s' is not a range of ages, such as 6-13, 65+ or " PREFIX "6_13",
                text)) &&
        check(scenario->model, from, to, error);
    if (!good)
        return NOT_FOUND;
    int ranges = 0;
    FOR_EACH (output, scenario->added, scenario->added_count)
        ranges += !output->extreme;
    Output range = output_for(arena, from, to);
    if (ranges == MOST_AGE_RANGES &&
        scenario_find_output(scenario, range.name, error) == NOT_FOUND) {
        error_set(error, ERROR_INPUT, "the limit is %d ranges of ages", MOST_AGE_RANGES);
        return NOT_FOUND;
    }
    return scenario_add_output(arena, scenario, range, error);
}

void age_range_count(const Scenario *scenario, const Census *census, double *outputs) {
    for (int i = 0; i < scenario->added_count; i++)
        outputs[scenario->model->output_count + i] =
            scenario->added[i].extreme
                ? MISSING
                : census_between(census, scenario->added[i].from_age, scenario->added[i].to_age);
}
