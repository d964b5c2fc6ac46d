#include "popdial/document/document.h"

#include "defaults.h"
#include "popdial/base/file.h"
#include "popdial/base/input.h"
#include "popdial/base/text.h"
#include "popdial/document/bundled.h"

#include <string.h>

static const InputRules SCENARIO_FILE = {
    "a scenario file", 4, "a scenario is YAML text, and for data, save it as CSV", false};

static bool load_file(Arena *arena, const char *path, Document *document, Error *error) {
    Arena scratch = {0};
    const char *text = input_read_all(&scratch, path, &SCENARIO_FILE, error);
    bool good = text && document_parse(arena, path, text, document, error);
    arena_free(&scratch);
    if (good)
        document->path = arena_text(arena, path);
    return good;
}

void document_of_model(Arena *arena, const Model *model, Document *document) {
    *document = (Document){.scenario = scenario_new(model), .origin = FROM_MODEL};
    defaults_fill(arena, document);
}

bool document_equal(const Document *a, const Document *b) {
    return scenario_equal(&a->scenario, &b->scenario) &&
           memcmp(a->pins, b->pins, sizeof a->pins) == 0;
}

bool document_is_scenario(const char *path) {
    /* Looking into a pipe would use it up. */
    if (!file_is_regular(path))
        return true;
    Arena arena = {0};
    const char *line = input_read_all(&arena, path, &SCENARIO_FILE, &(Error){0});
    while (line && !text_starts(line + strspn(line, " {\"\r\n"), "model"))
        line = strpbrk(line + (*line != '\0'), "\r\n,");
    bool found = line && strchr(line, ':');
    arena_free(&arena);
    return found;
}

static bool refuse_unknown(const char *name, Error *error) {
    Arena arena = {0};
    Notes names = {0};
    for (size_t i = 0; i < BUNDLED_COUNT; i++)
        notes_add(&names, &arena, BUNDLED[i].name);
    for (size_t i = 0; i < model_count(); i++)
        notes_add(&names, &arena, model_at(i)->name);
    text_refuse_name(error, "scenario, model or file", name, names.lines, names.count);
    error_append(error, " (popdial list names them all)");
    arena_free(&arena);
    return false;
}

bool document_load_built_in(Arena *arena, const char *name, Document *document, Error *error) {
    const Model *model = model_find(name, error);
    /* The user's own model is nothing without equations, so its name opens its example. */
    name = model && model->define ? model->example : name;
    for (size_t i = 0; i < BUNDLED_COUNT; i++) {
        if (text_same_name(name, BUNDLED[i].name)) {
            if (!document_parse(arena, BUNDLED[i].name, BUNDLED[i].text, document, error))
                return false;
            document->origin = FROM_BUNDLE;
            document->given = (Given){.free = document->given.free};
            return true;
        }
    }
    if (model)
        document_of_model(arena, model, document);
    return model || refuse_unknown(name, error);
}

bool document_load(Arena *arena, const char *name, Document *document, Error *error) {
    if (document_load_built_in(arena, name, document, error))
        return true;
    return (file_exists(name) || strpbrk(name, "./")) && load_file(arena, name, document, error);
}
