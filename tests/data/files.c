/* Public files, as they were downloaded. */
#include "support.h"

static const struct {
    const char *arguments;
    int points;
    const char *first, *last;
} SERIES[] = {
    {"ts_carlson_1913_yeast_derived.csv", 19, "0,9.6", "18,661.8"},
    {"ts_destatis_12411-0001_latin1.csv", 69, "1950,50958125", "2018,83019213"},
    {"ts_eurostat_tps00001.tsv --select AD", 9, "2008,83137", "2019,76177"},
    {"ts_fred_popthm_monthly.csv", 733, "1959,175818", "2020,329423"},
    {"ts_gapminder_population_total.csv --select China", 301, "1800,330000000", "2100,1060000000"},
    {"ts_hudson_bay_lynx_hare.csv --column Lynx", 21, "1900,4", "1920,8.6"},
    {"ts_hudson_bay_lynx_hare.csv --column Hare", 21, "1900,30", "1920,24.7"},
    {"ts_ons_ukpop.csv", 54, "1971,55928000", "2024,69281400"},
    {"ts_owid_population_since_1800.csv --select Ireland", 222, "1800,5250000", "2021,4986525"},
    {"ts_us_decennial_1790_2000.csv", 22, "1790,3.929214", "2000,281.421906"},
    {"ts_worldbank_api_pop_totl_2025.csv --select Nepal", 64, "1960,10123658", "2023,29694614"},
    {"ts_worldbank_databank_multiseries.csv --select Nepal --select SP.POP.TOTL", 16,
     "2000,24559500", "2015,27610325"},
    {"ts_uk_1839_2023.csv", 185, "1839,15514255", "2023,68265200"},
    {"ts_uk_1839_2023.csv --column total_fertility_rate", 185, "1839,4.93", "2023,1.42"},
    {"more/un_wpp2022_indicators.csv", 151, "1950,2499322.157", "2100,10349323.04"},
    {"more/un_wpp2022_indicators.csv --scale 1000", 151, "1950,2499322157", "2100,10349323040"},
    {"more/oecd_sdmx_regions.csv --select Amazonas", 28, "1995,4030", "2022,4871"},
    {"more/ts_uscensus_idb_countries.csv --select Kenya", 14, "2010,41761298", "2023,57052004"},
    {"more/japan_estat_c01_sjis.csv --select 全国", 20, "1920,55963053", "2015,127094745"},
    {"more/plate_rep1.csv --column B2", 97, "0.23777777777777778,0.198", "24.23777777777778,0.518"},
    {"more/bactgrowth.txt --select T --select replicate=2 --select conc=0", 31, "0,0.013",
     "30,0.05"},
    {"more/uscensus_nst-est2019-01.xlsx --select Texas", 10, "2010,25241971", "2019,28995881"},
};

START_TEST(each_series_reads_right) {
    const char *csv = csv_of(FORMAT("read %s", data_path(SERIES[_i].arguments)));
    ck_assert_int_eq(count_lines(csv), SERIES[_i].points + 1);
    assert_contains(csv, FORMAT("time,value\n%s\n", SERIES[_i].first));
    ck_assert_str_eq(csv + strlen(csv) - strlen(SERIES[_i].last) - 1,
                     FORMAT("%s\n", SERIES[_i].last));
}
END_TEST

/* The publishers' totals, less those whose age is not stated. */
static const struct {
    const char *arguments;
    int groups;
    double sums[3];
} AGE_TABLES[] = {
    {"age_destatis_12411-0006_latin1.csv --time 2019", 86, {83166711, 41037613, 42129098}},
    {"age_kenya_census_2009_5yr_derived.csv",
     17,
     {38610097 - 21086, 19192458 - 11478, 19417639 - 9608}},
    {"age_kenya_census_2019_5yr_derived.csv", 21, {47564296 - 687, 23548056 - 385, 24014716 - 297}},
    {"age_kenya_census_2019_table2.2_derived.csv",
     101,
     {47564296 - 687, 23548056 - 385, 24014716 - 297}},
    {"age_populationpyramid_nigeria_2024.csv", 21, {232679467, 117673766, 115005701}},
    {"age_uscensus_idb_single_year_2022.csv --select Denmark", 101, {5920767, 2949510, 2971257}},
    {"more/age_hmd_estonia_population.txt", 111, {1328976.07, 629277.00, 699699.07}},
    {"more/age_uscensus_nc-est2024-agesex.csv", 101, {340110988, 168337882, 171773106}},
};

START_TEST(each_age_table_reads_right) {
    const char *csv = csv_of(FORMAT("read %s", data_path(AGE_TABLES[_i].arguments)));
    ck_assert_int_eq(count_lines(csv), AGE_TABLES[_i].groups + 1);
    for (int column = 0; column < 3; column++) {
        double sum = 0;
        for (int age = 0; age <= 110; age++)
            if (strstr(csv, FORMAT("\n%d,", age)))
                sum += csv_number(csv, FORMAT("%d", age), 2 + column);
        assert_near(sum, AGE_TABLES[_i].sums[column], 1e-6);
    }
}
END_TEST

static const char *const ACCOUNTS[][2] = {
    {"un_wpp2022_indicators.csv", "the figures are in thousands"},
    {"eurostat_demo_pjan_1_Data.csv", "101 age groups up to 100+, 444,802,830 people in 2016"},
    {"statcan_1710000501.csv", "21 age groups up to 100+, 41,651,653 people in 2025"},
    {"ssb_10211.csv", "106 age groups up to 105+, 5,488,984 people in 2023"},
    {"owid_broad_age.csv --select Kenya", "5 age groups up to 65+, 53,005,619 people in 2021"},
    {"CAPop.csv", "17 age groups up to 80+, 37,058,855 people in 2018"},
    {"worldbank_pop.zip --select Nepal", "read Nepal: 58 points, 1959 to 2016"},
    {"india_c13.xls --select India", "101 age groups up to 100+, 1,206,365,175 people"},
    {"scb_population.xlsx --sheet BE0101C£", "21 age groups up to 100+, 9,644,864 people in 2013"},
};

START_TEST(each_account_gives_the_published_total) {
    Result result = shell(FORMAT("popdial read %s/%s", data_path("more"), ACCOUNTS[_i][0]));
    assert_contains(result.err, ACCOUNTS[_i][1]);
    ck_assert_int_eq(result.status, 0);
}
END_TEST

static const char *const AMBIGUOUS[][2] = {
    {"ts_gapminder_population_total.csv", "one of the 197 with --select"},
    {"ts_eurostat_tps00001.tsv", "one of the 55 with --select"},
    {"ts_worldbank_databank_multiseries.csv --select Nepal", "one of the 51 with --select"},
    {"ts_worldbank_api_pop_totl_2025.csv --select 'Not classified'", "no values"},
    {"ts_hudson_bay_lynx_hare.csv", "with --column: 'Lynx', 'Hare'"},
};

START_TEST(choices_are_listed_and_never_made) {
    Result result = shell(FORMAT("popdial read %s", data_path(AMBIGUOUS[_i][0])));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, AMBIGUOUS[_i][1]);
}
END_TEST

START_TEST(strains_and_doses_are_not_replicates) {
    const char *read = FORMAT("popdial read %s", data_path("more/bactgrowth.txt"));
    assert_contains(shell(read).err, "which strain?");
    Result result = shell(FORMAT("%s --select T --select replicates", read));
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "a series for each 'conc'");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, strains_and_doses_are_not_replicates);
    tcase_add_loop_test(tests, each_series_reads_right, 0, COUNT_OF(SERIES));
    tcase_add_loop_test(tests, each_age_table_reads_right, 0, COUNT_OF(AGE_TABLES));
    tcase_add_loop_test(tests, each_account_gives_the_published_total, 0, COUNT_OF(ACCOUNTS));
    tcase_add_loop_test(tests, choices_are_listed_and_never_made, 0, COUNT_OF(AMBIGUOUS));
}
