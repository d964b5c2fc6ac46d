/* Commands and the explorer share their messages, but the screen has keys in place of options. */
#include "popdial/app/shown_warnings.h"

#include <string.h>

/* What to press instead. Advice about any other option is left out. */
static const char *const KEYS[][2] = {{"popdial rank", "R"},
                                      {"--as", "d says what each column is"},
                                      {"--column", "d picks the column"},
                                      {"--fit", "press f"},
                                      {"popdial countries --download", "w gets the UN's tables"},
                                      {"--encoding", "the manual says how to settle that"}};

static const char *find_advice(const char *text) {
    static const char *const marks[] = {"--", "popdial rank", "popdial list", "popdial fit",
                                        "popdial countries"};
    for (const char *at = text; *at; at++)
        for (size_t i = 0; i < COUNT_OF(marks) && (at == text || strchr(" (", at[-1])); i++)
            if (strncmp(at, marks[i], strlen(marks[i])) == 0 && at[2] >= 'a' && at[2] <= 'z')
                return at;
    return NULL;
}

/* The length of what parts one clause from the next here, or 0. */
static size_t joint_at(const char *at) {
    static const char *const joints[] = {"; ", ". ", " (", ", or ", ": ", "\n"};
    for (size_t i = 0; i < COUNT_OF(joints); i++)
        if (strncmp(at, joints[i], strlen(joints[i])) == 0)
            return strlen(joints[i]);
    return 0;
}

const char *without_options(Arena *arena, const char *message) {
    /* The preview has a key for each of the hints that end a refusal. */
    const char *hints = strstr(message, "; to ");
    message = hints && strstr(hints, ", add --")
                  ? arena_slice(arena, message, (size_t)(hints - message))
                  : message;
    for (const char *advice = NULL; (advice = find_advice(message));) {
        const char *from = advice;
        while (from > message && !joint_at(from))
            from--;
        bool aside = from[0] == ' ' && from[1] == '(';
        const char *to = advice + strcspn(advice, aside ? ")" : ";\n");
        const char *stop = aside ? NULL : strstr(advice, ". ");
        to = stop && stop < to ? stop : !*to && to[-1] == '.' ? to - 1 : to;
        const char *key = NULL;
        for (size_t i = 0; i < COUNT_OF(KEYS); i++)
            key = strncmp(advice, KEYS[i][0], strlen(KEYS[i][0])) == 0 ? KEYS[i][1] : key;
        /* With no clause before it, the option is the subject, and only loses its dashes. */
        if (from == message && advice[0] == '-')
            from = advice, to = advice + 2, key = "";
        else if (key)
            from += joint_at(from);
        else
            to += aside && *to;
        message =
            arena_format(arena, "%.*s%s%s", (int)(from - message), message, key ? key : "", to);
    }
    return message;
}
