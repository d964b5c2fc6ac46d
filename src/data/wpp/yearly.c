#include "yearly.h"

#include <string.h>

/* What the cohort model assumes where it is told nothing. */
static const double USUAL_MOTHERS_AGE = 29;
static const double USUAL_BOYS_PER_100 = 105;
/* The lifespans for which there are life tables. */
static const Range LIFESPANS = {20, 100};
static const double LIFESPAN_TOLERANCE = 0.05;

typedef struct {
    Arena *arena;
    const Record *record;
    Country *country;
} Making;

static double figure_of(const Making *making, int indicator, int year) {
    return making->record->indicators[indicator][year - UN_FIRST_YEAR];
}

/* The years from `from` that have a figure, with counts in people. */
static Series series_of(const Making *making, Indicator indicator, double from) {
    Series series = {0};
    for (int year = (int)from; year <= UN_LAST_YEAR; year++) {
        double figure = figure_of(making, (int)indicator, year);
        series_add(&series, making->arena, year,
                   indicator <= NET_MIGRANTS ? round(THOUSAND * figure) : figure);
    }
    return series;
}

/* The first year that a straight line of five years or less does not reach, or 0. */
static int first_gap(const Series *series, double from) {
    if (series->count == 0 || series->time[0] != from)
        return (int)from;
    for (size_t i = 0; i < series->count; i++)
        if (i + 1 < series->count ? series->time[i + 1] - series->time[i] > PERIOD_YEARS
                                  : series->time[i] < UN_LAST_YEAR)
            return (int)series->time[i] + 1;
    return 0;
}

/* Without it, `usual` stands in, unless that is MISSING. */
static bool rate_of(const Making *making, Indicator indicator, double usual, Series *rate,
                    Error *error) {
    Arena *arena = making->arena;
    Country *country = making->country;
    const char *column = record_column(indicator);
    *rate = series_of(making, indicator, country->from);
    int gap = first_gap(rate, country->from);
    if (gap && isnan(usual))
        return REFUSE(error, "%s has no %s for %d, so it cannot be projected", country->name,
                      column, gap);
    if (gap) {
        NOTE(&country->remarks, arena,
             "the tables have no %s for %d, so it is taken as %g throughout", column, gap, usual);
        *rate = (Series){0};
        series_add(rate, arena, country->from, usual);
    } else if ((double)rate->count <= UN_LAST_YEAR - country->from) {
        NOTE(&country->remarks, arena,
             "the tables lack %s in some years; straight lines join the rest", column);
    }
    return true;
}

static double dead_of_thousand(const double hazard[AGES], int from, int to) {
    double sum = 0;
    for (int age = from; age < to; age++)
        sum += hazard[age];
    return -THOUSAND * expm1(-sum);
}

/* The figures of the family's own table for a lifespan. */
static LifeFigures usual_figures(LevelCache *levels, double lifespan) {
    double hazard[AGES];
    lifetable_hazard(lifetable_level(levels, lifespan), hazard);
    LifeFigures figures = {lifespan, 0, dead_of_thousand(hazard, 0, 40),
                           dead_of_thousand(hazard, 0, 60), dead_of_thousand(hazard, 15, 60)};
    memset(hazard, 0, 80 * sizeof *hazard);
    figures.at_80 = lifetable_expectancy(hazard) - 80;
    return figures;
}

/* False if they are missing, or cannot be those of one life table. */
static bool published_figures(const Making *making, int sex, int year, LifeFigures *figures) {
    figures->at_80 = figure_of(making, MALE_AT_80 + sex, year);
    figures->dead_by_40 = figure_of(making, MALE_BY_40 + sex, year);
    figures->dead_by_60 = figure_of(making, MALE_BY_60 + sex, year);
    figures->dead_15_to_60 = figure_of(making, MALE_15_TO_60 + sex, year);
    return figures->at_80 > 0 && figures->at_80 < 40 && figures->dead_by_60 < THOUSAND &&
           figures->dead_by_40 <= figures->dead_by_60 &&
           figures->dead_15_to_60 <= figures->dead_by_60;
}

static void widen(Range *years, int year) {
    *years = (Range){fmin(years->low, year), fmax(years->high, year)};
}

static void remark_on(const Making *making, Range years, const char *remark) {
    if (years.low == years.high)
        NOTE(&making->country->remarks, making->arena, "in %g %s", years.low, remark);
    else if (years.low < years.high)
        NOTE(&making->country->remarks, making->arena, "in years from %g to %g %s", years.low,
             years.high, remark);
}

typedef enum {
    TABLE_PUBLISHED,
    TABLE_UNSHAPED,
    TABLE_CONTRADICTED,
    TABLE_TOO_SHORT,
    TABLE_KINDS
} TableKind;

static const char *const TABLE_REMARKS[TABLE_KINDS] = {
    [TABLE_UNSHAPED] = "the tables do not say at what ages people die, so death rates follow from "
                       "life expectancy alone",
    [TABLE_CONTRADICTED] = "the tables' ages of death do not fit their life expectancy, so death "
                           "rates follow from that alone",
    [TABLE_TOO_SHORT] =
        "life expectancy fell below 20, the least that the model takes, so too few die"};

/* Life expectancy at birth is the figure to keep, where the others cannot be kept with it. */
static TableKind make_table(const Making *making, LevelCache *levels, int sex, double lifespan,
                            LifeTables *tables) {
    LifeFigures *figures = &tables->figures[sex];
    TableKind kind = lifespan < LIFESPANS.low ? TABLE_TOO_SHORT : TABLE_UNSHAPED;
    figures->at_birth = lifespan;
    if (kind != TABLE_TOO_SHORT && published_figures(making, sex, (int)tables->time, figures)) {
        lifetable_match(levels, figures, tables->hazard[sex]);
        if (fabs(lifetable_expectancy(tables->hazard[sex]) - lifespan) <= LIFESPAN_TOLERANCE)
            return TABLE_PUBLISHED;
        kind = TABLE_CONTRADICTED;
    }
    *figures = usual_figures(levels, fmax(lifespan, LIFESPANS.low));
    lifetable_match(levels, figures, tables->hazard[sex]);
    return kind;
}

static void set_life_tables(const Making *making, const Series lifespans[SEXES],
                            const Series *boys) {
    Baseline *baseline = &making->country->baseline;
    int from = (int)making->country->from;
    baseline->life_table_count = (size_t)(UN_LAST_YEAR - from) + 1;
    LifeTables *tables = arena_new(making->arena, baseline->life_table_count, sizeof *tables);
    baseline->life_tables = tables;
    LevelCache levels = {0};
    Range years[TABLE_KINDS];
    for (TableKind kind = 0; kind < TABLE_KINDS; kind++)
        years[kind] = (Range){MISSING, MISSING};
    for (int year = from; year <= UN_LAST_YEAR; year++, tables++) {
        tables->time = year;
        tables->sex_ratio = number_tidy(series_at(boys, year) / 100);
        for (int sex = 0; sex < SEXES; sex++)
            widen(
                &years[make_table(making, &levels, sex, series_at(&lifespans[sex], year), tables)],
                year);
    }
    for (TableKind kind = TABLE_UNSHAPED; kind < TABLE_KINDS; kind++)
        remark_on(making, years[kind], TABLE_REMARKS[kind]);
}

static bool check_range(const Making *making, Indicator indicator, const Series *rate, Range valid,
                        Error *error) {
    for (size_t i = 0; i < rate->count; i++)
        if (rate->value[i] < valid.low || rate->value[i] > valid.high)
            return REFUSE(error, "%s in %g: %s must be from %g to %g, not %g",
                          making->country->name, rate->time[i], record_column(indicator), valid.low,
                          valid.high, rate->value[i]);
    return true;
}

static bool set_path(const Making *making, const char *param, Indicator indicator, double usual,
                     Error *error) {
    Series path;
    return rate_of(making, indicator, usual, &path, error) &&
           country_set_path(making->country, param, path, error);
}

static bool set_rates(const Making *making, Error *error) {
    Series lifespans[SEXES];
    Series boys;
    if (!set_path(making, "tfr", TOTAL_FERTILITY, MISSING, error) ||
        !set_path(making, "migrants", NET_MIGRANTS, MISSING, error) ||
        !set_path(making, "mean_age", MOTHERS_AGE, USUAL_MOTHERS_AGE, error) ||
        !rate_of(making, BOYS_PER_100, USUAL_BOYS_PER_100, &boys, error) ||
        !check_range(making, BOYS_PER_100, &boys, (Range){50, 200}, error))
        return false;
    for (Sex sex = 0; sex < SEXES; sex++) {
        Indicator indicator = sex == MALE ? MALE_LIFESPAN : FEMALE_LIFESPAN;
        if (!rate_of(making, indicator, MISSING, &lifespans[sex], error) ||
            !check_range(making, indicator, &lifespans[sex], (Range){1, LIFESPANS.high}, error))
            return false;
    }
    set_life_tables(making, lifespans, &boys);
    return true;
}

static void set_pyramids(const Making *making) {
    Country *country = making->country;
    PastPyramid *pyramids = arena_new(making->arena, YEARS, sizeof *pyramids);
    Range unsound = {MISSING, MISSING};
    for (int year = UN_FIRST_YEAR; year <= UN_LAST_YEAR; year++) {
        PastPyramid *pyramid = &pyramids[country->pyramid_count];
        if (!record_pyramid(making->record, year, pyramid))
            continue;
        if (isnan(figure_of(making, JULY_TOTAL, year)) ||
            record_agrees(making->record, pyramid, JULY_TOTAL))
            country->pyramid_count++;
        else
            widen(&unsound, year);
    }
    country->pyramids = pyramids;
    remark_on(making, unsound, "the ages do not add up to the UN's total, and are left out");
}

/* As published, or else of the sexes in the proportions in which they are born. */
static Series lifespan_of_both(const Making *making) {
    Series series = {0};
    for (int year = UN_FIRST_YEAR; year <= UN_LAST_YEAR; year++) {
        double boys = figure_of(making, BOYS_PER_100, year);
        double years = figure_of(making, LIFESPAN, year);
        double sum = boys * figure_of(making, MALE_LIFESPAN, year) +
                     100 * figure_of(making, FEMALE_LIFESPAN, year);
        series_add(&series, making->arena, year, isnan(years) ? sum / (boys + 100) : years);
    }
    return series;
}

static void set_figures(const Making *making) {
    Country *country = making->country;
    country_set_figure(country, "population", series_of(making, JULY_TOTAL, UN_FIRST_YEAR));
    country_set_figure(country, "births", series_of(making, BIRTHS, UN_FIRST_YEAR));
    country_set_figure(country, "deaths", series_of(making, DEATHS, UN_FIRST_YEAR));
    country_set_figure(country, "net_migration", series_of(making, NET_MIGRANTS, UN_FIRST_YEAR));
    country_set_figure(country, "tfr", series_of(making, TOTAL_FERTILITY, UN_FIRST_YEAR));
    country_set_figure(country, "e0", lifespan_of_both(making));
}

bool yearly_country(Arena *arena, const Pair *pair, const Record *record, Country *country,
                    Error *error) {
    Making making = {arena, record, country};
    if (!set_rates(&making, error))
        return PLACED(error, "%s", pair->paths[PAIR_INDICATORS]);
    set_pyramids(&making);
    if (country->pyramid_count == 0)
        return REFUSE(error,
                      "%s: %s has no year whose age groups are all there and add up to its total",
                      pair->paths[PAIR_AGES], country->name);
    set_figures(&making);
    country->baseline.past.estimated_until = pair->revision - 1;
    return true;
}
