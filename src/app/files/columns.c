#include "popdial/app/ask.h"

#include "popdial/app/keys.h"

#include <string.h>

enum { PAGE_ROWS = 10, ROLES = COLUMN_IGNORE - COLUMN_TIME + 1 };

#define ON_ROLES "←→ column  Space its role  ↓ pick a row  [ ] crop  r reset  Enter take it"
#define ON_ROWS "t headings here  e last row  x leave out  [ ] crop  r reset  Enter take it"

static void try_out(Explorer *explorer, const Opening *opening) {
    explorer->opening = *opening;
    Question question = question_columns(arena_copy(&explorer->arena, opening, 1, sizeof *opening));
    worker_ask(explorer->reader, TOPIC_COLUMNS, &question);
}

const Answer *columns_answer(const Explorer *explorer) {
    return worker_answer(explorer->reader, TOPIC_COLUMNS);
}

/* The open model's outputs follow the roles, if it has several that a file could give. */
static int choice_count(const Explorer *explorer) {
    const Model *model = tab_scenario(explorer->tab)->model;
    return ROLES + (!model->age && !model_takes_one_series(model) ? model->output_count : 0);
}

static const char *choice_name(const Explorer *explorer, int choice) {
    if (choice < ROLES)
        return data_role_name((ColumnRole)(COLUMN_TIME + choice));
    return tab_scenario(explorer->tab)->model->outputs[choice - ROLES].name;
}

static bool is_pair(const char *pair, const char *left, const char *right) {
    const char *equals = strchr(pair, '=');
    size_t length = equals ? (size_t)(equals - pair) : 0;
    return equals && (!left || (strlen(left) == length && strncmp(pair, left, length) == 0)) &&
           (!right || strcmp(equals + 1, right) == 0);
}

static bool has_pair(const Notes *pairs, const char *left, const char *right) {
    for (size_t i = 0; i < pairs->count; i++)
        if (is_pair(pairs->lines[i], left, right))
            return true;
    return false;
}

static Notes without_pairs(Arena *arena, const Notes *pairs, const char *left, const char *right) {
    Notes rest = {0};
    for (size_t i = 0; i < pairs->count; i++)
        if (!is_pair(pairs->lines[i], left, right))
            notes_add(&rest, arena, pairs->lines[i]);
    return rest;
}

/* What the user has said counts at once, before the table has been read again. */
static int choice_of(const Explorer *explorer, const Glimpse *glimpse, size_t column) {
    const Opening *opening = &explorer->opening;
    Digits number = number_exact((double)column + 1);
    for (int choice = choice_count(explorer) - 1; choice >= 0; choice--) {
        const char *name = choice_name(explorer, choice);
        if (choice >= ROLES ? has_pair(&opening->columns, name, glimpse->headings[column])
                            : has_pair(&opening->roles, number.text, name))
            return choice;
    }
    return (int)glimpse->roles[column] - COLUMN_TIME;
}

const char *columns_label(const Explorer *explorer, const Glimpse *glimpse, size_t column) {
    return choice_name(explorer, choice_of(explorer, glimpse, column));
}

static void change_role(Explorer *explorer, const Glimpse *glimpse, size_t column) {
    Arena *arena = &explorer->arena;
    Opening opening = explorer->opening;
    const char *heading = glimpse->headings[column];
    Digits number = number_exact((double)column + 1);
    int count = choice_count(explorer);
    int choice = choice_of(explorer, glimpse, column);
    opening.columns = without_pairs(arena, &opening.columns, NULL, heading);
    /* An output that another column has is passed over. */
    do
        choice = (choice + 1) % count;
    while (choice >= ROLES && has_pair(&opening.columns, choice_name(explorer, choice), NULL));

    opening.roles = without_pairs(arena, &opening.roles, number.text, NULL);
    NOTE(&opening.roles, arena, "%s=%s", number.text,
         choice_name(explorer, choice < ROLES ? choice : COLUMN_VALUE - COLUMN_TIME));
    if (choice >= ROLES)
        NOTE(&opening.columns, arena, "%s=%s", choice_name(explorer, choice), heading);
    try_out(explorer, &opening);
}

static void columns_key(Explorer *explorer, int key) {
    const Answer *answer = columns_answer(explorer);
    Dialog *dialog = &explorer->dialog;
    if (answer && answer->glimpse.column_count == 0 && key == 'r') {
        Opening whole = explorer->opening;
        columns_crop(&explorer->arena, key, 0, 0, &whole);
        try_out(explorer, &whole);
    }
    if (!answer || answer->glimpse.column_count == 0)
        return;
    int last = (int)answer->glimpse.column_count - 1;
    int moves = key == PRESS_RIGHT || key == PRESS_TAB || key == 'l' ? 1
                : key == PRESS_LEFT || key == 'h'                    ? -1
                                                                     : 0;
    moves = key == PRESS_END ? last : key == PRESS_HOME ? -last : moves;
    dialog->selected = (int)number_clamp(dialog->selected + moves, 0, last);
    dialog->problem.kind = ERROR_NONE;
    const Glimpse *glimpse = &answer->glimpse;
    Opening opening = explorer->opening;
    int rows = key == PRESS_DOWN || key == 'j' ? 1
               : key == PRESS_UP || key == 'k' ? -1
               : key == PRESS_PAGE_DOWN        ? PAGE_ROWS
               : key == PRESS_PAGE_UP          ? -PAGE_ROWS
                                               : 0;
    dialog->row = (int)number_clamp(dialog->row + rows, NOT_FOUND, (double)glimpse->row_count - 1);
    dialog->hint = dialog->row == NOT_FOUND ? ON_ROLES : ON_ROWS;
    size_t column =
        (size_t)dialog->selected + (glimpse->first_column > 0 ? glimpse->first_column : 1);
    if (key == ' ') {
        change_role(explorer, glimpse, (size_t)dialog->selected);
    } else if (key >= '1' && key < '1' + MOST_HINTS && answer->hints[key - '1'].option) {
        columns_take_hint(&explorer->arena, &answer->hints[key - '1'], &opening);
        try_out(explorer, &opening);
    } else if (columns_crop(&explorer->arena, key,
                            dialog->row == NOT_FOUND ? 0 : glimpse->lines[dialog->row], column,
                            &opening)) {
        dialog->row = key == 't' ? 0 : dialog->row;
        dialog->selected = key == '[' ? 0 : dialog->selected;
        try_out(explorer, &opening);
    }
}

Dialog *columns_open(Explorer *explorer, const Opening *opening) {
    Dialog *dialog = dialog_open(explorer, DIALOG_COLUMNS, file_name(question_data_file(opening)));
    dialog->any_key = columns_key;
    dialog->row = NOT_FOUND;
    dialog->hint = ON_ROLES;
    worker_drop(explorer->reader, TOPIC_COLUMNS);
    try_out(explorer, opening);
    return dialog;
}
