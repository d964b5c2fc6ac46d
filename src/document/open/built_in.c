#include "load.h"

#include "popdial/base/text.h"

Notes built_in_names(Arena *arena) {
    Notes names = {0};
    for (size_t i = 0; i < BUNDLED_COUNT; i++)
        notes_add(&names, arena, BUNDLED[i].name);
    for (size_t i = 0; i < model_count(); i++)
        notes_add(&names, arena, model_at(i)->name);
    return names;
}

static bool refuse_unknown(const char *name, Error *error) {
    Arena arena = {0};
    Notes names = built_in_names(&arena);
    text_refuse_name(error, "scenario, model or file", name, names.lines, names.count);
    error_append(error, " (popdial list names them all)");
    arena_free(&arena);
    return false;
}

bool built_in_open(Arena *arena, const char *name, Document *document, UnreadLesson *lesson,
                   Error *error) {
    const Model *model = model_find(name, error);
    /* The user's own model is nothing without equations, so its name opens its example. */
    const Bundled *example = example_find(model && model->define ? model->example : name);
    if (!example) {
        if (model)
            document_of_model(arena, model, document);
        return model || refuse_unknown(name, error);
    }
    if (!read_scenario(arena, example->name, example->text, document, lesson, error))
        return false;
    document->origin = FROM_BUNDLE;
    if (document->scenario.model->definition && !model_has_stages(document->scenario.model) &&
        !lesson->node)
        document->scenario.about.law = example->name;
    document->given = (Given){.free = document->given.free};
    return true;
}
