/* Figures as files: SVG, or through rsvg-convert PNG and PDF. */
#ifndef POPDIAL_REPORT_PICTURE_H
#define POPDIAL_REPORT_PICTURE_H

#include "popdial/report/figure.h"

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
