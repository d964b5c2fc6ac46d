/* Tables that could pass for something that they are not. */
#include "support.h"

#define PLAIN "2019,510\n2020,520\n2021,530\n"
#define COLONIES "Year,Colony,Count\n2001,Skomer,12\n2002,Skomer,15\n2003,Noss,3\n2004,Noss,4\n"
#define RATES "Year,Birth rate\n" PLAIN
#define INDICATOR "Indicator,Year,Value\nLife expectancy,2019,81\nLife expectancy,2020,82\n"
#define SHARES "unit,geo,TIME_PERIOD,OBS_VALUE\nPC,LI,2019,11\nPC,LI,2020,12\n"
#define TITLED "Tasa de natalidad\nAño;Soria\n2019;7\n2020;8\n"
#define HOUSEHOLDS "Area,2019,2019,2020,2020\nArea,Voters,Homes,Voters,Homes\nA,51,20,52,21\n"

static const struct {
    const char *table, *options;
    const char *rows; /* all of the CSV under its header; NULL if the table is refused */
    const char *message;
} TABLES[] = {
    {COLONIES, "", NULL, "which Colony?"},
    {COLONIES, "--select Noss", "2003,3\n2004,4\n", "read Noss"},
    {COLONIES, "--as Colony=ignore", "2001,12\n2002,15\n2003,3\n2004,4\n", "4 points"},
    {"Year,How,Count\n2001,Census,1\n2002,Census,2\n2003,Forecast,3\n2004,Forecast,4\n", "",
     "2001,1\n2002,2\n2003,3\n2004,4\n", "ignored 'How'"},
    {RATES, "", NULL, "add --select 'Birth rate'"},
    {RATES, "--column 'Birth rate'", PLAIN, "3 points"},
    {RATES, "--select 'Birth rate'", PLAIN, "3 points"},
    {RATES, "--as 2=value", PLAIN, "3 points"},
    {INDICATOR, "", NULL, "add --select 'Life expectancy'"},
    {INDICATOR, "--select 'Life expectancy'", "2019,81\n2020,82\n", "2 points"},
    {SHARES, "", NULL, "add --select PC"},
    {SHARES, "--select PC", "2019,11\n2020,12\n", "2 points"},
    {TITLED, "", NULL, "add --select Soria"},
    {TITLED, "--column Soria", "2019,7\n2020,8\n", "2 points"},
    {"Age,Death rate\n0-14,2\n15+,6\n", "", NULL, "add --select 'Death rate'"},
    {"Age,Percent\n0-14,20\n15+,80\n", "--column Percent", "0,14,20,,\n15,,80,,\n", "2 age groups"},
    {"Sexo,Periodo,Total\nTotal,2019,9\nTotal,2020,8\nHombres,2019,4\nHombres,2020,3\n",
     "--select Total", "2019,9\n2020,8\n", "2 points"},
    {"time;n\n2.019;510\n2.020;520\n2.021;530\n", "", PLAIN, "read as the year 2019"},
    {"time;n\n0.500;5\n2.000;6\n", "", "0.5,5\n2,6\n", "2 points"},
    {"Year,Deer per km2\n" PLAIN, "", PLAIN, "3 points"},
    {"\"year\" \"n\"\n\"1\" 2019 510\n\"2\" 2020 520\n\"3\" 2021 530\n", "", PLAIN, "3 points"},
    {"Year,Population\n" PLAIN "\n1,\"Provisional.\"\n", "", PLAIN, "3 points"},
    {"Year,Population\n" PLAIN "1,\"Provisional.\"\n", "", PLAIN, "3 points"},
    {"TIME_PERIOD,OBS_VALUE,UNIT_MULT\n2019,5,3\n2020,6,3\n", "", "2019,5\n2020,6\n",
     "in thousands"},
    {"Year,Unit,Value\n2019,1000 No,5\n2020,1000 No,6\n", "", "2019,5\n2020,6\n", "in thousands"},
    {"MEASURE,TIME,Value\nMLN_PER,2019,5\nMLN_PER,2020,6\n", "", "2019,5\n2020,6\n", "in millions"},
    {"Year,Population (10000 persons)\n" PLAIN, "", PLAIN, "--scale 10000 "},
    {"Year,Population (in lakhs)\n" PLAIN, "", PLAIN, "--scale 100000 "},
    {"Year,Population (crore)\n" PLAIN, "", PLAIN, "--scale 10000000 "},
    {"Rok,Ludność w tys.\n" PLAIN, "", PLAIN, "in thousands"},
    {"Ano,População (mil habitantes)\n" PLAIN, "", PLAIN, "in thousands"},
    {"Year,Population change\n" PLAIN, "", NULL, "--select 'Population change'"},
    {"Hour,log10 CFU\n0,3\n2,4\n", "", NULL, "logarithms"},
    {"Hour,log10 CFU\n0,3\n2,4\n", "--as 2=value", "0,3\n2,4\n", "2 points"},
    {"Age (months),Count\n0-5,30\n6+,40\n", "", NULL, "not in years"},
    {"Age (months),Count\n0-5,30\n6+,40\n", "--as 1=age", "0,5,30,,\n6,,40,,\n", "70 people"},
    {"Age,Male deaths,Female deaths\n0-4,3,2\n5+,4,5\n", "", NULL, "births or deaths"},
    {"Age,Male %,Female %\n0-4,30,20\n5+,24,26\n", "", NULL, "--as 2=value --as 3=value"},
    {"Age,Male %,Female %\n0-4,30,20\n5+,24,26\n", "--as 2=value --as 3=value",
     "0,4,50,30,20\n5,,50,24,26\n", "2 age groups"},
    {"Place,F_00_04,M_00_04,F_05plus,M_05plus\n#adm1,#population+f,#population+m,#a,#b\nA,1,2,3,"
     "4\n",
     "", "0,4,3,2,1\n5,,7,4,3\n", "10 people"},
    {"Place,Children_00_18,Adults_19_59,Elders_60plus\nA,40,50,9\n", "",
     "0,18,40,,\n19,59,50,,\n60,,9,,\n", "99 people"},
    {"0,50\n30,40\n60,30\n90,5\n", "", "0,50\n30,40\n60,30\n90,5\n", "for ages, add --as 1=age"},
    {"Jahrgang,Alter,n\n2020,0,5\n2019,1,6\n2018,2,7\n", "", "0,0,5,,\n1,1,6,,\n2,2,7,,\n",
     "18 people"},
    {"Year,Men,Total\n1,2,3\n2019,250,510\n2020,255,520\n2021,260,530\n", "", PLAIN, "3 points"},
    {"Age,n\n0-84,90\n85,2\n88,1\n", "", "0,84,90,,\n85,85,2,,\n86,87,0,,\n88,88,1,,\n",
     "nobody is aged 86-87"},
    {"Year,Voles\n2019,1\n2020,2\n\nYear,Owls\n" PLAIN, "--column Owls", PLAIN, "another table"},
    {"Year,n\n98,1\n99,2\n00,3\nTotal,6\n", "", "1998,1\n1999,2\n2000,3\n", "two-digit"},
    {"Well,0,30,60\nA1,2,4,7\n", "", "0,2\n30,4\n60,7\n", "read t: 3 points"},
    {"Cycle,1,2,3\nTime [s],0,900,1800\nTemp,37,37,37\nA1,2,4,7\n", "", "0,2\n900,4\n1800,7\n",
     "3 points"},
    {"Year,Count\n2019,510,1\n2020,520,2\n", "", NULL, "give every column a heading"},
    {HOUSEHOLDS, "", NULL, "--column: 'Voters', 'Homes'"},
    {HOUSEHOLDS, "--column Homes", "2019,20\n2020,21\n", "2 points"},
    {"hour,heat,cells\n0,37,2\n2,36,5\n", "", NULL, "one of the 2 with --column"},
};

START_TEST(each_is_read_right_or_refused) {
    Result result = shell(FORMAT("printf %%s '%s' > t.csv && popdial read t.csv %s --format csv",
                                 TABLES[_i].table, TABLES[_i].options));
    assert_contains(result.err, TABLES[_i].message);
    ck_assert_int_eq(result.status, TABLES[_i].rows ? 0 : 2);
    if (TABLES[_i].rows)
        ck_assert_str_eq(result.out + strcspn(result.out, "\n") + 1, TABLES[_i].rows);
}
END_TEST

static bool misses_a_separator(const char *ending) {
    Result result = shell(FORMAT("printf 'Year,Count\n" PLAIN "%s' | popdial read -", ending));
    ck_assert_int_eq(result.status, 0);
    return strstr(result.err, "is a separator missing?") != NULL;
}

START_TEST(a_telephone_number_in_the_footer_is_not_a_row) {
    ck_assert(!misses_a_separator("\nContact:\n+46 8 000 00\n"));
    ck_assert(misses_a_separator("2022 540\n"));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_is_read_right_or_refused, 0, COUNT_OF(TABLES));
    tcase_add_test(tests, a_telephone_number_in_the_footer_is_not_a_row);
}
