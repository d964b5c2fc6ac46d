/* The sliders: their order, and the round values at which each stops. */
#ifndef POPDIAL_APP_SLIDER_H
#define POPDIAL_APP_SLIDER_H

#include "popdial/analysis/dial.h"
#include "popdial/analysis/reach.h"

typedef struct {
    Reach reach;      /* its `home` is a stop, however unround it is */
    bool ladder;      /* each stop is double the last, for the step size */
    bool off_at_home; /* the stop at `home` is the baseline, not a number */
} Slider;

/* The dials in the order of the sliders. Returns how many. */
int slider_list(const Scenario *scenario, int dials[DIAL_COUNT]);

Slider slider_new(const Scenario *scenario, int dial);
/* The value `count` stops up, or down if negative. */
double slider_move(const Slider *slider, double value, int count);
/* A value's place along the track, from 0 to 1. */
double slider_place(const Slider *slider, double value);
/* The stop nearest to a place. */
double slider_stop(const Slider *slider, double place);

#endif
