/* Whatever has the keyboard for a moment: a line to type, a list to pick from, a page to read. */
#ifndef POPDIAL_APP_DIALOG_H
#define POPDIAL_APP_DIALOG_H

#include "popdial/document/opening.h"

typedef struct Explorer Explorer;

typedef enum {
    DIALOG_NONE,
    DIALOG_PROMPT,
    DIALOG_PICKER,
    DIALOG_MENU,
    DIALOG_FORM,
    DIALOG_PAGE,
    DIALOG_COLUMNS
} DialogKind;

typedef struct {
    const char *group; /* a heading over this item and its like, or NULL */
    const char *label;
    const char *detail;
    const char *value;
    const char *also; /* more words by which it is found, or NULL */
    int id;
    int key;       /* chooses it at once in a menu; or 0 */
    bool unlisted; /* shows only once something is typed */
} Item;

enum { TYPED_BYTES = 1024 };

typedef struct Dialog Dialog;
typedef bool (*Retry)(Explorer *explorer, const Opening *opening, Error *error);

struct Dialog {
    DialogKind kind;
    Arena arena;
    const char *title;
    const char *hint;      /* the keys that work here */
    const char *body;      /* a page's text, or a line above a list */
    const char *unmatched; /* what to say in place of an empty list; or NULL */
    char typed[TYPED_BYTES];
    size_t after_caret; /* the bytes of it that follow the caret */
    bool keeps_text;    /* a refusal leaves it to be mended, with the caret at the fault */
    bool suggested;     /* typing replaces the text */
    Error problem;      /* why the last answer was refused */
    Item *items;
    size_t item_count;
    size_t *shown; /* the items that pass the filter, best first */
    size_t shown_count;
    int field_count; /* a form's first items are fields, whose `value` is what was typed there */
    int selected;
    int scroll;
    int row;             /* the one picked in a table's preview, or NOT_FOUND for the roles */
    int subject;         /* for the callbacks */
    const void *context; /* likewise */
    bool takes_path;     /* Tab completes it */
    const char *folder;  /* whose files are listed */
    const char *meant;   /* the label that what is typed stands for, as "UK" does; or NULL */
    bool awaits_places;  /* it is to be renewed once the UN's places are listed */
    /* In a question about the explorer's `opening`: tries again with the answer. */
    Retry retry;
    /* Takes the answer; `item` is NULL in a prompt or if nothing matches. It may open another
     * dialog. If it fails, this one stays open and shows why. */
    bool (*accept)(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error);
    /* Optional: a menu's further keys, for the selected item, or a prompt's Up and Down. It may
     * open another dialog. */
    void (*other_key)(Explorer *explorer, int key, int id);
    /* Optional: takes Tab in a picker, and in a dialog without items every key but Enter and
     * Escape. */
    void (*any_key)(Explorer *explorer, int key);
    /* Optional: makes a form's `body` anew after each key. */
    const char *(*preview)(const Explorer *explorer, Dialog *dialog);
    /* Optional: makes a picker's items anew for what is typed, and returns the part to filter by.
     */
    const char *(*refill)(const Explorer *explorer, Dialog *dialog);
};

/* Closes any other dialog. Fill in the new one, then call dialog_filter if it has items. */
Dialog *dialog_open(Explorer *explorer, DialogKind kind, const char *title);
void dialog_suggest(Dialog *dialog, const char *text);
/* Copies the item's texts. */
void dialog_add(Dialog *dialog, Item item);
void dialog_filter(Explorer *explorer);
/* For a form: adds a field, before any other item; reads one; and goes to an item. */
void dialog_add_field(Dialog *dialog, const char *label, const char *text);
const char *dialog_field(const Dialog *dialog, int index);
void dialog_select(Explorer *explorer, int index);
/* Has `refill` make the items from nothing, and keeps the one that the user moved to. */
void dialog_renew(Explorer *explorer);
/* Shows why its answer was not taken. */
void dialog_refuse(Dialog *dialog, const Error *error);

void dialog_close(Dialog *dialog);
/* Adds the visible characters to what is typed. */
void dialog_type(Explorer *explorer, const char *text);

void dialog_key(Explorer *explorer, int key);

#endif
