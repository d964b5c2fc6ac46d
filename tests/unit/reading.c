/* Tables as people and publishers write them. Every figure here is made up. */
#include "support.h"

#include "popdial/data/data.h"

typedef struct {
    const char *file;
    const char *options; /* "select:Nepal|column:x|decimal:comma|dates:mdy|as:2=age" */
    const char *reading; /* as describe() writes it; or part of the error, after a '!' */
    const char *note;
} Case;

static DataQuery query_of(const char *options) {
    DataQuery query = {.path = "table.csv", .time = MISSING};
    char *rest = NULL;
    for (char *word = strtok_r(arena_text(test_arena(), options ? options : ""), "|", &rest); word;
         word = strtok_r(NULL, "|", &rest)) {
        const char *value = strchr(word, ':') + 1;
        if (word[0] == 'a')
            notes_add(&query.roles, test_arena(), value);
        else if (word[0] == 's')
            notes_add(&query.selects, test_arena(), value);
        else
            *(word[0] == 'c'   ? &query.column
              : word[1] == 'e' ? &query.decimal
                               : &query.dates) = value;
    }
    return query;
}

static const char *describe(const Reading *reading) {
    Notes parts = {0};
    for (size_t i = 0; i < reading->series.count; i++)
        NOTE(&parts, test_arena(), "%s=%s", number_time(reading->series.time[i]).text,
             number_exact(reading->series.value[i]).text);
    for (size_t i = 0; i < reading->ages.count; i++) {
        const AgeGroup *group = &reading->ages.groups[i];
        NOTE(&parts, test_arena(), "%d%s=%s", group->from,
             group->to == OPEN_ENDED ? "+" : FORMAT("-%d", group->to),
             reading->ages.has_sexes ? FORMAT("%g/%g", group->people[MALE], group->people[FEMALE])
                                     : FORMAT("%g", reading->totals[i]));
    }
    return notes_join(&parts, test_arena(), " ");
}

static void check_case(const Case *test) {
    write_file("table.csv", test->file);
    DataQuery query = query_of(test->options);
    Reading reading;
    Error error = {0};
    bool good = data_read(test_arena(), &query, &reading, &error);
    if (test->reading[0] == '!') {
        ck_assert_msg(!good, "read as %s:\n%s", describe(&reading), test->file);
        assert_contains(error.message, test->reading + 1);
        return;
    }
    ck_assert_msg(good, "%s:\n%s", error.message, test->file);
    ck_assert_str_eq(describe(&reading), test->reading);
    assert_contains(notes_join(&reading.notes, test_arena(), "\n"),
                    test->note ? test->note : "read ");
}

#define TWO "1991=14312 2001=15887"

static const Case NUMBERS[] = {
    {"year,pop\n1991,\"14,312\"\n2001,\"15,887\"\n", NULL, TWO, NULL},
    {"year,pop\n1991,14,312\n2001,15,887\n", NULL, TWO, NULL},
    {"Jahr;Einwohner\n1991;14.312\n2001;15.887\n", NULL, TWO, "14.312 is read as 14312"},
    {"Jahr;Wert\n1991;385,8\n2001;1.400,25\n", NULL, "1991=385.8 2001=1400.25", NULL},
    {"year;pop\n1991;14.312\n2001;15.5\n", NULL, "1991=14.312 2001=15.5", NULL},
    {"year,pop\n1991,14 312\n2001,15\u202F887\n", NULL, TWO, NULL},
    {"year,pop\n1991,14'312\n2001,=\"15887\"\n", NULL, TWO, NULL},
    {"year,pop\n1991,\"1,43,120\"\n2001,1.06B\n2011,330M\n2021,40.2k\n", NULL,
     "1991=143120 2001=1060000000 2011=330000000 2021=40200", NULL},
    {"year,pop\n1991,14312 b\n2001,15887[2]\n2011,: c\n2021,..\n", NULL, TWO, "2 missing values"},
    {"year,pop\n1991,1.4312E+04\n2001,15.887 thousand\n2011,-999\n", NULL, TWO, "1 missing value"},
    {"year\tpop\n1991\t14,312\n2001\t15,887\n", NULL, "!table.csv:2: in 14,312 the mark could",
     NULL},
    {"year\tpop\n1991\t14,312\n2001\t15,887\n", "decimal:point", TWO, NULL},
    {"year\tpop\n1991\t1,214,312\n2001\t915,887\n", NULL, "1991=1214312 2001=915887", NULL},
    {"year;pop\n1991;3,5\n2001;4.5\n", NULL, "!needs a decimal comma", NULL},
    {"year,pop\n1991,385,8\n2001,400,1\n", NULL, "!table.csv:2: this row has 3 cells", NULL},
    {"year,pop\n1991,14312\n2001,15887\n2011,17OO4\n", NULL,
     "!table.csv:4: '17OO4' is not a number", NULL},
};

START_TEST(numbers_are_read_as_meant) {
    check_case(&NUMBERS[_i]);
}
END_TEST

static const Case TIMES[] = {
    {"hour,cells\n0,1\n1.2E+01,2\n", NULL, "0=1 12=2", NULL},
    {"date,n\n1991-06-22,14312\n2001-06-22,15887\n", NULL, TWO, "read as its year"},
    {"date,n\n\"Jan 1, 1991\",14312\n1 July 1991,15887\n", NULL, "1991=14312 1991.5=15887", NULL},
    {"date,n\n1/1/1991,1\n4/1/1991,2\n7/1/1991,3\n", NULL, "1991=1 1991.25=2 1991.5=3",
     "month first"},
    {"date,n\n01/01/1991,1\n01/04/1991,2\n16/07/1991,3\n", NULL, "1991=1 1991.25=2 1991.54=3",
     NULL},
    {"date,n\n2/3/1991,1\n4/5/1992,2\n", NULL, "!--dates dmy", NULL},
    {"date,n\n4/3/1991,1\n7/5/1992,2\n", "dates:mdy", "1991.26=1 1992.51=2", NULL},
    {"period,n\n1991Q2,1\n1991-Q3,2\n1992M04,3\n", NULL, "1991.25=1 1991.5=2 1992.25=3", NULL},
    {"period,n\n1991,14312\n2001,15887\n1991 Q1,9\n1991 JAN,8\n", NULL, TWO, "quarterly"},
    {"year,month,n\n1991,1,5\n1991,7,6\n", NULL, "1991=5 1991.5=6", NULL},
    {"date,n\n33239,14312\n36892,15887\n", NULL, TWO, NULL},
    {"month,n\nJan-91,1\nJul-91,2\n", NULL, "1991=1 1991.5=2", "two-digit"},
    {"year,pop\n1991/92,14312\n2001 (est),15887\n", NULL, TWO, NULL},
    {"year,pop\n-10000,4\n0,230\n1500,500\n", NULL, "-10000=4 0=230 1500=500", NULL},
    {"t,N\n0,1200\n0.5,1350\n1.5,1900\n", NULL, "0=1200 0.5=1350 1.5=1900", NULL},
    {"year,pop\n1991,1\n19x1,2\n2001,3\n", NULL, "!table.csv:3: '19x1' is not a year", NULL},
    {"year,pop\n1991,1\n2001,2\n1991,3\n", NULL, "!table.csv:4: 1991 has two values", NULL},
};

START_TEST(times_are_read_as_meant) {
    check_case(&TIMES[_i]);
}
END_TEST

#define LONG                                                                                       \
    "Country,Code,Year,Value,Flag\nNiger,NER,1991,14312,e\nNiger,NER,2001,15887,\nNigeria,NGA,"    \
    "1991,1,\nNigeria,NGA,2001,2,\n"

static const Case LAYOUTS[] = {
    {"1991,14312\n2001,15887\n", NULL, TWO, NULL},
    {"1991,1995\n2001,2050\n2011,2100\n", NULL, "1991=1995 2001=2050 2011=2100", NULL},
    {"My village\n\n,,\n,Year,People\n,2001,15887\n\n,1991,14312\n,Total,30199\nSource: me\n", NULL,
     TWO, "'Total'"},
    {"sep=;\r\nPOP;YEAR\r\n14312;1991\r\n15887;2001\r\n", NULL, TWO, NULL},
    {"# counts\nyear   pop\n1991   14312\n 2001  15887\n", NULL, TWO, NULL},
    {"year|pop\r1991|14312\r2001|15887", NULL, TWO, NULL},
    {"\"\",\"year\",\"n\"\n\"1\",1991,14312\n\"2\",2001,15887\n\"3\",2011,NA\n", NULL, TWO, NULL},
    {"Year,1991,2001\nPopulation,14312,15887\n", NULL, TWO, NULL},
    {"1991,2001\n14312,15887\n", NULL, TWO, NULL},
    {"Region,X2001,X1991,Change\nA,15887,14312,11%\nB,3,4,-25%\n", "select:a", TWO, NULL},
    {"Year,Nepal,India\n1991,14312,1\n2001,15887,2\n", "select:nepal", TWO, NULL},
    {"Year,Nepal,India\n1991,14312,1\n2001,15887,2\n", NULL, "!with --column: 'Nepal', 'India'",
     NULL},
    {"Year,Male,Female,Total\n1991,1,2,14312\n2001,3,4,15887\n", NULL, TWO,
     "--column takes another"},
    {LONG, NULL, "!which Country? Choose one of the 2 with --select: 'Niger', 'Nigeria'", NULL},
    {LONG, "select:niger", TWO, "read Niger"},
    {LONG, "select:NGA", "1991=1 2001=2", "read Nigeria"},
    {LONG, "select:geria", "1991=1 2001=2", "read Nigeria"},
    {LONG, "select:nig", "!which Country?", NULL},
    {LONG, "select:Nijer", "!did you mean 'Niger'?", NULL},
    {"country,year,pop\nA,1991,1\nB,2001,2\n", NULL, "!which country?", NULL},
    {"Pays;Ann\xE9"
     "e;Population\nC\xF4te;1991;14312\n;2001;15887\nMali;1991;1\n;2001;2\n",
     "select:Côte", TWO, NULL},
    {"LocID,Location,VarID,Variant,Time,MidPeriod,PopMale,PopFemale,PopTotal,PopDensity\n"
     "4,A,2,Medium,1991,1991.5,1,2,14312,3.5\n4,A,2,Medium,2001,2001.5,1,2,15887,3.6\n4,A,3,High,"
     "2001,2001.5,1,2,9,3.7\n",
     "select:Medium", TWO, NULL},
    {"DATAFLOW,LAST UPDATE,freq,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nX(1.0),15/04/24 "
     "23:00:00,A,AD,1991,14312,b\n"
     "X(1.0),15/04/24 23:00:00,A,AD,2001,15887,\n",
     NULL, TWO, NULL},
    {"REF_DATE,GEO,UOM,UOM_ID,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,DECIMALS\n"
     "1991,Canada,Persons,249,0,v1,1.1,14312,,0\n2001,Canada,Persons,249,0,v1,1.1,15887,,0\n",
     NULL, TWO, NULL},
    {"year,pop\n1991,14312\n2001,15887\n2011,\"17\n", NULL, "!table.csv:4: a quote is never closed",
     NULL},
    {"PK\003\004zip", NULL, "!damaged or cut short", NULL},
    {"", NULL, "!the file is empty", NULL},
    {"just some words\n", NULL, "!found no table", NULL},
};

START_TEST(layouts_are_worked_out) {
    check_case(&LAYOUTS[_i]);
}
END_TEST

#define AGED "0-4=1/2 5-9=3/4 10+=5/6"

static const Case AGE_TABLES[] = {
    {"age,n\n0-4,1\n5-Sep,2\nOct-14,3\n15-19,4\n", NULL, "0-4=1 5-9=2 10-14=3 15-19=4",
     "'5-Sep' as 5-9"},
    {"age,n\n0-4,1\n9-May,2\n14-Oct,3\n15-19,4\n", NULL, "0-4=1 5-9=2 10-14=3 15-19=4",
     "'9-May' as 5-9"},
    {"age,n\n0-4,1\n2024-05-09,2\n01/10/2014,3\n15-19,4\n", NULL, "0-4=1 5-9=2 10-14=3 15-19=4",
     "spreadsheet"},
    {"age,m,f\n0-4,1,2\n10+,5,6\n5-9,3,4\n", NULL, AGED, NULL},
    {"age,n\n0-4,1\n10-14,3\n15+,4\n", NULL, "!5-9 is missing", NULL},
    {"age,n\n0-4,1\n3-9,3\n10+,4\n", NULL, "!0-4 and 3-9 overlap", NULL},
    {"age,n\n0-4,1\n5-9,1\n8-12,3\n10-14,4\n", NULL, "!5-9 and 8-12 overlap", NULL},
    {"Age,N\nTotal,16\n0,1\n1,2\n0-1,3\n2+,9\nNot stated,4\n", NULL, "0-0=1 1-1=2 2+=9",
     "4 people whose age is not stated"},
    {"Age,N\nAll ages,99\n0-4,1\n5+,2\n", NULL,
     "!table.csv:2: the age groups add up to 3, but the total is 99", NULL},
    {"Age,N\nAll ages,99\n0-4,1\n5+,2\n", "select:Age!=All ages", "0-4=1 5+=2", NULL},
    {"Group,Males,Females\nUnder 5 years,1,2\n5 to 9 years,3,4\n10 years and over,5,6\n18 years "
     "and over,2,2\n",
     NULL, AGED, "1 subtotal"},
    {"Alter;Männer;Frauen\nunter 5;1;2\n5 bis unter 10;3;4\n10 und älter;5;6\n", NULL, AGED, NULL},
    {"age,men,women\n0–5,-1,2\n5–10,-3,4\n10+,-5,6\n", NULL, AGED, NULL},
    {"sex,age,value\nMale,0-4,1\nMale,5-9,3\nMale,10+,5\nFemale,0-4,2\nFemale,5-9,4\nFemale,10+,6\n"
     "Both sexes,0-4,3\nBoth sexes,5-9,7\nBoth sexes,10+,11\n",
     NULL, AGED, NULL},
    {"unit,age,sex,geo\\time\t2019\t2018\nNR,Y_LT5,M,AD\t1\t9\nNR,Y_LT5,F,AD\t2\t9\nNR,Y5-9,M,"
     "AD\t3 p\t9\n"
     "NR,Y5-9,F,AD\t4\t9\nNR,Y_OPEN,M,AD\t5\t9\nNR,Y_OPEN,F,AD\t6\t9\nNR,TOTAL,F,AD\t12\t27\n",
     NULL, AGED, "latest"},
    {"year,age,male,female\n2018,0-4,1,2\n2018,5-9,3,4\n2018,10+,5,6\n2019,0-4,9,9\n2019,5+,9,9\n",
     "select:2018", AGED, "in 2018"},
    {"Sex,0-4,5-9,10+\nMale,1,3,5\nFemale,2,4,6\n", NULL, AGED, NULL},
    {",2018,,2019,\n,male,female,male,female\n0-4,9,9,1,2\n5-9,9,9,3,4\n10+,9,9,5,6\n", NULL, AGED,
     "in 2019"},
    {"age,pop\n0,1\n5,2\n10,3\n15,4\n", NULL, "0-4=1 5-9=2 10-14=3 15+=4", NULL},
    {"age,m,f\n0-4,1,\n5+,3,4\n", NULL, "!table.csv:2: ages 0-4 have no count of women", NULL},
};

START_TEST(ages_are_counted_once) {
    check_case(&AGE_TABLES[_i]);
}
END_TEST

#define POOLED "0=1 0=2 2=3 2=5"
#define SITES "year,site,n\n2001,north,1\n2001,south,2\n2002,north,3\n2002,south,5\n"
#define DOSES "hour,flask,dose,count\n0,1,0,1\n0,2,10,2\n2,1,0,3\n2,2,10,5\n"
#define TREATED "day,ctl_1,ctl_2,salt_1,salt_2\n0,9,9,1,2\n2,9,9,3,5\n"

static const Case REPLICATES[] = {
    {"hour,cells\n0,1\n0,2\n2,3\n2,5\n", NULL, POOLED, "as replicates, up to 2 at each"},
    {"hour,cells\n0,1\n2,3\n0,2\n2,5\n", NULL, POOLED, NULL},
    {"hour,cells\n0,1\n0,1\n2,3\n2,5\n", NULL, "0=1 0=1 2=3 2=5", NULL},
    {"hour,Flask,cells\n0,A,1\n0,B,2\n2,A,3\n2,B,5\n", NULL, POOLED, "pooled Flask A, B as"},
    {"hour,rep no.,od\n0,1,1\n2,1,3\n0,2,2\n2,2,5\n", NULL, POOLED, "pooled rep no. 1, 2 as"},
    {"hour,replicate,od\n0,1,1\n2,1,3\n0,2,2\n2,2,5\n", "select:2", "0=2 2=5", NULL},
    {"hour,well,od,ph\n0,A1,1,7.1\n0,B1,2,7.2\n2,A1,3,6.8\n2,B1,5,6.6\n", "column:od", POOLED,
     NULL},
    {"hour,flask,tube\n0,1,2\n2,3,5\n", "column:flask", "0=1 2=3", NULL},
    /* In columns, they are pooled only by choice. */
    {"hour,a,b\n0,1,2\n2,3,5\n", NULL, "!--column: 'all of these, as replicates', 'a', 'b'", NULL},
    {"hour,a,b\n0,1,2\n2,3,5\n", "select:all of these, as replicates", POOLED, "2 columns a to b"},
    {"hour,a,b,c\n0,1,2,\n2,,3,5\n", "column:replicates", POOLED, "left out 2 missing"},
    {"hour,od 1,od 2,mean\n0,1,2,1.5\n2,3,5,4\n", "column:replicates", POOLED, "od 1 to od 2"},
    {TREATED, "column:replicates", "!'ctl_1 to ctl_2, as replicates', 'salt_1 to salt_2,", NULL},
    {TREATED, "select:salt_1 to salt_2, as replicates", POOLED, NULL},
    {"day,m,f\n0,1,2\n2,3,5\n", NULL, "!one of the 2 with --column: 'm', 'f'", NULL},
    {"year,Chad,Mali\n2001,1,2\n2002,3,5\n", NULL, "!one of the 2 with --column", NULL},
    {"hour,site,a,b\n0,x,1,2\n0,y,3,5\n2,x,1,2\n2,y,3,5\n", "column:replicates", "!which site?",
     NULL},
    /* Different series. */
    {SITES, NULL, "!which site? Choose one of the 2", NULL},
    {SITES, "select:replicates", "2001=1 2001=2 2002=3 2002=5", "pooled site north, south"},
    {"year,site,n\n2001,north,1\n2002,south,9\n2003,north,2\n", NULL, "!which site?", NULL},
    {"year,country,n\n2001,Chad,1\n2001,Mali,2\n", "select:replicates", "!which country?", NULL},
    {"day,sex,n\n0,m,1\n0,f,2\n2,m,3\n2,f,5\n", NULL, "!which sex? Choose one of the 2", NULL},
    {"day,flask,n\n0,salt,1\n0,fresh,2\n2,salt,3\n2,fresh,5\n", NULL, "!which flask?", NULL},
    {"day,flask,food,n\n0,A,oat,1\n0,B,rye,2\n2,A,oat,3\n2,B,rye,5\n", NULL, "!which food?", NULL},
    {DOSES, NULL, "!the rows differ in 'dose'", NULL},
    {DOSES, "select:replicates", POOLED, "CHECK 'dose'"},
    {"day,rep,dose,count\n0,1,0,1\n0,2,0,2\n0,1,5,3\n0,2,5,4\n", "select:replicates",
     "!a series for each 'dose'", NULL},
    {"hour,cells\n0,1\n2,3\nWith salt\n0,2\n2,5\n", NULL, "!line 4 may start another", NULL},
    /* Slips. */
    {"year,pop\n1991,1\n2001,3\n1991,2\n2001,5\n", NULL, "!1991 has two values", NULL},
    {"year,pop\n1991,1\n1991,1\n2001,3\n", NULL, "1991=1 2001=3", "counted 1 repeated"},
    {"hour,cells\n0,1\n2,3\n2,5\n6,8\n", NULL, "!most times have only one", NULL},
    {"hour,flask,n\n0,A,1\n0,B,2\n0,A,3\n2,B,5\n", NULL, "!more of them than replicates", NULL},
};

START_TEST(only_replicates_are_pooled) {
    check_case(&REPLICATES[_i]);
}
END_TEST

#define ODD "when,kind,qty,other\n3,7,10,1\n1,7,30,2\n3,8,20,3\n1,8,40,4\n"

static const Case ACCOUNTS[] = {
    {"age,n\n0-4,1\n5+,2\nelders,3\n", NULL, "!table.csv:4: 'elders' is not understood", NULL},
    {"age,n\n0-4,1\n5+,2\nelders,3\n", "select:age!=elders", "0-4=1 5+=2", NULL},
    {"age,n\n0-4,1\n5+,2\nMedian age,6.5\n", NULL, "0-4=1 5+=2", "'Median age', which is no"},
    {"age,n\n0-4,11\n5+,22\n,33\n", NULL, "0-4=11 5+=22", "agrees at 33"},
    {"age,n\n0-4,5100\n5+,9200\nTotal,14400\n", NULL, "0-4=5100 5+=9200", "agrees"},
    {"age,n\n0-4,51001\n5+,92002\nTotal,143033\n", NULL, "!but the total is 143,033", NULL},
    {"sex,age,n\nmale,0-4,1\nmale,5+,2\nfemale,0-4,1\nfemale,5+,2\nfemle,5+,2\n", NULL,
     "!'femle' is not understood as a sex", NULL},
    {"sex,age,n\n1,0,30\n1,1,70\n2,0,10\n2,1,30\n3,0,20\n3,1,40\n", NULL,
     "!codes 1 and 2 do not add up", NULL},
    {"age,n\nMen\n0-4,1\n5-9,3\n10+,5\nWomen\n0-4,2\n5-9,4\n10+,6\n", NULL, AGED, NULL},
    {"year,lake,n\n2001,Erie,1\n2002,Huron,9\n2003,Erie,2\n", NULL, "!--as lake=ignore", NULL},
    {"year,lake,n\n2001,Erie,1\n2002,Huron,9\n2003,Erie,2\n", "as:lake=ignore",
     "2001=1 2002=9 2003=2", NULL},
    {"year,Prison population,Guards\n1991,1,2\n2001,3,4\n", NULL, "!which column?", NULL},
    {"Country,1991,2001\nUnit,persons,persons\nChad,1,2\nMali,3,4\nTotal,4,6\n", NULL,
     "!one of the 2 with --select: 'Chad', 'Mali'", NULL},
    {"Name,POPESTIMATE1991,POPESTIMATE2001,BIRTHS1991,BIRTHS2001\nA,14312,15887,5,6\nB,1,2,3,4\n",
     "select:A", TWO, NULL},
    {"Name,POPESTIMATE1991,POPESTIMATE2001,BIRTHS1991,BIRTHS2001\nA,14312,15887,5,6\nB,1,2,3,4\n",
     "select:A|column:births", "1991=5 2001=6", NULL},
    {"year,Population (thousands)\n1991,14312\n2001,15887\n", NULL, TWO, "are in thousands"},
    {"Ages in thousands\nage,n\n0-4,1\n5+,2\n", NULL, "0-4=1 5+=2", "3 thousand people"},
    {"year,age,n\n2000,0-4,1\n2000,5+,2\n2400,0-4,3\n2400,5+,4\n", NULL, "0-4=3 5+=4",
     "2400 is in the future"},
    {"year,age,n\n2000,0-4,1\n2000,5+,2\n2010,0-4,3\n2010,5+,4\n", "select:age=0-4",
     "2000=1 2010=3", NULL},
    {"qq,zz,n\n0-4,2000,1\n0-4,2001,3\n5+,2000,2\n5+,2001,4\n", NULL, "0-4=3 5+=4", "in 2001"},
    {"area,Total,0-14,15+\nA,10,1,2\n", NULL, "!add up to 3, but the total is 10", NULL},
    {"area,0-14,15-64,65-79,Elders\nA,1,2,3,4\n", NULL, "!--as Elders=ignore", NULL},
    {"year,0-14,15-64,65+\n2000,1,2,3\n2001,4,5,6\n", "column:65+", "2000=3 2001=6", NULL},
    {"age,men,women,total\n0-4,11,21,320\n5+,5,6,11\n", NULL, "!add up to 32, but the total", NULL},
    {"age,2010,,2020,\n,n,%,n,%\n0-4,1,25,3,30\n5+,3,75,7,70\n", NULL, "0-4=3 5+=7", NULL},
    {"region,year,value\n1,2000,5\n2,2001,60\n1,2002,7\n", NULL, "!which region?", NULL},
    {"year,place,n\n1991,A,5\n,B,14312\n2001,A,7\n,B,15887\n", "select:B", TWO, NULL},
    {"Year;n\n1.991;14312\n2.001;15887\n", NULL, TWO, NULL},
    {"age,sex,n\n0-4,1.0,1\n5+,1.0,3\n0-4,2.0,2\n5+,2.0,4\nTotal,,10\n", NULL, "0-4=1/2 5+=3/4",
     "agrees at 10"},
    {"0;1;2+;Total\n227;237;209;673\n", NULL, "0-0=227 1-1=237 2+=209", "agrees at 673"},
    {"year,Population of Chad,Births\n1991,14312,1\n2001,15887,2\n", NULL, TWO, NULL},
    {"place,1991,2001,x\nA,5,6,7\n", "as:x=value", "!'x' gives no time or age", NULL},
    {ODD, NULL, "!to take 'when' as the time, add --as 1=time", NULL},
    {ODD, "as:1=time|as:qty=value|select:kind=8", "1=40 3=20", NULL},
    {ODD, "as:2=time|as:1=time|as:kind=key|as:4=value", "!'7', '8'", NULL},
    {ODD, "as:1=time|as:qty=value|select:kind=9", "!no row has '9' under 'kind'", NULL},
    {ODD, "as:5=time", "!--as names no column with '5'", NULL},
    {ODD, "as:1=year", "!--as takes COLUMN=time", NULL},
};

START_TEST(every_figure_is_accounted_for) {
    check_case(&ACCOUNTS[_i]);
}
END_TEST

START_TEST(a_refused_table_can_still_be_shown) {
    write_file("table.csv", ODD);
    DataQuery query = query_of("as:kind=key");
    Reading reading;
    ck_assert(!data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_uint_eq(reading.glimpse.column_count, 4);
    ck_assert_uint_eq(reading.glimpse.row_count, 5);
    ck_assert_str_eq(reading.glimpse.headings[2], "qty");
    ck_assert_str_eq(reading.glimpse.cells[10], "30");
    ck_assert_int_eq(reading.glimpse.roles[1], COLUMN_KEY);
}
END_TEST

START_TEST(a_projection_asks_its_year_and_scale_undoes_thousands) {
    write_file("table.csv", "year,age,thousands\n2000,0-4,1.5\n2000,5+,2\n2400,0-4,3\n2400,5+,4\n");
    DataQuery query = query_of(NULL);
    query.asks_year = true;
    Reading reading;
    ck_assert(!data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_str_eq(notes_join(&reading.choices.labels, test_arena(), " "), "2000 2400");
    notes_add(&query.selects, test_arena(), "2000");
    ck_assert(data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_str_eq(reading.counts, "thousands");
    query.scale = 1000;
    ck_assert(data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_str_eq(describe(&reading), "0-4=1500 5+=2000");
    ck_assert_ptr_null(reading.counts);
}
END_TEST

START_TEST(each_of_very_many_names_is_offered) {
    Notes lines = {0};
    notes_add(&lines, test_arena(), "Place,1991,2001");
    for (int i = 0; i < 27000; i++)
        NOTE(&lines, test_arena(), "Village %d,5,%d", i, i);
    write_file("table.csv", notes_join(&lines, test_arena(), "\n"));
    DataQuery query = query_of(NULL);
    Reading reading;
    ck_assert(!data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_uint_eq(reading.choices.labels.count, 27000);
    notes_add(&query.selects, test_arena(), reading.choices.labels.lines[26999]);
    ck_assert(data_read(test_arena(), &query, &reading, &(Error){0}));
    ck_assert_str_eq(describe(&reading), "1991=5 2001=26999");
}
END_TEST

START_TEST(a_pipe_and_utf16_read_like_a_file) {
    write_file("long.csv", LONG);
    const char *expected = csv_of("read long.csv --select niger");
    ck_assert_str_eq(
        shell("iconv -t UTF-16 long.csv | popdial read /dev/stdin --select NER --format csv").out,
        expected);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, numbers_are_read_as_meant, 0, COUNT_OF(NUMBERS));
    tcase_add_loop_test(tests, times_are_read_as_meant, 0, COUNT_OF(TIMES));
    tcase_add_loop_test(tests, layouts_are_worked_out, 0, COUNT_OF(LAYOUTS));
    tcase_add_loop_test(tests, ages_are_counted_once, 0, COUNT_OF(AGE_TABLES));
    tcase_add_loop_test(tests, only_replicates_are_pooled, 0, COUNT_OF(REPLICATES));
    tcase_add_loop_test(tests, every_figure_is_accounted_for, 0, COUNT_OF(ACCOUNTS));
    tcase_add_test(tests, a_refused_table_can_still_be_shown);
    tcase_add_test(tests, a_projection_asks_its_year_and_scale_undoes_thousands);
    tcase_add_test(tests, each_of_very_many_names_is_offered);
    tcase_add_test(tests, a_pipe_and_utf16_read_like_a_file);
}
