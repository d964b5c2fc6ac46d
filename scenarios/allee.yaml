version: 1
title: An Allee threshold
summary: Too few to recover, or enough to thrive
source: After W. C. Allee; illustrative values
notes: |
  Below the threshold A, mates are too hard to find and the population dwindles. Above it, the population grows to K. Move the starting value across A, or look at the sweep view, to see the cliff.
model: equations
equations:
  population: r * population * (population / A - 1) * (1 - population / K)
method: rk4
time: {start: 0, end: 60, step: 0.25}
parameters:
  A: {value: 200, min: 50, max: 500, label: threshold, help: the fewest that can keep up their numbers}
  r: {value: 0.1, min: 0, max: 0.5, label: pace, help: how fast it moves away from the threshold}
  K: {value: 1000, min: 500, max: 2000, label: capacity, help: the most that the place can support}
  population0: {value: 220, min: 0, max: 1000}
pins:
  - parameters: {population0: 180}
