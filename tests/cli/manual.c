/* The manual agrees with what the program prints. */
#include "support.h"

#include <string.h>

static const char *const PAGES[] = {"man/popdial.1", "man/popdial-scenario.5",
                                    "man/popdial-models.7"};

static const char *take_line(const char **text) {
    size_t length = strcspn(*text, "\n");
    const char *line = arena_slice(test_arena(), *text, length);
    *text += length + ((*text)[length] != '\0');
    return line;
}

static bool ends_with(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static const char *without_last(const char *text, size_t count) {
    return arena_slice(test_arena(), text, strlen(text) - count);
}

/* A block is a file, named in its first line; or commands, each with lines of its output. Returns
 * the number of commands. */
static int try_block(const char *block) {
    if (strncmp(block, "# ", 2) == 0) {
        const char *rest = block + 2;
        write_file(take_line(&rest), block);
        return 0;
    }
    int commands = 0;
    for (Result result = {0}; *block;) {
        const char *line = take_line(&block);
        while (ends_with(line, "\\e"))
            line = FORMAT("%s%s", without_last(line, 2), take_line(&block));
        if (strncmp(line, "$ ", 2) == 0) {
            result = shell(line + 2);
            ck_assert_msg(result.status == 0, "%s: %s", line, result.err);
            commands++;
        } else if (result.out) {
            assert_contains(result.out, ends_with(line, " ...") ? without_last(line, 4) : line);
        }
    }
    return commands;
}

static int try_blocks(const char *text, const char *opening, const char *closing) {
    int commands = 0;
    while ((text = strstr(text, opening))) {
        take_line(&text);
        const char *end = strstr(text, closing);
        commands += try_block(arena_slice(test_arena(), text, (size_t)(end - text)));
        text = end + strlen(closing);
    }
    return commands;
}

START_TEST(the_examples_print_what_they_show) {
    int commands = 0;
    for (size_t i = 0; i < COUNT_OF(PAGES); i++)
        commands += try_blocks(read_file(source_path(PAGES[i])), ".Bd -literal", "\n.Ed");
    ck_assert_int_ge(commands, 8);
    ck_assert_int_ge(try_blocks(read_file(source_path("README.md")), "```console", "\n```"), 1);
}
END_TEST

START_TEST(the_readmes_picture_is_what_its_command_draws) {
    ck_assert_str_eq(read_file(source_path("man/japan.svg")),
                     shell("popdial run japan --set tfr=1.8 --format svg").out);
}
END_TEST

START_TEST(every_option_and_command_is_described) {
    const char *page =
        shell(FORMAT("mandoc -Tascii '%s' | sed 's/.\b//g'", source_path(PAGES[0]))).out;
    const char *words =
        shell(
            "for word in explorer $(popdial --help | sed -n 's/^  popdial \\([a-z]*\\).*/\\1/p'); "
            "do popdial $word --help; done | sort -u | sed -n 's/^  \\(--[a-z]*\\).*/\\1/p; "
            "s/^  popdial \\([a-z][a-z]*\\).*/  \\1 /p'")
            .out;
    ck_assert_int_gt(count_lines(words), 40);
    while (*words)
        assert_contains(page, take_line(&words));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_examples_print_what_they_show);
    tcase_add_test(tests, the_readmes_picture_is_what_its_command_draws);
    tcase_add_test(tests, every_option_and_command_is_described);
}
