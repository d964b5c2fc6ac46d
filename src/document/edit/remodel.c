#include "remodel.h"

#include "popdial/solve/added.h"
#include "popdial/solve/changes.h"

#include <string.h>

enum { FIRST_SPAN = 50, FIRST_CAPACITY = 100, FIRST_SIZE = 10 };

static const double FIRST_STEP = 0.1;
static const double FIRST_RATE = 0.5;

static int param_named(const Model *model, const char *name) {
    return definition_find_param(model->definition, name);
}

static int output_named(const Model *model, const char *name) {
    for (int i = 0; i < model->output_count; i++)
        if (strcmp(model->outputs[i].name, name) == 0)
            return i;
    return NOT_FOUND;
}

/* With everything at 1, most laws would stand still. */
static void guess_values(Scenario *scenario) {
    const Model *model = scenario->model;
    for (int i = 0; i < model->param_count; i++)
        if (!(model->params[i].flags & PARAM_SEED) && strncmp(model->params[i].name, "tau", 3) != 0)
            scenario->params[i] = *model->params[i].name == 'K' ? FIRST_CAPACITY : FIRST_RATE;
    for (int s = 0; s < model_state_count(model); s++)
        scenario->params[model->outputs[s].initial] = FIRST_SIZE * (s + 1);
}

static void keep_params(Arena *arena, const Scenario *old, Scenario *scenario) {
    const Model *model = scenario->model;
    Tuning *tuning = arena_new(arena, (size_t)model->param_count, sizeof *tuning);
    for (int i = 0; i < model->param_count; i++) {
        int was = param_named(old->model, model->params[i].name);
        tuning[i] = scenario_tuning(was == NOT_FOUND ? scenario : old, was == NOT_FOUND ? i : was);
        if (was != NOT_FOUND)
            scenario->params[i] = param_clamp(&model->params[i], old->params[was]);
        bool free =
            was == NOT_FOUND ? model->params[i].flags & PARAM_FITTED : old->fitting.free >> was & 1;
        scenario->fitting.free |= (uint64_t)free << i;
    }
    scenario->tuning = tuning;
}

static void keep_course(const Scenario *old, Scenario *scenario) {
    const Model *model = scenario->model;
    for (int i = 0; i < old->model->output_count; i++) {
        int output = output_named(model, old->model->outputs[i].name);
        if (output != NOT_FOUND)
            scenario->observed[output] = old->observed[i];
    }
    for (int i = 0; i < old->change_count; i++) {
        Change change = old->changes[i];
        change.target = change.kind == CHANGE_SET
                            ? param_named(model, old->model->params[change.target].name)
                            : output_named(model, old->model->outputs[change.target].name);
        if (change.target != NOT_FOUND)
            changes_add(scenario, change, &(Error){0});
    }
}

Scenario remodel(Arena *arena, const Scenario *old, const Model *model) {
    Scenario scenario = scenario_new(model);
    guess_values(&scenario);
    scenario.end = FIRST_SPAN;
    scenario.about.title = "My model";
    scenario.about.name = "my-model";
    scenario.about.unit = old ? scenario.about.unit : model->map ? "generation" : "time";
    if (model->differential) {
        scenario.method = method_find("rk4", model, &(Error){0});
        scenario.step = FIRST_STEP;
    }
    for (int i = 0; !old && i < model->param_count; i++)
        scenario.fitting.free |= (uint64_t)((model->params[i].flags & PARAM_FITTED) != 0) << i;
    if (!old)
        return scenario;
    scenario.start = old->start;
    scenario.end = old->end;
    scenario.about = old->about;
    scenario.about.law = NULL;
    scenario.fitting.loss = old->fitting.loss;
    if (old->method->suits(model)) {
        scenario.method = old->method;
        scenario.step = old->step;
    }
    keep_params(arena, old, &scenario);
    keep_course(old, &scenario);
    FOR_EACH (output, old->added, old->added_count)
        added_find_output(arena, &scenario, output->name, &(Error){0});
    return scenario;
}

bool remodel_unplace(Error *error) {
    const char *place = strstr(error->message, error->column > 0 ? ": column " : "");
    const char *cause = strstr(place + (error->column > 0), ": ") + 2;
    memmove(error->message, cause, strlen(cause) + 1);
    return false;
}
