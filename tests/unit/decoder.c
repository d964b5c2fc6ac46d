#include "support.h"

#include "popdial/app/keys.h"
#include "popdial/ui/decoder.h"

static const struct {
    const char *bytes;
    int key; /* 0 if the bytes must do nothing */
} INPUTS[] = {
    {"q", 'q'},
    {"δ", 0x3B4},
    {"\n", PRESS_ENTER},
    {"\033[A", PRESS_UP},
    {"\033OC", PRESS_RIGHT},
    {"\033[1;2D", PRESS_SHIFT_LEFT},
    {"\033[6~", PRESS_PAGE_DOWN},
    {"\033[15;5~", 0},
    {"\033[[B", 0},
    {"\033[?1;2c", 0},
    {"\033[I", 0},
    {"\xFF", 0},
};

START_TEST(a_sequence_is_one_event_however_it_arrives) {
    const unsigned char *bytes = (const unsigned char *)INPUTS[_i].bytes;
    size_t length = strlen(INPUTS[_i].bytes);
    Event event;
    for (size_t part = 0; part < length; part++)
        ck_assert_uint_eq(decode_event(bytes, part, false, &event), 0);
    ck_assert_uint_eq(decode_event(bytes, length, true, &event), length);
    ck_assert_int_eq(event.kind == EVENT_KEY ? event.key : 0, INPUTS[_i].key);
}
END_TEST

static const struct {
    const char *bytes;
    Event event;
} CLICKS[] = {
    {"\033[<0;5;7M", {EVENT_PRESS, 0, 4, 6, 0}},   {"\033[<32;300;7M", {EVENT_DRAG, 0, 299, 6, 0}},
    {"\033[<0;5;7m", {EVENT_RELEASE, 0, 4, 6, 0}}, {"\033[<65;1;1M", {EVENT_WHEEL, 0, 0, 0, -1}},
    {"\033[M q!", {EVENT_PRESS, 0, 80, 0, 0}},     {"\033[<2;5;7M", {EVENT_NONE, 0, 4, 6, 0}},
    {"\033[<0;0;0M", {EVENT_NONE, 0, 0, 0, 0}},    {"\033[32;5;7M", {EVENT_NONE, 0, 0, 0, 0}},
};

START_TEST(mouse_reports_are_never_keys) {
    Event event;
    size_t length = strlen(CLICKS[_i].bytes);
    ck_assert_uint_eq(decode_event((const unsigned char *)CLICKS[_i].bytes, length, false, &event),
                      length);
    ck_assert_mem_eq(&event, &CLICKS[_i].event, sizeof event);
}
END_TEST

START_TEST(escape_alone_is_a_key) {
    Event event;
    ck_assert_uint_eq(decode_event((const unsigned char *)"\033", 1, true, &event), 1);
    ck_assert_int_eq(event.key, PRESS_ESCAPE);
    ck_assert_uint_eq(decode_event((const unsigned char *)"\033\033[A", 4, false, &event), 1);
    ck_assert_int_eq(event.key, PRESS_ESCAPE);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_sequence_is_one_event_however_it_arrives, 0, COUNT_OF(INPUTS));
    tcase_add_loop_test(tests, mouse_reports_are_never_keys, 0, COUNT_OF(CLICKS));
    tcase_add_test(tests, escape_alone_is_a_key);
}
