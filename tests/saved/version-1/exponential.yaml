version: 1
title: "Yeast: \"flask\" №2"
summary: "Invented counts"
notes: |-
  Two lines,
  the second here.
model: exponential
method: rk45
time: {start: 0, end: 12, step: 0.5, unit: "hour"}
parameters:
  r: {value: 0.3, min: 0, max: 1, bounds: [0.01, 2], sd: 0.02}
  P0: 10
  M: 0
  e0: 70
changes:
- {at: 5, scale: {population: 0.9}}
- {at: 6, until: 9, set: {r: 0.11}}
- {at: 10, set: {M: 3}}
pins:
- name: A
  method: rk4
  time: {start: 0, end: 12, step: 0.5}
  parameters: {}
  changes:
  - {at: 5, scale: {population: 0.9}}
  - {at: 6, until: 9, set: {r: 0.1}}
  - {at: 10, set: {M: 3}}
fit: {free: [r], loss: log}
observed_as: "count"
observed:
  population: {0: 10, 4: 31, 8: 120}
