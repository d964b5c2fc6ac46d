version: 1
title: United Kingdom to 2050
summary: The same model, onward to 2050
source: GiorgiEz/population-projection-ode; 2023 figures from Wikipedia's table of UK vital statistics
notes: |
  The parameters of the scenario uk, started again from the figures for 2023. The population barely moves, because the model is already near its balance. That follows from parameters fitted to two centuries of history, and is no forecast.

  The source writes k for kappa, and labels m as per 1,000; m is per person.
model: fertility
method: trapezoidal
time: {start: 2023, end: 2050, step: 1}
parameters:
  P0: 68265200
  F0: 1.42
  b0: 0.023931
  alpha: 0.0857
  d: 0.019310
  m: 0.013399
  K: 8.922e7
  kappa: 0.013555
  F_inf: 1.4
observed:
  population: {2023: 68265200}
  fertility: {2023: 1.42}
