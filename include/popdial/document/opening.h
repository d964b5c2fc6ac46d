/* Opening a scenario with the user's options laid over it. */
#ifndef POPDIAL_DOCUMENT_OPENING_H
#define POPDIAL_DOCUMENT_OPENING_H

#include "popdial/data/data.h"
#include "popdial/document/document.h"

/* Everything is text as typed; NULL or empty where not given. */
typedef struct {
    const char *name; /* a scenario, a model, or a data file */
    Notes sets;       /* NAME=VALUE */
    const char *method, *step, *start, *end;
    const char *data, *ages, *wpp;
    Notes selects, columns, roles;
    const char *decimal, *dates, *sheet, *encoding;
    double scale; /* 0 if not given */
    const char *fit, *free, *loss;
    /* Optional: what is open now. A data file joins it if it can take one. */
    const Document *beside;
    bool prefers_best; /* a series by itself is for the best model, not the usual one */
    /* Optional: filled in if opening fails only for want of one more `select`. */
    Choices *choices;
    /* What pipes gave, from opening_spool. */
    const Spool *spool;
    Job *job; /* optional: for progress, and to cancel the reading */
} Opening;

/* Copies the pipes that it names, so that it and its copies can be opened again and again, for as
 * long as `arena` lasts. Without this, a pipe serves for one opening. */
bool opening_spool(Arena *arena, Opening *opening, Error *error);
bool opening_open(Arena *arena, const Opening *opening, Document *document, Error *error);
/* Whether it has options that are meant for one model. */
bool opening_sets_up_model(const Opening *opening);

#endif
