#include "popdial/report/pattern.h"

#include "popdial/report/run_plot.h"

/* Above this, counts are few and ages often misstated. */
enum { GROUPS_SHOWN = 14 };

static double percent_gained(const District *district, Sex sex, int group) {
    double sum = 0;
    for (int age = group * GROUP_YEARS; age < (group + 1) * GROUP_YEARS; age++)
        sum += district->gains[sex][age];
    return 100 * sum / GROUP_YEARS;
}

static const char *title_of(Arena *arena, const Scenario *scenario) {
    Range years = scenario->baseline->district->censuses;
    return arena_format(arena, "%s: its own gains and losses, %s to %s", scenario->about.title,
                        number_time(years.low).text, number_time(years.high).text);
}

Plot pattern_plot(Arena *arena, const Scenario *scenario) {
    static const double ENDS[] = {0, GROUPS_SHOWN * GROUP_YEARS};
    static const double ZEROS[] = {0, 0};
    Plot plot = {.title = title_of(arena, scenario),
                 .subtitle = "Beyond what the country's rates give; miscounts show here too",
                 .x = {.label = "age", .tight = true},
                 .y = {.label = "gained a year (%)"},
                 .x_range = {ENDS[0], ENDS[1]}};
    for (Sex sex = 0; sex < SEXES; sex++) {
        double *ages = arena_new(arena, GROUPS_SHOWN, sizeof *ages);
        double *gains = arena_new(arena, GROUPS_SHOWN, sizeof *gains);
        for (int group = 0; group < GROUPS_SHOWN; group++) {
            ages[group] = (group + 0.5) * GROUP_YEARS;
            gains[group] = percent_gained(scenario->baseline->district, sex, group);
        }
        Trace trace = trace_of(TRACE_OTHER, sex == MALE ? "men" : "women",
                               (Series){GROUPS_SHOWN, ages, gains});
        trace.colour = (int)sex;
        trace.marker = *trace.label;
        plot_add(&plot, trace);
    }
    plot_add(&plot, trace_of(TRACE_GUIDE, NULL, (Series){2, ENDS, ZEROS}));
    return plot;
}

Table pattern_table(Arena *arena, const Scenario *scenario) {
    static const Column columns[] = {{"age_from", STYLE_TIME, false},
                                     {"age_to", STYLE_TIME, false},
                                     {"male_percent", STYLE_PERCENT, false},
                                     {"female_percent", STYLE_PERCENT, false}};
    const District *district = scenario->baseline->district;
    Table table = table_new(arena, title_of(arena, scenario), columns, COUNT_OF(columns));
    for (int group = 0; group < MAX_GROUPS - 1; group++)
        table_add(&table, arena,
                  (Cell[]){NUMBER(group * GROUP_YEARS), NUMBER((group + 1) * GROUP_YEARS - 1),
                           NUMBER(percent_gained(district, MALE, group)),
                           NUMBER(percent_gained(district, FEMALE, group))});
    return table;
}

const char *pattern_summary(Arena *arena, const Scenario *scenario) {
    const District *district = scenario->baseline->district;
    int most = 0;
    double largest = 0;
    for (int group = 0; group < GROUPS_SHOWN - 1; group++) {
        double both =
            (percent_gained(district, MALE, group) + percent_gained(district, FEMALE, group)) / 2;
        most = fabs(both) > fabs(largest) ? group : most;
        largest = most == group ? both : largest;
    }
    return arena_format(
        arena, "%s-%s: %s %s%% a year at %d-%d", number_time(district->censuses.low).text,
        number_time(district->censuses.high).text, largest < 0 ? "lost" : "gained",
        number_rounded(fabs(largest), 2).text, most * GROUP_YEARS, (most + 1) * GROUP_YEARS - 1);
}
