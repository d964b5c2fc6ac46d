version: 1
title: "United Kingdom to 2050"
summary: "The same model, onward to 2050"
source: "GiorgiEz/population-projection-ode; 2023 figures from Wikipedia's table of UK vital statistics"
notes: |-
  The parameters of the scenario uk, started again from the figures for 2023. The population barely moves, because the model is already near its balance. That follows from parameters fitted to two centuries of history, and is no forecast.

  The source writes k for kappa, and labels m as per 1,000; m is per person.
model: fertility
method: trapezoidal
time: {start: 2023, end: 2050, step: 1, unit: "year"}
parameters:
  b0: 0.024
  K: 89220000
  d: 0.01931
  m: 0.013399
  alpha: 0.0857
  kappa: 0.013555
  F_inf: 1.4
  P0: 68265200
  F0: 1.42
  e0: 70
fit: {free: [b0, K, d, m, alpha, kappa, P0, F0], loss: absolute}
observed:
  population: {2023: 68265200}
  fertility: {2023: 1.42}
