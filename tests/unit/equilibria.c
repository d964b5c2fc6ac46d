/* Equilibria, their stability, and the nullclines. */
#include "support.h"

#include "popdial/analysis/portrait.h"

static const Portrait *portrait_of(const Scenario *scenario) {
    Run run = run_of(scenario);
    return portrait_solve(test_arena(), &run, scenario->end, NULL, NULL);
}

static const Equilibria *equilibria_of(const char *yaml) {
    Scenario scenario = document_of(FORMAT("model: equations\n%s", yaml)).scenario;
    return &portrait_of(&scenario)->equilibria;
}

static const struct {
    const char *scenario;
    int count, index;
    Equilibrium point;
} KNOWN[] = {
    {"harvest", 2, 0, {{276.3932}, UNSTABLE, 0.178885, 0, false}},
    {"harvest", 2, 1, {{723.6068}, STABLE, -0.178885, 0, false}},
    {"harvest H=100", 1, 0, {{500}, NEUTRAL, 0, 0, false}},
    {"predator-prey", 2, 1, {{33.63603, 19.37978}, NEUTRAL, 0, 0.667526, false}},
    {"competition", 4, 2, {{71.42857, 57.14286}, STABLE, -0.247351, 0, false}},
    {"competition a12=1.5 a21=1.4", 4, 2, {{45.45455, 36.36364}, UNSTABLE, 0.160546, 0, true}},
    {"competition a12=1.5", 3, 1, {{0, 100}, STABLE, -0.5, 0, false}},
    {"allee population0=1", 3, 2, {{1000}, STABLE, -0.4, 0, false}},
    {"bhume", 2, 1, {{20000}, STABLE, -0.0128, 0, false}},
    {"ricker r=2.3", 2, 1, {{1}, UNSTABLE, -1.3, 0, false}},
    /* The roots of λ + r·exp(−λ), which are Lambert's W(−r). */
    {"delayed-logistic", 2, 1, {{100}, STABLE, -0.318132, 1.337236, false}},
    {"delayed-logistic r=2", 2, 1, {{100}, UNSTABLE, 0.172816, 1.673686, false}},
    {"turtle", 1, 0, {{0}, STABLE, 0.945031, 0, false}}};

START_TEST(known_equilibria_are_found_and_judged) {
    Scenario scenario = scenario_of(KNOWN[_i].scenario);
    const Equilibria *all = &portrait_of(&scenario)->equilibria;
    const Equilibrium *found = &all->points[KNOWN[_i].index];
    const Equilibrium *known = &KNOWN[_i].point;
    ck_assert_int_eq(all->count, KNOWN[_i].count);
    assert_near(found->state[0], known->state[0], 5e-5);
    assert_near(found->state[1], known->state[1], 5e-5);
    assert_near(found->real, known->real, 1e-6);
    assert_near(found->imaginary, known->imaginary, 1e-6);
    ck_assert(found->stability == known->stability && found->saddle == known->saddle);
}
END_TEST

START_TEST(none_are_made_up) {
    Scenario overfished = scenario_of("harvest H=101");
    ck_assert_int_eq(portrait_of(&overfished)->equilibria.count, 0);
    ck_assert_int_eq(equilibria_of("method: rk4\nequations: {x: 'x > 5 ? -1 : 1'}")->count, 0);
    ck_assert_int_eq(equilibria_of("equations: {x: 1/x}")->count, 0);
    ck_assert_int_eq(equilibria_of("equations: {x: exp(-x)}")->count, 0);
}
END_TEST

START_TEST(a_line_of_equilibria_is_called_that) {
    Scenario sir = scenario_of("sir end=40");
    const Equilibria *all = &portrait_of(&sir)->equilibria;
    ck_assert(all->endless && all->count == 1 && all->points[0].state[0] == 0);
    assert_near(all->points[0].state[1] + all->points[0].state[2], 10000, 1e-4);
}
END_TEST

START_TEST(larger_systems_and_lagged_maps_are_judged) {
    const Equilibria *lorenz = equilibria_of(
        "time: {end: 5}\nequations: {x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8*z/3}");
    ck_assert_int_eq(lorenz->count, 3);
    assert_near(lorenz->points[0].state[0], -sqrt(72), 1e-8);
    assert_near(lorenz->points[2].imaginary, 10.194505, 1e-5);
    const Equilibria *late =
        equilibria_of("next: {population: 'population*exp(1.2*(1 - lag(population, 1)/50))'}");
    ck_assert(late->count == 2 && late->points[1].stability == UNSTABLE);
    assert_near(hypot(late->points[1].real, late->points[1].imaginary), sqrt(1.2), 1e-6);
}
END_TEST

START_TEST(nullclines_lie_where_each_state_is_steady) {
    Scenario scenario = scenario_of("competition");
    const Portrait *portrait = portrait_of(&scenario);
    double cell = portrait->flow.range[0].high / (FLOW_POINTS - 1);
    for (int s = 0; s < 2; s++) {
        const Series *line = &portrait->nullclines[s];
        ck_assert_uint_gt(line->count, 100);
        for (size_t i = 0; i < line->count; i++)
            if (!isnan(line->time[i]))
                assert_near(s == 0 ? line->time[i] + 0.5 * line->value[i]
                                   : line->value[i] + 0.6 * line->time[i],
                            100, cell);
    }
    double change[2];
    ck_assert(flow_at(&portrait->flow, (double[]){90, 30}, change) && change[0] < 0 &&
              change[1] > 0);
}
END_TEST

START_TEST(fast_swings_within_a_delay_are_resolved) {
    const Equilibria *all = equilibria_of("equations: {x: y, y: '-100*x - 0.1*y - 5*lag(x, 5)'}");
    ck_assert(all->count == 1 && all->points[0].stability == UNSTABLE);
    assert_near(all->points[0].real, 0.0506, 1e-4);
    ck_assert(equilibria_of("equations: {x: '-1e4*lag(x, 5)'}")->points[0].stability ==
              STABILITY_UNKNOWN);
}
END_TEST

START_TEST(a_start_far_from_the_capacity_hides_nothing) {
    const char *const far[] = {"parameters: {K: 1e-6, N0: 1000}\nmethod: rosenbrock",
                               "parameters: {K: 1e8, N0: 1}\ntime: {end: 1}"};
    for (size_t i = 0; i < COUNT_OF(far); i++) {
        const Equilibria *all =
            equilibria_of(FORMAT("equations: {N: 0.5*N*(1 - N/K)}\n%s", far[i]));
        ck_assert(all->count == 2 && all->points[1].stability == STABLE);
        assert_near(all->points[1].real, -0.5, 1e-6);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, known_equilibria_are_found_and_judged, 0, COUNT_OF(KNOWN));
    tcase_add_test(tests, none_are_made_up);
    tcase_add_test(tests, a_line_of_equilibria_is_called_that);
    tcase_add_test(tests, larger_systems_and_lagged_maps_are_judged);
    tcase_add_test(tests, nullclines_lie_where_each_state_is_steady);
    tcase_add_test(tests, fast_swings_within_a_delay_are_resolved);
    tcase_add_test(tests, a_start_far_from_the_capacity_hides_nothing);
}
