#include "attach.h"

#include "defaults.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/data/wpp.h"
#include "popdial/document/opening.h"

#include <string.h>

static void credit(Arena *arena, Document *document, const char *path, const Reading *reading,
                   bool retitle) {
    About *about = &document->scenario.about;
    const char *file = text_clean(arena, file_name(path));
    if (retitle) {
        about->title = reading->name;
        about->name =
            reading->all_areas ? file_safe_name(arena, reading->name) : file_stem(arena, path);
    }
    if (!about->source || retitle)
        about->source = file;
    else if (!strstr(about->source, file))
        about->source = arena_format(arena, "%s; with data from %s", about->source, file);
    if (reading->counts || retitle)
        about->counts = reading->counts;
    notes_extend(&document->notes, arena, &reading->notes);
    if (retitle) {
        document->all_areas = reading->all_areas;
        document->area = reading->name;
    }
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

/* A few thousand at most, under a heading such as N or deer. */
static bool may_be_animals(const Reading *reading) {
    static const char *const signs[] = {"pop",    "peop",  "person", "habit",  "resid",
                                        "census", "total", "value",  "column "};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (text_contains(reading->column, signs[i]))
            return false;
    FOR_EACH (count, reading->series.value, reading->series.count)
        if (*count != floor(*count) || *count > 5000)
            return false;
    return *reading->column && !reading->counts && text_same(reading->unit, "year");
}

static bool attach_series(Arena *arena, const Opening *opening, DataQuery query, Document *document,
                          Error *error) {
    Scenario *scenario = &document->scenario;
    const Model *model = scenario->model;
    const char *columns[MAX_OUTPUTS] = {0};
    Reading reading;
    query.only_look = true;
    if (!map_columns(arena, opening, model, columns, error) ||
        !opening_read(arena, opening, &query, &reading, error))
        return false;
    bool any = opening->columns.count > 0;
    for (int i = 1; i < model->output_count && opening->columns.count == 0 && !model->age; i++)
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
        if (!opening_read(arena, opening, &query, &reading, error))
            return false;
        scenario->observed[i] = arena_copy(arena, &reading.series, 1, sizeof(Series));
        if (i + 1 < model->output_count && columns[i + 1] &&
            text_same(reading.name, reading.column))
            reading.name = file_stem(arena, query.path);
        if (retitle)
            scenario->about.individuals =
                opening->interactive && !model->age && may_be_animals(&reading);
        credit(arena, document, query.path, &reading, retitle);
        retitle = false;
        if (!model->age && (document->origin != FROM_FILE || strcmp(reading.unit, "year") != 0))
            scenario->about.unit = reading.unit;
    }
    scenario->about.observed = NULL;
    scenario->fitting.covariance = NULL;
    return true;
}

/* Of several years it takes `wish`, or else the latest. */
static bool read_ages_of(Arena *arena, const Opening *opening, DataQuery query, double wish,
                         Reading *reading, Error *error) {
    query.time = wish;
    query.time_is_wish = query.with_earlier = true;
    query.asks_year = opening->choices != NULL;
    if (!opening->data && opening->columns.count > 0)
        query.column = opening->columns.lines[0];
    if (opening->area) {
        *reading = (Reading){
            .name = opening->area->name, .ages = opening->area->ages, .time = opening->area->time};
        return true;
    }
    if (!opening_read(arena, opening, &query, reading, error))
        return false;
    reading->ages = data_whole_ages(arena, reading);
    return true;
}

static void take_ages(Arena *arena, const AgeTable *ages, Scenario *scenario) {
    scenario->ages = scenario->model == model_for_ages() ? ages_single(arena, ages, NULL, MISSING)
                                                         : arena_copy(arena, ages, 1, sizeof *ages);
}

static void mind_year(const Opening *opening, const Document *document, double time) {
    if (opening->interactive && isnan(time) && !document->given.start &&
        document->origin == FROM_MODEL && document->scenario.model->age)
        opening->findings->lack = LACKS_YEAR;
}

static bool attach_ages(Arena *arena, const Opening *opening, DataQuery query, Document *document,
                        Error *error) {
    Scenario *scenario = &document->scenario;
    Reading reading;
    if (!read_ages_of(arena, opening, query, document->given.start ? scenario->start : MISSING,
                      &reading, error))
        return false;
    take_ages(arena, &reading.ages, scenario);
    credit(arena, document, query.path, &reading, document->origin == FROM_MODEL && !opening->data);
    if (!opening->data) {
        mind_year(opening, document, reading.time);
        defaults_from_ages(arena, document, reading.time);
        defaults_mind_rates(arena, opening, document);
    }
    return true;
}

/* The table keeps its own year. Of several, it takes that at which the country would start. */
static bool attach_census(Arena *arena, const Opening *opening, DataQuery query, Document *document,
                          Error *error) {
    Scenario *scenario = &document->scenario;
    WppPlaces places;
    Reading reading;
    if (!wpp_places(arena, opening->wpp, opening->job, &places, error))
        return false;
    scenario->start = document->given.start ? scenario->start : places.year;
    if (!read_ages_of(arena, opening, query, scenario->start, &reading, error))
        return false;
    mind_year(opening, document, reading.time);
    take_ages(arena, &reading.ages, scenario);
    scenario->about = (About){.unit = scenario->about.unit};
    credit(arena, document, query.path, &reading, true);
    if (document->given.start && fabs(reading.time - scenario->start) >= 1)
        NOTE(&document->notes, arena,
             "CHECK: these people were counted in %s, and are taken to be those of %s",
             number_time(reading.time).text, number_time(scenario->start).text);
    if (!document->given.start && !isnan(reading.time))
        scenario->start = reading.time;
    else if (!document->given.start)
        defaults_note_no_year(arena, document);
    return attach_rates(arena, opening, document, error);
}

/* With two files, or a file and a country, each select need only match in one. */
static bool attach_tables(Arena *arena, const Opening *opening, Document *document, bool *used,
                          Error *error) {
    DataQuery series = opening_query(opening, opening->data, WANT_SERIES);
    DataQuery ages = opening_query(opening, opening->ages, WANT_AGES);
    size_t selects = opening->selects.count;
    if (used) {
        series.selects_used = arena_new(arena, selects, sizeof(bool));
        ages.selects_used = arena_new(arena, selects, sizeof(bool));
    }
    if (opening->ages && opening->wpp && !attach_census(arena, opening, ages, document, error))
        return false;
    if (opening->data && !attach_series(arena, opening, series, document, error))
        return false;
    if (opening->data)
        defaults_from_data(arena, document);
    if (opening->ages && !opening->wpp && !attach_ages(arena, opening, ages, document, error))
        return false;
    for (size_t i = 0; i < selects && used; i++)
        used[i] = series.selects_used[i] || ages.selects_used[i];
    return true;
}

static bool attach_with_country(Arena *arena, const Opening *opening, Document *document,
                                Error *error) {
    Opening files = *opening;
    /* A file of many countries then gives the same one. */
    if (opening->country && opening->selects.count == 0)
        files.selects = (Notes){&files.country, 1};
    bool *used = arena_new(arena, files.selects.count, sizeof *used);
    if (opening->census)
        return attach_rates(arena, opening, document, error);
    return (opening->ages || attach_country(arena, opening, document, error)) &&
           attach_tables(arena, &files, document, used, error) &&
           attach_own_rates(arena, &files, document, used, error) &&
           attach_check_one_country(arena, opening, used, error);
}

bool attach_files(Arena *arena, const Opening *opening, Document *document, Error *error) {
    size_t selects = opening->selects.count;
    bool has_file = opening->data || opening->ages || opening->own_rates.count > 0;
    if (has_file || opening->wpp || opening->sets.count > 0)
        document->lesson = NULL;
    if (!has_file && (opening->wpp ? 0 : selects) + opening->columns.count > 0)
        return REFUSE(error, "--select and --column need a file to look in; add --data or --ages");
    if (opening->wpp)
        return attach_with_country(arena, opening, document, error);
    bool several = (opening->data && opening->ages) || opening->own_rates.count > 0;
    bool *used = several ? arena_new(arena, selects, sizeof *used) : NULL;
    if (!attach_tables(arena, opening, document, used, error) ||
        !attach_own_rates(arena, opening, document, used, error))
        return false;
    for (size_t i = 0; i < selects && used; i++)
        if (!used[i])
            return REFUSE(error, "--select %.80s matches nothing in either file",
                          opening->selects.lines[i]);
    return true;
}
