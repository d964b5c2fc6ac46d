#include "popdial/analysis/dial.h"
#include "popdial/analysis/risk.h"
#include "popdial/analysis/spread.h"
#include "popdial/analysis/vary.h"
#include "possible.h"

#include <stdlib.h>

/* The slider's range is tried at this many places, and beyond each end this many more, each four
 * times as far out as the last. */
enum { WITHIN = 17, BEYOND = 6, MOST_TRIES = WITHIN + 2 * BEYOND + 1, REFINEMENTS = 40 };

/* On a plateau, the outcome stays within this share of the target, over at least this share of the
 * way between two tries. */
static const double FLAT = 1e-9;
static const double NARROWEST_PLATEAU = 1e-3;

typedef struct {
    const Scenario *scenario;
    Variation variation;
    Goal goal;
    Job *job;
    double values[MOST_TRIES], misses[MOST_TRIES];
    int count;
    double nearest, nearest_miss; /* the try that has come nearest */
    Range missed;                 /* the least and the most of the misses */
    bool careful;                 /* a value with an objection counts as one that fails */
} Search;

static const char *objection_to(Arena *arena, const Search *search, double value) {
    Scenario varied = *search->scenario;
    Goal goal = search->goal;
    return variation_apply(&varied, search->variation, value, &goal.outcome, &(Error){0})
               ? possible_objection(arena, search->scenario, &varied, goal, search->job)
               : NULL;
}

static bool is_possible(const Search *search, double value) {
    Arena arena = {0};
    bool possible = !objection_to(&arena, search, value);
    arena_free(&arena);
    return possible;
}

static double measure(const Search *search, double value) {
    Scenario varied = *search->scenario;
    BandsOptions options = {search->goal.outcome, DEFAULT_RUNS, DEFAULT_SEED, false, true};
    if (!search->goal.of_risk)
        return variation_outcome(&varied, search->variation, value, options.outcome, search->job);
    Arena arena = {0};
    Risk risk;
    Error error;
    bool good =
        variation_apply(&varied, search->variation, value, &options.outcome, &error) &&
        risk_solve(&arena, &varied, options, search->goal.below, search->job, &risk, &error);
    double chance = good && risk.failed == 0 ? risk_at(&risk, options.outcome.time) : MISSING;
    arena_free(&arena);
    return chance;
}

/* A risk moves by whole runs, so it can come no nearer than one. */
static double miss(double value, void *context) {
    const Search *search = context;
    if (search->careful && !is_possible(search, value))
        return MISSING;
    double missed_by = measure(search, value) - search->goal.target;
    return search->goal.of_risk && fabs(missed_by) < 1.0 / DEFAULT_RUNS ? 0 : missed_by;
}

/* Returns the index of the try nearest to the present value. */
static int plan_tries(Search *search) {
    const Reach *reach = &search->variation.reach;
    Range possible = possible_range(search->scenario, search->variation);
    double present = dial_get_at(search->scenario, search->variation.dial, search->variation.since);
    double width = reach->range.high - reach->range.low;
    int count = 0;
    for (int i = 0; i < WITHIN; i++)
        search->values[count++] = reach_value(reach, i / (WITHIN - 1.0));
    /* Far beyond its slider, a step or an end would take very long to run. */
    for (int i = 0; i < (search->variation.dial < DIAL_STEP ? BEYOND : 1); i++) {
        double far = pow(4, i);
        search->values[count++] =
            reach->log ? reach->range.high * 4 * far : reach->range.high + width * far;
        search->values[count++] =
            reach->log ? reach->range.low / 4 / far : reach->range.low - width * far;
    }
    for (int i = 0; i < count; i++)
        search->values[i] = number_clamp(search->values[i], possible.low, possible.high);
    present = present != OFF ? present : reach->has_off ? reach->range.high : reach->home;
    search->values[count++] = present;
    qsort(search->values, (size_t)count, sizeof(double), number_compare);
    int nearest = 0;
    for (int i = 0; i < count; i++) {
        if (i == 0 || search->values[i] > search->values[search->count - 1])
            search->values[search->count++] = search->values[i];
        nearest = search->values[search->count - 1] <= present ? search->count - 1 : nearest;
    }
    return nearest;
}

/* Between a value that works and one that does not, closes in on the last that works. */
static double edge_of_failure(Search *search, double good, double bad, double *miss_there) {
    double first_miss = *miss_there;
    for (int i = 0; i < REFINEMENTS && (*miss_there > 0) == (first_miss > 0); i++) {
        double middle = good / 2 + bad / 2;
        double result = miss(middle, search);
        if (isnan(result)) {
            bad = middle;
        } else {
            good = middle;
            *miss_there = result;
        }
    }
    return good;
}

static bool meets(const Search *search, double missed_by) {
    return fabs(missed_by) <= FLAT * fabs(search->goal.target);
}

/* `inside` meets the target and `outside` does not. If the values around `inside` meet it too, as
 * every harvest past some size leaves no fish, the answer is where that begins. */
static double edge_of_plateau(Search *search, double inside, double outside) {
    double little = NARROWEST_PLATEAU * (outside - inside);
    if (!meets(search, miss(inside + little, search)))
        return inside;
    for (int i = 0; i < REFINEMENTS; i++) {
        double middle = inside / 2 + outside / 2;
        if (meets(search, miss(middle, search)))
            inside = middle;
        else
            outside = middle;
    }
    return inside;
}

/* The present value meets the target already. */
static double nearest_edge(Search *search, int start) {
    for (int distance = 1; distance < search->count && !job_cancelled(search->job); distance++) {
        for (int side = -1; side <= 1; side += 2) {
            int to = start + side * distance;
            double result = to >= 0 && to < search->count ? miss(search->values[to], search) : 0;
            if (!isnan(result) && !meets(search, result))
                return edge_of_plateau(search, search->values[to - side], search->values[to]);
        }
    }
    return search->values[start];
}

/* A jump across the target is not a solution, so the root is checked. */
static bool solve_between(Search *search, double a, double miss_a, double b, double miss_b,
                          double *value) {
    if (meets(search, miss_a) != meets(search, miss_b) && !isnan(miss_a + miss_b)) {
        *value =
            meets(search, miss_b) ? edge_of_plateau(search, b, a) : edge_of_plateau(search, a, b);
        return true;
    }
    if (!(miss_a * miss_b <= 0))
        return false;
    *value = root_find(miss, search, a, b);
    double left = miss(*value, search);
    if (meets(search, left))
        *value = edge_of_plateau(search, *value, a);
    double scale =
        search->goal.target != 0 ? fabs(search->goal.target) : fmin(fabs(miss_a) + fabs(miss_b), 1);
    return fabs(left) <= 1e-7 * scale;
}

/* Of tries that come equally near, the first is the least far from the present value. */
static void note_try(Search *search, double value, double missed_by) {
    search->missed =
        (Range){fmin(search->missed.low, missed_by), fmax(search->missed.high, missed_by)};
    if (fabs(missed_by) < fabs(search->nearest_miss) * (1 - FLAT)) {
        search->nearest = value;
        search->nearest_miss = missed_by;
    }
}

static bool try_next(Search *search, int from, int to, double *value) {
    double *values = search->values;
    double *misses = search->misses;
    misses[to] = miss(values[to], search);
    note_try(search, values[to], misses[to]);
    if (isnan(misses[to]) != isnan(misses[from])) {
        int good = isnan(misses[to]) ? from : to;
        int bad = from + to - good;
        double edge_miss = misses[good];
        double edge = edge_of_failure(search, values[good], values[bad], &edge_miss);
        if (bad == from)
            values[bad] = edge, misses[bad] = edge_miss;
        note_try(search, edge, edge_miss);
        return solve_between(search, values[good], misses[good], edge, edge_miss, value);
    }
    return solve_between(search, values[from], misses[from], values[to], misses[to], value);
}

/* A peak between two tries may reach the target though neither does. Golden-section search. */
static bool try_peak(Search *search, double *value) {
    int best = 0;
    for (int i = 0; i < search->count; i++)
        best = fabs(search->misses[i]) < fabs(search->misses[best]) || isnan(search->misses[best])
                   ? i
                   : best;
    if (best == 0 || best == search->count - 1)
        return false;
    double ends[2] = {search->values[best - 1], search->values[best + 1]};
    for (int i = 0; i < REFINEMENTS; i++) {
        double *peak = &search->values[best];
        int wider = ends[1] - *peak > *peak - ends[0];
        double probe = *peak + 0.382 * (ends[wider] - *peak);
        double result = miss(probe, search);
        if (solve_between(search, *peak, search->misses[best], probe, result, value))
            return true;
        note_try(search, probe, result);
        bool better = fabs(result) < fabs(search->misses[best]);
        ends[better ? !wider : wider] = better ? *peak : probe;
        *peak = better ? probe : *peak;
        search->misses[best] = better ? result : search->misses[best];
    }
    return false;
}

static bool refuse_out_of_reach(const Search *search, Error *error) {
    const Goal *goal = &search->goal;
    const char *name = param_symbol(dial_param(search->scenario, search->variation.dial));
    if (isinf(search->nearest_miss))
        return outcome_unreached(goal->outcome, error);
    double best = measure(search, search->nearest);
    if (goal->of_risk && best == 1)
        return GIVE_UP(error, "every run starts at or falls to %s, whatever %s is",
                       number_plain(goal->below).text, name);
    error_set(error, ERROR_COMPUTATION,
              "%s is out of reach: ", goal_figure(*goal, goal->target).text);
    if (search->missed.low == search->missed.high) {
        error_append(error, "%s makes no difference here; try another parameter", name);
        return false;
    }
    Arena arena = {0};
    Scenario varied = *search->scenario;
    Outcome outcome = goal->outcome;
    variation_apply(&varied, search->variation, search->nearest, &outcome, &(Error){0});
    error_append(error, "at best, %s brings %s to %s",
                 goal_setting(&arena, &varied, search->variation, 4),
                 seek_subject(&arena, &varied, (Goal){outcome, 0, goal->of_risk, goal->below, 0}),
                 goal->of_risk ? goal_figure(*goal, best).text : number_plain(best).text);
    if (search->missed.low < 0 && search->missed.high > 0)
        error_append(error, ", and then it jumps past");
    else if (search->nearest == 0 && dial_limits(&varied, search->variation.dial).low < 0)
        error_append(error, "; %s goes below zero only if its slider's range does", name);
    arena_free(&arena);
    return false;
}

static bool search_for(Search *search, double *value) {
    search->count = 0;
    search->nearest_miss = UNBOUNDED;
    search->missed = (Range){UNBOUNDED, -UNBOUNDED};
    int start = plan_tries(search);
    job_expect(search->job, search->count);
    search->misses[start] = miss(search->values[start], search);
    note_try(search, search->values[start], search->misses[start]);
    if (meets(search, search->misses[start])) {
        *value = nearest_edge(search, start);
        return true;
    }
    for (int distance = 1; distance < search->count && !job_cancelled(search->job); distance++) {
        int up = start + distance;
        int down = start - distance;
        if ((up < search->count && try_next(search, up - 1, up, value)) ||
            (down >= 0 && try_next(search, down + 1, down, value)))
            return true;
    }
    return try_peak(search, value);
}

/* Checking a value costs several runs, so that is done for every try only where it proves needful.
 */
bool seek_solve(const Scenario *scenario, Variation variation, Goal goal, Job *job, double *value,
                Error *error) {
    Search search = {.scenario = scenario, .variation = variation, .goal = goal, .job = job};
    if (dial_param(scenario, variation.dial)->flags & PARAM_SEED)
        return REFUSE(error, "luck cannot be steered to a goal; try another parameter");
    Arena arena = {0};
    bool found = search_for(&search, value);
    double first = found ? *value : search.nearest;
    const char *objection = objection_to(&arena, &search, first);
    bool rejected = found && objection;
    search.careful = objection != NULL;
    if (search.careful)
        found = search_for(&search, value);
    if (!found)
        refuse_out_of_reach(&search, error);
    if (!found && rejected)
        error_append(error, "; it would take %s, but then %s", number_plain(first).text, objection);
    arena_free(&arena);
    return found;
}
