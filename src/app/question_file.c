/* The questions that read files. */
#include "popdial/app/question.h"
#include "popdial/document/query.h"

const char *question_data_file(const Opening *opening) {
    return opening->data ? opening->data : opening->ages ? opening->ages : opening->name;
}

static bool answer_columns(Answer *answer, Job *job) {
    (void)job;
    Arena *arena = &answer->arena;
    Opening opening = *answer->question.opening;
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
