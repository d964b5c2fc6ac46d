#include "layout.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Tally tally_of(const Preview *preview, size_t first_row, size_t column) {
    Tally tally = {.counts_rows = true, .paced = true};
    double last = 0;
    double pace = 0;
    double step = 0;
    const char *first = NULL;
    for (size_t row = first_row; row < preview->count; row++) {
        const char *text = row_cell(&preview->rows[row], column);
        unsigned kind = preview_kind(preview, row, column);
        if (!*text || kind & CAN_BE_MISSING || !preview_has_figures(preview, row))
            continue;
        first = first ? first : text;
        tally.varies |= strcmp(text, first) != 0;
        double value = strtod(text, NULL);
        tally.recurs |= tally.filled > 0 && strcmp(text, first) == 0;
        tally.leaps |= tally.filled > 0 && value > last + 10;
        pace = tally.filled == 1 ? value - last : pace;
        tally.least = tally.filled == 0 ? value : fmin(tally.least, value);
        tally.ragged = tally.filled == 0
                           ? value > 5 && value != floor(value)
                           : tally.ragged && fabs(value - last - step) > 0.02 * fabs(step);
        step = value - last;
        tally.rises |= tally.filled > 0 && value > last;
        tally.falls |= tally.filled > 0 && value < last;
        tally.stays |= tally.filled > 0 && value == last;
        tally.paced &= tally.filled == 0 || (value - last == pace && fabs(pace) <= 10);
        tally.counts_rows &=
            kind & CAN_BE_NUMBER && (tally.filled == 0 ? value <= 1 : value == last + 1);
        last = value;
        tally.padded |= *text == '0' && strspn(text, "0123456789") > 3;
        tally.filled++;
        tally.numbers += (kind & CAN_BE_NUMBER) != 0;
        tally.dates += (kind & CAN_BE_DATE) != 0;
        tally.spelled_dates += kind & CAN_BE_DATE && !(kind & CAN_BE_NUMBER);
        tally.clocks += kind & CAN_BE_DATE && strchr(text, ':');
        tally.ages += (kind & (CAN_BE_AGE | IS_AGE_REMAINDER)) != 0;
        tally.age_labels += (kind & IS_AGE_LABEL) != 0;
        SexWord sex = kind & CAN_BE_FIGURE ? SEX_NONE : sex_in_cell(text);
        tally.sexes += sex != SEX_NONE;
        tally.sexed += sex == SEX_MALE || sex == SEX_FEMALE;
    }
    return tally;
}
