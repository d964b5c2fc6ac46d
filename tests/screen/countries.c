/* The cohort model, and made-up tables in the UN's layouts. */
#include "support.h"

#include "tmux.h"

#include "popdial/base/file.h"

#include <string.h>
#include <sys/stat.h>

static void write_table(const char *name, const char *ages, bool periods, double value) {
    FILE *file = fopen(FORMAT("un/%s.txt", name), "w");
    fprintf(file, "country_code\tname%s", ages ? "\tage" : "");
    for (int year = 2015; year <= 2100; year += 5)
        fprintf(file, periods ? "\t%d-%d" : "\t%d", year, year + 5);
    const char *const places[] = {"900\tWorld", "4\tAtlantis", "8\tLemuria"};
    for (size_t place = 0; place < COUNT_OF(places); place++) {
        char *rest = NULL;
        for (char *age = strtok_r(arena_text(test_arena(), ages ? ages : "-"), " ", &rest); age;
             age = strtok_r(NULL, " ", &rest)) {
            fprintf(file, "\n%s%s%s", places[place], ages ? "\t" : "", ages ? age : "");
            for (int year = 2015; year <= 2100; year += 5)
                fprintf(file, "\t%g", value);
        }
    }
    fclose(file);
}

static void write_folder(void) {
    Notes groups = {0};
    Notes starts = {0};
    for (int age = 0; age < 100; age += 5) {
        NOTE(&groups, test_arena(), "%d-%d", age, age + 4);
        NOTE(&starts, test_arena(), "%d", age + 5);
    }
    const char *ages = FORMAT("%s 100+", notes_join(&groups, test_arena(), " "));
    const char *dying = FORMAT("0 1 %s", notes_join(&starts, test_arena(), " "));
    mkdir("un", 0700);
    write_table("popM", ages, false, 10);
    write_table("popF", ages, false, 10);
    write_table("popMprojMed", ages, false, 9);
    write_table("popFprojMed", ages, false, 9);
    write_table("mxM", dying, true, 0.02);
    write_table("mxF", dying, true, 0.02);
    write_table("percentASFR", "15-19 20-24 25-29 30-34 35-39 40-44 45-49", true, 14.3);
    write_table("tfrprojMed", NULL, true, 0);
    write_table("sexRatio", NULL, true, 1.05);
    write_table("migration", NULL, true, 0);
}

START_TEST(a_folder_gives_a_country_with_or_without_the_uns_results) {
    write_folder();
    const char *run = "run cohort --wpp un --select lemuria";
    assert_near(csv_number(csv_of(run), "2070", 1), 420000 * exp(-1), 1e-6);
    shell("rm un/popFprojMed.txt; sed -i 's/\t/;/g; s/0\\.02/0,02/g; s/$/\r/' un/mxM.txt");
    assert_near(csv_number(csv_of(run), "2070", 1), 420000 * exp(-1), 1e-6);
}
END_TEST

static const char *const DAMAGE[][2] = {
    {"rm un/mxF.txt", "un/mxF.txt: No such file"},
    {": >un/sexRatio.txt", "un/sexRatio.txt: the header"},
    {"sed -i '$d' un/popF.txt", "un/popF.txt: some age groups are missing"},
    {"sed -i '4s/0$/oops/; 4s/\t0\t/\t?\t/g' un/migration.txt",
     "un/migration.txt:4: '?' is not a valid figure"},
    {"sed -i '1s/2050-2055/x/' un/tfrprojMed.txt",
     "un/tfrprojMed.txt:1: the column for 2050 is missing"},
    {"sed -i 's/Lemuria/Lemurio/' un/popM.txt", "did you mean 'Lemurio'?"},
};

START_TEST(a_missing_or_damaged_file_is_named) {
    write_folder();
    Result result =
        shell(FORMAT("%s; popdial run cohort --wpp un --select Lemuria", DAMAGE[_i][0]));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, DAMAGE[_i][1]);
}
END_TEST

START_TEST(the_picker_remembers_the_folder) {
    write_folder();
    tmux_explore("");
    tmux_press("w f u n Enter", "Which country?");
    assert_contains(tmux_press("l e m Enter", "Lemuria · population"), "⠶ UN medium");
    tmux_press("q", "[status 0]");
    tmux_start(80, 24, "cd /; popdial");
    tmux_wait("q quit");
    tmux_press("w Enter", "Atlantis · population");
}
END_TEST

START_TEST(a_countrys_name_offers_the_download_and_then_opens_it) {
    write_un_tables(UN_ADDRESS);
    tmux_start(80, 24, "popdial Nigeria");
    assert_contains(tmux_wait("Download the UN's tables?"), "46 MB");
    ck_assert(!file_exists(UN_DOWNLOADED));
    tmux_press("y", "Nigeria · population");
    tmux_press("w u k Enter", "United Kingdom · population");
}
END_TEST

START_TEST(a_download_can_be_cancelled_and_a_failure_is_shown_whole) {
    shell("mkdir " UN_ADDRESS "; mkfifo " UN_ADDRESS "/" UN_INDICATORS);
    tmux_explore("");
    tmux_press("o N i g e r i a", "Enter offers the UN's tables");
    tmux_press("Enter y", "Esc cancels");
    tmux_keys("Escape");
    tmux_wait_gone("Esc cancels");
    shell("rm " UN_ADDRESS "/*");
    const char *screen = tmux_press("y", "download failed");
    const char *const parts[] = {UN_INDICATORS, UN_AGES, "https://population.un.org/wpp/downloads",
                                 UN_DOWNLOADED};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        assert_contains(screen, parts[i]);
    ck_assert_str_eq(shell("ls -A " UN_DOWNLOADED).out, "");
}
END_TEST

START_TEST(the_list_finds_a_country_once_it_is_typed) {
    write_un_tables(UN_DOWNLOADED);
    tmux_explore("Japan");
    tmux_wait("UN medium");
    assert_lacks(tmux_press("o End", "Folders"), "Ukraine");
    tmux_press("u k r a", "▶ Ukraine");
    tmux_press("C-u U K", "▶ United Kingdom");
    tmux_press("C-u k e n y a", "▶ kenya");
    tmux_keys("C-u");
    tmux_type("south korea");
    tmux_press("Enter", "Republic of Korea · population");
}
END_TEST

START_TEST(two_words_are_one_country_or_else_a_country_and_a_pin) {
    write_un_tables(UN_ADDRESS);
    tmux_start(80, 24, "popdial South Korea");
    tmux_wait("Download");
    tmux_press("y", "Republic of Korea · population");
    tmux_press("q", "[status 0]");
    assert_contains(tmux_explore("Nigeria Japan"), "Nigeria · population");
    assert_contains(tmux_press("P", "Pins"), "Japan");
}
END_TEST

#define AGES_ALONE "age,male,female\n0-14,4000,4000\n15-64,5000,5000\n65+,500,500\n"

START_TEST(a_census_is_asked_its_year_and_whose_rates_and_keeps_its_people) {
    write_un_tables(UN_DOWNLOADED);
    write_file("kenya_2009.csv", AGES_ALONE);
    tmux_start(80, 24, "popdial kenya_2009.csv");
    tmux_wait("Which year are these ages of? 2009");
    assert_contains(tmux_press("Enter", "Whose rates"), "▶ Kenya");
    assert_contains(tmux_press("Enter", "Kenya's rates: kenya_2009"), "[5 Cohort]");
    tmux_press("w j a p Enter", "Japan's rates: kenya_2009 ·");
    tmux_press("Home", "2009: 19,000 people");
    tmux_press("s Enter", "Saved");
    assert_contains(read_file("kenya_2009.yaml"), "kenya_2009.csv; rates: Japan");
    tmux_press("w i n s t e a d Enter", "Which country?");
    tmux_press("k e n Enter", "┌ Kenya · population");
}
END_TEST

START_TEST(without_tables_a_census_takes_bundled_rates_or_its_own) {
    write_un_tables(UN_ADDRESS);
    write_file("town.csv", AGES_ALONE);
    tmux_explore("");
    tmux_press("o t o w n Enter", "states no year");
    assert_contains(tmux_press("2 0 2 2 Enter", "Whose rates"), "My own, in Age + δ");
    const char *screen = tmux_press("Enter", "not this place's");
    assert_contains(screen, "take a country's with w;");
    assert_contains(screen, "[5 Cohort]");
    tmux_press("w j a p Enter", "Japan's rates: town");
    tmux_press("w a n y Enter y", "The UN's rates");
    tmux_press("n i g Enter", "Nigeria's rates: town");
}
END_TEST

START_TEST(what_fertility_keeps_japan_at_100_million) {
    tmux_explore("");
    const char *screen = tmux_press("5", "Japan · population");
    const char *const readouts[] = {"fertility 1.67", "median age", "dependency",
                                    "births",         "deaths",     "peak 2020"};
    for (size_t i = 0; i < COUNT_OF(readouts); i++)
        assert_contains(screen, readouts[i]);
    assert_contains(tmux_press("g 1 0 0 M Enter", "higher throughout"), "2100: 100,000,000");
}
END_TEST

START_TEST(how_long_kenya_grows_at_replacement) {
    Scenario scenario = scenario_of("kenya-census tfr=2.1");
    Run run = run_of(&scenario);
    ck_assert(run_peak(&run) > 2060);
    tmux_explore("kenya-census");
    assert_contains(tmux_press("Enter 2 . 1 Enter", "fertility 2.10"),
                    FORMAT("%g\n", run_peak(&run)));
    tmux_press("r Right Left", "3.39→1.81");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_folder_gives_a_country_with_or_without_the_uns_results);
    tcase_add_loop_test(tests, a_missing_or_damaged_file_is_named, 0, COUNT_OF(DAMAGE));
    tcase_add_test(tests, the_picker_remembers_the_folder);
    tcase_add_test(tests, what_fertility_keeps_japan_at_100_million);
    tcase_add_test(tests, how_long_kenya_grows_at_replacement);
    tcase_add_test(tests, a_countrys_name_offers_the_download_and_then_opens_it);
    tcase_add_test(tests, a_download_can_be_cancelled_and_a_failure_is_shown_whole);
    tcase_add_test(tests, the_list_finds_a_country_once_it_is_typed);
    tcase_add_test(tests, two_words_are_one_country_or_else_a_country_and_a_pin);
    tcase_add_test(tests, a_census_is_asked_its_year_and_whose_rates_and_keeps_its_people);
    tcase_add_test(tests, without_tables_a_census_takes_bundled_rates_or_its_own);
}
