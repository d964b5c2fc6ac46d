#include "place.h"

#include "popdial/base/number.h"

Place place_add(Place place, const char *key, NodeKind kind, bool on_one_line) {
    Node *node = node_add(place.arena, place.node, key ? arena_text(place.arena, key) : NULL, kind);
    node->inline_style = on_one_line;
    return (Place){place.arena, node};
}

void place_word(Place place, const char *key, const char *word) {
    place_add(place, key, NODE_TEXT, true).node->text = arena_text(place.arena, word);
}

void place_text(Place place, const char *key, const char *text) {
    if (text)
        place_add(place, key, NODE_TEXT, false).node->text = text;
}

void place_number(Place place, const char *key, double value) {
    if (!isnan(value))
        place_word(place, key, number_exact(value).text);
}

void place_pair(Place place, const char *key, double first, double second) {
    if (isnan(first))
        return;
    Place pair = place_add(place, key, NODE_LIST, true);
    place_number(pair, NULL, first);
    place_number(pair, NULL, second);
}

void place_list(Place place, const char *key, const double *rates, size_t count) {
    Place list = place_add(place, key, NODE_LIST, true);
    for (size_t i = 0; i < count; i++)
        place_number(list, NULL, rates[i]);
}

void place_series(Place place, const char *key, const Series *series) {
    Place points = place_add(place, key, NODE_MAP, true);
    for (size_t i = 0; i < series->count;) {
        Digits time = number_exact(series->time[i]);
        Series there = series_within(series, series->time[i], series->time[i]);
        if (there.count > 1)
            place_list(points, time.text, there.value, there.count);
        else
            place_number(points, time.text, series->value[i]);
        i += there.count > 1 ? there.count : 1;
    }
}
