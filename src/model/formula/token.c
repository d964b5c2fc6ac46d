#include "token.h"

#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

enum { LONGEST_QUOTED = 40 };

static size_t number_length(const char *text) {
    size_t length = strspn(text, DIGITS);
    if (text[length] == '.')
        length += 1 + strspn(text + length + 1, DIGITS);
    if (length == 0 || (length == 1 && *text == '.'))
        return 0;
    if (text[length] != 'e' && text[length] != 'E')
        return length;
    size_t power = length + 1 + (text[length + 1] == '+' || text[length + 1] == '-');
    return strspn(text + power, DIGITS) > 0 ? power + strspn(text + power, DIGITS) : length;
}

Token token_at(const char *text) {
    static const char *const pairs[] = {"<=", ">=", "==", "!=", "&&", "||", "**"};
    while (*text && (unsigned char)*text <= ' ')
        text++;
    if (!*text)
        return (Token){TOKEN_END, text, 0};
    if (number_length(text) > 0)
        return (Token){TOKEN_NUMBER, text, (int)number_length(text)};
    if (strchr(LETTERS, *text))
        return (Token){TOKEN_NAME, text, (int)strspn(text, LETTERS DIGITS)};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (strncmp(text, pairs[i], 2) == 0)
            return (Token){TOKEN_SIGN, text, 2};
    return (Token){TOKEN_SIGN, text, 1};
}

bool token_is(Token token, const char *text) {
    return strlen(text) == (size_t)token.length && strncmp(token.text, text, strlen(text)) == 0;
}

static const char *advice_on(Token token) {
    static const char *const advice[][2] = {
        {"=", "'=' would assign; give only the right-hand side, and compare with =="},
        {"**", "write a power with ^, not **"},
        {"%", "write a remainder as mod(a, b), and a percentage as a fraction"},
        {"&", "write && for 'and'"},
        {"|", "write || for 'or', and abs(x) for |x|"}};
    for (size_t i = 0; i < COUNT_OF(advice); i++)
        if (token_is(token, advice[i][0]))
            return advice[i][1];
    bool foreign = token.kind == TOKEN_SIGN && !strchr("+-*/^()<>=!&|?:,", *token.text);
    return foreign ? "formulas use only plain letters, digits and + - * / ^ ( )" : NULL;
}

static int quoted(Token token) {
    return token.length < LONGEST_QUOTED ? token.length : LONGEST_QUOTED;
}

void token_refuse(Token before, Token token, bool after_value, Error *error) {
    if (advice_on(token))
        error_set(error, ERROR_INPUT, "%s", advice_on(token));
    else if (token.kind == TOKEN_END)
        error_set(error, ERROR_INPUT, "the formula ends too soon");
    else if (!after_value)
        error_set(error, ERROR_INPUT, "a value is missing before '%.*s'", quoted(token),
                  token.text);
    else if (token.kind != TOKEN_SIGN || token_is(token, "("))
        error_set(error, ERROR_INPUT, "write * between '%.*s' and '%.*s' to multiply them",
                  quoted(before), before.text, quoted(token), token.text);
    else if (token_is(token, ","))
        error_set(error, ERROR_INPUT,
                  "a comma splits this formula in two; write decimals with a point");
    else
        error_set(error, ERROR_INPUT, "'%.*s' is out of place here", quoted(token), token.text);
}
