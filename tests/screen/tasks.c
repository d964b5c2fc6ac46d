/* Whole tasks, from the opening screen at 80 by 24, each within a budget of keys. Typed names,
 * numbers and paths are not counted. */
#include "tmux.h"

#include <stdlib.h>
#include <string.h>
#include <zip.h>

/* Presses keys out of those that are left, and waits. */
static const char *press(int *left, const char *keys, const char *text) {
    for (const char *key = keys; key; key = strchr(key + 1, ' '))
        --*left;
    ck_assert_int_ge(*left, 0);
    return tmux_press(keys, text);
}

static const char *enter(int *left, const char *typed, const char *text) {
    tmux_type(typed);
    return press(left, "Enter", text);
}

/* Made-up figures in the World Bank's layout, beside its table of notes. */
static void write_bank_zip(void) {
    Notes rows = {0};
    notes_add(&rows, test_arena(),
              "\"Data Source\",\"World Development Indicators\",\n\n\"Country Name\",\"Country "
              "Code\",\"Indicator Name\",\"Indicator Code\",");
    for (int row = 0; row < 3; row++) {
        if (row > 0)
            NOTE(&rows, test_arena(), "\n%s,\"Population, total\",\"SP.POP.TOTL\",",
                 row == 1 ? "\"Uganda\",\"UGA\"" : "\"Ukraine\",\"UKR\"");
        for (int year = 1960; year <= 2020; year++)
            NOTE(&rows, test_arena(), "\"%.0f\",",
                 row == 0   ? year
                 : row == 1 ? 7e6 * exp(0.03 * (year - 1960))
                            : 52e6 - 1e4 * pow(year - 1991, 2) + 1e5 * sin(year));
    }
    const char *const members[][2] = {
        {"Metadata_Indicator_API_SP.POP.TOTL.csv",
         "\"INDICATOR_CODE\",\"INDICATOR_NAME\",\n\"SP.POP.TOTL\",\"Population, total\",\n"},
        {"API_SP.POP.TOTL.csv", notes_join(&rows, test_arena(), "")}};
    zipFile zip = zipOpen("bank.zip", APPEND_STATUS_CREATE);
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        zipOpenNewFileInZip(zip, members[i][0], NULL, NULL, 0, NULL, 0, NULL, Z_DEFLATED,
                            Z_DEFAULT_COMPRESSION);
        zipWriteInFileInZip(zip, members[i][1], (unsigned)strlen(members[i][1]));
        zipCloseFileInZip(zip);
    }
    ck_assert_int_eq(zipClose(zip, NULL), ZIP_OK);
}

START_TEST(a_geography_teacher_compares_two_countries_and_raises_fertility) {
    int left = 25;
    write_un_tables(UN_ADDRESS);
    tmux_explore("");
    press(&left, "o", "country");
    enter(&left, "Nigeria", "Download the UN's tables?");
    assert_contains(press(&left, "y", "Nigeria · population"), "p pin");
    press(&left, "p o", "type a name");
    assert_contains(enter(&left, "Japan", "2100 · Nigeria"), "space play");
    tmux_keys("Space");
    tmux_glimpse("195");
    left--;
    assert_contains(press(&left, "Space Home", "1950 · Japan"), "1950 · Nigeria");
    assert_contains(press(&left, "p", "Pinned as B"), "c change");
    press(&left, "End c", "fertility becomes");
    enter(&left, "2.1", "it is 2.1 from 2025 on");
    press(&left, "Enter", "▶ by");
    const char *screen = enter(&left, "2040", "than B");
    assert_contains(screen, "fertility → 2.1 over 2025-2040");
    assert_contains(screen, "fertility 2.10");
}
END_TEST

START_TEST(a_methods_teacher_shows_instability_and_then_fourth_order) {
    int left = 15;
    tmux_explore("");
    press(&left, "2 Enter", "r growth =");
    enter(&left, "0.3", "r=0.3");
    assert_contains(press(&left, "Down Down", "▶ h step"), "m method");
    press(&left, "M M Enter", "h step =");
    enter(&left, "8", "too large for euler");
    press(&left, "r Tab 7 v Enter", "fell by");
    const char *row = strstr(enter(&left, "4", "4 y"), "▶ rk4");
    ck_assert(row);
    assert_contains(arena_slice(test_arena(), row, strcspn(row, "\n")), " 16");
}
END_TEST

START_TEST(a_student_forecasts_from_a_zip_and_exports_a_png) {
    int left = 20;
    write_bank_zip();
    tmux_explore("");
    press(&left, "o", "type a name");
    enter(&left, "bank.zip", "Which Country Name?");
    assert_contains(enter(&left, "Ukraine", "transition model describes"), "R models");
    assert_contains(press(&left, "R", "backtest %"), "▶ transition");
    assert_contains(press(&left, "Enter", "This is the transition model"), "b bands");
    press(&left, "Up Enter", "end =");
    assert_contains(enter(&left, "2050", "orecast for 2050: about"), "e export");
    press(&left, "e c Enter", "Wrote");
    assert_contains(shell("head -c 4 *-forecast.png").out, "PNG");
}
END_TEST

START_TEST(a_planner_exports_school_ages_under_three_named_variants) {
    int left = 25;
    write_un_tables(UN_DOWNLOADED);
    ck_assert_int_eq(
        shell("popdial pyramid kenya-census --time 2020 --output kenya-census.csv").status, 0);
    tmux_explore("");
    press(&left, "o", "type a name");
    enter(&left, "./kenya-census.csv", "Which year");
    assert_contains(enter(&left, "2019", "Whose rates"), "▶ Kenya");
    assert_contains(press(&left, "Enter", "Kenya's rates"), "x ages");
    press(&left, "x", "Count people aged");
    assert_contains(enter(&left, "6-13", "people aged 6-13"), "B low/high");
    assert_contains(press(&left, "B", "low fertility"), "@ year");
    press(&left, "@", "Move the cursor to");
    enter(&left, "2035", "aged 6-13 in 2035");
    press(&left, "e c", "Export to");
    enter(&left, "chart.svg", "Wrote");
    assert_contains(press(&left, "Tab", "Views"), "8 table");
    press(&left, "8 e l", "Export to");
    enter(&left, "table.csv", "Wrote table.csv");
    const char *const names[] = {"low fertility", "middle fertility", "high fertility"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_contains(read_file("chart.svg"), names[i]);
        assert_contains(read_file("table.csv"), FORMAT("\n%s,2035,", names[i]));
    }
    assert_contains(read_file("table.csv"), ",aged_6_13\n");
}
END_TEST

START_TEST(an_ecology_teacher_types_competition_and_shows_its_equilibria) {
    int left = 15;
    tmux_explore("");
    assert_contains(press(&left, "6", "Hares and lynx"), "E equations");
    press(&left, "E n", "New names become sliders");
    enter(&left, "N1' = r1*N1*(1 - (N1 + a12*N2)/K1)", "My model");
    enter(&left, "dN2/dt = r2*N2*(1 - (N2 + a21*N1)/K2)", "↑ N2");
    const char *screen = press(&left, "Enter v", "My model · ↑ N2  → N1");
    assert_contains(screen, "N1 steady");
    assert_contains(screen, "N2 steady");
    assert_contains(screen, "1 stable, 3 unstable");
    assert_contains(screen, "66.66667");
}
END_TEST

START_TEST(a_typed_map_gets_its_range_without_an_editor) {
    int left = 12;
    tmux_explore("");
    press(&left, "E", "New names become sliders");
    enter(&left, "next x = r*x*(1-x)", "My model");
    assert_contains(press(&left, "Enter Enter", "r ="), "range as 2 to 4");
    enter(&left, "2.5 to 4", " 0.6 ");
    assert_contains(press(&left, "Left", "end of this slider"), "2.5 ");
    assert_lacks(press(&left, "u Right", "0.51 "), "end of this slider");
}
END_TEST

START_TEST(a_typed_matrix_gets_its_growth_factor) {
    int left = 6;
    tmux_explore("");
    press(&left, "7 E", "New matrix");
    assert_contains(enter(&left, "young: 0 3; old: 0.5 0.5", "λ 1.5"), "My matrix");
}
END_TEST

START_TEST(an_epidemiology_student_finds_the_vaccination_that_caps_the_peak) {
    int left = 20;
    tmux_explore("");
    press(&left, "o", "Open");
    enter(&left, "epidemic", "highest 3,008, day 38.4");
    press(&left, "E Down Enter", "Equation ");
    enter(&left, " - v*susceptible", "q quit");
    press(&left, "E Down Down Enter", "gamma * infected_");
    enter(&left, " + v*susceptible", "q quit");
    press(&left, "Down Down", "▶ v");
    press(&left, "g", "Find the v that makes highest infected");
    enter(&left, "1000", "highest 1,000");
}
END_TEST

static void make_a_lesson(int *left) {
    tmux_explore("dhanusha");
    press(left, "a", "Step:");
    enter(left, "It has {population} people.", "Added step 1");
    press(left, "@", "Move the cursor");
    enter(left, "2111", "2111: ");
    press(left, "a Down", "The class guesses population");
    enter(left, "How many in 2111? <&>", "Added step 2");
    press(left, "a", "Step:");
    enter(left, "Growth compounds.", "Added step 3");
    press(left, "s Enter Enter", "Saved the lesson as my-lesson.yaml");
    press(left, "q", "[status 0]");
}

START_TEST(a_teacher_makes_a_lesson_and_a_class_takes_it) {
    int left = 25;
    make_a_lesson(&left);
    tmux("kill-server");
    tmux_start(80, 24,
               "mkdir fresh; env -u XDG_STATE_HOME -u XDG_DATA_HOME HOME=$PWD/fresh popdial "
               "my-lesson.yaml");
    tmux_wait("It has 864,7");
    assert_lacks(press(&left, "n", "How many in 2111? <&>"), "2,94");
    assert_contains(enter(&left, "2M", "Guess 2.000M, result 2.94"), "guess");
    assert_contains(tmux_screen(), "step 3 of 3");
}
END_TEST

START_TEST(a_student_sees_the_working_of_eulers_method) {
    int left = 6;
    tmux_explore("");
    const char *screen = press(&left, "2 M M Tab 7", "Euler, step by step");
    assert_contains(screen, "next = y + h·k1");
    assert_contains(screen, "P = K/(1 + (K/P0 − 1)");
    assert_contains(screen, "52.1002598");
    tmux_press("Home . .", "2 steps of h 1");
    tmux_press("Tab 7", "error by step");
}
END_TEST

START_TEST(a_class_asks_for_another_history) {
    int left = 12;
    write_un_tables(UN_DOWNLOADED);
    tmux_explore("");
    press(&left, "w", "Nigeria");
    enter(&left, "Nigeria", "2100: ");
    press(&left, "@", "Move the cursor");
    enter(&left, "1980", "1980: ");
    press(&left, "c", "runs the country again");
    tmux_type("2.1");
    const char *screen = press(&left, "Enter Enter Enter", "Another history from 1980");
    assert_contains(screen, "what happened");
    assert_contains(screen, "misses the UN's 2025 by");
    assert_contains(screen, "fertility @1980");
    assert_contains(shell("popdial Nigeria --start 1980 --format text").out,
                    "misses the UN's 2025 by");
}
END_TEST

START_TEST(a_typed_range_is_saved_though_its_slider_has_not_moved) {
    int left = 5;
    tmux_explore("japan");
    press(&left, "Down Enter", "lifespan =");
    enter(&left, "80 to 99", "now runs from 80");
    press(&left, "s", "Save");
    enter(&left, "mine.yaml", "mine.yaml");
    tmux_wait("q quit");
    assert_contains(read_file("mine.yaml"), "min: 80, max: 99");
    ck_assert_str_eq(csv_of("run mine.yaml"), csv_of("run japan"));
}
END_TEST

START_TEST(a_ward_officer_types_three_censuses_and_prints_a_page) {
    int left = 12;
    tmux_explore("");
    press(&left, "o Enter", "Your figures");
    const char *const lines[] = {"Ward <4>", "2001 16,200", "2011 18 200", "2021: 19900"};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        enter(&left, lines[i], "Year, count");
    press(&left, "Enter", "forecast");
    press(&left, "@", "Move the cursor");
    enter(&left, "2035", "2035: ");
    press(&left, "e r Enter", "Wrote ward-4-report-2035.pdf");
    assert_contains(read_file("ward-4-report-2035.pdf"), "%PDF");
    assert_contains(tmux_press("d", "Your figures"), "2011 18,200");
    tmux_keys("Down Down Down");
    tmux_type("2021 21000");
    tmux_press("Enter Enter", "forecast");
    tmux_press("s Enter", "Saved");
    assert_contains(read_file("ward-4.yaml"), "2021: 21000");
    assert_contains(shell("popdial report ward-4.yaml --time 2035 --format svg").out,
                    "Ward &lt;4&gt;");
}

START_TEST(each_area_gets_its_own_variants) {
    write_un_tables(UN_DOWNLOADED);
    write_areas("kenya.csv", 3);
    tmux_explore("Kenya --ages kenya.csv --select Capital");
    tmux_press("B", ", high ");
    const char *screen = tmux_press("]", "Hills, area 2 of 3");
    assert_contains(screen, ", high ");
    assert_lacks(screen, "Capital");
    tmux_keys("Left");
    tmux_wait_gone("middle");
}
END_TEST

START_TEST(a_county_planner_counts_children_from_two_censuses_and_steps_on) {
    int left = 15;
    write_un_tables(UN_DOWNLOADED);
    write_areas("kenya.csv", 3);
    tmux_explore("");
    press(&left, "o", "Open");
    enter(&left, "kenya.csv", "Which area?");
    enter(&left, "Capital", "Whose rates");
    assert_contains(press(&left, "Enter", "local moves"), " 0.5 ");
    press(&left, "x", "Count people");
    enter(&left, "6-13", "people aged 6-13");
    assert_contains(tmux_press("Down Down Down Right ]", "Hills, area 2 of 3"), " 0.55 ");
    assert_contains(tmux_press("Tab 2", "2009-2019: lost"), "Hills");
    write_file("births.csv", "age,asfr\n20-29,0.2\n30-39,0.1\n");
    tmux_keys("o");
    tmux_type("my own rates");
    tmux_press("Enter f", "Read them from");
    tmux_type("births.csv");
    tmux_press("Enter", "total fertility of 3");
    const char *before = screen_area(tmux_press("Escape", "Pyramid 2050"), 0, 1, 80, 19);
    tmux_press("s Enter", "Saved");
    ck_assert_str_eq(screen_area(tmux_explore("hills.yaml"), 0, 1, 80, 19), before);
}

START_TEST(the_next_area_is_the_same_after_resuming) {
    write_un_tables(UN_DOWNLOADED);
    write_areas("areas.csv", 3);
    tmux_explore("Kenya --ages areas.csv --select Capital");
    tmux_press("Right e r", "capital-report");
    tmux_press("Escape", "q quit");
    tmux_press("q", "[status 0]");
    tmux_explore("--resume");
    const char *resumed = screen_area(tmux_press("]", "Hills, area 2 of 3"), 0, 13, 24, 1);
    tmux_explore("Kenya --ages areas.csv --select Capital");
    ck_assert_str_eq(screen_area(tmux_press("Right ]", "Hills, area 2 of 3"), 0, 13, 24, 1),
                     resumed);
}

START_TEST(a_corrected_slip_is_not_kept) {
    tmux_explore("");
    tmux_press("o Enter", "Your figures");
    tmux_keys("Ward Enter '2001 16200' Enter '2011 182001' Enter '2021 19900' Enter");
    tmux_press("Enter", "curve");
    tmux_press("q", "[status 0]");
    tmux_explore("--resume");
    tmux_press("d Down Down", "182,001");
    tmux_type("2011 18200");
    tmux_press("Down Down Enter", "forecast");
    tmux_press("q", "[status 0]");
    const char *kept = shell("cat state/popdial/kept/*").out;
    assert_contains(kept, "2011: 18200");
    assert_lacks(kept, "182001");
    tmux_explore("");
    tmux_press("Right q", "[status 0]");
    assert_contains(tmux_explore("--resume"), "For Ward, press o");
}

START_TEST(a_conservation_student_gets_the_risk_with_its_range) {
    write_file("a.csv",
               "year,N\n2001,44\n2002,47\n2003,41\n2004,52\n2005,49\n2006,58\n2007,51\n2008,60\n");
    tmux_explore("a.csv");
    const char *screen = tmux_wait("curve");
    assert_contains(screen, "X risk");
    assert_lacks(screen, "Pyramid");
    assert_lacks(tmux_press("b", "individuals"), "lifespan");
    tmux_press("s Enter", "Saved");
    assert_lacks(tmux_explore("a.yaml"), "Pyramid");
    tmux_press("X", "falling to 30");
    assert_contains(tmux_press("Enter", "%) "), "95% range");
    tmux_press("E", "doubt about mu");
    const char *before = strstr(tmux_press("p", "Pinned"), "└ to 30 by ");
    const char *risk = strstr(before, ": ") + 2;
    tmux_press("Left Left", FORMAT("A %.1f%% ┘", strtod(risk, NULL)));
}

START_TEST(a_pupil_presses_enter_to_answer_and_finds_the_working) {
    assert_contains(tmux_explore(""), "+1% gives +0.89%");
    tmux_press(": e u l e r Enter", "Euler, step by step");
    tmux_explore("lesson-growth");
    tmux_press("Enter", "Your guess");
    tmux_type("1.2 million");
    tmux_press("Enter", "Guess 1.200M, result 1.510M");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_next_area_is_the_same_after_resuming);
    tcase_add_test(tests, a_corrected_slip_is_not_kept);
    tcase_add_test(tests, a_conservation_student_gets_the_risk_with_its_range);
    tcase_add_test(tests, a_pupil_presses_enter_to_answer_and_finds_the_working);
    tcase_add_test(tests, a_ward_officer_types_three_censuses_and_prints_a_page);
    tcase_add_test(tests, each_area_gets_its_own_variants);
    tcase_add_test(tests, a_county_planner_counts_children_from_two_censuses_and_steps_on);
    tcase_add_test(tests, a_geography_teacher_compares_two_countries_and_raises_fertility);
    tcase_add_test(tests, a_methods_teacher_shows_instability_and_then_fourth_order);
    tcase_add_test(tests, a_student_forecasts_from_a_zip_and_exports_a_png);
    tcase_add_test(tests, a_planner_exports_school_ages_under_three_named_variants);
    tcase_add_test(tests, an_ecology_teacher_types_competition_and_shows_its_equilibria);
    tcase_add_test(tests, a_typed_map_gets_its_range_without_an_editor);
    tcase_add_test(tests, a_typed_matrix_gets_its_growth_factor);
    tcase_add_test(tests, an_epidemiology_student_finds_the_vaccination_that_caps_the_peak);
    tcase_add_test(tests, a_teacher_makes_a_lesson_and_a_class_takes_it);
    tcase_add_test(tests, a_student_sees_the_working_of_eulers_method);
    tcase_add_test(tests, a_class_asks_for_another_history);
    tcase_add_test(tests, a_typed_range_is_saved_though_its_slider_has_not_moved);
}
