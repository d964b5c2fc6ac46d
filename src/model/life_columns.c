#include "life_columns.h"

#include "popdial/base/number.h"
#include "popdial/base/text.h"
#include "popdial/model/lifetable.h"

#include <math.h>
#include <string.h>

enum { MOST_ROWS = 151, OLD_ENOUGH = 60, SHAPING_EXPECTANCY = 70 };

/* The last row is open. */
typedef struct {
    size_t count;
    int from[MOST_ROWS];
    double value[MOST_ROWS];
    double rate[MOST_ROWS]; /* the mean death rate in each; MISSING in the last if it is unknown */
} Column;

static double width(const Column *column, size_t row) {
    return column->from[row + 1] - column->from[row];
}

static double power_of_ten_near(double value) {
    return pow(10, round(log10(value)));
}

static void from_survivors(Column *column, const double *alive) {
    for (size_t i = 0; i + 1 < column->count; i++)
        column->rate[i] =
            alive[i + 1] > 0 ? fmax(0, log(alive[i] / alive[i + 1])) / width(column, i) : 1;
    column->rate[column->count - 1] = MISSING;
}

/* The survivors at each boundary come from the cubic through the four nearest sums of person-years
 * where the groups are even, and else from the line between the two groups' means. */
static void from_person_years(Column *column) {
    size_t last = column->count - 1;
    const double *years = column->value;
    double alive[MOST_ROWS] = {power_of_ten_near(years[0] / width(column, 0))};
    for (size_t i = 1; i < last; i++) {
        double before = width(column, i - 1);
        double after = width(column, i);
        bool even =
            i > 2 && i + 1 < last && width(column, i - 2) == after && width(column, i + 1) == after;
        alive[i] =
            even ? (7 * (years[i - 1] + years[i]) - years[i - 2] - years[i + 1]) / (12 * after)
                 : (after * years[i - 1] / before + before * years[i] / after) / (before + after);
    }
    alive[last] = fmax(2 * years[last - 1] / width(column, last - 1) - alive[last - 1],
                       alive[last - 1] / 100);
    from_survivors(column, alive);
    column->rate[last] = years[last] > 0 ? alive[last] / years[last] : MISSING;
}

static const char *from_rates(Column *column, const char *heading) {
    size_t last = column->count - 1;
    double largest = 0;
    for (size_t i = 0; i <= last; i++)
        largest = fmax(largest, column->value[i]);
    double per = largest > 2000 ? 1e5 : largest > 2 ? 1000 : 1;
    bool named = text_contains(heading, "qx") || text_contains(heading, "q(x") ||
                 text_contains(heading, "probab") || text_contains(heading, "chance");
    bool chances = named || (column->value[last] == per && !text_contains(heading, "mx"));
    for (size_t i = 0; i <= last; i++) {
        double value = column->value[i] / per;
        column->rate[i] = !chances   ? value
                          : i < last ? -log1p(-fmin(value, 0.999999)) / width(column, i)
                                     : MISSING;
    }
    static const char *const names[2][3] = {
        {"death rates", "death rates per 1,000", "death rates per 100,000"},
        {"chances of dying", "chances of dying per 1,000", "chances of dying per 100,000"}};
    return names[chances][(per > 1) + (per > 1000)];
}

static const char *find_rates(Column *column, const char *heading) {
    size_t last = column->count - 1;
    /* Deaths rise from youth to old age, and the living fall. */
    if (column->value[last - 1] > column->value[last / 3])
        return from_rates(column, heading);
    if (fabs(column->value[0] / power_of_ten_near(column->value[0]) - 1) < 1e-9) {
        from_survivors(column, column->value);
        return "survivors";
    }
    from_person_years(column);
    return "person-years";
}

/* Within a group, deaths have the shape of a model table. So have those of an open group, at the
 * level that gives its years of life, or else at that of the group before. */
static void spread(const Column *column, double hazard[AGES]) {
    size_t last = column->count - 1;
    double factor = 1;
    lifetable_hazard(lifetable_level(&(LevelCache){0}, SHAPING_EXPECTANCY), hazard);
    for (size_t i = 0; i < last && column->from[i] < TOP_AGE; i++) {
        int end = column->from[i + 1] < TOP_AGE ? column->from[i + 1] : TOP_AGE;
        double sum = 0;
        for (int age = column->from[i]; age < end; age++)
            sum += hazard[age];
        factor = column->rate[i] * (end - column->from[i]) / sum;
        for (int age = column->from[i]; age < end; age++)
            hazard[age] *= factor;
    }
    int open = column->from[last] < TOP_AGE ? column->from[last] : TOP_AGE;
    for (int age = open; age < AGES; age++)
        hazard[age] *= factor;
    if (column->from[last] <= TOP_AGE && column->rate[last] > 0)
        lifetable_match_old(hazard, open, 1 / column->rate[last]);
}

const char *life_column_hazard(const AgeTable *table, Sex sex, const char *heading,
                               double hazard[AGES], Error *error) {
    Column column = {0};
    int next = 0;
    for (const AgeGroup *group = table->groups;
         group < table->groups + table->count && column.count < MOST_ROWS; group++) {
        if (group->from != next || !(group->people[sex] >= 0)) {
            error_set(
                error, ERROR_INPUT,
                "a life table needs a figure of 0 or more for every age, and has none for age %d",
                next);
            return NULL;
        }
        column.from[column.count] = group->from;
        column.value[column.count++] = group->people[sex];
        next = group->to + 1;
    }
    if (column.count < 4 || column.from[column.count - 1] < OLD_ENOUGH || !(column.value[0] > 0)) {
        error_set(error, ERROR_INPUT, "a life table needs figures from birth to age %d at least",
                  OLD_ENOUGH);
        return NULL;
    }
    const char *measure = find_rates(&column, heading);
    spread(&column, hazard);
    return measure;
}
