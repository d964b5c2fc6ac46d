/* Reading text files as people save them: any byte-order mark, UTF-16 or a legacy code page. */
#ifndef POPDIAL_BASE_INPUT_H
#define POPDIAL_BASE_INPUT_H

#include "popdial/base/job.h"
#include "popdial/base/spool.h"

typedef struct Input Input;

typedef struct {
    const char *what;   /* "a scenario file" */
    size_t mebibytes;   /* the size limit */
    const char *advice; /* for a binary file */
} InputRules;

typedef struct {
    const char *bytes;
    size_t length;
} Chunk;

/* Errors name the path. */
Input *input_open(const char *path, const InputRules *rules, Error *error);
/* The same for a file that is open and can seek, which it takes over. */
Input *input_adopt(FILE *file, const char *path, const InputRules *rules, Error *error);
/* Starts again in an encoding that iconv knows. A byte-order mark overrules it. */
bool input_set_encoding(Input *input, const char *encoding, Error *error);
/* The next piece of the file, empty at the end. It is UTF-8, or legacy text for input_utf8. */
bool input_read(Input *input, Chunk *chunk, Error *error);
/* Each whole pass then counts as one run of the job, and cancelling it fails the next read. */
void input_report_to(Input *input, Job *job);
/* Back to the start. */
bool input_rewind(Input *input, Error *error);
void input_close(Input *input);

/* A NUL-terminated UTF-8 copy. Bytes that are not UTF-8 are read as Windows-1252. */
char *input_utf8(Arena *arena, const char *bytes, size_t length);
bool input_is_utf8(const char *text);
/* A whole file, in UTF-8. `spool` may be NULL. */
const char *input_read_all(Arena *arena, const Spool *spool, const char *path,
                           const InputRules *rules, Error *error);

#endif
