/* The 2024 revision's places, read once and then kept in the XDG cache folder. */
#ifndef POPDIAL_DATA_WPP_INDEX_H
#define POPDIAL_DATA_WPP_INDEX_H

#include "record.h"

#include "popdial/data/wpp.h"

typedef struct {
    Pair pair;
    Job *job;
    Records all; /* its records are NULL while they come from the cache */
    FILE *cache;
    const char *cache_path; /* or NULL */
    const char *trouble;    /* why the cache could not be written, or NULL */
} Index;

/* Reads the two files whole unless the cache is theirs and sound. Close it even if this fails. */
bool index_open(Arena *arena, const Pair *pair, Job *job, Index *index, Error *error);
WppPlaces index_places(Arena *arena, const Index *index);
/* A record that is damaged in the cache has the files read again. */
bool index_record(Arena *arena, Index *index, const char *code, Record *record, Error *error);
void index_close(Index *index);

#endif
