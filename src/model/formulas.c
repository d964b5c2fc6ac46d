#include "popdial/model/formulas.h"

#include "formula/compiled.h"

#include "formula/token.h"
#include "popdial/base/text.h"

#include <math.h>
#include <string.h>

typedef struct {
    const Formulas *formulas;
    double *scratch[TAPES];
} Context;

const char *formulas_plain(Arena *arena, const char *formula) {
    char *plain = arena_new(arena, strlen(formula) + 1, 1);
    char *end = plain;
    while (*formula) {
        uint32_t sign = text_next(&formula);
        end += text_encode(sign == 0x2212 || sign == 0x2013 ? '-'
                           : sign == 0xB7 || sign == 0xD7   ? '*'
                           : sign == '\n'                   ? ' '
                                                            : sign,
                           end);
    }
    return plain;
}

Notes formulas_names(Arena *arena, const char *formula) {
    return parser_names(arena, formula);
}

bool formulas_use_time(const Formulas *formulas) {
    return formulas->tapes[TAPE_LAW].has_time;
}

bool formulas_switch(const Formulas *formulas) {
    return formulas->tapes[TAPE_SWITCHES].length > 0;
}

int formulas_draw_count(const Formulas *formulas) {
    return formulas->draw_count;
}

int formulas_lag_count(const Formulas *formulas) {
    return formulas->lag_count;
}

int formulas_lag_state(const Formulas *formulas, int lag) {
    return formulas->lags[lag].state;
}

int formulas_entry_count(const Formulas *formulas) {
    return formulas->entry_count;
}

bool formulas_matrix(const Formulas *formulas, const double *entries, size_t lane, int size,
                     double *matrix) {
    bool negative = false;
    memset(matrix, 0, (size_t)size * (size_t)size * sizeof *matrix);
    for (int i = 0; i < formulas_entry_count(formulas); i++) {
        matrix[formulas->entry_places[i]] = ROW(entries, i)[lane];
        negative |= ROW(entries, i)[lane] < 0;
    }
    return !negative;
}

bool formulas_entries_vary(const Formulas *formulas) {
    return formulas->tapes[TAPE_ENTRIES].has_state || formulas->tapes[TAPE_ENTRIES].has_time;
}

void *formulas_open(Arena *arena, const Model *model) {
    Context *context = arena_new(arena, 1, sizeof *context);
    context->formulas = model->formulas;
    for (int i = 0; i < TAPES; i++)
        if (model->formulas->tapes[i].length > 0)
            context->scratch[i] = tape_scratch(arena, &model->formulas->tapes[i]);
    return context;
}

static void run(int tape, const Lanes *lanes, double *results) {
    const Context *context = lanes->context;
    tape_run(&context->formulas->tapes[tape], context->scratch[tape], lanes, results);
}

void formulas_evaluate(const Lanes *lanes, double *restrict results) {
    run(TAPE_LAW, lanes, results);
}

void formulas_outputs(const Lanes *lanes, double *restrict outputs) {
    run(TAPE_OUTPUTS, lanes, outputs);
}

void formulas_delays(const Lanes *lanes, double *restrict delays) {
    run(TAPE_DELAYS, lanes, delays);
}

void formulas_entries(const Lanes *lanes, double *restrict entries) {
    run(TAPE_ENTRIES, lanes, entries);
}

double formulas_switch_level(const Lanes *lane) {
    double level = 0;
    run(TAPE_SWITCHES, lane, &level);
    return level;
}

double formulas_fractional_trials(const Lanes *lane, double *rows) {
    int count = ((const Context *)lane->context)->formulas->trial_count;
    if (count > 0)
        run(TAPE_TRIALS, lane, rows);
    for (int i = 0; i < count; i++)
        if (fabs(*ROW(rows, i) - round(*ROW(rows, i))) > 1e-6)
            return *ROW(rows, i);
    return 0;
}

bool formulas_entries_wander(const Formulas *formulas) {
    return formulas->tapes[TAPE_ENTRIES].has_time ||
           (formulas->entry_count > 0 && formulas->draw_count > 0);
}

char *formulas_rename(Arena *arena, const char *formula, const char *from, const char *to) {
    Notes pieces = {0};
    for (Token token = token_at(formula); token.kind != TOKEN_END;
         token = token_at(token.text + token.length)) {
        if (!token_is(token, from))
            continue;
        NOTE(&pieces, arena, "%.*s%s", (int)(token.text - formula), formula, to);
        formula = token.text + token.length;
    }
    return arena_format(arena, "%s%s", notes_join(&pieces, arena, ""), formula);
}
