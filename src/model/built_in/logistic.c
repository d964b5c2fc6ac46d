#include "../models.h"

enum { RATE, CAPACITY, START, MIGRANTS, EXPECTANCY };

static const Param PARAMS[] = {
    [RATE] = {.name = "r",
              .label = "growth",
              .help = "growth per person each year while there is plenty of room",
              .value = 0.05,
              .valid = {-1000, 1000},
              .slider = {0, 0.2},
              .flags = PARAM_FITTED | PARAM_HEADLINE},
    [CAPACITY] = {.name = "K",
                  .label = "capacity",
                  .help = "the most people the place can support; off gives exponential growth",
                  .off = "off",
                  .value = 10000,
                  .valid = {0, UNBOUNDED},
                  .slider = {0.5, 20},
                  .flags = PARAM_ABOVE_LOW | PARAM_LOG | PARAM_SIZED | PARAM_CAPACITY |
                           PARAM_FITTED | PARAM_HEADLINE},
    [START] = STARTING_POPULATION(1000),
    [MIGRANTS] = NET_MIGRANTS,
    [EXPECTANCY] = IMPLIED_EXPECTANCY,
};

static const Output OUTPUTS[] = {
    {.name = "population", .unit = "people", .initial = START, .counted = true}};

VECTORISED static void logistic_slope(const Lanes *lanes, double *restrict slope) {
    const double *rate = ROW(lanes->params, RATE);
    const double *capacity = ROW(lanes->params, CAPACITY);
    const double *migrants = ROW(lanes->params, MIGRANTS);
    const double *people = lanes->state;
    for (size_t i = 0, count = lanes->count; i < count; i++)
        slope[i] = rate[i] * people[i] * (1 - people[i] / capacity[i]) + migrants[i];
}

/* The Riccati equation P' = a·P² + b·P + c, whose solution is a ratio of two terms linear in the
 * start. Where the lower term has passed zero, the solution has left for infinity. */
static double riccati(double start, double a, double b, double c, double span) {
    if (a == 0 || (start == 0 && c == 0))
        return growth_after(start, b, c, span);
    double discriminant = b * b / 4 - a * c;
    double w = sqrt(fabs(discriminant));
    double upper = 0;
    double lower = 0;
    if (discriminant >= 0) {
        double decay = exp(-2 * w * span);
        double growth = w == 0 ? span : -expm1(-2 * w * span) / (2 * w);
        upper = start * decay + (start * (w + b / 2) + c) * growth;
        lower = decay + (w - b / 2 - a * start) * growth;
    } else if (w * span < acos(-1)) {
        double sine = sin(w * span) / w;
        upper = start * cos(w * span) + (b * start / 2 + c) * sine;
        lower = cos(w * span) - (a * start + b / 2) * sine;
    }
    return lower > 0 ? upper / lower : copysign(UNBOUNDED, a);
}

static void exact(const Lanes *lanes, double span, double *restrict state) {
    for (size_t i = 0; i < lanes->count; i++) {
        double rate = ROW(lanes->params, RATE)[i];
        state[i] = riccati(lanes->state[i], -rate / ROW(lanes->params, CAPACITY)[i], rate,
                           ROW(lanes->params, MIGRANTS)[i], span);
    }
}

static const Differential LAW = {.slope = logistic_slope, .exact = exact};

const Model MODEL_LOGISTIC = {
    .name = "logistic",
    .title = "Logistic growth",
    .closed_form = "P = K/(1 + (K/P0 − 1)·e^(−r·t)), if M = 0",
    .equation = "dP/dt = r·P·(1 − P/K) + M",
    .tab = "Logistic",
    .example = "bhume",
    .method = "rk4",
    .span = {0, 100},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .differential = &LAW,
};
