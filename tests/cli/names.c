/* Names in any script and any locale. */
#include "support.h"

static const char *const TITLES[] = {"नेपाल", "ที่นี่", "Vie\xCC\xA3\xCC\x82t Nam"};

START_TEST(a_title_keeps_its_combining_marks) {
    write_file("place.yaml", FORMAT("model: logistic\ntitle: %s\n", TITLES[_i]));
    assert_contains(shell("LC_ALL=C.UTF-8 popdial place.yaml --format text --glyphs braille").out,
                    FORMAT("%s · population", TITLES[_i]));
}
END_TEST

static const char *const COMPOSED[][2] = {{"Côte", "Co\xCC\x82te"},
                                          {"Việt", "Vie\xCC\xA3\xCC\x82t"},
                                          {"Ελλάδα", "Ελλα\xCC\x81δα"},
                                          {"한국", "\u1112\u1161\u11AB\u1100\u116E\u11A8"}};

START_TEST(a_name_matches_however_its_accents_are_composed) {
    const char *const *forms = COMPOSED[_i / 2];
    write_file("places.csv",
               FORMAT("country,year,population\n%s,2000,7\n%s,2010,9\nOther,2000,1\nOther,2010,2\n",
                      forms[0], forms[1]));
    ck_assert_str_eq(csv_of(FORMAT("read places.csv --select '%s'", forms[_i % 2])),
                     "time,value\n2000,7\n2010,9\n");
}
END_TEST

START_TEST(vowel_signs_still_tell_names_apart) {
    write_file("places.csv", "country,2000,2010\nकाल,7,9\nकिल,1,2\n");
    ck_assert_str_eq(csv_of("read places.csv --select किल"), "time,value\n2000,1\n2010,2\n");
}
END_TEST

START_TEST(a_turkish_locale_knows_the_same_names) {
    ck_assert_int_eq(shell("localedef -i tr_TR -f UTF-8 ./tr_TR.UTF-8").status, 0);
    const char *turkish = "LOCPATH=$PWD LC_ALL=tr_TR.UTF-8";
    ck_assert_str_eq(shell(FORMAT("%s locale decimal_point", turkish)).out, ",\n");
    ck_assert_str_eq(
        shell(FORMAT("%s popdial run SIR --method IMPLICIT-EULER --format csv", turkish)).out,
        csv_of("run sir --method implicit-euler"));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_title_keeps_its_combining_marks, 0, COUNT_OF(TITLES));
    tcase_add_loop_test(tests, a_name_matches_however_its_accents_are_composed, 0,
                        2 * COUNT_OF(COMPOSED));
    tcase_add_test(tests, vowel_signs_still_tell_names_apart);
    tcase_add_test(tests, a_turkish_locale_knows_the_same_names);
}
