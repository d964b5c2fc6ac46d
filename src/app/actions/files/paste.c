/* Pasted text: words for a prompt, a path or a table to open, and never keys. */
#include "popdial/app/actions.h"
#include "popdial/app/intake.h"
#include "popdial/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define PASTED_NAME "pasted.csv"
#define FILE_URL "file://"

static const char *without_percents(Arena *arena, const char *url) {
    char *path = arena_text(arena, url);
    for (char *to = path; (*to = *url); to++, url++) {
        if (*url == '%' && isxdigit((unsigned char)url[1]) && isxdigit((unsigned char)url[2])) {
            *to = (char)strtol((char[]){url[1], url[2], '\0'}, NULL, 16);
            url += 2;
        }
    }
    return path;
}

static const char *without_quoting(Arena *arena, const char *text) {
    char *path = arena_new(arena, strlen(text) + 1, 1);
    char quote = '\0';
    for (char *to = path; *text; text++) {
        if (*text == '\\' && quote != '\'' && text[1])
            *to++ = *++text;
        else if (quote ? *text == quote : *text == '\'' || *text == '"')
            quote = (char)(quote ? '\0' : *text);
        else
            *to++ = *text;
    }
    return path;
}

/* A file dropped on a terminal comes quoted, escaped or as a URL. NULL if it names none. */
static const char *path_in(Arena *arena, const char *line) {
    const char *slash = text_starts(line, FILE_URL) ? strchr(line + strlen(FILE_URL), '/') : NULL;
    const char *forms[] = {line,
                           slash ? without_percents(arena, slash) : without_quoting(arena, line)};
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        if (file_exists(file_expand(arena, forms[i])))
            return file_expand(arena, forms[i]);
    return NULL;
}

static size_t lines_with_figures(const char *text) {
    size_t count = 0;
    for (; (text = strpbrk(text, "0123456789")); text += strcspn(text, "\n"))
        count++;
    return count;
}

/* The rows of a matrix, as they would be typed. */
static const char *on_one_line(Arena *arena, const char *text) {
    char *line = arena_text(arena, text);
    for (char *end = line; (end = strchr(end, '\n'));)
        *end = ';';
    return line;
}

static bool accept_offer(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    if (item->key != 'y')
        return true;
    Opening opening = {.name = dialog->subject ? PASTED_NAME
                                               : arena_text(&explorer->arena, item->value)};
    return (!dialog->subject ||
            spool_add_text(&explorer->arena, &opening.spool, PASTED_NAME, item->value, error)) &&
           explorer_open(explorer, &opening, error);
}

static void offer(Explorer *explorer, const char *value, bool is_table) {
    Dialog *dialog = dialog_open(explorer, DIALOG_MENU,
                                 is_table ? "Open the pasted table as data?" : "Open this file?");
    dialog->body = is_table ? arena_format(&dialog->arena, "It has %zu lines with figures.",
                                           lines_with_figures(value))
                            : text_clean(&dialog->arena, value);
    dialog->subject = is_table;
    dialog->accept = accept_offer;
    dialog_add(dialog, (Item){.label = "Yes, open it", .value = value, .key = 'y'});
    dialog_add(dialog, (Item){.label = "No", .key = 'n'});
    dialog_filter(explorer);
}

void actions_paste(Explorer *explorer, const char *text) {
    Arena arena = {0};
    DialogKind kind = explorer->dialog.kind;
    const char *whole = text_trim(&arena, text);
    const char *line = text_trim(&arena, arena_slice(&arena, whole, strcspn(whole, "\n")));
    const char *path = strchr(whole, '\n') ? NULL : path_in(&arena, line);
    bool is_table = lines_with_figures(text) >= 2;
    explorer->message = (Error){0};
    if (explorer->loading.name)
        SAY(explorer, "A file is being read; paste that again afterwards.");
    else if (kind == DIALOG_PROMPT && explorer->dialog.keeps_text)
        dialog_type(explorer, on_one_line(&arena, whole));
    else if (kind == DIALOG_PROMPT || kind == DIALOG_FORM || (kind == DIALOG_PICKER && !is_table))
        dialog_type(explorer, path ? path : line);
    else if ((path || is_table) && (kind == DIALOG_NONE || kind == DIALOG_PICKER))
        offer(explorer, path ? path : text, is_table);
    else
        SAY(explorer, "Pasted text never acts as keys. A pasted path or table can be opened.");
    arena_free(&arena);
}
