#include "popdial/report/figure.h"

#include "popdial/base/child.h"
#include "popdial/base/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CONVERTER "rsvg-convert"

/* Returns its exit status. */
static int run_converter(PictureKind kind, FILE *from, FILE *to) {
    /* Twice the slide's size is sharp on a projector. */
    const char *const words[] = {CONVERTER, kind == PICTURE_PNG ? "--zoom=2" : "--format=pdf",
                                 NULL};
    pid_t child = 0;
    int failure = child_start(words, (Streams){fileno(from), fileno(to), NO_STREAM}, &child);
    return failure == 0 ? child_wait(child) : CHILD_NOT_RUN;
}

static bool read_back(FILE *file, Picture *picture) {
    long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length <= 0 || fseek(file, 0, SEEK_SET) != 0)
        return false;
    *picture = (Picture){heap_new((size_t)length, 1), (size_t)length};
    return fread(picture->bytes, 1, picture->length, file) == picture->length;
}

static bool draw_through(FILE *svg, FILE *converted, const Figure *figure, PictureKind kind,
                         Picture *picture, Error *error) {
    figure_write(svg, figure);
    if (fflush(svg) != 0 || lseek(fileno(svg), 0, SEEK_SET) != 0)
        return GIVE_UP(error, "cannot write a temporary file: %s", strerror(errno));
    int status = run_converter(kind, svg, converted);
    if (status == CHILD_NOT_RUN)
        return REFUSE(
            error,
            "PNG and PDF need the program " CONVERTER
            ", which is not installed (the package librsvg2-bin, or librsvg); SVG needs nothing");
    return (status == 0 && read_back(converted, picture)) ||
           GIVE_UP(error, CONVERTER " could not convert the picture; try SVG");
}

bool picture_draw(const Figure *figure, PictureKind kind, Picture *picture, Error *error) {
    FILE *svg = tmpfile();
    FILE *converted = tmpfile();
    *picture = (Picture){0};
    bool good = svg && converted ? draw_through(svg, converted, figure, kind, picture, error)
                                 : GIVE_UP(error, "no temporary file: %s", strerror(errno));
    if (svg)
        fclose(svg);
    if (converted)
        fclose(converted);
    return good;
}

void picture_write(FILE *stream, const void *picture) {
    const Picture *drawn = picture;
    fwrite(drawn->bytes, 1, drawn->length, stream);
}

PictureKind picture_kind_of(const char *path) {
    return file_has_extension(path, ".png")   ? PICTURE_PNG
           : file_has_extension(path, ".pdf") ? PICTURE_PDF
                                              : PICTURE_SVG;
}

bool figure_save(const char *path, const Figure *figure, Error *error) {
    if (picture_kind_of(path) == PICTURE_SVG)
        return file_write(path, figure_write, figure, error);
    Picture picture;
    bool good = picture_draw(figure, picture_kind_of(path), &picture, error) &&
                file_write(path, picture_write, &picture, error);
    free(picture.bytes);
    return good;
}
