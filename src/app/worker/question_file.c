/* The questions that read files. */
#include "popdial/app/question.h"
#include "popdial/data/age_label.h"
#include "popdial/document/download.h"
#include "popdial/document/opening.h"
#include <string.h>

const char *question_data_file(const Opening *opening) {
    if (opening->base && opening->own_rates.count > 0)
        return strchr(opening->own_rates.lines[0], '=') + 1;
    return opening->data ? opening->data : opening->ages ? opening->ages : opening->name;
}

static const char *first_figures(Arena *arena, const Reading *reading) {
    enum { SHOWN = 3 };
    const Series *series = &reading->series;
    Notes figures = {0};
    for (size_t i = 0; i < series->count && i < SHOWN; i++)
        NOTE(&figures, arena, "%s: %s", number_time(series->time[i]).text,
             number_plain(series->value[i]).text);
    for (size_t i = 0; i < reading->ages.count && i < SHOWN && reading->totals; i++)
        NOTE(&figures, arena, "%s: %s",
             age_label_format(reading->ages.groups[i].from, reading->ages.groups[i].to).text,
             number_plain(reading->totals[i]).text);
    return figures.count > 0 ? arena_format(arena, "%s …\n", notes_join(&figures, arena, "   "))
                             : "";
}

static bool answer_columns(Answer *answer, Job *job) {
    Arena *arena = &answer->arena;
    Opening opening = *answer->question.opening;
    opening.job = job;
    DataQuery query = opening_query(&opening, question_data_file(&opening), WANT_EITHER);
    Choices choices = {0};
    Reading reading;
    Document document;
    if (!data_read(arena, &query, &reading, &answer->error))
        reading.ages.count = 0;
    answer->glimpse = reading.glimpse;
    memcpy(answer->hints, reading.hints, sizeof reading.hints);
    opening.choices = &choices;
    if (opening_open(arena, &opening, &document, &answer->error))
        answer->text = arena_format(arena, "%s%s", first_figures(arena, &reading),
                                    notes_join(&document.notes, arena, "; "));
    else if (choices.labels.count > 0)
        answer->text = arena_format(arena, "Enter then asks which %s, of %zu: %s…", choices.about,
                                    choices.labels.count, choices.labels.lines[0]);
    return answer->text != NULL;
}

static Question question_about(const Opening *opening, bool (*answer)(Answer *answer, Job *job)) {
    return (Question){
        .answer = answer, .scenario = scenario_new(model_for_series()), .opening = opening};
}

Question question_columns(const Opening *opening) {
    return question_about(opening, answer_columns);
}

/* Tables that cannot be read leave their fault in `error`, and no places. */
static void list_places(Arena *arena, Opened *opened, Job *job) {
    Findings *findings = &opened->findings;
    const char *tables = findings->which_country         ? findings->wpp
                         : findings->lack == LACKS_RATES ? opened->opening.tables
                                                         : NULL;
    WppPlaces places;
    if (opened->good)
        opened->error = (Error){0};
    if (tables && wpp_places(arena, tables, job, &places, &opened->error)) {
        opened->places = places;
        findings->wpp = tables;
    }
}

const Opened *question_open_now(Arena *arena, const Opening *opening, Job *job) {
    Opened *opened = arena_new(arena, 1, sizeof *opened);
    Opening asking = *opening;
    asking.job = job;
    job_expect(job, 1);
    if (!opening_spool(arena, &asking, &opened->error))
        return opened;
    opened->opening = asking;
    opened->opening.job = NULL;
    asking.choices = &opened->choices;
    asking.findings = &opened->findings;
    opened->good = opening_open(arena, &asking, &opened->document, &opened->error);
    list_places(arena, opened, job);
    return opened;
}

static bool answer_open(Answer *answer, Job *job) {
    answer->opened = question_open_now(&answer->arena, answer->question.opening, job);
    return true;
}

Question question_open(const Opening *opening) {
    return question_about(opening, answer_open);
}

static Opened *new_opened(Answer *answer) {
    Opened *opened = arena_new(&answer->arena, 1, sizeof *opened);
    opened->opening = *answer->question.opening;
    answer->opened = opened;
    return opened;
}

static bool answer_download(Answer *answer, Job *job) {
    Opened *opened = new_opened(answer);
    opened->good = download_tables(job, &opened->error);
    return true;
}

Question question_download(const Opening *opening) {
    return question_about(opening, answer_download);
}

static bool answer_places(Answer *answer, Job *job) {
    Opened *opened = new_opened(answer);
    opened->good =
        wpp_places(&answer->arena, opened->opening.wpp, job, &opened->places, &opened->error);
    return true;
}

Question question_places(const Opening *opening) {
    return question_about(opening, answer_places);
}

static bool answer_areas(Answer *answer, Job *job) {
    Opened *opened = new_opened(answer);
    DataQuery query = *opened->opening.base->all_areas;
    query.job = job;
    opened->good = data_read_areas(&answer->arena, &query, &opened->areas, &opened->error);
    return true;
}

Question question_areas(const Opening *opening) {
    return question_about(opening, answer_areas);
}
