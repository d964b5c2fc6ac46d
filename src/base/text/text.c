#include "popdial/base/text.h"

#include <ctype.h>
#include <string.h>
#include <wchar.h>

uint32_t text_next(const char **text) {
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    *text += 1;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4)
        return REPLACEMENT_CHARACTER;
    int more = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t character = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT_CHARACTER;
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    if (character < smallest[more] || character > 0x10FFFF || (character & ~0x7FFU) == 0xD800)
        return REPLACEMENT_CHARACTER;
    *text += more;
    return character;
}

size_t text_encode(uint32_t character, char bytes[5]) {
    static const unsigned lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    size_t more = (size_t)(character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = more; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(lead[more] | character);
    bytes[more + 1] = '\0';
    return more + 1;
}

bool text_is_visible(uint32_t character) {
    bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    bool reorders = (character >= 0x2028 && character <= 0x202E) ||
                    (character >= 0x2066 && character <= 0x2069);
    return !control && !reorders && character != 0xFFFE && character != 0xFFFF;
}

const char *text_clean(Arena *arena, const char *text) {
    char *clean = arena_new(arena, 3 * strlen(text) + 1, 1);
    char *end = clean;
    while (*text) {
        uint32_t character = text_next(&text);
        if (character == '\t')
            character = ' ';
        else if (character != '\n' && !text_is_visible(character))
            character = REPLACEMENT_CHARACTER;
        end += text_encode(character, end);
    }
    return clean;
}

int text_character_width(uint32_t character) {
    int width = character < 0x300 ? 1 : wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

int text_width(const char *text) {
    int width = 0;
    while (*text)
        width += text_character_width(text_next(&text));
    return width;
}

char *text_spaced(Arena *arena, const char *name) {
    char *words = arena_text(arena, name);
    for (char *at = words; (at = strchr(at, '_'));)
        *at = ' ';
    return words;
}

char *text_trim(Arena *arena, const char *text) {
    text += strspn(text, " \t\r\n");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t\r\n", text[length - 1]))
        length--;
    return arena_slice(arena, text, length);
}

Notes text_wrap(Arena *arena, const char *text, int width) {
    Notes lines = {0};
    char *rest = NULL;
    for (char *word = strtok_r(arena_text(arena, text), " ", &rest); word;
         word = strtok_r(NULL, " ", &rest)) {
        const char **last = lines.count > 0 ? &lines.lines[lines.count - 1] : NULL;
        if (last && text_width(*last) + 1 + text_width(word) <= width)
            *last = arena_format(arena, "%s %s", *last, word);
        else
            notes_add(&lines, arena, word);
    }
    return lines;
}

const char *text_for_shell(Arena *arena, const char *text) {
    const char *quoted = "'";
    bool plain = *text;
    for (const char *letter = text; *letter; letter++)
        plain = plain && (isalnum((unsigned char)*letter) || strchr("=_-.:,", *letter));
    for (const char *rest = text; !plain; rest += strcspn(rest, "'") + 1) {
        bool last = !strchr(rest, '\'');
        quoted = arena_format(arena, "%s%.*s%s", quoted, (int)strcspn(rest, "'"), rest,
                              last ? "'" : "'\\''");
        if (last)
            return quoted;
    }
    return text;
}
