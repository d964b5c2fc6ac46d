/* Paths, and writing files without losing what was there. */
#ifndef POPDIAL_BASE_FILE_H
#define POPDIAL_BASE_FILE_H

#include "popdial/base/arena.h"
#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdio.h>

typedef void (*Writer)(FILE *stream, const void *context);

/* Writes beside `path`, then renames: a crash or a full disk leaves the old file whole. */
bool file_write(const char *path, Writer writer, const void *context, Error *error);

/* Makes the folders that are to hold `path`, for their owner alone. */
bool file_make_folders(const char *path, Error *error);

bool file_exists(const char *path);
bool file_is_folder(const char *path);
bool file_is_regular(const char *path);
/* Whether both name one regular file, by whatever paths or links. `a` may be "-", standard input.
 */
bool file_is_same(const char *a, const char *b);
/* Whether `path` ends in `extension` (".csv"), in any letter case. */
bool file_has_extension(const char *path, const char *extension);
/* The names in a folder, in no order; none if it cannot be read. "" is the working folder. */
Notes file_list(Arena *arena, const char *folder);

/* The last part of a path, and the same without its extension. */
const char *file_name(const char *path);
const char *file_stem(Arena *arena, const char *path);
/* The folder that really holds a file, after any symbolic links. */
const char *file_folder(Arena *arena, const char *path);
/* The same file from any working folder. */
const char *file_absolute(Arena *arena, const char *path);
/* Text as a file name: lower case, with hyphens for all but letters and digits. */
const char *file_safe_name(Arena *arena, const char *text);
/* Expands a leading "~/", as a shell would. */
const char *file_expand(Arena *arena, const char *path);

/* `typed` with as much more as all the files that it could name have in common; a folder gets its
 * slash. */
const char *complete_path(Arena *arena, const char *typed);

#endif
