/* The parts of a formula that step with time are added up, with weights that cannot cancel, into a
 * formula of their own. Its value changes just where one of them does, which bisection finds. */
#include "switches.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_SUM = 4000 };

struct Switches {
    Model model; /* the user's, with each formula replaced by its sum */
    void *context;
    double *states, *sums;
};

/* For a call, what steps where the function jumps or turns. A turn matters only to a comparison,
 * which may hold for a moment around it. */
static const struct {
    const char *call, *before, *between, *after;
    bool only_turns;
} CALLS[] = {
    {"floor", "floor(", "", ")", false},    {"rint", "rint(", "", ")", false},
    {"sign", "sign(", "", ")", false},      {"mod", "floor((", ")/(", "))", false},
    {"abs", "sign(", "", ")", true},        {"sin", "rint((", "", ")/_pi)", true},
    {"cos", "floor((", "", ")/_pi)", true},
};

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

static bool is_word(const char *text, const char *word) {
    return word_length(text) == strlen(word) && strncmp(text, word, strlen(word)) == 0;
}

static bool mentions(const char *text, const char *name) {
    for (; *text; text += word_length(text) > 0 ? word_length(text) : 1)
        if (is_word(text, name))
            return true;
    return false;
}

bool solve_depends_on_time(const Model *model) {
    for (int i = 0; model->definition && i < model->output_count; i++)
        if (mentions(model->definition->equations[i].formula, "t"))
            return true;
    return false;
}

static bool follows_time_alone(const Model *model, const char *text) {
    for (int i = 0; i < model->output_count; i++)
        if (mentions(text, model->outputs[i].name))
            return false;
    return mentions(text, "t");
}

/* Up to the first of `stops` that is outside any further brackets. */
static size_t length_until(const char *text, const char *stops) {
    size_t length = 0;
    for (int depth = 0; text[length] && (depth > 0 || !strchr(stops, text[length])); length++)
        depth += (text[length] == '(') - (text[length] == ')');
    return length;
}

/* The term for a call that starts at `at`, or an empty one. */
static const char *term_for_call(Arena *arena, const char *at, bool compared) {
    for (size_t i = 0; i < COUNT_OF(CALLS); i++) {
        if (!is_word(at, CALLS[i].call) || (CALLS[i].only_turns && !compared))
            continue;
        const char *first = at + word_length(at);
        first += strspn(first, " \t\r\n");
        if (*first++ != '(')
            break;
        int length = (int)length_until(first, ",)");
        const char *second = first + length + (first[length] == ',');
        return arena_format(arena, "%s%.*s%s%.*s%s", CALLS[i].before, length, first,
                            CALLS[i].between, (int)length_until(second, ")"), second,
                            CALLS[i].after);
    }
    return "";
}

/* Empty if nothing in the formula steps with time. */
static const char *sum_of_steps(Arena *arena, const Model *model, const char *formula) {
    const char *sum = "";
    const char *compared_until = formula;
    int count = 0;
    for (const char *at = formula; *at; at += word_length(at) > 0 ? word_length(at) : 1) {
        const char *terms[2] = {"", ""};
        size_t length = at == formula || strchr("(,?:&|", at[-1]) ? length_until(at, "),?:&|") : 0;
        if (length > 0 && length_until(at, "<>") < length) {
            terms[0] = arena_slice(arena, at, length);
            compared_until = at + length > compared_until ? at + length : compared_until;
        }
        terms[1] = term_for_call(arena, at, at < compared_until);
        for (int i = 0; i < 2; i++)
            if (follows_time_alone(model, terms[i]) && strlen(sum) + strlen(terms[i]) < LONGEST_SUM)
                sum = arena_format(arena, "%s+(%s)/(%d+_pi)", sum, terms[i], count++);
    }
    return sum;
}

const Switches *switches_open(Arena *arena, const Model *model) {
    if (!solve_depends_on_time(model))
        return NULL;
    Definition *definition = arena_copy(arena, model->definition, 1, sizeof *definition);
    bool any = false;
    for (int i = 0; i < model->output_count; i++) {
        const char *sum = sum_of_steps(arena, model, definition->equations[i].formula);
        definition->equations[i].formula = arena_format(arena, "0%s", sum);
        any = any || *sum;
    }
    if (!any)
        return NULL;
    Switches *switches = arena_new(arena, 1, sizeof *switches);
    switches->model = *model;
    switches->model.definition = definition;
    switches->context = model->differential->open(&switches->model);
    switches->states = arena_new(arena, (size_t)model->output_count * LANES, sizeof(double));
    switches->sums = arena_new(arena, (size_t)model->output_count * LANES, sizeof(double));
    return switches;
}

void switches_close(const Switches *switches) {
    if (switches)
        switches->model.differential->close(switches->context);
}

/* Whether the sums at `time` differ from those in `start`. They are left in `switches->sums`. */
static bool has_switched(const Switches *switches, Batch *batch, size_t lane, double time,
                         const double *start) {
    batch_ramp(batch, lane, 1, time);
    switches->model.differential->slope(
        &(Lanes){1, time, batch->params + lane, switches->states, switches->context},
        switches->sums);
    for (int i = 0; start && i < switches->model.output_count; i++)
        if (fabs(*ROW(switches->sums, i) - start[i]) > 0)
            return true;
    return false;
}

Range switches_next(const Switches *switches, Batch *batch, size_t lane, Range times) {
    double start[MAX_OUTPUTS] = {0};
    has_switched(switches, batch, lane, times.low, NULL);
    for (int i = 0; i < switches->model.output_count; i++)
        start[i] = *ROW(switches->sums, i);
    if (!has_switched(switches, batch, lane, times.high, start))
        return (Range){MISSING, MISSING};
    double rounding = scenario_rounding(batch->scenario);
    while (times.high - times.low > rounding) {
        double middle = times.low / 2 + times.high / 2;
        if (has_switched(switches, batch, lane, middle, start))
            times.high = middle;
        else
            times.low = middle;
    }
    return (Range){times.low - rounding / 2, times.high};
}
