/* The UN's 2024 tables, on small made-up files in their layout. */
#include "support.h"

#include "popdial/base/file.h"
#include "popdial/data/wpp.h"

#include <string.h>
#include <sys/stat.h>

#define RATES "un/WPP2024_Demographic_Indicators_Medium.csv"
#define PEOPLE "un/WPP2024_PopulationByAge5GroupSex_Medium.csv"
#define KEYS "\xEF\xBB\xBFSortOrder,LocID,ISO3_code,ISO2_code,LocTypeID,Location,Variant,Time"
#define INDEX ".cache/popdial/wpp-*.index"

/* In the order of the real files, which start with other bodies' groups. */
static const char *const PLACES[] = {",98100,,,,Africa",
                                     "1,900,,,1,World",
                                     "2,903,,,2,Africa",
                                     "3,562,NER,NE,4,Niger",
                                     "4,566,NGA,NG,4,Nigeria",
                                     "5,384,CIV,CI,4,Côte d'Ivoire",
                                     "6,344,HKG,HK,4,\"China, Hong Kong SAR\""};

/* Of each sex in each group, in thousands. */
static double group_size(size_t place, int year) {
    return 10.0 * (double)(place + 1) + (year - 1950) / 8.0;
}

static void write_tables(int years_apart) {
    mkdir("un", 0700);
    FILE *rates = fopen(RATES, "w");
    FILE *people = fopen(PEOPLE, "w");
    ck_assert(rates && people);
    fputs(KEYS ",TPopulation1Jan,TPopulation1July,Births,Deaths,TFR,MAC,SRB,LExMale,LExFemale,"
               "LE80Male,LE80Female,Q0040Male,Q0040Female,Q0060Male,Q0060Female,Q1560Male,"
               "Q1560Female,NetMigrations\r\n",
          rates);
    fputs(KEYS ",AgeGrp,AgeGrpStart,PopFemale,PopMale\r\n", people);
    for (size_t place = 0; place < COUNT_OF(PLACES); place++) {
        for (int year = 1950; year <= 2100; year++) {
            double size = group_size(place, year);
            fprintf(rates,
                    "%s,Medium,%d,%.3f,%.3f,12.5,7.25,%g,28.5,104,%s,74,7,8,70,50,200,140,170,115,-"
                    "1.5\r\n",
                    PLACES[place], year, 42 * size - 2.625, 42 * size, (2300 - year) / 100.0,
                    year == 1975 ? "12" : "70");
            for (int age = 0; age <= 100 && year % years_apart == 0; age += 5)
                fprintf(people, "%s,Medium,%d,05-Sep,%d,%.3f,%.3f\r\n", PLACES[place], year, age,
                        size + 1, size - 1);
        }
        fprintf(rates, "%s,Medium,2101,999,,,,,,,,,,,,,,,,,\r\n", PLACES[place]);
    }
    fclose(rates);
    fclose(people);
}

static void change(const char *command) {
    Result result = shell(command);
    ck_assert_msg(result.status == 0, "%s: %s", command, result.err);
}

typedef struct {
    bool good;
    Scenario scenario;
    const char *said; /* the notes, or the refusal */
    Choices choices;
} Opened;

static Opened open_with(WppQuery query, const Scenario *census) {
    Opened opened = {.scenario = census ? *census : scenario_new(model_for_ages())};
    Notes notes = {0};
    Error error = {0};
    opened.good = (census ? wpp_lend_rates : wpp_attach)(test_arena(), &query, &opened.scenario,
                                                         &notes, &opened.choices, &error);
    opened.said =
        opened.good ? notes_join(&notes, test_arena(), "\n") : FORMAT("%s", error.message);
    return opened;
}

static Opened open_place(const char *select) {
    return open_with((WppQuery){.path = "un", .select = select, .start = MISSING}, NULL);
}

static double path_at(const Scenario *scenario, const char *param, double time) {
    return series_at(
        &scenario->baseline->paths[model_find_param(scenario->model, param, &(Error){0})], time);
}

static const Series *past_of(const Scenario *scenario, const char *output) {
    return &scenario->baseline->past
                .figures[model_find_output(scenario->model, output, &(Error){0})];
}

static void assert_is_niger(Opened opened) {
    ck_assert_msg(opened.good, "%s", opened.said);
    const Scenario *scenario = &opened.scenario;
    ck_assert_str_eq(scenario->about.title, "Niger");
    assert_near(scenario->start, 2025, 0);
    Census census = ages_spread(scenario->ages);
    Pyramid pyramid = census_pyramid(&census, (double[AGES]){0}, true);
    assert_near(pyramid.people[MALE][20], 48375, 0);
    assert_near(pyramid.people[FEMALE][0], 50375, 1e-8);
    assert_near(path_at(scenario, "tfr", 2050), 2.5, 0);
    assert_near(path_at(scenario, "migrants", 2050), -1500, 0);
    assert_near(path_at(scenario, "mean_age", 2050), 28.5, 0);
    ck_assert_uint_eq(scenario->baseline->life_table_count, 76);
    const LifeTables *tables = scenario->baseline->life_tables;
    assert_near(tables->sex_ratio, 1.04, 0);
    assert_near(tables->figures[FEMALE].dead_15_to_60, 115, 0);
    assert_near(lifetable_expectancy(tables->hazard[MALE]), 70, 1e-6);
    ck_assert_uint_eq(scenario->observed[0]->count, 15);
    assert_near(series_at(scenario->observed[0], 2100), 42 * 58750, 0);
}

static const char *const HARMLESS[] = {
    "true",
    "gzip un/*",
    "sed -i 's/,/;/g; s/\\./,/g' un/*",
    "sed -i 's/\\r//; s/,/\\t/g' un/* && gzip un/*",
    "iconv -f UTF-8 -t UTF-16LE " RATES " >x && mv x " RATES,
    "(head -n1 " PEOPLE "; tail -n+2 " PEOPLE " | sort -t, -k8) >x && mv x " PEOPLE,
    "sed -n 's/Medium/High/; s/,28.5,/,30,/p' " RATES " >x && cat x >>" RATES,
    "echo x >un/WPP2024_Demographic_Indicators_notes.csv && mv " RATES
    " un/WPP2024_Demographic_Indicators_mine.csv",
    "echo x >un/WPP2024_PopulationByAge5GroupSex_Percentage_Medium.csv",
    "cp " PEOPLE
    " un/WPP2022_PopulationByAge5GroupSex.csv && echo x >un/WPP2022_Demographic_Indicators.csv",
};

START_TEST(the_files_are_read_however_they_were_saved) {
    write_tables(5);
    change(HARMLESS[_i]);
    assert_is_niger(open_place("Niger"));
}
END_TEST

START_TEST(a_source_is_a_folder_or_a_file_with_its_partner) {
    write_tables(5);
    const char *const sources[] = {"un", "un/", RATES, PEOPLE};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        ck_assert(wpp_is_source(sources[i]) && wpp_reads(sources[i], PEOPLE));
        assert_is_niger(
            open_with((WppQuery){.path = sources[i], .select = "ner", .start = MISSING}, NULL));
    }
    change("rm " PEOPLE);
    ck_assert(!wpp_is_source("un") && !wpp_is_source(RATES) && !wpp_is_source(".") &&
              !wpp_is_source(""));
}
END_TEST

START_TEST(places_are_found_by_any_of_their_names) {
    write_tables(5);
    change("gzip un/*");
    WppPlaces places;
    ck_assert(wpp_places(test_arena(), "un", NULL, &places, &(Error){0}));
    Notes names = {0};
    for (size_t i = 0; i < places.count; i++)
        NOTE(&names, test_arena(), "%s%s", places.places[i].name,
             places.places[i].is_region ? "*" : "");
    ck_assert_str_eq(
        notes_join(&names, test_arena(), "|"),
        "China, Hong Kong SAR|Côte d'Ivoire|Niger|Nigeria|Africa*|Africa (98100)*|World*");
    const char *const known[][2] = {
        {"hong kong", "344"}, {"COTE D’IVOIRE", "384"}, {"Ivory Coast", "384"}, {"ng", "566"},
        {"africa", "903"},    {"98100", "98100"},       {"the world", "900"}};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        ck_assert_str_eq(wpp_place_named(&places, known[i][0])->code, known[i][1]);
    ck_assert(!wpp_place_named(&places, "Nige") && !wpp_place_named(&places, "") &&
              !wpp_place_named(&places, "./ng"));
    assert_near(places.places[2].population, 42 * 49375, 0);
    Choices choices = open_place("Nige").choices;
    ck_assert_str_eq(notes_join(&choices.details, test_arena(), "|"), "562, NER, NE|566, NGA, NG");
}
END_TEST

START_TEST(the_past_reaches_from_1950_to_the_start) {
    write_tables(1);
    Opened opened = open_with((WppQuery){.path = "un", .select = "Niger", .start = 2027}, NULL);
    const Baseline *baseline = opened.scenario.baseline;
    ck_assert_uint_eq(baseline->past.count, 78);
    assert_near(baseline->past.pyramids[0].people[MALE][3], 39000, 0);
    assert_near(baseline->past.pyramids[77].time, 2027, 0);
    assert_near(baseline->past.estimated_until, 2023, 0);
    assert_near(baseline->life_tables[0].time, 2027, 0);
    assert_near(opened.scenario.observed[0]->time[0], 2030, 0);
    ck_assert_uint_eq(past_of(&opened.scenario, "births")->count, 78);
    assert_near(past_of(&opened.scenario, "deaths")->value[0], 7250, 0);
    assert_near(past_of(&opened.scenario, "e0")->value[25], (104 * 12 + 100 * 74) / 204.0, 1e-9);
    assert_contains(
        open_with((WppQuery){.path = "un", .select = "Niger", .start = 1949}, NULL).said,
        "the nearest is of 1950");
}
END_TEST

START_TEST(a_start_needs_a_pyramid) {
    write_tables(5);
    const double starts[] = {2021, 2027, 2030.5, 2100, -1e9};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        assert_contains(
            open_with((WppQuery){.path = "un", .select = "Niger", .start = starts[i]}, NULL).said,
            "one of its pyramids, and the nearest is of");
}
END_TEST

START_TEST(calibration_moves_migrants_between_ages_but_adds_none) {
    write_tables(5);
    Opened usual = open_place("Niger");
    assert_contains(usual.said, "calibrated");
    ck_assert_uint_eq(usual.scenario.baseline->shift_count, 15);
    Census moved;
    for (Sex sex = 0; sex < SEXES; sex++)
        memcpy(moved.people[sex], usual.scenario.baseline->shifts[3].people[sex],
               AGES * sizeof(double));
    assert_near(census_between(&moved, 0, AGES), 0, 1e-6);
    assert_near(census_between(&moved, 68, AGES), 0, 0);
    ck_assert(fabs(census_between(&moved, 0, 3)) > 1);
    Opened standard = open_with((WppQuery){"un", "Niger", MISSING, MIGRANTS_STANDARD, NULL}, NULL);
    assert_lacks(standard.said, "calibrated");
    ck_assert_uint_eq(standard.scenario.baseline->shift_count, 0);
}
END_TEST

static const char *const REFUSED[][2] = {
    {"rm " PEOPLE, "WPP2024_PopulationByAge5GroupSex_Medium.csv.gz is missing"},
    {"rm un/*", "holds none of the UN's tables"},
    {"mv " PEOPLE " un/WPP2024_Population1JanuaryByAge5GroupSex_Medium.csv", "on 1 January"},
    {"sed -i '1s/1Jan,TPopulation1July/1July,TPopulation1Jan/' " RATES,
     "counts people on 1 January"},
    {"sed -i '1s/1Jan,TPopulation1July/1July,x/' " RATES, "not those of 1 July"},
    {"echo '<html>' >" RATES, "the header, with 'LocID', is missing"},
    {"sed -i 1s/TFR/x/ " RATES, "Medium.csv:1: the column 'TFR' is missing"},
    {"sed -i 9s/28.5/2o.5/ " RATES " && gzip un/*",
     "csv.gz:9: '2o.5' is not a valid figure for MAC"},
    {"sed -i 3s/Sep,5/Sep,1/ " PEOPLE, "csv:3: no five-year age group starts at 1"},
    {"sed -i 3s/Sep,5,/Sep,5,-/ " PEOPLE, "csv:3: PopFemale cannot be -11"},
    {"sed -i 3s/Sep,5,/Sep,0,9/ " PEOPLE, "csv:3: this row repeats an earlier one"},
    {"sed -i '/Niger,Medium,20[6-9]/d' " RATES, "Niger has no TFR for 2060"},
    {"sed -i '/Niger,/s/,70,74,/,,74,/' " RATES, "Niger has no LExMale for 2025"},
    {"sed -i '/Niger,/s/,104,/,1.04,/' " RATES, "SRB must be from 50 to 200"},
    {"sed -i '/Niger,/d' " PEOPLE, "Niger has no year whose age groups are all there"},
    {"sed -i '/Niger,Medium,2025,05-Sep,40,/d' " PEOPLE, "Niger cannot start in 2025"},
    {"sed -i s/Medium/High/ " PEOPLE, "in the medium variant"},
    {"gzip un/* && truncate -s -4 " PEOPLE ".gz", "cut short"},
    {"gzip un/* && truncate -s 9000 " PEOPLE ".gz", "cut short"},
    {"gzip un/* && printf XXXX | dd of=" PEOPLE ".gz bs=1 seek=9000 conv=notrunc",
     "the gzip file is"},
};

START_TEST(what_cannot_be_trusted_is_refused_with_the_cause) {
    write_tables(5);
    change(REFUSED[_i][0]);
    Opened opened = open_place("Niger");
    ck_assert(!opened.good);
    assert_contains(opened.said, REFUSED[_i][1]);
}
END_TEST

static const char *const STOOD_IN[][2] = {
    {"sed -i s/,28.5,/,,/ " RATES, "no MAC for 2025, so it is taken as 29"},
    {"sed -i s/,7,8,70,/,7,8,,/ " RATES, "from 2025 to 2100 the tables do not say at what ages"},
    {"sed -i '/Medium,20.[1-4],/d' " RATES, "lack TFR in some years"},
    {"sed -i '/Niger,Medium,2050,05-Sep,40,/s/,40,/,40,9/' " PEOPLE,
     "in 2050 the ages do not add up"},
    {"sed -i '/Medium,2100,/d' " PEOPLE, "migrants have the standard ages in the years"},
    {"sed -i s/,70,50,200,140,170,/,500,50,700,140,600,/ " RATES,
     "do not fit their life expectancy"},
    {"touch .cache", "their index cannot be kept"},
};

START_TEST(what_stands_in_for_missing_figures_is_said) {
    write_tables(5);
    change(STOOD_IN[_i][0]);
    Opened opened = open_place("Niger");
    ck_assert_msg(opened.good, "%s", opened.said);
    assert_contains(opened.said, STOOD_IN[_i][1]);
    assert_near(lifetable_expectancy(opened.scenario.baseline->life_tables[2].hazard[MALE]), 70,
                1e-6);
}
END_TEST

/* How much of the files was read to open Niger. */
static double share_read(void) {
    Job job = {0};
    assert_is_niger(open_with(
        (WppQuery){.path = "un", .select = "Niger", .start = MISSING, .job = &job}, NULL));
    return job_progress(&job);
}

#define OVERWRITE(place) "printf XXXX | dd of=$(echo " INDEX ") bs=1 conv=notrunc seek=" place

static const char *const SPOILED[] = {
    "rm " INDEX,
    "truncate -s 0 " INDEX,
    "truncate -s -1 " INDEX,
    "echo >>$(echo " INDEX ")",
    OVERWRITE("2"),
    OVERWRITE("700"),
    OVERWRITE("$(($(wc -c <$(echo " INDEX ")) / 2))"),
    "touch " PEOPLE ".gz",
};

START_TEST(the_index_serves_until_it_is_stale_or_damaged) {
    write_tables(5);
    change("gzip un/*");
    assert_near(share_read(), 1, 0.01);
    assert_near(share_read(), 0, 0);
    change(SPOILED[_i]);
    assert_near(share_read(), 1, 0.01);
    assert_near(share_read(), 0, 0);
    ck_assert_int_eq(count_lines(shell("ls -A .cache/popdial").out), 1);
}
END_TEST

START_TEST(an_edit_that_keeps_the_size_and_date_is_noticed) {
    write_tables(5);
    assert_is_niger(open_place("Niger"));
    change("sed s/,28.5,/,31.5,/ " RATES " >x && touch -r " RATES " x && cp -p x " RATES);
    Opened opened = open_place("Niger");
    assert_near(path_at(&opened.scenario, "mean_age", 2050), 31.5, 0);
}
END_TEST

START_TEST(old_indexes_do_not_pile_up) {
    write_tables(5);
    change("mkdir -p .cache/popdial && touch .cache/popdial/other");
    for (int i = 0; i < 5; i++) {
        change(FORMAT("cp -r un un%d", i));
        ck_assert(wpp_places(test_arena(), FORMAT("un%d", i), NULL, &(WppPlaces){0}, &(Error){0}));
    }
    ck_assert_int_eq(count_lines(shell("ls " INDEX).out), 3);
    ck_assert(file_exists(".cache/popdial/other"));
}
END_TEST

START_TEST(checking_or_cancelling_leaves_no_index) {
    write_tables(5);
    change("gzip un/* && cp " RATES ".gz a.part && cp " PEOPLE ".gz b.part");
    Error error;
    ck_assert(wpp_check_pair("a.part", "b.part", NULL, &error));
    ck_assert(!wpp_check_pair("b.part", "a.part", NULL, &error));
    Job job = {0};
    job_cancel(&job);
    ck_assert(!wpp_places(test_arena(), "un", &job, &(WppPlaces){0}, &error));
    assert_contains(error.message, "cancelled");
    ck_assert(!file_exists(".cache"));
}
END_TEST

static Opened lend_to(double people, double year) {
    AgeGroup group = {0, OPEN_ENDED, {people / 2, people / 2}};
    AgeTable ages = {
        .groups = arena_copy(test_arena(), &group, 1, sizeof group), .count = 1, .has_sexes = true};
    Scenario census = scenario_new(model_for_ages());
    census.ages = arena_copy(test_arena(), &ages, 1, sizeof ages);
    census.start = year;
    return open_with((WppQuery){.path = "un", .select = "Niger"}, &census);
}

START_TEST(a_census_borrows_rates_and_its_share_of_migrants) {
    write_tables(5);
    double nation = 42000 * group_size(3, 2009);
    Opened whole = lend_to(0.8 * nation, 2009);
    Opened county = lend_to(nation / 100, 2009);
    assert_contains(whole.said, "from 2009 on are the UN's for Niger");
    assert_contains(county.said, "migrants are scaled by 0.01");
    assert_near(path_at(&whole.scenario, "migrants", 2030), -1500, 0);
    assert_near(path_at(&county.scenario, "migrants", 2030), -15, 1e-9);
    assert_near(path_at(&county.scenario, "tfr", 2009), 2.91, 0);
    const Baseline *baseline = county.scenario.baseline;
    assert_near(100 * baseline->shifts[2].people[MALE][20],
                whole.scenario.baseline->shifts[2].people[MALE][20], 1e-6);
    assert_near(baseline->life_tables[0].time, 2009, 0);
    assert_near(ages_total(county.scenario.ages), nation / 100, 0);
    ck_assert(county.scenario.start == 2009 && baseline->past.count == 0 &&
              !county.scenario.observed[0]);
    assert_contains(lend_to(nation, 1950).said, "in 1975 life expectancy fell below 20");
    ck_assert(lend_to(nation, 2100).good);
    assert_contains(lend_to(nation, 1949).said, "run from 1950 to 2100");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_files_are_read_however_they_were_saved, 0, COUNT_OF(HARMLESS));
    tcase_add_loop_test(tests, what_cannot_be_trusted_is_refused_with_the_cause, 0,
                        COUNT_OF(REFUSED));
    tcase_add_loop_test(tests, what_stands_in_for_missing_figures_is_said, 0, COUNT_OF(STOOD_IN));
    tcase_add_loop_test(tests, the_index_serves_until_it_is_stale_or_damaged, 0, COUNT_OF(SPOILED));
    tcase_add_test(tests, a_source_is_a_folder_or_a_file_with_its_partner);
    tcase_add_test(tests, places_are_found_by_any_of_their_names);
    tcase_add_test(tests, the_past_reaches_from_1950_to_the_start);
    tcase_add_test(tests, a_start_needs_a_pyramid);
    tcase_add_test(tests, calibration_moves_migrants_between_ages_but_adds_none);
    tcase_add_test(tests, an_edit_that_keeps_the_size_and_date_is_noticed);
    tcase_add_test(tests, old_indexes_do_not_pile_up);
    tcase_add_test(tests, checking_or_cancelling_leaves_no_index);
    tcase_add_test(tests, a_census_borrows_rates_and_its_share_of_migrants);
}
