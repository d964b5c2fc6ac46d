#include "popdial/document/own_census.h"

#include "defaults.h"

#include <string.h>

/* This parts a census's own source from that of its rates, in a saved file too. */
#define IN_SOURCE "; rates: "

bool own_census_is_in(const Document *document) {
    const Scenario *scenario = &document->scenario;
    const char *source = scenario->about.source;
    if (scenario->model != model_for_ages() || document->origin == FROM_BUNDLE)
        return false;
    if (source && strstr(source, IN_SOURCE))
        return true;
    bool only_own =
        scenario->baseline && !scenario->baseline->past.count &&
        (scenario->baseline->own[OWN_FERTILITY] || scenario->baseline->own[OWN_MORTALITY] ||
         scenario->baseline->own[OWN_MIGRANTS]);
    return (!scenario->baseline || only_own) &&
           !(source && strstr(source, "from the bundled scenario"));
}

static const char *part_before(Arena *arena, const char *text, const char *mark) {
    const char *end = text ? strstr(text, mark) : NULL;
    return end ? arena_slice(arena, text, (size_t)(end - text)) : text;
}

static const char *part_after(const char *text, const char *mark) {
    const char *start = strstr(text, mark);
    return start ? start + strlen(mark) : text;
}

About own_census_credit(Arena *arena, About census, const About *rates) {
    /* The rates come first, since a file's name can fill a panel's border. */
    census.title = arena_format(arena, "%s" RATES_IN_TITLE "%s", rates->title, census.title);
    census.source =
        arena_format(arena, "%s" IN_SOURCE "%s, from %s",
                     census.source ? census.source : "your own ages", rates->title, rates->source);
    return census;
}

/* A bundled country's migrants are a head count, which has to suit this population's size. */
static void take_bundled_rates(Arena *arena, Document *document, const Scenario *lender) {
    Scenario *scenario = &document->scenario;
    About rates = {.title = part_before(arena, lender->about.title, ","),
                   .source = arena_format(arena, "the bundled scenario %s (%s)", lender->about.name,
                                          lender->about.source)};
    int migrants = model_find_param(lender->model, "migrants", &(Error){0});
    memcpy(scenario->params, lender->params, sizeof scenario->params);
    if (migrants != NOT_FOUND)
        scenario->params[migrants] =
            number_tidy(lender->params[migrants] * scenario_size(scenario) / scenario_size(lender));
    scenario->baseline = lender->baseline;
    scenario->about = own_census_credit(arena, scenario->about, &rates);
    NOTE(&document->notes, arena,
         "%s people in %s, on %s's headline rates from about %s, with migrants in proportion",
         number_plain(scenario_size(scenario)).text, number_time(scenario->start).text, rates.title,
         number_time(lender->start).text);
}

bool own_census_open(Arena *arena, const Opening *opening, Document *document, Error *error) {
    const Scenario *census = &opening->census->scenario;
    Scenario *scenario = &document->scenario;
    Document lender;
    if (!document_load_built_in(arena, opening->rates ? opening->rates : model_for_ages()->name,
                                &lender, error))
        return false;
    document_of_model(arena, lender.scenario.model, document);
    document->given.start = true;
    document->all_areas = opening->census->all_areas;
    document->area = opening->census->area;
    notes_extend(&document->notes, arena, &opening->census->notes);
    scenario->ages = scenario->model == model_for_ages()
                         ? ages_single(arena, census->ages, NULL, MISSING)
                         : census->ages;
    scenario->start = census->start;
    if (scenario->model == census->model) {
        scenario->end = census->end;
        document->given.end = census->end != census->model->span.high;
        scenario->step = census->step;
        scenario->method = census->method;
    }
    scenario->about = (About){.name = census->about.name,
                              .title = part_after(census->about.title, RATES_IN_TITLE),
                              .source = part_before(arena, census->about.source, IN_SOURCE),
                              .counts = census->about.counts,
                              .unit = scenario->about.unit};
    if (lender.scenario.baseline)
        take_bundled_rates(arena, document, &lender.scenario);
    else if (!opening->wpp)
        defaults_mind_rates(arena, opening, document);
    return true;
}
