#include "attach.h"

#include "defaults.h"

#include "popdial/base/text.h"
#include "popdial/document/country.h"
#include "popdial/document/own_census.h"
#include "popdial/solve/past.h"
#include "popdial/solve/solve.h"

#include <string.h>

/* NULL if none is given. */
static const char *country_of(const Opening *opening) {
    const Notes *selects = &opening->selects;
    return opening->country || selects->count == 0 ? opening->country
                                                   : selects->lines[selects->count - 1];
}

static bool make_query(const Opening *opening, double start, WppQuery *query, Error *error) {
    static const char *const names[] = {"standard", "un"};
    *query = (WppQuery){opening->wpp, country_of(opening), start, MIGRANTS_USUAL, opening->job};
    if (!opening->migrant_ages)
        return true;
    int found = text_find_name("kind", opening->migrant_ages, names, COUNT_OF(names), error);
    query->migrant_ages = found == 0 ? MIGRANTS_STANDARD : MIGRANTS_UN;
    return found >= 0 || PLACED(error, "--migrant-ages");
}

static bool pass_on_choices(const Opening *opening, const Choices *choices) {
    if (opening->choices)
        *opening->choices = *choices;
    opening->findings->which_country = choices->labels.count > 0;
    return false;
}

static void follow_rates(Document *document) {
    defaults_follow_baseline(document);
    document->given.start = true;
}

/* It is measured before any of the user's settings, and said first, where no screen cuts it off. */
static void note_miss(Arena *arena, const Opening *opening, Document *document) {
    Scenario *scenario = &document->scenario;
    Scenario plain = scenario_new(scenario->model);
    plain.baseline = scenario->baseline;
    plain.ages = scenario->ages;
    plain.start = scenario->start;
    plain.end = fmax(scenario->end, scenario->start + 200);
    Series happened = past_since_start(&plain, 0);
    if (happened.count == 0)
        return;
    Document unchanged = {.scenario = plain};
    defaults_follow_baseline(&unchanged);
    double year = happened.time[happened.count - 1];
    double miss = solve_outcome(&unchanged.scenario, 0, year, opening->job) /
                      happened.value[happened.count - 1] -
                  1;
    const char *words = arena_format(arena, "with no change, this run misses the UN's %g by %.1f%%",
                                     year, 100 * fabs(miss));
    Notes rest = document->notes;
    document->notes = (Notes){0};
    notes_add(&document->notes, arena, words);
    notes_extend(&document->notes, arena, &rest);
    scenario->about.notes = arena_format(arena, "%s W%s.", scenario->about.notes, words + 1);
}

bool attach_country(Arena *arena, const Opening *opening, Document *document, Error *error) {
    WppQuery query;
    Choices choices = {0};
    if (!make_query(opening, document->given.start ? document->scenario.start : MISSING, &query,
                    error) ||
        !wpp_attach(arena, &query, &document->scenario, &document->notes, &choices, error))
        return pass_on_choices(opening, &choices);
    follow_rates(document);
    note_miss(arena, opening, document);
    return true;
}

static bool credit_rates(Arena *arena, const WppQuery *query, About *about, Error *error) {
    WppPlaces places;
    if (!wpp_places(arena, query->path, query->job, &places, error))
        return false;
    const WppPlace *place = wpp_place_named(&places, query->select);
    for (size_t i = 0; !place && i < places.count; i++)
        if (text_selects(places.places[i].name, query->select))
            place = &places.places[i];
    About rates = {.title = place ? place->name : text_clean(arena, query->select),
                   .source = arena_format(
                       arena,
                       "UN Population Division, World Population Prospects %d (CC BY 3.0 IGO)",
                       places.revision)};
    *about = own_census_credit(arena, *about, &rates);
    return true;
}

bool attach_rates(Arena *arena, const Opening *opening, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    WppQuery query;
    Choices choices = {0};
    if (!make_query(opening, scenario->start, &query, error) ||
        !wpp_lend_rates(arena, &query, scenario, &document->notes, &choices, error))
        return pass_on_choices(opening, &choices);
    follow_rates(document);
    memset(scenario->observed, 0, sizeof scenario->observed);
    defaults_for_district(arena, opening, document);
    return credit_rates(arena, &query, &scenario->about, error);
}

bool attach_check_one_country(Arena *arena, const Opening *opening, const bool *used,
                              Error *error) {
    const char *country = country_of(opening);
    WppPlaces places = {0};
    for (size_t i = 0; i < opening->selects.count; i++) {
        const char *select = opening->selects.lines[i];
        if (used[i] || text_same(select, country))
            continue;
        if (places.count == 0 && !wpp_places(arena, opening->wpp, opening->job, &places, error))
            return false;
        const WppPlace *place = wpp_place_named(&places, select);
        if (place && place == wpp_place_named(&places, country))
            continue;
        if (!place && (opening->data || opening->ages))
            return REFUSE(error, "--select %.80s matches nothing in the data, and is no country",
                          select);
        return opening->country ? country_refuse_two(country, select, error)
                                : country_refuse_two(select, country, error);
    }
    return true;
}
