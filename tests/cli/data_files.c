/* Data files: easy mistakes get a next step, and nothing is assumed in silence. */
#include "support.h"

#include <stdlib.h>

static void write_files(void) {
    write_file("ages.csv", "Age,Men,Women\n0-14,50,50\n15-64,90,90\n65+,9,12\n");
    write_file("gap.csv", "Year,Population\n1980,1000\n1990,1200\n2000 1500\n2010,1900\n");
    write_file("typo.csv",
               "Year,Population\n1980,1000\n1990,1200\n2000,1500\n20100,1900\n2020,2300\n");
    write_file("two.csv",
               "Year,Hare,Lynx\n1900,30,4\n1901,47,6\n1902,70,10\n1903,77,35\n1904,36,59\n");
    write_file("wide.csv", "name,2025,2030,2035,5-9,2045\nWorld,3.5,3.6,3.7,3.8,3.9\n");
    write_file("many.csv", "Country,2000,2010\nUkraine,49,45\nUnited Kingdom,59,63\nNiger,11,16\n"
                           "Nigeria,122,160\n\"Korea, Rep.\",47,49\nSouth Asia,14,16\n"
                           "South Africa,46,51\n");
}

static const struct {
    const char *arguments;
    int status;
    const char *message;
} STUMBLES[] = {
    {"pyramid ages.csv", 0, "the model's defaults, not this place's"},
    {"pyramid --ages ages.csv", 0, "gives no year, so the run starts in 2020"},
    {"read gap.csv", 0, "left out line 4"},
    {"read typo.csv", 0, "CHECK line 5: its year, 20100, is unlike the others"},
    {"read wide.csv", 0, "left out the column '5-9'"},
    {"run exponential --data gap.csv", 0, "--fit fits it"},
    {"read many.csv --select UK", 2, "did you mean 'United Kingdom'?"},
    {"read many.csv --select Nigera", 2, "'Niger' or 'Nigeria'?"},
    {"read many.csv --select 'South Korea'", 2, "did you mean 'Korea, Rep.'?"},
    {"fit predator-prey --data two.csv --column Year2 --column B", 2, "--column hare=NAME"},
};

START_TEST(a_stumble_is_explained) {
    write_files();
    Result result = shell(FORMAT("popdial %s", STUMBLES[_i].arguments));
    assert_contains(result.err, STUMBLES[_i].message);
    ck_assert_int_eq(result.status, STUMBLES[_i].status);
}
END_TEST

START_TEST(a_file_with_two_species_finds_its_model) {
    write_files();
    assert_contains(csv_of("run two.csv"), "time,hare,lynx\n");
}
END_TEST

static const char *const FLASKS[] = {"long.csv", "tidy.csv",
                                     "wide.csv --column 'all of these, as replicates'"};

START_TEST(every_replicate_is_fitted_listed_and_drawn) {
    const char *file =
        FORMAT("%s%s", source_path("tests/cases/replicates/replicates-"), FLASKS[_i]);
    const char *fit = csv_of(FORMAT("fit %s", file));
    assert_near(csv_number(fit, "r", 1), 0.617881, 1e-6);
    assert_near(csv_number(fit, "r", 2), 0.031863, 1e-6);
    assert_near(csv_number(fit, "K", 1), 336.703, 5e-4);
    assert_near(csv_number(fit, "P0", 1), 9.06989, 1e-5);
    ck_assert_int_eq(count_lines(csv_of(FORMAT("residuals %s --fit", file))), 1 + 21);
    Result drawn = shell(FORMAT("popdial read %s --output a.svg && grep -c '<circle' a.svg", file));
    assert_contains(drawn.err, "as replicates");
    ck_assert_int_ge(strtol(drawn.out, NULL, 10), 21);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_replicate_is_fitted_listed_and_drawn, 0, COUNT_OF(FLASKS));
    tcase_add_loop_test(tests, a_stumble_is_explained, 0, COUNT_OF(STUMBLES));
    tcase_add_test(tests, a_file_with_two_species_finds_its_model);
}
