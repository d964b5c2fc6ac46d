#include "popdial/app/tab.h"

#include "popdial/document/merge.h"
#include "popdial/document/own_census.h"
#include "popdial/report/pin_names.h"

#include <string.h>

static bool is_country(const Document *document) {
    return document->scenario.baseline && !own_census_is_in(document);
}

static bool has_pin(const Document *document, const Scenario *pin) {
    for (int i = 0; i < MAX_PINS; i++)
        if (merge_same_pin(document->pins[i], pin))
            return true;
    return false;
}

static bool has_had_pin(const Tab *tab, const Scenario *pin) {
    const Draft *draft = NULL;
    for (size_t back = 0; tab && (draft = history_earlier(&tab->history, back)); back++)
        if (draft->opened == tab_opened(tab) && has_pin(&draft->document, pin))
            return true;
    return false;
}

static int free_letter(const Document *document, int wanted) {
    for (int i = 0; i < MAX_PINS; i++)
        if (!document->pins[(wanted + i) % MAX_PINS])
            return (wanted + i) % MAX_PINS;
    return NOT_FOUND;
}

void pins_follow(const Tab *from, const Tab *to, Document *document) {
    const Document *left = tab_document(from);
    bool countries = is_country(left) && is_country(document) &&
                     left->scenario.model == document->scenario.model;
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *pin = left->pins[i];
        int letter = free_letter(document, i);
        if (pin && letter != NOT_FOUND && !has_pin(document, pin) && !has_had_pin(to, pin) &&
            ((countries && pin->baseline) ||
             (left->all_areas && left->all_areas == document->all_areas && !pin_is_variant(pin)) ||
             merge_same_data(pin, &document->scenario)))
            document->pins[letter] = pin;
    }
}
