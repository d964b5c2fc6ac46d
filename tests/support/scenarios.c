#include "support.h"

#include <stdlib.h>
#include <string.h>

Scenario scenario_of(const char *words) {
    char *rest = NULL;
    Opening opening = {.name = strtok_r(arena_text(test_arena(), words), " ", &rest)};
    for (const char *word = NULL; (word = strtok_r(NULL, " ", &rest));) {
        if (strncmp(word, "method=", 7) == 0)
            opening.method = word + 7;
        else
            notes_add(&opening.sets, test_arena(), word);
    }
    Document document;
    Error error;
    ck_assert_msg(opening_open(test_arena(), &opening, &document, &error), "%s", error.message);
    return document.scenario;
}

Document document_of(const char *yaml) {
    Document document;
    Error error;
    ck_assert_msg(document_parse(test_arena(), "test.yaml", yaml, &document, &error), "%s",
                  error.message);
    return document;
}

const char *refusal_of(const char *yaml) {
    Document document;
    Error error;
    ck_assert_msg(!document_parse(test_arena(), "test.yaml", yaml, &document, &error),
                  "accepted: %s", yaml);
    ck_assert_int_eq(error.kind, ERROR_INPUT);
    return arena_text(test_arena(), error.message);
}

Run run_of(const Scenario *scenario) {
    Run run;
    ck_assert(run_solve(test_arena(), scenario, (RunOptions){1000, true, MISSING}, NULL, &run));
    return run;
}

double value_of(const char *words, const char *output, double time) {
    Scenario scenario = scenario_of(words);
    int index = model_find_output(scenario.model, output, &(Error){0});
    ck_assert_int_ge(index, 0);
    return solve_outcome(&scenario, index, time, NULL);
}

double param_of(const Scenario *scenario, const char *name) {
    int index = model_find_param(scenario->model, name, &(Error){0});
    ck_assert_int_ge(index, 0);
    return model_get(scenario->model, scenario->params, index);
}

const char *warnings_of(const Run *run) {
    return notes_join(&run->warnings, test_arena(), "\n");
}

const Cell *row_named(const Table *table, const char *name) {
    for (size_t i = 0; i < table->row_count; i++)
        if (table_row(table, i)->text && strcmp(table_row(table, i)->text, name) == 0)
            return table_row(table, i);
    ck_abort_msg("no row is named %s", name);
    abort();
}

void write_un_tables(const char *folder) {
    static const char *const places[] = {"404,KEN,KE,4,Kenya",
                                         "566,NGA,NG,4,Nigeria",
                                         "392,JPN,JP,4,Japan",
                                         "410,KOR,KR,4,Republic of Korea",
                                         "826,GBR,GB,4,United Kingdom",
                                         "804,UKR,UA,4,Ukraine",
                                         "900,,,1,World"};
    const char *keys = "LocID,ISO3_code,ISO2_code,LocTypeID,Location,Time";
    FILE *indicators = fopen(".indicators", "w");
    FILE *ages = fopen(".ages", "w");
    fprintf(indicators, "%s,TPopulation1July,TFR,MAC,SRB,LExMale,LExFemale,NetMigrations\n", keys);
    fprintf(ages, "%s,AgeGrpStart,PopMale,PopFemale\n", keys);
    for (int i = 0; i < (int)COUNT_OF(places); i++) {
        for (int year = 1950; year <= 2100; year++) {
            fprintf(indicators, "%s,%d,%d,%g,29,105,70,75,0\n", places[i], year, 420 * (i + 1),
                    4 - 0.4 * i);
            for (int age = 0; age <= 100 && year % 5 == 0; age += 5)
                fprintf(ages, "%s,%d,%d,%d,%d\n", places[i], year, age, 10 * (i + 1), 10 * (i + 1));
        }
    }
    fclose(indicators);
    fclose(ages);
    ck_assert_int_eq(
        shell(FORMAT("d='%s'; mkdir -p \"$d\" && gzip <.indicators >\"$d\"/" UN_INDICATORS
                     " && gzip <.ages >\"$d\"/" UN_AGES,
                     folder))
            .status,
        0);
}

void write_areas(const char *path, int count) {
    Notes rows = {0};
    notes_add(&rows, test_arena(), "area,year,age,male,female");
    for (int i = 0; i < count * 2 * 17; i++) {
        int area = i / 34;
        int later = i / 17 % 2;
        int age = i % 17 * GROUP_YEARS;
        double moved = later && age >= 20 && age < 30 && area < 2 ? 1.8 - 1.2 * area : 1;
        double people = round((900 - 10 * age) * (1 + 0.2 * area) * moved);
        NOTE(&rows, test_arena(), "%s,%d,%s,%.0f,%.0f",
             area == 0   ? "Capital"
             : area == 1 ? "Hills"
                         : FORMAT("Area %d", area + 1),
             2009 + 10 * later, age < 80 ? FORMAT("%d-%d", age, age + 4) : "80+", people,
             people + 5);
    }
    write_file(path, FORMAT("%s\n", notes_join(&rows, test_arena(), "\n")));
}
