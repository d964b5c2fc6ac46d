#include "popdial/report/risk_plot.h"

#include "popdial/report/run_plot.h"

static const char *title_of(Arena *arena, const Scenario *scenario, int output, const Risk *risk) {
    return arena_format(arena, "%s: the chance that %s has fallen to %s", scenario->about.title,
                        output_title(arena, scenario_output(scenario, output)),
                        number_plain(risk->below).text);
}

static const char *account(Arena *arena, const Risk *risk) {
    return arena_format(arena, "%s runs from %s", number_plain((double)risk->runs).text,
                        risk->origin);
}

static const char *warning_of(Arena *arena, const Risk *risk) {
    return risk->failed == 0
               ? NULL
               : arena_format(arena, "%s runs failed and are left out, which may bias the chance",
                              number_plain((double)risk->failed).text);
}

const char *risk_readout(Arena *arena, const Scenario *scenario, Outcome outcome,
                         const Risk *risk) {
    double chance = risk_at(risk, outcome.time);
    double error = 100 * risk_error(risk, chance);
    int decimals = error < 0.095 ? 2 : 1;
    bool dies = risk->below == 0 && scenario_output(scenario, outcome.output)->counted;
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
        Range interval = risk_interval(risk, risk->chance.value[i]);
        table_add(&table, arena,
                  (Cell[]){NUMBER(number_tidy(risk->chance.time[i])), NUMBER(risk->chance.value[i]),
                           NUMBER(interval.low), NUMBER(interval.high)});
    }
    table.warning = warning_of(arena, risk);
    NOTE(&table.notes, arena, "%s; %s, the sampling error at 95%%", account(arena, risk),
         risk_readout(arena, scenario, (Outcome){output, risk->chance.time[risk->chance.count - 1]},
                      risk));
    return table;
}

Plot risk_plot(Arena *arena, const Scenario *scenario, int output, const Risk *risk) {
    size_t count = risk->chance.count;
    double *percent = arena_new(arena, 3 * count, sizeof *percent);
    Plot plot = time_plot(arena, scenario, output);
    plot.title = title_of(arena, scenario, output, risk);
    plot.subtitle = account(arena, risk);
    plot.warning = warning_of(arena, risk);
    plot.y.label = "chance so far (%)";
    for (size_t i = 0; i < count; i++) {
        Range interval = risk_interval(risk, risk->chance.value[i]);
        percent[i] = 100 * risk->chance.value[i];
        percent[count + i] = 100 * interval.low;
        percent[2 * count + i] = 100 * interval.high;
    }
    for (size_t line = 0; line < 3; line++)
        plot_add(&plot, trace_of(line == 0 ? TRACE_CURVE : TRACE_BOUND,
                                 line == 1 ? "sampling error" : NULL,
                                 (Series){count, risk->chance.time, percent + line * count}));
    return plot;
}
