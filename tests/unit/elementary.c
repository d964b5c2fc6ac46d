/* The exponential, logarithm and power that vectorise, against the C library's. */
#include "support.h"

#include "popdial/base/random.h"
#include "popdial/model/elementary.h"

enum { TRIALS = 100000 };

START_TEST(the_exponential_is_good_to_rounding) {
    for (uint64_t i = 0; i < TRIALS; i++) {
        double x = (random_uniform(1, 0, i) - 0.5) * (i % 2 ? 1400 : 2);
        if (!(fabs(elementary_exp(x) / exp(x) - 1) < 1e-15))
            ck_abort_msg("exp(%.17g)", x);
        if (fabs(x) <= SMALL_POWER && !(fabs(elementary_small_exp(x) / exp(x) - 1) < 1e-15))
            ck_abort_msg("the short series at %.17g", x);
    }
    ck_assert(elementary_exp(0) == 1 && elementary_exp(-1e9) == 0);
    ck_assert(isinf(elementary_exp(1e9)) && isnan(elementary_exp(MISSING)));
}
END_TEST

START_TEST(the_logarithm_is_good_to_rounding) {
    for (uint64_t i = 0; i < TRIALS; i++) {
        double x = exp((random_uniform(1, 1, i) - 0.5) * (i % 2 ? 1400 : 2));
        if (!(fabs(elementary_log(x) - log(x)) <= 1e-15 * fabs(log(x))))
            ck_abort_msg("log(%.17g)", x);
    }
}
END_TEST

START_TEST(powers_of_nothing_and_to_nothing_are_exact) {
    ck_assert(elementary_pow(0, 0) == 1 && elementary_pow(5, 0) == 1);
    ck_assert(elementary_pow(0, 0.3) == 0 && elementary_pow(-1, 0.3) == 0);
    assert_near(elementary_pow(4.93, 0.0857), pow(4.93, 0.0857), 1e-15);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_exponential_is_good_to_rounding);
    tcase_add_test(tests, the_logarithm_is_good_to_rounding);
    tcase_add_test(tests, powers_of_nothing_and_to_nothing_are_exact);
}
