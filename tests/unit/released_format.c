/* What a released version saved is written back unchanged. */
#include "support.h"

#include "popdial/base/file.h"

#include <glob.h>

START_TEST(saving_a_released_file_again_loses_nothing) {
    glob_t saved;
    ck_assert_int_eq(glob(source_path("tests/saved/version-1/*.yaml"), 0, NULL, &saved), 0);
    ck_assert_uint_ge(saved.gl_pathc, 7);
    for (size_t i = 0; i < saved.gl_pathc; i++) {
        Document document;
        Error error;
        ck_assert_msg(document_load(test_arena(), saved.gl_pathv[i], &document, &error) &&
                          file_write("again.yaml", document_write, &document, &error),
                      "%s", error.message);
        ck_assert_str_eq(read_file("again.yaml"), read_file(saved.gl_pathv[i]));
    }
    globfree(&saved);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, saving_a_released_file_again_loses_nothing);
}
