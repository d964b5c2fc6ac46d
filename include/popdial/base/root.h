/* Solving f(x) = 0 in one variable. */
#ifndef POPDIAL_BASE_ROOT_H
#define POPDIAL_BASE_ROOT_H

typedef double (*RootFunction)(double x, void *context);

/* A root between `low` and `high`, where f has opposite signs, to nearly full precision.
 * NaN if f is NaN on the way. */
double root_find(RootFunction f, void *context, double low, double high);

#endif
