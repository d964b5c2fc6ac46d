#include "popdial/document/opening.h"

#include "load.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/document/bundled.h"

#include <string.h>

bool data_model_wanted(const Opening *opening) {
    const char *name = opening->name;
    static const char *const extensions[] = {".csv",  ".tsv", ".tab", ".dat", ".xls",
                                             ".xlsx", ".ods", ".zip", ".gz"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (file_has_extension(name, extensions[i]))
            return true;
    if (file_has_extension(name, ".yaml") || file_has_extension(name, ".yml"))
        return false;
    bool is_file = file_exists(name) || spool_is_needed(name);
    return is_file && !document_is_built_in(name) && !load_is_scenario(opening->spool, name);
}

/* Whether the file has a column for each of a model's several states, or it has only one. */
static bool suits(const Model *model, const Reading *reading) {
    int states = model_state_count(model);
    for (int i = 0; i < states && states > 1; i++)
        if (model->outputs[i].inner || !data_heading_for(reading, model->outputs[i].name))
            return false;
    return model_is_state(model, 0) && !model_is_random(model);
}

/* Whether --column gives one of the model's several outputs a column. */
static bool is_mapped(const Opening *opening, const Model *model) {
    for (size_t i = 0; i < opening->columns.count; i++)
        for (int k = 0; k < model->output_count && model->output_count > 1; k++)
            if (text_starts(opening->columns.lines[i], model->outputs[k].name) &&
                opening->columns.lines[i][strlen(model->outputs[k].name)] == '=')
                return !model->age;
    return false;
}

/* A bundled system, such as hares and lynx, for whose every state the file has a column. */
static const Document *bundled_for(Arena *arena, const Reading *reading) {
    for (size_t i = 0; i < BUNDLED_COUNT && reading->headings.count > 1; i++) {
        Arena own = {0};
        Document document;
        if (document_load_built_in(&own, BUNDLED[i].name, &document, &(Error){0}) &&
            document.scenario.model->output_count > 1 && !document.lesson &&
            !document.scenario.model->map && suits(document.scenario.model, reading)) {
            arena_adopt(arena, &own);
            return arena_copy(arena, &document, 1, sizeof document);
        }
        arena_free(&own);
    }
    return NULL;
}

bool data_model_choose(Arena *arena, Opening *opening, Document *document, Error *error) {
    DataQuery query = opening_query(opening, opening->name, WANT_EITHER);
    Reading reading;
    query.only_look = true;
    if (!opening_read(arena, opening, &query, &reading, error))
        return false;
    const Document *like = opening->beside;
    const Model *open = like ? like->scenario.model : NULL;
    if (!(open && open->output_count > 1 && suits(open, &reading)) && opening->columns.count == 0 &&
        opening->selects.count == 0) {
        const Document *bundled = bundled_for(arena, &reading);
        like = bundled ? bundled : like;
    }
    const Model *liked = like ? like->scenario.model : NULL;
    bool joins = liked && (suits(liked, &reading) || is_mapped(opening, liked));
    /* The user's own equations keep a series. Any other law for one must earn it. */
    bool own =
        joins && (liked->output_count > 1 || (liked->definition && !like->scenario.about.law));
    bool best = opening->prefers_best && !own;
    const Model *model = joins && !best ? liked : model_for_series();
    if (reading.has_ages) {
        model = open && open->age && !opening->wpp ? open : model_for_ages();
        opening->ages = opening->name;
    } else {
        opening->data = opening->name;
    }
    document_of_model(arena, model, document);
    if (model->definition && like)
        memcpy(document->scenario.params, like->scenario.params, sizeof document->scenario.params);
    document->wants_fit = !reading.has_ages;
    document->wants_best = best && !reading.has_ages;
    document->scenario.about.law = like && model == liked ? like->scenario.about.law : NULL;
    return true;
}
