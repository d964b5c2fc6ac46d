/* Formulas mean what they mean to muparser, which read them in the first release. */
#include "support.h"

#include "popdial/solve/law.h"

#include <muParserDLL.h>

enum { FORMULAS = 4000, POINTS = 5, DEEPEST = 4, VALUES = 4 };

#define PICK(seed, list) (list)[next_random(seed, COUNT_OF(list))]

/* muparser folds && and || of two numbers as integers, so one side here is never a number. */
static const char *const NAMES[] = {"x", "a", "b", "t"};
static const char *const NUMBERS[] = {"2",    "3",     "4", "0.5", ".25", "1.",
                                      "1e-1", "2.5E0", "0", "pi",  "_e"};
static const char *const SIGNS[] = {"+", "-", "*", "/", "^", " + ", " - ", "*-", "^-", "/ -", "*+"};
static const char *const COMPARISONS[] = {"<", ">", "<=", ">=", "==", "!="};
static const char *const OF_ONE[] = {
    "exp", "ln",  "log",  "log2", "log10", "sqrt", "abs",  "sign", "floor", "rint",  "sin",
    "cos", "tan", "asin", "acos", "atan",  "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"};
static const char *const OF_TWO[] = {"pow", "mod", "atan2", "min", "max", "sum", "avg"};
static const char *const OF_MANY[] = {"min", "max", "sum", "avg"};

/* Brackets are left out wherever they can be, so that precedence is what is tested. */
static const char *random_formula(uint64_t *seed, int depth) { // NOLINT(misc-no-recursion)
    if (depth == 0)
        return next_random(seed, 3) > 0 ? PICK(seed, NAMES) : PICK(seed, NUMBERS);
    const char *a = random_formula(seed, (int)next_random(seed, (unsigned)depth));
    const char *b = random_formula(seed, depth - 1);
    const char *name = PICK(seed, NAMES);
    const char *comparison = PICK(seed, COMPARISONS);
    switch (next_random(seed, 12)) {
    case 0:
        return FORMAT("%s(%s)", PICK(seed, OF_ONE), b);
    case 1:
        return FORMAT("%s(%s, %s)", PICK(seed, OF_TWO), a, b);
    case 2:
        return FORMAT("%s(%s, %s,%s)", PICK(seed, OF_MANY), a, name, b);
    case 3:
        return FORMAT("(%s %s %s ? %s : %s > 1 ? 2 : %s)", name, comparison, a, b, name, a);
    case 4:
        return FORMAT("(%s %s %s || %s && %s - %s)", name, comparison, a, b, name, a);
    case 5:
        return FORMAT("(-%s)", b);
    case 6:
        return FORMAT("(%s)", b);
    default:
        return FORMAT("%s%s%s", a, PICK(seed, SIGNS), b);
    }
}

static double modulo(double value, double period) {
    return value - period * floor(value / period);
}

static muParserHandle_t new_oracle(double values[VALUES]) {
    muParserHandle_t parser = mupCreate(muBASETYPE_FLOAT);
    mupDefineConst(parser, "pi", acos(-1));
    mupDefineFun1(parser, "floor", floor, true);
    mupDefineFun2(parser, "mod", modulo, true);
    mupDefineFun2(parser, "pow", pow, true);
    for (int i = 0; i < VALUES; i++)
        mupDefineVar(parser, NAMES[i], &values[i]);
    return parser;
}

static bool agree(double a, double b) {
    return a == b || (isnan(a) && isnan(b)) || fabs(a - b) <= 1e-9 * fmax(1, fabs(a));
}

/* The two round differently, which shows where the formula itself jumps or loses its digits. */
static bool is_touchy(muParserHandle_t oracle, double values[VALUES], double result) {
    bool touchy = false;
    for (int i = 0; i < 2 * VALUES; i++) {
        double kept = values[i / 2];
        values[i / 2] *= 1 + (i % 2 ? 1e-14 : -1e-14);
        touchy = touchy || !agree(mupEval(oracle), result);
        values[i / 2] = kept;
    }
    return touchy;
}

/* At each point, with one lane and with several. Returns how many were too touchy to compare. */
static int compare(muParserHandle_t oracle, double values[VALUES], const char *formula,
                   uint64_t *seed) {
    const Model *model =
        document_of(
            FORMAT("model: equations\nparameters: {a: 1, b: 1}\nequations: {x: \"%s\"}", formula))
            .scenario.model;
    int touchy = 0;
    mupSetExpr(oracle, formula);
    for (int point = 0; point < POINTS; point++) {
        for (int i = 0; i < VALUES; i++)
            values[i] = next_random(seed, 1000003) / 250000.0 - 1;
        double params[] = {values[1], values[2], 0, values[1], values[2], 0};
        double ours[3];
        law_slopes(model, params, 1, &values[3], values, 1, ours);
        law_slopes(model, params, 2, &values[3], values, 1, ours + 1);
        double theirs = mupEval(oracle);
        ck_assert_msg(!mupError(oracle), "%s", formula);
        ck_assert_msg(ours[0] == ours[2] || (isnan(ours[0]) && isnan(ours[2])), "%s", formula);
        if (agree(ours[0], theirs))
            continue;
        ck_assert_msg(is_touchy(oracle, values, theirs),
                      "%s is %.17g, not %.17g, at x %g, a %g, b %g, t %g", formula, ours[0], theirs,
                      values[0], values[1], values[2], values[3]);
        touchy++;
    }
    return touchy;
}

START_TEST(random_formulas_agree_with_muparser) {
    double values[VALUES] = {0};
    muParserHandle_t oracle = new_oracle(values);
    uint64_t seed = 17;
    int touchy = 0;
    for (int i = 0; i < FORMULAS; i++)
        touchy += compare(oracle, values, random_formula(&seed, 1 + i % DEEPEST), &seed);
    mupRelease(oracle);
    ck_assert_int_lt(touchy, FORMULAS * POINTS / 200);
}
END_TEST

START_TEST(a_parameter_may_have_a_functions_name) {
    Scenario scenario = document_of("model: equations\ntime: {end: 1}\nparameters: {min: 2, pi: 3, "
                                    "x0: 0}\nequations: {x: \"min(min, pi)*pi\"}")
                            .scenario;
    assert_near(solve_outcome(&scenario, 0, 1, NULL), 6, 1e-12);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, random_formulas_agree_with_muparser);
    tcase_add_test(tests, a_parameter_may_have_a_functions_name);
}
