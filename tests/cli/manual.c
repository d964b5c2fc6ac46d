/* The manual is well formed, complete and true. */
#include "support.h"

#include "popdial/app/actions.h"

static const char *const PAGES[] = {"man/popdial.1", "man/popdial-scenario.5",
                                    "man/popdial-models.7"};

START_TEST(mandoc_finds_nothing_to_say) {
    Result result = shell(FORMAT("mandoc -Tlint '%s'", source_path(PAGES[_i])));
    ck_assert_msg(result.status == 0 && !*result.out, "%s%s", result.out, result.err);
}
END_TEST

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

START_TEST(the_readme_shows_the_real_screen) {
    Result result = shell("popdial --format text --glyphs braille");
    ck_assert_int_eq(result.status, 0);
    ck_assert_int_eq(count_lines(result.out), 24);
    assert_contains(read_file(source_path("README.md")), FORMAT("```text\n%s```\n", result.out));
}
END_TEST

static const char *printed_page(const char *page) {
    return shell(FORMAT("mandoc -Tascii '%s' | sed 's/.\b//g'", source_path(page))).out;
}

START_TEST(every_key_is_described) {
    const char *keys = shell(FORMAT("sed -n '/^.Sh KEYS/,/^.El/s/^.It Cm//p' '%s' | "
                                    "sed 's/\\\\&//g; s/Up Down/↑ ↓/; s/Left Right/← →/'",
                                    source_path(PAGES[0])))
                           .out;
    for (size_t i = 0; i < ACTION_COUNT; i++)
        assert_contains(keys, FORMAT(" %s\n", ACTIONS[i].keys));
}
END_TEST

START_TEST(every_option_and_command_is_described) {
    const char *page = printed_page(PAGES[0]);
    const char *words = shell("popdial --help | sed -n 's/^  \\(--[a-z]*\\).*/\\1/p; "
                              "s/^  popdial \\([a-z][a-z]*\\).*/  \\1 /p'")
                            .out;
    ck_assert_int_gt(count_lines(words), 40);
    while (*words)
        assert_contains(page, take_line(&words));
}
END_TEST

START_TEST(every_model_and_parameter_is_described) {
    const char *page = printed_page(PAGES[2]);
    for (size_t i = 0; i < model_count(); i++) {
        assert_contains(page, model_at(i)->name);
        for (int k = 0; k < model_at(i)->param_count; k++)
            assert_contains(page, model_at(i)->params[k].name);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, mandoc_finds_nothing_to_say, 0, COUNT_OF(PAGES));
    tcase_add_test(tests, the_examples_print_what_they_show);
    tcase_add_test(tests, the_readme_shows_the_real_screen);
    tcase_add_test(tests, every_key_is_described);
    tcase_add_test(tests, every_option_and_command_is_described);
    tcase_add_test(tests, every_model_and_parameter_is_described);
}
