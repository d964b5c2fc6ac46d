#include "svg.h"

double bars_across(const Bars *bars, double value) {
    return bars->box.left + axis_place(&bars->axis, value) * (bars->box.right - bars->box.left);
}

void bars_write_scale(const Bars *bars, bool mirrored, const char *label) {
    Box box = bars->box;
    for (int i = 0; i < bars->axis.tick_count; i++) {
        double tick = bars->axis.ticks[i];
        double x = bars_across(bars, tick);
        svg_line(bars->stream, (Box){x, box.top, x, box.bottom + 6}, FAINT, "");
        svg_text(bars->stream, (Label){x, box.bottom + 30, 20, "middle", INK, NULL},
                 axis_label(&bars->axis, mirrored ? fabs(tick) : tick).text);
    }
    svg_text(bars->stream,
             (Label){(box.left + box.right) / 2, box.bottom + 60, 20, "middle", GREY, NULL}, label);
}
