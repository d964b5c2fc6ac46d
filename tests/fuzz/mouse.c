/* A terminal's bytes give the same keys and mouse events however they are split up on the way. */
#include "fuzz.h"
#include "popdial/ui/decoder.h"

static bool same_event(const Event *a, const Event *b) {
    return a->kind == b->kind && a->key == b->key && a->x == b->x && a->y == b->y &&
           a->turn == b->turn;
}

static size_t decode_as_it_trickles(const uint8_t *bytes, size_t count, Event *event) {
    size_t taken = 0;
    for (size_t arrived = 1; arrived <= count && taken == 0; arrived++)
        taken = decode_event(bytes, arrived, arrived == count, event);
    return taken;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    for (size_t done = 0, taken = 0; done < count; done += taken) {
        Event whole;
        Event trickled = {0};
        taken = decode_event(bytes + done, count - done, true, &whole);
        REQUIRE(taken > 0 && taken <= count - done);
        REQUIRE(whole.x >= 0 && whole.y >= 0);
        REQUIRE(decode_as_it_trickles(bytes + done, count - done, &trickled) == taken);
        REQUIRE(same_event(&whole, &trickled));
    }
    return 0;
}
