version: 1
title: Gompertz growth
summary: An S-curve that slows early
source: Gompertz (1825); illustrative values
notes: |
  The growth per head falls with the logarithm of size. Growth is fastest at K/e, about 37% of the ceiling, where the logistic curve is fastest at 50%. It is often used for tumours and for the growth of animals.

  To write a model of your own, press s to save this one, open the file in an editor and change the equation. The explorer reloads it each time you save.
model: equations
equations:
  population: r * population * ln(K / population)
method: rk4
time: {start: 0, end: 60, step: 0.5}
parameters:
  r: {value: 0.1, min: 0, max: 0.5, label: growth, help: how fast the ceiling is approached}
  K: {value: 1000, min: 100, max: 2000, label: ceiling, help: the size at which growth stops}
  population0: {value: 10, min: 1, max: 500}
