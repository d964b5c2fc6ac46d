/* What comes through a pipe is read as the same file would be. */
#include "support.h"

#include "popdial/document/opening.h"

#include <unistd.h>

#define COUNTS "year,n\n2000,10\n2001,19\n2002,33\n2003,52\n2004,70\n2005,83\n2006,92\n"
#define FIFO "mkfifo fifo; cat c.csv >fifo & "

static const struct {
    const char *piped, *plain;
} PAIRS[] = {
    {"cat c.csv | popdial read -", "read c.csv"},
    {"gzip <c.csv | popdial fit -", "fit c.csv"},
    {"popdial fit - <c.csv", "fit c.csv"},
    {"cat c.csv | popdial fit logistic --data /dev/stdin", "fit logistic --data c.csv"},
    {"cat c.csv | popdial fit logistic --data /dev/fd/3 3<&0", "fit logistic --data c.csv"},
    {FIFO "popdial fit fifo", "fit c.csv"},
    {FIFO "popdial fit logistic --data fifo", "fit logistic --data c.csv"},
    {"gzip <c.csv >download; popdial fit download", "fit c.csv"},
    {"cat s.yaml | popdial run -", "run s.yaml"},
    {"cat s.yaml | popdial run /dev/stdin", "run s.yaml"},
    {"mkfifo logistic; popdial run logistic", "run logistic"},
};

START_TEST(a_pipe_gives_what_the_file_gives) {
    write_file("c.csv", COUNTS);
    write_file("s.yaml", "model: logistic\n");
    const char *expected = csv_of(PAIRS[_i].plain);
    Result result = shell(FORMAT("%s --format csv", PAIRS[_i].piped));
    ck_assert_msg(result.status == 0, "%s", result.err);
    ck_assert_str_eq(result.out, expected);
}
END_TEST

START_TEST(a_spooled_opening_opens_again) {
    int ends[2];
    Error error = {0};
    Document document;
    ck_assert(pipe(ends) == 0 && write(ends[1], COUNTS, sizeof COUNTS - 1) > 0);
    close(ends[1]);
    Opening opening = {.name = FORMAT("/dev/fd/%d", ends[0])};
    ck_assert(opening_spool(test_arena(), &opening, &error));
    for (int i = 0; i < 3; i++) {
        Opening copy = opening;
        ck_assert_msg(opening_open(test_arena(), &copy, &document, &error), "%s", error.message);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_pipe_gives_what_the_file_gives, 0, COUNT_OF(PAIRS));
    tcase_add_test(tests, a_spooled_opening_opens_again);
}
