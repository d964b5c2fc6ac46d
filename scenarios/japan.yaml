version: 1
title: Japan
summary: Japan from 2020, on the UN's older headline rates
source: UN Population Division, World Population Prospects 2019 (CC BY 3.0 IGO)
notes: |
  The pyramid of 2020, projected with the UN's medium assumptions reduced to a few headline rates. The markers are the UN's own results for 2050 and 2100.

  What fertility keeps Japan at 100 million in 2100? With the first slider selected, press g and type 100M.
model: cohort
time: {start: 2020, end: 2100, step: 1}
parameters:
  migrants: 51000
  mean_age: 32.7
baseline:
  tfr: {2020: 1.37, 2050: 1.56, 2100: 1.67}
  e0_male: {2020: 81.6, 2050: 85.2, 2100: 90.4}
  e0_female: {2020: 87.8, 2050: 91.4, 2100: 96.6}
observed_as: UN medium
observed:
  population: {2050: 105.80M, 2100: 74.96M}
ages: # men, women
  0-4: [2454k, 2325k]
  5-9: [2773k, 2628k]
  10-14: [2857k, 2708k]
  15-19: [2927k, 2776k]
  20-24: [3076k, 2921k]
  25-29: [3152k, 2999k]
  30-34: [3476k, 3314k]
  35-39: [3918k, 3748k]
  40-44: [4307k, 4161k]
  45-49: [5089k, 4916k]
  50-54: [4365k, 4294k]
  55-59: [3965k, 3918k]
  60-64: [3733k, 3763k]
  65-69: [4096k, 4283k]
  70-74: [4312k, 4815k]
  75-79: [3161k, 3897k]
  80-84: [2210k, 3129k]
  85-89: [1283k, 2348k]
  90-94: [496k, 1290k]
  95-99: [95k, 422k]
  100+: [10k, 69k]
