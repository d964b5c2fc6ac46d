#include "popdial/document/typed.h"

#include "remodel.h"

#include "popdial/base/text.h"
#include "popdial/model/formulas.h"
#include "popdial/solve/law.h"

#include <string.h>

static const double FIRST_SHARE = 0.1;

typedef enum { FORM_BARE, FORM_SLOPE, FORM_NEXT, FORM_START } Form;

typedef struct {
    Form form;
    const char *name, *formula;
    int formula_column;
} Line;

static const char *without_spaces(Arena *arena, const char *text, size_t length) {
    char *packed = arena_new(arena, length + 1, 1);
    for (size_t i = 0, kept = 0; i < length; i++)
        if (text[i] != ' ')
            packed[kept++] = text[i];
    return packed;
}

static bool split_line(Arena *arena, const char *text, Line *line, Error *error) {
    static const struct {
        const char *before, *after;
        Form form;
    } shapes[] = {{"d", "/dt", FORM_SLOPE}, {"", "'", FORM_SLOPE},    {"", "’", FORM_SLOPE},
                  {"", "′", FORM_SLOPE},    {"", "(t+1)", FORM_NEXT}, {"", "(0)", FORM_START}};
    const char *equals = strchr(text, '=');
    if (!equals || equals == text || equals[1] == '=' || strchr("<>!", equals[-1]))
        return REFUSE(error, "start with what it gives, as in N' = r*N or next N = R*N");
    const char *left = text + strspn(text, " ");
    const char *right = equals + 1 + strspn(equals + 1, " ");
    bool next = text_starts(left, "next ");
    bool first = text_starts(left, "first ");
    left += next ? strlen("next ") : first ? strlen("first ") : 0;
    *line = (Line){next    ? FORM_NEXT
                   : first ? FORM_START
                           : FORM_BARE,
                   without_spaces(arena, left, (size_t)(equals - left)),
                   formulas_plain(arena, text_trim(arena, right)),
                   text_width(arena_slice(arena, text, (size_t)(right - text)))};
    for (size_t i = 0, length = strlen(line->name); i < COUNT_OF(shapes) && line->form == FORM_BARE;
         i++) {
        size_t before = strlen(shapes[i].before);
        size_t after = strlen(shapes[i].after);
        if (length <= before + after || strncmp(line->name, shapes[i].before, before) != 0 ||
            strcmp(line->name + length - after, shapes[i].after) != 0)
            continue;
        line->name = arena_slice(arena, line->name + before, length - before - after);
        line->form = shapes[i].form;
    }
    return true;
}

static void remove_from(Equation *equations, int *count, const char *name) {
    int index = definition_find(equations, *count, name);
    if (index != NOT_FOUND)
        memmove(equations + index, equations + index + 1,
                (size_t)(--*count - index) * sizeof *equations);
}

static void remove_line(Definition *definition, const char *name) {
    remove_from(definition->states, &definition->state_count, name);
    remove_from(definition->named, &definition->named_count, name);
}

/* A bare name is a state if it was one, if its formula uses it, or if there is no other. */
static bool put_line(Arena *arena, Definition *definition, const Line *line, Error *error) {
    int was = definition_find(definition->states, definition->state_count, line->name);
    Notes used = formulas_names(arena, line->formula);
    bool state = line->form != FORM_BARE || was != NOT_FOUND || definition->state_count == 0 ||
                 notes_hold(&used, line->name);
    Gives gives = line->form == FORM_BARE   ? definition->gives
                  : line->form == FORM_NEXT ? GIVES_NEXT
                                            : GIVES_SLOPE;
    if (gives != definition->gives && definition->state_count > (was != NOT_FOUND))
        return REFUSE(error,
                      gives == GIVES_NEXT
                          ? "the other equations are rates of change, so write %.40s' = …"
                          : "the other equations go by generations, so write next %.40s = …",
                      line->name);
    definition->gives = gives;
    if (state)
        remove_from(definition->named, &definition->named_count, line->name);
    Equation *list = state ? definition->states : definition->named;
    int *count = state ? &definition->state_count : &definition->named_count;
    int index = definition_find(list, *count, line->name);
    if (index == NOT_FOUND && *count == MAX_EQUATIONS)
        return REFUSE(error, "the limit is %d equations", MAX_EQUATIONS);
    if (index == NOT_FOUND)
        definition_add(list, count, (Equation){line->name, line->formula, false, 0});
    else
        list[index].formula = line->formula;
    return true;
}

/* The parameters are then just the other names in the formulas, and the starting values. */
static bool declare_names(Arena *arena, Definition *definition, Error *error) {
    Definition old = *definition;
    Notes names = {0};
    for (int i = 0; i < old.state_count + old.named_count; i++) {
        Notes used = formulas_names(
            arena, (i < old.state_count ? old.states[i] : old.named[i - old.state_count]).formula);
        notes_extend(&names, arena, &used);
    }
    for (int i = 0; i < old.state_count; i++)
        notes_add(&names, arena, definition_start_name(arena, &old, old.states[i].name));
    definition->param_count = 0;
    for (size_t i = 0; i < (size_t)old.param_count + names.count; i++) {
        Declaration param = i < (size_t)old.param_count
                                ? old.params[i]
                                : (Declaration){.name = names.lines[i - (size_t)old.param_count]};
        bool taken = definition_find(old.states, old.state_count, param.name) != NOT_FOUND ||
                     definition_find(old.named, old.named_count, param.name) != NOT_FOUND;
        if (!taken && notes_hold(&names, param.name) &&
            !definition_declare(definition, param, error))
            return false;
    }
    return true;
}

static const Model *define(Arena *arena, Definition *definition, Error *error) {
    const Model *pattern = model_find("equations", error);
    const Model *model =
        declare_names(arena, definition, error) ? pattern->define(arena, definition, error) : NULL;
    if (!model)
        remodel_unplace(error);
    return model;
}

static bool gives_zero_at(const Scenario *scenario, int state, double level) {
    double levels[MAX_STAGES];
    double slopes[MAX_STAGES];
    if (model_is_random(scenario->model))
        return false;
    for (int s = 0; s < model_state_count(scenario->model); s++)
        levels[s] = s == state ? level : 1.37 + s;
    /* Guessed values are alike, and might cancel. */
    double params[MAX_PARAMS];
    for (int i = 0; i < scenario->model->param_count; i++)
        params[i] = scenario->params[i] * (1 + 0.0137 * i);
    law_slopes(scenario->model, params, 1, &(double){0.73}, levels, 1, slopes);
    return slopes[state] + (scenario->model->map ? level : 0) == 0;
}

/* It is taken for one if it has the usual name, or if it stands still at zero. */
static bool is_head_count(const Scenario *scenario, int state) {
    const char *name = scenario->model->outputs[state].name;
    return strcmp(name, "population") == 0 ||
           (strchr("NP", *name) && !name[1 + strspn(name + 1, "0123456789_")]) ||
           gives_zero_at(scenario, state, 0);
}

/* As in x*(1 - x), which is meant for shares of a whole. */
static bool is_share(const Scenario *scenario, int state) {
    return gives_zero_at(scenario, state, 1) && !gives_zero_at(scenario, state, FIRST_SHARE);
}

/* Rates are often written as fractions, such as 1/5. */
static bool is_number(const char *text, double *value) {
    Arena arena = {0};
    const char *slash = strchr(text, '/');
    double below = 1;
    bool good = number_parse(arena_slice(&arena, text, strcspn(text, "/")), value, &(Error){0}) &&
                (!slash || (number_parse(slash + 1, &below, &(Error){0}) && below != 0));
    *value = good ? *value / below : *value;
    arena_free(&arena);
    return good;
}

/* The parameter that a line such as K = 100 sets, which for a state is its start; or NOT_FOUND. */
static int param_set_by(const Scenario *scenario, const Line *line, double *value) {
    const Definition *definition = scenario->model->definition;
    int state = definition_find(definition->states, definition->state_count, line->name);
    if ((line->form != FORM_BARE && (line->form != FORM_START || state == NOT_FOUND)) ||
        !is_number(line->formula, value))
        return NOT_FOUND;
    return state == NOT_FOUND ? definition_find_param(definition, line->name)
                              : scenario->model->outputs[state].initial;
}

/* The unit of time in a line such as t = days; or NULL. */
static const char *unit_set_by(const Line *line) {
    static const char *const units[] = {"second", "minute", "hour", "day",
                                        "week",   "month",  "year", "generation"};
    bool of_time =
        line->form == FORM_BARE && (text_same(line->name, "t") || text_same(line->name, "time") ||
                                    text_same(line->name, "unit"));
    for (size_t i = 0; of_time && i < COUNT_OF(units); i++) {
        const char *rest = line->formula + strnlen(line->formula, strlen(units[i]));
        if (text_starts(line->formula, units[i]) && (!*rest || text_same(rest, "s")))
            return units[i];
    }
    return NULL;
}

bool typed_apply(Arena *arena, const Scenario *scenario, const char *replaced, const char *text,
                 Scenario *result, Error *error) {
    Definition definition =
        scenario ? *scenario->model->definition : (Definition){.counts_given = true};
    Line line;
    double value = 0;
    if (!split_line(arena, text, &line, error))
        return false;
    if (scenario && unit_set_by(&line)) {
        *result = *scenario;
        result->about.unit = unit_set_by(&line);
        return true;
    }
    int param = scenario ? param_set_by(scenario, &line, &value) : NOT_FOUND;
    if (param != NOT_FOUND) {
        *result = *scenario;
        return model_set(scenario->model, result->params, param, value, error);
    }
    if (line.form == FORM_START)
        return REFUSE(error,
                      "a start is a number for a state that has its equation, as in S(0) = 990");
    if (replaced && strcmp(replaced, line.name) != 0)
        remove_line(&definition, replaced);
    const Model *model =
        put_line(arena, &definition, &line, error) ? define(arena, &definition, error) : NULL;
    if (!model) {
        error->column += error->column > 0 ? line.formula_column : 0;
        return false;
    }
    *result = remodel(arena, scenario, model);
    int state = definition_find(definition.states, definition.state_count, line.name);
    bool fresh =
        !scenario || definition_find(scenario->model->definition->states,
                                     model_state_count(scenario->model), line.name) == NOT_FOUND;
    if (state != NOT_FOUND && fresh && !definition.states[state].counted &&
        is_head_count(result, state)) {
        definition.states[state].counted = true;
        definition.counts_given = true;
        *result = remodel(arena, scenario, define(arena, &definition, error));
    }
    if (state != NOT_FOUND && fresh && is_share(result, state))
        result->params[result->model->outputs[state].initial] = FIRST_SHARE;
    return scenario_check(result, error);
}

bool typed_remove(Arena *arena, const Scenario *scenario, const char *name, Scenario *result,
                  Error *error) {
    Definition definition = *scenario->model->definition;
    remove_line(&definition, name);
    if (definition.state_count == 0)
        return REFUSE(error, "a model needs one equation at least; n starts a new model");
    const Model *model = define(arena, &definition, error);
    if (model)
        *result = remodel(arena, scenario, model);
    return model && scenario_check(result, error);
}

const char *typed_line(Arena *arena, const Model *model, int output) {
    const Definition *definition = model->definition;
    bool state = output < definition->state_count;
    const Equation *equation =
        state ? &definition->states[output] : &definition->named[output - definition->state_count];
    return arena_format(arena,
                        !state       ? "%s = %s"
                        : model->map ? "next %s = %s"
                                     : "%s' = %s",
                        equation->name, equation->formula);
}

bool typed_settle_start(Arena *arena, const Scenario *scenario, const Scenario *before, bool both,
                        Scenario *result, Error *error) {
    Definition definition = *scenario->model->definition;
    const Output *state = &scenario->model->outputs[definition_double_use(arena, &definition)];
    const char *start = definition.params[state->initial].name;
    const char *own = arena_format(arena, "%s_0", state->name);
    while (definition_find_param(&definition, own) != NOT_FOUND)
        own = arena_format(arena, "%s0", own);
    if (both)
        definition.params[state->initial].help =
            arena_format(arena, "%s when the run starts", state->name);
    for (int i = 0; !both && i < definition.state_count + definition.named_count; i++) {
        Equation *line = i < definition.state_count ? &definition.states[i]
                                                    : &definition.named[i - definition.state_count];
        line->formula = formulas_rename(arena, line->formula, start, own);
    }
    const Model *model = define(arena, &definition, error);
    if (!model)
        return false;
    *result = remodel(arena, scenario, model);
    /* A value that was given before there was such a state was the formulas'. */
    if (!both && before && definition_find_param(before->model->definition, start) != NOT_FOUND &&
        definition_find(before->model->definition->states, model_state_count(before->model),
                        state->name) == NOT_FOUND) {
        result->params[definition_find_param(model->definition, own)] =
            scenario->params[state->initial];
        result->params[definition_find_param(model->definition, start)] = 0;
    }
    return true;
}
