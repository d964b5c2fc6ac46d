/* Past a limit the answer is a refusal that names it, within a cap on memory and processor time. */
#include "support.h"

/* A sanitizer reserves terabytes of addresses, so there only the time is capped. */
#ifdef SANITIZED
#define CAPS "ulimit -t 20"
#else
#define CAPS "ulimit -t 5; ulimit -v 131072"
#endif

#define EQUATIONS "{ echo 'model: equations'; echo equations:; "

static const struct {
    const char *make, *arguments, *message;
} EXCESSES[] = {
    {"yes '# padding' | head -c 20971521 >f", "run f.yaml", "20 MiB"},
    {"true", "--version; yes '# padding' | popdial run /dev/stdin", "256 MiB"},
    {"{ echo 'model: logistic'; yes '#' | head -c 20971521; } >f", "run - <f.yaml", "20 MiB"},
    {"yes 2000,1 | head -c 1048576 | gzip >g; for i in $(seq 257); do cat g; done >f",
     "read f.yaml", "256 MiB"},
    {"{ printf 'model: '; yes [ | head -n 1000000; } >f", "run f.yaml", "16 levels"},
    {"{ printf 'model: ['; yes 1, | head -n 1000001; } >f", "run f.yaml", "too many values"},
    {"printf 'a: &a [1, 1]\\nb: &b [*a, *a]\\nc: [*b, *b]\\n' >f", "run f.yaml", "lias"},
    {"echo year,n >f; truncate -s 257M f", "read f.yaml", "256 MiB"},
    {"{ echo year,n; printf '\"'; yes | head -c 30000000; } >f", "read f.yaml", "1 MiB"},
    {"true", "run logistic --end 10000001 --step 1", "limit is 10,000,000 steps"},
    {"true", "run logistic --step 1e-300", "limit is 10,000,000 steps"},
    {"true", "bands logistic --runs 1000001", "limit is 1,000,000 runs"},
    {"true", "sensitivity logistic --global --runs 1e15", "limit is 1,000,000 runs"},
    {EQUATIONS "seq -f '  x%g_: 1' 17; } >f", "run f.yaml", "16 equations"},
    {EQUATIONS "echo '  x: 1'; echo parameters:; seq -f '  p%g: 1' 64; } >f", "run f.yaml",
     "64 parameters"},
    {"{ echo 'model: matrix'; echo 'matrix: [[1]]'; echo stages:; seq -f '  s%g_: 1' 33; } >f",
     "run f.yaml", "32 stages"},
    {EQUATIONS "echo '  x: 1'; echo define:; seq -f '  d%g: 1' 17; } >f", "run f.yaml",
     "16 equations"},
    {EQUATIONS "echo '  x: 0'; seq -f '   + lag(x, %g)' 9; } >f", "run f.yaml", "8 different uses"},
    {"{ echo 'model: equations'; echo next:; echo '  x: 0'; yes '   + normal()' | head -n 33; } >f",
     "run f.yaml", "the limit is 32"},
    {"true", "run delayed-logistic --step 1e-5", "limit is 1,000,000 steps"},
    {"{ echo 'model: logistic'; echo lesson:; yes -- '- text: a' | head -n 101; } >f",
     "report f.yaml --format svg", "100 steps"},
    {"printf 'model: logistic\\nchanges: [{at: 0, every: 1e-9, add: {population: 1}}]' >f",
     "run f.yaml", "100,000"},
    {"true", "risk small-population --end 1e6", "limit is 100,000 steps"},
};

START_TEST(an_excess_is_refused_by_name) {
    ck_assert_int_eq(shell(FORMAT("touch f; %s; mv f f.yaml", EXCESSES[_i].make)).status, 0);
    Result result = shell(FORMAT(CAPS "; popdial %s", EXCESSES[_i].arguments));
    assert_contains(result.err, EXCESSES[_i].message);
    ck_assert_int_eq(result.status, 2);
}
END_TEST

START_TEST(the_limits_themselves_are_allowed) {
    shell(EQUATIONS "seq -f '  x%g_: 1' 16; echo parameters:; seq -f '  p%g: 1' 48; } >f.yaml; "
                    "yes '#' | head -c 20971520 | cat f.yaml - | head -c 20971520 >full.yaml");
    assert_contains(shell(CAPS "; popdial run full.yaml --format csv").out, "x16_");
    Result longest = shell(CAPS "; popdial run exponential --set r=0 --method euler --start 0 "
                                "--end 1e7 --step 1 --time 1e7 --format csv");
    ck_assert_msg(longest.status == 0, "%s", longest.err);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_excess_is_refused_by_name, 0, COUNT_OF(EXCESSES));
    tcase_add_test(tests, the_limits_themselves_are_allowed);
}
