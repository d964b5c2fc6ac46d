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
    Scope *scope;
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
    int column = (int)(token.text - parser->formula) + 1;
    error_place(parser->error, "column %d", column);
    parser->error->column = column;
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

/* Reads as many arguments as the function takes, and the closing bracket. */
static bool read_arguments(Parser *parser, Token name, const Function *function, int *terms) {
    static const char *const counts[] = {"no value", "one value", "two values", "three values"};
    Token opener = parser->token;
    int count = 0;
    advance(parser);
    for (bool more = !token_is(parser->token, ")"); more; more = take(parser, ",")) {
        int term = read_expression(parser, BIND_CHOICE);
        if (term == NO_TERM)
            return false;
        terms[count < MOST_OPERANDS ? count : MOST_OPERANDS - 1] = term;
        count++;
    }
    if (close_with(parser, opener, ")", 0) == NO_TERM)
        return false;
    bool ranged = function->operation == OP_NORMAL || function->operation == OP_UNIFORM;
    if (count == function->arguments || (ranged && count == 2))
        return true;
    error_set(parser->error, ERROR_INPUT, "%s takes %s, not %d", function->name,
              function->operation == OP_NORMAL ? "a mean and an sd, or no value"
              : ranged                         ? "a low and a high, or no value"
                                               : counts[function->arguments],
              count);
    fail_at(parser, name);
    return false;
}

static int refuse_call(const Parser *parser, Token name, const char *reason) {
    error_set(parser->error, ERROR_INPUT, "%.*s %s", name.length, name.text, reason);
    return fail_at(parser, name);
}

static int lagged_term(const Parser *parser, Token name, const int *arguments) {
    Scope *scope = parser->scope;
    Term state = parser->graph->terms[arguments[0]];
    Term delay = parser->graph->terms[arguments[1]];
    if (!scope->may_lag)
        return refuse_call(parser, name, "cannot stand in a matrix");
    if (state.operation != OP_STATE)
        return refuse_call(parser, name, "takes the name of a state first, as in lag(N, tau)");
    if (delay.has_state || delay.has_time)
        return refuse_call(parser, name, "takes a delay made of numbers and parameters");
    if (delay.operation == OP_NUMBER && !(delay.value >= 0))
        return refuse_call(parser, name, "cannot look ahead; its delay must be 0 or more");
    int index = 0;
    while (index < scope->lag_count && (scope->lags[index].state != (int)state.value ||
                                        scope->lags[index].delay != arguments[1]))
        index++;
    if (index == MOST_LAGS)
        return refuse_call(parser, name, "is limited to 8 different uses");
    scope->lags[index] = (Lag){(int)state.value, arguments[1]};
    scope->lag_count += index == scope->lag_count;
    return graph_leaf(parser->graph, OP_LAGGED, index);
}

/* Each call has a chance of its own. */
static int drawn_term(const Parser *parser, Token name, const Function *function, int *arguments) {
    if (!parser->scope->may_draw)
        return refuse_call(
            parser, name,
            "draws once a generation, so it is only for equations under next:, or a matrix");
    if (parser->scope->draw_count == MOST_DRAWS)
        return refuse_call(parser, name, "is one draw too many; the limit is 32");
    Graph *graph = parser->graph;
    Operation operation = function->operation;
    int chance = graph_leaf(graph, OP_CHANCE, parser->scope->draw_count++);
    if (operation == OP_BINOMIAL)
        parser->scope->trials[parser->scope->trial_count++] = arguments[0];
    if (function->arguments > 0) {
        arguments[function->arguments] = chance;
        return graph_term(graph, operation, arguments[0], arguments[1], arguments[2]);
    }
    int standard = operation == OP_NORMAL ? graph_unary(graph, operation, chance) : chance;
    if (arguments[0] == NO_TERM)
        return standard;
    int width = operation == OP_NORMAL
                    ? arguments[1]
                    : graph_binary(graph, OP_SUBTRACT, arguments[1], arguments[0]);
    return graph_binary(graph, OP_ADD, arguments[0],
                        graph_binary(graph, OP_MULTIPLY, width, standard));
}

static int read_list(Parser *parser, const Function *function) {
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
    if (function->averages)
        term = graph_binary(parser->graph, OP_DIVIDE, term,
                            graph_leaf(parser->graph, OP_NUMBER, count));
    return close_with(parser, opener, ")", term);
}

static int read_call(Parser *parser, Token name, const Function *function) {
    int arguments[MOST_OPERANDS] = {NO_TERM, NO_TERM, NO_TERM};
    bool draws = function->operation >= OP_NORMAL;
    if (function->arguments == 0 && !draws)
        return read_list(parser, function);
    if (!read_arguments(parser, name, function, arguments))
        return NO_TERM;
    if (function->operation == OP_LAGGED)
        return lagged_term(parser, name, arguments);
    return draws ? drawn_term(parser, name, function, arguments)
                 : graph_term(parser->graph, function->operation, arguments[0], arguments[1],
                              arguments[2]);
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
    if (term != NO_TERM && called && token_is(token_at(parser->token.text + 1), "t") &&
        parser->graph->terms[term].operation == OP_STATE) {
        error_set(parser->error, ERROR_INPUT,
                  "write %.*s alone for its value now, or lag(%.*s, tau) for its value tau ago",
                  name.length, name.text, name.length, name.text);
        return fail_at(parser, name);
    }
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

int parser_read(Graph *graph, Scope *scope, const char *formula, Error *error) {
    Parser parser = {graph, scope, formula, token_at(formula), token_at(formula), error};
    int term = read_expression(&parser, BIND_CHOICE);
    return term == NO_TERM || parser.token.kind == TOKEN_END ? term : unexpected(&parser, true);
}

Notes parser_names(Arena *arena, const char *formula) {
    Notes names = {0};
    for (Token token = token_at(formula); token.kind != TOKEN_END;) {
        Token next = token_at(token.text + token.length);
        bool known = token_is(token, "t") || token_is(token, "pi") || *token.text == '_';
        /* In r(1 - N), it is the * that is missing, and not a function. */
        const char *name = arena_slice(arena, token.text, (size_t)token.length);
        if (token.kind == TOKEN_NAME && !known &&
            !(token_is(next, "(") && (token.length > 2 || functions_find(name, &(Error){0}))))
            notes_add(&names, arena, name);
        token = next;
    }
    return names;
}
