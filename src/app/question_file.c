/* The questions that read files. */
#include "popdial/app/question.h"
#include "popdial/document/data_model.h"
#include "popdial/document/query.h"

const char *question_data_file(const Opening *opening) {
    return opening->data ? opening->data : opening->ages ? opening->ages : opening->name;
}

static bool answer_columns(Answer *answer, Job *job) {
    Arena *arena = &answer->arena;
    Opening opening = *answer->question.opening;
    opening.job = job;
    DataQuery query = opening_query(&opening, question_data_file(&opening), WANT_EITHER);
    Choices choices = {0};
    Reading reading;
    Document document;
    data_read(arena, &query, &reading, &answer->error);
    answer->glimpse = reading.glimpse;
    opening.choices = &choices;
    if (opening_open(arena, &opening, &document, &answer->error))
        answer->text = notes_join(&document.notes, arena, "; ");
    else if (choices.labels.count > 0)
        answer->text = arena_format(arena, "Enter then asks which %s, of %zu: %s…", choices.about,
                                    choices.labels.count, choices.labels.lines[0]);
    return answer->text != NULL;
}

Question question_columns(const Opening *opening) {
    return (Question){
        .answer = answer_columns, .scenario = scenario_new(model_for_series()), .opening = opening};
}

/* Whether it is a table that could not be understood, rather than no table or a bad option. */
static bool is_unclear_table(const Opening *opening) {
    Arena arena = {0};
    Reading reading;
    DataQuery query = opening_query(opening, question_data_file(opening), WANT_EITHER);
    bool unclear = (opening->data || opening->ages || data_model_wanted(opening)) &&
                   !data_read(&arena, &query, &reading, &(Error){0}) &&
                   reading.glimpse.column_count > 1;
    arena_free(&arena);
    return unclear;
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
    opened->good = opening_open(arena, &asking, &opened->document, &opened->error);
    opened->unclear =
        !opened->good && opened->choices.labels.count == 0 && is_unclear_table(&asking);
    return opened;
}

static bool answer_open(Answer *answer, Job *job) {
    answer->opened = question_open_now(&answer->arena, answer->question.opening, job);
    return true;
}

Question question_open(const Opening *opening) {
    return (Question){
        .answer = answer_open, .scenario = scenario_new(model_for_series()), .opening = opening};
}
