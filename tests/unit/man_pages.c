/* The manual's pages are well formed, and describe every key and model. */
#include "support.h"

#include "popdial/app/actions.h"

static const char *const PAGES[] = {"man/popdial.1", "man/popdial-scenario.5",
                                    "man/popdial-models.7"};

START_TEST(mandoc_finds_nothing_to_say) {
    Result result = shell(FORMAT("mandoc -Tlint '%s'", source_path(PAGES[_i])));
    ck_assert_msg(result.status == 0 && !*result.out, "%s%s", result.out, result.err);
}
END_TEST

START_TEST(every_key_is_described) {
    const char *keys = shell(FORMAT("sed -n '/^.Sh KEYS/,/^.El/s/^.It Cm//p' '%s' | "
                                    "sed 's/\\\\&//g; s/Up Down/↑ ↓/; s/Left Right/← →/'",
                                    source_path(PAGES[0])))
                           .out;
    for (size_t i = 0; i < ACTION_COUNT; i++)
        if (ACTIONS[i].keys)
            assert_contains(keys, FORMAT(" %s\n", ACTIONS[i].keys));
}
END_TEST

static const char *printed_page(const char *page) {
    return shell(FORMAT("mandoc -Tascii '%s' | sed 's/.\b//g'", source_path(page))).out;
}

START_TEST(every_model_and_parameter_is_described) {
    const char *page = printed_page(PAGES[2]);
    for (size_t i = 0; i < model_count(); i++) {
        assert_contains(page, model_at(i)->name);
        for (int k = 0; k < model_at(i)->param_count; k++)
            if (!(model_at(i)->params[k].flags & PARAM_WANDER))
                assert_contains(page, model_at(i)->params[k].name);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, mandoc_finds_nothing_to_say, 0, COUNT_OF(PAGES));
    tcase_add_test(tests, every_key_is_described);
    tcase_add_test(tests, every_model_and_parameter_is_described);
}
