/* A document is a scenario with what goes with it in a file. Like a scenario, it is a value. */
#ifndef POPDIAL_DOCUMENT_DOCUMENT_H
#define POPDIAL_DOCUMENT_DOCUMENT_H

#include "popdial/document/view_name.h"
#include "popdial/solve/scenario.h"

#include <stdio.h>

/* What the user chose, and data must therefore not replace. */
typedef struct {
    uint64_t params; /* a bit for each */
    bool start, end, step, method, free;
} Given;

enum { MAX_PINS = 6 };

typedef enum { FROM_MODEL, FROM_BUNDLE, FROM_FILE } Origin;

/* How the explorer was showing a document when it was saved. */
typedef struct {
    bool given;
    View view;
    int output;
    double cursor; /* MISSING for the end */
    bool bands;
    double below;    /* the level of the risk */
    bool picks_dial; /* else the first slider is selected */
    int dial;
} Look;

typedef struct Lesson Lesson;

typedef struct {
    Scenario scenario;
    const Lesson *lesson;              /* or NULL */
    const Scenario *pins[MAX_PINS];    /* NULL where there is none */
    const char *path;                  /* the scenario file, or NULL */
    const struct DataQuery *all_areas; /* how to read the other areas of its data file, or NULL */
    const char *area;                  /* its name among them */
    Origin origin;
    Given given;
    Look look;
    bool typed;      /* its equations or figures are in no file */
    bool kept;       /* it is being written for this machine alone, so it may name a data file */
    bool resumed;    /* kept work, which comes back exactly as it was */
    bool wants_fit;  /* whoever opens it is to fit it first */
    bool wants_best; /* or rather, to take whichever model ranks first on its series */
    Notes notes;     /* what opening it had to say */
} Document;

/* Reads a scenario from YAML. `origin` names it in errors. */
bool document_parse(Arena *arena, const char *origin, const char *text, Document *document,
                    Error *error);
/* A Writer of a self-contained scenario file. */
void document_write(FILE *stream, const void *document);
/* Whether the scenarios and the pins are the same. */
bool document_equal(const Document *a, const Document *b);
int document_pin_count(const Document *document);
void document_of_model(Arena *arena, const Model *model, Document *document);
/* Opens a bundled scenario, or a model with its defaults. */
bool document_load_built_in(Arena *arena, const char *name, Document *document, Error *error);
/* The same, or else a scenario file. */
bool document_load(Arena *arena, const char *name, Document *document, Error *error);
/* Whether the name is that of a bundled scenario or a model, and so of no file. */
bool document_is_built_in(const char *name);

/* Refuses, and writes nothing, if the file would not open again. */
bool document_save(const char *path, const Document *document, Error *error);
/* What a file has that saving over it would lose, such as "comments"; or NULL. */
const char *save_would_lose(const char *path, bool with_lesson);

#endif
