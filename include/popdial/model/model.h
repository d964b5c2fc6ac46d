/* A model is a const descriptor. The rest of the program asks what a model can do, never which
 * one it is. */
#ifndef POPDIAL_MODEL_MODEL_H
#define POPDIAL_MODEL_MODEL_H

#include "popdial/base/root.h"
#include "popdial/model/lanes.h"
#include "popdial/model/param.h"
#include "popdial/model/vitals.h"

enum { NOT_FOUND = -1 };

/* What an output may keep of another: its record so far, or when that was set. */
typedef enum {
    EXTREME_NONE,
    EXTREME_MAX,
    EXTREME_TIME_OF_MAX,
    EXTREME_MIN,
    EXTREME_TIME_OF_MIN,
    EXTREME_KINDS
} Extreme;

typedef struct {
    const char *name;
    const char *unit;
    int initial;          /* a state's starting value; NOT_FOUND if it follows from the states */
    bool counted;         /* a head count, which ends at zero */
    bool inner;           /* a state of the law alone, which no column is taken for unasked */
    bool headline;        /* it is in the strip of figures under the panels */
    const char *label;    /* plain words for the screen, or NULL if the name will do */
    int from_age, to_age; /* a range of ages: from the one up to but not including the other */
    Extreme extreme;
    int of; /* the output whose extreme it is */
} Output;

/* A parameter that follows the others. Setting it moves the parameter `drives`. */
typedef struct {
    int drives;
    double (*get)(const double *params);
    double (*driver_for)(const double *params, double value);
} Link;

typedef struct Formulas Formulas;
typedef struct Model Model;

/* Differential equations. */
typedef struct {
    void (*slope)(const Lanes *lanes, double *restrict slope);
    /* Optional: the closed form over `span`. */
    void (*exact)(const Lanes *lanes, double span, double *restrict state);
    /* Optional: makes the `context` that one thread's calls of `slope` share. */
    void *(*open)(Arena *arena, const Model *model);
} Differential;

/* A map: the states of each generation follow from those of the last. */
typedef struct {
    void (*next)(const Lanes *lanes, double *restrict next);
    void *(*open)(Arena *arena, const Model *model);
} Recurrence;

/* People by age, with rates of birth, death and migration. */
typedef struct {
    void (*vitals)(const Moment *moment, Vitals *vitals);
    /* Optional: makes the `context` in which one thread's calls of `vitals` keep what runs share.
     */
    void *(*open)(Arena *arena);
    void (*observe)(const Moment *moment, const Vitals *vitals, const Survey *survey,
                    double *outputs);
    /* If it takes a baseline: what a parameter that follows it stands at, before any shift. */
    double (*standing)(const Baseline *baseline, int param, double time);
    /* Likewise: a reason to doubt that the baseline is used as it was meant; or NULL. */
    const char *(*check_baseline)(Arena *arena, const Baseline *baseline, const double *params);
    /* Where its PARAM_SHORTCUT stands while off, which depends on the parameters that it sets. */
    double (*shortcut)(const Moment *moment);
    /* If it has any PARAM_WANDER: the standard deviation with which a forecast draws that. */
    double (*forecast_error)(const Baseline *baseline, const double *params, int param);
    int sexes;     /* 1 or 2 */
    bool open_top; /* whether people stay on past 100 */
} AgeStructured;

struct Model {
    const char *name;
    const char *title;
    const char *equation;
    const char *closed_form; /* of the first state, or NULL */
    const char *tab;         /* models with the same label share a tab */
    const char *tab_brief;   /* optional: the label where there is little room */
    const char *tab_title;   /* optional: what that tab is called while this model is in it */
    const char *example;     /* the bundled scenario on which the tab opens */
    const char *method;      /* the default */
    Range span;              /* the default start and end */
    const Param *params;
    int param_count;
    const Output *outputs;
    int output_count;
    int first_state;   /* among the outputs; the others follow it */
    int growth_output; /* a stage matrix's λ; else 0 */
    Link link;
    /* A few words on where these parameters lead; may leave `text` empty. */
    void (*verdict)(const double *params, char *text, size_t size);

    /* Its family. Exactly one is set. */
    const Differential *differential;
    const AgeStructured *age;
    const Recurrence *map;

    /* Models that the user writes. The registry's entry only has `define`, whose errors start with
     * a line; what that returns has the `definition`. */
    const Model *(*define)(Arena *arena, const Definition *definition, Error *error);
    const Definition *definition;
    const Formulas *formulas;
    bool shared_axis; /* its outputs are charted together */
};

/* In plain words: "median age". */
const char *output_title(Arena *arena, const Output *output);

/* The registry. */
size_t model_count(void);
const Model *model_at(size_t index);
const Model *model_find(const char *name, Error *error);
/* The models on which a data file opens by itself. */
const Model *model_for_series(void);
const Model *model_for_ages(void);
/* The simplest whose total can rise and then fall. */
const Model *model_for_turning(void);

/* The models and bundled scenarios that are compared on any series. The first wins a tie. */
enum { GROWTH_LAW_COUNT = 4 };
const char *model_growth_law_name(int index);

/* Whether one series is all that the model needs to be fitted. */
bool model_takes_one_series(const Model *model);

bool model_has_closed_form(const Model *model);
bool model_has_stages(const Model *model);
/* A matrix's long-run growth a step, which is λ unless the matrix varies. */
int model_long_growth(const Model *model);
/* What stands for the first output in a study: of a matrix, its λ or long-run growth. */
int model_studied_output(const Model *model);
bool model_has_delays(const Model *model);
bool model_is_random(const Model *model);
/* None for an age model. */
int model_state_count(const Model *model);
bool model_is_state(const Model *model, int output);
/* Whether they are one model, or the same equations read twice. */
bool model_same_law(const Model *a, const Model *b);

int model_find_param(const Model *model, const char *name, Error *error);
int model_find_output(const Model *model, const char *name, Error *error);
/* The first parameter with this flag, or NOT_FOUND. */
int model_param_with(const Model *model, unsigned flag);
/* The parameter whose twin this one is, or else itself. */
int model_leader(const Model *model, int param);
/* The parameter that shifts this one's baseline, or NOT_FOUND. */
int model_shift_of(const Model *model, int param);

/* These two see through the link. */
double model_get(const Model *model, const double *params, int index);
bool model_set(const Model *model, double *params, int index, double value, Error *error);

#endif
