/* Forecasts and risks, scored on public series. The figures that these print are the manual's. */
#include "world_bank.h"

#include "popdial/analysis/risk.h"
#include "popdial/base/random.h"
#include "popdial/document/opening.h"

typedef struct {
    double loss, plain_loss, inner, outer, count;
} Score;

static Series logs_of(Series series) {
    Scenario scenario = scenario_of("exponential");
    scenario.start = series.time[0];
    scenario.end = series.time[series.count - 1];
    scenario.observed[0] = &series;
    Series logs;
    ck_assert(counts_in_logs(test_arena(), &scenario, 0, &logs, &(Error){0}));
    return logs;
}

static double pinball(int level, double miss) {
    return 100 * miss * (BAND_SHARES[level] - (miss < 0)) / BAND_LEVELS;
}

/* The plain baseline is a random walk with its mean drift, and normal steps. */
static void add_score(Score *score, Series known, bool in_years, double time, double truth) {
    Series logs = logs_of(known);
    Growth growth = growth_of(&logs, in_years);
    double ahead = time - growth.time;
    double levels[BAND_LEVELS];
    forecast_levels(&logs, in_years, &time, 1, &levels);
    for (int level = 0; level < BAND_LEVELS; level++) {
        double stray =
            logs.count > 2 ? growth.sigma * sqrt(ahead) * normal_quantile(BAND_SHARES[level]) : 0;
        score->loss += pinball(level, log(truth / levels[level]));
        score->plain_loss += pinball(level, log(truth / growth.count) - growth.mu * ahead - stray);
    }
    score->inner += levels[BAND_LOW] <= truth && truth <= levels[BAND_HIGH];
    score->outer += levels[BAND_LOWEST] <= truth && truth <= levels[BAND_HIGHEST];
    score->count++;
}

static void check_score(const char *name, Score score, double target, bool covers) {
    double inner = 100 * score.inner / score.count;
    double outer = 100 * score.outer / score.count;
    printf("%s: %.3g, plain walk %.3g; %.0f%% and %.0f%% of %.0f\n", name, score.loss / score.count,
           score.plain_loss / score.count, inner, outer, score.count);
    fflush(stdout);
    ck_assert_double_le(score.loss / score.count, target);
    ck_assert(!covers || (inner >= 75 && inner <= 90 && outer >= 90 && outer <= 98));
}

static const struct {
    const char *name;
    size_t censuses; /* 0 for every year */
    double target;
} PEOPLE[] = {{"Every year", 0, 1.6}, {"Three censuses", 3, 1.7}, {"Two censuses", 2, 1.9}};

START_TEST(people_are_forecast_well) {
    static const size_t aheads[] = {1, 5, 10, 20, 30};
    Series all[WHOLE_SERIES];
    Score score = {0};
    size_t censuses = PEOPLE[_i].censuses;
    for (size_t i = 0, count = whole_series(all); i < count; i++) {
        for (size_t last = 20; last <= 50; last += 10) {
            double time[3] = {0};
            double value[3] = {0};
            for (size_t k = 0; k < censuses; k++) {
                time[k] = all[i].time[last - 10 * (censuses - 1 - k)];
                value[k] = all[i].value[last - 10 * (censuses - 1 - k)];
            }
            Series known = censuses ? (Series){censuses, time, value}
                                    : (Series){last + 1, all[i].time, all[i].value};
            for (size_t k = 0; k < COUNT_OF(aheads) && last + aheads[k] < YEARS; k++)
                add_score(&score, known, true, all[i].time[last + aheads[k]],
                          all[i].value[last + aheads[k]]);
        }
    }
    check_score(PEOPLE[_i].name, score, PEOPLE[_i].target, true);
}
END_TEST

/* Each row ends with a time and a count, and a series ends where the time goes back or the label
 * changes. */
static Series *series_in(const char *name, char separator, size_t *count) {
    char *rest = NULL;
    char *text = arena_text(test_arena(), read_file(data_path(name)));
    size_t room = (size_t)count_lines(text) + 1;
    double *time = arena_new(test_arena(), room, sizeof *time);
    double *value = arena_new(test_arena(), room, sizeof *value);
    Series *all = arena_new(test_arena(), room, sizeof *all);
    const char *label = "";
    *count = 0;
    strtok_r(text, "\n", &rest);
    for (char *line = NULL; (line = strtok_r(NULL, "\n", &rest)); time++, value++) {
        for (int field = 0; field < 2; field++) {
            char *mark = strrchr(line, separator);
            *(field == 0 ? value : time) = strtod(mark + 1, NULL);
            *mark = '\0';
        }
        if (strcmp(line, label) != 0)
            all[(*count)++] = (Series){0, time, value};
        all[*count - 1].count++;
        label = line;
    }
    return all;
}

static double risk_of_halving(Series known, double until) {
    Scenario scenario = scenario_of("exponential");
    Risk risk;
    scenario.start = known.time[0];
    scenario.end = until;
    scenario.observed[0] = &known;
    ck_assert(risk_solve(test_arena(), &scenario,
                         (BandsOptions){.outcome = {0, until}, .runs = 4000, .seed = 1}, 0, NULL,
                         &risk, &(Error){0}));
    return risk_at(&risk, until);
}

START_TEST(wildlife_is_forecast_well_and_its_risk_is_fair) {
    size_t count = 0;
    const Series *all = series_in("ecology/wildlife_derived.csv", ',', &count);
    Score score = {0};
    double brier = 0;
    double fell = 0;
    for (const Series *series = all; series < all + count; series++) {
        Series known = {2 * series->count / 3, series->time, series->value};
        bool halved = false;
        size_t next = known.count;
        for (; next < series->count && next < known.count + 10; next++) {
            add_score(&score, known, true, series->time[next], series->value[next]);
            halved |= series->value[next] <= known.value[known.count - 1] / 2;
        }
        brier += pow(risk_of_halving(known, series->time[next - 1]) - halved, 2) / (double)count;
        fell += halved / (double)count;
    }
    printf("Brier score %.3f over %zu series; their common rate would score %.3f\n", brier, count,
           fell * (1 - fell));
    check_score("Wildlife", score, 22, true);
    ck_assert_double_le(brier, 0.30);
}
END_TEST

START_TEST(cultures_are_forecast_well) {
    size_t count = 0;
    const Series *all = series_in("more/bactgrowth.txt", '\t', &count);
    Score score = {0};
    ck_assert_uint_eq(count, 72);
    for (const Series *series = all; series < all + count; series++) {
        Series known = series_within(series, 0, 20);
        for (size_t next = known.count; next < series->count; next++)
            add_score(&score, known, false, series->time[next], series->value[next]);
    }
    check_score("Cultures", score, 1.7, false);
}
END_TEST

START_TEST(the_grizzlies_risk_is_the_textbooks) {
    Result result = shell(FORMAT("popdial risk %s --below 50 --time 2047 --format csv",
                                 data_path("ecology/grizzly_derived.csv")));
    assert_near(csv_number(result.out, "2047", 1), 0.07, 0.006);
    assert_contains(result.err, "μ 0.02134 and swings σ 0.1142");
    /* Student's t for 37 degrees of freedom is 2.026, and 2.026 · 0.1142 / √38 is 0.0375. */
    assert_contains(result.err, "μ ± 0.038");
}
END_TEST

START_TEST(every_forecast_from_2023_starts_there_and_is_believable) {
    static const double times[] = {2023, 2024, 2050};
    Series all[WHOLE_SERIES];
    for (size_t i = 0, count = whole_series(all); i < count; i++) {
        Series logs = logs_of(all[i]);
        double levels[COUNT_OF(times)][BAND_LEVELS];
        double last = all[i].value[YEARS - 1];
        forecast_levels(&logs, true, times, COUNT_OF(times), levels);
        assert_near(levels[0][BAND_LOWEST], last, 1e-9 * last);
        assert_near(levels[1][BAND_MEDIAN] / last, 1, 0.07);
        ck_assert(levels[2][BAND_MEDIAN] / last > 0.5 && levels[2][BAND_MEDIAN] / last < 3.5);
    }
}
END_TEST

START_TEST(a_countrys_band_is_about_as_wide_as_the_uns) {
    const char *text = read_file(data_path("un_2024_intervals_derived.csv"));
    double ratios[300];
    size_t count = 0;
    size_t near = 0;
    for (const char *line = text; (line = strchr(line, '\n')) && *++line;) {
        double cells[7];
        char *end = (char *)line - 1;
        for (size_t i = 0; i < COUNT_OF(cells); i++)
            cells[i] = strtod(end + 1, &end);
        Arena arena = {0};
        Document document;
        Bands bands;
        Opening opening = {.name = "cohort",
                           .wpp = data_path("wpp2024"),
                           .country = FORMAT("%.0f", cells[0]),
                           .end = "2050"};
        if (cells[1] != 2050)
            continue;
        ck_assert(opening_open(&arena, &opening, &document, &(Error){0}));
        ck_assert(bands_solve(&arena, &document.scenario,
                              (BandsOptions){{0, 2050}, 1000, 1, true, true}, NULL, &bands,
                              &(Error){0}));
        ck_assert_uint_eq(bands.failed, 0);
        double ratio =
            log(fan_at(&bands.fan, BAND_HIGH, 2050) / fan_at(&bands.fan, BAND_LOW, 2050)) /
            log(cells[5] / cells[3]);
        near += ratio < 1.5 && ratio > 1 / 1.5;
        ratios[count++] = ratio;
        arena_free(&arena);
    }
    qsort(ratios, count, sizeof *ratios, number_compare);
    printf("Width over the UN's in 2050: median %.2f; %zu of %zu within 1.5 times\n",
           ratios[count / 2], near, count);
    fflush(stdout);
    ck_assert_uint_ge(100 * near, 80 * count);
    ck_assert_uint_eq(count, 236);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, people_are_forecast_well, 0, COUNT_OF(PEOPLE));
    tcase_add_test(tests, wildlife_is_forecast_well_and_its_risk_is_fair);
    tcase_add_test(tests, cultures_are_forecast_well);
    tcase_add_test(tests, the_grizzlies_risk_is_the_textbooks);
    tcase_add_test(tests, every_forecast_from_2023_starts_there_and_is_believable);
    tcase_add_test(tests, a_countrys_band_is_about_as_wide_as_the_uns);
}
