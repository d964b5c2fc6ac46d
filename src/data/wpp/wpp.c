#include "popdial/data/wpp.h"

#include "../choices.h"
#include "wpp_file.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_REGION_CODE = 900, THOUSAND = 1000 };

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
    PROJECTED_MEN = NEEDED,
    PROJECTED_WOMEN,
    FILE_COUNT
};

static const WppFile FILES[FILE_COUNT] = {
    [MEN] = {"popM.txt", BASE_YEAR, 1, MAX_GROUPS, false, population_row},
    [WOMEN] = {"popF.txt", BASE_YEAR, 1, MAX_GROUPS, false, population_row},
    [MALE_DEATHS] = {"mxM.txt", BASE_YEAR, PERIODS, MORTALITY_GROUPS, false, mortality_row},
    [FEMALE_DEATHS] = {"mxF.txt", BASE_YEAR, PERIODS, MORTALITY_GROUPS, false, mortality_row},
    [BIRTH_AGES] = {"percentASFR.txt", BASE_YEAR, PERIODS, FERTILITY_GROUPS, false, fertility_row},
    [FERTILITY] = {"tfrprojMed.txt", BASE_YEAR, PERIODS, 1, false, NULL},
    [SEX_RATIO] = {"sexRatio.txt", BASE_YEAR, PERIODS, 1, false, NULL},
    [MIGRATION] = {"migration.txt", BASE_YEAR, PERIODS, 1, true, NULL},
    [PROJECTED_MEN] = {"popMprojMed.txt", BASE_YEAR + PERIOD_YEARS, PERIODS, MAX_GROUPS, false,
                       population_row},
    [PROJECTED_WOMEN] = {"popFprojMed.txt", BASE_YEAR + PERIOD_YEARS, PERIODS, MAX_GROUPS, false,
                         population_row},
};

typedef struct {
    const char *name, *code;
} Place;

static bool is_region(const Place *place) {
    return strtol(place->code, NULL, 10) >= FIRST_REGION_CODE;
}

static int countries_first(const void *a, const void *b) {
    int regions = is_region(a) - is_region(b);
    return regions != 0 ? regions : strcmp(((const Place *)a)->name, ((const Place *)b)->name);
}

static void add_choice(Choices *choices, Arena *arena, const Place *place) {
    notes_add(&choices->labels, arena, place->name);
    notes_add(&choices->details, arena, place->code);
}

/* The first place that `select` names whole, or failing that all that it names in part. */
static Choices places_matching(Arena *arena, const Place *places, size_t count,
                               const char *select) {
    Choices choices = {.about = "country"};
    for (const Place *place = places; select && place < places + count; place++) {
        if (text_same(place->name, select) ||
            strcmp(place->code, select + strspn(select, "0")) == 0) {
            add_choice(&choices, arena, place);
            return choices;
        }
    }
    for (const Place *place = places; place < places + count; place++)
        if (!select || text_selects(place->name, select))
            add_choice(&choices, arena, place);
    return choices;
}

static bool find_place(Arena *arena, const char *folder, const char *select, Place *found,
                       Choices *choices, Error *error) {
    Notes names = {0};
    Notes codes = {0};
    if (!wpp_places(arena, folder, &FILES[MEN], &names, &codes, error))
        return false;
    Place *places = arena_new(arena, names.count, sizeof *places);
    for (size_t i = 0; i < names.count; i++)
        places[i] = (Place){names.lines[i], codes.lines[i]};
    qsort(places, names.count, sizeof *places, countries_first);
    Choices matches = places_matching(arena, places, names.count, select);
    if (matches.labels.count == 0) {
        text_refuse_name(error, "country", select ? select : "", names.lines, names.count);
        return PLACED(error, "%s", wpp_path(arena, folder, &FILES[MEN]));
    }
    *found = (Place){matches.labels.lines[0], matches.details.lines[0]};
    if (matches.labels.count == 1)
        return true;
    *choices = matches;
    return choices_refuse(folder, choices, "--select", error);
}

static const AgeTable *pyramid_of(Arena *arena, const WppBlock *blocks) {
    AgeGroup *groups = arena_new(arena, MAX_GROUPS, sizeof *groups);
    for (int i = 0; i < MAX_GROUPS; i++)
        groups[i] = (AgeGroup){i * GROUP_YEARS,
                               i + 1 < MAX_GROUPS ? (i + 1) * GROUP_YEARS - 1 : OPEN_ENDED,
                               {number_tidy(THOUSAND * blocks[MEN].values[i][0]),
                                number_tidy(THOUSAND * blocks[WOMEN].values[i][0])}};
    return arena_copy(arena, &(AgeTable){groups, MAX_GROUPS, true}, 1, sizeof(AgeTable));
}

static double middle_of(int period) {
    return BASE_YEAR + (period + 0.5) * PERIOD_YEARS;
}

static const Schedule *schedules_of(Arena *arena, const WppBlock *blocks) {
    Schedule *schedules = arena_new(arena, PERIODS, sizeof *schedules);
    for (int period = 0; period < PERIODS; period++) {
        Schedule *schedule = &schedules[period];
        *schedule =
            (Schedule){.time = middle_of(period), .sex_ratio = blocks[SEX_RATIO].values[0][period]};
        for (int i = 0; i < MORTALITY_GROUPS; i++) {
            schedule->mortality[MALE][i] = blocks[MALE_DEATHS].values[i][period];
            schedule->mortality[FEMALE][i] = blocks[FEMALE_DEATHS].values[i][period];
        }
        for (int i = 0; i < FERTILITY_GROUPS; i++)
            schedule->fertility[i] = blocks[BIRTH_AGES].values[i][period];
    }
    return schedules;
}

/* A period's fertility stands at its middle, and the first two give the line back to the start. */
static Series fertility_path(Arena *arena, const double *levels) {
    double *time = arena_new(arena, PERIODS + 1, sizeof *time);
    double *value = arena_new(arena, PERIODS + 1, sizeof *value);
    time[0] = BASE_YEAR;
    value[0] = number_tidy(fmax(0, levels[0] - (levels[1] - levels[0]) / 2));
    for (int period = 0; period < PERIODS; period++) {
        time[period + 1] = middle_of(period);
        value[period + 1] = levels[period];
    }
    return (Series){PERIODS + 1, time, value};
}

/* Migration can jump between periods, so it stays level through each and keeps its total. */
static Series migration_path(Arena *arena, const double *totals) {
    double *time = arena_new(arena, 2 * PERIODS, sizeof *time);
    double *value = arena_new(arena, 2 * PERIODS, sizeof *value);
    for (int i = 0; i < 2 * PERIODS; i++) {
        time[i] = middle_of(i / 2) + (i % 2 == 0 ? -2 : 2);
        value[i] = number_tidy(THOUSAND * totals[i / 2] / PERIOD_YEARS);
    }
    return (Series){2 * PERIODS, time, value};
}

static bool set_path(const Model *model, Baseline *baseline, const char *name, Series path,
                     Error *error) {
    int param = model_find_param(model, name, error);
    for (size_t i = 0; i < path.count && param != NOT_FOUND; i++)
        if (!param_check(&model->params[param], path.value[i], error))
            return false;
    if (param != NOT_FOUND)
        baseline->paths[param] = path;
    return param != NOT_FOUND;
}

/* The UN's own results are only drawn, never computed from, so the folder can do without them. */
static void add_projection(Arena *arena, const char *folder, const char *code, WppBlock *blocks,
                           Scenario *scenario, Notes *notes) {
    Error trouble;
    for (int file = PROJECTED_MEN; file < FILE_COUNT; file++) {
        if (!wpp_read(folder, &FILES[file], code, &blocks[file], &trouble)) {
            NOTE(notes, arena, "the UN's own projection is not shown: %s", trouble.message);
            return;
        }
    }
    double *time = arena_new(arena, PERIODS, sizeof *time);
    double *value = arena_new(arena, PERIODS, sizeof *value);
    for (int period = 0; period < PERIODS; period++) {
        time[period] = BASE_YEAR + (period + 1) * PERIOD_YEARS;
        for (int i = 0; i < MAX_GROUPS; i++)
            value[period] +=
                blocks[PROJECTED_MEN].values[i][period] + blocks[PROJECTED_WOMEN].values[i][period];
        value[period] = round(THOUSAND * value[period]);
    }
    scenario->observed[0] = arena_copy(arena, &(Series){PERIODS, time, value}, 1, sizeof(Series));
    scenario->about.observed = "UN medium";
}

static bool build(Arena *arena, const char *folder, Place place, WppBlock *blocks,
                  Scenario *scenario, Notes *notes, Error *error) {
    for (int file = 0; file < NEEDED; file++)
        if (!wpp_read(folder, &FILES[file], place.code, &blocks[file], error))
            return false;
    Baseline *baseline = arena_new(arena, 1, sizeof *baseline);
    *baseline = (Baseline){.schedules = schedules_of(arena, blocks), .schedule_count = PERIODS};
    if (!set_path(scenario->model, baseline, "tfr",
                  fertility_path(arena, blocks[FERTILITY].values[0]), error) ||
        !set_path(scenario->model, baseline, "migrants",
                  migration_path(arena, blocks[MIGRATION].values[0]), error))
        return PLACED(error, "%s", wpp_path(arena, folder, &FILES[FERTILITY]));
    scenario->baseline = baseline;
    scenario->ages = pyramid_of(arena, blocks);
    if (!(ages_total(scenario->ages) > 0))
        return REFUSE(error, "%s: %s has no people in %d", wpp_path(arena, folder, &FILES[MEN]),
                      place.name, BASE_YEAR);
    scenario->start = BASE_YEAR;
    memset(scenario->observed, 0, sizeof scenario->observed);
    scenario->about = (About){
        .name = file_safe_name(arena, place.name),
        .title = place.name,
        .unit = "year",
        .source = "UN Population Division, World Population Prospects 2019 (CC BY 3.0 IGO)"};
    NOTE(notes, arena, "read %s: %s people in %d, with the UN's medium rates to %d", place.name,
         number_plain(ages_total(scenario->ages)).text, BASE_YEAR,
         BASE_YEAR + PERIODS * PERIOD_YEARS);
    add_projection(arena, folder, place.code, blocks, scenario, notes);
    return true;
}

bool wpp_attach(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                Choices *choices, Error *error) {
    const char *folder = query->path;
    double start = query->start;
    Place place;
    if (!scenario->model->age || !scenario->model->age->standing)
        return REFUSE(error, "--wpp needs the %s model, not %s", model_for_ages()->name,
                      scenario->model->name);
    if (!isnan(start) && start != BASE_YEAR)
        return REFUSE(error, "--wpp starts from the pyramid of %d, so the start cannot be %s",
                      BASE_YEAR, number_time(start).text);
    if (!file_is_folder(folder))
        return REFUSE(error, "%s is not a folder; popdial(1) says where to get the UN's", folder);
    if (!find_place(arena, folder, query->select, &place, choices, error))
        return false;
    WppBlock *blocks = heap_new(FILE_COUNT, sizeof *blocks);
    bool good = build(arena, folder, place, blocks, scenario, notes, error);
    free(blocks);
    return good;
}

bool wpp_reads(const char *folder, const char *path) {
    Arena arena = {0};
    bool found = false;
    for (int file = 0; file < FILE_COUNT; file++)
        found = found || file_is_same(wpp_path(&arena, folder, &FILES[file]), path);
    arena_free(&arena);
    return found;
}
