#include "formulas.h"

#include "spelling.h"

#include <ctype.h>
#include <muParserDLL.h>
#include <stdlib.h>
#include <string.h>

struct Formulas {
    const Model *model;
    muParserHandle_t parsers[MAX_OUTPUTS];
    double time, params[MAX_PARAMS], states[MAX_OUTPUTS];
};

/* Unlike fmod, it keeps its rhythm below zero. */
static double modulo(double value, double period) {
    return value - period * floor(value / period);
}

/* muparser knows a function only if its bracket follows at once. Each bracket moves ahead of the
 * spaces before it, so that the positions in its messages still hold. */
static void set_formula(muParserHandle_t parser, const char *formula) {
    Arena arena = {0};
    char *text = arena_copy(&arena, formula, strlen(formula) + 1, 1);
    for (char *at = text; *at; at++) {
        size_t spaces = isalnum((unsigned char)*at) ? strspn(at + 1, " \t\r\n") : 0;
        if (spaces > 0 && at[1 + spaces] == '(') {
            at[1] = '(';
            at[1 + spaces] = ' ';
        }
    }
    mupSetExpr(parser, text);
    arena_free(&arena);
}

static muParserHandle_t compile(Formulas *formulas, const char *formula) {
    const Model *model = formulas->model;
    muParserHandle_t parser = mupCreate(muBASETYPE_FLOAT);
    /* muparser's own _pi has only 13 digits. */
    mupDefineConst(parser, "_pi", acos(-1));
    if (!spelling_is_users_name(model, "pi"))
        mupDefineConst(parser, "pi", acos(-1));
    mupDefineFun1(parser, "floor", floor, true);
    mupDefineFun2(parser, "mod", modulo, true);
    mupDefineFun2(parser, "pow", pow, true);
    mupDefineVar(parser, "t", &formulas->time);
    for (int i = 0; i < model->param_count; i++)
        mupDefineVar(parser, model->params[i].name, &formulas->params[i]);
    for (int i = 0; i < model->output_count; i++)
        mupDefineVar(parser, model->outputs[i].name, &formulas->states[i]);
    set_formula(parser, formula);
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

bool formulas_check(Formulas *formulas, int index, Error *error) {
    const char *formula = formulas->model->definition->equations[index].formula;
    muParserHandle_t parser = formulas->parsers[index];
    int results = 0;
    if (!spelling_check(formulas->model, formula, error))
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
