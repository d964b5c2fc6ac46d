#include "popdial/ui/decoder.h"

#include "popdial/app/keys.h"
#include "popdial/base/text.h"

#include <string.h>

enum { ESCAPE = 27, MOST_NUMBERS = 3, LARGEST_NUMBER = 100000, SHIFT_HELD = 2, PASTE_BEGINS = 200 };

/* A control sequence, as ECMA-48 defines them. */
typedef struct {
    unsigned char prefix; /* a private marker such as '<', or 0 */
    int numbers[MOST_NUMBERS];
    int count;
    unsigned char final;
} Sequence;

static const struct {
    unsigned char final;
    int number; /* for sequences that end in '~' */
    int key, shifted;
} KEYS[] = {
    {'A', 0, PRESS_UP, 0},
    {'B', 0, PRESS_DOWN, 0},
    {'C', 0, PRESS_RIGHT, PRESS_SHIFT_RIGHT},
    {'D', 0, PRESS_LEFT, PRESS_SHIFT_LEFT},
    {'c', 0, PRESS_SHIFT_RIGHT, 0},
    {'d', 0, PRESS_SHIFT_LEFT, 0}, /* rxvt */
    {'H', 0, PRESS_HOME, 0},
    {'F', 0, PRESS_END, 0},
    {'P', 0, PRESS_F1, 0},
    {'M', 0, PRESS_ENTER, 0},
    {'~', 1, PRESS_HOME, 0},
    {'~', 7, PRESS_HOME, 0},
    {'~', 4, PRESS_END, 0},
    {'~', 8, PRESS_END, 0},
    {'~', 3, PRESS_DELETE, 0},
    {'~', 5, PRESS_PAGE_UP, 0},
    {'~', 6, PRESS_PAGE_DOWN, 0},
    {'~', 11, PRESS_F1, 0},
};

static Event key_event(int key) {
    return (Event){.kind = key != 0 ? EVENT_KEY : EVENT_NONE, .key = key};
}

/* xterm's button code: the button in the low bits, 4 to 16 for modifiers, then these. */
enum { BUTTON_BITS = 3, NO_BUTTON = 3, MOVED = 32, WHEEL = 64, MORE_BUTTONS = 128 };

static Event mouse_event(int code, int column, int row, bool released) {
    Event event = {.x = column - 1, .y = row - 1};
    int button = code & BUTTON_BITS;
    if (code < 0 || code >= MORE_BUTTONS || column < 1 || row < 1)
        return key_event(0);
    if (code & WHEEL) {
        event.kind = button < 2 && !released ? EVENT_WHEEL : EVENT_NONE;
        event.turn = button == 0 ? 1 : -1;
    } else if (released || (button == NO_BUTTON && !(code & MOVED))) {
        event.kind = EVENT_RELEASE;
    } else if (button == 0) {
        event.kind = code & MOVED ? EVENT_DRAG : EVENT_PRESS;
    }
    return event;
}

static Event event_of(const Sequence *sequence) {
    const int *numbers = sequence->numbers;
    if (sequence->prefix == '<' && sequence->count == 3 &&
        (sequence->final == 'M' || sequence->final == 'm'))
        return mouse_event(numbers[0], numbers[1], numbers[2], sequence->final == 'm');
    if (!sequence->prefix && sequence->final == '~' && numbers[0] == PASTE_BEGINS)
        return (Event){.kind = EVENT_PASTE};
    for (size_t i = 0; i < COUNT_OF(KEYS) && !sequence->prefix && sequence->count < 3; i++) {
        if (KEYS[i].final != sequence->final ||
            (sequence->final == '~' && KEYS[i].number != sequence->numbers[0]))
            continue;
        bool shifted = sequence->numbers[1] >= SHIFT_HELD && KEYS[i].shifted;
        return key_event(shifted ? KEYS[i].shifted : KEYS[i].key);
    }
    return key_event(0);
}

/* `bytes` starts with ESC [ or ESC O. Returns 0 if the sequence is unfinished. */
static size_t decode_sequence(const unsigned char *bytes, size_t count, Event *event) {
    Sequence sequence = {.count = 1};
    /* Two have bytes after their final one: the old mouse report, and the Linux console's F keys.
     */
    if (count > 2 && bytes[1] == '[' && (bytes[2] == 'M' || bytes[2] == '[')) {
        size_t length = bytes[2] == 'M' ? 6 : 4;
        if (count >= length && bytes[2] == 'M')
            *event = mouse_event(bytes[3] - ' ', bytes[4] - ' ', bytes[5] - ' ', false);
        return count >= length ? length : 0;
    }
    for (size_t i = 2; i < count; i++) {
        unsigned char byte = bytes[i];
        int *number = sequence.count <= MOST_NUMBERS ? &sequence.numbers[sequence.count - 1] : NULL;
        if (byte < ' ' || byte > '~')
            return i;
        if (byte >= '@') {
            sequence.final = byte;
            *event = event_of(&sequence);
            return i + 1;
        }
        if (byte == ';')
            sequence.count++;
        else if (byte < '0' || byte > '9')
            sequence.prefix = i == 2 ? byte : '?';
        else if (number && *number < LARGEST_NUMBER)
            *number = *number * 10 + (byte - '0');
    }
    return 0;
}

static size_t decode_character(const unsigned char *bytes, size_t count, bool final, Event *event) {
    size_t length = bytes[0] < 0xC2 ? 1 : bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if (count < length && !final)
        return 0;
    char copy[5] = {0};
    memcpy(copy, bytes, count < length ? count : length);
    const char *end = copy;
    int key = (int)text_next(&end);
    key = key == '\n' ? PRESS_ENTER : key == '\b' ? PRESS_BACKSPACE : key;
    *event = key_event(key == REPLACEMENT_CHARACTER ? 0 : key);
    return (size_t)(end - copy);
}

size_t decode_event(const unsigned char *bytes, size_t count, bool final, Event *event) {
    *event = key_event(0);
    if (count == 0 || (count == 1 && bytes[0] == ESCAPE && !final))
        return 0;
    if (bytes[0] != ESCAPE || count == 1 || (bytes[1] != '[' && bytes[1] != 'O'))
        return decode_character(bytes, count, final, event);
    size_t taken = decode_sequence(bytes, count, event);
    return taken == 0 && final ? count : taken;
}
