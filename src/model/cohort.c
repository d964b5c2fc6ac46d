/* The cohort-component model: two sexes, single years of age, and an open top group. */
#include "models.h"

#include <string.h>

enum {
    TFR,
    E0_MALE,
    E0_FEMALE,
    MIGRANTS,
    MEAN_AGE,
    FERTILITY_SCALE,
    MORTALITY_SCALE,
    MIGRATION,
    DELTA,
    COVERAGE,
    GAMMA,
    LIFESPAN,
    TFR_OFFSET,
    WANDER
};
enum {
    POPULATION,
    DEPENDENCY,
    CHILD_DEPENDENCY,
    OLD_DEPENDENCY,
    MEDIAN_AGE,
    BIRTHS,
    DEATHS,
    NET_MIGRATION,
    OUT_TFR,
    OUT_E0
};
enum { WORK_FROM = 15, WORK_TO = 65, FERTILE_YEARS = FERTILITY_GROUPS * GROUP_YEARS };

static const double USUAL_SEX_RATIO = 1.05;
/* A forecast's error in log fertility, and the years in which it builds up. Both were chosen to
 * match the width of the UN's 2019 intervals. */
static const double WANDER_SD = 0.14;
static const double WANDER_YEARS = 10;

#define ON_BASELINE .off = "baseline"

static const Param PARAMS[] = {
    [TFR] = {.name = "tfr",
             .symbol = "fertility",
             .label = "",
             ON_BASELINE,
             .help = "children per woman; moving it holds that level from the start",
             .value = 2.1,
             .valid = {0, 20},
             .slider = {0, 7},
             .flags = PARAM_PATH | PARAM_HEADLINE},
    [E0_MALE] = {.name = "e0_male",
                 .symbol = "men's lifespan",
                 .label = "",
                 ON_BASELINE,
                 .help = "men's life expectancy at birth; moving it holds that level",
                 .value = 71,
                 .valid = {20, 100},
                 .slider = {30, 100},
                 .flags = PARAM_PATH,
                 .twin_of = "lifespan"},
    [E0_FEMALE] = {.name = "e0_female",
                   .symbol = "women's lifespan",
                   .label = "",
                   ON_BASELINE,
                   .help = "women's life expectancy at birth; moving it holds that level",
                   .value = 76,
                   .valid = {20, 100},
                   .slider = {30, 100},
                   .flags = PARAM_PATH,
                   .twin_of = "lifespan"},
    [MIGRANTS] = {.name = "migrants",
                  .label = "",
                  ON_BASELINE,
                  .help = "net migrants each year; moving it holds that level",
                  .valid = {-UNBOUNDED, UNBOUNDED},
                  .slider = {-0.007, 0.007},
                  .flags = PARAM_PATH | PARAM_SIZED | PARAM_HEADLINE},
    [MEAN_AGE] = {.name = "mean_age",
                  .symbol = "mothers' age",
                  .label = "",
                  ON_BASELINE,
                  .help = "mothers' mean age at birth",
                  .value = 29,
                  .valid = {20, 45},
                  .slider = {20, 40},
                  .flags = PARAM_PATH},
    [FERTILITY_SCALE] = {.name = "fertility_scale",
                         .symbol = "fertility ×",
                         .label = "",
                         .help = "multiplies every birth rate; 1 leaves them as they are",
                         .value = 1,
                         .valid = {0, 10},
                         .slider = {0, 2},
                         .flags = PARAM_FACTOR | PARAM_FITTED,
                         .twin_of = "tfr"},
    [MORTALITY_SCALE] = {.name = "mortality_scale",
                         .symbol = "mortality ×",
                         .label = "",
                         .help = "multiplies every death rate; 1 leaves them as they are",
                         .value = 1,
                         .valid = {0, 100},
                         .slider = {0.2, 2},
                         .twin_of = "lifespan"},
    [MIGRATION] = {.name = "migration",
                   .symbol = "extra migrants",
                   .label = "",
                   .help = "extra net migrants each year per 1,000 people",
                   .valid = {-1000, 1000},
                   .slider = {-10, 10},
                   .twin_of = "migrants"},
    [DELTA] = SOCIAL_EFFICACY(0, 0),
    [COVERAGE] = SOCIAL_COVERAGE(0),
    [GAMMA] = SOCIAL_HALFWAY,
    [LIFESPAN] = {.name = "lifespan",
                  .label = "",
                  ON_BASELINE,
                  .help = "life expectancy of both sexes; moving it holds that level",
                  .value = OFF,
                  .valid = {20, 100},
                  .slider = {30, 95},
                  .flags = PARAM_PATH | PARAM_HEADLINE | PARAM_SHORTCUT},
    [TFR_OFFSET] = {.name = "tfr_offset",
                    .symbol = "fertility shift",
                    .label = "",
                    .help = "added to fertility over ten years; the UN's variants are ±0.5",
                    .valid = {-10, 10},
                    .slider = {-1, 1},
                    .variant = 0.5,
                    .flags = PARAM_VARIANT,
                    .twin_of = "tfr"},
    [WANDER] = {.name = "fertility error",
                .label = "",
                .valid = {-UNBOUNDED, UNBOUNDED},
                .flags = PARAM_WANDER},
};

static const Output OUTPUTS[] = {
    [POPULATION] = {.name = "population", .unit = "people", .counted = true},
    [DEPENDENCY] = {.name = "dependency",
                    .unit = "per person aged 15-64",
                    .label = "(0-14, 65+) per 15-64"},
    [CHILD_DEPENDENCY] = {.name = "child_dependency",
                          .unit = "per person aged 15-64",
                          .label = "0-14 per 15-64"},
    [OLD_DEPENDENCY] = {.name = "old_dependency",
                        .unit = "per person aged 15-64",
                        .label = "65+ per 15-64"},
    [MEDIAN_AGE] = {.name = "median_age",
                    .unit = "years",
                    .brief = "median age",
                    .label = "median age"},
    [BIRTHS] = {.name = "births", .unit = "a year", .brief = "births"},
    [DEATHS] = {.name = "deaths", .unit = "a year", .brief = "deaths"},
    [NET_MIGRATION] = {.name = "net_migration", .unit = "a year", .label = "net migrants"},
    [OUT_TFR] = {.name = "tfr",
                 .unit = "children per woman",
                 .brief = "tfr",
                 .label = "children per woman"},
    [OUT_E0] = {.name = "e0", .unit = "years", .brief = "e0", .label = "lifespan"},
};

static bool has_schedules(const Baseline *baseline) {
    return baseline && baseline->schedule_count > 0;
}

static bool has_life_tables(const Baseline *baseline) {
    return baseline && baseline->life_table_count > 0;
}

static bool has_path(const Baseline *baseline, int param) {
    return baseline && baseline->paths[param].count > 0;
}

static double mean_age_of(const double shares[AGES]) {
    double mean = 0;
    for (int age = 0; age < AGES; age++)
        mean += (age + 0.5) * shares[age];
    return mean;
}

static double own_standing(const Baseline *baseline, int param, double time) {
    if (has_path(baseline, param))
        return series_at(&baseline->paths[param], time);
    if (has_life_tables(baseline) && (param == E0_MALE || param == E0_FEMALE))
        return param_clamp(&PARAMS[param],
                           baseline_expectancy(baseline, param == E0_MALE ? MALE : FEMALE, time));
    if (!has_schedules(baseline) || param == TFR || param == MIGRANTS)
        return PARAMS[param].value;
    Schedule schedule = baseline_schedule(baseline, time);
    double by_age[AGES];
    if (param == MEAN_AGE)
        schedule_fertility(&schedule, by_age);
    else
        schedule_hazard(&schedule, param == E0_MALE ? MALE : FEMALE, by_age);
    return param_clamp(&PARAMS[param],
                       param == MEAN_AGE ? mean_age_of(by_age) : lifetable_expectancy(by_age));
}

/* In the proportions in which the sexes are born. */
static double both_sexes(double men, double women) {
    return (USUAL_SEX_RATIO * men + women) / (1 + USUAL_SEX_RATIO);
}

static double standing(const Baseline *baseline, int param, double time) {
    return param == LIFESPAN && !has_path(baseline, param)
               ? both_sexes(own_standing(baseline, E0_MALE, time),
                            own_standing(baseline, E0_FEMALE, time))
               : own_standing(baseline, param, time);
}

static double level_of(const Moment *moment, int param) {
    return moment->params[param] == OFF ? standing(moment->baseline, param, moment->time)
                                        : moment->params[param];
}

/* A headline rate that has been set, or has a path of its own, takes the place of the rates by age.
 */
static bool follows_ages(const Moment *moment, int param) {
    return moment->params[param] == OFF && !has_path(moment->baseline, param);
}

static void normalise(double shares[AGES]) {
    double total = 0;
    for (int age = 0; age < AGES; age++)
        total += shares[age];
    for (int age = 0; age < AGES; age++)
        shares[age] /= total;
}

/* A Beta(6u, 6(1 − u)) density over ages 15 to 50, whose mean is the mean age. */
static void model_fertility(double mean_age, double shares[AGES]) {
    double u = (mean_age - FERTILE_FROM) / FERTILE_YEARS;
    memset(shares, 0, AGES * sizeof *shares);
    for (int i = 0; i < FERTILE_YEARS; i++) {
        double x = (i + 0.5) / FERTILE_YEARS;
        shares[FERTILE_FROM + i] = pow(x, 6 * u - 1) * pow(1 - x, 5 - 6 * u);
    }
    normalise(shares);
}

/* A Rogers-Castro profile: young children, and a peak of young adults. */
static void model_migrants(double shares[AGES]) {
    for (int age = 0; age < AGES; age++) {
        double a = age + 0.5;
        shares[age] = 0.02 * exp(-0.1 * a) + 0.06 * exp(-0.1 * (a - 20) - exp(-0.4 * (a - 20)));
    }
    normalise(shares);
}

/* The offset comes in as that of the UN's low and high variants does. */
static double total_fertility(const Moment *moment) {
    double years = moment->time - moment->start;
    double share = years < 5 ? 0.5 : years < 10 ? 0.8 : 1;
    double level = fmax(0, level_of(moment, TFR) + share * moment->params[TFR_OFFSET]);
    return level * exp(WANDER_SD * moment->params[WANDER] * sqrt(fmin(1, years / WANDER_YEARS)));
}

static void set_fertility(const Moment *moment, const Schedule *schedule, double factor,
                          Vitals *out) {
    bool scheduled = has_schedules(moment->baseline) && follows_ages(moment, MEAN_AGE);
    double mean_age = scheduled ? 0 : level_of(moment, MEAN_AGE);
    if (mean_age == 0)
        schedule_fertility(schedule, out->birth_ages);
    else if (mean_age != out->mean_birth_age)
        model_fertility(mean_age, out->birth_ages);
    out->mean_birth_age = mean_age;
    double total = total_fertility(moment) * factor;
    for (int age = 0; age < AGES; age++)
        out->fertility[age] = total * out->birth_ages[age];
    out->boys = schedule->sex_ratio / (1 + schedule->sex_ratio);
}

static bool lifespan_leads(const Moment *moment) {
    return moment->params[LIFESPAN] != OFF || has_path(moment->baseline, LIFESPAN);
}

static double lifespan_of_sexes(const Moment *moment) {
    return both_sexes(level_of(moment, E0_MALE), level_of(moment, E0_FEMALE));
}

static double shortcut(const Moment *moment) {
    return has_path(moment->baseline, LIFESPAN) ? standing(moment->baseline, LIFESPAN, moment->time)
                                                : lifespan_of_sexes(moment);
}

/* The joint lifespan moves both sexes, and keeps the gap between them. */
static double expectancy_of(const Moment *moment, int param) {
    double level = level_of(moment, param);
    if (!lifespan_leads(moment))
        return level;
    return param_clamp(&PARAMS[param],
                       level + level_of(moment, LIFESPAN) - lifespan_of_sexes(moment));
}

static void set_mortality(const Moment *moment, const Schedule *schedule, double factor,
                          Vitals *out) {
    for (Sex sex = 0; sex < SEXES; sex++) {
        int param = sex == MALE ? E0_MALE : E0_FEMALE;
        bool by_age = (has_schedules(moment->baseline) || has_life_tables(moment->baseline)) &&
                      follows_ages(moment, param) && !lifespan_leads(moment);
        if (!by_age)
            lifetable_hazard(lifetable_level(&out->levels, expectancy_of(moment, param)),
                             out->hazard[sex]);
        else if (!has_life_tables(moment->baseline))
            schedule_hazard(schedule, sex, out->hazard[sex]);
        for (int age = 0; age < AGES; age++)
            out->hazard[sex][age] *= factor;
    }
}

static void vitals(const Moment *moment, Vitals *out) {
    const double *params = moment->params;
    double effect = social_effect(params[DELTA], params[COVERAGE], params[GAMMA]);
    Schedule schedule = has_schedules(moment->baseline)
                            ? baseline_schedule(moment->baseline, moment->time)
                            : (Schedule){.sex_ratio = USUAL_SEX_RATIO};
    if (has_life_tables(moment->baseline))
        schedule.sex_ratio = baseline_life_tables(moment->baseline, moment->time, out->hazard);
    set_fertility(moment, &schedule, params[FERTILITY_SCALE] * (1 + effect), out);
    set_mortality(moment, &schedule, params[MORTALITY_SCALE] * (1 - effect), out);
    out->capacity = OFF;
    out->migrants = level_of(moment, MIGRANTS);
    out->shift = moment->baseline && params[MIGRANTS] == OFF
                     ? baseline_shift(moment->baseline, moment->time)
                     : NULL;
    out->migrants_per_person = params[MIGRATION] / 1000;
    if (out->migrant_ages[0] == 0)
        model_migrants(out->migrant_ages);
}

static void observe(const Moment *moment, const Vitals *rates, const Survey *survey,
                    double *outputs) {
    (void)moment;
    const Census *census = &survey->census;
    double working = census_between(census, WORK_FROM, WORK_TO);
    outputs[CHILD_DEPENDENCY] = working > 0 ? census_between(census, 0, WORK_FROM) / working : 0;
    outputs[OLD_DEPENDENCY] = working > 0 ? census_between(census, WORK_TO, AGES) / working : 0;
    outputs[DEPENDENCY] = outputs[CHILD_DEPENDENCY] + outputs[OLD_DEPENDENCY];
    outputs[MEDIAN_AGE] = census_median_age(census);
    outputs[BIRTHS] = survey->recent.births;
    outputs[DEATHS] = survey->recent.deaths;
    outputs[NET_MIGRATION] = survey->recent.migration;
    outputs[OUT_TFR] = 0;
    for (int age = 0; age < AGES; age++)
        outputs[OUT_TFR] += rates->fertility[age];
    outputs[OUT_E0] = rates->boys * lifetable_expectancy(rates->hazard[MALE]) +
                      (1 - rates->boys) * lifetable_expectancy(rates->hazard[FEMALE]);
}

static const AgeStructured STRUCTURE = {.vitals = vitals,
                                        .observe = observe,
                                        .standing = standing,
                                        .shortcut = shortcut,
                                        .sexes = SEXES,
                                        .open_top = true};

const Model MODEL_COHORT = {
    .name = "cohort",
    .title = "Cohort-component projection",
    .equation =
        "Each year, every cohort of men and of women grows a year older, loses its deaths and "
        "gains its migrants.\n"
        "births = Σ women(age) · fertility(age) · (1 + s)\n"
        "deaths = Σ people(age, sex) · mortality(age, sex) · (1 − s)\n"
        "s = coverage · δ² / (δ² + Γ²)\n"
        "Fertility (tfr) is children per woman, and lifespan (e0) is life expectancy at birth. A "
        "slider that reads "
        "1.37→1.67 is following its baseline; type 'baseline' to go back to it.",
    .tab = "Cohort",
    .example = "japan",
    .method = "characteristics",
    .span = {2020, 2100},
    .params = PARAMS,
    .param_count = COUNT_OF(PARAMS),
    .outputs = OUTPUTS,
    .output_count = COUNT_OF(OUTPUTS),
    .age = &STRUCTURE,
};
