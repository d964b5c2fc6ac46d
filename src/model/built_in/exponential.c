#include "../models.h"

#include <stdio.h>

enum { RATE, START, MIGRANTS, EXPECTANCY };

static const Param PARAMS[] = {
    [RATE] = {.name = "r",
              .label = "growth",
              .help = "growth per person each year: births less deaths",
              .value = 0.02,
              .valid = {-1000, 1000},
              .slider = {-0.03, 0.07},
              .flags = PARAM_FITTED | PARAM_HEADLINE},
    [START] = STARTING_POPULATION(1000),
    [MIGRANTS] = NET_MIGRANTS,
    [EXPECTANCY] = IMPLIED_EXPECTANCY,
};

static const Output OUTPUTS[] = {
    {.name = "population", .unit = "people", .initial = START, .counted = true}};

double growth_after(double start, double rate, double migrants, double span) {
    double from_start = start == 0 ? 0 : start * exp(rate * span);
    if (migrants == 0)
        return from_start;
    return from_start + migrants * (rate == 0 ? span : expm1(rate * span) / rate);
}

void growth_verdict(double rate, char *text, size_t size) {
    if (rate != 0)
        snprintf(text, size, "%s time %s", rate > 0 ? "doubling" : "halving",
                 number_rounded(log(2) / fabs(rate), 3).text);
}

VECTORISED static void exponential_slope(const Lanes *lanes, double *restrict slope) {
    const double *rate = ROW(lanes->params, RATE);
    const double *migrants = ROW(lanes->params, MIGRANTS);
    const double *people = lanes->state;
    for (size_t i = 0, count = lanes->count; i < count; i++)
        slope[i] = rate[i] * people[i] + migrants[i];
}

static void exact(const Lanes *lanes, double span, double *restrict state) {
    for (size_t i = 0; i < lanes->count; i++)
        state[i] = growth_after(lanes->state[i], ROW(lanes->params, RATE)[i],
                                ROW(lanes->params, MIGRANTS)[i], span);
}

static void verdict(const double *params, char *text, size_t size) {
    if (params[MIGRANTS] == 0)
        growth_verdict(params[RATE], text, size);
}

static const Differential LAW = {.slope = exponential_slope, .exact = exact};

const Model MODEL_EXPONENTIAL = {
    .name = "exponential",
    .title = "Exponential growth",
    .closed_form = "P = P0·e^(r·t), if M = 0",
    .equation = "dP/dt = r·P + M",
    .tab = "Exponential",
    .tab_brief = "Expon.",
    .example = "dhanusha",
    .method = "rk4",
    .span = {0, 100},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .verdict = verdict,
    .differential = &LAW,
};
