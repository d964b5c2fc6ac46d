#include "support.h"

#include "popdial/base/file.h"
#include "popdial/data/wpp.h"

#include <stdlib.h>
#include <string.h>

static bool open_country(Arena *arena, const char *select, Document *document, Choices *choices) {
    Opening opening = {.name = "cohort",
                       .wpp = data_path("wpp2019"),
                       .selects = {&select, select != NULL},
                       .choices = choices};
    return opening_open(arena, &opening, document, &(Error){0});
}

START_TEST(the_projection_reproduces_the_uns) {
    Document document;
    Choices places = {0};
    double errors[300];
    size_t count = 0;
    size_t close = 0;
    ck_assert(!open_country(test_arena(), NULL, &document, &places));
    for (size_t i = 0; i < places.labels.count && strtol(places.details.lines[i], NULL, 10) < 900;
         i++) {
        Arena arena = {0};
        ck_assert_msg(open_country(&arena, places.labels.lines[i], &document, NULL), "%s",
                      places.labels.lines[i]);
        const Scenario *scenario = &document.scenario;
        double error =
            100 *
            (solve_outcome(scenario, 0, 2050, NULL) / series_at(scenario->observed[0], 2050) - 1);
        errors[count++] = fabs(error);
        close += fabs(error) <= 1;
        if (fabs(error) > 3)
            printf("  %s: %+.1f%%\n", scenario->about.title, error);
        arena_free(&arena);
    }
    qsort(errors, count, sizeof *errors, number_compare);
    printf("2050 against the UN: median error %.2f%%, %zu of %zu within 1%%\n", errors[count / 2],
           close, count);
    fflush(stdout);
    ck_assert_uint_eq(count, 201);
    ck_assert(errors[count / 2] <= 0.25);
    ck_assert_uint_ge(close, 175);
}
END_TEST

START_TEST(a_saved_country_needs_no_folder) {
    Document document;
    ck_assert(open_country(test_arena(), "niger", &document, NULL) &&
              file_write("niger.yaml", document_write, &document, &(Error){0}));
    ck_assert_str_eq(csv_of("run niger.yaml"),
                     csv_of(FORMAT("run cohort --wpp %s --select 562", data_path("wpp2019"))));
}
END_TEST

static Scenario country(Arena *arena, const char *folder, const char *select,
                        MigrantAges migrant_ages) {
    Scenario scenario = scenario_new(model_for_ages());
    WppQuery query = {data_path(folder), select, MISSING, migrant_ages, NULL};
    Error error = {0};
    ck_assert_msg(wpp_attach(arena, &query, &scenario, &(Notes){0}, &(Choices){0}, &error), "%s",
                  error.message);
    for (int i = 0; i < scenario.model->param_count; i++)
        if (scenario.model->params[i].flags & PARAM_PATH)
            scenario.params[i] = OFF;
    return scenario;
}

static double past_figure(const Scenario *scenario, const char *output, double time) {
    const Series *figure =
        &scenario->baseline->past.figures[model_find_output(scenario->model, output, &(Error){0})];
    ck_assert_uint_gt(figure->count, 0);
    return series_at(figure, time);
}

enum { MOST_COUNTRIES = 300 };

/* Percent, in 2050 and in 2100. */
typedef struct {
    double errors[2][MOST_COUNTRIES];
    size_t count, close;
} Agreement;

static void compare(const Scenario *scenario, Agreement *agreement) {
    const double times[] = {2050, 2100};
    double people[2];
    ck_assert(solve_output(&(Solve){.scenario = scenario,
                                    .runs = 1,
                                    .times = times,
                                    .time_count = 2,
                                    .first_output_only = true},
                           0, people));
    for (int i = 0; i < 2; i++)
        agreement->errors[i][agreement->count] =
            100 * fabs(people[i] / series_at(scenario->observed[0], times[i]) - 1);
    agreement->close += agreement->errors[0][agreement->count++] <= 1;
}

/* Of the countries with 90,000 people or more in 2020, with the errors in order. */
static Agreement agreement_in_2024(MigrantAges migrant_ages, const char *label) {
    WppPlaces places;
    Agreement agreement = {0};
    ck_assert(wpp_places(test_arena(), data_path("wpp2024"), NULL, &places, &(Error){0}));
    ck_assert_uint_eq(places.count, 236);
    for (size_t i = 0; i < places.count; i++) {
        Arena arena = {0};
        Scenario scenario = country(&arena, "wpp2024", places.places[i].name, migrant_ages);
        if (past_figure(&scenario, "population", 2020) >= 90000)
            compare(&scenario, &agreement);
        arena_free(&arena);
    }
    ck_assert_uint_eq(agreement.count, 201);
    for (int i = 0; i < 2; i++)
        qsort(agreement.errors[i], agreement.count, sizeof(double), number_compare);
    printf("2024 tables, %s: in 2050 median error %.2f%%, %zu within 1%%; in 2100 median %.2f%%, "
           "worst %.1f%%\n",
           label, agreement.errors[0][100], agreement.close, agreement.errors[1][100],
           agreement.errors[1][200]);
    fflush(stdout);
    return agreement;
}

START_TEST(standard_migrants_reproduce_the_uns_2024_projection) {
    Agreement agreement = agreement_in_2024(MIGRANTS_STANDARD, "standard migrants");
    ck_assert(agreement.errors[0][100] <= 0.35);
    ck_assert_uint_ge(agreement.close, 180);
}
END_TEST

START_TEST(calibrated_migrants_stay_near_it_to_2100) {
    Agreement agreement = agreement_in_2024(MIGRANTS_USUAL, "calibrated");
    ck_assert_uint_ge(agreement.close, 190);
    ck_assert(agreement.errors[1][200] <= 7);
}
END_TEST

START_TEST(a_run_from_1980_meets_the_uns_2025) {
    WppPlaces places;
    double misses[MOST_COUNTRIES];
    size_t count = 0;
    ck_assert(wpp_places(test_arena(), data_path("wpp2024"), NULL, &places, &(Error){0}));
    FOR_EACH (place, places.places, places.count) {
        Arena arena = {0};
        Document document;
        Opening opening = {
            .name = "cohort", .wpp = data_path("wpp2024"), .country = place->name, .start = "1980"};
        ck_assert(opening_open(&arena, &opening, &document, &(Error){0}));
        double miss = solve_outcome(&document.scenario, 0, 2025, NULL) /
                          past_figure(&document.scenario, "population", 2025) -
                      1;
        assert_contains(document.scenario.about.notes, FORMAT("2025 by %.1f%%", 100 * fabs(miss)));
        misses[count] = fabs(miss);
        count += past_figure(&document.scenario, "population", 2020) >= 90000;
        arena_free(&arena);
    }
    qsort(misses, count, sizeof *misses, number_compare);
    ck_assert(count == 201 && misses[count / 2] < 0.01);
}
END_TEST

/* Thousands in 2050 and 2100: from a separate implementation of the method, and from the UN. */
static const struct {
    const char *name;
    double separate[2], un[2];
} KNOWN[] = {{"Japan", {104445, 70978}, {105123, 76846}},
             {"India", {1678897, 1520017}, {1679589, 1505252}},
             {"Nigeria", {355928, 447021}, {359186, 476748}}};

START_TEST(three_countries_match_a_separate_implementation) {
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++) {
        Scenario scenario = country(test_arena(), "wpp2024", KNOWN[i].name, MIGRANTS_STANDARD);
        /* That implementation spreads each five-year group evenly. */
        AgeGroup groups[MAX_GROUPS] = {0};
        for (const AgeGroup *year = scenario.ages->groups; year < scenario.ages->groups + AGES;
             year++) {
            AgeGroup *group = &groups[year->from / GROUP_YEARS];
            *group = (AgeGroup){year->from / GROUP_YEARS * GROUP_YEARS,
                                year->to,
                                {group->people[MALE] + year->people[MALE],
                                 group->people[FEMALE] + year->people[FEMALE]}};
        }
        scenario.ages = &(AgeTable){.groups = groups, .count = MAX_GROUPS, .has_sexes = true};
        for (int late = 0; late < 2; late++) {
            double time = late ? 2100 : 2050;

            assert_near(solve_outcome(&scenario, 0, time, NULL) / 1000 / KNOWN[i].separate[late], 1,
                        1e-4);
            assert_near(series_at(scenario.observed[0], time) / 1000, KNOWN[i].un[late], 0.51);
        }
    }
}
END_TEST

START_TEST(the_2019_folder_has_a_past_and_intervals) {
    Scenario japan = country(test_arena(), "wpp2019", "JPN", MIGRANTS_USUAL);
    Scenario nigeria = country(test_arena(), "wpp2019", "NG", MIGRANTS_USUAL);
    assert_near(past_figure(&japan, "population", 1950), 82802084, 0);
    assert_near(past_figure(&nigeria, "population", 1950), 37859750, 0);
    assert_near(past_figure(&japan, "tfr", 2017.5), 1.37, 0.005);
    const Baseline *baseline = japan.baseline;
    ck_assert_uint_eq(baseline->past.count, 15);
    ck_assert_uint_eq(baseline->shift_count, 0);
    for (int bound = 0; bound < INTERVAL_BOUNDS; bound++) {
        const Series *interval = &baseline->intervals[bound];
        assert_near(series_at(interval, 2020), ages_total(japan.ages), 0.5);
        ck_assert((series_at(interval, 2100) > series_at(japan.observed[0], 2100)) ==
                  (bound >= INTERVAL_HIGH));
        ck_assert(bound == 0 || series_at(interval, 2100) > series_at(interval - 1, 2100));
    }
}
END_TEST

START_TEST(the_2019_folder_calibrates_on_request) {
    Agreement agreement = {0};
    for (MigrantAges ages = MIGRANTS_STANDARD; ages <= MIGRANTS_UN; ages++) {
        Scenario scenario = country(test_arena(), "wpp2019", "UAE", ages);
        compare(&scenario, &agreement);
    }
    ck_assert(agreement.errors[0][1] < agreement.errors[0][0] / 2);
}
END_TEST

static const char *const NAMES[][2] = {{"uk", "826"},
                                       {"U.S.A.", "840"},
                                       {"south korea", "410"},
                                       {"North Korea", "408"},
                                       {"Russia", "643"},
                                       {"Iran", "364"},
                                       {"Vietnam", "704"},
                                       {"Turkey", "792"},
                                       {"TÜRKIYE", "792"},
                                       {"Tanzania", "834"},
                                       {"Côte d’Ivoire", "384"},
                                       {"Ivory Coast", "384"},
                                       {"DRC", "180"},
                                       {"Congo", "178"},
                                       {"Niger", "562"},
                                       {"Czech Republic", "203"},
                                       {"Taiwan", "158"},
                                       {"Hong Kong", "344"},
                                       {"NA", "516"},
                                       {"The Gambia", "270"},
                                       {"004", "4"}};

START_TEST(both_revisions_know_the_usual_names) {
    WppPlaces places;
    ck_assert(wpp_places(test_arena(), data_path(_i ? "wpp2024" : "wpp2019"), NULL, &places,
                         &(Error){0}));
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const WppPlace *place = wpp_place_named(&places, NAMES[i][0]);
        ck_assert_msg(place && strcmp(place->code, NAMES[i][1]) == 0, "%s", NAMES[i][0]);
    }
    ck_assert(!wpp_place_named(&places, "Korea"));
    assert_near(wpp_place_named(&places, "Japan")->population, _i ? 123103478 : 126476458, 0);
}
END_TEST

/* Kenya's census of 2009, on the UN's rates, against its census ten years later. */
START_TEST(lent_rates_carry_a_census_to_the_next) {
    Reading reading = {0};
    Error error = {0};
    ck_assert(data_read(
        test_arena(),
        &(DataQuery){.path = data_path("age_kenya_census_2009_5yr_derived.csv"), .time = MISSING},
        &reading, &error));
    Scenario scenario = country(test_arena(), "wpp2019", "Japan", MIGRANTS_USUAL);
    scenario.ages = &reading.ages;
    scenario.start = 2009;
    WppQuery query = {.path = data_path(_i ? "wpp2024" : "wpp2019"), .select = "Kenya"};
    ck_assert_msg(
        wpp_lend_rates(test_arena(), &query, &scenario, &(Notes){0}, &(Choices){0}, &error), "%s",
        error.message);
    assert_near(solve_outcome(&scenario, 0, 2019, NULL) / 47564296, 1, 0.05);
}
END_TEST

/* The UN's own, in thousands in 2100. */
START_TEST(the_offset_gives_the_low_and_high_variants) {
    static const struct {
        const char *name;
        double offset, people;
    } variants[] = {{"Japan", -0.5, 50480},
                    {"Japan", 0.5, 107194},
                    {"India", -0.5, 911187},
                    {"India", 0.5, 2179167}};
    for (size_t i = 0; i < COUNT_OF(variants); i++) {
        Scenario scenario = country(test_arena(), "wpp2019", variants[i].name, MIGRANTS_USUAL);
        scenario.params[model_param_with(scenario.model, PARAM_VARIANT)] = variants[i].offset;
        assert_near(solve_outcome(&scenario, 0, 2100, NULL) / 1000 / variants[i].people, 1, 0.005);
    }
}
END_TEST

/* Millions in 2050: as it stands, without migrants, and also at replacement. */
START_TEST(the_causes_match_a_separate_implementation) {
    static const double millions[][3] = {{105.7, 103.7, 114.5}, {400.5, 403.3, 283.8}};
    const char *csv =
        csv_of(FORMAT("causes %s --wpp %s --time 2050", _i ? "NGA" : "JPN", data_path("wpp2019")));
    assert_near(csv_number(csv, "migration", 1) / 1e6, millions[_i][0] - millions[_i][1], 0.11);
    assert_near(csv_number(csv, "fertility", 1) / 1e6, millions[_i][1] - millions[_i][2], 0.11);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_projection_reproduces_the_uns);
    tcase_add_test(tests, a_saved_country_needs_no_folder);
    tcase_add_test(tests, standard_migrants_reproduce_the_uns_2024_projection);
    tcase_add_test(tests, calibrated_migrants_stay_near_it_to_2100);
    tcase_add_test(tests, a_run_from_1980_meets_the_uns_2025);
    tcase_add_test(tests, three_countries_match_a_separate_implementation);
    tcase_add_test(tests, the_2019_folder_has_a_past_and_intervals);
    tcase_add_test(tests, the_2019_folder_calibrates_on_request);
    tcase_add_loop_test(tests, both_revisions_know_the_usual_names, 0, 2);
    tcase_add_loop_test(tests, lent_rates_carry_a_census_to_the_next, 0, 2);
    tcase_add_loop_test(tests, the_causes_match_a_separate_implementation, 0, 2);
    tcase_add_test(tests, the_offset_gives_the_low_and_high_variants);
}
