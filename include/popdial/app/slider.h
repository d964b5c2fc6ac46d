/* The sliders: their order, and the round values at which each stops. */
#ifndef POPDIAL_APP_SLIDER_H
#define POPDIAL_APP_SLIDER_H

#include "popdial/analysis/dial.h"
#include "popdial/analysis/reach.h"

typedef struct {
    Reach reach;
    double anchor; /* the last unround value that it was moved from, which is a stop too */
    bool ladder;   /* each stop is double the last, for the step size */
} Slider;

/* The dials in the order of the sliders. Returns how many. */
int slider_list(const Scenario *scenario, int dials[DIAL_COUNT]);

/* Those after the end do another slider's work, and are folded away until one is picked or set. */
int slider_count_shown(const Scenario *scenario, int selected);
Slider slider_new(const Scenario *scenario, int dial);
/* The value `count` stops up, or down if negative. As many stops back lead to `value` again. */
double slider_move(Slider *slider, double value, int count);
/* A value's place along the track, from 0 to 1. */
double slider_place(const Slider *slider, double value);
/* The stop nearest to a place. */
double slider_stop(const Slider *slider, double place);

#endif
