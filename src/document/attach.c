#include "attach.h"

#include "defaults.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/data/wpp.h"
#include "popdial/document/query.h"

#include <string.h>

static bool read_file(Arena *arena, const Opening *opening, const DataQuery *query,
                      Reading *reading, Error *error) {
    bool good = data_read(arena, query, reading, error);
    if (!good && opening->choices)
        *opening->choices = reading->choices;
    return good;
}

static void credit(Arena *arena, Document *document, const char *path, const Reading *reading,
                   bool retitle) {
    About *about = &document->scenario.about;
    const char *file = text_clean(arena, file_name(path));
    if (retitle) {
        about->title = reading->name;
        about->name = file_stem(arena, path);
    }
    if (!about->source || retitle)
        about->source = file;
    else if (!strstr(about->source, file))
        about->source = arena_format(arena, "%s; with data from %s", about->source, file);
    if (reading->counts || retitle)
        about->counts = reading->counts;
    notes_extend(&document->notes, arena, &reading->notes);
}

static const char *name_each(Arena *arena, const Model *model) {
    return arena_format(arena, "say which is which with --column %s=NAME --column %s=NAME",
                        model->outputs[0].name, model->outputs[1].name);
}

/* Which column each output is to be read from. All are NULL if the user named none. */
static bool map_columns(Arena *arena, const Opening *opening, const Model *model,
                        const char **columns, Error *error) {
    for (size_t i = 0; i < opening->columns.count; i++) {
        const char *text = opening->columns.lines[i];
        const char *equals = strchr(text, '=');
        int output = model_find_output(
            model, equals ? arena_slice(arena, text, (size_t)(equals - text)) : text, error);
        if (equals && output == NOT_FOUND)
            return PLACED(error, "--column %.80s", text);
        output = output == NOT_FOUND ? 0 : output;
        if (columns[output])
            return REFUSE(error, "--column: two columns for %s; %s", model->outputs[output].name,
                          model->output_count > 1
                              ? name_each(arena, model)
                              : "for two species, try: popdial fit predator-prey --data FILE");
        columns[output] = equals ? equals + 1 : text;
    }
    return true;
}

static bool attach_series(Arena *arena, const Opening *opening, DataQuery query, Document *document,
                          Error *error) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    const char *columns[MAX_OUTPUTS] = {0};
    Reading reading;
    query.only_look = true;
    if (!map_columns(arena, opening, model, columns, error) ||
        !data_read(arena, &query, &reading, error))
        return false;
    bool any = opening->columns.count > 0;
    for (int i = 1; i < model->output_count && opening->columns.count == 0 && model->differential;
         i++)
        if (!model->outputs[i].inner)
            any |= (columns[i] = data_heading_for(&reading, model->outputs[i].name)) != NULL;
    if (any && opening->columns.count == 0)
        columns[0] = data_heading_for(&reading, model->outputs[0].name);
    bool retitle = document->origin == FROM_MODEL;
    query.only_look = false;
    for (int i = 0; i < model->output_count; i++) {
        scenario->observed[i] = NULL;
        query.column = columns[i];
        query.subject = model->outputs[i].name;
        if (!columns[i] && (i > 0 || any))
            continue;
        if (!read_file(arena, opening, &query, &reading, error))
            return false;
        scenario->observed[i] = arena_copy(arena, &reading.series, 1, sizeof(Series));
        if (i + 1 < model->output_count && columns[i + 1] &&
            text_same(reading.name, reading.column))
            reading.name = file_stem(arena, query.path);
        credit(arena, document, query.path, &reading, retitle);
        retitle = false;
        if (!model->age && (document->origin != FROM_FILE || strcmp(reading.unit, "year") != 0))
            scenario->about.unit = reading.unit;
    }
    scenario->about.observed = NULL;
    scenario->fitting.covariance = NULL;
    return true;
}

static bool attach_ages(Arena *arena, const Opening *opening, DataQuery query, Document *document,
                        Error *error) {
    Scenario *scenario = &document->scenario;
    Reading reading;
    query.time = document->given.start ? scenario->start : MISSING;
    query.time_is_wish = true;
    query.asks_year = opening->choices != NULL;
    if (!opening->data && opening->columns.count > 0)
        query.column = opening->columns.lines[0];
    if (!read_file(arena, opening, &query, &reading, error))
        return false;
    /* People counted in neither sex are shared between the two. */
    AgeGroup *groups = arena_copy(arena, reading.ages.groups, reading.ages.count, sizeof *groups);
    for (size_t i = 0; i < reading.ages.count; i++) {
        double others = reading.totals[i] - groups[i].people[MALE] - groups[i].people[FEMALE];
        for (Sex sex = 0; sex < SEXES; sex++)
            groups[i].people[sex] += others / SEXES;
    }
    reading.ages.groups = groups;
    scenario->ages = arena_copy(arena, &reading.ages, 1, sizeof reading.ages);
    credit(arena, document, query.path, &reading, document->origin == FROM_MODEL && !opening->data);
    if (!opening->data)
        defaults_from_ages(arena, document, reading.time);
    return true;
}

/* The folder takes the last select. The files may use that one too. */
static bool attach_country(Arena *arena, Opening *opening, Document *document, Error *error) {
    Notes *selects = &opening->selects;
    Choices unasked;
    const char *country = selects->count > 0 ? selects->lines[selects->count - 1] : NULL;
    double start = document->given.start ? document->scenario.start : MISSING;
    WppQuery query = {opening->wpp, country, start, MIGRANTS_USUAL, opening->job};
    if (!wpp_attach(arena, &query, &document->scenario, &document->notes,
                    opening->choices ? opening->choices : &unasked, error))
        return false;
    defaults_follow_baseline(document);
    document->given.start = true;
    if (!opening->data && !opening->ages)
        selects->count = 0;
    return true;
}

static bool attach_tables(Arena *arena, const Opening *opening, Document *document, Error *error) {
    DataQuery series = opening_query(opening, opening->data, WANT_SERIES);
    DataQuery ages = opening_query(opening, opening->ages, WANT_AGES);
    size_t selects = opening->selects.count;
    if (!opening->data && !opening->ages && selects + opening->columns.count > 0)
        return REFUSE(error, "--select and --column need a file to look in; add --data or --ages");
    /* With two files, each select need only match in one. */
    if (opening->wpp || (opening->data && opening->ages)) {
        series.selects_used = arena_new(arena, selects, sizeof(bool));
        ages.selects_used = arena_new(arena, selects, sizeof(bool));
    }
    if (opening->data && !attach_series(arena, opening, series, document, error))
        return false;
    if (opening->data)
        defaults_from_data(arena, document);
    if (opening->ages && !attach_ages(arena, opening, ages, document, error))
        return false;
    for (size_t i = 0; i < selects && series.selects_used && !opening->wpp; i++)
        if (!series.selects_used[i] && !ages.selects_used[i])
            return REFUSE(error, "--select %.80s matches nothing in either file",
                          opening->selects.lines[i]);
    return true;
}

bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error) {
    Opening rest = *opening;
    if (document->lesson &&
        (opening->data || opening->ages || opening->wpp || opening->sets.count > 0))
        document->lesson = NULL;
    return (!opening->wpp || attach_country(arena, &rest, document, error)) &&
           attach_tables(arena, &rest, document, error);
}
