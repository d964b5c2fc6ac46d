/* The range of a dial's slider, and the round values at which it stops. */
#ifndef POPDIAL_ANALYSIS_SLIDER_H
#define POPDIAL_ANALYSIS_SLIDER_H

#include "popdial/solve/scenario.h"

typedef struct {
    Range range;
    double home; /* the scenario's own value, which is a stop however unround it is */
    bool log;
    bool ladder;      /* few stops per decade, for the step size */
    bool has_off;     /* one stop past the top */
    bool off_at_home; /* the stop at `home` is the baseline, not a number */
} Slider;

Slider slider_new(const Scenario *scenario, int dial);
/* Widens the range if `value` lies outside it. */
void slider_include(Slider *slider, const Param *param, double value);
/* The value `count` stops up, or down if negative. */
double slider_move(const Slider *slider, double value, int count);
/* Between a value and its place along the track, from 0 to 1. */
double slider_place(const Slider *slider, double value);
double slider_value(const Slider *slider, double place);
/* The stop nearest to a place. */
double slider_stop(const Slider *slider, double place);

#endif
