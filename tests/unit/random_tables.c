/* Known series and age tables, written in random mixes of layouts. Each must be read right or
 * refused. POPDIAL_TEST_TABLES sets how many of each kind are tried. */
#include "support.h"

#include "popdial/data/data.h"

#include <stdio.h>
#include <stdlib.h>

enum { TABLES = 600, BOTH = 2 };

/* One table: what it holds, how it is written, and its text so far. */
typedef struct {
    Arena arena;
    uint64_t seed;
    unsigned salt;
    int places, place, times, time, groups, width, first_year, size;
    bool sexes, totals, decimals, quoted, decoy, unit_row;
    char separator, mark;
    const char *thousands, *newline;
    unsigned language, time_form, label_form, sex_form;
    const char *text;
    int cells, rows;
} Draft;

#define SPELL(draft, ...) arena_format(&(draft)->arena, __VA_ARGS__)

static const char *const PLACES[] = {"Avalon", "Brook, Upper", "Carr"};
static const struct {
    const char *place, *year, *age, *sex, *people, *total, *sexes[3];
} LANGUAGES[] = {
    {"Country", "Year", "Age", "Sex", "Population", "Total", {"Male", "Female", "Total"}},
    {"Area",
     "TIME_PERIOD",
     "Age group",
     "Gender",
     "Value",
     "All ages",
     {"Men", "Women", "Both sexes"}},
    {"Land",
     "Jahr",
     "Alter",
     "Geschlecht",
     "Bevölkerung",
     "Insgesamt",
     {"männlich", "weiblich", "Insgesamt"}},
    {"Pays", "Année", "Âge", "Sexe", "Population", "Ensemble", {"H", "F", "Ensemble"}},
    {"País", "Año", "Edad", "Sexo", "Población", "Total", {"Hombres", "Mujeres", "Ambos sexos"}},
    {"region", "år", "alder", "kjønn", "Personer", "I alt", {"Menn", "Kvinner", "Begge kjønn"}},
    {"Регион", "Год", "Возраст", "Пол", "Население", "Всего", {"Мужчины", "Женщины", "Оба пола"}},
    {"地域", "年次", "年齢", "性別", "人口", "総数", {"男", "女", "総数"}},
};
#define WORD(draft, field) (LANGUAGES[(draft)->language].field)

static int pick(Draft *draft, unsigned limit) {
    return (int)next_random(&draft->seed, limit);
}

static Draft draft_of(unsigned number) {
    Draft draft = {.seed = number * 0x9E3779B97F4A7C15U + 1, .text = ""};
    draft.salt = (unsigned)pick(&draft, 10000);
    draft.places = 1 + pick(&draft, COUNT_OF(PLACES));
    draft.place = pick(&draft, (unsigned)draft.places);
    draft.first_year = 1985 + pick(&draft, 30);
    draft.size = (int[]){90, 700, 1500, 40000, 3000000}[pick(&draft, 5)];
    draft.totals = pick(&draft, 2);
    draft.decimals = pick(&draft, 4) == 0;
    draft.quoted = pick(&draft, 4) == 0;
    draft.decoy = pick(&draft, 3) == 0;
    draft.unit_row = pick(&draft, 5) == 0;
    draft.separator = ",,;\t|"[pick(&draft, 5)];
    draft.mark = draft.separator != ',' && pick(&draft, 2) ? ',' : '.';
    draft.thousands = (const char *[]){"", "", " ", draft.mark == '.' ? "," : "."}[pick(&draft, 4)];
    draft.newline = pick(&draft, 3) ? "\n" : "\r\n";
    draft.language = pick(&draft, 2) ? 0 : (unsigned)pick(&draft, COUNT_OF(LANGUAGES));
    return draft;
}

/* The truth. `sex` may be BOTH, and `group` one past the last. */
static double people(const Draft *draft, int place, int time, int group, int sex) {
    double sum = 0;
    for (int g = 0; g < draft->groups; g++)
        for (int s = 0; s < BOTH; s++) {
            uint64_t seed = draft->salt + (unsigned)(((place * 50 + time) * 50 + g) * 2 + s);
            seed = seed * seed * 0x9E3779B97F4A7C15U + 1;
            double count = draft->size + (double)next_random(&seed, (unsigned)draft->size);
            count += draft->decimals ? 0.25 * next_random(&seed, 4) : 0;
            sum += (group == g || group == draft->groups) && (sex == s || sex == BOTH) ? count : 0;
        }
    return sum;
}

static void put(Draft *draft, const char *cell) {
    const char *quote = draft->quoted || strchr(cell, draft->separator) ? "\"" : "";
    draft->text = SPELL(draft, "%s%.*s%s%s%s", draft->text, draft->cells++ > 0, &draft->separator,
                        quote, cell, quote);
}

static void put_number(Draft *draft, double value, bool decimals) {
    const char *digits = SPELL(draft, "%.0f", floor(value));
    const char *cell = "";
    for (size_t left = strlen(digits); left > 0; left--)
        cell = SPELL(draft, "%s%c%s", cell, *digits++,
                     left % 3 == 1 && left > 1 ? draft->thousands : "");
    put(draft,
        decimals ? SPELL(draft, "%s%c%02.0f", cell, draft->mark, 100 * fmod(value, 1)) : cell);
}

static void put_people(Draft *draft, int place, int time, int group, int sex) {
    put_number(draft, people(draft, place, time, group, sex), draft->decimals);
}

static void put_if(Draft *draft, bool wanted, const char *cell) {
    if (wanted)
        put(draft, cell);
}

static void put_decoy(Draft *draft) {
    static const char *const decoys[] = {"Median age", "MedianAgePop", "Growth rate (%)",
                                         "Population density", "Sex ratio"};
    if (draft->decoy && draft->rows == 0)
        put(draft, decoys[pick(draft, COUNT_OF(decoys))]);
    else if (draft->decoy)
        put_number(draft, 20 + 0.25 * pick(draft, 80), true);
}

static void end_row(Draft *draft) {
    int cells = draft->cells;
    draft->text = SPELL(draft, "%s%s", draft->text, draft->newline);
    draft->cells = 0;
    if (draft->rows++ > 0 || !draft->unit_row)
        return;
    for (int i = 0; i < cells; i++)
        put(draft, i + 1 == cells ? "Persons" : "");
    draft->text = SPELL(draft, "%s%s", draft->text, draft->newline);
    draft->cells = 0;
}

static void put_place(Draft *draft, int place) {
    put_if(draft, draft->places > 1, draft->rows == 0 ? WORD(draft, place) : PLACES[place]);
}

enum { YEAR_FORMS = 8, TIME_FORMS = 13 };

static const char *time_text(Draft *draft, int time) {
    int year = draft->first_year + time;
    switch (draft->time_form) {
    case 3:
        return SPELL(draft, "%d-07-01", year);
    case 4:
        return SPELL(draft, "31.12.%d", year);
    case 5:
        return SPELL(draft, "%dJJ00", year);
    case 6:
        return SPELL(draft, "%d [YR%d]", year, year);
    case 7:
        return SPELL(draft, "%d年", year);
    case 8:
        return SPELL(draft, "%d%s%02d", year, (const char *[]){"-", "/", "–"}[draft->salt % 3],
                     (year + 1) % 100);
    case 9:
        return SPELL(draft, "%d%s%02d", draft->first_year,
                     (const char *[]){"-", "M", ""}[draft->salt % 3], time + 1);
    case 10:
        return SPELL(draft, "%d BC", 5000 - 500 * time);
    case 11:
        return SPELL(draft, "%d:30%s", 4 * time, draft->salt % 2 ? ":00" : "");
    case 12:
        return SPELL(draft, "2021-03-%02d %02d:00", 14 + time / 2, 6 + time % 2 * 12);
    default:
        return SPELL(draft, "%d", year);
    }
}

static double time_value(const Draft *draft, int time) {
    const double others[] = {draft->first_year + time / 12.0, 500 * time - 5000, 4 * time + 0.5,
                             12 * time};
    return draft->time_form > 8 ? others[draft->time_form - 9] : draft->first_year + time;
}

static void write_series(Draft *draft) {
    bool wide = pick(draft, 3) == 0;
    bool decoy_first = pick(draft, 2);
    put_if(draft, wide || draft->places > 1, WORD(draft, place));
    for (int time = 0; wide && time < draft->times; time++)
        put(draft, time_text(draft, time));
    if (!wide) {
        put(draft, draft->time_form > 10 ? "Time" : WORD(draft, year));
        put_if(draft, !decoy_first, WORD(draft, people));
        put_decoy(draft);
        put_if(draft, decoy_first, WORD(draft, people));
    }
    end_row(draft);
    for (int i = 0; i < draft->places * draft->times; i++) {
        int place = i / draft->times;
        int time = i % draft->times;
        put_if(draft, wide ? time == 0 : draft->places > 1, PLACES[place]);
        put_if(draft, !wide, time_text(draft, time));
        if (!wide && decoy_first)
            put_decoy(draft);
        put_people(draft, place, time, draft->groups, BOTH);
        if (!wide && !decoy_first)
            put_decoy(draft);
        if (!wide || time + 1 == draft->times)
            end_row(draft);
    }
}

/* What stands before, between and after the ages of a closed group, and around an open one. */
static const char *const LABELS[][5] = {
    {"", "-", "", "", "+"},
    {"", " to ", " years", "", " years and over"},
    {"From ", " to ", " years", "", " years or over"},
    {"Y", "T", "", "Y_GE", ""},
    {"", "–", " år", "", " år eller eldre"},
    {"", "～", "歳", "", "歳以上"},
    {"", "-", " yaş", "", " ve üzeri"},
    {"", " to ", " years", "", " years and older 4"},
    {"[", ",", ")", "[", ",Inf)"},
};

static const char *age_text(Draft *draft, int group) {
    const char *const *form = LABELS[draft->label_form];
    int from = group * draft->width;
    if (group == draft->groups)
        return WORD(draft, total);
    if (group + 1 == draft->groups)
        return SPELL(draft, "%s%d%s", form[3], from, form[4]);
    if (draft->width == 1 && *form[0] != '[' && *form[0] != 'F')
        return SPELL(draft, "%s%d%s", form[0], from, form[2]);
    return SPELL(draft, "%s%d%s%d%s", form[0], from, form[1],
                 from + draft->width - (*form[0] != '['), form[2]);
}

static const char *sex_text(const Draft *draft, int sex) {
    static const char *const codes[][3] = {{"M", "F", "T"}, {"1", "2", "0"}};
    return draft->sex_form < 2 ? codes[draft->sex_form][sex] : WORD(draft, sexes)[sex];
}

/* What runs across the page; the rest runs down it. */
typedef enum {
    ACROSS_NOTHING,
    ACROSS_SEXES,
    ACROSS_YEARS,
    ACROSS_AGES,
    ACROSS_NAMES,
    LAYOUTS
} Across;

typedef struct {
    int place, time, group, sex;
} Spot;

static const char *heading_at(Draft *draft, Across across, Spot spot) {
    switch (across) {
    case ACROSS_SEXES:
        return draft->sexes ? WORD(draft, sexes)[spot.sex] : WORD(draft, people);
    case ACROSS_YEARS:
        return SPELL(draft, "%s%s", draft->time_form == 1 ? "POP" : "",
                     time_text(draft, spot.time));
    case ACROSS_AGES:
        return age_text(draft, spot.group);
    case ACROSS_NAMES:
        return SPELL(draft, "Population %s%s%s", age_text(draft, spot.group),
                     draft->sexes ? ", " : "", draft->sexes ? LANGUAGES[0].sexes[spot.sex] : "");
    default:
        return WORD(draft, people);
    }
}

static void write_age_row(Draft *draft, Across across, Spot row, Spot extent) {
    bool head = draft->rows == 0;
    bool ages = across == ACROSS_AGES || across == ACROSS_NAMES;
    bool sexes = across == ACROSS_SEXES || across == ACROSS_NAMES;
    put_place(draft, row.place);
    put_if(draft, across != ACROSS_YEARS && draft->times > 1,
           head ? WORD(draft, year) : time_text(draft, row.time));
    put_if(draft, !sexes && draft->sexes, head ? WORD(draft, sex) : sex_text(draft, row.sex));
    put_if(draft, !ages, head ? WORD(draft, age) : age_text(draft, row.group));
    for (int i = 0; i < extent.time * extent.group * extent.sex; i++) {
        Spot spot = {row.place, row.time + i % extent.time,
                     row.group + i / extent.time % extent.group,
                     row.sex + i / extent.time / extent.group};
        if (head)
            put(draft, heading_at(draft, across, spot));
        else
            put_people(draft, spot.place, spot.time, spot.group, draft->sexes ? spot.sex : BOTH);
    }
    put_decoy(draft);
    end_row(draft);
}

static void write_ages(Draft *draft) {
    Across across = (Across)pick(draft, LAYOUTS);
    int groups = draft->groups + draft->totals;
    int sexes = draft->sexes ? 2 + pick(draft, 2) : 1;
    Spot wide = {1, across == ACROSS_YEARS ? draft->times : 1, across >= ACROSS_AGES ? groups : 1,
                 across == ACROSS_SEXES || across == ACROSS_NAMES ? sexes : 1};
    Spot tall = {draft->places, draft->times / wide.time, groups / wide.group, sexes / wide.sex};
    int total_first = draft->totals && tall.group > 1 && pick(draft, 2);
    write_age_row(draft, across, (Spot){0}, wide);
    for (int i = 0; i < tall.place * tall.time * tall.sex * tall.group; i++) {
        int block = i / tall.group;
        Spot row = {block / tall.sex / tall.time, block / tall.sex % tall.time,
                    (i + tall.group - total_first) % tall.group, block % tall.sex};
        write_age_row(draft, across, row, wide);
    }
}

static void write_draft(Draft *draft, DataKind kind) {
    static const char *const titles[] = {"", "", "Table 3. Resident population\n\n",
                                         "# Estimates, 1985 to 2024\n", "\xEF\xBB\xBF"};
    static const char *const footers[] = {"", "", "\nSource: made up in 2024\n",
                                          "\nFootnotes:\n1,\"Provisional.\"\n2,\"At 1 July.\"\n"};
    draft->text = titles[pick(draft, COUNT_OF(titles))];
    draft->times = kind == WANT_AGES ? 1 + pick(draft, 3) : 3 + pick(draft, 7);
    draft->time = pick(draft, (unsigned)draft->times);
    draft->time_form = (unsigned)pick(draft, kind == WANT_AGES ? YEAR_FORMS : TIME_FORMS);
    draft->groups = kind == WANT_AGES ? 3 + pick(draft, 5) : 1;
    draft->width = (int[]){1, 5, 5, 10}[pick(draft, 4)];
    draft->sexes = pick(draft, 3) > 0;
    draft->sex_form = (unsigned)pick(draft, 4);
    draft->label_form = (unsigned)pick(draft, COUNT_OF(LABELS));
    if (kind == WANT_AGES)
        write_ages(draft);
    else
        write_series(draft);
    draft->text = SPELL(draft, "%s%s", draft->text, footers[pick(draft, COUNT_OF(footers))]);
}

static bool same(double one, double other) {
    return fabs(one - other) <= 1e-9 * (1 + fabs(other));
}

/* An age table with a column of totals is also rightly read as their series. */
static bool series_is_right(const Draft *draft, const Reading *reading, double scale) {
    const Series *series = &reading->series;
    bool right = series->count == (size_t)draft->times;
    for (int i = 0; right && i < draft->times; i++)
        right = same(series->time[i], time_value(draft, i)) &&
                same(series->value[i], scale * people(draft, draft->place, i, draft->groups, BOTH));
    return right;
}

static bool ages_are_right(const Draft *draft, const Reading *reading, double scale) {
    bool right =
        reading->ages.count == (size_t)draft->groups && reading->ages.has_sexes == draft->sexes;
    for (int i = 0; right && i < draft->groups; i++) {
        const AgeGroup *group = &reading->ages.groups[i];
        right = group->from == i * draft->width &&
                group->to == (i + 1 == draft->groups ? OPEN_ENDED : (i + 1) * draft->width - 1) &&
                same(reading->totals[i], scale * people(draft, draft->place, draft->time, i, BOTH));
        for (int sex = 0; right && draft->sexes && sex < BOTH; sex++)
            right =
                same(group->people[sex], scale * people(draft, draft->place, draft->time, i, sex));
    }
    return right;
}

typedef enum { READ_RIGHT, REFUSED, READ_WRONG } Fate;

typedef enum { ALONE, STACKED, SIDE_BY_SIDE, ARRANGEMENTS } Arrangement;

static Fate judge(Draft *draft, const Reading *reading) {
    bool (*is_right)(const Draft *, const Reading *, double) =
        reading->ages.count > 0 ? ages_are_right : series_is_right;
    const char *notes = notes_join(&reading->notes, &draft->arena, "\n");
    /* Nothing can tell 14.312 from 14312, so a note that offers the other reading will do. */
    bool offered = *draft->thousands == '.' && strstr(notes, "--decimal comma");
    return is_right(draft, reading, 1) || (offered && is_right(draft, reading, 1e-3)) ? READ_RIGHT
                                                                                      : READ_WRONG;
}

/* Of the tables offered, the first is the draft's. Every hint must get further, and one of them to
 * the right reading, if any leads to a reading. */
static Fate follow(Draft *draft, DataQuery query) {
    Reading reading;
    Error error;
    bool good = data_read(&draft->arena, &query, &reading, &error);
    if (!good && reading.choices.asks == ASKS_RANGE) {
        query.range = reading.choices.labels.lines[0];
        good = data_read(&draft->arena, &query, &reading, &error);
    }
    if (good)
        return judge(draft, &reading);
    Fate fate = REFUSED;
    for (const Hint *hint = reading.hints;
         hint < reading.hints + MOST_HINTS && hint->option && fate != READ_RIGHT; hint++) {
        DataQuery hinted = query;
        Reading further;
        data_take_hint(&draft->arena, hint, &hinted);
        bool read = data_read(&draft->arena, &hinted, &further, &error);
        ck_assert(read || further.choices.labels.count > 0);
        fate = read ? judge(draft, &further) : fate;
    }
    return fate;
}

/* With a small table of other counts under it or to its right. */
static const char *arranged(Draft *draft, Arrangement arrangement) {
    char mark = draft->separator;
    const char *rest = draft->text;
    const char *text = "";
    if (arrangement == STACKED)
        return SPELL(draft, "%s\nNests\nYear%cCount\n1951%c35\n1952%c41\n1953%c44\n", draft->text,
                     mark, mark, mark, mark);
    for (int row = 0; arrangement == SIDE_BY_SIDE && *rest; rest += strcspn(rest, "\n") + 1) {
        int length = (int)strcspn(rest, "\r\n");
        bool of_table = memchr(rest, mark, (size_t)length) && *rest != '#' && row < draft->rows;
        text =
            SPELL(draft, "%s%.*s%s\n", text, length, rest,
                  !of_table  ? ""
                  : row == 0 ? SPELL(draft, "%c%cYear%cCount", mark, mark, mark)
                             : SPELL(draft, "%c%c%d%c%d", mark, mark, 1950 + row, mark, 30 + row));
        row += of_table;
    }
    return arrangement == ALONE ? draft->text : text;
}

static Fate try_table(unsigned number, DataKind kind, Arrangement arrangement) {
    Draft draft = draft_of(number);
    write_draft(&draft, kind);
    const char *text = arranged(&draft, arrangement);
    write_file("table.csv", text);
    DataQuery query = {.path = "table.csv", .time = MISSING};
    if (kind == WANT_AGES && draft.times > 1)
        query.time = draft.first_year + draft.time;
    if (draft.places > 1)
        notes_add(&query.selects, &draft.arena, PLACES[draft.place]);
    Fate fate = follow(&draft, query);
    if (fate == READ_WRONG)
        fprintf(stderr, "== table %u, %s, time %g\n%s\n", number, PLACES[draft.place], query.time,
                text);
    arena_free(&draft.arena);
    return fate;
}

START_TEST(tables_are_read_right_or_refused) {
    const char *wanted = getenv("POPDIAL_TEST_TABLES");
    unsigned tables = wanted ? (unsigned)strtoul(wanted, NULL, 10) : TABLES / (_i < 2 ? 1 : 4);
    unsigned counts[READ_WRONG + 1] = {0};
    for (unsigned number = 0; number < tables; number++)
        counts[try_table(number, _i % 2 ? WANT_AGES : WANT_SERIES, (Arrangement)(_i / 2))]++;
    printf("%u right, %u refused, %u wrong\n", counts[READ_RIGHT], counts[REFUSED],
           counts[READ_WRONG]);
    fflush(stdout);
    ck_assert_uint_eq(counts[READ_WRONG], 0);
    ck_assert_uint_ge(counts[READ_RIGHT], tables * 2 / 3);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, tables_are_read_right_or_refused, 0, 2 * ARRANGEMENTS);
}
