version: 1
title: "Dhanusha, by births and deaths"
summary: "The same, from birth and death rates"
source: "Sahani, Sah and Mandal (2022); Central Bureau of Statistics, Nepal, 2011 and 2021 censuses"
notes: |-
  The birth and death rates that the paper states, 25.6 and 6.8 per 1,000, make r 0.0188 and give 910,880 people in 2021, well above the census.

  If you are holding the paper: its table ends at 864,731 because it was computed with r 0.0136, not with these rates. The scenario dhanusha reproduces that table. Net emigration (a negative M) is one way to reconcile the rates with the census.
model: birth-death
method: heun
time: {start: 2011, end: 2021, step: 1, unit: "year"}
parameters:
  b: 26.8
  d: 6.8
  P0: 754777
  M: 0
  e0: 70
pins:
- name: A
  method: heun
  time: {start: 2011, end: 2021, step: 1}
  parameters: {b: 25.8}
fit: {free: [b], loss: absolute}
observed_as: "census"
observed:
  population: {2011: 754777, 2021: 867747}
