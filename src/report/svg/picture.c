#include "popdial/report/figure.h"

#include "popdial/base/child.h"
#include "popdial/base/file.h"
#include "popdial/report/handout.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CONVERTER "rsvg-convert"

/* Returns its exit status. */
static int run_converter(Arena *arena, PictureKind kind, const Notes *sheets, FILE *to) {
    const char **words = arena_new(arena, sheets->count + 3, sizeof *words);
    pid_t child = 0;
    words[0] = CONVERTER;
    /* Twice the slide's size is sharp on a projector. */
    words[1] = kind == PICTURE_PNG ? "--zoom=2" : "--format=pdf";
    for (size_t i = 0; i < sheets->count; i++)
        words[2 + i] = sheets->lines[i];
    int failure = child_start(words, (Streams){NO_STREAM, fileno(to), NO_STREAM}, &child);
    return failure == 0 ? child_wait(child) : CHILD_NOT_RUN;
}

static bool read_back(FILE *file, Picture *picture) {
    long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length <= 0 || fseek(file, 0, SEEK_SET) != 0)
        return false;
    *picture = (Picture){heap_new((size_t)length, 1), (size_t)length};
    return fread(picture->bytes, 1, picture->length, file) == picture->length;
}

/* Each page of a PDF comes from a file of its own. */
static bool write_sheets(Arena *arena, const Figure *figure, PictureKind kind, Notes *sheets) {
    bool paged = figure->handout && kind == PICTURE_PDF;
    const char *folder = getenv("TMPDIR");
    Figure one = *figure;
    for (int i = 0; i < (paged ? handout_pages(figure->handout) : 1); i++) {
        char *path =
            arena_format(arena, "%s/popdial-XXXXXX", folder && *folder == '/' ? folder : "/tmp");
        int file = mkstemp(path);
        FILE *stream = file < 0 ? NULL : fdopen(file, "w");
        if (!stream)
            return false;
        notes_add(sheets, arena, path);
        one.sheet = paged ? i + 1 : 0;
        figure_write(stream, &one);
        if (fclose(stream) != 0)
            return false;
    }
    return true;
}

bool picture_draw(const Figure *figure, PictureKind kind, Picture *picture, Error *error) {
    Arena arena = {0};
    Notes sheets = {0};
    FILE *converted = tmpfile();
    *picture = (Picture){0};
    bool good = (converted && write_sheets(&arena, figure, kind, &sheets)) ||
                GIVE_UP(error, "cannot write a temporary file: %s", strerror(errno));
    int status = good ? run_converter(&arena, kind, &sheets, converted) : 0;
    if (status == CHILD_NOT_RUN)
        good = REFUSE(
            error,
            "PNG and PDF need the program " CONVERTER
            ", which is not installed (the package librsvg2-bin, or librsvg); SVG needs nothing");
    good = good && ((status == 0 && read_back(converted, picture)) ||
                    GIVE_UP(error, CONVERTER " could not convert the picture; try SVG"));
    FOR_EACH (path, sheets.lines, sheets.count)
        unlink(*path);
    if (converted)
        fclose(converted);
    arena_free(&arena);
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
