#include "cells.h"

#include "popdial/model/lanes.h"

#include <math.h>
#include <string.h>

static const double SLACK = 1e-7; /* of a cell's width */

static const double SMALL_POWER = 0.125;

/* Sums run in this many strands, in a fixed order, so they vectorise and are reproducible. */
enum { STRANDS = 8 };

Cells cells_of_width(double width) {
    double closed = fmax(1, ceil(TOP_AGE / width - SLACK));
    double last = TOP_AGE / width - (closed - 1);
    return (Cells){width, (size_t)closed + 1, last > 1 - SLACK ? 1 : last};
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
    memset(target, 0, to->count * sizeof *target);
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
    target[to->count - 1] = source[from->count - 1];
}

static const Cells YEARS = {1, AGES, 1};

void cells_from_years(const Cells *cells, const double years[AGES], double *row) {
    rebin(&YEARS, years, cells, row);
}

void cells_to_years(const Cells *cells, const double *row, double years[AGES]) {
    rebin(cells, row, &YEARS, years);
}

void cells_mean(const Cells *cells, const double rates[AGES], double *row) {
    cells_from_years(cells, rates, row);
    if (cells->width != 1)
        for (size_t i = 0; i + 1 < cells->count; i++)
            row[i] /= width_of(cells, i);
}

static inline double join(const double strands[STRANDS]) {
    return ((strands[0] + strands[1]) + (strands[2] + strands[3])) +
           ((strands[4] + strands[5]) + (strands[6] + strands[7]));
}

VECTORISED static double sum_of(const double *row, size_t count) {
    double strands[STRANDS] = {0};
    size_t i = 0;
    for (; i + STRANDS <= count; i += STRANDS)
        for (size_t k = 0; k < STRANDS; k++)
            strands[k] += row[i + k];
    double sum = join(strands);
    for (; i < count; i++)
        sum += row[i];
    return sum;
}

VECTORISED static double dot_of(const double *row, const double *weights, size_t count) {
    double strands[STRANDS] = {0};
    size_t i = 0;
    for (; i + STRANDS <= count; i += STRANDS)
        for (size_t k = 0; k < STRANDS; k++)
            strands[k] += row[i + k] * weights[i + k];
    double sum = join(strands);
    for (; i < count; i++)
        sum += row[i] * weights[i];
    return sum;
}

VECTORISED static void multiply(double *restrict row, const double *factors, size_t count) {
    for (size_t i = 0; i < count; i++)
        row[i] *= factors[i];
}

VECTORISED static void add_shares(double *restrict row, const double *shares, double people,
                                  size_t count) {
    for (size_t i = 0; i < count; i++) {
        double sum = row[i] + shares[i] * people;
        row[i] = sum < 0 ? 0 : sum;
    }
}

/* Taylor's series, which is exact to rounding for powers up to SMALL_POWER. */
VECTORISED static void small_exponentials(double *restrict row, const double *hazards, double drift,
                                          double span, size_t count) {
    for (size_t i = 0; i < count; i++) {
        double power = (drift - hazards[i]) * span;
        double sum = 1;
        for (int term = 10; term > 0; term--)
            sum = 1 + sum * (power * (1.0 / term));
        row[i] = sum;
    }
}

void cells_survival(const Cells *cells, const double *hazards, double drift, double span,
                    double *row) {
    small_exponentials(row, hazards, drift, span, cells->count);
    for (size_t i = 0; i < cells->count; i++)
        if (fabs(drift - hazards[i]) * span > SMALL_POWER)
            row[i] = exp((drift - hazards[i]) * span);
}

void cells_add(const Cells *cells, double *row, const double *shares, double people) {
    add_shares(row, shares, people, cells->count);
}

double cells_sum(const Cells *cells, const double *row) {
    return sum_of(row, cells->count);
}

double cells_dot(const Cells *cells, const double *row, const double *weights) {
    return dot_of(row, weights, cells->count);
}

double cells_thin(const Cells *cells, double *row, const double *surviving) {
    multiply(row, surviving, cells->count);
    return sum_of(row, cells->count);
}

void cells_age(const Cells *cells, double *row, double span) {
    size_t last = cells->count - 2;
    double share = span > cells->width * (1 - SLACK) ? 1 : span / cells->width;
    double leaving = row[last] * fmin(1, share / cells->last);
    double arriving = last > 0 ? row[last - 1] * share : 0;
    double staying = arriving * fmin(1, cells->last / share);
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
