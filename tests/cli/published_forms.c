/* The small tables in tests/cases/reading, each in a form that some publisher uses. */
#include "support.h"

static const struct {
    const char *arguments;
    const char *rows; /* all of the CSV under its header; NULL if the file is refused */
    const char *message;
} FORMS[] = {
    {"ages_in_headings.csv --time 2021", "0,4,505,,\n5,14,985,,\n15,,4210,,\n", "5,700 people"},
    {"ages_in_indicators.csv --time 2021", "0,4,1004,512,492\n5,,5120,2510,2610\n", "6,124 people"},
    {"bc_years.csv", "-10000,4\n-5000,19\n-500,100\n1,200\n1000,275\n1500,450\n", "6 points"},
    {"birth_year_as_time.csv",
     "0,0,1000,510,490\n1,1,980,500,480\n2,2,990,505,485\n3,3,820,400,420\n", "3,790 people"},
    {"border_year.txt --time 1991", "0,0,41,21,20\n1,,123,62,61\n", "164 people"},
    {"border_year.txt --time 1990", NULL, "--select Year=1990-; to take 'Year=1990+'"},
    {"border_year.txt --select Year=1990-", "0,0,21,11,10\n1,,61,31,30\n", "82 people in 1990"},
    {"clock_as_ages.csv", "0,0.05\n0.5,0.08\n1,0.13\n1.5,0.21\n", "hours"},
    {"clock_refused.csv", "0,0.05\n0.5,0.08\n1,0.13\n25,0.9\n", "hours"},
    {"commas_missed.csv", "0,49,60000,,\n50,99,39970,,\n100,,30,,\n", "100,000 people"},
    {"dot_thousands.csv", "1991,14.312\n2001,15.9\n2011,16.814\n",
     "--decimal comma reads it as 14312"},
    {"false_quote_error.csv", "2020,5100\n2021,5200\n2022,5300\n", "3 points"},
    {"first_row_as_header.csv", NULL, ":2: 'about 14312' is not a number"},
    {"first_row_missing.csv --column Population", "2000,16044\n2010,17733\n",
     "left out 1 missing value"},
    {"from_to_labels.csv", "0,4,500,,\n5,9,480,,\n10,14,470,,\n15,19,460,,\n20,,4000,,\n",
     "5,910 people"},
    {"intervals.csv", "0,4,500,,\n5,9,480,,\n10,14,470,,\n15,,2000,,\n", "3,450 people"},
    {"json.json", NULL, "JSON"},
    {"key_holds_year.csv --select Avalon", "2010,5100\n2011,5200\n2012,5300\n", "read Avalon"},
    {"median_age_taken.csv", "2000,5100.5\n2001,5200.5\n2002,5300.5\n", "TPopulation1July"},
    {"numbered_footnotes.csv", "0,4,1000,,\n5,9,980,,\n10,,4200,,\n", "6,180 people in 2025"},
    {"numeric_replicate.csv --column od", "0,0.05\n0,0.06\n1,0.08\n1,0.09\n2,0.13\n2,0.14\n",
     "as replicates"},
    {"numeric_replicate.csv --column od --select replicate=2", "0,0.06\n1,0.09\n2,0.14\n",
     "3 points"},
    {"numeric_sex.csv", "0,0,1000,510,490\n1,1,980,500,480\n", "1 for male and 2 for female"},
    {"one_band_series.csv --select Avalon", "2019,510\n2020,520\n2021,530\n", "3 points"},
    {"open_class_dropped.csv", "0,0,33000,,\n1,1,33500,,\n2,2,33470,,\n3,,30,,\n",
     "agrees at 100,000"},
    {"open_label_closed.csv", "0,49,3300,,\n50,79,1800,,\n80,,240,,\n", "up to 80+"},
    {"open_label_dropped.csv", "0,49,3300,,\n50,79,1800,,\n80,,240,,\n", "5,340 people"},
    {"sex_blocks.csv", "0,4,1005,512,493\n5,9,985,503,482\n10,,4210,2005,2205\n",
     "agrees at 6,200"},
    {"sex_codes.csv", "0,0,1000,510,490\n1,1,980,500,480\n", "1 for male and 2 for female"},
    {"sex_letters.csv", "0,4,1000,510,490\n5,9,980,500,480\n10,,4200,2000,2200\n", "6,180 people"},
    {"shift_jis.csv --select 東 --encoding shift_jis", "2000,5100\n2005,5200\n", "2 points"},
    {"sites_merged.csv", NULL, "which Site?"},
    {"split_years_as_months.csv", "2001,120\n2002,140\n2003,165\n2004,190\n2005,215\n", "5 points"},
    {"split_years_dropped.csv", "2008,120\n2009,140\n2010,165\n2011,190\n2012,215\n2013,230\n",
     "6 points"},
    {"temperature_as_time.txt --column A1",
     "0,0.08\n0.16666666666666666,0.09\n0.3333333333333333,0.12\n", "hours"},
    {"title_above_spaces.txt", "0,0,185,95,90\n1,1,187,96,91\n2,2,189,97,92\n3,,191,98,93\n",
     "752 people"},
    {"top_group_empty.csv", "0,49,505,,\n50,99,305,,\n", "100+ has no count in 2011"},
    {"unit_row.csv", "0,4,1000,,\n5,9,980,,\n10,,4200,,\n", "6,180 people in 2025"},
    {"well_names.csv --column A2", "0,0.1\n1,0.12\n2,0.17\n", "read A2"},
    {"women_dropped.csv", "0,4,1000,510,490\n5,9,980,500,480\n10,,4200,2000,2200\n",
     "6,180 people"},
    {"wrong_title.csv --select Avalon", "0,4,90,,\n5,9,95,,\n10,,5000,,\n", "read Avalon:"},
    {"year_heading_unknown.csv --column Personer", "0,0,510,,\n1,1,495,,\n2,,9100,,\n",
     "10,105 people in 2021"},
    {"year_month.csv",
     "2020.8333333333333,120\n2020.9166666666667,140\n2021,165\n2021.0833333333333,190\n",
     "4 points"},
};

START_TEST(each_form_is_read_right_or_refused) {
    Result result = shell(FORMAT("popdial read %s/%s --format csv",
                                 source_path("tests/cases/reading"), FORMS[_i].arguments));
    assert_contains(result.err, FORMS[_i].message);
    ck_assert_int_eq(result.status, FORMS[_i].rows ? 0 : 2);
    if (FORMS[_i].rows)
        ck_assert_str_eq(result.out + strcspn(result.out, "\n") + 1, FORMS[_i].rows);
}
END_TEST

START_TEST(a_gzipped_table_reads_as_it_does_unpacked) {
    const char *packed = source_path("tests/cases/reading/gzip.csv.gz");
    ck_assert_int_eq(shell(FORMAT("gzip -dc %s > plain.csv", packed)).status, 0);
    ck_assert_str_eq(csv_of(FORMAT("read %s", packed)), csv_of("read plain.csv"));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_form_is_read_right_or_refused, 0, COUNT_OF(FORMS));
    tcase_add_test(tests, a_gzipped_table_reads_as_it_does_unpacked);
}
