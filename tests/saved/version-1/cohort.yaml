version: 1
title: "An invented island"
model: cohort
method: characteristics
time: {start: 2020, end: 2050, step: 1, unit: "year"}
parameters:
  tfr: baseline
  e0_male: 70.5
  e0_female: baseline
  migrants: baseline
  mean_age: baseline
  fertility_scale: {value: 1, between: [0.8, 1.2]}
  mortality_scale: 1
  migration: 0
  delta: 0
  coverage: 0.7
  gamma: 0.2
pins:
- name: A
  method: characteristics
  time: {start: 2020, end: 2050, step: 1}
  parameters: {e0_male: baseline}
fit: {free: [fertility_scale], loss: absolute}
ages:
  0-14: [1500, 1450]
  15-64: [4000, 4100]
  65+: [600, 800]
baseline:
  tfr: {2020: 2.4, 2050: 1.9}
  migrants: {2020: 10}
schedules:
- at: 2020
  sex_ratio: 1.04
  fertility: [0.05, 0.2, 0.3, 0.25, 0.14, 0.05, 0.01]
  male: [0.02, 0.002, 0.001, 0.001, 0.001, 0.002, 0.002, 0.002, 0.003, 0.004, 0.005, 0.008, 0.01,
    0.02, 0.03, 0.04, 0.07, 0.1, 0.2, 0.3, 0.4, 0.5]
  female: [0.018, 0.002, 0.001, 0.001, 0.001, 0.001, 0.001, 0.002, 0.002, 0.003, 0.004, 0.006, 0.008,
    0.01, 0.02, 0.03, 0.05, 0.08, 0.15, 0.25, 0.35, 0.5]
