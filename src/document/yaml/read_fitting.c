#include "field.h"
#include "sections.h"

#include "popdial/analysis/fit.h"

#include <string.h>

static bool read_free(const Node *node, Document *document, Error *error) {
    if (!node)
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    document->given.free = true;
    EACH_CHILD(name, node) {
        int index = fit_find_param(document->scenario.model, name->text, error);
        if (index == NOT_FOUND)
            return AT_NODE(error, name);
        document->scenario.fitting.free |= (uint64_t)1 << index;
    }
    return true;
}

/* A fit gives no variance to a parameter on a bound, nor to any when it is perfect. */
static void note_values(Covariance *covariance, const Scenario *scenario) {
    bool perfect = true;
    memcpy(covariance->at, scenario->params, sizeof covariance->at);
    for (int i = 0; i < covariance->count; i++) {
        bool held = covariance->matrix[i * covariance->count + i] == 0;
        covariance->bounded |= (uint64_t)held << covariance->params[i];
        perfect = perfect && held;
    }
    covariance->bounded = perfect ? 0 : covariance->bounded;
}

/* {r: [1e-6, -0.2], K: [-0.2, 12000]} */
static bool read_covariance(Arena *arena, const Node *node, Scenario *scenario, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    const Node *seen[MAX_PARAMS] = {0};
    Covariance *covariance = arena_new(arena, 1, sizeof *covariance);
    double *cell = arena_new(
        arena, MAX_PARAMS * (node->count < MAX_PARAMS ? node->count : MAX_PARAMS), sizeof *cell);
    covariance->matrix = cell;
    EACH_CHILD(row, node) {
        int index = read_param_name(row, scenario->model, error);
        if (index == NOT_FOUND || !field_once(row, &seen[index], error))
            return false;
        if (row->kind != NODE_LIST || row->count != node->count || row->count > MAX_PARAMS)
            return REFUSE_NODE(error, row,
                               "each row of the covariance must be a list of %zu numbers",
                               node->count);
        EACH_CHILD(entry, row) {
            if (!field_number(entry, cell++, error))
                return false;
        }
        covariance->params[covariance->count++] = index;
    }
    note_values(covariance, scenario);
    scenario->fitting.covariance = covariance;
    return true;
}

bool read_fitting(Arena *arena, const Node *node, Document *document, Error *error) {
    const Node *free = NULL;
    const Node *loss = NULL;
    const Node *covariance = NULL;
    const Field fields[] = {{"free", &free}, {"loss", &loss}, {"covariance", &covariance}};
    if (!field_split(node, fields, COUNT_OF(fields), error) || !read_free(free, document, error) ||
        !read_covariance(arena, covariance, &document->scenario, error) ||
        !field_expect(loss, NODE_TEXT, error))
        return false;
    return !field_given(loss) || loss_find(loss->text, &document->scenario.fitting.loss, error) ||
           AT_NODE(error, loss);
}
