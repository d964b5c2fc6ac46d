version: 1
title: A small population
summary: Growing on average, yet it may die out
source: A Galton-Watson process with Poisson offspring; illustrative values
notes: |
  Each animal leaves R young on average, but the real number is a matter of luck. Five animals that grow by 10% a generation still die out more than a third of the time.

  X sets the level whose risk is shown. The slider 'luck' draws other paths.
model: equations
next:
  population: poisson(R * population)
time: {start: 0, end: 50, unit: generation}
parameters:
  R: {value: 1.1, min: 0.8, max: 1.3, notch: 0.02, label: young, help: the mean number of young that each animal leaves}
  population0: {value: 5, min: 0, max: 100}
  random_seed: 6
