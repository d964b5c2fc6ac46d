/* Trying the options that might settle a refusal, so that only those that work are given. */
#include "reader.h"

#include "popdial/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GUESSES = 16 };

typedef struct {
    Arena *arena;
    const DataQuery *query;
    Reading *reading;
    const char *refusal;
    size_t count;
    double deadline;
} Trials;

void data_take_hint(Arena *arena, const Hint *hint, DataQuery *query) {
    Notes *list = text_same(hint->option, "--as")       ? &query->roles
                  : text_same(hint->option, "--select") ? &query->selects
                                                        : NULL;
    Notes longer = {0};
    if (list)
        notes_extend(&longer, arena, list);
    for (size_t i = 0; i < hint->values.count; i++)
        notes_add(&longer, arena, arena_text(arena, hint->values.lines[i]));
    if (list)
        *list = longer;
    else if (longer.lines)
        *(text_same(hint->option, "--decimal") ? &query->decimal
          : text_same(hint->option, "--dates") ? &query->dates
          : text_same(hint->option, "--range") ? &query->range
                                               : &query->header) = longer.lines[0];
}

/* A hint must lead to a reading or to a new choice, and a guess to no reading that raises a doubt.
 */
static bool gets_further(const Trials *trials, const Hint *hint, bool guessed) {
    Arena arena = {0};
    DataQuery query = *trials->query;
    Reading reading;
    Error error;
    query.only_look = false;
    query.job = NULL;
    data_take_hint(&arena, hint, &query);
    query.selects_used =
        query.selects_used ? arena_new(&arena, query.selects.count, sizeof(bool)) : NULL;
    bool further = data_read_once(&arena, &query, &reading, &error);
    if (further && guessed)
        further = reading.series.count + reading.ages.count > 1 &&
                  !strstr(notes_join(&reading.notes, &arena, " "), "CHECK");
    else if (!further)
        further = reading.choices.labels.count > 0 && !text_starts(error.message, trials->refusal);
    arena_free(&arena);
    return further;
}

static const char *in_words(Arena *arena, const Glimpse *glimpse, const char *option,
                            const char *value) {
    const char *equals = strrchr(value, '=');
    size_t column = strtoul(value, NULL, 10);
    if (text_same(option, "as") && equals) {
        const char *heading = column > 0 && column <= glimpse->column_count
                                  ? glimpse->headings[column - 1]
                                  : arena_slice(arena, value, (size_t)(equals - value));
        if (text_same(equals, "=ignore"))
            return arena_format(arena, "leave out '%.60s'", heading);
        if (text_same(equals, "=key"))
            return arena_format(arena, "take '%.60s' as a label", heading);
        return arena_format(arena, "take '%.60s' as the %s", heading, equals + 1);
    }
    if (text_same(option, "select") && strstr(value, "!="))
        return arena_format(arena, "leave out '%.60s'", strstr(value, "!=") + 2);
    if (text_same(option, "range"))
        return arena_format(arena, "leave out line %s", strrchr(value, '!') + 1);
    return arena_format(arena,
                        text_same(option, "header")    ? "take line %s as the headings"
                        : text_same(option, "dates")   ? "read dates as %s"
                        : text_same(option, "decimal") ? "read a decimal %s"
                        : text_same(value, POOL_WORD)  ? "pool them as %s"
                                                       : "take '%.60s'",
                        value);
}

static void try_hint(Trials *trials, const char *option, const char *values, bool guessed) {
    Hint hint = {.option = arena_format(trials->arena, "--%s", option)};
    char *rest = NULL;
    for (char *value = strtok_r(arena_text(trials->arena, values), "\n", &rest); value;
         value = strtok_r(NULL, "\n", &rest))
        notes_add(&hint.values, trials->arena, value);
    if (trials->count == MOST_HINTS || hint.values.count == 0 ||
        clock_seconds() > trials->deadline || job_cancelled(trials->query->job) ||
        !gets_further(trials, &hint, guessed))
        return;
    hint.does = in_words(trials->arena, &trials->reading->glimpse, option, hint.values.lines[0]);
    trials->reading->hints[trials->count++] = hint;
}

/* Ages start from birth, and times from a date, a whole number or near zero. */
static bool may_take_role(const Glimpse *glimpse, size_t column, const char *role) {
    const char *first = glimpse->first_row < glimpse->row_count
                            ? glimpse->cells[glimpse->first_row * glimpse->column_count + column]
                            : "";
    AgeLabel age = age_label_parse(first);
    double number = cell_number(first).value[MARK_POINT];
    if (text_same(role, "=age"))
        return age.kind == LABEL_TOTAL || (age.kind == LABEL_AGES && age.from <= 1);
    return !text_same(role, "=time") || !(number > 5 && number != floor(number));
}

/* A star stands for each column or line in turn, until any hint works. */
static void try_each(Trials *trials, const char *option, const char *value) {
    const Glimpse *glimpse = &trials->reading->glimpse;
    size_t count = *value != '*' ? 0 : value[1] ? glimpse->column_count : glimpse->row_count;
    if (*value != '*')
        try_hint(trials, option, value, false);
    for (size_t i = 0; i < count && i < MOST_GUESSES && trials->count == 0; i++) {
        size_t place = value[1] ? i + 1 : glimpse->lines[i];
        if (!value[1] || may_take_role(glimpse, i, value + 1))
            try_hint(trials, option, arena_format(trials->arena, "%zu%s", place, value + 1), true);
    }
}

bool data_read(Arena *arena, const DataQuery *query, Reading *reading, Error *error) {
    double began = clock_seconds();
    if (data_read_once(arena, query, reading, error))
        return true;
    if (!error->message[strspn(error->message, HINT_MARK)])
        return false;
    char *rest = NULL;
    Trials trials = {arena,   query,
                     reading, strtok_r(arena_text(arena, error->message), HINT_MARK, &rest),
                     0,       clock_seconds() + 5 + 2 * (clock_seconds() - began)};
    error->message[strlen(trials.refusal)] = '\0';
    if (query->no_hints)
        return false;
    for (char *hint = NULL; (hint = strtok_r(NULL, HINT_MARK, &rest)) && strchr(hint, ' ');)
        try_each(&trials, arena_slice(arena, hint, strcspn(hint, " ")), strchr(hint, ' ') + 1);
    size_t line = text_starts(trials.refusal, query->path)
                      ? strtoul(trials.refusal + strlen(query->path) + 1, NULL, 10)
                      : 0;
    if (trials.count == 0 && line > 0)
        try_hint(&trials, "range",
                 arena_format(arena, "%s%s!%zu", query->range ? query->range : "",
                              query->range ? "," : "", line),
                 true);
    FOR_EACH (hint, reading->hints, trials.count) {
        error_append(error, "; to %s, add", hint->does);
        for (size_t i = 0; i < hint->values.count; i++)
            error_append(error, " %s %s", hint->option,
                         text_for_shell(arena, hint->values.lines[i]));
    }
    return false;
}
