/* Typing a model's equations. */
#include "handlers.h"

#include "popdial/document/typed.h"

#include <string.h>

enum { ADDING = MAX_OUTPUTS, STARTING };

static const char *const EXAMPLES =
    "As N' = r*N*(1 - N/K), or next N = R*N. New names become sliders.";
static const char *const MATRIX_EXAMPLE =
    "Type the rows, as young: 0 1.5; old: 0.5 0.8. O edits the matrix that is open.";

static void start_model(Explorer *explorer, const Scenario *scenario) {
    explorer_open_tab(explorer,
                      &(Document){.scenario = *scenario, .origin = FROM_FILE, .typed = true});
}

/* Each line is a step of undo, and `r` resets the sliders to where they then stood. */
static void redefine(Explorer *explorer, const Scenario *scenario, uint64_t given) {
    Tab *tab = explorer->tab;
    Document document = *tab_document(tab);
    autosave_follow(explorer_autosave(explorer, tab), tab);
    document.scenario = *scenario;
    document.typed = true;
    document.given.params |= given;
    document.wants_fit = document.wants_best = false;
    explorer->lesson = NULL;
    tab_reload(tab, arena_copy(&explorer->arena, &document, 1, sizeof document), &document);
    autosave_retype(explorer_autosave(explorer, tab), tab);
}

static void change_model(Explorer *explorer, const Scenario *scenario) {
    redefine(explorer, scenario, 0);
}

bool take_first_value(Explorer *explorer, const Scenario *scenario, int dial) {
    const Document *opened = tab_opened(explorer->tab);
    bool first = opened->typed && is_typed(explorer) && !scenario->observed[0] &&
                 dial < DIAL_STEP && !(opened->given.params >> dial & 1);
    if (first)
        redefine(explorer, scenario, (uint64_t)1 << dial);
    return first;
}

/* A prompt that is full drops what else is typed. */
static bool fits_line(const char *text) {
    return strlen(text) + 8 <= TYPED_BYTES;
}

static void ask_line(Explorer *explorer, int subject);

static bool accept_meaning(Explorer *explorer, const Dialog *dialog, const Item *item,
                           Error *error) {
    Scenario scenario;
    if (!typed_settle_start(&explorer->arena, tab_scenario(explorer->tab), dialog->context,
                            item->id, &scenario, error))
        return false;
    change_model(explorer, &scenario);
    if (dialog->subject == ADDING)
        ask_line(explorer, ADDING);
    return true;
}

static void ask_meaning(Explorer *explorer, const Scenario *before, int state, bool goes_on) {
    const Model *model = tab_scenario(explorer->tab)->model;
    const char *name = model->outputs[state].name;
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "");
    Arena *arena = &dialog->arena;
    dialog->title = arena_format(arena, "What is %s in the equations?",
                                 model->params[model->outputs[state].initial].name);
    dialog->accept = accept_meaning;
    dialog->context = before ? arena_copy(arena, before, 1, sizeof *before) : NULL;
    dialog->subject = goes_on ? ADDING : 0;
    dialog_add(dialog,
               (Item){.key = 'p',
                      .label = arena_format(arena, "A parameter of its own, renamed %s_0", name)});
    dialog_add(dialog, (Item){.key = 's',
                              .id = 1,
                              .label = arena_format(arena, "The value at which %s starts", name)});
    dialog_filter(explorer);
}

static bool accept_line(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                        Error *error) {
    Scenario before = *tab_scenario(explorer->tab);
    const Scenario *old = dialog->subject == STARTING ? NULL : &before;
    const char *replaced =
        old && dialog->subject < ADDING ? old->model->outputs[dialog->subject].name : NULL;
    Scenario scenario;
    if (!dialog->typed[strspn(dialog->typed, " ")])
        return true;
    if (!fits_line(dialog->typed))
        return REFUSE(error, "that is too long for this line; Esc and then O opens your editor");
    bool matrix =
        !old && !strchr(dialog->typed, '=') && (is_staged(explorer) || strchr(dialog->typed, ';'));
    if (matrix ? !typed_matrix(&explorer->arena, dialog->typed, &scenario, error)
               : !typed_apply(&explorer->arena, old, replaced, dialog->typed, &scenario, error))
        return false;
    (old ? change_model : start_model)(explorer, &scenario);
    if (matrix && scenario.model->param_count == model_state_count(scenario.model))
        SAY(explorer,
            "Its numbers are too many to be sliders. O opens it, to give some of them names.");
    int doubled =
        matrix ? NOT_FOUND : definition_double_use(&explorer->arena, scenario.model->definition);
    if (doubled != NOT_FOUND)
        ask_meaning(explorer, old, doubled, !replaced);
    else if (!replaced && !matrix)
        ask_line(explorer, ADDING);
    return true;
}

static void ask_line(Explorer *explorer, int subject) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT,
                                 subject == ADDING     ? "Add"
                                 : is_staged(explorer) ? "New matrix"
                                                       : "Equation");
    dialog->subject = subject;
    dialog->accept = accept_line;
    dialog->keeps_text = true;
    dialog->hint = subject == ADDING ? "Enter add it, or finish if empty  Esc finish"
                   : is_staged(explorer)
                       ? "←→ move  Enter set  Esc cancel"
                       : "lag(N,tau) a delay  normal() poisson(m) chance  Enter set  Esc cancel";
    dialog->body = subject == ADDING
                       ? "Another equation, or a line such as total = N1 + N2, K = 50 or t = days."
                   : is_staged(explorer) ? MATRIX_EXAMPLE
                                         : EXAMPLES;
    if (subject < ADDING)
        dialog_type(explorer,
                    typed_line(&dialog->arena, tab_scenario(explorer->tab)->model, subject));
}

static bool accept_choice(Explorer *explorer, UNUSED const Dialog *dialog, const Item *item,
                          Error *error) {
    if (item->id < ADDING && !fits_line(item->label))
        return REFUSE(error, "that equation is too long for this line; O opens it in your editor");
    ask_line(explorer, item->id);
    return true;
}

static void remove_line(Explorer *explorer, int key, int id) {
    const Scenario *old = tab_scenario(explorer->tab);
    Scenario scenario;
    if (key != 'x' || id >= ADDING ||
        !typed_remove(&explorer->arena, old, old->model->outputs[id].name, &scenario,
                      &explorer->dialog.problem))
        return;
    change_model(explorer, &scenario);
    act_equations(explorer, 0);
}

void ask_new_model(Explorer *explorer) {
    ask_line(explorer, STARTING);
}

void act_equations(Explorer *explorer, UNUSED int amount) {
    const Model *model = tab_scenario(explorer->tab)->model;
    explorer->playing = false;
    if (!is_typed(explorer)) {
        ask_line(explorer, STARTING);
        return;
    }
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU, "Equations");
    dialog->hint = "↑↓ pick  Enter edit  x delete  Esc cancel";
    dialog->accept = accept_choice;
    dialog->other_key = remove_line;
    for (int i = 0; i < model->output_count; i++)
        dialog_add(dialog, (Item){.label = typed_line(&dialog->arena, model, i), .id = i});
    dialog_add(dialog, (Item){.label = "Add an equation", .id = ADDING, .key = 'a'});
    dialog_add(dialog, (Item){.label = "Start a new model", .id = STARTING, .key = 'n'});
    dialog_filter(explorer);
}
