/* A figure is written {[PIN] NAME [TIME]}. */
#include "popdial/analysis/accuracy.h"
#include "popdial/analysis/dial.h"
#include "popdial/analysis/residuals.h"
#include "popdial/document/lesson.h"
#include "popdial/report/describe.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"
#include "popdial/solve/past.h"

#include <string.h>

typedef struct {
    const Scenario *scenario;
    const char *name;
    Outcome outcome;
    Job *job;
} Quote;

static Run run_for(Arena *arena, const Quote *quote) {
    Run run = {.scenario = *quote->scenario};
    run_solve(arena, quote->scenario, (RunOptions){1, false, MISSING}, quote->job, &run);
    return run;
}

static Digits amount(double value) {
    return isnan(value)        ? (Digits){"undefined"}
           : fabs(value) < 100 ? number_rounded(value, 3)
                               : number_brief(value);
}

static Digits quote_past(const Scenario *scenario, int output, double time) {
    Arena arena = {0};
    Run run = run_for(&arena, &(Quote){.scenario = scenario});
    Digits figure = amount(run_value(&run, (Outcome){output, time}));
    arena_free(&arena);
    return figure;
}

static Digits quote_rmse(Arena *arena, const Quote *quote) {
    Run run = run_for(arena, quote);
    return amount(residuals_misfit(&run, quote->outcome.output).rmse);
}

static Digits quote_peak(Arena *arena, const Quote *quote) {
    Run run = run_for(arena, quote);
    return number_time(run_peak(&run));
}

static Digits quote_observed(UNUSED Arena *arena, const Quote *quote) {
    Series all = scenario_observed(quote->scenario, quote->outcome.output);
    Series there = series_within(&all, quote->outcome.time, quote->outcome.time);
    return amount(there.count > 0 ? series_at(&there, quote->outcome.time) : MISSING);
}

static Digits quote_error(UNUSED Arena *arena, const Quote *quote) {
    return amount(accuracy_error(quote->scenario, quote->outcome, quote->job));
}

static const struct {
    const char *name;
    Digits (*work_out)(Arena *arena, const Quote *quote);
} SPECIALS[] = {{"rmse", quote_rmse},
                {"peak", quote_peak},
                {"observed", quote_observed},
                {"error", quote_error}};

static bool parse(Arena *arena, char *words, const LessonStep *step, Quote *quote, Error *error) {
    char *rest = NULL;
    const char *word = strtok_r(words, " \n", &rest);
    const char *next = word ? strtok_r(NULL, " \n", &rest) : NULL;
    int pin = word && !word[1] ? *word - pin_letter(0) : -1;
    if (next && pin >= 0 && pin < MAX_PINS && !number_parse(next, &(double){0}, error)) {
        if (!step->document.pins[pin])
            return REFUSE(error, "this step has no pin %s", word);
        Scenario shared = added_share(quote->scenario, step->document.pins[pin]);
        quote->scenario = arena_copy(arena, &shared, 1, sizeof shared);
        word = next;
        next = strtok_r(NULL, " \n", &rest);
    }
    quote->name = word ? word : "";
    return !next || (number_parse(next, &quote->outcome.time, error) &&
                     scenario_check_time(quote->scenario, quote->outcome.time, error));
}

static bool work_out(Arena *arena, Quote quote, bool solving, Digits *figure, Error *error) {
    const Scenario *scenario = quote.scenario;
    int output = scenario_find_output(scenario, quote.name, error);
    int dial = output == NOT_FOUND ? dial_find(scenario, quote.name, error) : NOT_FOUND;
    *figure = (Digits){"…"};
    if (dial != NOT_FOUND)
        *figure = dial_format(scenario, dial, dial_get_at(scenario, dial, quote.outcome.time));
    else if (output != NOT_FOUND && solving && past_has(scenario, quote.outcome.time))
        *figure = quote_past(scenario, output, quote.outcome.time);
    else if (output != NOT_FOUND && solving)
        *figure = amount(
            solve_outcome(scenario, output, fmin(quote.outcome.time, scenario->end), quote.job));
    for (size_t i = 0; i < COUNT_OF(SPECIALS) && output == NOT_FOUND && dial == NOT_FOUND; i++) {
        if (strcmp(quote.name, SPECIALS[i].name) == 0) {
            *figure = solving ? SPECIALS[i].work_out(arena, &quote) : *figure;
            return true;
        }
    }
    return output != NOT_FOUND || dial != NOT_FOUND;
}

const char *lesson_quote(Arena *arena, const LessonStep *step, bool solving, Job *job,
                         Error *error) {
    Notes pieces = {0};
    const char *text = step->text;
    for (const char *open = NULL; (open = strchr(text, '{'));) {
        const char *close = strchr(open, '}');
        notes_add(&pieces, arena, arena_slice(arena, text, (size_t)(open - text)));
        if (open[1] == '{' || !close) {
            notes_add(&pieces, arena, "{");
            text = open + 1 + (open[1] == '{');
            continue;
        }
        Quote quote = {&step->document.scenario, "", step->outcome, job};
        Digits figure;
        if (!parse(arena, arena_slice(arena, open + 1, (size_t)(close - open - 1)), step, &quote,
                   error) ||
            !work_out(arena, quote, solving, &figure, error)) {
            error_place(error, "in %.*s", (int)fmin(60, (double)(close - open + 1)), open);
            return NULL;
        }
        notes_add(&pieces, arena, arena_text(arena, figure.text));
        text = close + 1;
    }
    notes_add(&pieces, arena, text);
    return notes_join(&pieces, arena, "");
}
