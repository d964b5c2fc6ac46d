#include "popdial/document/bundled.h"

#include "popdial/document/document.h"

static const Column COLUMNS[] = {{"name", STYLE_TEXT, false},
                                 {"model", STYLE_TEXT, false},
                                 {"title", STYLE_TEXT, false},
                                 {"summary", STYLE_TEXT, true}};

bool bundled_is_lesson(const Cell *row) {
    return row[CATALOGUE_NAME].number != 0;
}

Table bundled_catalogue(Arena *arena) {
    Table table = table_new(arena, "Bundled scenarios", COLUMNS, COUNT_OF(COLUMNS));
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        Document document;
        if (document_load(arena, BUNDLED[i].name, &document, &(Error){0}))
            table_add(&table, arena,
                      (Cell[]){NAMED(document.lesson != NULL, BUNDLED[i].name),
                               TEXT(document.scenario.model->name),
                               TEXT(document.scenario.about.title),
                               TEXT(document.scenario.about.summary)});
    }
    Notes models = {0};
    for (size_t i = 0; i < model_count(); i++)
        notes_add(&models, arena, model_at(i)->name);
    table.summary = arena_format(arena, "A model's name opens it with its defaults:\n%s",
                                 notes_join(&models, arena, ", "));
    return table;
}
