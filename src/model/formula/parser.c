/* Precedence climbing. After a failure every function returns NO_TERM. */
#include "parser.h"

#include "functions.h"
#include "token.h"

#include "popdial/base/text.h"

#include <math.h>
#include <stdlib.h>

typedef enum {
    BIND_CHOICE,
    BIND_OR,
    BIND_AND,
    BIND_COMPARISON,
    BIND_SUM,
    BIND_PRODUCT,
    BIND_POWER
} Binding;

typedef struct {
    const char *sign;
    Binding binding;
    Operation operation;
    bool reversed;
} Operator;

static const Operator OPERATORS[] = {{"?", BIND_CHOICE, OP_CHOOSE, false},
                                     {"||", BIND_OR, OP_OR, false},
                                     {"&&", BIND_AND, OP_AND, false},
                                     {"<", BIND_COMPARISON, OP_LESS, false},
                                     {">", BIND_COMPARISON, OP_LESS, true},
                                     {"<=", BIND_COMPARISON, OP_AT_MOST, false},
                                     {">=", BIND_COMPARISON, OP_AT_MOST, true},
                                     {"==", BIND_COMPARISON, OP_EQUAL, false},
                                     {"!=", BIND_COMPARISON, OP_UNEQUAL, false},
                                     {"+", BIND_SUM, OP_ADD, false},
                                     {"-", BIND_SUM, OP_SUBTRACT, false},
                                     {"*", BIND_PRODUCT, OP_MULTIPLY, false},
                                     {"/", BIND_PRODUCT, OP_DIVIDE, false},
                                     {"^", BIND_POWER, OP_POWER, false}};

typedef struct {
    Graph *graph;
    const Scope *scope;
    const char *formula;
    Token before, token;
    Error *error;
} Parser;

// NOLINTBEGIN(misc-no-recursion): the length of a formula is limited, and so its depth.
static int read_expression(Parser *parser, Binding weakest);

static void advance(Parser *parser) {
    parser->before = parser->token;
    parser->token = token_at(parser->token.text + parser->token.length);
}

static bool take(Parser *parser, const char *sign) {
    bool found = token_is(parser->token, sign);
    if (found)
        advance(parser);
    return found;
}

/* All before a fault is plain ASCII, so its bytes are columns. */
static int fail_at(const Parser *parser, Token token) {
    error_place(parser->error, "column %td", token.text - parser->formula + 1);
    return NO_TERM;
}

static int unexpected(const Parser *parser, bool after_value) {
    token_refuse(parser->before, parser->token, after_value, parser->error);
    return fail_at(parser, parser->token);
}

static int close_with(Parser *parser, Token opener, const char *closer, int term) {
    if (term == NO_TERM || take(parser, closer))
        return term;
    if (parser->token.kind != TOKEN_END)
        return unexpected(parser, true);
    error_set(parser->error, ERROR_INPUT, "this %c has no %s after it", *opener.text, closer);
    return fail_at(parser, opener);
}

static const char *text_of(const Parser *parser, Token token) {
    return arena_slice(parser->graph->arena, token.text, (size_t)token.length);
}

static int find_value(const Parser *parser, Token name) {
    for (size_t i = 0; i < parser->scope->count; i++)
        if (token_is(name, parser->scope->names[i]))
            return parser->scope->terms[i];
    if (token_is(name, "t"))
        return graph_leaf(parser->graph, OP_TIME, 0);
    if (token_is(name, "pi") || token_is(name, "_pi"))
        return graph_leaf(parser->graph, OP_NUMBER, acos(-1));
    return token_is(name, "_e") ? graph_leaf(parser->graph, OP_NUMBER, exp(1)) : NO_TERM;
}

static int read_call(Parser *parser, Token name, const Function *function) {
    Token opener = parser->token;
    int term = NO_TERM;
    int count = 0;
    advance(parser);
    do {
        int argument = read_expression(parser, BIND_CHOICE);
        if (argument == NO_TERM)
            return NO_TERM;
        term = count++ == 0 ? argument
                            : graph_binary(parser->graph, function->operation, term, argument);
    } while (take(parser, ","));
    if (close_with(parser, opener, ")", term) == NO_TERM)
        return NO_TERM;
    if (function->arguments > 0 && count != function->arguments) {
        error_set(parser->error, ERROR_INPUT, "%s takes %s, not %d", function->name,
                  function->arguments == 1 ? "one value" : "two values", count);
        return fail_at(parser, name);
    }
    if (function->averages)
        return graph_binary(parser->graph, OP_DIVIDE, term,
                            graph_leaf(parser->graph, OP_NUMBER, count));
    return function->arguments == 1 ? graph_unary(parser->graph, function->operation, term) : term;
}

/* A name is a function's only before a bracket, so a parameter may be called min or sum. */
static int read_name(Parser *parser) {
    Token name = parser->token;
    advance(parser);
    bool called = token_is(parser->token, "(");
    const Function *function = called ? functions_find(text_of(parser, name), parser->error) : NULL;
    if (function)
        return read_call(parser, name, function);
    int term = find_value(parser, name);
    if (term != NO_TERM)
        return term;
    if (!called) {
        text_refuse_name(parser->error, "name", text_of(parser, name), parser->scope->names,
                         parser->scope->count);
        error_append(parser->error, " (a new parameter goes under parameters:)");
    }
    return fail_at(parser, name);
}

/* A sign binds less tightly than a power: -x^2 is -(x^2). */
static int read_value(Parser *parser) {
    Token token = parser->token;
    if (token.kind == TOKEN_NAME)
        return read_name(parser);
    if (token.kind == TOKEN_NUMBER) {
        advance(parser);
        return graph_leaf(parser->graph, OP_NUMBER, strtod(text_of(parser, token), NULL));
    }
    if (take(parser, "("))
        return close_with(parser, token, ")", read_expression(parser, BIND_CHOICE));
    if (!take(parser, "-") && !take(parser, "+"))
        return unexpected(parser, false);
    int term = read_expression(parser, BIND_POWER);
    return term != NO_TERM && token_is(token, "-") ? graph_unary(parser->graph, OP_NEGATE, term)
                                                   : term;
}

static const Operator *operator_at(Token token) {
    for (size_t i = 0; i < COUNT_OF(OPERATORS); i++)
        if (token_is(token, OPERATORS[i].sign))
            return &OPERATORS[i];
    return NULL;
}

static int read_choice(Parser *parser, int condition) {
    Token opener = parser->before;
    int yes = close_with(parser, opener, ":", read_expression(parser, BIND_CHOICE));
    int no = yes == NO_TERM ? NO_TERM : read_expression(parser, BIND_CHOICE);
    return no == NO_TERM ? NO_TERM : graph_term(parser->graph, OP_CHOOSE, condition, yes, no);
}

/* Powers group from the right, and the rest from the left. */
static int read_right(Parser *parser, const Operator *sign, int left) {
    int right =
        read_expression(parser, sign->binding == BIND_POWER ? BIND_POWER : sign->binding + 1);
    const Operator *next = operator_at(parser->token);
    if (right == NO_TERM)
        return NO_TERM;
    if (sign->binding == BIND_COMPARISON && next && next->binding == BIND_COMPARISON) {
        error_set(parser->error, ERROR_INPUT,
                  "comparisons cannot be chained; join them with &&, as in 10 < t && t < 20");
        return fail_at(parser, parser->token);
    }
    return graph_binary(parser->graph, sign->operation, sign->reversed ? right : left,
                        sign->reversed ? left : right);
}

static int read_expression(Parser *parser, Binding weakest) {
    int term = read_value(parser);
    for (const Operator *sign = NULL;
         term != NO_TERM && (sign = operator_at(parser->token)) && sign->binding >= weakest;) {
        advance(parser);
        term = sign->binding == BIND_CHOICE ? read_choice(parser, term)
                                            : read_right(parser, sign, term);
    }
    return term;
}

// NOLINTEND(misc-no-recursion)

int parser_read(Graph *graph, const Scope *scope, const char *formula, Error *error) {
    Parser parser = {graph, scope, formula, token_at(formula), token_at(formula), error};
    int term = read_expression(&parser, BIND_CHOICE);
    return term == NO_TERM || parser.token.kind == TOKEN_END ? term : unexpected(&parser, true);
}
