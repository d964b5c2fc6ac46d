/* The CSV that is written is safe to open in a spreadsheet. */
#include "support.h"

#include "popdial/report/write_table.h"

START_TEST(text_in_a_csv_never_runs_as_a_formula) {
    static const Column columns[] = {{"title", STYLE_TEXT, false}, {"n", STYLE_AMOUNT, false}};
    Table table = table_new(test_arena(), "", columns, COUNT_OF(columns));
    table_add(&table, test_arena(), (Cell[]){TEXT("=1+1"), NUMBER(-1)});
    table_add(&table, test_arena(), (Cell[]){TEXT("@a,\"b\""), NUMBER(2)});
    FILE *stream = fopen("t.csv", "w");
    write_csv(stream, &table);
    fclose(stream);
    ck_assert_str_eq(read_file("t.csv"), "title,n\n'=1+1,-1\n\"'@a,\"\"b\"\"\",2\n");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, text_in_a_csv_never_runs_as_a_formula);
}
