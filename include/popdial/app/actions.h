/* One table feeds the keys, the footer and the help. */
#ifndef POPDIAL_APP_ACTIONS_H
#define POPDIAL_APP_ACTIONS_H

#include "popdial/app/explorer.h"

enum { MAX_BINDINGS = 10 };

typedef struct {
    int key;
    int amount; /* passed to the action: a direction, a distance or a tab */
} Binding;

/* The headings of the help. */
typedef enum {
    HELP_FIRST,
    HELP_LOOK,
    HELP_WHAT_IF,
    HELP_DATA,
    HELP_MODEL,
    HELP_OTHER,
    HELP_GROUPS
} HelpGroup;

typedef struct {
    const char *keys; /* as the help and the manual write them; NULL if they are in one view only */
    const char *help;
    void (*act)(Explorer *explorer, int amount);
    Binding bindings[MAX_BINDINGS];
    const char *hint;       /* for the footer: the keys, a space, a word */
    const char *first_hint; /* in its place where it is likely; optional */
    HelpGroup group;
    int rank; /* a narrow footer keeps the lowest ranks */
    /* Optional: why it cannot be used now, or NULL if it can. */
    const char *(*obstacle)(const Explorer *explorer);
    /* Optional: whether it is a likely next step here, which brings its hint forward. */
    bool (*is_likely)(const Explorer *explorer);
} Action;

extern const Action ACTIONS[];
extern const size_t ACTION_COUNT;

static inline bool action_works(const Action *action, const Explorer *explorer) {
    return !action->obstacle || !action->obstacle(explorer);
}

/* Gives a key to the open dialog, or else to its action. */
void actions_key(Explorer *explorer, int key);
/* Pasted text, with \n for its line ends. It never acts as keys. */
void actions_paste(Explorer *explorer, const char *text);

#endif
