/* The McKendrick-von Foerster model with social factors, after Kemei, Bitok and Rotich. */
#include "../models.h"

#include <stdio.h>

enum { DELTA, COVERAGE, RATE, CAPACITY, BETA, MU, MU0, OMEGA, GAMMA, MIGRATION };
enum { POPULATION, DEPENDENCY, MEDIAN_AGE, BIRTHS, DEATHS, BETA_EFF, MU_EFF };
enum { INFANCY_ENDS = 5, BIRTHS_FROM = 10, BIRTHS_TO = 40, WORK_FROM = 25, WORK_TO = 65 };

static const Param PARAMS[] = {
    [DELTA] = SOCIAL_EFFICACY(0.75, PARAM_HEADLINE),
    [COVERAGE] = SOCIAL_COVERAGE(PARAM_HEADLINE | PARAM_FIRST),
    [RATE] = {.name = "r",
              .label = "growth",
              .help = "long-run growth a year; it follows the others, and moving it sets births",
              .valid = {-1, 1},
              .slider = {-0.03, 0.05},
              .flags = PARAM_LINKED | PARAM_HEADLINE},
    [CAPACITY] = {.name = "K",
                  .label = "capacity",
                  .help = "the population at which births stop; off at the right-hand end",
                  .off = "off",
                  .value = OFF,
                  .valid = {0, UNBOUNDED},
                  .slider = {1, 20},
                  .flags =
                      PARAM_ABOVE_LOW | PARAM_LOG | PARAM_SIZED | PARAM_CAPACITY | PARAM_HEADLINE},
    [BETA] = {.name = "beta",
              .symbol = "β",
              .label = "births",
              .help = "births each year per person aged 10 to 39, before δ adds to them",
              .value = 0.02639,
              .valid = {0, 10},
              .slider = {0, 0.1},
              .flags = PARAM_FITTED},
    [MU] = {.name = "mu",
            .symbol = "μ",
            .label = "deaths",
            .help = "deaths each year per person aged 5 or more, before δ cuts them",
            .value = 0.0313,
            .valid = {0, 10},
            .slider = {0, 0.1}},
    [MU0] = {.name = "mu0",
             .symbol = "μ0",
             .label = "child deaths",
             .help = "deaths each year per child under 5, before δ cuts them",
             .value = 0.02786,
             .valid = {0, 10},
             .slider = {0, 0.1}},
    [OMEGA] = {.name = "omega",
               .symbol = "Ω",
               .label = "extra births",
               .help = "the most that social provision can add to the birth rate",
               .value = 0.02639,
               .valid = {0, 10},
               .slider = {0, 0.1}},
    [GAMMA] = SOCIAL_HALFWAY,
    [MIGRATION] = {.name = "m",
                   .label = "migration",
                   .help = "net migrants per person each year",
                   .value = -0.00019,
                   .valid = {-1, 1},
                   .slider = {-0.01, 0.01}},
};

static const Output OUTPUTS[] = {
    [POPULATION] = {.name = "population", .unit = "people", .counted = true},
    [DEPENDENCY] = {.name = "dependency", .unit = "per person aged 25-64"},
    [MEDIAN_AGE] = {.name = "median_age", .unit = "years"},
    [BIRTHS] = {.name = "births", .unit = "a year"},
    [DEATHS] = {.name = "deaths", .unit = "a year"},
    [BETA_EFF] = {.name = "beta_eff",
                  .unit = "births per person aged 10-39",
                  .label = "births per person aged 10-39"},
    [MU_EFF] = {.name = "mu_eff",
                .unit = "deaths per person aged 5+",
                .label = "deaths per person aged 5+"},
};

static double effect(const double *params) {
    return social_effect(params[DELTA], params[COVERAGE], params[GAMMA]);
}

static double birth_rate(const double *params) {
    return params[BETA] + params[OMEGA] * effect(params);
}

static double death_rate(const double *params, int which) {
    return params[which] * (1 - effect(params));
}

VECTORISED static void vitals(const Moment *moment, Vitals *out) {
    const double *params = moment->params;
    double births = birth_rate(params);
    double young = death_rate(params, MU0);
    double older = death_rate(params, MU);
    for (int age = 0; age < AGES; age++) {
        out->hazard[MALE][age] = age < INFANCY_ENDS ? young : older;
        out->fertility[age] = age >= BIRTHS_FROM && age < BIRTHS_TO ? births : 0;
    }
    out->capacity = params[CAPACITY];
    out->drift = params[MIGRATION];
}

static void observe(const Moment *moment, UNUSED const Vitals *rates, const Survey *survey,
                    double *outputs) {
    double total = census_between(&survey->census, 0, AGES);
    double working = census_between(&survey->census, WORK_FROM, WORK_TO);
    outputs[DEPENDENCY] = working != 0 ? (total - working) / working : 0;
    outputs[MEDIAN_AGE] = census_median_age(&survey->census);
    outputs[BIRTHS] = survey->rate.births;
    outputs[DEATHS] = survey->rate.deaths;
    outputs[BETA_EFF] = birth_rate(moment->params);
    outputs[MU_EFF] = death_rate(moment->params, MU);
}

/* The fertile years that a newborn can expect, each discounted at the rate `growth`. */
static double fertile_years(const double *params, double growth) {
    double young = death_rate(params, MU0) - params[MIGRATION] + growth;
    double older = death_rate(params, MU) - params[MIGRATION] + growth;
    double reaching = exp(-young * INFANCY_ENDS - older * (BIRTHS_FROM - INFANCY_ENDS));
    return reaching * growth_after(0, -older, 1, BIRTHS_TO - BIRTHS_FROM);
}

static double lotka_excess(double growth, void *params) {
    return log(birth_rate(params) * fertile_years(params, growth));
}

/* Lotka's r: the growth rate at which each newborn is just replaced. */
static double intrinsic_rate(const double *params) {
    double copy[COUNT_OF(PARAMS)];
    for (size_t i = 0; i < COUNT_OF(PARAMS); i++)
        copy[i] = params[i];
    Range valid = PARAMS[RATE].valid;
    if (!(lotka_excess(valid.low, copy) > 0))
        return valid.low;
    if (!(lotka_excess(valid.high, copy) < 0))
        return valid.high;
    return root_find(lotka_excess, copy, valid.low, valid.high);
}

static double beta_for(const double *params, double growth) {
    return 1 / fertile_years(params, growth) - params[OMEGA] * effect(params);
}

static void verdict(const double *params, char *text, size_t size) {
    double replacement = birth_rate(params) * fertile_years(params, 0);
    const char *trend = fabs(replacement - 1) < 0.02 ? "levels off"
                        : replacement < 1            ? "shrinks"
                        : params[CAPACITY] == OFF    ? "grows"
                                                     : "held by K";
    snprintf(text, size, "R0 %s: %s", number_fixed(replacement, 2).text, trend);
}

static const AgeStructured STRUCTURE = {.vitals = vitals, .observe = observe, .sexes = 1};

const Model MODEL_AGE_SOCIAL = {
    .name = "age-social",
    .title = "Age structure with social factors",
    .equation = "∂ρ/∂t + ∂ρ/∂a = −(μ(a)·(1 − s) − m)·ρ\n"
                "births = (β + Ω·s) · (people aged 10 to 39) · max(0, 1 − P/K)\n"
                "s = coverage · δ² / (δ² + Γ²)\n"
                "ρ is people by age a, from 0 to 100; μ(a) is μ0 below age 5, then μ.\n"
                "R0 is births per newborn over a lifetime: 1 is replacement.",
    .tab = "Age + δ",
    .tab_brief = "Age",
    .example = "kenya",
    .method = "crank-nicolson",
    .span = {2019, 2050},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .link = {BETA, intrinsic_rate, beta_for},
    .verdict = verdict,
    .age = &STRUCTURE,
};
