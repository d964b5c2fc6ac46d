/* The pyramid at the cursor, beside a pin's or the starting one. */
#include "panels.h"
#include "pyramid.h"
#include "widgets.h"

#include "popdial/app/view.h"
#include "popdial/report/describe.h"

/* The narrowest panel whose border holds "median age" beside the longest word for a shape. */
enum { ROOMY_PANEL = 34 };

/* One scale serves every year. A run that is out of date or has blown up does not keep it. */
static double held_scale(Explorer *explorer, const Drawing *drawing, const Run *run) {
    Hold *hold = &explorer->tab->holds.pyramid[drawing->way];
    Hold passing = *hold;
    bool lasting =
        worker_is_current(explorer->worker, TOPIC_RUN) && run->complete && !run->step_too_large;
    const Run *pin = explorer_pin_run(explorer, explorer->tab->outlined);
    double longest = fmax(drawing_longest_bar(drawing, run),
                          drawing_longest_band(drawing, explorer_bands(explorer)));
    if (pin && pin->pyramid && pin->complete && !pin->step_too_large)
        longest = fmax(longest, drawing_longest_bar(drawing, pin));
    return hold_range(lasting ? hold : &passing, (Range){0, longest}).high;
}

typedef struct {
    const Pyramid *pyramid; /* or NULL */
    uint32_t mark;
    Role role;
    const char *caption;
} Outline;

/* The starting shape gives way to a pin's, and to bands. */
static Outline choose_outline(const Frame *frame, const Run *run) {
    const Tab *tab = frame->explorer->tab;
    const Run *pin = explorer_pin_run(frame->explorer, tab->outlined);
    const Pyramid *pinned = pin ? run_pyramid(pin, tab->outcome.time) : NULL;
    char letter = pin_letter(tab->outlined);
    if (pinned && !pinned->unfounded)
        return (Outline){pinned, (uint32_t)letter, (Role)(ROLE_SERIES + tab->outlined),
                         arena_format(frame->arena, "pin %c", letter)};
    if ((frame->explorer->bands && run->scenario.model->age) || run->pyramid[0]->unfounded)
        return (Outline){0};
    return (Outline){run->pyramid[0], U'┊', ROLE_STRONG,
                     arena_format(frame->arena, "┊%s", number_time(run->scenario.start).text)};
}

static void draw_pyramid(const Frame *frame, Rect rect, const Run *run, const Pyramid *pyramid) {
    Outline outline = choose_outline(frame, run);
    bool outlined = outline.pyramid && outline.pyramid != pyramid;
    Drawing drawing = drawing_new(frame->screen, rect, pyramid);
    drawing.scale = held_scale(frame->explorer, &drawing, run);
    drawing_add_bars(&drawing, pyramid);
    drawing_add_bands(&drawing, explorer_bands(frame->explorer));
    if (outlined)
        drawing_add_outline(&drawing, pyramid, outline.pyramid, outline.mark, outline.role);
    drawing_add_labels(&drawing);
    if (outlined)
        drawing_add_caption(&drawing, FEMALE, 1, outline.caption, outline.role);
    int used = drawing.rows + 1;
    panel_readouts(frame, (Rect){rect.x, rect.y + used, rect.width, rect.height - used}, run,
                   pyramid);
}

static const char *headline(const Frame *frame, const Run *run, const Pyramid *pyramid, int width) {
    int output = model_find_output(run->scenario.model, "dependency", &(Error){0});
    if (output == NOT_FOUND)
        return arena_format(frame->arena, "median %s%s", width < ROOMY_PANEL ? "" : "age ",
                            number_fixed(pyramid->median_age, 1).text);
    double ratio = run_value(run, (Outcome){output, frame->explorer->tab->outcome.time});
    return arena_format(frame->arena, "dependency %s", number_fixed(ratio, 2).text);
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
    bool residuals = tab->view != VIEW_RESIDUALS && view_applies(VIEW_RESIDUALS, tab);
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
    bool implied = !tab_scenario(tab)->model->age;
    Border border = {.title = arena_format(frame->arena, "Pyramid %s%s",
                                           number_time(tab->outcome.time).text,
                                           implied ? " · implied" : "")};
    if (pyramid)
        draw_pyramid(frame, rect_inside(rect), &answer->run, pyramid);
    else if (current)
        widget_notice(frame->screen, frame->arena, rect_inside(rect),
                      answer && answer->run.pyramid ? "The run does not reach this time."
                                                    : "This model has no ages, so no pyramid.");
    if (pyramid && current) {
        const char *total =
            arena_text(frame->arena, number_brief(pyramid_between(pyramid, 0, MAX_GROUPS)).text);
        border.readout = headline(frame, &answer->run, pyramid, rect.width);
        /* An implied pyramid's longer title leaves no room above. */
        border.top_right = implied ? NULL : shape_name(pyramid->shape);
        border.bottom_right = implied ? shape_name(pyramid->shape) : total;
    }
    if (!current)
        screen_mute(frame->screen, rect_inside(rect));
    widget_box(frame->screen, rect, border);
}
