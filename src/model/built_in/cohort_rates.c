#include "cohort_rates.h"

#include "popdial/model/elementary.h"

enum { FERTILE_YEARS = FERTILITY_GROUPS * GROUP_YEARS };

/* The years in which a forecast's errors build up, and in which a surge of migrants wears off. */
enum { FERTILITY_ERROR_YEARS = 10, MORTALITY_ERROR_YEARS = 25, SURGE_YEARS = 40 };

/* What runs share at one time. Each part is worked out when it is first needed. */
typedef struct {
    double time;
    double standing[MOST_PATHS];                          /* or MISSING */
    double birth_ages[AGE_ROOM], hazard[SEXES][AGE_ROOM]; /* if the baseline gives them by age */
    double boys;
    const MigrantShift *shift;
    double added_years[SEXES], longer[SEXES][AGE_ROOM]; /* that hazard, for a shifted lifespan */
} Instant;

/* Shapes by age, each kept beside the figure that it was made from. */
typedef struct {
    Instant now;
    LevelCache levels;
    double lifespan[SEXES], hazard[SEXES][AGE_ROOM];
    double mean_age[AGE_LANES], birth_ages[AGE_LANES][AGE_ROOM];
    double migrant_ages[AGES];
    double later_births[AGE_ROOM];
} Shapes;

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

static double within(Range valid, double value) {
    return number_clamp(value, valid.low, valid.high);
}

static double own_standing(const Baseline *baseline, int param, double time) {
    static const double usual[MOST_PATHS] = {[TFR] = USUAL_TFR,
                                             [E0_MALE] = USUAL_E0_MALE,
                                             [E0_FEMALE] = USUAL_E0_FEMALE,
                                             [MEAN_AGE] = USUAL_MEAN_AGE};
    Sex sex = param == E0_MALE ? MALE : FEMALE;
    if (has_path(baseline, param))
        return series_at(&baseline->paths[param], time);
    if (has_life_tables(baseline) && (param == E0_MALE || param == E0_FEMALE))
        return within((Range)VALID_LIFESPAN, baseline_expectancy(baseline, sex, time));
    if (!has_schedules(baseline) || param == TFR || param == MIGRANTS)
        return usual[param];
    Schedule schedule = baseline_schedule(baseline, time);
    double by_age[AGES];
    if (param == MEAN_AGE) {
        schedule_fertility(&schedule, by_age);
        return within((Range)VALID_MEAN_AGE, mean_age_of(by_age));
    }
    schedule_hazard(&schedule, sex, by_age);
    return within((Range)VALID_LIFESPAN, lifetable_expectancy(by_age));
}

/* In the proportions in which the sexes are born. */
static double both_sexes(double men, double women) {
    return (USUAL_SEX_RATIO * men + women) / (1 + USUAL_SEX_RATIO);
}

double cohort_standing(const Baseline *baseline, int param, double time) {
    return param == LIFESPAN && !has_path(baseline, param)
               ? both_sexes(own_standing(baseline, E0_MALE, time),
                            own_standing(baseline, E0_FEMALE, time))
               : own_standing(baseline, param, time);
}

/* What is added to a parameter's baseline, while it follows that. */
static double shift_of(const Moment *moment, int param) {
    static const int shifts[MOST_PATHS] = {
        [TFR] = TFR_SHIFT,           [E0_MALE] = E0_MALE_SHIFT,   [E0_FEMALE] = E0_FEMALE_SHIFT,
        [MIGRANTS] = MIGRANTS_SHIFT, [MEAN_AGE] = MEAN_AGE_SHIFT, [LIFESPAN] = LIFESPAN_SHIFT};
    return moment->params[param] == OFF ? moment->params[shifts[param]] : 0;
}

static double level_of(const Moment *moment, int param) {
    Shapes *shapes = moment->context;
    if (moment->params[param] != OFF)
        return moment->params[param];
    if (!shapes)
        return cohort_standing(moment->baseline, param, moment->time) + shift_of(moment, param);
    if (isnan(shapes->now.standing[param]))
        shapes->now.standing[param] = cohort_standing(moment->baseline, param, moment->time);
    return shapes->now.standing[param] + shift_of(moment, param);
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
VECTORISED static void model_fertility(double mean_age, double shares[AGES]) {
    double u = (mean_age - FERTILE_FROM) / FERTILE_YEARS;
    memset(shares, 0, AGES * sizeof *shares);
    for (int i = 0; i < FERTILE_YEARS; i++) {
        double x = (i + 0.5) / FERTILE_YEARS;
        shares[FERTILE_FROM + i] =
            elementary_exp((6 * u - 1) * elementary_log(x) + (5 - 6 * u) * elementary_log(1 - x));
    }
    normalise(shares);
}

void cohort_model_fertility(double mean_age, double shares[AGES]) {
    model_fertility(mean_age, shares);
}

void *cohort_open(Arena *arena) {
    Shapes *shapes = arena_new(arena, 1, sizeof *shapes);
    shapes->now.time = MISSING;
    ages_of_migrants(shapes->migrant_ages);
    return shapes;
}

static void enter_time(Instant *now, const Baseline *baseline, double time) {
    double sex_ratio = USUAL_SEX_RATIO;
    now->time = time;
    now->added_years[MALE] = now->added_years[FEMALE] = 0;
    for (int i = 0; i < MOST_PATHS; i++)
        now->standing[i] = MISSING;
    if (has_schedules(baseline)) {
        Schedule schedule = baseline_schedule(baseline, time);
        schedule_fertility(&schedule, now->birth_ages);
        for (Sex sex = 0; sex < SEXES; sex++)
            schedule_hazard(&schedule, sex, now->hazard[sex]);
        sex_ratio = schedule.sex_ratio;
    }
    if (has_life_tables(baseline))
        sex_ratio = baseline_life_tables(baseline, time, now->hazard);
    now->boys = sex_ratio / (1 + sex_ratio);
    now->shift = baseline ? baseline_shift(baseline, time) : NULL;
}

static double error_factor(const Moment *moment, int param, double years) {
    double error = moment->params[param];
    return error == 0 ? 1 : exp(error * sqrt(fmin(1, (moment->time - moment->start) / years)));
}

/* Summed over h years, it comes to h/√(1 + h/SURGE_YEARS) times the error. */
static double migration_error(const Moment *moment) {
    double worn = 1 + (moment->time - moment->start) / SURGE_YEARS;
    return moment->params[MIGRATION_ERROR] * (1 + worn) / (2 * worn * sqrt(worn));
}

/* The offset comes in as that of the UN's low and high variants does. */
static double total_fertility(const Moment *moment) {
    double years = moment->time - moment->start;
    double share = years < 5 ? 0.5 : years < 10 ? 0.8 : 1;
    double level = level_of(moment, TFR) + share * moment->params[TFR_OFFSET];
    level *= error_factor(moment, FERTILITY_ERROR, FERTILITY_ERROR_YEARS);
    return level > 0 ? level : 0;
}

/* The same shares, so many years later in life. */
static const double *delay_births(const double *shares, double years, double *later) {
    years = number_clamp(years, 1 - FERTILE_FROM, FERTILE_YEARS);
    int whole = (int)floor(years);
    memset(later, 0, AGE_ROOM * sizeof *later);
    for (int age = FERTILE_FROM; age < FERTILE_FROM + FERTILE_YEARS; age++) {
        later[age + whole] += (1 - (years - whole)) * shares[age];
        later[age + whole + 1] += (years - whole) * shares[age];
    }
    return later;
}

static const double *birth_ages(const Moment *moment) {
    Shapes *shapes = moment->context;
    double shift = shift_of(moment, MEAN_AGE);
    if (has_schedules(moment->baseline) && follows_ages(moment, MEAN_AGE))
        return shift == 0 ? shapes->now.birth_ages
                          : delay_births(shapes->now.birth_ages, shift, shapes->later_births);
    size_t lane = moment->params[MEAN_AGE] == OFF && shift == 0 ? 0 : moment->lane;
    double mean_age = level_of(moment, MEAN_AGE);
    mean_age = shift == 0 ? mean_age : within((Range)VALID_MEAN_AGE, mean_age);
    if (mean_age != shapes->mean_age[lane])
        model_fertility(mean_age, shapes->birth_ages[lane]);
    shapes->mean_age[lane] = mean_age;
    return shapes->birth_ages[lane];
}

static bool lifespan_leads(const Moment *moment) {
    return moment->params[LIFESPAN] != OFF || has_path(moment->baseline, LIFESPAN);
}

static double lifespan_of_sexes(const Moment *moment) {
    return both_sexes(level_of(moment, E0_MALE), level_of(moment, E0_FEMALE));
}

double cohort_shortcut(const Moment *moment) {
    return has_path(moment->baseline, LIFESPAN)
               ? level_of(moment, LIFESPAN)
               : lifespan_of_sexes(moment) + shift_of(moment, LIFESPAN);
}

/* The joint lifespan moves both sexes, and keeps the gap between them. */
static double expectancy_of(const Moment *moment, int param) {
    double level = level_of(moment, param);
    if (!lifespan_leads(moment))
        return within((Range)VALID_LIFESPAN, level + shift_of(moment, LIFESPAN));
    return within((Range)VALID_LIFESPAN,
                  level + level_of(moment, LIFESPAN) - lifespan_of_sexes(moment));
}

/* A shift keeps the baseline's own pattern of deaths by age. */
static const double *lengthen_lives(Instant *now, Sex sex, double years) {
    if (years == 0)
        return now->hazard[sex];
    if (years != now->added_years[sex])
        lifetable_lengthen(now->hazard[sex], years, now->longer[sex]);
    now->added_years[sex] = years;
    return now->longer[sex];
}

static const double *death_ages(const Moment *moment, Sex sex) {
    Shapes *shapes = moment->context;
    int param = sex == MALE ? E0_MALE : E0_FEMALE;
    if ((has_schedules(moment->baseline) || has_life_tables(moment->baseline)) &&
        follows_ages(moment, param) && !lifespan_leads(moment))
        return lengthen_lives(&shapes->now, sex,
                              shift_of(moment, param) + shift_of(moment, LIFESPAN));
    double lifespan = expectancy_of(moment, param);
    if (lifespan != shapes->lifespan[sex])
        lifetable_hazard(lifetable_level(&shapes->levels, lifespan), shapes->hazard[sex]);
    shapes->lifespan[sex] = lifespan;
    return shapes->hazard[sex];
}

VECTORISED static void scale_shape(double *restrict rates, const double *shape, double factor) {
    for (int age = 0; age < AGE_ROOM; age++)
        rates[age] = shape[age] * factor;
}

/* A district's error falls on every age, as its backtests' do. */
static void set_migration(const Moment *moment, Vitals *out) {
    const Shapes *shapes = moment->context;
    const Baseline *baseline = moment->baseline;
    const double *params = moment->params;
    out->district = baseline ? baseline->district : NULL;
    out->local = baseline_has_pattern(baseline) ? params[LOCAL] : 0;
    out->drift = out->district ? migration_error(moment) / 1000 : 0;
    out->migrants = level_of(moment, MIGRANTS);
    out->migrants_per_person =
        (params[MIGRATION] + (out->district ? 0 : migration_error(moment))) / 1000;
    out->migrant_ages = shapes->migrant_ages;
    bool kept = params[MIGRANTS] == OFF || params[CALIBRATED] > 0 ||
                (baseline && baseline->own[OWN_MIGRANTS]);
    out->shift = kept ? shapes->now.shift : NULL;
}

void cohort_vitals(const Moment *moment, Vitals *out) {
    Shapes *shapes = moment->context;
    const double *params = moment->params;
    double effect = social_effect(params[DELTA], params[COVERAGE], params[GAMMA]);
    if (moment->time != shapes->now.time)
        enter_time(&shapes->now, moment->baseline, moment->time);
    scale_shape(out->fertility, birth_ages(moment),
                total_fertility(moment) * (params[FERTILITY_SCALE] * (1 + effect)));
    double mortality = params[MORTALITY_SCALE] * (1 - effect) *
                       error_factor(moment, MORTALITY_ERROR, MORTALITY_ERROR_YEARS);
    for (Sex sex = 0; sex < SEXES; sex++)
        scale_shape(out->hazard[sex], death_ages(moment, sex), mortality);
    out->boys = shapes->now.boys;
    out->capacity = OFF;
    set_migration(moment, out);
}

/* Figures that sum to 1 or 100 are plainly shares. Others may be rates: for a group, for a year, or
 * for a year and 1,000 women. */
static const char *check_schedules(Arena *arena, const Baseline *baseline, const double *params) {
    static const double units[] = {GROUP_YEARS, 1, GROUP_YEARS / 1000.0};
    if (!has_schedules(baseline) || params[TFR] != OFF || has_path(baseline, TFR))
        return NULL;
    double sum = 0;
    for (int group = 0; group < FERTILITY_GROUPS; group++)
        sum += baseline->schedules->fertility[group];
    for (size_t i = 0; i < COUNT_OF(units) && fabs(sum - 1) > 0.005 && fabs(sum - 100) > 0.5; i++)
        if (sum * units[i] > 0.6 && sum * units[i] < 9)
            return arena_format(
                arena,
                "the schedules' fertility is taken as a shape and not as rates, so this runs at %s "
                "children a woman; as rates they give %s, which you can set as tfr",
                number_plain(USUAL_TFR).text, number_rounded(sum * units[i], 3).text);
    return NULL;
}

/* Few real places gain or lose more in a year. */
static const double LIKELY_GAIN = 0.05;

static double usual_gain(const District *district) {
    enum { BEFORE_AGE = 60 };
    double sum = 0;
    for (int age = 0; age < BEFORE_AGE; age++)
        sum += district->gains[MALE][age] + district->gains[FEMALE][age];
    return sum / (SEXES * BEFORE_AGE);
}

const char *cohort_check_baseline(Arena *arena, const Baseline *baseline, const double *params) {
    double gain =
        baseline_has_pattern(baseline) && params[LOCAL] != 0 ? usual_gain(baseline->district) : 0;
    if (fabs(gain) > LIKELY_GAIN)
        return arena_format(arena,
                            "its censuses imply a %s of %s%% a year by moves alone; check for a "
                            "new boundary or a miscount",
                            gain > 0 ? "gain" : "loss", number_rounded(100 * fabs(gain), 2).text);
    if (baseline->district && !baseline_has_pattern(baseline) && !baseline->own[OWN_MIGRANTS])
        return "moves within the country are missing; a second census in the table would show them";
    if (baseline_has_pattern(baseline) && params[LOCAL] == 0)
        return "moves within the country are left out while local is 0; local=0.5 keeps half of "
               "them";
    return check_schedules(arena, baseline, params);
}
