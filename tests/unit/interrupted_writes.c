/* A process that is killed while it saves leaves one whole file. */
#include "support.h"

#include "popdial/base/file.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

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

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_kill_in_the_middle_of_a_save_leaves_the_old_file);
    tcase_add_test(tests, a_kill_at_any_moment_leaves_one_whole_file);
}
