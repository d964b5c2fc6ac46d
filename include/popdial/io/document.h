/* A document is a scenario with what goes with it in a file. Like a scenario, it is a value. */
#ifndef POPDIAL_IO_DOCUMENT_H
#define POPDIAL_IO_DOCUMENT_H

#include "popdial/solve/scenario.h"

#include <stdint.h>

/* What the user chose, and data must therefore not replace. */
typedef struct {
    uint64_t params; /* a bit for each */
    bool start, end, step;
} Given;

typedef struct {
    Scenario scenario;
    const char *path; /* the scenario file, or NULL */
    Given given;
    Notes notes; /* what opening it had to say */
} Document;

/* Reads a scenario from YAML. `origin` names it in errors. */
bool document_parse(Arena *arena, const char *origin, const char *text, Document *document,
                    Error *error);
/* Opens a bundled scenario, a model with its defaults, or a scenario file. */
bool document_load(Arena *arena, const char *name, Document *document, Error *error);

#endif
