/* When writing goes wrong, the exit status says so and nothing is lost. */
#include "support.h"

#include "popdial/base/file.h"
#include "popdial/report/write_table.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const char *const WRITERS[] = {"run kenya", "run kenya --format svg", "list", "--help",
                                      "kenya --format text"};

START_TEST(a_full_disk_fails) {
    Result result = shell(FORMAT("popdial %s >/dev/full", WRITERS[_i]));
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "cannot write to standard output: No space left");
}
END_TEST

START_TEST(a_closed_pipe_fails) {
    Result result =
        shell("{ popdial run logistic --step 0.001; echo \"status $?\" >&2; } | head -n 1");
    assert_contains(result.err, "Broken pipe");
    assert_contains(result.err, "status 1");
}
END_TEST

START_TEST(a_write_that_is_cut_short_leaves_the_old_file_and_no_litter) {
    write_file("out.csv", "old");
    Result result = shell("ulimit -f 2; popdial run kenya --output out.csv");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "cannot write out.csv");
    ck_assert_str_eq(read_file("out.csv"), "old");
    assert_lacks(shell("ls -a").out, ".popdial");
}
END_TEST

static void write_and_be_killed(FILE *stream, const void *document) {
    document_write(stream, document);
    fflush(stream);
    raise(SIGKILL);
}

START_TEST(a_kill_in_the_middle_of_a_save_leaves_the_old_file) {
    Document document = document_of("model: logistic");
    write_file("work.yaml", "old");
    pid_t child = fork();
    if (child == 0)
        _exit(file_write("work.yaml", write_and_be_killed, &document, &(Error){0}));
    int status = 0;
    waitpid(child, &status, 0);
    ck_assert(WIFSIGNALED(status));
    ck_assert_str_eq(read_file("work.yaml"), "old");
}
END_TEST

static void save_in_turn(const Document documents[2]) {
    for (int i = 0; file_write("work.yaml", document_write, &documents[i], &(Error){0}); i = !i)
        continue;
    _exit(EXIT_FAILURE);
}

START_TEST(a_kill_at_any_moment_leaves_one_whole_file) {
    Document documents[] = {document_of("model: logistic"), document_of("model: cohort")};
    ck_assert(file_write("0.yaml", document_write, &documents[0], &(Error){0}) &&
              file_write("1.yaml", document_write, &documents[1], &(Error){0}));
    shell("cp 0.yaml work.yaml");
    for (long round = 1; round <= 40; round++) {
        pid_t child = fork();
        if (child == 0)
            save_in_turn(documents);
        nanosleep(&(struct timespec){.tv_nsec = round * 137000}, NULL);
        kill(child, SIGKILL);
        waitpid(child, NULL, 0);
        const char *left = read_file("work.yaml");
        ck_assert(strcmp(left, read_file("0.yaml")) == 0 || strcmp(left, read_file("1.yaml")) == 0);
    }
}
END_TEST

START_TEST(text_in_a_csv_never_runs_as_a_formula) {
    static const Column columns[] = {{"title", STYLE_TEXT, false}, {"n", STYLE_AMOUNT, false}};
    Table table = table_new(test_arena(), "", columns, COUNT_OF(columns));
    table_add(&table, test_arena(), (Cell[]){TEXT("=1+1"), NUMBER(-1)});
    table_add(&table, test_arena(), (Cell[]){TEXT("@a,\"b\""), NUMBER(2)});
    FILE *stream = fopen("t.csv", "w");
    write_csv(stream, &table);
    fclose(stream);
    ck_assert_str_eq(read_file("t.csv"), "title,n\n'=1+1,-1\n\"'@a,\"\"b\"\"\",2\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_full_disk_fails, 0, COUNT_OF(WRITERS));
    tcase_add_test(tests, a_closed_pipe_fails);
    tcase_add_test(tests, a_write_that_is_cut_short_leaves_the_old_file_and_no_litter);
    tcase_add_test(tests, a_kill_in_the_middle_of_a_save_leaves_the_old_file);
    tcase_add_test(tests, a_kill_at_any_moment_leaves_one_whole_file);
    tcase_add_test(tests, text_in_a_csv_never_runs_as_a_formula);
}
