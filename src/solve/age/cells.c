#include "cells.h"

#include <math.h>
#include <string.h>

static const double SLACK = 1e-7; /* of a cell's width */

Cells cells_of_width(double width) {
    double closed = fmax(1, ceil(TOP_AGE / width - SLACK));
    double last = TOP_AGE / width - (closed - 1);
    return (Cells){width, (size_t)closed + 1, lanes_whole_blocks((size_t)closed + 1),
                   last > 1 - SLACK ? 1 : last};
}

static double upper_edge(const Cells *cells, size_t cell) {
    return cell + 2 >= cells->count ? TOP_AGE : (double)(cell + 1) * cells->width;
}

static double width_of(const Cells *cells, size_t cell) {
    return cell + 2 == cells->count ? cells->last * cells->width : cells->width;
}

/* Shares out the people of one row among the cells of another. */
static void rebin(const Cells *from, const double *source, const Cells *to, double *target) {
    if (from->width == to->width) {
        memcpy(target, source, to->count * sizeof *target);
        return;
    }
    target[to->count - 1] = source[from->count - 1];
    if (from->width == 1 && to->width == GROUP_YEARS) {
        for (size_t j = 0; j + 1 < to->count; j++, source += GROUP_YEARS)
            target[j] = source[0] + source[1] + source[2] + source[3] + source[4];
        return;
    }
    memset(target, 0, (to->count - 1) * sizeof *target);
    double age = 0;
    for (size_t i = 0, j = 0; i + 1 < from->count && j + 1 < to->count;) {
        double source_edge = upper_edge(from, i);
        double target_edge = upper_edge(to, j);
        double edge = source_edge < target_edge ? source_edge : target_edge;
        target[j] += source[i] * (edge - age) / width_of(from, i);
        age = edge;
        i += source_edge == edge;
        j += target_edge == edge;
    }
}

const Cells YEARLY_CELLS = {1, AGES, AGE_ROOM, 1};
static const Cells GROUPS = {GROUP_YEARS, MAX_GROUPS, 0, 1};

void cells_from_years(const Cells *cells, const double years[AGES], double *row) {
    rebin(&YEARLY_CELLS, years, cells, row);
}

void cells_to_years(const Cells *cells, const double *row, double years[AGES]) {
    rebin(cells, row, &YEARLY_CELLS, years);
}

void cells_to_groups(const Cells *cells, const double *row, double groups[MAX_GROUPS]) {
    rebin(cells, row, &GROUPS, groups);
}

void cells_mean(const Cells *cells, const double rates[AGES], double *row) {
    cells_from_years(cells, rates, row);
    if (cells->width != 1)
        for (size_t i = 0; i + 1 < cells->count; i++)
            row[i] /= width_of(cells, i);
}

void cells_age(const Cells *cells, double *row, double span) {
    size_t last = cells->count - 2;
    double share = span > cells->width * (1 - SLACK) ? 1 : span / cells->width;
    double leaving = share >= cells->last ? row[last] : row[last] * (share / cells->last);
    double arriving = last > 0 ? row[last - 1] * share : 0;
    double staying = cells->last >= share ? arriving : arriving * (cells->last / share);
    double kept = row[last] - leaving;
    if (share == 1)
        memmove(row + 1, row, last * sizeof *row);
    else
        for (size_t i = last; i > 0; i--)
            row[i] += share * (row[i - 1] - row[i]);
    row[0] *= 1 - share;
    row[last] = kept + staying;
    row[last + 1] += leaving + (arriving - staying);
}
