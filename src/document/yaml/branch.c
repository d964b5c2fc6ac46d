#include "branch.h"

#include "popdial/base/number.h"

Branch branch_add(Branch branch, const char *key, NodeKind kind, bool on_one_line) {
    Node *node =
        node_add(branch.arena, branch.node, key ? arena_text(branch.arena, key) : NULL, kind);
    node->inline_style = on_one_line;
    return (Branch){branch.arena, node};
}

void branch_word(Branch branch, const char *key, const char *word) {
    branch_add(branch, key, NODE_TEXT, true).node->text = arena_text(branch.arena, word);
}

void branch_text(Branch branch, const char *key, const char *text) {
    if (text)
        branch_add(branch, key, NODE_TEXT, false).node->text = text;
}

void branch_number(Branch branch, const char *key, double value) {
    if (!isnan(value))
        branch_word(branch, key, number_exact(value).text);
}

void branch_pair(Branch branch, const char *key, double first, double second) {
    if (isnan(first))
        return;
    Branch pair = branch_add(branch, key, NODE_LIST, true);
    branch_number(pair, NULL, first);
    branch_number(pair, NULL, second);
}

void branch_list(Branch branch, const char *key, const double *rates, size_t count) {
    Branch list = branch_add(branch, key, NODE_LIST, true);
    for (size_t i = 0; i < count; i++)
        branch_number(list, NULL, rates[i]);
}

void branch_series(Branch branch, const char *key, const Series *series) {
    Branch points = branch_add(branch, key, NODE_MAP, true);
    for (size_t i = 0; i < series->count;) {
        Digits time = number_exact(series->time[i]);
        Series there = series_within(series, series->time[i], series->time[i]);
        if (there.count > 1)
            branch_list(points, time.text, there.value, there.count);
        else
            branch_number(points, time.text, series->value[i]);
        i += there.count > 1 ? there.count : 1;
    }
}
