#include "popdial/model/own_rates.h"

#include "built_in/cohort_rates.h"
#include "life_columns.h"

#include "popdial/base/text.h"
#include "popdial/model/lifetable.h"

#include <string.h>

enum { LAST_FERTILE = 60, HIGHEST_TFR = 10, DOUBTFUL_EXPECTANCY = 55, FAR_FUTURE = 1000000 };

typedef struct {
    Arena *arena;
    const RateTable *rates;
    double start;
    Baseline *baseline;
    Error *error;
} Taking;

static const char *const SEX_NAMES[SEXES] = {"men", "women"};

static bool has_sex(const AgeTable *table, Sex sex) {
    for (size_t i = 0; i < table->count; i++)
        if (!isnan(table->groups[i].people[sex]))
            return true;
    return false;
}

static void hold_path(const Taking *taking, int param, double value) {
    const double *point =
        arena_copy(taking->arena, (double[]){taking->start, value}, 2, sizeof(double));
    taking->baseline->paths[param] = (Series){1, point, point + 1};
}

/* Each abridged group has the mean rate of its years. */
static void set_mortality(Schedule *schedule, Sex sex, const double hazard[AGES]) {
    memset(schedule->mortality[sex], 0, sizeof schedule->mortality[sex]);
    for (int age = 0; age < AGES; age++) {
        int years = age == 0 || age == TOP_AGE ? 1
                    : age < GROUP_YEARS        ? GROUP_YEARS - 1
                                               : GROUP_YEARS;
        schedule->mortality[sex][age == 0 ? 0 : 1 + age / GROUP_YEARS] += hazard[age] / years;
    }
}

/* A copy to change. A baseline without any gets one that says what it already assumes. */
static Schedule *own_schedules(const Taking *taking) {
    Baseline *baseline = taking->baseline;
    Schedule usual = {.time = taking->start, .sex_ratio = USUAL_SEX_RATIO};
    double by_age[AGES];
    cohort_model_fertility(cohort_standing(baseline, MEAN_AGE, taking->start), by_age);
    for (int i = 0; i < FERTILITY_GROUPS * GROUP_YEARS; i++)
        usual.fertility[i / GROUP_YEARS] += by_age[FERTILE_FROM + i];
    for (Sex sex = 0; sex < SEXES; sex++) {
        lifetable_hazard(
            lifetable_level(
                &(LevelCache){0},
                cohort_standing(baseline, sex == MALE ? E0_MALE : E0_FEMALE, taking->start)),
            by_age);
        set_mortality(&usual, sex, by_age);
    }
    bool has_some = baseline->schedule_count > 0;
    baseline->schedule_count += !has_some;
    Schedule *schedules = arena_copy(taking->arena, has_some ? baseline->schedules : &usual,
                                     baseline->schedule_count, sizeof usual);
    baseline->schedules = schedules;
    return schedules;
}

/* The few births before 15 and after 49 join the nearest group. */
static bool sum_fertility(const Taking *taking, double births[FERTILITY_GROUPS], double *largest) {
    const AgeTable *table = &taking->rates->table;
    Sex sex = has_sex(table, FEMALE) ? FEMALE : MALE;
    for (const AgeGroup *group = table->groups; group < table->groups + table->count; group++) {
        double rate = isnan(group->people[sex]) ? 0 : group->people[sex];
        if (rate < 0 ||
            (rate > 0 && (group->from >= LAST_FERTILE || (group->to >= 0 && group->to < 10))))
            return REFUSE(taking->error, "%s at age %d is no birth rate", number_plain(rate).text,
                          group->from);
        int last = group->to == OPEN_ENDED ? group->from + GROUP_YEARS - 1 : group->to;
        int first = group->from < 10 ? last - GROUP_YEARS + 1 : group->from;
        for (int age = first; age <= last; age++)
            births[(int)number_clamp(floor((age - FERTILE_FROM) / (double)GROUP_YEARS), 0,
                                     FERTILITY_GROUPS - 1)] += rate;
        *largest = fmax(*largest, rate);
    }
    return true;
}

static const char *take_fertility(const Taking *taking) {
    double births[FERTILITY_GROUPS] = {0};
    double largest = 0;
    double sum = 0;
    if (!sum_fertility(taking, births, &largest))
        return NULL;
    for (int i = 0; i < FERTILITY_GROUPS; i++)
        sum += births[i];
    double tfr = largest > 2 ? sum / 1000 : sum;
    bool shares =
        strchr(taking->rates->heading, '%') || text_contains(taking->rates->heading, "percent");
    if (shares || !(tfr > 0.3 && tfr < HIGHEST_TFR)) {
        error_set(taking->error, ERROR_INPUT, "%s; give births a year for each woman, or for 1,000",
                  shares ? "these are shares of the births"
                         : arena_format(taking->arena, "these would be %s children a woman",
                                        number_rounded(tfr, 3).text));
        return NULL;
    }
    Schedule *schedules = own_schedules(taking);
    for (size_t i = 0; i < taking->baseline->schedule_count; i++)
        for (int group = 0; group < FERTILITY_GROUPS; group++)
            schedules[i].fertility[group] = births[group] / sum;
    hold_path(taking, TFR, number_tidy(tfr));
    taking->baseline->paths[MEAN_AGE] = (Series){0};
    return arena_format(taking->arena, "birth rates%s, which give a total fertility of %s",
                        largest > 2 ? " per 1,000 women" : "", number_plain(tfr).text);
}

/* Level rates within a group bring its deaths a little forward, which is made up for. */
static void abridge(Schedule *schedules, size_t count, Sex sex, const double hazard[AGES]) {
    double level[AGES];
    double longer[AGES];
    set_mortality(schedules, sex, hazard);
    schedule_hazard(schedules, sex, level);
    lifetable_lengthen(level, lifetable_expectancy(hazard) - lifetable_expectancy(level), longer);
    for (size_t i = 0; i < count; i++)
        set_mortality(&schedules[i], sex, longer);
}

static const char *take_mortality(const Taking *taking) {
    const AgeTable *table = &taking->rates->table;
    Baseline *baseline = taking->baseline;
    Schedule *schedules = own_schedules(taking);
    const char *measure = NULL;
    const char *caveat = table->has_sexes ? "" : ", from one table for both sexes";
    double years[SEXES];
    for (Sex sex = 0; sex < SEXES; sex++) {
        Sex other = sex == MALE ? FEMALE : MALE;
        double hazard[AGES];
        if (!has_sex(table, sex))
            caveat = arena_format(taking->arena, "; CHECK: it has no %s, who get the %s's rates",
                                  SEX_NAMES[sex], SEX_NAMES[other]);
        measure = life_column_hazard(table, has_sex(table, sex) ? sex : other,
                                     taking->rates->heading, hazard, taking->error);
        if (!measure)
            return NULL;
        years[sex] = lifetable_expectancy(hazard);
        abridge(schedules, baseline->schedule_count, sex, hazard);
        if (!(years[sex] >= 20 && years[sex] <= 100)) {
            error_set(taking->error, ERROR_INPUT,
                      "as %s, these give a life expectancy of %s years; it must be from 20 to 100",
                      measure, number_rounded(years[sex], 3).text);
            return NULL;
        }
    }
    bool named =
        text_contains(taking->rates->heading, "x") && !text_contains(taking->rates->heading, "sex");
    if (!named && fmin(years[MALE], years[FEMALE]) < DOUBTFUL_EXPECTANCY)
        caveat =
            arena_format(taking->arena,
                         "%s; CHECK: that is short, and no heading says mx, qx, lx or Lx", caveat);
    baseline->life_table_count = 0;
    baseline->paths[E0_MALE] = baseline->paths[E0_FEMALE] = baseline->paths[LIFESPAN] = (Series){0};
    return arena_format(
        taking->arena, "%s, which give life expectancies of %s for men and %s for women%s", measure,
        number_fixed(years[MALE], 1).text, number_fixed(years[FEMALE], 1).text, caveat);
}

/* A rate is of the census's people at those ages. */
static double spread_migrants(const AgeTable *table, const Census *census, double per,
                              MigrantShift *shift) {
    double total = 0;
    for (const AgeGroup *group = table->groups; group < table->groups + table->count; group++) {
        AgeGroup each = {group->from, group->to, {1, 1}};
        Census shares = ages_spread(&(AgeTable){.groups = &each, .count = 1});
        for (int i = 0; i < SEXES * AGES; i++) {
            int sex = i % SEXES;
            int age = i / SEXES;
            double figure =
                isnan(group->people[sex]) || shares.people[sex][age] == 0 ? 0 : group->people[sex];
            double people = per > 0
                                ? figure / per * census->people[sex][age]
                                : figure * shares.people[sex][age] / (table->has_sexes ? 1 : SEXES);
            shift->people[sex][age] += people;
            total += people;
        }
    }
    return total;
}

static const char *take_migrants(const Taking *taking, const AgeTable *ages) {
    const AgeTable *table = &taking->rates->table;
    const char *heading = taking->rates->heading;
    double largest = 0;
    for (size_t i = 0; i < table->count; i++)
        largest = fmax(largest, fmax(fabs(table->groups[i].people[MALE]),
                                     fabs(table->groups[i].people[FEMALE])));
    bool of_thousand = strstr(heading, "000") ||
                       (text_contains(heading, "rate") && largest >= 1 && !strchr(heading, '%'));
    double per = of_thousand                  ? 1000
                 : strchr(heading, '%')       ? 100
                 : largest > 0 && largest < 1 ? 1
                                              : 0;
    MigrantShift *shift = arena_new(taking->arena, 1, sizeof *shift);
    Census census = ages_spread(ages);
    double total = spread_migrants(table, &census, per, shift);
    double usual[AGES];
    ages_of_migrants(usual);
    for (int i = 0; i < SEXES * AGES; i++)
        shift->people[i % SEXES][i / SEXES] -= total * usual[i / SEXES] / SEXES;
    shift->time = (Range){taking->start, FAR_FUTURE};
    taking->baseline->shifts = shift;
    taking->baseline->shift_count = 1;
    hold_path(taking, MIGRANTS, number_tidy(total));
    const char *caveat = !table->has_sexes         ? ", half of them men"
                         : !has_sex(table, MALE)   ? "; CHECK: it has no men"
                         : !has_sex(table, FEMALE) ? "; CHECK: it has no women"
                                                   : "";
    return arena_format(taking->arena, "net migrants%s, %s a year in all%s",
                        per > 0 ? arena_format(taking->arena, " per %s",
                                               per > 1 ? number_plain(per).text : "person")
                                : "",
                        number_plain(round(total) + 0.0).text, caveat);
}

bool own_rates_take(Arena *arena, const RateTable *rates, const AgeTable *census, double start,
                    Baseline *baseline, Notes *notes, Error *error) {
    Taking taking = {arena, rates, start, baseline, error};
    const char *account = rates->kind == OWN_FERTILITY   ? take_fertility(&taking)
                          : rates->kind == OWN_MORTALITY ? take_mortality(&taking)
                                                         : take_migrants(&taking, census);
    baseline->own[rates->kind] = rates->source;
    if (account)
        NOTE(notes, arena, "read %s as %s", rates->source, account);
    return account != NULL;
}
