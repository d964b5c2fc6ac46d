version: 1
title: The Ricker map
summary: From a steady state through cycles to chaos
source: Ricker (1954) and May (1974); illustrative values
notes: |
  Sizes are shares of the usual capacity. Each generation replaces the last, and crowding holds it back a generation too late. Below r = 2 the population settles at K. A cycle of two begins there, one of four at 2.526, and chaos near 2.692.

  The view 'long run' shows all of that at once.
model: equations
next:
  population: population * exp(r * (1 - population / K))
time: {start: 0, end: 50, unit: generation}
parameters:
  r: {value: 1.8, min: 1.5, max: 3.5, notch: 0.1, label: growth, help: a sparse population grows by exp(r) times in each generation}
  K: {value: 1, min: 0.1, max: 2, label: capacity, help: the size at which a generation just replaces itself}
  population0: {value: 0.1, min: 0, max: 2}
