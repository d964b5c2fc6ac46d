/* A formula's words: numbers, names and signs. */
#ifndef POPDIAL_MODEL_FORMULA_TOKEN_H
#define POPDIAL_MODEL_FORMULA_TOKEN_H

#include "popdial/base/error.h"

#include <stdbool.h>

typedef enum { TOKEN_END, TOKEN_NUMBER, TOKEN_NAME, TOKEN_SIGN } TokenKind;

typedef struct {
    TokenKind kind;
    const char *text;
    int length;
} Token;

/* The one at or after `text`. */
Token token_at(const char *text);
bool token_is(Token token, const char *text);
/* Says why the token cannot come where it does. `before` is the one before it, and `after_value`
 * whether a whole value has just ended. */
void token_refuse(Token before, Token token, bool after_value, Error *error);

#endif
