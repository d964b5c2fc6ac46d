/* The key `shown`. A cursor outside the run is left for the explorer to bring in, so that editing
 * the times never spoils a file. */
#include "field.h"
#include "sections.h"

#include "popdial/analysis/dial.h"
#include "popdial/base/text.h"
#include "popdial/solve/added.h"
#include "popdial/solve/age_range.h"

bool read_shown(Arena *arena, const Node *node, Document *document, Error *error) {
    struct {
        const Node *view, *outcome, *cursor, *bands, *below, *slider;
    } keys = {0};
    const Field fields[] = {{"view", &keys.view},     {"outcome", &keys.outcome},
                            {"cursor", &keys.cursor}, {"bands", &keys.bands},
                            {"below", &keys.below},   {"slider", &keys.slider}};
    if (!field_given(node))
        return true;
    Look *look = &document->look;
    *look = (Look){.given = true, .cursor = MISSING};
    if (!field_split(node, fields, COUNT_OF(fields), error))
        return false;
    if (field_given(keys.view) && !view_find(keys.view->text, &look->view, error))
        return AT_NODE(error, keys.view);
    if (field_given(keys.outcome)) {
        look->output = added_find_output(arena, &document->scenario, keys.outcome->text, error);
        if (look->output == NOT_FOUND)
            return AT_NODE(error, keys.outcome);
    }
    look->picks_dial = field_given(keys.slider);
    if (look->picks_dial &&
        (look->dial = dial_find(&document->scenario, keys.slider->text, error)) == NOT_FOUND)
        return AT_NODE(error, keys.slider);
    return field_flag(keys.bands, &look->bands, error) &&
           field_number(keys.below, &look->below, error) &&
           field_number(keys.cursor, &look->cursor, error);
}
