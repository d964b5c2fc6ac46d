#include "../cells/cells.h"
#include "unpack.h"

#include "popdial/base/text.h"

#include <math.h>
#include <string.h>

enum {
    DAY = 86400,
    FIRST_SERIAL = -328716, /* the year 1000 */
    LAST_SERIAL = 2958465,  /* the end of 9999 */
    SERIAL_OF_1904 = 1462,
    FALSE_LEAP_DAY = 60 /* Excel counts a 29 February 1900 */
};

void spelling_clear(CellText *cell) {
    cell->length = 0;
    cell->text[0] = '\0';
    cell->full = false;
}

void spelling_add(CellText *cell, const char *bytes, size_t length) {
    if (cell->full)
        return;
    if (length > LONGEST_CELL - cell->length) {
        cell->full = true;
        length = LONGEST_CELL - cell->length;
        while (length > 0 && (bytes[length] & 0xC0) == 0x80)
            length--;
    }
    for (size_t i = 0; i < length; i++)
        cell->text[cell->length++] = (char)((unsigned char)bytes[i] < ' ' ? ' ' : bytes[i]);
    cell->text[cell->length] = '\0';
}

void spelling_raise(CellText *cell, bool opens) {
    spelling_add(cell, opens ? " [" : "]", opens ? 2 : 1);
}

/* "1.234" could be read as a thousand and more, but "1.2340" cannot. */
static void add_plain(CellText *cell, double value) {
    char text[32];
    snprintf(text, sizeof text, "%.15g", value);
    size_t digits = strcspn(text, "e");
    const char *point = strchr(text, '.');
    spelling_add(cell, text, digits);
    if (point && text + digits - point == 4)
        spelling_add(cell, "0", 1);
    spelling_add(cell, text + digits, strlen(text + digits));
}

static void add_clock(CellText *cell, long long seconds) {
    char text[64];
    snprintf(text, sizeof text, "%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60,
             seconds % 60);
    spelling_add(cell, text, strlen(text));
}

static void add_date(CellText *cell, long long seconds, bool from_1904) {
    long long serial = seconds / DAY - (seconds % DAY < 0);
    CellDate date = date_from_serial(
        (double)(serial + (from_1904 ? SERIAL_OF_1904 : serial >= 0 && serial < FALSE_LEAP_DAY)));
    char text[48];
    seconds -= serial * DAY;
    snprintf(text, sizeof text, "%d-%02d-%02d%s", date.year, date.month, date.day,
             seconds ? " " : "");
    spelling_add(cell, text, strlen(text));
    if (seconds)
        add_clock(cell, seconds);
}

void spelling_number(CellText *cell, double value, Shown shown, bool from_1904) {
    /* Days before 1900 are below zero, where a spreadsheet allows them. */
    bool is_time = value >= (shown == SHOWN_DATE ? FIRST_SERIAL : 0) && value <= LAST_SERIAL;
    spelling_clear(cell);
    if (shown == SHOWN_DATE && is_time) {
        add_date(cell, llround(value * DAY), from_1904);
    } else if (shown == SHOWN_CLOCK && is_time) {
        add_clock(cell, llround(value * DAY));
    } else if (shown == SHOWN_PERCENT) {
        add_plain(cell, 100 * value);
        spelling_add(cell, "%", 1);
    } else {
        add_plain(cell, value);
    }
}

/* The last character of the literal, colour or locale that starts at `code`; or else `code`. */
static const char *literal_end(const char *code) {
    if (strchr("\\_*", *code))
        return code + (code[1] != '\0');
    bool elapsed = *code == '[' && code[1 + strspn(code + 1, "hHmMsS")] == ']';
    if (*code != '"' && (*code != '[' || elapsed))
        return code;
    const char *end = strchr(code + 1, *code == '"' ? '"' : ']');
    return end ? end : code + strlen(code) - 1;
}

Shown spelling_of_format(const char *code) {
    bool date = false, clock = false, month = false, percent = false, digits = false;
    for (; *code && *code != ';'; code = literal_end(code) + 1) {
        char letter = text_lower(*code);
        date |= letter == 'y' || letter == 'd';
        clock |= letter == 'h' || letter == 's';
        month |= letter == 'm';
        percent |= letter == '%';
        /* After seconds, zeros are their fraction. */
        digits |= letter == '#' || (letter == '0' && !clock);
    }
    if (percent || digits)
        return percent ? SHOWN_PERCENT : SHOWN_PLAIN;
    if (date || (month && !clock))
        return SHOWN_DATE;
    return clock ? SHOWN_CLOCK : SHOWN_PLAIN;
}

void spelling_built_in(unsigned char *formats) {
    /* Excel's formats 0 to 58: plain, Percent, Date or Clock. */
    static const char built_in[] = ".........PP...DDDDCCCCD....DDDDDCCDDD........CCC..DDDDDDDDD";
    for (size_t i = 0; built_in[i]; i++)
        formats[i] = (unsigned char)strcspn(".PDC", (char[]){built_in[i], '\0'});
}
