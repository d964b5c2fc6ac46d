/* Growth that drifts from one rate to another, so that the total can rise and then fall. */
#include "../models.h"

#include <stdio.h>

enum { FIRST_GROWTH, LAST_GROWTH, PACE, START, EXPECTANCY };
enum { PEOPLE, GROWTH };

static const Param PARAMS[] = {
    [FIRST_GROWTH] = {.name = "g0",
                      .symbol = "first growth",
                      .label = "",
                      .help = "growth per person each year when the run starts",
                      .value = 0.03,
                      .valid = {-1000, 1000},
                      .slider = {-0.03, 0.07},
                      .flags = PARAM_INITIAL | PARAM_FITTED | PARAM_HEADLINE},
    [LAST_GROWTH] = {.name = "g_inf",
                     .symbol = "last growth",
                     .label = "",
                     .help = "the growth rate that is approached in the long run",
                     .value = -0.005,
                     .valid = {-1000, 1000},
                     .slider = {-0.02, 0.03},
                     .yearly = {-0.01, 0.03},
                     .flags = PARAM_FITTED | PARAM_HEADLINE},
    [PACE] = {.name = "kappa",
              .symbol = "κ",
              .label = "pace",
              .help = "how fast growth moves from its first rate to its last",
              .value = 0.03,
              .valid = {0, 1000},
              .slider = {0, 0.2},
              .yearly = {0, 1},
              .flags = PARAM_FITTED | PARAM_HEADLINE},
    [START] = STARTING_POPULATION(1000),
    [EXPECTANCY] = IMPLIED_EXPECTANCY,
};

static const Output OUTPUTS[] = {
    [PEOPLE] = {.name = "population", .unit = "people", .initial = START, .counted = true},
    [GROWTH] = {.name = "growth", .initial = FIRST_GROWTH, .inner = true},
};

VECTORISED static void transition_slope(const Lanes *lanes, double *restrict slope) {
    const double *last = ROW(lanes->params, LAST_GROWTH);
    const double *pace = ROW(lanes->params, PACE);
    const double *people = ROW(lanes->state, PEOPLE);
    const double *growth = ROW(lanes->state, GROWTH);
    for (size_t i = 0, count = lanes->count; i < count; i++) {
        ROW(slope, PEOPLE)[i] = growth[i] * people[i];
        ROW(slope, GROWTH)[i] = -pace[i] * (growth[i] - last[i]);
    }
}

static void exact(const Lanes *lanes, double span, double *restrict state) {
    for (size_t i = 0; i < lanes->count; i++) {
        double last = ROW(lanes->params, LAST_GROWTH)[i];
        double pace = ROW(lanes->params, PACE)[i];
        double gap = ROW(lanes->state, GROWTH)[i] - last;
        double closed = -expm1(-pace * span);
        double mean = last + gap * (pace * span > 0 ? closed / (pace * span) : 1);
        ROW(state, PEOPLE)[i] = growth_after(ROW(lanes->state, PEOPLE)[i], mean, 0, span);
        ROW(state, GROWTH)[i] = last + gap * (1 - closed);
    }
}

static void verdict(const double *params, char *text, size_t size) {
    double first = params[FIRST_GROWTH];
    double last = params[LAST_GROWTH];
    if (params[PACE] > 0 && first * last < 0)
        snprintf(text, size, "%s", first > 0 ? "rises, then falls" : "falls, then rises");
}

static const Differential LAW = {.slope = transition_slope, .exact = exact};

const Model MODEL_TRANSITION = {
    .name = "transition",
    .title = "Growth in transition",
    .closed_form = "P = P0·e^(∫g dt)",
    .equation = "dP/dt = g·P\ndg/dt = −κ·(g − last growth)",
    .tab = "Exponential",
    .tab_brief = "Expon.",
    .tab_title = "Transition",
    .method = "rk4",
    .span = {0, 100},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .verdict = verdict,
    .differential = &LAW,
};
