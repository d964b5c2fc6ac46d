/* A key is a Unicode character, or one of these. */
#ifndef POPDIAL_APP_KEYS_H
#define POPDIAL_APP_KEYS_H

#define CONTROL(letter) ((letter) - 'a' + 1)

enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\r',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_FIRST_SPECIAL = 0x110000,
    PRESS_UP = PRESS_FIRST_SPECIAL,
    PRESS_DOWN,
    PRESS_RIGHT,
    PRESS_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_SHIFT_LEFT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_F1,
};

#endif
