#include "popdial/document/document.h"

#include "open/defaults.h"

#include <string.h>

void document_of_model(Arena *arena, const Model *model, Document *document) {
    *document = (Document){.scenario = scenario_new(model), .origin = FROM_MODEL};
    defaults_fill(arena, document);
}

bool document_equal(const Document *a, const Document *b) {
    return scenario_equal(&a->scenario, &b->scenario) &&
           memcmp(a->pins, b->pins, sizeof a->pins) == 0;
}

int document_pin_count(const Document *document) {
    int count = 0;
    for (int i = 0; i < MAX_PINS; i++)
        count += document->pins[i] != NULL;
    return count;
}
