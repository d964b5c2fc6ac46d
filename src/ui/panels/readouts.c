/* Figures at the cursor, for the rows that the pyramid leaves over. */
#include "panels.h"

#include <stdlib.h>
#include <string.h>

enum { COLUMN_WIDTH = 22, MOST_READOUTS = MAX_OUTPUTS + 8, USUAL_WORKING_AGE = 15 };

typedef struct {
    const char *name;
    Digits value;
} Readout;

static Readout share(const char *name, const Pyramid *pyramid, int from_age, int to_age) {
    double total = pyramid_between(pyramid, 0, MAX_GROUPS);
    double part = pyramid_between(pyramid, from_age / GROUP_YEARS, to_age / GROUP_YEARS);
    Readout readout = {name, {{0}}};
    snprintf(readout.value.text, sizeof readout.value.text, "%.1f%%",
             total > 0 ? 100 * part / total : 0);
    return readout;
}

/* The ratio's unit names the ages that it divides by: "per person aged 25-64". */
int readouts_working_age(const Model *model) {
    int output = model_find_output(model, "dependency", &(Error){0});
    const char *unit = output == NOT_FOUND ? NULL : model->outputs[output].unit;
    const char *age = unit ? strpbrk(unit, "123456789") : NULL;
    return age ? (int)strtol(age, NULL, 10) : USUAL_WORKING_AGE;
}

static int gather(Arena *arena, const Run *run, const Pyramid *pyramid, double time,
                  Readout *readouts) {
    const Model *model = run->scenario.model;
    int count = 0;
    int in_border = model_find_output(model, "dependency", &(Error){0});
    for (int i = 1; i < scenario_output_count(&run->scenario); i++)
        if (i != in_border && !scenario_output(&run->scenario, i)->extreme &&
            !scenario_output(&run->scenario, i)->headline)
            readouts[count++] = (Readout){output_title(arena, scenario_output(&run->scenario, i)),
                                          number_brief(run_value(run, (Outcome){i, time}))};
    readouts[count] = (Readout){"shape", {{0}}};
    snprintf(readouts[count++].value.text, sizeof(Digits), "%s", shape_name(pyramid->shape));
    int working = readouts_working_age(model);
    readouts[count++] = share(arena_format(arena, "aged 0-%d", working - 1), pyramid, 0, working);
    readouts[count++] = share(arena_format(arena, "aged %d-64", working), pyramid, working, 65);
    readouts[count++] = share("aged 65+", pyramid, 65, TOP_AGE + GROUP_YEARS);
    readouts[count++] = (Readout){"men", number_brief(0)};
    readouts[count++] = (Readout){"women", number_brief(0)};
    for (Sex sex = 0; sex < SEXES; sex++) {
        double people = 0;
        for (int group = 0; group < pyramid->groups; group++)
            people += pyramid->people[sex][group];
        readouts[count - SEXES + (int)sex].value = number_brief(people);
    }
    return count;
}

void panel_readouts(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid,
                    double time) {
    Readout readouts[MOST_READOUTS];
    int count = gather(frame->arena, run, pyramid, time, readouts);
    if (rect.height > 2) {
        screen_fill(frame->screen, (Rect){rect.x + 1, rect.y++, rect.width - 2, 1}, U'─',
                    ROLE_MUTED);
        rect.height--;
    }
    if (rect.height <= 0)
        return;
    int widest = COLUMN_WIDTH;
    for (int i = 0; i < count; i++)
        widest = larger(widest, screen_measure(frame->screen, readouts[i].name) +
                                    screen_measure(frame->screen, readouts[i].value.text) + 3);
    int columns = larger(1, smaller(rect.width / widest, (count + rect.height - 1) / rect.height));
    int rows = smaller(rect.height, (count + columns - 1) / columns);
    int width = rect.width / columns;
    for (int i = 0; i < count && i < rows * columns; i++) {
        int x = rect.x + i / rows * width;
        int y = rect.y + i % rows;
        int room = smaller(width, 2 * COLUMN_WIDTH) - 2;
        x += (width - room) / 2;
        int used = screen_text_right(frame->screen, x + room, y, room, readouts[i].value.text,
                                     ROLE_STRONG);
        screen_text(frame->screen, x, y, room - used - 1, readouts[i].name, ROLE_TEXT);
    }
}

static int headline(Screen *screen, int x, int y, const char *name, const char *value) {
    x += 1 + screen_text(screen, x, y, screen->width, name, ROLE_TEXT);
    return x + 2 + screen_text(screen, x, y, screen->width, value, ROLE_STRONG);
}

int bar_headlines(const Frame *frame, int y) {
    const Tab *tab = frame->explorer->tab;
    const Model *model = tab_scenario(tab)->model;
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_RUN);
    bool current =
        answer && worker_is_current(frame->explorer->worker, TOPIC_RUN) && answer->run.complete;
    int x = 1;
    for (int i = 0; i < model->output_count; i++) {
        double value = current ? run_value(&answer->run, (Outcome){i, tab->outcome.time}) : MISSING;
        const char *name = output_title(frame->arena, &model->outputs[i]);
        /* The peak comes last, and always has room. */
        if (model->outputs[i].headline &&
            x + screen_measure(frame->screen, name) + (int)strlen(" 0.00  peak after 2100") <
                frame->screen->width)
            x = headline(frame->screen, x, y, name,
                         isnan(value) ? "…" : number_short(value, 3).text);
    }
    if (x == 1)
        return 0;
    double peak = current ? run_peak(&answer->run) : MISSING;
    bool later = peak == tab_scenario(tab)->end;
    headline(frame->screen, x, y, later ? "peak after" : "peak",
             current ? number_time(peak).text : "…");
    return 1;
}
