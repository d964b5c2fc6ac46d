#include "popdial/report/risk_plot.h"

#include "popdial/report/run_plot.h"

static const char *title_of(Arena *arena, const Scenario *scenario, int output, const Risk *risk) {
    return arena_format(arena, "%s: the chance that %s has fallen to %s", scenario->about.title,
                        output_title(arena, scenario_output(scenario, output)),
                        number_plain(risk->below).text);
}

const char *risk_account(Arena *arena, const Scenario *scenario, const Risk *risk) {
    Growth growth = risk->growth;
    if (growth.intervals > 0)
        return arena_format(
            arena,
            "from %s in %s, growth μ %s and swings σ %s a %s, by %zu counts; the "
            "range is for μ ± %s, and errors in counting inflate it",
            number_brief(growth.count).text, time_name(arena, scenario, growth.time),
            number_rounded(growth.mu, 4).text, number_rounded(growth.sigma, 4).text,
            scenario->about.unit, growth.intervals + 1, number_rounded(growth.mu_margin, 2).text);
    return arena_format(arena, "%s runs from %s", number_plain((double)risk->runs).text,
                        risk->origin);
}

const char *risk_warning(Arena *arena, const Risk *risk) {
    enum { FEWEST_SOUND = 10 };
    size_t intervals = risk->growth.intervals;
    if (intervals > 0 && intervals < FEWEST_SOUND)
        return arena_format(arena, "this risk rests on only %zu counts, and may be far too low",
                            intervals + 1);
    return risk->failed == 0
               ? NULL
               : arena_format(arena, "%s runs failed and are left out, which may bias the chance",
                              number_plain((double)risk->failed).text);
}

static Digits in_percent(double chance) {
    return number_fixed(100 * chance, chance > 0 && chance < 0.0995 ? 1 + (chance < 0.001) : 0);
}

const char *risk_readout(Arena *arena, const Scenario *scenario, Outcome outcome,
                         const Risk *risk) {
    double chance = risk_at(risk, outcome.time);
    double error = 100 * risk_error(risk, chance);
    int decimals = error < 0.095 ? 2 : 1;
    bool dies = risk->below == 0 && scenario_output(scenario, outcome.output)->counted;
    Range range = risk_range(risk, risk_row(risk, outcome.time));
    if (risk->least)
        return arena_format(arena, "to %s by %s: %s%% (%s to %s%%)", number_brief(risk->below).text,
                            number_time(outcome.time).text, in_percent(chance).text,
                            in_percent(range.low).text, in_percent(range.high).text);
    return arena_format(arena, "%s by %s: %s%% ± %s",
                        dies ? "extinct"
                             : arena_format(arena, "to %s", number_brief(risk->below).text),
                        number_time(outcome.time).text, number_fixed(100 * chance, decimals).text,
                        number_fixed(fmax(error, 0.01), decimals).text);
}

Table risk_table(Arena *arena, const Scenario *scenario, int output, const Risk *risk) {
    static const Column columns[] = {{"time", STYLE_TIME, false},
                                     {"probability", STYLE_FOUR, false},
                                     {"95% from", STYLE_ROUGH, true},
                                     {"to", STYLE_ROUGH, true}};
    Table table =
        table_new(arena, title_of(arena, scenario, output, risk), columns, COUNT_OF(columns));
    for (size_t i = 0; i < risk->chance.count; i++) {
        Range interval = risk_range(risk, i);
        table_add(&table, arena,
                  (Cell[]){NUMBER(number_tidy(risk->chance.time[i])), NUMBER(risk->chance.value[i]),
                           NUMBER(interval.low), NUMBER(interval.high)});
    }
    table.warning = risk_warning(arena, risk);
    NOTE(&table.notes, arena, risk->least ? "%s; %s" : "%s; %s, the sampling error at 95%%",
         risk_account(arena, scenario, risk),
         risk_readout(arena, scenario, (Outcome){output, risk->chance.time[risk->chance.count - 1]},
                      risk));
    return table;
}

Plot risk_plot(Arena *arena, const Scenario *scenario, int output, const Risk *risk) {
    size_t count = risk->chance.count;
    double *percent = arena_new(arena, 3 * count, sizeof *percent);
    Plot plot = time_plot(arena, scenario, output);
    plot.title = title_of(arena, scenario, output, risk);
    plot.subtitle = risk_account(arena, scenario, risk);
    plot.warning = risk_warning(arena, risk);
    plot.y.label = "chance so far (%)";
    plot.x_range = (Range){risk->chance.time[0], risk->chance.time[count - 1]};
    plot.mark_count = risk->growth.intervals > 0 ? 0 : plot.mark_count;
    for (size_t i = 0; i < count; i++) {
        Range interval = risk_range(risk, i);
        percent[i] = 100 * risk->chance.value[i];
        percent[count + i] = 100 * interval.low;
        percent[2 * count + i] = 100 * interval.high;
    }
    for (size_t line = 0; line < 3; line++)
        plot_add(&plot, trace_of(line == 0 ? TRACE_CURVE : TRACE_BOUND,
                                 line != 1     ? NULL
                                 : risk->least ? "95% range"
                                               : "sampling error",
                                 (Series){count, risk->chance.time, percent + line * count}));
    return plot;
}
