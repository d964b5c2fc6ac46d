/* What single cells and headings say, and what only their column can settle. */
#include "support.h"

#include "data/cells/cells.h"
#include "popdial/data/data.h"

static const char *spelled(AgeLabel label) {
    if (label.kind != LABEL_AGES)
        return label.kind == LABEL_TOTAL      ? "total"
               : label.kind == LABEL_UNSTATED ? "unstated"
               : label.statistic              ? "statistic"
                                              : "other";
    if (label.from == AFTER_THE_REST)
        return "open";
    return FORMAT("%s", age_label_format(label.from, label.to).text);
}

/* What is meant, then ways of writing it. */
static const char *const LABELS[][16] = {
    {"5-9", "From 5 to 9 years", "[5,10)", "[5, 10[", "(4,9]", "Y5T9", "５～９歳", "5-9 лет",
     "5-9 xyz", "5 to 9 years 3", "5-9 [2]", "5-9 1)", "5–9 years²", "de 5 a 9 años", "Total 5-9"},
    {"0-4", "-4", "-4 years", "≤4", "<5", "5歳未満", "Under 5 years 1", "4 and under", "(-1,4]"},
    {"80+", "[80,Inf)", "[80,∞)", "80歳以上", "80세 이상", "80 и старше", "80- år", "80 upwards",
     "80 i więcej", "80 år eller eldre", "80 years and older 5 6", "80+ (a)", "80+ xyz", "٨٠+"},
    {"80+?", "80+?", "80 ve üzeri", "Population 80 ve üzeri", "80 tuổi trở lên", "80 فأكثر"},
    {"1", "1 year", "1-Jährige", "1歳", "1 år", "1 год", "Y1", "1.0"},
    {"0", "From 0 to 0 years", "[0,1)"},
    {"open", "Open-ended age class", "Y_OPEN"},
    {"total", "All ages 3", "Total 1", "総数", "Всего", "I alt", "Ogółem"},
    {"unstated", "Age not stated", "年齢不詳", "Onbekend"},
    {"statistic", "Median age", "Average age, total", "Median age 7"},
    {"other", "0:30", "1:04:00", "A1", "Site 4", "1-11 months", "0-4 %", "0-4 male",
     "Population 0-4, Total", "-0.5", ""},
};

START_TEST(age_labels_are_understood) {
    for (size_t i = 1; i < COUNT_OF(LABELS[_i]) && LABELS[_i][i]; i++) {
        const char *read = spelled(age_label_parse(LABELS[_i][i]));
        ck_assert_msg(strcmp(read, LABELS[_i][0]) == 0, "'%s' read as %s", LABELS[_i][i], read);
    }
}
END_TEST

static const struct {
    const char *text, *age;
    SexWord sex;
    int year;
    const char *rest;
} HEADINGS[] = {
    {"Population ages 05-09, female", "5-9", SEX_FEMALE, 0, "Population"},
    {"Population ages 80 and above, male (% of all)", "80+", SEX_MALE, 0, "Population (% of all)"},
    {"Population aged 15 to 24 years", "15-24", SEX_NONE, 0, "Population"},
    {"Population under 5 years of age", "0-4", SEX_NONE, 0, "Population"},
    {"Population - Sex: all - Age: 15+ - Variant: low", "15+", SEX_BOTH, 0,
     "Population - Variant: low"},
    {"Population (all ages)", "total", SEX_NONE, 0, "Population"},
    {"Population 80 years and older 4, men", "80+", SEX_MALE, 0, "Population"},
    {"人口 80歳以上 (女)", "80+", SEX_FEMALE, 0, "人口"},
    {"Population [15,Inf)", "15+", SEX_NONE, 0, "Population"},
    {"Population 80 ve üzeri, male", "80+?", SEX_MALE, 0, "Population"},
    {"80 ve üzeri", "80+?", SEX_NONE, 0, ""},
    {"Population 1 January", "other", SEX_NONE, 0, "Population 1 January"},
    {"POPESTIMATE2024", "other", SEX_NONE, 2024, "POPESTIMATE"},
    {"Personer 2021", "other", SEX_NONE, 2021, "Personer"},
    {"pop_male_0_4", "0-4", SEX_MALE, 0, "pop"},
    {"pop_2020_f_85plus", "85+", SEX_FEMALE, 2020, "pop"},
    {"Change 2010 to 2020", "other", SEX_NONE, 0, "Change 2010 to 2020"},
    {"Ages 0-14 per 100 aged 15-64", "other", SEX_NONE, 0, "Ages 0-14 per 100 aged 15-64"},
    {"TPopulation1July", "other", SEX_NONE, 0, "TPopulation1July"},
    {"OD600 A1", "other", SEX_NONE, 0, "OD600 A1"},
    {"Time (h)", "other", SEX_NONE, 0, "Time (h)"},
};

START_TEST(headings_are_taken_apart) {
    Rest rest;
    ck_assert_str_eq(spelled(embedded_age(HEADINGS[_i].text, &rest)), HEADINGS[_i].age);
    ck_assert_int_eq(embedded_sex(rest.text, &rest), HEADINGS[_i].sex);
    ck_assert_int_eq(embedded_year(rest.text, &rest), HEADINGS[_i].year);
    ck_assert_str_eq(rest.text, HEADINGS[_i].rest);
}
END_TEST

START_TEST(sexes_and_digits_are_read_in_other_scripts) {
    static const char *const pairs[][2] = {
        {"H", "F"},         {"M", "V"}, {"Män", "Kvinnor"}, {"男", "女"}, {"Мужчины", "ЖЕНЩИНЫ"},
        {"Mænd", "Kvinder"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        ck_assert_int_eq(sex_in_cell(pairs[i][0]), SEX_MALE);
        ck_assert_int_eq(sex_in_cell(pairs[i][1]), SEX_FEMALE);
    }
    assert_near(cell_number("１２，３４５").value[MARK_POINT], 12345, 0);
    ck_assert(!cell_number("東京").missing);
    ck_assert_int_eq(cell_date("２０２０年").year, 2020);
}
END_TEST

/* A column of times, and how it is read; or part of the error, after a '!'. */
static const char *const COLUMNS[][2] = {
    {"2001-02|2002-03|2003-04", "2001 2002 2003 year"},
    {"1999/00|2011/12|2012/13", "1999 2011 2012 year"},
    {"2011–12|2012–13", "2011 2012 year"},
    {"2001-01|2001-02|2001-04", "2001 2001.08 2001.25 year"},
    {"2019|2020 3|2021", "2019 2020 2021 year"},
    {"202010|202101", "2020.75 2021 year"},
    {"10000 BC|500 BCE|AD 1|1500 CE", "-10000 -500 1 1500 year"},
    {"2020JJ00|2021JJ00", "2020 2021 year"},
    {"2020KW01|2020KW03", "2020 2020.5 year"},
    {"2020年10月1日|2021年10月1日", "2020 2021 year"},
    {"0:00|0:30|25:00:00", "0 0.5 25 hour"},
    {"11:30 AM|12:30 PM|1:30 PM", "11.5 12.5 13.5 hour"},
    {"22:00|23:00|0:00|1:00", "!the clock goes back at 0:00"},
    {"2021-02-28 23:00|2021-02-28 23:30|2021-03-01 01:00", "0 0.5 2 hour"},
    {"2021-03-28T01:00:00+01:00|2021-03-28T03:00:00+02:00", "0 1 hour"},
    {"3/4/2021 8:00|3/4/2021 20:00|3/5/2021 8:00", "0 12 24 hour"},
    {"2020-07-01 00:00:00|2021-07-01 00:00:00", "2020 2021 year"},
    {"0 min|30 min|2 h", "0 0.5 2 hour"},
    {"1980s|1990s", "1980 1990 year"},
    {"900 BP|500 BP", "!'900 BP' is not a year"},
    {"1990|1991|1992|1993|circa 1994|1995", "!'circa 1994' is not a year"},
    {"1990|1991|1992|1993|Average", "1990 1991 1992 1993 year"},
};

static const char *times_read(const char *path) {
    Reading reading;
    Error error = {0};
    if (!data_read(test_arena(), &(DataQuery){.path = path, .time = MISSING}, &reading, &error))
        return FORMAT("!%s", error.message);
    const char *times = "";
    for (size_t i = 0; i < reading.series.count; i++)
        times = FORMAT("%s%s ", times, number_time(reading.series.time[i]).text);
    return FORMAT("%s%s", times, reading.unit);
}

START_TEST(a_column_settles_its_times) {
    const char *file = "Time,Count\n";
    for (const char *time = COLUMNS[_i][0]; *time; time += *time == '|') {
        int length = (int)strcspn(time, "|");
        file = FORMAT("%s%.*s,%zu\n", file, length, time, 200 + strlen(file));
        time += length;
    }
    write_file("table.csv", file);
    if (COLUMNS[_i][1][0] == '!')
        assert_contains(times_read("table.csv"), COLUMNS[_i][1] + 1);
    else
        ck_assert_str_eq(times_read("table.csv"), COLUMNS[_i][1]);
}
END_TEST

START_TEST(a_heading_can_put_the_years_before_the_era) {
    write_file("table.csv", "Year BC,Population\n5000,19\n500,100\n");
    ck_assert_str_eq(times_read("table.csv"), "-5000 -500 year");
}
END_TEST

START_TEST(counts_under_an_age_group_are_not_years) {
    write_file("table.csv", "\"Population 0-4, male\",Population\n1626,9000\n1815,9100\n");
    assert_lacks(times_read("table.csv"), "1626 1815");
}
END_TEST

START_TEST(unknown_words_make_only_the_oldest_group_open) {
    write_file("top.csv", "age,n\n0-49,500\n50-79,300\n80 ve üzeri,40\n");
    assert_contains(shell("popdial read top.csv 2>&1").out, "up to 80+, 840 people");
    write_file("inner.csv", "age,n\n0-49,500\n18 ve üzeri,9\n50-79,300\n80+,40\n");
    assert_contains(shell("popdial read inner.csv").err, "the words after the age 18");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, age_labels_are_understood, 0, COUNT_OF(LABELS));
    tcase_add_loop_test(tests, headings_are_taken_apart, 0, COUNT_OF(HEADINGS));
    tcase_add_test(tests, sexes_and_digits_are_read_in_other_scripts);
    tcase_add_loop_test(tests, a_column_settles_its_times, 0, COUNT_OF(COLUMNS));
    tcase_add_test(tests, a_heading_can_put_the_years_before_the_era);
    tcase_add_test(tests, counts_under_an_age_group_are_not_years);
    tcase_add_test(tests, unknown_words_make_only_the_oldest_group_open);
}
