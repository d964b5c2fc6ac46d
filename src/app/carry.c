#include "popdial/app/carry.h"

#include "popdial/document/merge.h"

static size_t find(const Scenario *const *pins, size_t count, const Scenario *pin) {
    size_t index = 0;
    while (index < count && !merge_same_pin(pins[index], pin))
        index++;
    return index;
}

static bool has(const PinList *list, const Scenario *pin) {
    return find(list->pins, list->count, pin) < list->count;
}

static void add(PinList *list, Arena *arena, const Scenario *pin) {
    if (has(list, pin))
        return;
    const Scenario **pins = arena_new(arena, list->count + 1, sizeof(const Scenario *));
    for (size_t i = 0; i < list->count; i++)
        pins[i] = list->pins[i];
    pins[list->count++] = pin;
    list->pins = pins;
}

void carry_drop(Carry *carry, Arena *arena, const Scenario *pin) {
    add(&carry->dropped, arena, pin);
}

void carry_rescue(Carry *carry, Arena *arena, const Tab *tab) {
    for (int i = 0; i < MAX_PINS && history_present(&tab->history); i++) {
        const Scenario *pin = tab_document(tab)->pins[i];
        if (pin && !(tab->taught && pin == tab_opened(tab)->pins[i]) && !has(&carry->dropped, pin))
            add(&carry->held, arena, pin);
    }
}

/* A pin that is on the screen again, as after an undo, is no longer dropped. */
void carry_leave(Carry *carry, Arena *arena, const Tab *tab) {
    PinList *dropped = &carry->dropped;
    if (!tab || !history_present(&tab->history))
        return;
    for (size_t i = dropped->count; i-- > 0;)
        if (find(tab_document(tab)->pins, MAX_PINS, dropped->pins[i]) < MAX_PINS)
            dropped->pins[i] = dropped->pins[--dropped->count];
    carry_rescue(carry, arena, tab);
}

void carry_prune(const Carry *carry, Document *document) {
    for (int i = 0; i < MAX_PINS; i++)
        if (has(&carry->dropped, document->pins[i]))
            document->pins[i] = NULL;
}

void carry_deliver(Carry *carry, Document *document) {
    size_t left = 0;
    for (size_t i = 0; i < carry->held.count; i++) {
        const Scenario *pin = carry->held.pins[i];
        size_t letter = find(document->pins, MAX_PINS, NULL);
        if (find(document->pins, MAX_PINS, pin) < MAX_PINS || has(&carry->dropped, pin))
            continue;
        if (letter < MAX_PINS)
            document->pins[letter] = pin;
        else
            carry->held.pins[left++] = pin;
    }
    carry->held.count = left;
}
