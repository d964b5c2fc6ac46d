#include "../models.h"

#include "popdial/model/elementary.h"

enum { BIRTHS, CAPACITY, DEATHS, MIGRATION, RESPONSE, DECLINE, FLOOR, START, FIRST, EXPECTANCY };
enum { PEOPLE, FERTILITY };

/* The defaults are those that GiorgiEz/population-projection-ode fitted to the United Kingdom. */
static const Param PARAMS[] = {
    [BIRTHS] = {.name = "b0",
                .label = "births",
                .help = "births per person each year, at a fertility of one child",
                .value = 0.023931,
                .notch = 0.002,
                .valid = {0, 1000},
                .slider = {0, 0.05},
                .flags = PARAM_FITTED | PARAM_HEADLINE},
    [CAPACITY] = {.name = "K",
                  .label = "capacity",
                  .help = "the population at which births stop",
                  .off = "off",
                  .value = 8.922e7,
                  .valid = {0, UNBOUNDED},
                  .slider = {0.5, 20},
                  .flags = PARAM_ABOVE_LOW | PARAM_LOG | PARAM_SIZED | PARAM_CAPACITY |
                           PARAM_FITTED | PARAM_HEADLINE},
    [DEATHS] = {.name = "d",
                .label = "deaths",
                .help = "deaths per person each year",
                .value = 0.01931,
                .valid = {0, 1000},
                .slider = {0, 0.05},
                .flags = PARAM_FITTED | PARAM_HEADLINE},
    [MIGRATION] = {.name = "m",
                   .label = "migration",
                   .help = "net migrants per person each year",
                   .value = 0.013399,
                   .valid = {-1000, 1000},
                   .slider = {-0.02, 0.03},
                   .flags = PARAM_FITTED | PARAM_HEADLINE},
    [RESPONSE] = {.name = "alpha",
                  .symbol = "α",
                  .label = "response",
                  .help = "how strongly the birth rate follows fertility; 0 is not at all",
                  .value = 0.0857,
                  .valid = {0, 10},
                  .slider = {0, 1},
                  .flags = PARAM_FITTED},
    [DECLINE] = {.name = "kappa",
                 .symbol = "κ",
                 .label = "decline",
                 .confused_with = "k",
                 .help = "how fast fertility moves toward its long-run level, per year",
                 .value = 0.013555,
                 .valid = {0, 1000},
                 .slider = {0, 0.05},
                 .flags = PARAM_FITTED},
    [FLOOR] = {.name = "F_inf",
               .label = "final",
               .help = "the long-run level of fertility, in children per woman",
               .value = 1.4,
               .valid = {0, 100},
               .slider = {0, 5}},
    [START] = STARTING_POPULATION(15514255),
    [FIRST] = {.name = "F0",
               .label = "start",
               .help = "fertility when the run starts, in children per woman",
               .value = 4.93,
               .valid = {0, 100},
               .slider = {0, 8},
               .flags = PARAM_INITIAL},
    [EXPECTANCY] = IMPLIED_EXPECTANCY,
};

static const Output OUTPUTS[] = {
    [PEOPLE] = {.name = "population", .unit = "people", .initial = START, .counted = true},
    [FERTILITY] = {.name = "fertility",
                   .unit = "children per woman",
                   .initial = FIRST,
                   .counted = true},
};

/* The last F^α of each lane. A Jacobian asks for the same again, and it is most of the work. */
enum { BASE, POWER, RAISED, REMEMBERED };

static void *open_powers(Arena *arena, UNUSED const Model *model) {
    double *powers = lanes_new_rows(arena, REMEMBERED);
    for (size_t i = 0; i < LANES; i++)
        ROW(powers, RAISED)[i] = 1;
    return powers;
}

KERNEL void raise_fertility(const Lanes *lanes, double *restrict powers, size_t count) {
    const double *base = ROW(lanes->state, FERTILITY);
    const double *power = ROW(lanes->params, RESPONSE);
    long changed = 0;
    for (size_t i = 0; i < count; i++)
        changed += (base[i] != ROW(powers, BASE)[i]) | (power[i] != ROW(powers, POWER)[i]);
    for (size_t i = 0, end = changed > 0 ? count : 0; i < end; i++) {
        ROW(powers, BASE)[i] = base[i];
        ROW(powers, POWER)[i] = power[i];
        ROW(powers, RAISED)[i] = elementary_pow(base[i], power[i]);
    }
}

VECTORISED static void fertility_slope(const Lanes *lanes, double *restrict slope) {
    /* Whole blocks cost no more than one lane, but a lone lane may be the last of its row. */
    size_t count = lanes->count == 1 ? 1 : lanes_whole_blocks(lanes->count);
    const double *raised = ROW((double *)lanes->context, RAISED);
    raise_fertility(lanes, lanes->context, count);
    for (size_t i = 0; i < count; i++) {
        const double *p = lanes->params + i;
        double people = ROW(lanes->state, PEOPLE)[i];
        double fertility = ROW(lanes->state, FERTILITY)[i];
        double births = *ROW(p, BIRTHS) * raised[i];
        double room = 1 - people / *ROW(p, CAPACITY);
        ROW(slope, PEOPLE)[i] = (births * room - *ROW(p, DEATHS) + *ROW(p, MIGRATION)) * people;
        ROW(slope, FERTILITY)[i] = -*ROW(p, DECLINE) * (fertility - *ROW(p, FLOOR));
    }
}

static const Differential LAW = {.slope = fertility_slope, .open = open_powers};

const Model MODEL_FERTILITY = {
    .name = "fertility",
    .title = "Population and fertility together",
    .equation = "dP/dt = b0·F^α·P·(1 − P/K) − d·P + m·P\n"
                "dF/dt = −κ·(F − F_inf)",
    .tab = "Fertility",
    .example = "uk",
    .method = "trapezoidal",
    .span = {0, 200},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .differential = &LAW,
};
