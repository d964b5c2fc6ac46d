/* What the tests share. Each test runs in a process and an empty folder of its own. */
#ifndef POPDIAL_TESTS_SUPPORT_SUPPORT_H
#define POPDIAL_TESTS_SUPPORT_SUPPORT_H

#include "popdial/analysis/run.h"
#include "popdial/app/dialog.h"
#include "popdial/base/table.h"

#include <check.h>

/* Each test file defines this. */
void add_tests(TCase *tests);

/* Lives as long as the test. */
Arena *test_arena(void);
#define FORMAT(...) arena_format(test_arena(), __VA_ARGS__)
/* A file in the source tree, or among the public data files. */
const char *source_path(const char *name);
const char *data_path(const char *name);

void check_near(double actual, double expected, double tolerance, const char *file, int line);
void check_text(const char *text, const char *part, bool wanted, const char *file, int line);
#define assert_near(actual, expected, tolerance)                                                   \
    check_near(actual, expected, tolerance, __FILE__, __LINE__)
#define assert_contains(text, part) check_text(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_text(text, part, false, __FILE__, __LINE__)
/* Whole numbers below `limit` that depend only on the seed. */
unsigned next_random(uint64_t *seed, unsigned limit);

/* "bhume r=0.02 method=euler step=5": a name, then settings. */
Scenario scenario_of(const char *words);
Document document_of(const char *yaml);
/* The message with which the YAML is refused. */
const char *refusal_of(const char *yaml);
Run run_of(const Scenario *scenario);
double value_of(const char *words, const char *output, double time);
double param_of(const Scenario *scenario, const char *name);
const char *warnings_of(const Run *run);
/* The row whose first cell has this text. */
const Cell *row_named(const Table *table, const char *name);

#define UN_INDICATORS "WPP2024_Demographic_Indicators_Medium.csv.gz"
#define UN_AGES "WPP2024_PopulationByAge5GroupSex_Medium.csv.gz"
/* Folders that every test has: the address of the download, and where that is kept. */
#define UN_ADDRESS ".un"
#define UN_DOWNLOADED ".share/popdial/wpp2024"
/* Made-up figures in the UN's 2024 layout. Kenya, Nigeria, Japan, the Republic of Korea, the United
 * Kingdom, Ukraine and the World have 1 to 7 times 420,000 people. */
void write_un_tables(const char *folder);

void write_file(const char *path, const char *text);
void write_bytes(const char *path, const char *bytes, size_t length);
const char *read_file(const char *path);

typedef struct {
    int status;
    const char *out, *err;
} Result;

/* Runs a shell command in which `popdial` is the program under test. */
Result shell(const char *command);
/* The output of `popdial ARGUMENTS --format csv`, which must succeed. */
const char *csv_of(const char *arguments);
/* The number in a column of the line that starts with `first` and a comma. */
double csv_number(const char *csv, const char *first, int column);
int count_lines(const char *text);

/* Made-up censuses of 2009 and 2019, of areas called Capital, Hills and "Area 3" on. The first
 * gains young adults, and the second loses them. */
void write_areas(const char *path, int count);

#endif
