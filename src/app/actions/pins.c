/* Pinned runs. */
#include "handlers.h"

#include "popdial/document/merge.h"
#include "popdial/report/describe.h"
#include "popdial/report/pin_names.h"

#include <string.h>

/* In place of a pin's index. */
enum { LIVE_RUN = MAX_PINS };

static int first_pin(const Document *document, bool present) {
    for (int i = 0; i < MAX_PINS; i++)
        if ((document->pins[i] != NULL) == present)
            return i;
    return NOT_FOUND;
}

void act_pin(Explorer *explorer, UNUSED int amount) {
    Tab *tab = explorer->tab;
    Document document = *tab_document(tab);
    for (int i = 0; i < MAX_PINS; i++) {
        Scenario pin = document.pins[i] ? tab_pin(tab, i) : (Scenario){0};
        if (document.pins[i] && scenario_equal(&pin, &document.scenario)) {
            SAY(explorer, "This run is already pinned as %c; move a slider to compare with it.",
                pin_letter(i));
            return;
        }
    }
    int index = first_pin(&document, false);
    if (index == NOT_FOUND) {
        SAY(explorer, "All %d pins are in use; P drops one.", MAX_PINS);
        return;
    }
    document.pins[index] = arena_copy(&explorer->arena, &document.scenario, 1, sizeof(Scenario));
    document.scenario.about.label = NULL;
    tab_edit(tab, &document);
    tab->outlined = index;
    SAY(explorer, "Pinned as %c. Move a slider%s to compare; P recalls or drops it.",
        pin_letter(index), is_country(explorer) ? ", or pick a country with w," : "");
}

/* NULL if nothing but spaces was typed. */
static const char *typed_label(Arena *arena, const char *typed) {
    typed += strspn(typed, " ");
    size_t length = strlen(typed);
    while (length > 0 && typed[length - 1] == ' ')
        length--;
    return length > 0 ? arena_slice(arena, typed, length) : NULL;
}

static bool accept_label(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         UNUSED Error *error) {
    Document document = *tab_document(explorer->tab);
    Scenario *named = &document.scenario;
    if (dialog->subject != LIVE_RUN) {
        named = arena_copy(&explorer->arena, document.pins[dialog->subject], 1, sizeof *named);
        document.pins[dialog->subject] = named;
    }
    const char *old = named->about.label;
    const char *label = typed_label(&explorer->arena, dialog->typed);
    named->about.label = label;
    if (old && label ? strcmp(old, label) != 0 : old != label)
        tab_edit(explorer->tab, &document);
    if (label && dialog->subject == LIVE_RUN)
        SAY(explorer, "This run is called %s; p pins it under that name.", label);
    return true;
}

static void ask_label(Explorer *explorer, int index) {
    const Document *document = tab_document(explorer->tab);
    const Scenario *named = index == LIVE_RUN ? &document->scenario : document->pins[index];
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "Name this run:");
    if (index != LIVE_RUN)
        dialog->title = arena_format(&dialog->arena, "Name pin %c:", pin_letter(index));
    dialog->hint = "type a name, or nothing for none  Enter name it  Esc cancel";
    dialog->subject = index;
    dialog->accept = accept_label;
    if (named->about.label)
        dialog_suggest(dialog, named->about.label);
}

static bool recall(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                   UNUSED Error *error) {
    if (item->id == LIVE_RUN) {
        ask_label(explorer, LIVE_RUN);
        return true;
    }
    Scenario pin = tab_pin(explorer->tab, item->id);
    pin.about.label = NULL;
    if (pin.model != tab_scenario(explorer->tab)->model ||
        !merge_same_basis(&pin, tab_scenario(explorer->tab))) {
        explorer_open_tab(explorer, &(Document){.scenario = pin, .origin = FROM_MODEL});
        SAY(explorer, "Opened the pinned run of %s.", pin.about.title);
        return true;
    }
    tab_edit_scenario(explorer->tab, &pin);
    SAY(explorer, "The sliders are back at pin %c; u undoes this.", pin_letter(item->id));
    return true;
}

static void pin_key(Explorer *explorer, int key, int index) {
    Tab *tab = explorer->tab;
    Document document = *tab_document(tab);
    if (key == 'o' && index != LIVE_RUN) {
        tab->outlined = index;
        dialog_close(&explorer->dialog);
    } else if (key == 'n') {
        ask_label(explorer, index);
    } else if (key == 'x' && index != LIVE_RUN) {
        document.pins[index] = NULL;
        tab_edit(tab, &document);
        dialog_close(&explorer->dialog);
        SAY(explorer, "Dropped pin %c; u brings it back.", pin_letter(index));
        if (document_pin_count(&document) == 0)
            return;
        tab->outlined = document.pins[tab->outlined] ? tab->outlined : first_pin(&document, true);
        act_pin_menu(explorer, 0);
    }
}

static const char *pin_figures(Explorer *explorer, Arena *arena, int index) {
    const Answer *answer = explorer_answer(explorer, TOPIC_RUN);
    const Run *pin = explorer_pin_run(explorer, index);
    Outcome outcome = explorer->tab->outcome;
    int output =
        pin ? pin_output(&pin->scenario, tab_scenario(explorer->tab), outcome.output) : NOT_FOUND;
    double value = output == NOT_FOUND ? MISSING : run_value(pin, (Outcome){output, outcome.time});
    if (isnan(value) || !answer || !worker_is_current(explorer->worker, TOPIC_RUN))
        return "";
    double gap = value - run_value(&answer->run, outcome);
    return arena_format(arena, "%s: %s (%s)", number_time(outcome.time).text,
                        number_plain(value).text,
                        isnan(gap) ? "?"
                        : gap == 0 ? "the same"
                                   : describe_gap(&answer->run.scenario, outcome.output, gap).text);
}

void act_pin_menu(Explorer *explorer, UNUSED int amount) {
    const Document *document = tab_document(explorer->tab);
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Pins");
    dialog->hint = "Enter recall  n name  x drop  o outline  Esc close";
    dialog->accept = recall;
    dialog->other_key = pin_key;
    for (int i = 0; i < MAX_PINS; i++)
        if (document->pins[i])
            dialog_add(dialog, (Item){.label = pin_name(&dialog->arena, document->pins[i],
                                                        &document->scenario),
                                      .detail = pin_figures(explorer, &dialog->arena, i),
                                      .id = i,
                                      .key = pin_letter(i)});
    dialog_add(dialog, (Item){.label = "Name the live run",
                              .detail = document->scenario.about.label,
                              .id = LIVE_RUN});
    dialog_filter(explorer);
}

const char *no_variants(const Explorer *explorer) {
    return model_param_with(tab_scenario(explorer->tab)->model, PARAM_VARIANT) == NOT_FOUND
               ? "Only the Cohort model has low and high variants."
               : NULL;
}

/* A variant takes the place of its older self; else a free pin. */
static int pin_for(const Document *document, const char *label) {
    for (int i = 0; i < MAX_PINS; i++) {
        const Scenario *pin = document->pins[i];
        if (pin && pin->about.label && strcmp(pin->about.label, label) == 0 &&
            merge_same_basis(pin, &document->scenario))
            return i;
    }
    return first_pin(document, false);
}

void act_variants(Explorer *explorer, UNUSED int amount) {
    static const char *const labels[] = {LOW_VARIANT, HIGH_VARIANT};
    Document document = *tab_document(explorer->tab);
    int param = model_param_with(document.scenario.model, PARAM_VARIANT);
    const Param *rule = &document.scenario.model->params[param];
    int index = NOT_FOUND;
    for (size_t side = 0; side < COUNT_OF(labels); side++) {
        index = pin_for(&document, labels[side]);
        if (index == NOT_FOUND) {
            SAY(explorer, "The variants need two free pins; P drops one.");
            return;
        }
        Scenario *pin = arena_copy(&explorer->arena, &document.scenario, 1, sizeof *pin);
        pin->params[param] =
            param_clamp(rule, pin->params[param] + (side == 0 ? -1 : 1) * rule->variant);
        pin->about.label = labels[side];
        document.pins[index] = pin;
    }
    if (!document.scenario.about.label)
        document.scenario.about.label = MIDDLE_VARIANT;
    tab_edit(explorer->tab, &document);
    explorer->tab->outlined = index;
    SAY(explorer,
        "Pinned the low and high variants: %s of a child fewer and more within ten years, as the "
        "UN's are.",
        number_plain(rule->variant).text);
}
