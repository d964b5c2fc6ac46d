/* Workbooks, archives and encodings come out as the text that the table reader needs. */
#include "support.h"

#include "data/reader.h"

#include <string.h>
#include <zip.h>

#define TABLE "year,n\n2000,10\n2001,20\n"

/* Each member is its name, a line end, its text and a form feed. A text "@NAME" is that file. */
static void write_zip(const char *path, const char *members) {
    zipFile archive = zipOpen(path, APPEND_STATUS_CREATE);
    char *rest = NULL, piece[1 << 14];
    for (char *name = strtok_r(FORMAT("%s", members), "\f", &rest); name;
         name = strtok_r(NULL, "\f", &rest)) {
        char *text = strchr(name, '\n');
        *text++ = '\0';
        FILE *file = *text == '@' ? fopen(text + 1, "rb") : NULL;
        size_t length = file ? fread(piece, 1, sizeof piece, file) : strlen(text);
        zipOpenNewFileInZip(archive, name, NULL, NULL, 0, NULL, 0, NULL, Z_DEFLATED, 1);
        zipWriteInFileInZip(archive, file ? piece : text, (unsigned)length);
        zipCloseFileInZip(archive);
        if (file)
            fclose(file);
    }
    ck_assert_int_eq(zipClose(archive, NULL), ZIP_OK);
}

/* Zips a sample's members as "f", with one piece of their text replaced. */
static void write_workbook(const char *kind, const char *from, const char *to) {
    const char *members = read_file(source_path(FORMAT("tests/fuzz/inputs/workbook/%s", kind)));
    const char *at = strstr(members, from);
    ck_assert_ptr_nonnull(at);
    write_zip("f", FORMAT("%.*s%s%s", (int)(at - members), members, to, at + strlen(from)));
}

/* The text of "f", or "!" and the refusal. */
static const char *text_for(DataQuery query, Reading *reading) {
    Error error = {0};
    Chunk chunk;
    query.path = "f";
    Input *input = source_open(test_arena(), &query, reading, &error);
    const char *text = input && input_read(input, &chunk, &error)
                           ? input_utf8(test_arena(), chunk.bytes, chunk.length)
                           : FORMAT("!%s", error.message);
    if (input)
        input_close(input);
    return text;
}

static const char *text_of(const char *sheet) {
    return text_for((DataQuery){.sheet = sheet}, &(Reading){0});
}

static void assert_every_cut_is_refused(size_t step) {
    char bytes[1 << 14];
    FILE *file = fopen("f", "rb");
    ck_assert_ptr_nonnull(file);
    size_t length = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    for (size_t kept = 4; kept < length; kept += step) {
        write_bytes("f", bytes, kept);
        assert_contains(text_of(NULL), "cut short");
    }
}

START_TEST(an_xlsx_sheet_keeps_its_rows_and_meanings) {
    write_workbook("xlsx", "", "");
    ck_assert_str_eq(text_of(NULL), "\"Hares, \"\"wild\"\"  and tame\"\n\n"
                                    ",\"2010 [1]\",\"2010 [1]\",\"a\"\n"
                                    "\"東\",\"2020-01-01\",\"12:00:00\",1.2340\n"
                                    "\"東\",7,7%,\"formula never calculated\"\n"
                                    "\"#N/A\",\"TRUE\",\"2020-01-01 06:00:00\"\n");
    ck_assert_str_eq(text_of("about"), "\"Counted in spring\"\n");
    assert_contains(text_of("Sums"), "no sheet is called 'Sums'; --sheet takes 'About', 'Counts'");
    assert_every_cut_is_refused(13);
    write_workbook("xlsx", "date1904=\"0\"", "date1904=\"1\"");
    assert_contains(text_of(NULL), "2024-01-02\",");
}
END_TEST

START_TEST(an_ods_sheet_keeps_its_rows_and_meanings) {
    write_workbook("ods", "", "");
    ck_assert_str_eq(text_of(NULL), "\n\n\"North field [2]\",1.2340,1.2340\n"
                                    "\"North field [2]\",\"2020-01-01\",\"36:30:00\",7\n");
}
END_TEST

static const struct {
    const char *kind, *from, *to, *message;
} FAULTS[] = {
    {"xlsx", "<v>2</v>", "<v>3</v>", "damaged in row 4"},
    {"xlsx", "</sheetData>", "", "damaged"},
    {"xlsx", "xl/counts.xml\n", "xl/other.xml\n", "damaged"},
    {"xlsx", "<sst>", "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst>", "entities"},
    {"ods", "\"16384\"/>", "\"16384\" office:value=\"1\"/>", "256 MiB"},
    {"ods", "\"2\"><table:table-cell/>", "\"4000000000\">", "limit for a sheet"},
};

START_TEST(a_faulty_or_swollen_workbook_is_refused) {
    write_workbook(FAULTS[_i].kind, FAULTS[_i].from, FAULTS[_i].to);
    assert_contains(text_of(NULL), FAULTS[_i].message);
}
END_TEST

typedef struct {
    unsigned char bytes[2560];
    size_t length;
} Binary;

static void put(Binary *binary, size_t offset, uint32_t number) {
    for (size_t i = 0; i < 4; i++)
        binary->bytes[offset + i] = (unsigned char)(number >> (8 * i));
}

static void add_record(Binary *stream, uint32_t type, const char *bytes, size_t length) {
    put(stream, stream->length, type | (uint32_t)length << 16);
    memcpy(stream->bytes + stream->length + 4, bytes, length);
    stream->length += 4 + length;
}

#define RECORD(type, bytes) add_record(stream, type, bytes, sizeof(bytes) - 1)

static void add_records(Binary *stream) {
    RECORD(0x809, "\0\6\5\0");
    RECORD(0xE0, "\0\0\0\0");   /* a plain style */
    RECORD(0xE0, "\0\0\x0E\0"); /* and one for dates */
    size_t sheet = stream->length + 4;
    RECORD(0x85, "\0\0\0\0\0\0\1\0S");
    RECORD(0xFC, "\1\0\0\0\1\0\0\0\3\0\0No"); /* a string that goes on in wide characters */
    RECORD(0x3C, "\1\x59\1");
    RECORD(0x0A, "");
    put(stream, sheet, (uint32_t)stream->length);
    RECORD(0x809, "\0\6\x10\0");
    RECORD(0xFD, "\1\0\0\0\0\0\0\0\0\0");
    RECORD(0xBD, "\1\0\1\0\1\0\xDE\xAC\2\0\0\0\xEF\1\0\0\2\0"); /* 43831 as a date, and 1.23 */
    RECORD(0x06, "\2\0\1\0\0\0\0\0\0\0\0\0\x1C\x40");           /* a formula that gave 7 */
    RECORD(0x06, "\2\0\2\0\0\0\0\0\0\0\0\0\xFF\xFF");           /* and one that gave text */
    RECORD(0x207, "\2\0\0ok");
    RECORD(0xE5, "\1\0\1\0\2\0\0\0\0\0"); /* A2:A3 are merged */
    RECORD(0x0A, "");
}

/* After the header: the table of sectors, the directory, the small table, and small sectors. */
static void write_xls(void) {
    const uint32_t end = 0xFFFFFFFE, none = 0xFFFFFFFF;
    Binary file = {.bytes = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", .length = 2048};
    Binary stream = {0};
    add_records(&stream);
    const uint32_t fields[][2] = {{30, 9},
                                  {44, 1},
                                  {48, 1},
                                  {60, 2},
                                  {68, end},
                                  {516, end},
                                  {520, end},
                                  {524, end},
                                  {1100, 1},
                                  {1140, 3},
                                  {1220, none},
                                  {1224, none},
                                  {1272, (uint32_t)stream.length}};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        put(&file, fields[i][0], fields[i][1]);
    for (size_t i = 0; i < 8; i++) {
        file.bytes[1152 + 2 * i] = (unsigned char)"Workbook"[i];
        put(&file, 1536 + 4 * i, (i + 1) * 64 < stream.length ? (uint32_t)i + 1 : end);
    }
    memcpy(file.bytes + file.length, stream.bytes, stream.length);
    write_bytes("f", (const char *)file.bytes, file.length + stream.length);
}

START_TEST(an_xls_sheet_has_its_formulas_and_merged_cells) {
    write_xls();
    ck_assert_str_eq(text_of(NULL), "\n\"Noř\",\"2020-01-01\",1.23\n\"Noř\",7,\"ok\"\n");
    assert_every_cut_is_refused(17);
}
END_TEST

START_TEST(the_one_member_with_a_table_is_taken) {
    Reading reading = {0};
    write_zip("f", "Metadata.csv\ncode,since\nA,1990\nB,1991\n\fabout.txt\nMade in 2020.\n\f"
                   "__MACOSX/d/._a.csv\n1,2,3\n\fd/a.csv\n" TABLE);
    ck_assert_str_eq(text_for((DataQuery){0}, &reading), TABLE);
    assert_contains(reading.notes.lines[0], "'d/a.csv' was read");
    assert_contains(text_of("metadata"), "code,since");
    assert_every_cut_is_refused(7);
}
END_TEST

START_TEST(several_tables_are_a_question_that_each_label_answers) {
    Reading reading = {0};
    write_workbook("xlsx", "", "");
    write_file("plain", TABLE);
    ck_assert_int_eq(shell("mv f book; gzip plain").status, 0);
    write_zip("f", "a.gz\n@plain.gz\fb.xlsx\n@book");
    assert_contains(text_for((DataQuery){0}, &reading), "--sheet: 'a.gz', 'b.xlsx: Counts'");
    ck_assert(reading.choices.asks == ASKS_SHEET);
    ck_assert_str_eq(text_of(reading.choices.labels.lines[0]), TABLE);
    assert_contains(text_of(reading.choices.labels.lines[1]), "1.2340");
}
END_TEST

START_TEST(nesting_has_an_end) {
    write_file("f", TABLE);
    for (int depth = 1; depth <= 5; depth++) {
        ck_assert_int_eq(rename("f", "inner"), 0);
        write_zip("f", "m\n@inner");
        assert_contains(text_of(NULL), depth < 5 ? TABLE : "packed more than 4 times");
    }
}
END_TEST

START_TEST(gzip_is_checked_to_its_end) {
    shell("echo year,n | gzip >f; printf '2000,10\\n2001,20\\n' | gzip >>f");
    ck_assert_str_eq(text_of(NULL), TABLE);
    assert_contains(text_of("a"), "--sheet is for a workbook");
    shell("seq 50 | gzip >f");
    assert_every_cut_is_refused(1);
    shell("seq 100000 | gzip >g; { head -c $(($(wc -c <g) - 8)) g; printf 12345678; } >f");
    assert_contains(text_of(NULL), "damaged");
}
END_TEST

static const struct {
    const char *encoding, *text;
    bool is_known;
} ENCODED[] = {
    {"CP932", "年齢,人口", true},
    {"EUC-JP", "年齢,総数", true},
    {"ISO-2022-JP", "年,数", true},
    {"GB18030", "年份,人口", true},
    {"BIG5", "年齡,人口", true},
    {"CP949", "연도,인구", true},
    {"WINDOWS-1251", "Год,Население", true},
    {"KOI8-R", "Год,Население", true},
    {"WINDOWS-1253", "Έτος,Πληθυσμός", true},
    {"WINDOWS-1252", "Année,été à São Tomé,População,Väestö,“Größe” – 5 €,……,Hämeenkyrö", true},
    {"CP932", "年,数", false},
    {"CP932", "男,女", false},
    {"CP932", "北海道", false},
    {"CP932", "ウサギ", false},
    {"BIG5", "台北", false},
    {"GB18030", "年,兔", false},
    {"WINDOWS-1251", "Год,Зайцы", false},
    {"WINDOWS-1255", "שנה,ארנבות", false},
};

START_TEST(legacy_text_is_read_right_or_refused) {
    const char *text = FORMAT("%s\n2000,10\n", ENCODED[_i].text), *encoding = ENCODED[_i].encoding;
    write_file("plain", text);
    ck_assert_int_eq(shell(FORMAT("iconv -f UTF-8 -t %s plain >f", encoding)).status, 0);
    assert_contains(text_of(NULL), ENCODED[_i].is_known ? text : "name it with --encoding");
    assert_contains(text_of(NULL), ENCODED[_i].is_known ? text : encoding);
    ck_assert_str_eq(text_for((DataQuery){.encoding = encoding}, &(Reading){0}), text);
}
END_TEST

START_TEST(json_and_wrong_encodings_are_named) {
    write_file("f", "[\n  {\"year\": 2000}]");
    assert_contains(text_of(NULL), "this is JSON");
    write_file("f", "[year],n\n\xE9,1\n");
    ck_assert_str_eq(text_of(NULL), "[year],n\né,1\n");
    assert_contains(shell("popdial read f --encoding UTF-8").err, "is not UTF-8");
    assert_contains(text_for((DataQuery){.encoding = "runes"}, &(Reading){0}), "unknown encoding");
}
END_TEST

START_TEST(a_cell_with_a_value_and_a_string_gives_its_text_once) {
    write_zip("a.xlsx",
              "xl/workbook.xml\n<workbook><sheet name='a' r:id='1'/></workbook>\f"
              "xl/_rels/workbook.xml.rels\n<r><Relationship Id='1' Type='/worksheet' "
              "Target='a.xml'/></r>\f"
              "xl/a.xml\n<s><row><c t='inlineStr'><v>year</v><is><t>year</t></is></c>"
              "<c t='inlineStr'><is><t>red_x000D_deer</t></is></c></row>"
              "<row><c><v>2001</v></c><c t='inlineStr'><v>12</v><is><t>12</t></is></c></row>"
              "<row><c><v>2002</v></c><c><v>14</v></c></row></s>");
    Result result = shell("popdial read a.xlsx --format csv");
    ck_assert_str_eq(result.out, "time,value\n2001,12\n2002,14\n");
    assert_contains(result.err, "read red deer");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_cell_with_a_value_and_a_string_gives_its_text_once);
    tcase_add_test(tests, an_xlsx_sheet_keeps_its_rows_and_meanings);
    tcase_add_test(tests, an_ods_sheet_keeps_its_rows_and_meanings);
    tcase_add_loop_test(tests, a_faulty_or_swollen_workbook_is_refused, 0, COUNT_OF(FAULTS));
    tcase_add_test(tests, an_xls_sheet_has_its_formulas_and_merged_cells);
    tcase_add_test(tests, the_one_member_with_a_table_is_taken);
    tcase_add_test(tests, several_tables_are_a_question_that_each_label_answers);
    tcase_add_test(tests, nesting_has_an_end);
    tcase_add_test(tests, gzip_is_checked_to_its_end);
    tcase_add_loop_test(tests, legacy_text_is_read_right_or_refused, 0, COUNT_OF(ENCODED));
    tcase_add_test(tests, json_and_wrong_encodings_are_named);
}
