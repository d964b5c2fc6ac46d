#include "popdial/document/opening.h"

#include "attach.h"
#include "defaults.h"
#include "load.h"

#include "popdial/analysis/dial.h"
#include "popdial/analysis/fit.h"
#include "popdial/analysis/forecast.h"
#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/document/country.h"
#include "popdial/document/own_census.h"

#include <math.h>
#include <string.h>

/* Times are checked together once all are set, since one alone may not fit the old others. */
static bool set_dial(Document *document, int dial, const char *text, Error *error) {
    Scenario *scenario = &document->scenario;
    double value = 0;
    if (!param_parse(dial_param(scenario, dial), text, &value, error))
        return false;
    if (dial < DIAL_STEP) {
        document->given.params |= (uint64_t)1 << dial;
        return dial_set(scenario, dial, value, error);
    }
    *dial_time_field(scenario, dial) = value;
    document->given.step |= dial == DIAL_STEP;
    document->given.end |= dial == DIAL_END;
    document->given.start |= dial == DIAL_START;
    return true;
}

static bool apply_set(Arena *arena, Document *document, const char *set, bool linked,
                      Error *error) {
    const char *equals = strchr(set, '=');
    if (!equals)
        return REFUSE(error, "write NAME=VALUE, such as r=0.02");
    const char *name = text_trim(arena, arena_slice(arena, set, (size_t)(equals - set)));
    int dial = dial_find(&document->scenario, name, error);
    if (dial == NOT_FOUND)
        return false;
    bool is_linked = dial_param(&document->scenario, dial)->flags & PARAM_LINKED;
    return is_linked != linked || set_dial(document, dial, text_trim(arena, equals + 1), error);
}

static bool apply_sets(Arena *arena, const Opening *opening, bool linked, Document *document,
                       Error *error) {
    for (size_t i = 0; i < opening->sets.count; i++)
        if (!apply_set(arena, document, opening->sets.lines[i], linked, error))
            return PLACED(error, "--set %.80s", opening->sets.lines[i]);
    return true;
}

static bool apply_times(const Opening *opening, Document *document, Error *error) {
    const struct {
        int dial;
        const char *text;
    } times[] = {
        {DIAL_STEP, opening->step}, {DIAL_START, opening->start}, {DIAL_END, opening->end}};
    for (size_t i = 0; i < COUNT_OF(times); i++)
        if (times[i].text && !set_dial(document, times[i].dial, times[i].text, error))
            return PLACED(error, "--%s %.80s", dial_param(&document->scenario, times[i].dial)->name,
                          times[i].text);
    return true;
}

static bool apply_method(const Opening *opening, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    if (!opening->method)
        return true;
    document->given.method = true;
    scenario->method = method_find(opening->method, scenario->model, error);
    return scenario->method || PLACED(error, "--method");
}

static bool apply_fitting(Arena *arena, const Opening *opening, Document *document, Error *error) {
    Fitting *fitting = &document->scenario.fitting;
    if (opening->loss && !loss_find(opening->loss, &fitting->loss, error))
        return PLACED(error, "--loss");
    defaults_free_params(document);
    document->wants_fit |= opening->fit != NULL;
    if (!opening->free)
        return true;
    char *rest = NULL;
    fitting->free = 0;
    for (char *name = strtok_r(arena_text(arena, opening->free), ", ", &rest); name;
         name = strtok_r(NULL, ", ", &rest)) {
        int index = fit_find_param(document->scenario.model, name, error);
        if (index == NOT_FOUND)
            return PLACED(error, "--free");
        fitting->free |= (uint64_t)1 << index;
    }
    return true;
}

bool opening_sets_up_model(const Opening *opening) {
    return opening->sets.count > 0 || opening->method || opening->step || opening->free;
}

/* Until it is ranked, the best model is the usual one. A file may have the same name. */
static bool ask_for_best(Opening *opening, bool *asked, Error *error) {
    *asked = text_same(opening->name, "best") && (opening->data || !file_exists(opening->name));
    if (!*asked)
        return true;
    opening->name = model_for_series()->name;
    if (!opening->data)
        return REFUSE(error,
                      "best is the model that best describes a series; give one with --data FILE");
    return !opening_sets_up_model(opening) ||
           REFUSE(error, "best chooses its own model, so it takes no --set, --method, --step or "
                         "--free; see popdial rank FILE, and name a model");
}

enum { MOST_UNRANKED = 3, SUSPECT_FACTOR = 4 /* in ten years */ };

static void open_figures(Arena *arena, const Opening *opening, Document *document) {
    /* A curve with a parameter for each count would pass through any counts. */
    bool few = opening->figures->count <= MOST_UNRANKED;
    document_of_model(arena, few ? model_find("exponential", &(Error){0}) : model_for_series(),
                      document);
    About *about = &document->scenario.about;
    about->title = opening->title;
    about->name = file_safe_name(arena, opening->title);
    about->source = TYPED_SOURCE;
    document->scenario.observed[0] = opening->figures;
    document->typed = document->wants_fit = true;
    document->wants_best = !few;
    defaults_from_data(arena, document);
    const Series *counts = opening->figures;
    for (size_t i = 1; i < counts->count; i++) {
        double factor = counts->value[i] / counts->value[i - 1];
        if (fabs(log(factor)) >
            log(SUSPECT_FACTOR) * fmax(1, (counts->time[i] - counts->time[i - 1]) / 10))
            NOTE(&document->notes, arena,
                 "CHECK %s: that count is %s times the one before; d corrects it",
                 number_time(counts->time[i]).text, number_rounded(factor, 2).text);
    }
}

static bool open_bare(Arena *arena, Opening *opening, Document *document, Error *error) {
    if (opening->base)
        *document = *opening->base;
    if (opening->figures)
        open_figures(arena, opening, document);
    if (opening->base || opening->figures)
        return true;
    if (opening->census)
        return own_census_open(arena, opening, document, error);
    if (data_model_wanted(opening))
        return data_model_choose(arena, opening, document, error);
    if (!load_document(arena, opening->spool, opening->name, document, error))
        return false;
    const char *shadowed = country_shadowed(arena, opening);
    if (shadowed)
        notes_add(&document->notes, arena, shadowed);
    return true;
}

/* In the explorer, a series by itself opens with its forecast. */
static void look_ahead(Document *document) {
    Scenario longer = document->scenario;
    if (document->origin != FROM_MODEL || !model_takes_one_series(longer.model) ||
        !counts_suffice(&longer, 0))
        return;
    longer.end = counts_horizon(&longer, 0);
    if (!document->given.end && scenario_check(&longer, &(Error){0}))
        document->scenario = longer;
    document->look = (Look){.given = true, .cursor = MISSING, .bands = true};
}

static bool open_spooled(Arena *arena, Opening opening, Document *document, Error *error) {
    Document opened;
    bool best = false;
    if (!ask_for_best(&opening, &best, error))
        return false;
    if (!country_resolve(arena, &opening, error) || !open_bare(arena, &opening, &opened, error))
        return false;
    double length = opened.scenario.end - opened.scenario.start;
    /* A linked parameter goes last, so that it ends at the value asked for. */
    if (!apply_method(&opening, &opened, error) || !apply_times(&opening, &opened, error) ||
        !apply_sets(arena, &opening, false, &opened, error) ||
        !attach_files(arena, &opening, &opened, error) ||
        !apply_sets(arena, &opening, true, &opened, error) ||
        !apply_fitting(arena, &opening, &opened, error))
        return false;
    defaults_keep_length(&opened, length);
    if (!scenario_check(&opened.scenario, error))
        return PLACED(error, "%s", opening.name);
    opened.wants_best = best || (opened.wants_best && !opening_sets_up_model(&opening));
    if (opening.prefers_best)
        look_ahead(&opened);
    *document = opened;
    return true;
}

/* Each is opened with the same options as the first. */
static bool pin_countries(Arena *arena, const Opening *opening, Document *document, Error *error) {
    if (opening->pinned.count > MAX_PINS)
        return REFUSE(error, "there is room for %d countries: one, and its pins", MAX_PINS + 1);
    for (size_t i = 0; i < opening->pinned.count; i++) {
        Opening other = *opening;
        Document pin;
        other.name = opening->pinned.lines[i];
        if (!open_spooled(arena, other, &pin, error))
            return false;
        document->pins[i] = arena_copy(arena, &pin.scenario, 1, sizeof pin.scenario);
    }
    return true;
}

bool opening_spool(Arena *arena, Opening *opening, Error *error) {
    const char *name = opening->name;
    if (name && spool_is_needed(name) && document_is_built_in(name))
        name = NULL;
    const char *paths[] = {name, opening->data, opening->ages};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        if (paths[i] && !spool_add(arena, &opening->spool, paths[i], opening->job, error))
            return false;
    return true;
}

bool opening_open(Arena *arena, const Opening *asked, Document *document, Error *error) {
    Opening opening = *asked;
    Findings unread = {0};
    opening.findings = asked->findings ? asked->findings : &unread;
    country_join_words(arena, &opening);
    bool good = opening_spool(arena, &opening, error) &&
                open_spooled(arena, opening, document, error) &&
                pin_countries(arena, &opening, document, error);
    spool_close(opening.spool, asked->spool);
    return good;
}
