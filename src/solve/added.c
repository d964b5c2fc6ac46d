#include "popdial/solve/added.h"

#include "popdial/base/text.h"

#include <string.h>

static const struct {
    const char *prefix, *words;
    Extreme twin;
} EXTREMES[EXTREME_KINDS] = {
    [EXTREME_MAX] = {"max_", "highest", EXTREME_TIME_OF_MAX},
    [EXTREME_TIME_OF_MAX] = {"time_of_max_", "time of highest", EXTREME_MAX},
    [EXTREME_MIN] = {"min_", "lowest", EXTREME_TIME_OF_MIN},
    [EXTREME_TIME_OF_MIN] = {"time_of_min_", "time of lowest", EXTREME_MIN},
};

static int add_one(Arena *arena, Scenario *scenario, Extreme extreme, int of, Error *error) {
    const Output *source = scenario_output(scenario, of);
    bool timed = extreme == EXTREME_TIME_OF_MAX || extreme == EXTREME_TIME_OF_MIN;
    Output output = {
        .name = arena_format(arena, "%s%s", EXTREMES[extreme].prefix, source->name),
        .label = arena_format(arena, "%s %s", EXTREMES[extreme].words, output_title(arena, source)),
        .unit = timed ? NULL : source->unit,
        .initial = NOT_FOUND,
        .counted = source->counted && !timed,
        .extreme = extreme,
        .of = of};
    return scenario_add_output(arena, scenario, output, error);
}

int added_extreme(Arena *arena, Scenario *scenario, Extreme extreme, int of, Error *error) {
    Scenario wider = *scenario;
    int output = add_one(arena, &wider, extreme, of, error);
    if (output == NOT_FOUND ||
        add_one(arena, &wider, EXTREMES[extreme].twin, of, error) == NOT_FOUND)
        return NOT_FOUND;
    *scenario = wider;
    return output;
}

static int find_plain(Arena *arena, Scenario *scenario, const char *name, Error *error) {
    int output = scenario_find_output(scenario, name, error);
    return output == NOT_FOUND && text_starts(name, "aged_")
               ? age_range_add(arena, scenario, name, error)
               : output;
}

int added_find_output(Arena *arena, Scenario *scenario, const char *name, Error *error) {
    Error fault = {0};
    int output = find_plain(arena, scenario, name, &fault);
    for (Extreme kind = EXTREME_MAX; kind < EXTREME_KINDS && output == NOT_FOUND; kind++) {
        if (!text_starts(name, EXTREMES[kind].prefix))
            continue;
        int of = find_plain(arena, scenario, name + strlen(EXTREMES[kind].prefix), &fault);
        if (of != NOT_FOUND && !scenario_output(scenario, of)->extreme)
            output = added_extreme(arena, scenario, kind, of, &fault);
        else if (of != NOT_FOUND)
            error_set(&fault, ERROR_INPUT, "'%.60s' is the extreme of an extreme", name);
    }
    if (output == NOT_FOUND)
        *error = fault;
    return output;
}

static int find_extreme(const Scenario *scenario, int of, Extreme kind) {
    FOR_EACH (output, scenario->added, scenario->added_count)
        if (output->extreme && output->of == of && (!kind || output->extreme == kind))
            return scenario->model->output_count + (int)(output - scenario->added);
    return NOT_FOUND;
}

int added_extreme_of(const Scenario *scenario, int output) {
    return find_extreme(scenario, output, EXTREME_NONE);
}

int added_twin(const Scenario *scenario, int extreme) {
    const Output *output = scenario_output(scenario, extreme);
    return find_extreme(scenario, output->of, EXTREMES[output->extreme].twin);
}

int added_source(const Scenario *scenario, int output) {
    return scenario_output(scenario, output)->extreme ? scenario_output(scenario, output)->of
                                                      : output;
}

void added_drop_extremes(Scenario *scenario) {
    int count = 0;
    while (count < scenario->added_count && !scenario->added[count].extreme)
        count++;
    scenario->added_count = count;
    scenario->added = count > 0 ? scenario->added : NULL;
}

static bool suits(const Output *output, const Model *model, const Model *other) {
    if (!output->extreme)
        return other->age != NULL;
    return output->of < model->output_count
               ? output->of < other->output_count &&
                     strcmp(model->outputs[output->of].name, other->outputs[output->of].name) == 0
               : model->output_count == other->output_count;
}

Scenario added_share(const Scenario *scenario, const Scenario *other) {
    Scenario shared = *other;
    int count = 0;
    while (count < scenario->added_count &&
           other->model->output_count + scenario->added_count <= MAX_OUTPUTS &&
           suits(&scenario->added[count], scenario->model, other->model))
        count++;
    shared.added = count > 0 ? scenario->added : NULL;
    shared.added_count = count;
    return shared;
}
