/* Giving a document the user's own rates by age. */
#include "attach.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/model/own_rates.h"
#include "popdial/solve/district.h"

#include <string.h>

static bool split_option(Arena *arena, const char *text, OwnRate *kind, const char **path,
                         Error *error) {
    const char *names[OWN_KINDS];
    const char *equals = strchr(text, '=');
    for (OwnRate each = 0; each < OWN_KINDS; each++)
        names[each] = own_rate_name(each);
    if (!equals)
        return REFUSE(error, "--rates takes fertility=FILE, mortality=FILE or migrants=FILE");
    int found = text_find_name("kind of rate", arena_slice(arena, text, (size_t)(equals - text)),
                               names, OWN_KINDS, error);
    *kind = (OwnRate)found;
    *path = equals + 1;
    return found >= 0 || PLACED(error, "--rates");
}

/* The options that describe a table are another file's, if there is one. */
static bool read_table(Arena *arena, const Opening *opening, const char *path, double time,
                       RateTable *rates, bool *used, Notes *notes, Error *error) {
    DataQuery query = opening_query(opening, path, WANT_EITHER);
    Reading reading;
    if (opening->data || opening->ages)
        query = (DataQuery){.path = path, .selects = query.selects, .job = query.job};
    else if (opening->columns.count > 0)
        query.column = opening->columns.lines[0];
    query.time = time;
    query.time_is_wish = true;
    query.selects_used = arena_new(arena, query.selects.count, sizeof(bool));
    if (!data_read_rates(arena, query, rates->kind, &reading, error)) {
        if (opening->choices)
            *opening->choices = reading.choices;
        return false;
    }
    for (size_t i = 0; i < query.selects.count; i++)
        used[i] |= query.selects_used[i];
    notes_extend(notes, arena, &reading.notes);
    rates->table = reading.ages;
    rates->heading = reading.column;
    rates->source = text_clean(arena, file_name(path));
    return true;
}

/* The sliders of that kind follow the table, unless an option has set them. */
static void follow_table(Document *document, OwnRate kind) {
    static const char *const names[OWN_KINDS][3] = {
        {"tfr", "mean_age"}, {"e0_male", "e0_female", "lifespan"}, {"migrants"}};
    Scenario *scenario = &document->scenario;
    for (int i = 0; i < 3 && names[kind][i]; i++) {
        int param = model_find_param(scenario->model, names[kind][i], &(Error){0});
        if (!(document->given.params >> param & 1))
            scenario->params[param] = OFF;
    }
}

/* A district's pattern is what these rates now leave unexplained. Its own migrants replace it. */
static bool take_table(Arena *arena, const RateTable *rates, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    Baseline *baseline = arena_copy(arena, scenario->baseline ? scenario->baseline : &(Baseline){0},
                                    1, sizeof *baseline);
    const Lender *lender = rates->kind == OWN_MIGRANTS ? NULL : baseline->lender;
    if (lender)
        *baseline = *lender->rates;
    if (!own_rates_take(arena, rates, scenario->ages, scenario->start, baseline, &document->notes,
                        error))
        return false;
    scenario->baseline = baseline;
    if (lender)
        district_lend(arena,
                      arena_copy(arena, &(Lender){baseline, lender->people}, 1, sizeof(Lender)),
                      scenario);
    if (rates->kind == OWN_MIGRANTS) {
        if (baseline_has_pattern(baseline))
            notes_add(&document->notes, arena, "these migrants take the place of its own pattern");
        baseline->district = baseline->district ? district_without_pattern(arena) : NULL;
        baseline->lender = NULL;
        scenario->params[model_param_with(scenario->model, PARAM_LOCAL)] = 0;
    }
    follow_table(document, rates->kind);
    const char *source = scenario->about.source;
    scenario->about.source =
        arena_format(arena, "%s%s%s from %s", source ? source : "", source ? "; " : "",
                     own_rate_name(rates->kind), rates->source);
    return true;
}

bool attach_own_rates(Arena *arena, const Opening *opening, Document *document, bool *used,
                      Error *error) {
    const Scenario *scenario = &document->scenario;
    bool had_none = !scenario->baseline;
    for (size_t i = 0; i < opening->own_rates.count; i++) {
        RateTable rates = {0};
        const char *path = NULL;
        if (scenario->model != model_for_ages())
            return REFUSE(error, "--rates needs the %s model, not %s", model_for_ages()->name,
                          scenario->model->name);
        if (!split_option(arena, opening->own_rates.lines[i], &rates.kind, &path, error) ||
            !read_table(arena, opening, path, scenario->start, &rates, used, &document->notes,
                        error))
            return false;
        if (!take_table(arena, &rates, document, error))
            return PLACED(error, "%s", path);
    }
    for (OwnRate kind = 0; kind < OWN_KINDS && had_none && scenario->baseline; kind++)
        if (!scenario->baseline->own[kind])
            NOTE(&document->notes, arena, "%s",
                 (const char *[]){"fertility is the slider's, not this place's",
                                  "mortality is the slider's, not this place's",
                                  "there are no migrants but the slider's"}[kind]);
    return true;
}
