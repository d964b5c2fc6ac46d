#include "../models.h"

enum { RATE, BIRTHS, DEATHS, START, MIGRANTS, EXPECTANCY };

static const double PER = 1000;

static const Param PARAMS[] = {
    [RATE] = {.name = "r",
              .label = "growth",
              .help = "growth per person each year; moving it sets the birth rate b",
              .valid = {-1000, 1000},
              .slider = {-0.03, 0.07},
              .flags = PARAM_LINKED | PARAM_HEADLINE},
    [BIRTHS] = {.name = "b",
                .label = "births",
                .help = "births each year per 1,000 people",
                .value = 25,
                .valid = {0, 1e6},
                .slider = {0, 50},
                .flags = PARAM_FITTED | PARAM_HEADLINE},
    [DEATHS] = {.name = "d",
                .label = "deaths",
                .help = "deaths each year per 1,000 people",
                .value = 8,
                .valid = {0, 1e6},
                .slider = {0, 50},
                .flags = PARAM_HEADLINE},
    [START] = STARTING_POPULATION(1000),
    [MIGRANTS] = NET_MIGRANTS,
    [EXPECTANCY] = IMPLIED_EXPECTANCY,
};

static const Output OUTPUTS[] = {
    {.name = "population", .unit = "people", .initial = START, .counted = true}};

static inline double net_rate(double births, double deaths) {
    return (births - deaths) / PER;
}

static double lane_rate(const Lanes *lanes, size_t lane) {
    return net_rate(ROW(lanes->params, BIRTHS)[lane], ROW(lanes->params, DEATHS)[lane]);
}

VECTORISED static void birth_death_slope(const Lanes *lanes, double *restrict slope) {
    for (size_t i = 0, count = lanes->count; i < count; i++)
        slope[i] = lane_rate(lanes, i) * lanes->state[i] + ROW(lanes->params, MIGRANTS)[i];
}

static void exact(const Lanes *lanes, double span, double *restrict state) {
    for (size_t i = 0; i < lanes->count; i++)
        state[i] = growth_after(lanes->state[i], lane_rate(lanes, i),
                                ROW(lanes->params, MIGRANTS)[i], span);
}

static double rate_of(const double *params) {
    return net_rate(params[BIRTHS], params[DEATHS]);
}

static double births_for(const double *params, double rate) {
    return number_tidy(params[DEATHS] + rate * PER);
}

static void verdict(const double *params, char *text, size_t size) {
    if (params[MIGRANTS] == 0)
        growth_verdict(rate_of(params), text, size);
}

static const Differential LAW = {.slope = birth_death_slope, .exact = exact};

const Model MODEL_BIRTH_DEATH = {
    .name = "birth-death",
    .title = "Growth from birth and death rates",
    .closed_form = "P = P0·e^((b − d)·t/1000), if M = 0",
    .equation = "dP/dt = (b − d)/1000 · P + M",
    .tab = "Exponential",
    .tab_brief = "Expon.",
    .method = "rk4",
    .span = {0, 100},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .link = {BIRTHS, rate_of, births_for},
    .verdict = verdict,
    .differential = &LAW,
};
