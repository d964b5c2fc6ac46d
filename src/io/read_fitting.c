#include "sections.h"

#include "popdial/analysis/fit.h"

static bool read_free(const Node *node, Document *document, Error *error) {
    if (!node || !field_expect(node, NODE_LIST, error))
        return !node;
    document->given.free = true;
    EACH_CHILD(name, node) {
        int index = fit_find_param(document->scenario.model, name->text, error);
        if (index == NOT_FOUND)
            return AT_NODE(error, name);
        document->scenario.fitting.free |= (uint64_t)1 << index;
    }
    return true;
}

bool read_fitting(const Node *node, Document *document, Error *error) {
    const Node *free = NULL;
    const Node *loss = NULL;
    const Field fields[] = {{"free", &free}, {"loss", &loss}};
    if (!field_split(node, fields, COUNT_OF(fields), error) || !read_free(free, document, error) ||
        !field_expect(loss, NODE_TEXT, error))
        return false;
    return !field_given(loss) || loss_find(loss->text, &document->scenario.fitting.loss, error) ||
           AT_NODE(error, loss);
}
