#include "yearly.h"

#include "popdial/base/file.h"
#include "popdial/solve/district.h"

#include <string.h>

/* One request, from its tables to its country. */
typedef struct {
    Arena *arena;
    const WppQuery *query;
    Notes *notes;
    Choices *choices;
    bool is_yearly; /* the two files rather than the 2019 folder */
    Index index;
    WppPlaces places;
    Country country;
} Request;

static double period_start(double year) {
    return PERIOD_YEARS * floor(year / PERIOD_YEARS);
}

static bool check_model(const Scenario *scenario, Error *error) {
    return scenario->model == model_for_ages() ||
           REFUSE(error, "--wpp needs the %s model, not %s", model_for_ages()->name,
                  scenario->model->name);
}

/* Close the index even if this fails. */
static bool open_tables(Request *request, Error *error) {
    Arena *arena = request->arena;
    const WppQuery *query = request->query;
    Pair pair;
    request->is_yearly = !folder_is_one(arena, query->path);
    bool good = request->is_yearly ? pair_find(arena, query->path, &pair, error) &&
                                         index_open(arena, &pair, query->job, &request->index,
                                                    &request->places, error)
                                   : folder_places(arena, query->path, &request->places, error);
    if (good)
        places_sort(arena, &request->places);
    return good;
}

bool wpp_places(Arena *arena, const char *path, Job *job, WppPlaces *places, Error *error) {
    Request request = {.arena = arena, .query = &(WppQuery){.path = path, .job = job}};
    bool good = open_tables(&request, error);
    *places = good ? request.places : (WppPlaces){0};
    index_close(&request.index);
    return good;
}

static bool load(Request *request, double start, Error *error) {
    Arena *arena = request->arena;
    const WppQuery *query = request->query;
    const WppPlace *place =
        places_find(arena, &request->places, query->path, query->select, request->choices, error);
    if (!place)
        return false;
    request->country =
        (Country){.name = place->name, .code = place->code, .from = period_start(start)};
    return request->is_yearly ? index_country(arena, &request->index, &request->country, error)
                              : folder_country(arena, query->path, &request->country, error);
}

static bool set_migrant_ages(Request *request, double start, bool rerun, Error *error) {
    Country *country = &request->country;
    MigrantAges wanted = request->query->migrant_ages;
    if (wanted == MIGRANTS_STANDARD ||
        (wanted == MIGRANTS_USUAL && !request->is_yearly && !rerun) || start >= UN_LAST_YEAR)
        return true;
    shifts_calibrate(request->arena, country, period_start(start));
    size_t count = country->baseline.shift_count;
    if (count == 0 && wanted == MIGRANTS_UN)
        return REFUSE(error,
                      "%s: migrants' ages are read off the UN's projected pyramids, and those of "
                      "%s are missing",
                      request->query->path, country->name);
    if ((double)count * PERIOD_YEARS < UN_LAST_YEAR - period_start(start))
        notes_add(
            &country->remarks, request->arena,
            "migrants have the standard ages in the years for which the UN's pyramids are missing");
    return true;
}

static void add_remarks(const Request *request) {
    if (request->country.baseline.shift_count > 0)
        notes_add(request->notes, request->arena,
                  "migrants' ages are calibrated to the UN's pyramids");
    notes_extend(request->notes, request->arena, &request->country.remarks);
    if (request->index.trouble)
        NOTE(request->notes, request->arena,
             "the UN's files will be read whole each time, as their index cannot be kept: %s",
             request->index.trouble);
}

static bool refuse_start(const Request *request, double start, Error *error) {
    const Country *country = &request->country;
    const PastPyramid *nearest = country->pyramids;
    FOR_EACH (pyramid, country->pyramids, country->pyramid_count)
        if (pyramid->time < UN_LAST_YEAR &&
            fabs(pyramid->time - start) < fabs(nearest->time - start))
            nearest = pyramid;
    return REFUSE(error,
                  "%s: %s cannot start in %s; a run starts from one of its pyramids, and the "
                  "nearest is of %g",
                  request->query->path, country->name, number_time(start).text, nearest->time);
}

/* A run from before the `usual` start keeps the figures up to then, to be drawn beside it. */
static void set_past(Arena *arena, const Country *country, const PastPyramid *start, double usual,
                     Past *past) {
    past->pyramids = country->pyramids;
    past->count = start > country->pyramids || start->time < usual
                      ? (size_t)(start - country->pyramids) + 1
                      : 0;
    if (past->figures[0].count == 0)
        past->figures[0] = country_totals(arena, country);
    for (int i = 0; i < MAX_OUTPUTS; i++)
        past->figures[i] = past->count > 0
                               ? series_within(&past->figures[i], country->pyramids->time,
                                               fmax(start->time, usual))
                               : (Series){0};
}

/* Every fifth year after the start; NULL if there are none. */
static const Series *projection_of(Arena *arena, const Country *country, double start) {
    Series *totals = arena_new(arena, 1, sizeof *totals);
    FOR_EACH (pyramid, country->pyramids, country->pyramid_count)
        if (pyramid->time > start && pyramid->time == period_start(pyramid->time))
            series_add(totals, arena, pyramid->time, round(country_total(pyramid)));
    return totals->count > 0 ? totals : NULL;
}

static const char *grounds(const Request *request, double start) {
    const Country *country = &request->country;
    return arena_format(
        request->arena,
        "The run starts from the UN's pyramid for 1 July %g and follows its medium assumptions on "
        "fertility, death rates and net migration%s. %s "
        "Years before the start are not simulated: they are the UN's estimates%s.",
        start,
        request->is_yearly
            ? "; the ages of mothers and of deaths are curves fitted to its yearly indicators"
            : "",
        country->baseline.shift_count > 0
            ? "Migrants' ages are read off the UN's projected pyramids, which is a calibration, so "
              "agreeing with the UN is no test."
            : "Migrants have a standard profile of ages, and none of the UN's later results is "
              "used, so agreeing with them is a test.",
        start > country->baseline.past.estimated_until
            ? arena_format(request->arena, " to %g, then its projection",
                           country->baseline.past.estimated_until)
            : "");
}

static void fill_scenario(const Request *request, const PastPyramid *start, Scenario *scenario) {
    Arena *arena = request->arena;
    const Country *country = &request->country;
    Baseline *baseline = baseline_from(arena, &country->baseline, start->time);
    set_past(arena, country, start, request->places.year, &baseline->past);
    scenario->baseline = baseline;
    scenario->ages = country_ages(arena, &country->baseline, start);
    scenario->start = start->time;
    memset(scenario->observed, 0, sizeof scenario->observed);
    scenario->observed[0] = projection_of(arena, country, start->time);
    scenario->about =
        (About){.name = file_safe_name(arena, country->name),
                .title = country->name,
                .unit = "year",
                .source = arena_format(
                    arena, "UN Population Division, World Population Prospects %d (CC BY 3.0 IGO)",
                    request->places.revision),
                .notes = grounds(request, start->time),
                .observed = scenario->observed[0] ? "UN medium" : NULL};
}

static bool attach(Request *request, Scenario *scenario, Error *error) {
    int usual = request->places.year;
    double start = isnan(request->query->start) ? usual : request->query->start;
    if (start > usual && !request->is_yearly)
        return REFUSE(error,
                      "--wpp starts from the pyramid of %d or before, so the start cannot be %s",
                      usual, number_time(start).text);
    if (!load(request, number_clamp(start, UN_FIRST_YEAR, UN_LAST_YEAR), error))
        return false;
    const PastPyramid *pyramid = country_pyramid(&request->country, start);
    if (!pyramid || start >= UN_LAST_YEAR)
        return refuse_start(request, start, error);
    if (!set_migrant_ages(request, start, start < usual, error))
        return false;
    fill_scenario(request, pyramid, scenario);
    NOTE(request->notes, request->arena,
         "read %s: %s people in %g, with the UN's medium rates to %d", request->country.name,
         number_plain(ages_total(scenario->ages)).text, start, UN_LAST_YEAR);
    add_remarks(request);
    notes_extend(request->notes, request->arena, &request->country.left_out);
    return true;
}

bool wpp_attach(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                Choices *choices, Error *error) {
    Request request = {.arena = arena, .query = query, .notes = notes, .choices = choices};
    bool good = check_model(scenario, error) && open_tables(&request, error) &&
                attach(&request, scenario, error);
    index_close(&request.index);
    return good;
}

static bool lend(Request *request, Scenario *scenario, Error *error) {
    Arena *arena = request->arena;
    const Country *country = &request->country;
    double first = fmax(UN_FIRST_YEAR, scenario->start - scenario->ages->years_since);
    if (!load(request, first, error) || !set_migrant_ages(request, first, false, error))
        return false;
    Baseline *rates = arena_copy(arena, &country->baseline, 1, sizeof *rates);
    rates->past = (Past){0};
    memset(rates->intervals, 0, sizeof rates->intervals);
    Lender lender = {rates, country_totals(arena, country)};
    double factor = district_lend(arena, arena_copy(arena, &lender, 1, sizeof lender), scenario);
    NOTE(request->notes, arena,
         "the rates from %s on are the UN's for %s (World Population Prospects %d, medium)",
         number_time(scenario->start).text, country->name, request->places.revision);
    if (factor != 1)
        NOTE(request->notes, arena,
             "migrants are scaled by %s, since the census has %s people and %s had %s",
             number_rounded(factor, 3).text, number_brief(ages_total(scenario->ages)).text,
             country->name, number_brief(series_at(&lender.people, scenario->start)).text);
    add_remarks(request);
    return true;
}

bool wpp_lend_rates(Arena *arena, const WppQuery *query, Scenario *scenario, Notes *notes,
                    Choices *choices, Error *error) {
    if (!check_model(scenario, error))
        return false;
    if (!scenario->ages)
        return REFUSE(error, "a country's rates need a census to start from");
    if (!(scenario->start >= UN_FIRST_YEAR && scenario->start <= UN_LAST_YEAR))
        return REFUSE(error,
                      "the UN's rates run from %d to %d, so they cannot serve a census of %s",
                      UN_FIRST_YEAR, UN_LAST_YEAR, number_time(scenario->start).text);
    Request request = {.arena = arena, .query = query, .notes = notes, .choices = choices};
    bool good = open_tables(&request, error) && lend(&request, scenario, error);
    index_close(&request.index);
    return good;
}

bool wpp_is_source(const char *path) {
    Arena arena = {0};
    bool found =
        *path && (folder_is_one(&arena, path) || pair_find(&arena, path, &(Pair){0}, &(Error){0}));
    arena_free(&arena);
    return found;
}

bool wpp_check_pair(const char *indicators, const char *ages, Job *job, Error *error) {
    Records records;
    bool good = records_read(&(Pair){{indicators, ages}, USUAL_REVISION}, job, &records, error);
    records_free(&records);
    return good;
}

bool wpp_reads(const char *source, const char *path) {
    Arena arena = {0};
    Pair pair;
    bool found =
        folder_reads(&arena, source, path) || (pair_find(&arena, source, &pair, &(Error){0}) &&
                                               (file_is_same(pair.paths[PAIR_INDICATORS], path) ||
                                                file_is_same(pair.paths[PAIR_AGES], path)));
    arena_free(&arena);
    return found;
}
