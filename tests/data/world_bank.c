/* Every whole series of the World Bank's file of populations, 1960 to 2023. */
#include "world_bank.h"

#include "popdial/analysis/bands.h"
#include "popdial/document/growth_laws.h"

#include <stdlib.h>
#include <string.h>

static Scenario logistic_on(const Series *series, double end) {
    Scenario law = scenario_of("logistic");
    Scenario data = scenario_of(FORMAT("logistic end=%g start=1960", end));
    data.observed[0] = series;
    return growth_laws_give_series(&law, &data, 0).scenario;
}

START_TEST(the_best_model_of_every_country_is_believable_in_2050) {
    Series all[WHOLE_SERIES];
    GrowthLaws laws = growth_laws_load(test_arena());
    for (size_t i = 0, count = whole_series(all); i < count; i++) {
        Arena arena = {0};
        Scenario scenario = logistic_on(&all[i], 2050);
        Ranking ranking;
        ck_assert(growth_laws_rank(&arena, &laws, &scenario, 0, NULL, &ranking, &(Error){0}));
        double ratio =
            run_value(&ranking.models[0].run, (Outcome){0, 2050}) / all[i].value[YEARS - 1];
        ck_assert_msg(ratio > 0.6 && ratio < 3.5, "series %zu grows %g times", i, ratio);
        ck_assert(!ranking.models[0].fit.search_failed);
        arena_free(&arena);
    }
}
END_TEST

static Result country(const char *command, const char *code, const char *options) {
    return shell(FORMAT("popdial %s --data %s --select %s %s --format csv", command,
                        data_path(FILE_NAME), code, options));
}

static const struct {
    const char *model, *code;
    double rmse, in_2050;
} FITS[] = {{"gompertz", "NPL", 679264, MISSING},
            {"gompertz", "MEX", 335319, MISSING},
            {"transition", "UKR", 990142, 33878121},
            {"transition", "BGR", 119565, 5144628},
            {"transition", "JPN", 655380, 110596134}};

START_TEST(fits_reach_the_minima_found_with_scipy) {
    const char *csv = country("rank", FITS[_i].code, "--end 2050").out;
    assert_near(csv_number(csv, FITS[_i].model, 1), FITS[_i].rmse, 0.5);
    if (!isnan(FITS[_i].in_2050))
        assert_near(csv_number(csv, FITS[_i].model, 4) / FITS[_i].in_2050, 1, 1e-5);
    csv = country(FORMAT("fit %s", FITS[_i].model), FITS[_i].code, "").out;
    assert_near(csv_number(csv, "rmse_population", 1), FITS[_i].rmse, 0.5);
}
END_TEST

START_TEST(doubtful_projections_say_why) {
    Result britain = country("run", "GBR", "--fit --end 2050");
    assert_near(csv_number(britain.out, "2050", 1), 72.8e6, 0.05e6);
    assert_contains(britain.err, "K is not determined");
    assert_contains(country("run", "UKR", "--fit --end 2050").err,
                    "logistic curve cannot; try the transition model");
    assert_contains(country("run best", "BGR", "--end 2050").err, "rests on last growth = -0.01");
}
END_TEST

START_TEST(a_shrinking_total_implies_no_pyramid) {
    assert_contains(country("pyramid best", "UKR", "--end 2050").err, "cannot be inferred");
    assert_contains(country("pyramid best", "BGR", "--end 2050").err, "cannot be inferred");
    assert_lacks(country("pyramid best", "JPN", "--end 2050").err, "cannot be inferred");
}
END_TEST

START_TEST(bands_agree_with_scipy) {
    const char *csv = country("bands", "AUS", "--fit").out;
    assert_near(csv_number(csv, "2023", 1), 26.172e6, 0.002e6);
    assert_near(csv_number(csv, "2023", 5), 26.643e6, 0.002e6);
    csv = country("bands", "UKR", "--forecast --end 2050").out;
    assert_near(csv_number(csv, "2024", 3), 35.3e6, 0.05e6);
    assert_near(csv_number(csv, "2050", 1), 15.8e6, 0.05e6);
    assert_near(csv_number(csv, "2050", 5), 52.8e6, 0.05e6);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, fits_reach_the_minima_found_with_scipy, 0, COUNT_OF(FITS));
    tcase_add_test(tests, the_best_model_of_every_country_is_believable_in_2050);
    tcase_add_test(tests, doubtful_projections_say_why);
    tcase_add_test(tests, bands_agree_with_scipy);
    tcase_add_test(tests, a_shrinking_total_implies_no_pyramid);
}
