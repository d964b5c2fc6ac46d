/* Pictures for a slide, as SVG. */
#ifndef POPDIAL_REPORT_FIGURE_H
#define POPDIAL_REPORT_FIGURE_H

#include "popdial/analysis/stages.h"
#include "popdial/base/table.h"
#include "popdial/report/outcome_map.h"
#include "popdial/report/plot.h"

#include <stdio.h>

typedef enum {
    FIGURE_NONE,
    FIGURE_PLOT,
    FIGURE_MAP,
    FIGURE_PYRAMID,
    FIGURE_SENSITIVITY,
    FIGURE_SOBOL,
    FIGURE_STAGES,
    FIGURE_PAGE,
    FIGURE_HANDOUT
} FigureKind;

typedef struct {
    FigureKind kind;
    const char *title, *subtitle, *source;
    const char *model;       /* NULL for plain data */
    const char *assumptions; /* of the model's run; NULL for plain data */
    const char *warning;     /* or NULL */
    const Plot *plot;
    const OutcomeMap *map;
    const Pyramid *pyramid;
    const Pyramid *outline; /* or NULL */
    const char *outline_label;
    bool percent;       /* the pyramid shows shares of the total */
    const Bands *bands; /* on the pyramid, or NULL */
    const Table *table;
    const struct Page *page;
    const struct Handout *handout;
    int sheet; /* the one page of it to write, from 1; or 0 for all, one under another */
} Figure;

/* Each copies what it needs into the arena, or points to what is there already. */
Figure figure_of_plot(Arena *arena, const Scenario *scenario, const Plot *plot);
Figure figure_of_map(Arena *arena, const Scenario *scenario, const OutcomeMap *map);
Figure figure_of_pyramid(Arena *arena, const Run *run, double time);
Figure figure_of_sensitivity(Arena *arena, const Scenario *scenario, const Table *table);
Figure figure_of_sobol(Arena *arena, const Scenario *scenario, const Table *table);
Figure figure_of_stages(Arena *arena, const Scenario *scenario, const Stages *stages);
/* Gives a pyramid its bands. */
void figure_add_bands(Arena *arena, Figure *figure, const Bands *bands);

/* Refuses a name such as "chart.jpg", whose extension promises what cannot be written. */
bool figure_check_name(const char *path, Error *error);
/* A Writer of a Figure. */
void figure_write(FILE *stream, const void *context);

/* Figures as files: SVG, or through rsvg-convert PNG and PDF. */
typedef enum { PICTURE_SVG, PICTURE_PNG, PICTURE_PDF } PictureKind;

typedef struct {
    char *bytes; /* for free() */
    size_t length;
} Picture;

/* As PNG or PDF. */
bool picture_draw(const Figure *figure, PictureKind kind, Picture *picture, Error *error);
/* A Writer of a Picture. */
void picture_write(FILE *stream, const void *picture);
/* By the path's extension; SVG unless that says otherwise. */
PictureKind picture_kind_of(const char *path);
bool figure_save(const char *path, const Figure *figure, Error *error);

#endif
