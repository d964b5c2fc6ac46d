#include "spelling.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* muparser's own, and those that formulas.c adds. */
static const char *const FUNCTIONS[] = {
    "exp",  "ln",   "log",   "log2", "log10", "sqrt", "pow",   "abs",   "sign", "floor",
    "rint", "mod",  "min",   "max",  "sum",   "avg",  "sin",   "cos",   "tan",  "asin",
    "acos", "atan", "atan2", "sinh", "cosh",  "tanh", "asinh", "acosh", "atanh"};

bool spelling_is_users_name(const Model *model, const char *name) {
    for (int i = 0; i < model->param_count; i++)
        if (strcmp(model->params[i].name, name) == 0)
            return true;
    for (int i = 0; i < model->output_count; i++)
        if (strcmp(model->outputs[i].name, name) == 0)
            return true;
    return false;
}

static bool check_signs(const char *formula, Error *error) {
    for (const char *at = formula; *at; at++) {
        bool compares = at[1] == '=' || (at > formula && strchr("<>!=", at[-1]));
        if (*at == '=' && !compares)
            return REFUSE(error,
                          "'=' would assign; give only the right-hand side, and compare with ==");
        if (*at == '*' && at[1] == '*')
            return REFUSE(error, "write a power with ^, not **");
        if (*at == '%')
            return REFUSE(error, "write a remainder as mod(a, b), and a percentage as a fraction");
        if (*at & 0x80 || *at == '"')
            return REFUSE(error, "formulas use only plain letters, digits and + - * / ^ ( )");
    }
    return !strstr(formula, "rnd(") ||
           REFUSE(error, "rnd() would give another answer on every run");
}

/* muparser reads 10 < t < 20 as (10 < t) < 20, which is always true. */
static bool check_comparisons(const char *formula, Error *error) {
    for (const char *at = formula; *(at += strcspn(at, "<>="));) {
        at += at[1] == '=' ? 2 : 1;
        int depth = 0;
        for (const char *next = at; *next && (depth > 0 || !strchr("),?:&|", *next)); next++) {
            depth += (*next == '(') - (*next == ')');
            if (depth == 0 && strchr("<>=", *next))
                return REFUSE(error, "comparisons cannot be chained; join them with &&, as in "
                                     "10 < t && t < 20");
        }
    }
    return true;
}

static bool is_function(const char *name) {
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (strcmp(name, FUNCTIONS[i]) == 0)
            return true;
    return false;
}

static bool is_value(const Model *model, const char *name) {
    return *name == '_' || strcmp(name, "t") == 0 || strcmp(name, "pi") == 0 ||
           spelling_is_users_name(model, name);
}

static bool refuse_name(Arena *arena, const Model *model, const char *name, bool called,
                        Error *error) {
    if (called) {
        text_refuse_name(error, "function", name, FUNCTIONS, COUNT_OF(FUNCTIONS));
        error_append(error, " (popdial-scenario(5) lists them)");
        return false;
    }
    Notes known = {0};
    for (int i = 0; i < model->output_count; i++)
        notes_add(&known, arena, model->outputs[i].name);
    for (int i = 0; i < model->param_count; i++)
        notes_add(&known, arena, model->params[i].name);
    text_refuse_name(error, "name", name, known.lines, known.count);
    error_append(error, " (a new parameter goes under parameters:)");
    return false;
}

/* Of a number or a name; anything else is one character. */
static size_t token_length(const char *text) {
    char *end = NULL;
    if (!isdigit((unsigned char)*text) && *text != '.')
        return strchr(NAME_LETTERS, *text) ? strspn(text, NAME_LETTERS) : 1;
    strtod(text, &end);
    return end > text ? (size_t)(end - text) : 1;
}

static bool check_tokens(Arena *arena, const Model *model, const char *formula, Error *error) {
    for (const char *at = formula; *at;) {
        const char *token = arena_slice(arena, at, token_length(at));
        at += strlen(token);
        at += strspn(at, " \t\r\n");
        bool named = isalpha((unsigned char)*token) || *token == '_';
        if (named && *at == '(' && is_function(token))
            continue;
        if (named && !is_value(model, token))
            return refuse_name(arena, model, token, *at == '(', error);
        bool ends_value = named || isdigit((unsigned char)token[*token == '.']) || *token == ')';
        if (ends_value && (*at == '(' || isalnum((unsigned char)*at)))
            return REFUSE(error, "write * between '%.40s' and '%.*s' to multiply them", token,
                          (int)fmin(40, (double)token_length(at)), at);
    }
    return true;
}

bool spelling_check(const Model *model, const char *formula, Error *error) {
    Arena arena = {0};
    bool good = check_signs(formula, error) && check_comparisons(formula, error) &&
                check_tokens(&arena, model, formula, error);
    arena_free(&arena);
    return good;
}
