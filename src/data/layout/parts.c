#include "layout.h"

#include "popdial/base/text.h"

#include <stdlib.h>

#define TIME_WORDS                                                                                 \
    "year|years|yr|date|time|period|jahr|datum|stichtag|zeit|annee|ano|anno|jaar|fecha|periodo|"   \
    "periode"
#define SHORT_TIME_WORDS                                                                           \
    "t|hour|hours|h|day|days|week|weeks|month|months|minute|minutes|generation|generations"
#define AGE_HEADINGS "agegroup|agegrp|" AGE_NAMES
#define CODE_WORDS                                                                                 \
    "id|code|codes|pcode|iso|fips|rownames|index|unnamed|sort order|locid|rank|コード|코드|код"
#define NUMBERED_PLACES "country|region|state|county|district|municipality|site|station|plot"
#define REMARK_WORDS                                                                               \
    "flag|flags|note|notes|footnote|footnotes|status|comment|comments|remark|remarks|symbol|"      \
    "last update|decimals|reliability|source year|注|備考"

enum { UNNAMED_YEARS = 3 }; /* the score of a column that only looks like years */

static bool most(int some, const Tally *tally) {
    return 2 * some > tally->filled;
}

/* Each of these scores a column for a part; 0 rules it out. */
typedef int (*Score)(const Sheet *sheet, size_t column, const Tally *tally);

static int age_score(const Sheet *sheet, size_t column, const Tally *tally) {
    const char *heading = sheet->columns[column].heading;
    if (!most(tally->ages, tally) || !tally->varies ||
        (text_holds_word(heading, CODE_WORDS) && !text_holds_word(heading, AGE_HEADINGS)) ||
        text_holds_word(heading, "median|mean|average|span"))
        return 0;
    return (tally->age_labels > 0 ? 2 : 0) + text_holds_word(heading, AGE_HEADINGS);
}

static int time_score(const Sheet *sheet, size_t column, const Tally *tally) {
    Words heading = words_of(sheet->columns[column].heading);
    bool dated = 10 * tally->dates >= 8 * tally->filled && tally->filled > 0;
    if ((!dated && !most(tally->numbers, tally)) || words_hold(&heading, REMARK_WORDS "|updated"))
        return 0;
    /* Counts from 1000 to 2500 look like years, but not under "Population 0-4". */
    Rest rest;
    if (embedded_age(sheet->columns[column].heading, &rest).kind != LABEL_OTHER &&
        !text_holds_word(rest.text, YEAR_WORDS "|time|date|period|month|week|day|days|hour|hours"))
        return 0;
    if (sheet->has_ages && words_hold(&heading, "birth|born"))
        return 0;
    if (words_hold(&heading, TIME_WORDS "|" SHORT_TIME_WORDS) ||
        (dated && words_hold(&heading, YEAR_WORDS))) {
        /* Beside ages, plain numbers under "years" are more likely ages again. */
        if (!dated && sheet->has_ages)
            return 0;
        /* Of two calendars, ours is the one that is not ahead of today. */
        int score = !dated ? 4 : tally->least <= date_present_year() ? 12 : 8;
        return score + 2 * tally->varies + words_are(&heading, TIME_WORDS);
    }
    if (dated && most(tally->spelled_dates, tally))
        return tally->varies || sheet->has_ages ? 7 : 1;
    /* Beside ages, years come round again, in small steps. */
    if (sheet->has_ages && tally->dates == tally->filled && tally->recurs && !tally->leaps &&
        column + 1 < sheet->count && !sheet->columns[column].sex &&
        heading_evidence(sheet->columns[column].heading, true) == 0 &&
        !words_hold(&heading, CODE_WORDS))
        return 2;
    /* Unnamed, years come before the figures: in the last column they are more likely counts. */
    if (dated && (column + 1 < sheet->count || (tally->paced && tally->filled > 3)) &&
        !words_hold(&heading, CODE_WORDS))
        return sheet->has_ages ? (int)column < sheet->age : UNNAMED_YEARS;
    return !sheet->has_ages && column + 1 < sheet->count && !tally->ragged && !tally->padded &&
           tally->rises && !tally->falls && (column == 0 || !tally->stays) &&
           !words_hold(&heading, CODE_WORDS);
}

static int month_score(const Sheet *sheet, size_t column, const Tally *tally) {
    return sheet->time != NO_COLUMN && tally->filled > 0 &&
           text_is_word(sheet->columns[column].heading, "month|monat|mois|mes|mo");
}

static int sex_score(const Sheet *sheet, size_t column, const Tally *tally) {
    bool named = text_holds_word(sheet->columns[column].heading, SEX_NAMES);
    return most(tally->sexes, tally) && (tally->sexed > 0 || named) ? 1 + named + (tally->sexed > 0)
                                                                    : 0;
}

static int column_told(const Sheet *sheet, ColumnRole part) {
    for (size_t i = 0; i < sheet->count; i++)
        if (sheet->columns[i].told == part)
            return (int)i;
    return NO_COLUMN;
}

/* Gives the part to the free column with the best score, the first if several tie. */
static int award(Sheet *sheet, const Tally *tallies, Score score, ColumnRole part) {
    int winner = column_told(sheet, part);
    if (winner != NO_COLUMN)
        return winner;
    int best = 0;
    for (size_t i = 0; i < sheet->count; i++) {
        int points = sheet->columns[i].part == COLUMN_UNKNOWN ? score(sheet, i, &tallies[i]) : 0;
        winner = points > best ? (int)i : winner;
        best = points > best ? points : best;
    }
    if (winner != NO_COLUMN)
        sheet->columns[winner].part = part;
    return winner;
}

static ColumnRole leftover_part(const Sheet *sheet, size_t column, const Tally *tally) {
    Words heading = words_of(sheet->columns[column].heading);
    bool numeric = most(tally->numbers, tally);
    if (column >= sheet->named || words_hold(&heading, REMARK_WORDS))
        return COLUMN_IGNORE;
    if (tally->counts_rows && tally->filled > 2 &&
        (int)column < (sheet->has_ages ? sheet->age : sheet->time))
        return COLUMN_IGNORE;
    /* Second spellings of the age, the sex or the time would look like choices to make. */
    if ((sheet->age != NO_COLUMN &&
         (words_hold(&heading, AGE_HEADINGS) || most(tally->age_labels, tally))) ||
        (sheet->sex != NO_COLUMN && words_hold(&heading, SEX_NAMES) &&
         !sheet->columns[column].sex) ||
        (tally->filled > 0 && tally->dates == tally->filled && words_hold(&heading, TIME_WORDS)))
        return COLUMN_IGNORE;
    /* The year again, in another calendar. */
    if (sheet->dated && numeric && (int)column + 1 == sheet->time &&
        words_hold(&heading, YEAR_WORDS))
        return COLUMN_IGNORE;
    if (!numeric || tally->padded || sheet->columns[column].filtered ||
        words_hold(&heading, CODE_WORDS) || words_are(&heading, SEX_NAMES))
        return COLUMN_KEY;
    bool labels =
        words_are(&heading, "unit") || (tally->recurs && words_are(&heading, NUMBERED_PLACES));
    if (heading_names_power(sheet->columns[column].heading) ||
        (labels && column + 1 < sheet->count))
        return COLUMN_KEY;
    return sheet->wide ? COLUMN_IGNORE : COLUMN_VALUE;
}

/* Every figure's heading must say the same kinds of thing. If some give a time and others an age,
 * the fewer are taken as plain headings. */
static void make_headings_agree(Sheet *sheet) {
    size_t times = 0;
    size_t ages = 0;
    for (size_t i = 0; i < sheet->count; i++) {
        times += sheet->columns[i].time && !sheet->columns[i].age;
        ages += sheet->columns[i].age && !sheet->columns[i].time;
    }
    for (size_t i = 0; i < sheet->count && times + ages > 0; i++) {
        if (times >= ages)
            sheet->columns[i].age = NULL;
        else
            sheet->columns[i].time = NULL;
    }
}

/* Replicates are often numbered. Where no time comes twice, "flask" heads the counts instead. */
static void find_numbered_replicates(Sheet *sheet, const Tally *tallies) {
    const Tally *times = &tallies[sheet->time];
    size_t figures = 0;
    for (size_t i = 0; i < sheet->count; i++)
        figures += sheet->columns[i].part == COLUMN_VALUE;
    for (size_t i = 0; i < sheet->count && (times->stays || (times->rises && times->falls)); i++) {
        SheetColumn *column = &sheet->columns[i];
        if (column->part == COLUMN_VALUE && !column->told && figures > 1 &&
            tags_head_replicates(column->heading)) {
            column->part = COLUMN_KEY;
            figures--;
        }
    }
}

/* What the user says of a column overrules what the headings seem to say. */
static void obey(Sheet *sheet) {
    bool time = column_told(sheet, COLUMN_TIME) != NO_COLUMN;
    bool age = column_told(sheet, COLUMN_AGE) != NO_COLUMN;
    sheet->wide = false;
    FOR_EACH (column, sheet->columns, sheet->count) {
        bool figure = !column->told || column->told == COLUMN_VALUE;
        column->part = column->told;
        column->time = figure && !time ? column->time : NULL;
        column->age = figure && !age ? column->age : NULL;
        sheet->wide |= column->time || column->age;
    }
}

typedef struct {
    Arena *arena;
    Body body;
    const DataQuery *query;
    Sheet *sheet;
    Tally *tallies;
} Casting;

bool query_names(const DataQuery *query, const char *heading) {
    FOR_EACH (select, query->selects.lines, query->selects.count)
        if (*select && heading && text_same_name(heading, *select))
            return true;
    return query->column && heading && text_same_name(heading, query->column);
}

/* Someone who picks one of the indicators wants its series. */
static void find_named_ages(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    const DataQuery *query = casting->query;
    for (size_t i = 0; i < sheet->count && sheet->age == NO_COLUMN; i++) {
        SheetColumn *column = &sheet->columns[i];
        if (column->part || column->numeric || !pattern_names_ages(casting->body, i))
            continue;
        bool picked = pattern_holds(casting->body, i, query->column);
        for (size_t k = 0; k < query->selects.count; k++)
            picked |= pattern_holds(casting->body, i, query->selects.lines[k]);
        if (picked)
            return;
        column->part = COLUMN_AGE;
        sheet->age = (int)i;
    }
}

/* Someone who picks one of the columns of ages wants its series. */
static void drop_picked_ages(Sheet *sheet, const DataQuery *query) {
    bool picked = false;
    for (size_t i = 0; i < sheet->count; i++)
        picked |= sheet->columns[i].age && !sheet->columns[i].time &&
                  query_names(query, sheet->columns[i].heading);
    for (size_t i = 0; i < sheet->count && picked; i++)
        sheet->columns[i].age = NULL;
}

/* Among columns of ages, a total is read so that it is checked. So is a column of figures that
 * follows a closed top group: it may be an open one, in words that are not understood. */
static void find_columns_beside_ages(Sheet *sheet) {
    bool open = false;
    FOR_EACH (column, sheet->columns, sheet->count) {
        if (column->age && column->time)
            return;
        open |= column->age && age_label_parse(column->age).to == OPEN_ENDED;
    }
    bool after_ages = false;
    FOR_EACH (column, sheet->columns, sheet->count) {
        bool spare = !column->part && column->numeric && !heading_is_derived(column->heading);
        if (spare && (age_label_parse(column->heading).kind == LABEL_TOTAL ||
                      heading_counts_people(column->heading)))
            column->age = "total";
        else if (spare && after_ages && !open)
            column->age = column->heading;
        after_ages = column->age && !spare;
        column->part = column->age ? COLUMN_VALUE : column->part;
    }
}

static void find_ages(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    DataKind kind = casting->query->kind;
    sheet->age =
        sheet->has_ages ? NO_COLUMN : award(sheet, casting->tallies, age_score, COLUMN_AGE);
    if (!sheet->has_ages)
        find_named_ages(casting);
    if (sheet->age != NO_COLUMN) {
        const Tally *tally = &casting->tallies[sheet->age];
        sheet->named_ages =
            !most(tally->ages, tally) && pattern_names_ages(casting->body, (size_t)sheet->age);
    }
    sheet->has_ages |= sheet->age != NO_COLUMN;
    for (size_t i = 0; i < sheet->count && !sheet->has_ages; i++)
        if (query_names(casting->query, sheet->columns[i].heading))
            kind = WANT_SERIES;
    if (!sheet->has_ages && !sheet->wide)
        sheet->has_ages = measures_find_ages(casting->arena, sheet, kind);
}

static void find_times(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    for (size_t i = 0; i < sheet->count && sheet->age != NO_COLUMN; i++)
        if (!sheet->columns[i].part && most(casting->tallies[i].dates, &casting->tallies[i]) &&
            pattern_mirrors(casting->body, i, (size_t)sheet->age))
            sheet->columns[i].part = COLUMN_IGNORE;
    bool named = sheet->dated || column_told(sheet, COLUMN_TIME) != NO_COLUMN;
    for (size_t i = 0; i < sheet->count; i++)
        named |= !sheet->columns[i].part && sheet->columns[i].numeric &&
                 text_is_word(sheet->columns[i].heading, TIME_WORDS "|" SHORT_TIME_WORDS);
    if (!sheet->has_times && !named)
        sheet->has_times = measures_find_years(casting->arena, sheet);
    sheet->time =
        sheet->has_times ? NO_COLUMN : award(sheet, casting->tallies, time_score, COLUMN_TIME);
    sheet->has_times |= sheet->time != NO_COLUMN;
    sheet->month = award(sheet, casting->tallies, month_score, COLUMN_MONTH);
}

/* To someone who wants a series, an age group is one more thing to select. So it is where each
 * place has only one. */
static bool ages_are_keys(const Casting *casting) {
    const Sheet *sheet = casting->sheet;
    if (sheet->age == NO_COLUMN || !sheet->has_times || casting->query->kind == WANT_AGES)
        return false;
    for (size_t i = 0; i < sheet->count && !sheet->columns[sheet->age].told; i++)
        if (!sheet->columns[i].part && heading_names_places(sheet->columns[i].heading) &&
            pattern_fixes(casting->body, i, (size_t)sheet->age))
            return true;
    return casting->query->kind == WANT_SERIES || sheet->columns[sheet->age].filtered;
}

static void find_sexes(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    sheet->sex =
        sheet->has_ages ? award(sheet, casting->tallies, sex_score, COLUMN_SEX) : NO_COLUMN;
    for (size_t i = 0; i < sheet->count && sheet->has_ages; i++) {
        SheetColumn *column = &sheet->columns[i];
        bool named =
            sheet->sex == NO_COLUMN && !column->part && text_holds_word(column->heading, SEX_NAMES);
        if ((named || column->told == COLUMN_SEX) && pattern_codes_sexes(casting->body, i)) {
            column->part = COLUMN_SEX;
            sheet->sex = (int)i;
            sheet->coded_sexes = true;
        }
    }
}

/* A number that goes with a name, row after row, is its code. */
static void find_codes(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    for (size_t i = 0; i + 2 < sheet->count && !sheet->wide; i++) {
        SheetColumn *column = &sheet->columns[i];
        if (column->part == COLUMN_VALUE && !column->told && column[1].part == COLUMN_KEY &&
            !column[1].numeric && heading_evidence(column->heading, true) == 0 &&
            pattern_fixes(casting->body, i + 1, i) && pattern_fixes(casting->body, i, i + 1))
            column->part = COLUMN_KEY;
    }
}

static void cast_the_rest(const Casting *casting) {
    Sheet *sheet = casting->sheet;
    for (size_t i = 0; i < sheet->count; i++) {
        SheetColumn *column = &sheet->columns[i];
        if (column->part == COLUMN_SEX && !sheet->has_ages)
            column->part = COLUMN_KEY;
        if (column->part)
            continue;
        column->part = leftover_part(sheet, i, &casting->tallies[i]);
        column->echoes_time = column->part == COLUMN_KEY && sheet->time != NO_COLUMN &&
                              pattern_quotes(casting->body, i, (size_t)sheet->time);
    }
}

void sheet_assign_parts(Arena *arena, const Preview *preview, size_t first_row,
                        const DataQuery *query, Sheet *sheet) {
    make_headings_agree(sheet);
    drop_picked_ages(sheet, query);
    obey(sheet);
    Tally *tallies = heap_new(sheet->count, sizeof *tallies);
    const Casting casting = {arena, {preview, first_row}, query, sheet, tallies};
    for (size_t i = 0; i < sheet->count; i++) {
        SheetColumn *column = &sheet->columns[i];
        sheet->has_times |= column->time != NULL;
        sheet->has_ages |= column->age != NULL;
        if (column->time || column->age)
            column->part = COLUMN_VALUE;
        else
            tallies[i] = tally_of(preview, first_row, i);
        column->numeric = column->part == COLUMN_VALUE || most(tallies[i].numbers, &tallies[i]);
        sheet->dated |= !column->part && time_score(sheet, i, &tallies[i]) > UNNAMED_YEARS &&
                        !embedded_year(column->heading, NULL) &&
                        most(tallies[i].dates, &tallies[i]);
    }
    find_ages(&casting);
    find_times(&casting);
    if (ages_are_keys(&casting)) {
        sheet->columns[sheet->age].part = COLUMN_KEY;
        sheet->age = NO_COLUMN;
        sheet->has_ages = sheet->named_ages = false;
    }
    find_sexes(&casting);
    if (sheet->has_ages && sheet->age == NO_COLUMN)
        find_columns_beside_ages(sheet);
    cast_the_rest(&casting);
    find_codes(&casting);
    size_t after = (size_t)sheet->age + 1;
    bool bounded = sheet->age != NO_COLUMN && after < sheet->count &&
                   !tallies[sheet->age].age_labels && !sheet->columns[after].told &&
                   sheet->columns[after].part == COLUMN_IGNORE &&
                   text_holds_word(sheet->columns[after].heading, "upper|to|end|max");
    sheet->age_end = bounded ? (int)after : NO_COLUMN;
    if (sheet->time != NO_COLUMN && !sheet->has_ages) {
        sheet->short_times =
            !most(tallies[sheet->time].dates - tallies[sheet->time].clocks, &tallies[sheet->time]);
        find_numbered_replicates(sheet, tallies);
    }
    free(tallies);
}
