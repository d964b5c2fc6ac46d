/* The command for every area of a table. */
#include "../call.h"
#include "makers.h"

#include "popdial/document/areas.h"
#include "popdial/solve/district.h"

enum { YEARS_AHEAD = 10 };

static bool read_areas(const Call *call, Opening *opening, Areas *areas, Error *error) {
    const char *path = opening->ages   ? opening->ages
                       : opening->data ? opening->data
                                       : opening->name;
    if (!opening->ages && !opening->data && !data_model_wanted(opening))
        return REFUSE(error, "areas needs a table: popdial areas COUNTRY --ages FILE, or popdial "
                             "areas FILE for totals alone");
    DataQuery query = opening_query(opening, path, opening->ages ? WANT_AGES : WANT_EITHER);
    query.job = call->job;
    query.with_earlier = query.time_is_wish = true;
    query.column = opening->columns.count > 0 ? opening->columns.lines[0] : NULL;
    if (opening->wpp || opening->own_rates.count > 0)
        query.selects_used = arena_new(call->arena, query.selects.count, sizeof(bool));
    job_begin(call->job, "reading");
    if (!options_number("--start", opening->start, &query.time, error) ||
        !data_read_areas(call->arena, &query, areas, error))
        return false;
    opening->selects = (Notes){0};
    for (size_t i = 0; query.selects_used && i < query.selects.count; i++)
        if (!query.selects_used[i])
            notes_add(&opening->selects, call->arena, query.selects.lines[i]);
    job_begin(call->job, "projecting");
    return opening->ages || !areas->has_ages ||
           REFUSE(
               error,
               "%s is an age table, so it needs a country's rates: popdial areas COUNTRY --ages %s",
               path, path);
}

/* `name` is that of the outcome's column, if there is one. */
static Table areas_table(Arena *arena, const Areas *areas, const AreaResult *results, double time,
                         const char *name) {
    Column columns[] = {{"area", STYLE_TEXT, false},         {"time", STYLE_TIME, false},
                        {"population", STYLE_AMOUNT, false}, {"p2.5", STYLE_AMOUNT, false},
                        {"p97.5", STYLE_AMOUNT, false},      {name, STYLE_AMOUNT, false},
                        {"note", STYLE_TEXT, true}};
    size_t count = COUNT_OF(columns) - !name;
    columns[count - 1] = columns[COUNT_OF(columns) - 1];
    Table table =
        table_new(arena,
                  arena_format(arena, "%zu areas in %s, with 95%% ranges%s%s", areas->count,
                               number_time(time).text, areas->counts ? ", in " : "",
                               areas->counts ? areas->counts : ""),
                  columns, count);
    for (size_t i = 0; i < areas->count; i++) {
        const AreaResult *result = &results[i];
        Cell cells[COUNT_OF(columns)] = {TEXT(areas->areas[i].name), NUMBER(time),
                                         NUMBER(result->population), NUMBER(result->low),
                                         NUMBER(result->high),       NUMBER(result->outcome)};
        cells[count - 1] = TEXT(result->fault      ? result->fault
                                : result->doubt    ? result->doubt
                                : result->is_total ? "the sum of the others"
                                                   : "");
        table_add(&table, arena, cells);
    }
    return table;
}

static bool check_any(const Areas *areas, const AreaResult *results, Error *error) {
    for (size_t i = 0; i < areas->count; i++)
        if (!results[i].fault)
            return true;
    return GIVE_UP(error, "no area could be projected");
}

static bool from_totals(const Call *call, const Areas *areas, Report *report, Error *error) {
    const Options *options = call->options;
    double time = areas_latest(areas) + YEARS_AHEAD;
    if (opening_sets_up_model(&options->opening) || options->outcome || options->opening.start ||
        options->opening.own_rates.count > 0)
        return REFUSE(
            error, "totals alone are forecast from their counts, so there is no model or start to "
                   "set and no other outcome; for those, give an age table to --ages");
    if (!options_number("--end", options->opening.end, &time, error) ||
        !options_number("--time", options->time, &time, error))
        return false;
    const AreaResult *results =
        areas_forecast(call->arena, areas, time, options->add_up, call->job, error);
    if (!results)
        return false;
    report->table = areas_table(call->arena, areas, results, time, NULL);
    NOTE(&report->table.notes, call->arena, "each is a forecast from its own counts%s",
         options->add_up ? ", scaled to the forecast of their sum" : "");
    return check_any(areas, results, error);
}

static void note_patterns(const Call *call, const Areas *areas, const Scenario *whole,
                          Report *report) {
    size_t single = 0;
    size_t read = 0;
    for (size_t i = 0; i < areas->count; i++) {
        read += !areas->areas[i].fault;
        single += !areas->areas[i].fault && !areas->areas[i].ages.earlier;
    }
    if (!whole->baseline || !whole->baseline->lender)
        single = whole->baseline && whole->baseline->own[OWN_MIGRANTS] ? 0 : read;
    else if (single < read)
        NOTE(&report->table.notes, call->arena,
             "each area keeps %s of its own gains and losses between two censuses (--set local "
             "changes that)",
             number_plain(whole->params[model_param_with(whole->model, PARAM_LOCAL)]).text);
    const Lender *lender = whole->baseline ? whole->baseline->lender : NULL;
    if (lender && single < read && district_warn_of_span(whole))
        notes_add(&report->warnings, call->arena, district_warn_of_span(whole));
    if (lender && scenario_size(whole) > 1.5 * series_at(&lender->people, whole->start))
        notes_add(&report->warnings, call->arena,
                  "the areas add up to far more than that country has");
    if (whole->baseline && whole->baseline->own[OWN_MIGRANTS])
        notes_add(&report->table.notes, call->arena,
                  "the migrants are shared among the areas by size");
    if (single > 0)
        NOTE(&report->warnings, call->arena,
             "moves within the country are missing for %zu of the areas, since that takes two "
             "censuses and a country's rates",
             single);
}

static bool open_whole(const Call *call, Opening *opening, const Areas *areas, Document *whole,
                       Error *error) {
    Area sum = areas_sum_ages(call->arena, areas);
    Scenario *scenario = &whole->scenario;
    opening->area = arena_copy(call->arena, &sum, 1, sizeof sum);
    opening->columns = (Notes){0};
    if (!opening_open(call->arena, opening, whole, error))
        return false;
    if (scenario->model != model_for_ages())
        return REFUSE(error, "areas needs a country or the %s model, not %s",
                      model_for_ages()->name, scenario->model->name);
    int local = model_param_with(scenario->model, PARAM_LOCAL);
    if (!(whole->given.params >> local & 1))
        scenario->params[local] = USUAL_LOCAL;
    if (!opening->end)
        scenario->end = fmax(scenario->start, areas_latest(areas)) + YEARS_AHEAD;
    return (opening->end || options_number("--time", call->options->time, &scenario->end, error)) &&
           (scenario_check(scenario, error) || PLACED(error, "--time"));
}

bool make_areas(const Call *call, Report *report, Error *error) {
    Opening opening = call->options->opening;
    Areas areas;
    Document whole;
    Outcome outcome;
    opening.name = call_scenario_name(call->options, 1);
    if (!read_areas(call, &opening, &areas, error))
        return false;
    report->warnings = areas.doubts;
    if (!areas.has_ages)
        return from_totals(call, &areas, report, error);
    Scenario *scenario = &whole.scenario;
    if (!open_whole(call, &opening, &areas, &whole, error) ||
        !call_add_outcome(call->arena, call->options, scenario, error) ||
        !call_read_outcome(call->options, scenario, &outcome, error))
        return false;
    const AreaResult *results =
        areas_project(call->arena, &areas, scenario, outcome, call->options->add_up, call->job);
    report->remarks = whole.notes;
    report->table =
        areas_table(call->arena, &areas, results, outcome.time,
                    outcome.output > 0 ? scenario_output(scenario, outcome.output)->name : NULL);
    note_patterns(call, &areas, scenario, report);
    return check_any(&areas, results, error);
}
