version: 1
title: "Logistic growth with a delay"
summary: "Crowding that is felt late makes cycles"
source: "Hutchinson (1948); illustrative values"
notes: "Growth answers to the crowding of tau years ago. While r·tau is below 0.368 the population
  rises smoothly to K. Up to π/2, which is 1.571, it overshoots and then settles. Beyond that it cycles
  for ever."
model: equations
equations:
  population: "r * population * (1 - lag(population, tau) / K)"
define:
  felt: "lag(population, tau)/K"
method: rk4
time: {start: 0, end: 30, step: 0.1, unit: "year"}
parameters:
  r: {value: 1, min: 0, max: 2.5, label: "growth", help: "growth per head each year while there is
      plenty of room"}
  tau: {value: 1.7, min: 0, max: 3, label: "delay", help: "the years before crowding is felt"}
  K: {value: 100, min: 10, max: 200, label: "capacity", help: "the population that the place can support"}
  population0: {value: 10, min: 0, max: 200}
fit: {free: [r, tau, K], loss: absolute}
