/* One descriptor feeds a parameter's slider, scenario key, option, help and sensitivity row. */
#ifndef POPDIAL_MODEL_PARAM_H
#define POPDIAL_MODEL_PARAM_H

#include "popdial/base/number.h"

/* The value of a parameter that is switched off. */
#define OFF ((double)INFINITY)

enum {
    PARAM_ABOVE_LOW = 1 << 0, /* the lower bound itself is not valid */
    PARAM_LOG = 1 << 1,       /* the slider has a log scale */
    PARAM_SIZED = 1 << 2,     /* the slider's range is in multiples of the starting population */
    PARAM_PERCENT = 1 << 3,   /* shown as a percentage */
    PARAM_LINKED = 1 << 4,    /* follows the other parameters, and is never stored */
    PARAM_INITIAL = 1 << 5,   /* a starting value */
    PARAM_PYRAMID = 1 << 6,   /* the life expectancy of the implied pyramid; moves no output */
    PARAM_CAPACITY = 1 << 7,  /* a ceiling on the population, drawn as a guide line */
    PARAM_FITTED = 1 << 8,    /* free in a fit unless the user chooses */
    PARAM_HEADLINE = 1 << 9,  /* its slider comes before the step size's */
    PARAM_PATH = 1 << 10,     /* while off, it follows the scenario's baseline */
    PARAM_FACTOR = 1 << 11,   /* multiplies the parameter whose twin it is */
    PARAM_SHORTCUT = 1 << 12, /* sets several others at once; while off, reports leave it out */
    PARAM_VARIANT =
        1 << 13, /* `variant` less and more give the usual variants; likewise while idle */
    PARAM_WANDER = 1 << 14,     /* an error that only a forecast sets; these come last */
    PARAM_SEED = 1 << 15,       /* picks the random draws */
    PARAM_SHIFT = 1 << 16,      /* is added to the baseline of the parameter whose twin it is */
    PARAM_CALIBRATED = 1 << 17, /* 1 keeps the baseline's calibration when its twin is set */
    PARAM_FIRST = 1 << 18,      /* its slider is at the top */
    PARAM_LOCAL = 1 << 19,      /* only a district with its own pattern has it */
    PARAM_NO_SLIDER = PARAM_WANDER | PARAM_SHIFT | PARAM_CALIBRATED,
};

typedef struct {
    const char *name;          /* what users type */
    const char *symbol;        /* what the screen shows, if not the name */
    const char *label;         /* a word or two */
    const char *help;          /* one plain line */
    const char *off;           /* the word for OFF, if it may be off */
    const char *confused_with; /* a source's letter for it, whose capital is another parameter */
    const char *twin_of;       /* the headline parameter whose work it does another way */
    double value;              /* the default */
    Range valid;
    Range slider;
    Range yearly; /* if set, where a fit keeps it when time is in years */
    double variant;
    double notch; /* what one press moves it by, sized like the slider; 0 to follow the range */
    unsigned flags;
} Param;

const char *param_symbol(const Param *param);
/* "δ efficacy" */
const char *param_title(Arena *arena, const Param *param);
/* Off; or at its default, unless it has a baseline to follow. */
bool param_is_idle(const Param *param, double value);
/* Whether reports and files leave it out at this value. */
bool param_is_unused(const Param *param, double value);
bool param_check(const Param *param, double value, Error *error);
/* A valid value from text; takes "off" where the parameter may be off. */
bool param_parse(const Param *param, const char *text, double *value, Error *error);
/* The same at a slider: on one that shows a percentage, "80" can only mean 80%. */
bool param_parse_typed(const Param *param, const char *text, double *value, Error *error);
/* The nearest valid value. */
double param_clamp(const Param *param, double value);
Digits param_format(const Param *param, double value);

#endif
