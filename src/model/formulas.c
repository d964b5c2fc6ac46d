#include "formulas.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <muParserDLL.h>
#include <stdlib.h>
#include <string.h>

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

struct Formulas {
    const Model *model;
    muParserHandle_t parsers[MAX_OUTPUTS];
    double time, params[MAX_PARAMS], states[MAX_OUTPUTS];
};

static bool is_users_name(const Model *model, const char *name) {
    for (int i = 0; i < model->param_count; i++)
        if (strcmp(model->params[i].name, name) == 0)
            return true;
    for (int i = 0; i < model->output_count; i++)
        if (strcmp(model->outputs[i].name, name) == 0)
            return true;
    return false;
}

static muParserHandle_t compile(Formulas *formulas, const char *formula) {
    const Model *model = formulas->model;
    muParserHandle_t parser = mupCreate(muBASETYPE_FLOAT);
    /* muparser's own _pi has only 13 digits. */
    mupDefineConst(parser, "_pi", acos(-1));
    if (!is_users_name(model, "pi"))
        mupDefineConst(parser, "pi", acos(-1));
    mupDefineVar(parser, "t", &formulas->time);
    for (int i = 0; i < model->param_count; i++)
        mupDefineVar(parser, model->params[i].name, &formulas->params[i]);
    for (int i = 0; i < model->output_count; i++)
        mupDefineVar(parser, model->outputs[i].name, &formulas->states[i]);
    mupSetExpr(parser, formula);
    return parser;
}

Formulas *formulas_new(const Model *model) {
    Formulas *formulas = heap_new(1, sizeof *formulas);
    formulas->model = model;
    for (int i = 0; i < model->output_count; i++)
        formulas->parsers[i] = compile(formulas, model->definition->equations[i].formula);
    return formulas;
}

void formulas_free(Formulas *formulas) {
    for (int i = 0; i < formulas->model->output_count; i++)
        mupRelease(formulas->parsers[i]);
    free(formulas);
}

/* What muparser would accept, or explain badly, but cannot be meant. */
static bool check_spelling(const char *formula, Error *error) {
    for (const char *at = formula; *at; at++) {
        bool compares = at[1] == '=' || (at > formula && strchr("<>!=", at[-1]));
        if (*at == '=' && !compares)
            return REFUSE(error,
                          "'=' would assign; give only the right-hand side, and compare with ==");
        if (*at == '*' && at[1] == '*')
            return REFUSE(error, "write a power with ^, not **");
        if (*at & 0x80 || *at == '"')
            return REFUSE(error, "formulas use only plain letters, digits and + - * / ^ ( )");
    }
    return !strstr(formula, "rnd(") ||
           REFUSE(error, "rnd() would give another answer on every run");
}

/* The first name in a formula that is neither the user's, nor time, nor a constant or a function.
 */
static bool check_names(const Model *model, const char *formula, Error *error) {
    Arena arena = {0};
    bool good = true;
    for (const char *at = formula; *at && good;) {
        size_t length = strspn(at, NAME_LETTERS ".");
        const char *name = arena_slice(&arena, at, length);
        at += length > 0 ? length : 1;
        if (length == 0 || isdigit((unsigned char)*name) || *name == '.' || *name == '_' ||
            at[strspn(at, " ")] == '(')
            continue;
        good = strcmp(name, "t") == 0 || strcmp(name, "pi") == 0 || is_users_name(model, name);
        Notes known = {0};
        for (int i = 0; !good && i < model->param_count + model->output_count; i++)
            notes_add(&known, &arena,
                      i < model->output_count ? model->outputs[i].name
                                              : model->params[i - model->output_count].name);
        if (!good) {
            text_refuse_name(error, "name", name, known.lines, known.count);
            error_append(error, " (a new parameter goes under parameters:)");
        }
    }
    arena_free(&arena);
    return good;
}

bool formulas_check(Formulas *formulas, int index, Error *error) {
    const char *formula = formulas->model->definition->equations[index].formula;
    muParserHandle_t parser = formulas->parsers[index];
    int results = 0;
    if (!check_spelling(formula, error) || !check_names(formulas->model, formula, error))
        return false;
    mupEvalMulti(parser, &results);
    if (mupError(parser))
        return REFUSE(error, "%.200s", mupGetErrorMsg(parser));
    return results == 1 ||
           REFUSE(error, "a comma splits this formula in two; write decimals with a point");
}

void formulas_evaluate(Formulas *formulas, const Lanes *lanes, double *slope) {
    const Model *model = formulas->model;
    formulas->time = lanes->time;
    for (size_t lane = 0; lane < lanes->count; lane++) {
        for (int i = 0; i < model->param_count; i++)
            formulas->params[i] = ROW(lanes->params, i)[lane];
        for (int i = 0; i < model->output_count; i++)
            formulas->states[i] = ROW(lanes->state, i)[lane];
        for (int i = 0; i < model->output_count; i++)
            ROW(slope, i)[lane] = mupEval(formulas->parsers[i]);
    }
}
