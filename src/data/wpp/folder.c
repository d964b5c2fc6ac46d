#include "tables.h"

#include "popdial/base/file.h"

static int population_row(int age) {
    return age % GROUP_YEARS == 0 ? age / GROUP_YEARS : -1;
}

static int mortality_row(int age) {
    return age <= 1 ? age : age % GROUP_YEARS == 0 ? 1 + age / GROUP_YEARS : -1;
}

static int fertility_row(int age) {
    return age >= FERTILE_FROM ? population_row(age - FERTILE_FROM) : -1;
}

enum {
    MEN,
    WOMEN,
    MALE_DEATHS,
    FEMALE_DEATHS,
    BIRTH_AGES,
    FERTILITY,
    SEX_RATIO,
    MIGRATION,
    NEEDED,
    PAST_FERTILITY = NEEDED,
    PROJECTED_MEN,
    PROJECTED_WOMEN,
    INTERVALS,
    FILE_COUNT = INTERVALS + INTERVAL_BOUNDS
};

enum {
    REVISION = 2019,
    START = 2020,
    START_PERIOD = (START - UN_FIRST_YEAR) / PERIOD_YEARS,
    NEXT = START + PERIOD_YEARS,
    FINAL = UN_LAST_YEAR - PERIOD_YEARS, /* when the last period begins */
};

static const FolderFile FILES[FILE_COUNT] = {
    [MEN] = {"popM.txt", START, START, MAX_GROUPS, false, population_row},
    [WOMEN] = {"popF.txt", START, START, MAX_GROUPS, false, population_row},
    [MALE_DEATHS] = {"mxM.txt", START, FINAL, MORTALITY_GROUPS, false, mortality_row},
    [FEMALE_DEATHS] = {"mxF.txt", START, FINAL, MORTALITY_GROUPS, false, mortality_row},
    [BIRTH_AGES] = {"percentASFR.txt", START, FINAL, FERTILITY_GROUPS, false, fertility_row},
    [FERTILITY] = {"tfrprojMed.txt", START, FINAL, 1, false, NULL},
    [SEX_RATIO] = {"sexRatio.txt", START, FINAL, 1, false, NULL},
    [MIGRATION] = {"migration.txt", START, FINAL, 1, true, NULL},
    [PAST_FERTILITY] = {"tfr.txt", UN_FIRST_YEAR, START - PERIOD_YEARS, 1, false, NULL},
    [PROJECTED_MEN] = {"popMprojMed.txt", NEXT, UN_LAST_YEAR, MAX_GROUPS, false, population_row},
    [PROJECTED_WOMEN] = {"popFprojMed.txt", NEXT, UN_LAST_YEAR, MAX_GROUPS, false, population_row},
    [INTERVALS + INTERVAL_LOWEST] = {"popproj95l.txt", NEXT, UN_LAST_YEAR, 1, false, NULL},
    [INTERVALS + INTERVAL_LOW] = {"popproj80l.txt", NEXT, UN_LAST_YEAR, 1, false, NULL},
    [INTERVALS + INTERVAL_HIGH] = {"popproj80u.txt", NEXT, UN_LAST_YEAR, 1, false, NULL},
    [INTERVALS + INTERVAL_HIGHEST] = {"popproj95u.txt", NEXT, UN_LAST_YEAR, 1, false, NULL},
};

typedef struct {
    Arena *arena;
    const char *folder;
    Country *country;
    FolderBlock *blocks; /* one for each file */
} Loading;

static double start_of(int period) {
    return UN_FIRST_YEAR + period * PERIOD_YEARS;
}

static double middle_of(int period) {
    return start_of(period) + PERIOD_YEARS / 2.0;
}

/* The files from `first` up to but not including `end`. */
static bool read_files(Loading *loading, int first, int end, Error *error) {
    for (int file = first; file < end; file++) {
        FolderFile wanted = FILES[file];
        /* An earlier start needs the earlier periods too. */
        if (wanted.last_year == FINAL && file != FERTILITY)
            wanted.first_year = (int)loading->country->from;
        if (!folder_file_read(loading->folder, &wanted, loading->country->code,
                              &loading->blocks[file], error))
            return false;
    }
    return true;
}

/* For what the folder can do without. */
static bool read_extras(Loading *loading, int first, int end, const char *lost) {
    Error trouble;
    if (read_files(loading, first, end, &trouble))
        return true;
    NOTE(&loading->country->left_out, loading->arena, "%s not shown: %s", lost, trouble.message);
    return false;
}

static Schedule schedule_of(const FolderBlock *blocks, int period) {
    Schedule schedule = {.time = middle_of(period),
                         .sex_ratio = blocks[SEX_RATIO].values[0][period]};
    for (int i = 0; i < MORTALITY_GROUPS; i++) {
        schedule.mortality[MALE][i] = blocks[MALE_DEATHS].values[i][period];
        schedule.mortality[FEMALE][i] = blocks[FEMALE_DEATHS].values[i][period];
    }
    for (int i = 0; i < FERTILITY_GROUPS; i++)
        schedule.fertility[i] = blocks[BIRTH_AGES].values[i][period];
    return schedule;
}

/* A period's level stands at its middle, and the first two give the line back to the start. */
static Series level_path(Arena *arena, const double *levels, int first) {
    Series path = {0};
    double back = levels[first] - (levels[first + 1] - levels[first]) / 2;
    series_add(&path, arena, start_of(first), number_tidy(fmax(0, back)));
    for (int period = first; period < PERIODS; period++)
        series_add(&path, arena, middle_of(period), levels[period]);
    return path;
}

/* Migration can jump between periods, so it stays level through each and keeps its total. */
static Series migration_path(Arena *arena, const double *totals, int first) {
    Series path = {0};
    for (int half = 2 * first; half < 2 * PERIODS; half++)
        series_add(&path, arena, middle_of(half / 2) + (half % 2 == 0 ? -2 : 2),
                   number_tidy(THOUSAND * totals[half / 2] / PERIOD_YEARS));
    return path;
}

/* The first of the unbroken run of periods that reaches the start. */
static int first_known(const double *values) {
    int first = START_PERIOD;
    while (first > 0 && !isnan(values[first - 1]))
        first--;
    return first;
}

static bool read_fertility(Loading *loading, Error *error) {
    bool needed = loading->country->from < START;
    bool has_past =
        needed ? read_files(loading, PAST_FERTILITY, PAST_FERTILITY + 1, error)
               : read_extras(loading, PAST_FERTILITY, PAST_FERTILITY + 1, "past fertility is");
    for (int period = 0; period < START_PERIOD && has_past; period++)
        loading->blocks[FERTILITY].values[0][period] =
            loading->blocks[PAST_FERTILITY].values[0][period];
    return has_past || !needed;
}

static bool set_rates(Loading *loading, Error *error) {
    Arena *arena = loading->arena;
    Country *country = loading->country;
    const FolderBlock *blocks = loading->blocks;
    int first = ((int)country->from - UN_FIRST_YEAR) / PERIOD_YEARS;
    Schedule *schedules = arena_new(arena, PERIODS, sizeof *schedules);
    for (int period = first; period < PERIODS; period++)
        schedules[country->baseline.schedule_count++] = schedule_of(blocks, period);
    country->baseline.schedules = schedules;
    return (country_set_path(country, "tfr", level_path(arena, blocks[FERTILITY].values[0], first),
                             error) &&
            country_set_path(country, "migrants",
                             migration_path(arena, blocks[MIGRATION].values[0], first), error)) ||
           PLACED(error, "%s", folder_file_path(arena, loading->folder, &FILES[FERTILITY]));
}

static void set_pyramids(Loading *loading) {
    bool projected = read_extras(loading, PROJECTED_MEN, INTERVALS, "the UN's own projection is");
    PastPyramid *pyramids = arena_new(loading->arena, PERIODS + 1, sizeof *pyramids);
    size_t count = 0;
    for (int period = 0; period <= (projected ? PERIODS : START_PERIOD); period++) {
        const FolderBlock *sexes = &loading->blocks[period > START_PERIOD ? PROJECTED_MEN : MEN];
        pyramids[count].time = start_of(period);
        for (Sex sex = 0; sex < SEXES; sex++)
            for (int i = 0; i < MAX_GROUPS; i++) {
                double thousands = sexes[sex].values[i][period];
                pyramids[count].people[sex][i] =
                    isnan(thousands) ? MISSING : number_tidy(THOUSAND * thousands);
            }
        count += country_total(&pyramids[count]) > 0;
    }
    loading->country->pyramids = pyramids;
    loading->country->pyramid_count = count;
}

/* The folder publishes no births, deaths or life expectancies. */
static void set_figures(Loading *loading) {
    Country *country = loading->country;
    const double *migration = loading->blocks[MIGRATION].values[0];
    const double *levels = loading->blocks[FERTILITY].values[0];
    Series fertility = {0};
    for (int period = first_known(levels); period < PERIODS; period++)
        series_add(&fertility, loading->arena, middle_of(period), levels[period]);
    country_set_figure(country, "tfr", fertility);
    country_set_figure(country, "net_migration",
                       migration_path(loading->arena, migration, first_known(migration)));
    country->baseline.past.estimated_until = START;
}

static void set_intervals(Loading *loading, const PastPyramid *start) {
    if (!read_extras(loading, INTERVALS, FILE_COUNT, "the UN's intervals are"))
        return;
    for (int bound = 0; bound < INTERVAL_BOUNDS; bound++) {
        const double *thousands = loading->blocks[INTERVALS + bound].values[0];
        for (int i = START_PERIOD; i <= PERIODS; i++)
            series_add(&loading->country->baseline.intervals[bound], loading->arena, start_of(i),
                       round(i == START_PERIOD ? country_total(start) : THOUSAND * thousands[i]));
    }
}

bool folder_country(Arena *arena, const char *folder, Country *country, Error *error) {
    /* Rates stand at the middles of periods, so the period before may count too. */
    country->from =
        country->from >= START ? START : fmax(UN_FIRST_YEAR, country->from - PERIOD_YEARS);
    Loading loading = {arena, folder, country, arena_new(arena, FILE_COUNT, sizeof(FolderBlock))};
    if (!read_files(&loading, 0, NEEDED, error) || !read_fertility(&loading, error) ||
        !set_rates(&loading, error))
        return false;
    set_pyramids(&loading);
    const PastPyramid *start = country_pyramid(country, START);
    if (!start)
        return REFUSE(error, "%s: %s has no people in %d",
                      folder_file_path(arena, folder, &FILES[MEN]), country->name, START);
    set_figures(&loading);
    set_intervals(&loading, start);
    return true;
}

bool folder_is_one(Arena *arena, const char *folder) {
    return file_exists(folder_file_path(arena, folder, &FILES[MEN]));
}

bool folder_places(Arena *arena, const char *folder, WppPlaces *places, Error *error) {
    *places = (WppPlaces){.revision = REVISION, .year = START};
    return folder_file_places(arena, folder, &FILES[MEN], places, error) &&
           folder_file_places(arena, folder, &FILES[WOMEN], places, error);
}

bool folder_reads(Arena *arena, const char *folder, const char *path) {
    FOR_EACH (file, FILES, FILE_COUNT)
        if (file_is_same(folder_file_path(arena, folder, file), path))
            return true;
    return false;
}
