/* What a release printed as CSV, later ones print too. tests/released/record.sh describes the
 * recording, and says when it may change.
 *
 * Columns may be appended, a listing of named rows may gain rows, and notes may be reworded. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

static const char *const RECORDINGS[] = {
    "run",        "sensitivity", "bands",     "compare", "fit",      "list",   "pyramid",
    "read",       "seek",        "residuals", "sweep",   "other",    "causes", "pins",
    "equilibria", "stages",      "risk",      "rank",    "countries"};

/* Relative. A minimum is flat, so a fit finds it to about the square root of the rounding error. */
static const double ROUNDING = 1e-9;
static const double FIT_ROUNDING = 1e-6;
/* An order is taken from differences that may be only 50 times their own rounding error. */
static const double ORDER_ROUNDING = 0.06;

typedef struct {
    const char *arguments;
    Notes header;  /* as released */
    Notes printed; /* the lines of today */
    size_t next;   /* the first of them that has not been passed */
    size_t floor;  /* the same, before the rows that tie with the last one */
    double rank;   /* of the last row */
} Replay;

/* Quotes protect a separator, and stay in the text. */
static Notes split(const char *text, char separator) {
    Notes parts = {0};
    bool quoted = false;
    for (const char *start = text;; text++) {
        quoted ^= *text == '"';
        if (*text && (quoted || *text != separator))
            continue;
        notes_add(&parts, test_arena(), arena_slice(test_arena(), start, (size_t)(text - start)));
        if (!*text)
            return parts;
        start = text + 1;
    }
}

static bool same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

static bool starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static double number_in(const char *cell) {
    char *end = NULL;
    double value = strtod(cell, &end);
    return end == cell || *end ? NAN : value;
}

/* Empty if there is no such column. */
static const char *cell_of(const Replay *replay, const Notes *row, const char *column) {
    for (size_t i = 0; i < replay->header.count && i < row->count; i++)
        if (same(replay->header.lines[i], column))
            return row->lines[i];
    return "";
}

static double size_of(const Replay *replay, const Notes *row, const char *column) {
    return fabs(number_in(cell_of(replay, row, column)));
}

/* A data file that is opened as a scenario is fitted unasked. */
static bool rests_on_a_fit(const char *arguments) {
    Notes words = split(arguments, ' ');
    return same(words.lines[0], "fit") || same(words.lines[0], "rank") ||
           strstr(arguments, " best ") || strstr(arguments, "--fit") ||
           (!same(words.lines[0], "read") && words.count > 1 && strstr(words.lines[1], ".csv"));
}

/* A difference has the rounding error of the numbers that were subtracted, however small it is
 * itself. This is their size in the units of the column, or 0 for any other number. */
static double size_before_cancelling(const Replay *replay, const Notes *row, const char *column) {
    if (same(column, "error"))
        return size_of(replay, row, "value");
    if (same(column, "residual"))
        return size_of(replay, row, "model");
    if (same(column, "percent"))
        return 100;
    bool misfit = starts(row->lines[0], "rmse_") || same(row->lines[0], "cost");
    return misfit || same(column, "elasticity") || same(column, "first_order") ||
           same(column, "total");
}

static double tolerance_of(const Replay *replay, const Notes *row, const char *column) {
    double rounding = rests_on_a_fit(replay->arguments) ? FIT_ROUNDING : ROUNDING;
    if (starts(cell_of(replay, row, "note"), "not determined") ||
        starts(cell_of(replay, row, "note"), "\"not determined"))
        return INFINITY;
    if (same(column, "order"))
        return fmin(ORDER_ROUNDING,
                    rounding * size_of(replay, row, "value") / size_of(replay, row, "error"));
    return rounding *
           fmax(size_of(replay, row, column), size_before_cancelling(replay, row, column));
}

static void compare_row(const Replay *replay, const char *released, const char *printed) {
    Notes then = split(released, ',');
    Notes now = split(printed, ',');
    ck_assert_uint_eq(then.count, replay->header.count);
    for (size_t i = 0; i < then.count; i++) {
        const char *column = replay->header.lines[i];
        bool kept = i < now.count && (same(column, "note") || same(then.lines[i], now.lines[i]) ||
                                      fabs(number_in(then.lines[i]) - number_in(now.lines[i])) <=
                                          tolerance_of(replay, &then, column));
        ck_assert_msg(kept, "%s: '%s' has changed\nreleased: %s\n     now: %s", replay->arguments,
                      column, released, printed);
    }
}

static bool has_named_rows(const Replay *replay) {
    const char *first = replay->header.count > 0 ? replay->header.lines[0] : "";
    return same(first, "name") || same(first, "method") || same(first, "parameter") ||
           same(first, "cause");
}

/* Parameters are ranked by their last column, so rounding decides the order of those that tie. */
static size_t find_named_row(Replay *replay, const char *released) {
    Notes row = split(released, ',');
    bool ranked = same(replay->header.lines[0], "parameter");
    double rank = ranked ? fabs(number_in(row.lines[row.count - 1])) : NAN;
    bool ties = fabs(rank - replay->rank) <= ROUNDING;
    replay->floor = ties ? replay->floor : replay->next;
    replay->rank = rank;
    const char *name = FORMAT("%s,", row.lines[0]);
    size_t place = replay->floor;
    while (place < replay->printed.count && !starts(replay->printed.lines[place], name))
        place++;
    return place;
}

/* `recorded` is a line's number, a colon, a space and the line. */
static void replay_line(Replay *replay, const char *recorded) {
    char *end = NULL;
    size_t place = strtoul(recorded, &end, 10) - 1;
    ck_assert_msg(starts(end, ": "), "%s: cannot read '%s'", replay->arguments, recorded);
    const char *released = end + 2;
    if (has_named_rows(replay))
        place = find_named_row(replay, released);
    ck_assert_msg(place < replay->printed.count, "%s: this line is missing or out of order: %s",
                  replay->arguments, released);
    const char *printed = replay->printed.lines[place];
    replay->next = place < replay->next ? replay->next : place + 1;
    if (place > 0) {
        compare_row(replay, released, printed);
        return;
    }
    ck_assert_msg(starts(FORMAT("%s,", printed), FORMAT("%s,", released)),
                  "%s: the columns were %s, and are %s", replay->arguments, released, printed);
    replay->header = split(released, ',');
}

/* `lines` starts at the case's name, and ends with an empty line. */
static void replay_case(const char *const *lines) {
    Replay replay = {.arguments = lines[0] + 2, .rank = NAN};
    Result result = shell(FORMAT("popdial %s --format csv; status=$?; "
                                 "if [ -f out.csv ]; then cat out.csv; rm out.csv; fi; "
                                 "exit $status",
                                 replay.arguments));
    ck_assert_msg(starts(lines[1], FORMAT("status %d,", result.status)),
                  "%s: released with %s, but the status is %d\n%s", replay.arguments, lines[1],
                  result.status, result.err);
    replay.printed = split(result.out, '\n');
    replay.printed.count--;
    for (const char *const *line = lines + 2; **line; line++)
        replay_line(&replay, *line);
    ck_assert_msg(
        has_named_rows(&replay) ||
            same(lines[1], FORMAT("status %d, %zu lines", result.status, replay.printed.count)),
        "%s: released with %s, but there are %zu", replay.arguments, lines[1],
        replay.printed.count);
}

START_TEST(a_command_prints_what_was_released) {
    ck_assert_int_eq(shell(FORMAT("'%s'", source_path("tests/released/prepare.sh"))).status, 0);
    const char *path = source_path(FORMAT("tests/released/%s.txt", RECORDINGS[_i]));
    Notes lines = split(read_file(path), '\n');
    int cases = 0;
    for (size_t i = 0; i + 2 < lines.count; i++) {
        if (!starts(lines.lines[i], "$ "))
            continue;
        replay_case(&lines.lines[i]);
        cases++;
    }
    ck_assert_int_gt(cases, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_command_prints_what_was_released, 0, COUNT_OF(RECORDINGS));
}
