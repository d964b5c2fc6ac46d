#include "support.h"

#include "tmux.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { EXIT_SKIPPED = 77 };

Arena *test_arena(void) {
    static Arena arena;
    return &arena;
}

const char *source_path(const char *name) {
    return FORMAT("%s/%s", getenv("POPDIAL_SOURCE"), name);
}

const char *data_path(const char *name) {
    return FORMAT("%s/%s", getenv("POPDIAL_TEST_DATA"), name);
}

void check_near(double actual, double expected, double tolerance, const char *file, int line) {
    ck_assert_msg(fabs(actual - expected) <= tolerance, "%s:%d: %.12g is not within %g of %.12g",
                  file, line, actual, tolerance, expected);
}

void check_text(const char *text, const char *part, bool wanted, const char *file, int line) {
    ck_assert_msg((strstr(text, part) != NULL) == wanted, "%s:%d: '%s' is %s:\n%s", file, line,
                  part, wanted ? "not in" : "in", text);
}

unsigned next_random(uint64_t *seed, unsigned limit) {
    *seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (unsigned)(*seed >> 33) % limit;
}

static void enter_own_folder(void) {
    char name[] = "XXXXXX";
    char folder[4096];
    ck_assert(mkdtemp(name) && chdir(name) == 0 && getcwd(folder, sizeof folder));
    setenv("HOME", folder, 1);
    setenv("XDG_STATE_HOME", FORMAT("%s/state", folder), 1);
    setenv("XDG_DATA_HOME", FORMAT("%s/.share", folder), 1);
    setenv("XDG_CACHE_HOME", FORMAT("%s/.cache", folder), 1);
    /* No test may reach the UN's own address. */
    setenv("POPDIAL_WPP_URL", FORMAT("%s/" UN_ADDRESS, folder), 1);
    ck_assert(mkdir(".bin", 0700) == 0 &&
              symlink(FORMAT("%s", getenv("POPDIAL")), ".bin/popdial") == 0);
    setenv("PATH", FORMAT("%s/.bin:%s", folder, getenv("PATH")), 1);
}

int main(int count, char **arguments) {
    const char *name = count > 1 ? arguments[1] : "tests";
    const char *data = getenv("POPDIAL_TEST_DATA");
    if (strncmp(name, "data/", 5) == 0 && !(data && *data)) {
        puts("Skipped: POPDIAL_TEST_DATA does not name a folder of public data files.");
        return EXIT_SKIPPED;
    }
    char scratch[] = "/tmp/popdial-XXXXXX";
    if (!getenv("POPDIAL") || !mkdtemp(scratch) || chdir(scratch) != 0) {
        fputs("Run the tests through meson test.\n", stderr);
        return EXIT_FAILURE;
    }
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("NO_COLOR");
    unsetenv("TMUX");
    setlocale(LC_CTYPE, "");
    check_set_max_msg_size(1 << 16);
    Suite *suite = suite_create(name);
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 200);
    tcase_add_checked_fixture(tests, enter_own_folder, NULL);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    /* The SIGCONT of a closing terminal can leave LeakSanitizer's last check spinning for ever. */
    shell(FORMAT("groups=$(cat */" TMUX_GROUPS
                 "); (sleep 5; kill -s KILL -- $groups) >/dev/null 2>&1 & "
                 "for s in */" TMUX_SOCKET "; do [ -S $s ] && tmux -S $s kill-server; done; "
                 "chmod -R u+w %s; rm -rf %s",
                 scratch, scratch));
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
