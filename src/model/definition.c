#include "popdial/model/definition.h"
#include "formula/parser.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_FORMULA = 4000 };

int definition_find(const Equation *equations, int count, const char *name) {
    for (int i = 0; i < count; i++)
        if (strcmp(equations[i].name, name) == 0)
            return i;
    return -1;
}

int definition_find_param(const Definition *definition, const char *name) {
    for (int i = 0; i < definition->param_count; i++)
        if (strcmp(definition->params[i].name, name) == 0)
            return i;
    return -1;
}

void definition_add(Equation *equations, int *count, Equation equation) {
    bool population = strcmp(equation.name, "population") == 0;
    Equation *place = &equations[(*count)++];
    for (; population && place > equations; place--)
        *place = place[-1];
    *place = equation;
    place->counted |= population;
}

static int entry_count(const Definition *definition) {
    return definition->entries ? definition->state_count * definition->state_count : 0;
}

static bool same_equations(const Equation *a, const Equation *b, int count) {
    for (int i = 0; i < count; i++)
        if (strcmp(a[i].name, b[i].name) != 0 || strcmp(a[i].formula, b[i].formula) != 0)
            return false;
    return true;
}

bool definition_same(const Definition *a, const Definition *b) {
    bool same = a->gives == b->gives && a->state_count == b->state_count &&
                a->named_count == b->named_count && a->param_count == b->param_count;
    for (int i = 0; same && i < a->param_count; i++)
        same = strcmp(a->params[i].name, b->params[i].name) == 0;
    return same && same_equations(a->states, b->states, a->state_count) &&
           same_equations(a->named, b->named, a->named_count) &&
           same_equations(a->entries, b->entries, entry_count(a));
}

static bool check_name(const char *name, size_t longest, int line, Error *error) {
    bool plain = isalpha((unsigned char)*name) && strlen(name) <= longest;
    for (const char *letter = name; *letter; letter++)
        plain = plain && !(*letter & 0x80) && (isalnum((unsigned char)*letter) || *letter == '_');
    if (!plain)
        return REFUSE(error,
                      "%d: '%.40s' cannot be a name: use up to %zu plain letters, digits and _, "
                      "starting with a letter",
                      line, name, longest);
    return (strcmp(name, "t") != 0 && strcmp(name, "time") != 0) ||
           REFUSE(error, "%d: '%s' stands for time; choose another name", line, name);
}

static bool check_length(const Equation *equation, Error *error) {
    return strlen(equation->formula) <= LONGEST_FORMULA ||
           REFUSE(error, "%d: the limit for a formula is %d characters", equation->line,
                  LONGEST_FORMULA);
}

static bool check_state(const Definition *definition, const Equation *state, Error *error) {
    int twin = definition_find_param(definition, state->name);
    if (twin >= 0)
        return REFUSE(error, "%d: %s %s, so it is no parameter; its starting value is %s0",
                      definition->params[twin].line, state->name,
                      definition->entries ? "is a stage" : "has an equation", state->name);
    return check_length(state, error) && check_name(state->name, LONGEST_NAME, state->line, error);
}

static bool check_named(const Definition *definition, const Equation *named, Error *error) {
    bool state = definition_find(definition->states, definition->state_count, named->name) >= 0;
    if (state || definition_find_param(definition, named->name) >= 0)
        return REFUSE(error, "%d: %s is already a %s; choose another name", named->line,
                      named->name, state ? "state" : "parameter");
    return check_length(named, error) && check_name(named->name, LONGEST_NAME, named->line, error);
}

bool definition_check(const Definition *definition, Error *error) {
    bool good = true;
    /* A starting value's name is one longer than its state's. */
    for (const Declaration *param = definition->params;
         good && param < definition->params + definition->param_count; param++)
        good = check_name(param->name,
                          *param->name && param->name[strlen(param->name) - 1] == '0'
                              ? LONGEST_NAME + 1
                              : LONGEST_NAME,
                          param->line, error);
    for (int i = 0; good && i < definition->state_count; i++)
        good = check_state(definition, &definition->states[i], error);
    for (int i = 0; good && i < definition->named_count; i++)
        good = check_named(definition, &definition->named[i], error);
    for (int i = 0; good && i < entry_count(definition); i++)
        good = check_length(&definition->entries[i], error);
    return good;
}

bool definition_declare(Definition *definition, Declaration declared, Error *error) {
    if (definition_find_param(definition, declared.name) >= 0)
        return true;
    if (definition->param_count == MAX_PARAMS)
        return REFUSE(error, "%d: the limit is %d parameters, starting values included",
                      declared.line, MAX_PARAMS);
    definition->params[definition->param_count++] = declared;
    return true;
}

static bool is_free(const Equation *equations, int count, const char *name, const char *state,
                    Error *error) {
    int other = definition_find(equations, count, name);
    return other < 0 || REFUSE(error, "%d: %s is the starting value of %s; choose another name",
                               equations[other].line, name, state);
}

const char *definition_start_name(Arena *arena, const Definition *definition, const char *state) {
    const char *name = arena_format(arena, "%s0", state);
    bool taken = definition_find(definition->states, definition->state_count, name) >= 0;
    return taken && isdigit((unsigned char)state[strlen(state) - 1])
               ? arena_format(arena, "%s_0", state)
               : name;
}

bool definition_declare_starts(Arena *arena, Definition *definition, Error *error) {
    for (int i = 0; i < definition->state_count; i++) {
        const Equation *state = &definition->states[i];
        const char *name = definition_start_name(arena, definition, state->name);
        if (!is_free(definition->states, definition->state_count, name, state->name, error) ||
            !is_free(definition->named, definition->named_count, name, state->name, error) ||
            !definition_declare(definition, (Declaration){.name = name, .line = state->line},
                                error))
            return false;
    }
    return true;
}

static bool formulas_name(Arena *arena, const Equation *equations, int count, const char *name) {
    FOR_EACH (equation, equations, count) {
        Notes names = parser_names(arena, equation->formula);
        FOR_EACH (used, names.lines, names.count)
            if (strcmp(*used, name) == 0)
                return true;
    }
    return false;
}

int definition_double_use(Arena *arena, const Definition *definition) {
    int found = -1;
    int used = 0;
    for (int s = 0; s < definition->state_count; s++) {
        const char *name = definition_start_name(arena, definition, definition->states[s].name);
        const Declaration *start = &definition->params[definition_find_param(definition, name)];
        if (!formulas_name(arena, definition->states, definition->state_count, name) &&
            !formulas_name(arena, definition->named, definition->named_count, name))
            continue;
        used++;
        found = start->label || start->help ? found : s;
    }
    return used == 1 ? found : -1;
}
