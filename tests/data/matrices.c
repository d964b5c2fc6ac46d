/* The elasticities of published matrices, against the derivative worked from their eigenvectors. */
#include "support.h"

static const struct {
    const char *file, *entry;
    double elasticity;
} KNOWN[] = {
    {"tortoise", "s7x_stay", 0.4166},          {"tortoise", "s8x_stay", 0.3669},
    {"comadre_reducible", "s3x_stay", 0.5511}, {"comadre_reducible", "s5x_stay", 0},
    {"comadre_reducible", "s7x_stay", 0},      {"comadre_26_stages", "s1x_to_s2x", 0.0999}};

START_TEST(an_elasticity_is_a_derivative) {
    const char *csv = csv_of(
        FORMAT("sensitivity %s", data_path(FORMAT("ecology/%s_derived.yaml", KNOWN[_i].file))));
    assert_near(csv_number(csv, KNOWN[_i].entry, 5), KNOWN[_i].elasticity, 5e-5);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_elasticity_is_a_derivative, 0, COUNT_OF(KNOWN));
}
