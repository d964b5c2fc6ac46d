/* The user's own system. The registry holds a pattern, from which each definition makes a model. */
#include "models.h"

#include "popdial/model/formulas.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 32, LONGEST_FORMULA = 4000 };

static bool check_name(const char *name, int line, Error *error) {
    bool plain = isalpha((unsigned char)*name) && strlen(name) <= LONGEST_NAME;
    for (const char *letter = name; *letter; letter++)
        plain = plain && !(*letter & 0x80) && (isalnum((unsigned char)*letter) || *letter == '_');
    if (!plain)
        return REFUSE(error,
                      "%d: '%.40s' cannot be a name: use up to %d plain letters, digits and _, "
                      "starting with a letter",
                      line, name, LONGEST_NAME);
    return (strcmp(name, "t") != 0 && strcmp(name, "time") != 0) ||
           REFUSE(error, "%d: '%s' stands for time; choose another name", line, name);
}

static int find_declared(const Definition *definition, const char *name) {
    for (int i = 0; i < definition->param_count; i++)
        if (strcmp(definition->params[i].name, name) == 0)
            return i;
    return NOT_FOUND;
}

static bool check_definition(const Definition *definition, Error *error) {
    for (int i = 0; i < definition->param_count; i++)
        if (!check_name(definition->params[i].name, definition->params[i].line, error))
            return false;
    for (int i = 0; i < definition->equation_count; i++) {
        const Equation *equation = &definition->equations[i];
        int twin = find_declared(definition, equation->name);
        if (twin != NOT_FOUND)
            return REFUSE(
                error, "%d: %s has an equation, so it is no parameter; its starting value is %s0",
                definition->params[twin].line, equation->name, equation->name);
        if (strlen(equation->formula) > LONGEST_FORMULA)
            return REFUSE(error, "%d: the limit for a formula is %d characters", equation->line,
                          LONGEST_FORMULA);
        if (!check_name(equation->name, equation->line, error))
            return false;
    }
    return true;
}

/* Every state has a parameter for its starting value, whether the user wrote one or not. */
static bool declare_starts(Arena *arena, Definition *definition, Error *error) {
    for (int i = 0; i < definition->equation_count; i++) {
        const Equation *equation = &definition->equations[i];
        const char *name = arena_format(arena, "%s0", equation->name);
        for (int other = 0; other < definition->equation_count; other++)
            if (strcmp(definition->equations[other].name, name) == 0)
                return REFUSE(error, "%d: %s is the starting value of %s; choose another name",
                              definition->equations[other].line, name, equation->name);
        if (find_declared(definition, name) != NOT_FOUND)
            continue;
        if (definition->param_count == MAX_PARAMS)
            return REFUSE(error, "%d: the limit is %d parameters, starting values included",
                          equation->line, MAX_PARAMS);
        definition->params[definition->param_count++] =
            (Declaration){.name = name, .line = equation->line};
    }
    return true;
}

static void describe(Arena *arena, Model *model) {
    const Definition *definition = model->definition;
    Param *params = arena_new(arena, (size_t)definition->param_count, sizeof *params);
    Output *outputs = arena_new(arena, (size_t)definition->equation_count, sizeof *outputs);
    Notes lines = {0};
    for (int i = 0; i < definition->param_count; i++) {
        const Declaration *declared = &definition->params[i];
        params[i] = (Param){.name = declared->name,
                            .label = declared->label ? declared->label : "",
                            .help = declared->help ? declared->help
                                                   : "a parameter of the equations, which i shows",
                            .value = 1,
                            .valid = {-UNBOUNDED, UNBOUNDED},
                            .flags = PARAM_FITTED | PARAM_HEADLINE};
    }
    for (int i = 0; i < definition->equation_count; i++) {
        const Equation *equation = &definition->equations[i];
        int start = find_declared(definition, arena_format(arena, "%s0", equation->name));
        outputs[i] =
            (Output){.name = equation->name, .initial = start, .counted = equation->counted};
        params[start].flags = PARAM_INITIAL;
        params[start].valid.low = equation->counted ? 0 : -UNBOUNDED;
        if (!definition->params[start].help)
            params[start].help = arena_format(arena, "%s when the run starts", equation->name);
        NOTE(&lines, arena, "d%s/dt = %s", equation->name, equation->formula);
    }
    model->params = params;
    model->param_count = definition->param_count;
    model->outputs = outputs;
    model->output_count = definition->equation_count;
    model->equation = notes_join(&lines, arena, "\n");
}

static const Model *define(Arena *arena, const Definition *written, Error *error) {
    Definition *definition = arena_copy(arena, written, 1, sizeof *definition);
    if (!check_definition(definition, error) || !declare_starts(arena, definition, error))
        return NULL;
    Model *model = arena_copy(arena, &MODEL_EQUATIONS, 1, sizeof *model);
    model->definition = definition;
    describe(arena, model);
    model->formulas = formulas_compile(arena, model, error);
    return model->formulas ? model : NULL;
}

static const Differential LAW = {.slope = formulas_evaluate, .open = formulas_open};

const Model MODEL_EQUATIONS = {
    .name = "equations",
    .title = "Own equations",
    .tab = "Own equations",
    .example = "predator-prey",
    .method = "rk45",
    .span = {0, 100},
    .differential = &LAW,
    .define = define,
    .shared_axis = true,
};
