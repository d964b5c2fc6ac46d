/* Readers for the parts of a scenario file. Errors start with the line. */
#ifndef POPDIAL_DOCUMENT_YAML_SECTIONS_H
#define POPDIAL_DOCUMENT_YAML_SECTIONS_H

#include "node.h"

#include "popdial/document/document.h"

enum { FORMAT_VERSION = 1 };

bool read_parameters(Arena *arena, const Node *node, Document *document, Error *error);
bool read_fitting(Arena *arena, const Node *node, Document *document, Error *error);
bool read_pins(Arena *arena, const Node *node, Document *document, Error *error);

/* The keys that vary a run, which the top level shares with pins. */
typedef struct {
    const Node *method, *time, *parameters, *changes;
} Settings;

#define SETTINGS_FIELDS(settings)                                                                  \
    {"method", &(settings).method}, {"time", &(settings).time},                                    \
        {"parameters", &(settings).parameters}, {                                                  \
        "changes", &(settings).changes                                                             \
    }

bool read_settings(Arena *arena, const Settings *settings, Document *document, Error *error);

typedef struct {
    const Node *paths, *schedules, *life_tables, *shifts, *history, *intervals, *district, *own;
} BaselineKeys;

#define BASELINE_FIELDS(keys)                                                                      \
    {"baseline", &(keys).paths}, {"schedules", &(keys).schedules},                                 \
        {"life_tables", &(keys).life_tables}, {"migrant_shifts", &(keys).shifts},                  \
        {"history", &(keys).history}, {"intervals", &(keys).intervals},                            \
        {"district", &(keys).district}, {                                                          \
        "own_rates", &(keys).own                                                                   \
    }

bool read_baseline(Arena *arena, const BaselineKeys *keys, Document *document, Error *error);
bool read_country(Arena *arena, const BaselineKeys *keys, const Model *model, Baseline *baseline,
                  Error *error);

/* The keys of the models that users write. */
typedef struct {
    const Node *equations, *next, *named, *counts, *stages, *matrix, *parameters;
} OwnKeys;

const Model *read_equations(Arena *arena, const Model *pattern, const OwnKeys *keys, Error *error);
/* Also gives the stages their starting numbers. */
bool read_matrix(Arena *arena, const OwnKeys *keys, Document *document, Error *error);
bool read_declarations(Arena *arena, const Node *parameters, Definition *definition, Error *error);

/* The keys of a whole file, within a pin or a step. */
bool read_inner_scenario(Arena *arena, const Node *node, Document *document, Error *error);
bool read_age_ranges(Arena *arena, const Node *node, Scenario *scenario, Error *error);
bool read_shown(Arena *arena, const Node *node, Document *document, Error *error);
bool read_other_areas(Arena *arena, const Node *node, Document *document, Error *error);
bool read_observed(Arena *arena, const Node *node, Scenario *scenario, Error *error);
bool read_ages(Arena *arena, const Node *node, const Node *earlier, Scenario *scenario,
               Error *error);
/* {time: value, ...} */
bool read_series(Arena *arena, const Node *node, const Param *rule, Series *series, Error *error);
/* The parameter that a map's entry names, unless it is one that files never store. */
int read_param_name(const Node *entry, const Model *model, Error *error);
int read_output_name(const Node *entry, const Model *model, Error *error);

#endif
