/* The random model that a risk from counts rests on. */
#include "popdial/document/typed.h"

#include "popdial/analysis/risk.h"

static const char PATTERN[] = "model: equations\n"
                              "next: {population: 'population * exp(mu + sigma * normal())'}\n"
                              "time: {start: %s, end: %s}\n"
                              "parameters:\n"
                              "  mu: {value: %s, min: %s, max: %s, label: growth, help: 'mean "
                              "log growth, taken as known; the counts allow %s to %s'}\n"
                              "  sigma: {value: %s, min: 0, max: %s, label: swings, help: how far "
                              "good and bad steps stray from the mean}\n"
                              "  population0: {value: %s, help: the last count}\n"
                              "shown: {view: risk, below: %s}\n";

bool typed_random_walk(Arena *arena, const Scenario *counted, int output, double below,
                       Document *document, Error *error) {
    Series logs;
    if (!counts_in_logs(arena, counted, output, &logs, error))
        return false;
    Growth growth = growth_of(&logs, scenario_in_years(counted));
    double reach = number_round_step(
        fmax(fmax(2 * fabs(growth.mu), fabs(growth.mu) + growth.mu_margin), 1e-3));
    double end = growth.time + fmax(1, round(counts_horizon(counted, output) - growth.time));
    const char *text = arena_format(
        arena, PATTERN, number_exact(growth.time).text, number_exact(end).text,
        number_exact(growth.mu).text, number_exact(-reach).text, number_exact(reach).text,
        number_rounded(growth.mu - growth.mu_margin, 2).text,
        number_rounded(growth.mu + growth.mu_margin, 2).text, number_exact(growth.sigma).text,
        number_exact(number_round_step(fmax(2 * growth.sigma, 1e-3))).text,
        number_exact(growth.count).text, number_exact(risk_level(growth, below)).text);
    if (!document_parse(arena, "the random model", text, document, error))
        return false;
    About *about = &document->scenario.about;
    about->name = arena_format(arena, "%s-random", counted->about.name);
    about->title = arena_format(arena, "%s, by chance", counted->about.title);
    about->source = counted->about.source;
    about->unit = counted->about.unit;
    about->counts = counted->about.counts;
    document->path = NULL;
    document->typed = true;
    return true;
}
