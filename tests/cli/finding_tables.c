/* Small files that are hard to read, each in one way. */
#include "support.h"

/* No rows stands for a refusal, and a message after ! is one that must not be given. */
static const struct {
    const char *file, *options, *rows, *message;
} CASES[] = {
    {"two_channels.csv", "--column A1", NULL, "'A1:D9' (Read 1:600), 'A11:D'"},
    {"two_channels.csv", "--column A1 --range A1:D9", ",0.44\n", "6 points"},
    {"two_tables_years.csv", "", NULL, "which table?"},
    {"two_tables_years.csv", "--range A1:B5", "2001,410\n2003,460\n2005,520\n", "3 points"},
    {"two_tables_years.csv", "--header 8", "2002,35\n2004,41\n", "3 points"},
    {"bs_and_ad_year.csv", "", "0,14,1850,", "5,060 people in 2021"},
    {"bs_and_ad_series.csv", "", "1991,18400", "1991 to 2021"},
    {"bs_and_ad_series.csv", "--as 1=time --column 3", "2048,18400", "all are in the future"},
    {"year_on_right_footnote.csv", "--column Total", NULL, "found no table"},
    {"wpp_headings_in_persons.csv", "", "2018,1360200400", "!thousands"},
    {"mangled_decimals.csv", "", "2018,2410.5", "CHECK line 3"},
    {"men_only.csv", "", "0,4,5210,5210,0", "the women are missing"},
    {"time_goes_back.csv", "", "0,0.05", "100 follows 270"},
    {"thousands_in_title.csv", "", "0,14,752,", "in thousands"},
    {"third_sex_column.csv", "", "0,14,1190,", "the 9 in 'Intersex'"},
    {"select_prefix.csv", "--select Norland", "2013,380",
     "CHECK: nothing is called 'Norland', so this is 'Norlandian"},
    {"strains_pooled.csv", "", NULL, "!pX4-GFP to pX4r"},
    {"strains_pooled.csv", "--column pX4-GFP", NULL, "'pX4-GFP (column 4)'"},
    {"strains_pooled.csv", "--column 'pX4-GFP (column 4)'", "0,0.11\n", "6 points"},
    {"title_is_a_code.csv", "--select 'Elm County'", "2010,800", "read Elm County"},
    {"cod_ps.csv", "--select Upland", "0,4,600,300,300", "14 age groups up to 65+, 5,670"},
    {"cod_ps_pcode_as_age.csv", "--select Upland", "0,4,600,300,300",
     "14 age groups up to 65+, 5,670"},
    {"metadata_rows_under_header.csv", "", ",1917.4\n", "in thousands"},
    {"side_by_side.csv", "", NULL, "which table?"},
    {"side_by_side.csv", "--range A1:F", "0,14,1820,", "6,080 people in 2020"},
    {"year_sex_suffix.csv", "--select Villalta", "2000,200\n2001,210\n2002,215\n", "3 points"},
    {"times_across_no_label.txt", "--select A2", "2400,0.37", "5 points"},
    {"sex_and_household_rows.csv", "--select 'Gender/Household!=Households'",
     "1991,820\n2001,920\n2011,1020\n", "added men and women"},
    {"choice_loops.csv", "--select PORTON", NULL, "'Name=PORTON'"},
    {"choice_loops.csv", "--select PORTON --select Name=PORTON", "1990,700\n2000,900\n2010,1400\n",
     "3 points"},
    {"counts_then_percents.csv", "--as 2=age", "0,14,2000,", "3 age groups up to 65+, 10,000"},
    {"sections_years_then_quarters.csv", "--column Norland", "2016,1200\n2017,1230\n2018,1260\n",
     "3 points"},
    {"years_then_change_columns.csv", "", "2013,16700\n2017,17400\n2018,17600\n", "3 points"},
    {"age_lower_upper_999.csv", "", "70,,900", "4 age groups up to 70+, 9,000"},
    {"grid_blocks.txt", "", NULL, "plate format"},
    {"stray_cell.xlsx", "", NULL, "which Name?"},
    {"overall_age.csv", "", "0,14,200,", "agrees at 600"},
    {"code_column_offered.csv", "--select Alta", "2002,2700\n2003,2790\n2004,2880\n", "3 points"},
    {"total_row.csv", "", "1990,120", "3 points"},
    {"before1900.xlsx", "", "1850,100", "1850 to 1920"},
    {"error_cell.ods", "", NULL, "'#DIV/0!' is not a number"},
    {"error_cell.ods", "--range '!5'", "2002,102", "3 points"},
    {"two_digit_years.csv", "", "1999,340\n2000,362", "1997 to 2001"},
};

START_TEST(each_is_read_right_or_asked_about) {
    const char *message = CASES[_i].message;
    Result result =
        shell(FORMAT("popdial read %s/%s %s --format csv", source_path("tests/cases/tables"),
                     CASES[_i].file, CASES[_i].options));
    check_text(result.err, message + (*message == '!'), *message != '!', __FILE__, __LINE__);
    ck_assert_int_eq(result.status, CASES[_i].rows ? 0 : 2);
    assert_contains(result.out, CASES[_i].rows ? CASES[_i].rows : "");
}

START_TEST(a_hint_that_would_not_work_is_not_given) {
    write_file("a.csv", "age,n\n0-4,1\nfive,2\n10+,3\n");
    Result result = shell("popdial read - < a.csv");
    assert_contains(result.err, "'five' is not understood");
    assert_lacks(result.err, "--");
    assert_contains(shell("echo other,4 >> a.csv; sed s/five/5-9/ a.csv | popdial read -").err,
                    "add --select 'age!=other'");
}

START_TEST(codes_are_no_times_and_sexes_may_be_shortened) {
    write_file("a.csv", "Kod,Nazwa,Osoby\n0000000,All,90\n0200000,East,50\n0400000,West,40\n");
    assert_contains(shell("popdial read a.csv").err, "found no table of years or ages");
    write_file("b.csv", "Idade,Masc,Fem\n0-14,1,2\n15+,3,4\n");
    assert_contains(csv_of("read b.csv"), "15,,7,3,4");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, codes_are_no_times_and_sexes_may_be_shortened);
    tcase_add_loop_test(tests, each_is_read_right_or_asked_about, 0, COUNT_OF(CASES));
    tcase_add_test(tests, a_hint_that_would_not_work_is_not_given);
}
