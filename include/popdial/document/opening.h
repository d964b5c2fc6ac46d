/* Opening a scenario with the user's options laid over it. */
#ifndef POPDIAL_DOCUMENT_OPENING_H
#define POPDIAL_DOCUMENT_OPENING_H

#include "popdial/data/data.h"
#include "popdial/document/document.h"

#define TYPED_SOURCE "figures typed in"

/* What the user could supply next. An opening that lacks tables has failed; the others have not. */
typedef enum { LACKS_NOTHING, LACKS_TABLES, LACKS_YEAR, LACKS_RATES } Lack;

/* What an opening met on its way, whether or not it succeeded. */
typedef struct {
    const char *wpp;    /* the UN's tables, if it turned to them */
    bool which_country; /* the choices are among those */
    bool read_table;    /* it read a data file */
    bool unclear;       /* it failed on a table whose columns the user could explain */
    Lack lack;
} Findings;

/* Everything is text as typed; NULL or empty where not given. */
typedef struct {
    const char *name; /* a scenario, a model, a data file or a country */
    Notes sets;       /* NAME=VALUE */
    const char *method, *step, *start, *end;
    const char *data, *ages, *wpp, *migrant_ages;
    const char *country; /* in the UN's tables; without it, they take the last select */
    Notes pinned;        /* more countries, to open as pins */
    const char *tables;  /* for a country without `wpp`, in place of the downloaded ones */
    /* Optional: an open census to use in place of `name`, with the rates of a country or else of
     * the built-in scenario or model `rates`. */
    const Document *census;
    const char *rates;
    /* Optional, in place of `name`: a document as it stands, or counts with their title. */
    const Document *base;
    const Series *figures;
    const char *title;
    const Area *area; /* optional: what `ages` holds, read already */
    Notes own_rates;  /* KIND=FILE */
    Notes selects, columns, roles;
    const char *decimal, *dates, *sheet, *encoding, *range, *header;
    double scale; /* 0 if not given */
    const char *fit, *free, *loss;
    /* Optional: what is open now. A data file joins it if it can take one. */
    const Document *beside;
    bool prefers_best; /* a series by itself is for the best model, not the usual one */
    /* Optional: filled in if opening fails only for want of one more `select`. */
    Choices *choices;
    Findings *findings; /* optional */
    /* Someone can be asked for what is lacking, and "Japan" is the country, unlike "japan". */
    bool interactive;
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

/* How the options ask for a data file to be read. */
DataQuery opening_query(const Opening *opening, const char *path, DataKind kind);
/* Like data_read, and tells the opening's `choices` and `findings` what came of it. */
bool opening_read(Arena *arena, const Opening *opening, const DataQuery *query, Reading *reading,
                  Error *error);

/* Whether what is named is a data file rather than a scenario. */
bool data_model_wanted(const Opening *opening);
/* Makes the document, and sets `data` or `ages` in the opening. */
bool data_model_choose(Arena *arena, Opening *opening, Document *document, Error *error);

#endif
