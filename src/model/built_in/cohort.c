/* The cohort-component model: two sexes, single years of age, and an open top group. */
#include "../models.h"
#include "cohort_rates.h"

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
enum { WORK_FROM = 15, WORK_TO = 65 };

#define ON_BASELINE .off = "baseline"
#define SHIFT_OF(leader, words, reach, one_press, more_flags)                                      \
    {                                                                                              \
        .name = leader "_shift", .symbol = "change in " words, .label = "",                        \
        .help = "added to the whole baseline of " leader, .valid = {-UNBOUNDED, UNBOUNDED},        \
        .slider = {-(reach), (reach)}, .notch = (one_press), .twin_of = (leader),                  \
        .flags = PARAM_SHIFT | (more_flags)                                                        \
    }

#define ERROR_IN(rate)                                                                             \
    { .name = rate " error", .label = "", .valid = {-UNBOUNDED, UNBOUNDED}, .flags = PARAM_WANDER }

static const Param PARAMS[] = {
    [TFR] = {.name = "tfr",
             .symbol = "fertility",
             .label = "",
             ON_BASELINE,
             .help = "children per woman",
             .notch = 0.05,
             .value = USUAL_TFR,
             .valid = {0, 20},
             .slider = {0, 7},
             .flags = PARAM_PATH | PARAM_HEADLINE},
    [E0_MALE] = {.name = "e0_male",
                 .symbol = "men's lifespan",
                 .label = "",
                 ON_BASELINE,
                 .help = "men's life expectancy at birth",
                 .notch = 0.5,
                 .value = USUAL_E0_MALE,
                 .valid = VALID_LIFESPAN,
                 .slider = {30, 100},
                 .flags = PARAM_PATH,
                 .twin_of = "lifespan"},
    [E0_FEMALE] = {.name = "e0_female",
                   .symbol = "women's lifespan",
                   .label = "",
                   ON_BASELINE,
                   .help = "women's life expectancy at birth",
                   .notch = 0.5,
                   .value = USUAL_E0_FEMALE,
                   .valid = VALID_LIFESPAN,
                   .slider = {30, 100},
                   .flags = PARAM_PATH,
                   .twin_of = "lifespan"},
    [MIGRANTS] = {.name = "migrants",
                  .label = "",
                  ON_BASELINE,
                  .help = "people who arrive each year, less those who leave",
                  .notch = 1e-4,
                  .valid = {-UNBOUNDED, UNBOUNDED},
                  .slider = {-0.007, 0.007},
                  .flags = PARAM_PATH | PARAM_SIZED | PARAM_HEADLINE},
    [MEAN_AGE] = {.name = "mean_age",
                  .symbol = "mothers' age",
                  .label = "",
                  ON_BASELINE,
                  .help = "mothers' mean age at birth",
                  .value = USUAL_MEAN_AGE,
                  .valid = VALID_MEAN_AGE,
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
                  .help = "life expectancy at birth, in years",
                  .notch = 0.5,
                  .value = OFF,
                  .valid = VALID_LIFESPAN,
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
    [TFR_SHIFT] = SHIFT_OF("tfr", "fertility", 1.5, 0.05, 0),
    [E0_MALE_SHIFT] = SHIFT_OF("e0_male", "men's lifespan", 15, 0.5, 0),
    [E0_FEMALE_SHIFT] = SHIFT_OF("e0_female", "women's lifespan", 15, 0.5, 0),
    [MIGRANTS_SHIFT] = SHIFT_OF("migrants", "migrants", 0.004, 1e-4, PARAM_SIZED),
    [MEAN_AGE_SHIFT] = SHIFT_OF("mean_age", "mothers' age", 5, 0.5, 0),
    [LIFESPAN_SHIFT] = SHIFT_OF("lifespan", "lifespan", 15, 0.5, 0),
    [CALIBRATED] = {.name = "calibrated",
                    .label = "",
                    .help = "1 keeps a country's calibration when migrants is set",
                    .valid = {0, 1},
                    .slider = {0, 1},
                    .twin_of = "migrants",
                    .flags = PARAM_CALIBRATED},
    [LOCAL] = {.name = "local",
               .label = "moves",
               .help = "the share of the place's own gains and losses by age that goes on",
               .notch = 0.05,
               .valid = {0, 1},
               .slider = {0, 1},
               .flags = PARAM_LOCAL | PARAM_HEADLINE},
    [FERTILITY_ERROR] = ERROR_IN("fertility"),
    [MIGRATION_ERROR] = ERROR_IN("migration"),
    [MORTALITY_ERROR] = ERROR_IN("mortality"),
};

static const Output OUTPUTS[] = {
    [POPULATION] = {.name = "population", .unit = "people", .counted = true},
    [DEPENDENCY] = {.name = "dependency", .unit = "per person aged 15-64"},
    [CHILD_DEPENDENCY] = {.name = "child_dependency", .unit = "per person aged 15-64"},
    [OLD_DEPENDENCY] = {.name = "old_dependency",
                        .unit = "per person aged 15-64",
                        .label = "old-age dependency"},
    [MEDIAN_AGE] = {.name = "median_age", .unit = "years", .headline = true},
    [BIRTHS] = {.name = "births", .unit = "a year", .headline = true},
    [DEATHS] = {.name = "deaths", .unit = "a year", .headline = true},
    [NET_MIGRATION] = {.name = "net_migration", .unit = "a year", .label = "net migrants"},
    [OUT_TFR] = {.name = "tfr",
                 .unit = "children per woman",
                 .headline = true,
                 .label = "fertility"},
    [OUT_E0] = {.name = "e0", .unit = "years", .headline = true, .label = "lifespan"},
};

static void observe(UNUSED const Moment *moment, const Vitals *rates, const Survey *survey,
                    double *outputs) {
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

static double people_near(const Past *past, double time) {
    const PastPyramid *pyramid = past->pyramids;
    while (pyramid + 1 < past->pyramids + past->count && pyramid->time + pyramid[1].time < 2 * time)
        pyramid++;
    double people = 0;
    for (int group = 0; group < MAX_GROUPS; group++)
        people += pyramid->people[MALE][group] + pyramid->people[FEMALE][group];
    return people;
}

/* How far the place's own net migration, per 1,000 a year, has strayed from its mean; MISSING if
 * that is unknown. Unlike a standard deviation, this makes little of one flight and return. */
static double past_migration_swings(const Past *past) {
    Series migrants =
        series_within(&past->figures[NET_MIGRATION], -UNBOUNDED, past->estimated_until);
    if (past->count == 0 || migrants.count < 2)
        return MISSING;
    double mean = 0;
    double stray = 0;
    for (size_t i = 0; i < migrants.count; i++)
        mean += migrants.value[i] / people_near(past, migrants.time[i]) / (double)migrants.count;
    for (size_t i = 0; i < migrants.count; i++)
        stray += fabs(migrants.value[i] / people_near(past, migrants.time[i]) - mean);
    return 1000 * stray / (double)migrants.count;
}

/* Of a district's net migration, per 1,000 a year, so that its band holds what backtests missed by.
 */
enum { ERROR_ON_NATIONAL_RATES = 17, ERROR_WITH_OWN_PATTERN = 8 };

/* A country's were chosen to match the width of the UN's intervals. Fertility and mortality are in
 * logarithms. Nobody moves to or from the whole world. */
static double forecast_error(const Baseline *baseline, const double *params, int param) {
    if (param != MIGRATION_ERROR)
        return param == FERTILITY_ERROR ? 0.14 : 0.15;
    double known = baseline_has_pattern(baseline) ? fmin(1, 2 * params[LOCAL]) : 0;
    if (baseline && baseline->district)
        return ERROR_ON_NATIONAL_RATES + known * (ERROR_WITH_OWN_PATTERN - ERROR_ON_NATIONAL_RATES);
    double swings = baseline ? past_migration_swings(&baseline->past) : MISSING;
    return swings < 1e-3 ? 0 : hypot(2, isnan(swings) ? 0 : swings);
}

static const AgeStructured STRUCTURE = {.vitals = cohort_vitals,
                                        .open = cohort_open,
                                        .observe = observe,
                                        .standing = cohort_standing,
                                        .check_baseline = cohort_check_baseline,
                                        .shortcut = cohort_shortcut,
                                        .forecast_error = forecast_error,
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
        "slider that reads 1.37→1.67 follows its baseline, the expected course. The arrows shift "
        "that whole course. A typed number holds one level, and 'baseline' goes back.",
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
