#include "popdial/app/dialog.h"

#include "popdial/app/explorer.h"
#include "popdial/app/keys.h"
#include "popdial/base/file.h"
#include "popdial/base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { PAGE_LINES = 10, FAR = INT_MAX / 4 };

Dialog *dialog_open(Explorer *explorer, DialogKind kind, const char *title) {
    static const char *const hints[] = {
        [DIALOG_PROMPT] = "Enter set  Esc cancel",
        [DIALOG_PICKER] = "type to filter  ↑↓ pick  Enter open  Esc cancel",
        [DIALOG_MENU] = "↑↓ pick  Enter choose  Esc cancel",
        [DIALOG_FORM] = "type  Enter next  ↑↓ pick  Esc cancel",
        [DIALOG_PAGE] = "↑↓ scroll  Esc close",
        [DIALOG_COLUMNS] = "",
    };
    Dialog *dialog = &explorer->dialog;
    dialog_close(dialog);
    dialog->kind = kind;
    dialog->title = arena_text(&dialog->arena, title);
    dialog->hint = hints[kind];
    return dialog;
}

void dialog_close(Dialog *dialog) {
    arena_free(&dialog->arena);
    free(dialog->shown);
    *dialog = (Dialog){0};
}

void dialog_suggest(Dialog *dialog, const char *text) {
    snprintf(dialog->typed, sizeof dialog->typed, "%s", text);
    dialog->suggested = true;
    dialog->after_caret = 0;
}

void dialog_add(Dialog *dialog, Item item) {
    Arena *arena = &dialog->arena;
    item.value = arena_text(arena, item.value ? item.value : item.label);
    item.label = arena_text(arena, item.label);
    item.detail = arena_text(arena, item.detail ? item.detail : "");
    dialog->items = arena_grow(arena, dialog->items, dialog->item_count, sizeof item);
    dialog->items[dialog->item_count++] = item;
}

typedef enum {
    MATCH_MEANT,
    MATCH_WHOLE,
    MATCH_START,
    MATCH_WITHIN,
    MATCH_DETAIL,
    MATCH_NONE
} Match;

static Match match(const Item *item, const char *filter, const char *meant) {
    if (item->unlisted && !*filter)
        return MATCH_NONE;
    if (meant && strcmp(item->label, meant) == 0)
        return MATCH_MEANT;
    if (text_same(item->label, filter) || text_same(item->value, filter))
        return MATCH_WHOLE;
    if (text_starts(item->label, filter))
        return MATCH_START;
    if (text_contains(item->label, filter))
        return MATCH_WITHIN;
    return text_contains(item->detail, filter) ||
                   (item->also && text_contains(item->also, filter)) ||
                   (item->group && !item->id && text_starts(item->group, filter))
               ? MATCH_DETAIL
               : MATCH_NONE;
}

void dialog_filter(Explorer *explorer) {
    Dialog *dialog = &explorer->dialog;
    const char *filter = dialog->refill                ? dialog->refill(explorer, dialog)
                         : dialog->kind == DIALOG_FORM ? ""
                                                       : dialog->typed;
    dialog->shown = heap_resize(dialog->shown, dialog->item_count, sizeof *dialog->shown);
    dialog->shown_count = 0;
    dialog->selected = dialog->scroll = 0;
    for (Match wanted = 0; wanted < MATCH_NONE; wanted++)
        for (size_t i = 0; i < dialog->item_count; i++)
            if (match(&dialog->items[i], filter, dialog->meant) == wanted)
                dialog->shown[dialog->shown_count++] = i;
}

void dialog_add_field(Dialog *dialog, const char *label, const char *text) {
    dialog_add(dialog, (Item){.label = label, .value = text});
    if (dialog->field_count++ == 0)
        dialog_suggest(dialog, text);
}

const char *dialog_field(const Dialog *dialog, int index) {
    return index == dialog->selected ? dialog->typed : dialog->items[index].value;
}

void dialog_select(Explorer *explorer, int index) {
    Dialog *dialog = &explorer->dialog;
    if (dialog->selected < dialog->field_count)
        dialog->items[dialog->selected].value = arena_text(&dialog->arena, dialog->typed);
    dialog->selected = index;
    if (dialog->kind == DIALOG_FORM)
        dialog_suggest(dialog, index < dialog->field_count ? dialog->items[index].value : "");
    if (dialog->preview)
        dialog->body = dialog->preview(explorer, dialog);
}

void dialog_renew(Explorer *explorer) {
    Dialog *dialog = &explorer->dialog;
    const char *picked =
        dialog->selected > 0 ? dialog->items[dialog->shown[dialog->selected]].value : NULL;
    dialog->folder = NULL;
    dialog_filter(explorer);
    for (size_t i = 0; picked && i < dialog->shown_count; i++)
        if (strcmp(dialog->items[dialog->shown[i]].value, picked) == 0)
            dialog->selected = (int)i;
}

void dialog_refuse(Dialog *dialog, const Error *error) {
    const char *fault = dialog->typed;
    dialog->problem = *error;
    dialog->suggested =
        (dialog->kind == DIALOG_PROMPT || dialog->kind == DIALOG_FORM) && !dialog->keeps_text;
    for (int column = 1; column < error->column && *fault; column++)
        text_next(&fault);
    dialog->after_caret = dialog->keeps_text && error->column > 0 ? strlen(fault) : 0;
}

static void accept(Explorer *explorer) {
    Dialog answered = explorer->dialog;
    explorer->dialog = (Dialog){0};
    const Item *item =
        answered.shown_count > 0 ? &answered.items[answered.shown[answered.selected]] : NULL;
    Error error = {0};
    bool accepted = !answered.accept || answered.accept(explorer, &answered, item, &error);
    /* While a file is read, it may yet be refused. */
    if (accepted && !answered.takes_path && !answered.keeps_text &&
        (answered.kind == DIALOG_PROMPT || answered.kind == DIALOG_FORM))
        explorer->answered_at = explorer->now;
    if (accepted && !explorer->loading.name) {
        dialog_close(&answered);
        return;
    }
    dialog_close(&explorer->dialog);
    explorer->dialog = answered;
    if (!accepted)
        dialog_refuse(&explorer->dialog, &error);
}

/* The place one character before or after `at`, as far as there is one. */
static size_t beside(const char *text, size_t at, int direction) {
    while (direction < 0 ? at > 0 : text[at] != '\0') {
        at = direction < 0 ? at - 1 : at + 1;
        if ((text[at] & 0xC0) != 0x80)
            break;
    }
    return at;
}

static void move_caret(Dialog *dialog, int key) {
    size_t length = strlen(dialog->typed);
    size_t caret = length - dialog->after_caret;
    bool sideways = key == PRESS_LEFT || key == PRESS_RIGHT;
    if (!sideways && key != PRESS_HOME && key != PRESS_END)
        return;
    dialog->suggested = false;
    if (dialog->kind == DIALOG_PROMPT && !dialog->takes_path)
        dialog->after_caret =
            sideways            ? length - beside(dialog->typed, caret, key == PRESS_LEFT ? -1 : 1)
            : key == PRESS_HOME ? length
                                : 0;
}

static bool edit(Dialog *dialog, int key) {
    size_t length = strlen(dialog->typed);
    size_t to = length - dialog->after_caret;
    size_t from = to;
    char added[5] = "";
    if (key == PRESS_BACKSPACE) {
        from = beside(dialog->typed, to, -1);
    } else if (key == PRESS_DELETE && to < length) {
        to = beside(dialog->typed, to, 1);
    } else if (key == CONTROL('u')) {
        from = 0;
        to = length;
    } else if (key < PRESS_FIRST_SPECIAL && text_is_visible((uint32_t)key)) {
        from = dialog->suggested ? 0 : from;
        if (from + dialog->after_caret + sizeof added <= sizeof dialog->typed)
            text_encode((uint32_t)key, added);
    } else {
        move_caret(dialog, key);
        return false;
    }
    dialog->after_caret = length - to;
    memmove(dialog->typed + from + strlen(added), dialog->typed + to, length - to + 1);
    memcpy(dialog->typed + from, added, strlen(added));
    dialog->suggested = false;
    dialog->problem.kind = ERROR_NONE;
    return true;
}

static int travel(int key, bool letters) {
    static const struct {
        int key, lines;
    } moves[] = {{PRESS_UP, -1},
                 {PRESS_DOWN, 1},
                 {PRESS_PAGE_UP, -PAGE_LINES},
                 {PRESS_PAGE_DOWN, PAGE_LINES},
                 {PRESS_HOME, -FAR},
                 {PRESS_END, FAR},
                 {'k', -1},
                 {'j', 1}};
    for (size_t i = 0; i < COUNT_OF(moves); i++)
        if (key == moves[i].key && (letters || key >= PRESS_FIRST_SPECIAL))
            return moves[i].lines;
    return 0;
}

static void page_key(Dialog *dialog, int key) {
    int lines = key == ' ' ? PAGE_LINES : travel(key, true);
    if (lines != 0)
        dialog->scroll = (int)number_clamp((double)dialog->scroll + lines, 0, FAR);
    else if (key < PRESS_FIRST_SPECIAL)
        dialog_close(dialog);
}

static int item_with_key(const Dialog *dialog, int key) {
    for (size_t i = 0; i < dialog->shown_count; i++)
        if (dialog->items[dialog->shown[i]].key == key)
            return (int)i;
    return NOT_FOUND;
}

static bool select_by_key(Dialog *dialog, int key) {
    int index = item_with_key(dialog, key);
    dialog->selected = index == NOT_FOUND ? dialog->selected : index;
    return index != NOT_FOUND;
}

static void complete(Explorer *explorer) {
    Dialog *dialog = &explorer->dialog;
    const char *more = complete_path(&dialog->arena, dialog->typed) + strlen(dialog->typed);
    dialog->suggested = false;
    dialog_type(explorer, more);
}

/* Enter goes from field to field, and takes the answer at the last. Other items are as in a menu.
 */
static void form_key(Explorer *explorer, int key) {
    Dialog *dialog = &explorer->dialog;
    bool in_field = dialog->selected < dialog->field_count;
    bool onward =
        key == PRESS_TAB || (key == PRESS_ENTER && dialog->selected + 1 < dialog->field_count);
    int lines = onward ? 1 : travel(key, false);
    int keyed = item_with_key(dialog, key);
    dialog->problem.kind = lines != 0 ? ERROR_NONE : dialog->problem.kind;
    if (lines != 0 || keyed != NOT_FOUND)
        dialog_select(explorer, keyed != NOT_FOUND
                                    ? keyed
                                    : (int)number_clamp((double)dialog->selected + lines, 0,
                                                        (double)dialog->shown_count - 1));
    if (keyed != NOT_FOUND || (key == PRESS_ENTER && !onward))
        accept(explorer);
    else if (lines == 0 && !in_field && dialog->other_key)
        dialog->other_key(explorer, key == PRESS_DELETE ? 'x' : key,
                          dialog->items[dialog->selected].id);
    else if (lines == 0 && in_field && edit(dialog, key) && dialog->preview)
        dialog->body = dialog->preview(explorer, dialog);
}

void dialog_key(Explorer *explorer, int key) {
    Dialog *dialog = &explorer->dialog;
    bool menu = dialog->kind == DIALOG_MENU;
    int lines = travel(key, menu);
    if (dialog->kind == DIALOG_PAGE)
        page_key(dialog, key);
    else if (key == PRESS_ESCAPE || (menu && key == 'q'))
        dialog_close(dialog);
    else if (dialog->kind == DIALOG_FORM)
        form_key(explorer, key);
    else if (key == PRESS_ENTER || (menu && select_by_key(dialog, key)))
        accept(explorer);
    else if (dialog->kind == DIALOG_PROMPT && dialog->other_key &&
             (key == PRESS_UP || key == PRESS_DOWN))
        dialog->other_key(explorer, key, 0);
    else if (dialog->takes_path && key == PRESS_TAB)
        complete(explorer);
    else if (dialog->any_key && (dialog->item_count == 0 || key == PRESS_TAB))
        dialog->any_key(explorer, key);
    else if (menu && key == PRESS_UP && dialog->selected == 0 && dialog->shown_count > 0)
        dialog->selected = (int)dialog->shown_count - 1;
    else if (lines != 0 && dialog->shown_count > 0)
        dialog->selected =
            (int)number_clamp((double)dialog->selected + lines, 0, (double)dialog->shown_count - 1);
    else if (dialog->other_key && dialog->shown_count > 0)
        dialog->other_key(explorer, key == PRESS_DELETE ? 'x' : key,
                          dialog->items[dialog->shown[dialog->selected]].id);
    else if (!menu && edit(dialog, key) && dialog->kind == DIALOG_PICKER)
        dialog_filter(explorer);
}

void dialog_type(Explorer *explorer, const char *text) {
    while (*text) {
        uint32_t character = text_next(&text);
        character = character == '\t' ? ' ' : character;
        if (text_is_visible(character))
            edit(&explorer->dialog, (int)character);
    }
    if (explorer->dialog.kind == DIALOG_PICKER)
        dialog_filter(explorer);
    else if (explorer->dialog.preview)
        explorer->dialog.body = explorer->dialog.preview(explorer, &explorer->dialog);
}
