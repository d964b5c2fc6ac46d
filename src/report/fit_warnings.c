#include "popdial/report/fits.h"

#include "popdial/analysis/fit.h"
#include "popdial/analysis/residuals.h"
#include "popdial/report/describe.h"

typedef struct {
    Notes long_form, brief;
    const char *advice;
} Faults;

/* "rise 4%", or in the data's own units where a percentage would mean nothing. */
static const char *movement(Arena *arena, double change, double end, const char *ending) {
    double start = end - change;
    if (fabs(change) < 0.0005 * fabs(start) || change == 0)
        return arena_format(arena, "stay%s level", ending);
    const char *verb = change > 0 ? "rise" : "fall";
    if (start > 0 && end >= 0)
        return arena_format(arena, "%s%s %s%%", verb, ending,
                            number_rounded(100 * fabs(change) / start, 2).text);
    return arena_format(arena, "%s%s by %s", verb, ending, number_brief(fabs(change)).text);
}

static void add_turn(Faults *faults, Arena *arena, const Scenario *scenario,
                     const Suitability *found) {
    const char *turn = found->missed_turn > 0 ? "rise and fall" : "fall and rise";
    bool cannot = scenario->model->output_count == 1 && !scenario->model->definition;
    const Model *turning = model_for_turning();
    NOTE(&faults->long_form, arena, "the data %s, turning at %s, and the %s curve %s", turn,
         number_time(found->turn_time).text,
         scenario->model->definition && !scenario->about.law ? "fitted" : describe_law(scenario),
         cannot ? "cannot" : "does not");
    NOTE(&faults->brief, arena, "%s %s", cannot ? "cannot" : "does not", turn);
    if (scenario->model != turning && model_takes_one_series(scenario->model))
        faults->advice = arena_format(arena, "try the %s model, which can", turning->name);
}

static void add_misses(Faults *faults, Arena *arena, const char *of, const Suitability *found) {
    Notes missed = {0};
    if (found->misses_level)
        NOTE(&missed, arena, "level (%s, not %s)", number_short(found->last_modelled, 3).text,
             number_short(found->last_observed, 3).text);
    if (found->misses_trend)
        NOTE(&missed, arena, "trend (since %s the data %s, the curve %s)",
             number_time(found->trend_from).text,
             movement(arena, found->observed_change, found->last_observed, ""),
             movement(arena, found->modelled_change, found->last_modelled, "s"));
    if (missed.count == 0)
        return;
    NOTE(&faults->long_form, arena, "the curve%s misses the latest %s", of,
         notes_join(&missed, arena, " and "));
    NOTE(&faults->brief, arena, "misses the latest %s",
         missed.count > 1      ? "level and trend"
         : found->misses_level ? "level"
                               : "trend");
}

static void add_bound(Faults *faults, Arena *arena, const Scenario *scenario, int index) {
    const Param *param = &scenario->model->params[index];
    double value = scenario->params[index];
    Series observed = scenario_observed(scenario, 0);
    bool far_above = observed.count > 0 && value > 100 * observations_size(&observed);
    if (far_above && isnan(scenario_tuning(scenario, index).bounds.high)) {
        NOTE(&faults->long_form, arena,
             "%s is not determined by the data, so any projection assumes that growth goes on",
             param_symbol(param));
        NOTE(&faults->brief, arena, "leaves %s not determined", param_symbol(param));
    } else {
        NOTE(&faults->long_form, arena,
             "any projection rests on %s = %s, a bound and not an estimate", param_symbol(param),
             number_brief(value).text);
        NOTE(&faults->brief, arena, "rests on a bound for %s", param_symbol(param));
    }
    if (!faults->advice)
        faults->advice = "try other values";
}

static void add_output(Faults *faults, Arena *arena, const Run *run, int output) {
    const Scenario *scenario = &run->scenario;
    Suitability found = suitability_of(run, output);
    bool alone = model_takes_one_series(scenario->model);
    if (found.missed_turn)
        add_turn(faults, arena, scenario, &found);
    else
        add_misses(faults, arena,
                   alone ? ""
                         : arena_format(arena, " for %s", scenario->model->outputs[output].name),
                   &found);
    if (faults->long_form.count == 0 || faults->advice)
        return;
    Series observed = scenario_observed(scenario, output);
    double middle = observed.time[observed.count / 2];
    faults->advice =
        arena_format(arena, "%s, or --start %s",
                     alone ? "try other models (popdial rank)" : "try freeing other parameters",
                     number_time(middle).text);
}

static bool add_exact_fit(Faults *faults, Arena *arena, const Run *run) {
    int free = __builtin_popcountll(run->scenario.fitting.free);
    size_t points = 0;
    for (int i = 0; i < run->scenario.model->output_count; i++) {
        size_t count = scenario_observed(&run->scenario, i).count;
        points += count;
        if (points > (size_t)free || (count > 0 && !residuals_vanish(residuals_misfit(run, i))))
            return false;
    }
    if (points < 2)
        return false;
    NOTE(&faults->long_form, arena,
         "%d parameters can be made to pass through %zu points, so this exact fit proves nothing",
         free, points);
    NOTE(&faults->brief, arena, "proves nothing, with %d parameters for %zu points", free, points);
    faults->advice = "add counts, or free fewer parameters";
    return true;
}

static void add_held(Faults *faults, Arena *arena, const Scenario *scenario) {
    const Covariance *covariance = scenario->fitting.covariance;
    const Param *param = &scenario->model->params[covariance->worth_freeing];
    Digits value = param_format(param, scenario->params[covariance->worth_freeing]);
    NOTE(&faults->long_form, arena,
         "%s was held at %s, and freeing it would fit far better, with errors %s%% smaller",
         param_symbol(param), value.text,
         number_rounded(100 * (1 - covariance->freed_share), 2).text);
    NOTE(&faults->brief, arena, "rests on %s held at %s", param_symbol(param), value.text);
    faults->advice = arena_format(arena, "set %s to its true value, or free it (--free %s)",
                                  param_symbol(param), param->name);
}

static Faults gather(Arena *arena, const Run *run) {
    const Scenario *scenario = &run->scenario;
    Faults faults = {0};
    if (add_exact_fit(&faults, arena, run) || !fit_is_in_force(scenario))
        return faults;
    if (scenario->fitting.covariance->freed_share > 0) {
        add_held(&faults, arena, scenario);
        return faults;
    }
    /* That the law has the wrong shape is all there is to say. */
    bool misshapen = suitability_of(run, 0).missed_turn != 0;
    if (scenario->fitting.covariance->search_failed &&
        !(misshapen && scenario->model->output_count == 1)) {
        notes_add(&faults.long_form, arena,
                  "the search failed to settle on a best fit, so these values mean little");
        notes_add(&faults.brief, arena, "comes from a failed search");
        faults.advice =
            "bring the curve near the data by hand and fit again, or free fewer parameters";
        return faults;
    }
    for (int i = 0; i < scenario->model->output_count && faults.long_form.count == 0; i++)
        add_output(&faults, arena, run, i);

    for (int i = 0; i < scenario->model->param_count && !misshapen; i++)
        if (scenario->fitting.covariance->bounded >> i & 1)
            add_bound(&faults, arena, scenario, i);
    return faults;
}

const char *fit_warnings_of(Arena *arena, const Run *run) {
    Faults faults = gather(arena, run);
    if (faults.long_form.count == 0)
        return NULL;
    notes_add(&faults.long_form, arena, faults.advice);
    return notes_join(&faults.long_form, arena, "; ");
}

const char *fit_warnings_in_brief(Arena *arena, const Run *run) {
    Faults faults = gather(arena, run);
    return notes_join(&faults.brief, arena, ", and ");
}

const char *fit_warnings_with_the_runs(Arena *arena, const Run *run) {
    Notes all = {0};
    const char *faults = fit_warnings_of(arena, run);
    notes_extend(&all, arena, &run->warnings);
    if (faults)
        notes_add(&all, arena, faults);
    return all.count > 0 ? notes_join(&all, arena, "; ") : NULL;
}
