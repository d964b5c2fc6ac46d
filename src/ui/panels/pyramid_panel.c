/* The pyramid at the cursor, against a pin's, that of the run as opened, or the starting one. */
#include "../drawing/pyramid.h"
#include "../drawing/widgets.h"
#include "panels.h"

#include "popdial/report/describe.h"
#include "popdial/solve/past.h"

#include <string.h>

/* The narrowest panel whose border holds "median age" beside the longest word for a shape, and the
 * narrowest that holds two pyramids. */
enum { ROOMY_PANEL = 34, PANEL_FOR_TWO = 32 };

/* What the pyramid is compared with. */
typedef struct {
    const Run *run;         /* or NULL */
    const Pyramid *pyramid; /* NULL if the run has none at the cursor */
    Role role;
    const char *name, *short_name;
} Other;

static const Pyramid *believable_pyramid(const Run *run, double time) {
    if (!run || time < past_earliest(&run->scenario) || time > run->scenario.end)
        return NULL;
    const Pyramid *pyramid = run_pyramid(run, time);
    return pyramid && !pyramid->unfounded ? pyramid : NULL;
}

static bool same_text(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

/* A title serves only where it tells the two runs apart. */
static const char *run_name(const Run *run, const Run *beside, const char *otherwise) {
    const About *about = &run->scenario.about;
    const About *other = &beside->scenario.about;
    if (about->title && !same_text(about->title, other->title))
        return about->title;
    return about->label && !same_text(about->label, other->label) ? about->label : otherwise;
}

/* The starting shape gives way to bands, unless it has a panel of its own. */
static Other choose_other(const Frame *frame, const Run *run, bool apart) {
    const Explorer *explorer = frame->explorer;
    const Tab *tab = explorer->tab;
    const Run *pin = explorer_pin_run(explorer, tab->outlined);
    const Pyramid *pinned = believable_pyramid(pin, tab->outcome.time);
    if (pinned || (pin && apart)) {
        const char *name = arena_format(frame->arena, "pin %c", pin_letter(tab->outlined));
        return (Other){pin, pinned, (Role)(ROLE_SERIES + tab->outlined), run_name(pin, run, name),
                       name};
    }
    const Run *opened = explorer_opened_run(explorer);
    bool in_past = tab->outcome.time < run->scenario.start;
    const Pyramid *before = in_past ? NULL : believable_pyramid(opened, tab->outcome.time);
    if (before)
        return (Other){opened, before, ROLE_STRONG, "as opened", "opened"};
    if (((explorer->tab->bands || in_past) && run->scenario.model->age && !apart) ||
        run->pyramid[0]->unfounded)
        return (Other){0};
    const char *start = arena_text(frame->arena, number_time(run->scenario.start).text);
    return (Other){run, run->pyramid[0], ROLE_STRONG, start, start};
}

/* One scale serves every year. A run that is out of date or has blown up does not keep it, and
 * neither does the other run, which may be of a far larger country. */
static double held_scale(Explorer *explorer, const Drawing *drawing, const Run *run,
                         const Other *other) {
    double longest = fmax(drawing_longest_bar(drawing, run),
                          drawing_longest_band(drawing, explorer_bands(explorer)));
    bool sound = other->pyramid && other->run->complete && !other->run->step_too_large;
    double beside = sound ? drawing_longest_bar(drawing, other->run) : 0;
    if (drawing->percent)
        return ceil(fmax(longest, beside));
    Hold *hold = &explorer->tab->holds.pyramid[drawing->way];
    Hold passing = *hold;
    bool lasting =
        worker_is_current(explorer->worker, TOPIC_RUN) && run->complete && !run->step_too_large;
    return fmax(beside, hold_range(lasting ? hold : &passing, (Range){0, longest}).high);
}

/* People and thousands of people can share a scale only as percentages. */
static Drawing plan_drawing(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid,
                            const Other *other) {
    Drawing drawing = drawing_new(frame->screen, rect_inside(rect), pyramid);
    drawing.percent = frame->explorer->tab->pyramid_percent ||
                      (other->pyramid &&
                       !same_text(run->scenario.about.counts, other->run->scenario.about.counts));
    drawing.scale = held_scale(frame->explorer, &drawing, run, other);
    return drawing;
}

/* False if no corner has room. */
static bool name_outline(const Frame *frame, const Drawing *drawing, const Other *other) {
    const char *names[] = {other->name, other->short_name};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *text =
            arena_format(frame->arena, "%s%s", outline_sample(frame->screen), names[i]);
        if (drawing_add_caption(drawing, FEMALE, 1, text, other->role) ||
            drawing_add_caption(drawing, MALE, 1, text, other->role))
            return true;
    }
    return false;
}

static void draw_readouts(const Frame *frame, Rect rect, const Drawing *drawing, const Run *run,
                          const Pyramid *pyramid, double time) {
    Rect rest = rect_inside(rect);
    rest.y += drawing->rows + 1;
    rest.height -= drawing->rows + 1;
    panel_readouts(frame, rest, run, pyramid, time);
}

/* Returns the outline's name if that has to go in the border; else NULL. */
static const char *draw_outlined(const Frame *frame, Rect rect, const Run *run,
                                 const Pyramid *pyramid) {
    Other other = choose_other(frame, run, false);
    bool outlined = other.pyramid && other.pyramid != pyramid;
    Drawing drawing = plan_drawing(frame, rect, run, pyramid, &other);
    drawing_add_bars(&drawing, pyramid);
    drawing_add_bands(&drawing, explorer_pyramid_bands(frame->explorer));
    if (outlined)
        outline_draw(&drawing, other.pyramid, other.role);
    drawing_add_labels(&drawing);
    draw_readouts(frame, rect, &drawing, run, pyramid, frame->explorer->tab->outcome.time);
    if (!outlined || name_outline(frame, &drawing, &other))
        return NULL;
    return arena_format(frame->arena, "%s%s", outline_sample(frame->screen), other.short_name);
}

static const char *total_of(const Frame *frame, const Pyramid *pyramid) {
    return arena_text(frame->arena, number_brief(pyramid_between(pyramid, 0, MAX_GROUPS)).text);
}

/* The border of one of two pyramids. The time comes first, as a long name is cut. */
static void box_one_of_two(const Frame *frame, Rect rect, const char *name, double time,
                           const Pyramid *pyramid) {
    Border border = {.title = arena_format(frame->arena, "%s · %s", number_time(time).text, name)};
    if (pyramid) {
        border.readout = total_of(frame, pyramid);
        border.bottom_right =
            pyramid->implied
                ? "implied"
                : arena_format(frame->arena, "median %s%s", rect.width < ROOMY_PANEL ? "" : "age ",
                               number_fixed(pyramid->median_age, 1).text);
    }
    widget_box(frame->screen, rect, border);
}

/* Both have the same bars and the same scale. */
static void draw_apart(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid,
                       const Other *other) {
    double time = frame->explorer->tab->outcome.time;
    double other_time = other->run == run ? run->scenario.start : time;
    Rect left = {rect.x, rect.y, rect.width / 2, rect.height};
    Rect right = {rect.x + left.width, rect.y, rect.width - left.width, rect.height};
    Drawing drawing = plan_drawing(frame, left, run, pyramid, other);
    drawing_add_bars(&drawing, pyramid);
    drawing_add_bands(&drawing, explorer_pyramid_bands(frame->explorer));
    drawing_add_labels(&drawing);
    draw_readouts(frame, left, &drawing, run, pyramid, time);
    if (!worker_is_current(frame->explorer->worker, TOPIC_RUN))
        screen_mute(frame->screen, rect_inside(left));
    box_one_of_two(frame, left, run_name(run, other->run, "this run"), time, pyramid);
    if (other->pyramid) {
        drawing.left += left.width;
        drawing.centre += left.width;
        drawing.hatched = other->pyramid->implied;
        drawing.groups = larger(drawing.groups, other->pyramid->groups);
        drawing_add_bars(&drawing, other->pyramid);
        drawing_add_labels(&drawing);
        draw_readouts(frame, right, &drawing, other->run, other->pyramid, other_time);
    } else {
        widget_notice(frame->screen, frame->arena, rect_inside(right),
                      "This pin has no pyramid at this time.");
    }
    box_one_of_two(frame, right, other->run == run ? "the start" : other->name, other_time,
                   other->pyramid);
}

static const char *headline(const Frame *frame, const Run *run, const Pyramid *pyramid, int width) {
    int output = model_find_output(run->scenario.model, "dependency", &(Error){0});
    if (output == NOT_FOUND)
        return arena_format(frame->arena, "median %s%s", width < ROOMY_PANEL ? "" : "age ",
                            number_fixed(pyramid->median_age, 1).text);
    double ratio = run_value(run, (Outcome){output, frame->explorer->tab->outcome.time});
    bool roomy = width >= ROOMY_PANEL + 14;
    return arena_format(frame->arena, "dependency %s (%s%d%s 65+)", number_fixed(ratio, 2).text,
                        roomy ? "under " : "<", readouts_working_age(run->scenario.model),
                        roomy ? " and" : ",");
}

/* Says why there is no pyramid, over the residuals: they show how far to trust the total. */
static void draw_unfounded(const Frame *frame, Rect rect, const Pyramid *pyramid, bool current) {
    const Tab *tab = frame->explorer->tab;
    const char *why =
        arena_format(frame->arena, "Cannot be inferred: this total leaves too few births by %s.",
                     number_time(pyramid->unfounded_from).text);
    Notes lines = widget_wrap(frame->screen, frame->arena, why, rect.width - 2);
    Rect notice = {rect.x, rect.y, rect.width, (int)lines.count + 2};
    for (size_t i = 0; i < lines.count; i++)
        screen_text(frame->screen, rect.x + 1, rect.y + 1 + (int)i, rect.width - 2, lines.lines[i],
                    current ? ROLE_WARNING : ROLE_MUTED);
    const char *title =
        arena_format(frame->arena, "Pyramid %s", number_time(tab->outcome.time).text);
    widget_box(frame->screen, notice, (Border){.title = title});
    /* The view's title takes the place of the notice's lower border. */
    Rect rest = {rect.x, rect.y + notice.height - 1, rect.width, rect.height - notice.height + 1};
    screen_fill(frame->screen, (Rect){rest.x, rest.y, rest.width, 1}, ' ', ROLE_TEXT);
    bool residuals = view_parts(tab).main != VIEW_RESIDUALS && view_applies(VIEW_RESIDUALS, tab);
    panel_view(frame, rest, residuals ? VIEW_RESIDUALS : view_beside(tab));
}

void panel_pyramid(const Frame *frame, Rect rect) {
    const Tab *tab = frame->explorer->tab;
    const Answer *answer = explorer_answer(frame->explorer, TOPIC_RUN);
    const Pyramid *pyramid = answer ? run_pyramid(&answer->run, tab->outcome.time) : NULL;
    bool current = worker_is_current(frame->explorer->worker, TOPIC_RUN);
    if (pyramid && pyramid->unfounded) {
        draw_unfounded(frame, rect, pyramid, current);
        return;
    }
    bool apart = pyramid && frame->explorer->tab->pyramids_apart && rect.width >= PANEL_FOR_TWO;
    Other other = apart ? choose_other(frame, &answer->run, true) : (Other){0};
    if (other.run) {
        draw_apart(frame, rect, &answer->run, pyramid, &other);
        return;
    }
    bool implied = !tab_scenario(tab)->model->age;
    Border border = {.title = arena_format(frame->arena, "Pyramid %s%s",
                                           number_time(tab->outcome.time).text,
                                           implied ? " · implied" : "")};
    const char *outline = NULL;
    if (pyramid)
        outline = draw_outlined(frame, rect, &answer->run, pyramid);
    else if (current)
        widget_notice(frame->screen, frame->arena, rect_inside(rect),
                      answer && answer->run.pyramid ? "The run does not reach this time."
                                                    : "This model has no ages, so no pyramid.");
    if (pyramid && current) {
        border.readout = headline(frame, &answer->run, pyramid, rect.width);
        /* An implied pyramid's longer title leaves no room above. */
        border.top_right = implied ? NULL
                           : past_has(&answer->run.scenario, tab->outcome.time)
                               ? past_pyramid_basis(&answer->run.scenario, tab->outcome.time)
                           : frame->explorer->lesson ? shape_name(pyramid->shape)
                           : tab_scenario(tab)->model->age->standing
                               ? NULL
                               : arena_format(frame->arena, "median age %.0f", pyramid->median_age);
        border.bottom_right = total_of(frame, pyramid);
    }
    if (outline)
        *(implied ? &border.bottom_right : &border.top_right) = outline;
    if (!current)
        screen_mute(frame->screen, rect_inside(rect));
    widget_box(frame->screen, rect, border);
}
