version: 1
title: "Loggerhead turtles"
summary: "Which stage of life should be protected?"
source: "Crouse, Crowder and Caswell (1987), Ecology 68, 1412-1423; the starting numbers are illustrative"
notes: |-
  Females only, in seven stages: eggs and hatchlings, small and large juveniles, subadults, novice breeders, first-year remigrants and mature adults. Each year some stay in their stage, some move on, and the rest die.

  Push egg survival all the way to 1, and λ stays below 1. Then pick adult survival, press g and type 1.
model: matrix
stages:
  eggs: 1000
  small: 1000
  large: 1000
  subadults: 1000
  novices: 1000
  remigrants: 1000
  adults: 1000
matrix:
- [0, 0, 0, 0, novice_eggs, remigrant_eggs, adult_eggs]
- [egg_survival, small_stay, 0, 0, 0, 0, 0]
- [0, small_grow, large_stay, 0, 0, 0, 0]
- [0, 0, large_grow, subadult_stay, 0, 0, 0]
- [0, 0, 0, subadult_grow, 0, 0, 0]
- [0, 0, 0, 0, novice_survival, 0, 0]
- [0, 0, 0, 0, 0, remigrant_survival, adult_survival]
method: generations
time: {start: 0, end: 100, unit: "year"}
parameters:
  egg_survival: {value: 0.68, min: 0, max: 1, help: "the share of eggs and hatchlings that live through
      their first year"}
  adult_survival: {value: 0.8089, min: 0, max: 1, help: "the share of mature adults that live through
      a year"}
  small_stay: {value: 0.737, min: 0, max: 0.95, help: "the share of small juveniles that live and
      stay small"}
  large_stay: {value: 0.661, min: 0, max: 0.98, help: "the share of large juveniles that live and
      stay in that stage"}
  subadult_stay: {value: 0.6907, min: 0, max: 0.94, help: "the share of subadults that live and stay
      in that stage"}
  small_grow: {value: 0.0486, min: 0, max: 0.2, help: "the share of small juveniles that become large
      each year"}
  large_grow: {value: 0.0147, min: 0, max: 0.2, help: "the share of large juveniles that become subadults
      each year"}
  subadult_grow: {value: 0.0518, min: 0, max: 0.2, help: "the share of subadults that start to breed
      each year"}
  novice_survival: {value: 0.8091, min: 0, max: 1, help: "the share of novice breeders that live through
      a year"}
  remigrant_survival: {value: 0.8091, min: 0, max: 1, help: "the share of first-year remigrants that
      live through a year"}
  novice_eggs: {value: 127, min: 0, max: 300, help: "female eggs a year for each novice breeder"}
  remigrant_eggs: {value: 4, min: 0, max: 100, help: "female eggs a year for each first-year remigrant"}
  adult_eggs: {value: 80, min: 0, max: 300, help: "female eggs a year for each mature adult"}
pins:
- name: A
  scenario:
    title: "Bhume Rural Municipality, Nepal"
    summary: "A municipality nearing its capacity"
    source: "Sahani and Mandal; Central Bureau of Statistics, Nepal, 1991 to 2021 censuses"
    notes: |-
      Logistic growth with the paper's r and K, which it chose rather than fitted. They miss the last three censuses by 6.73%, 10.05% and 10.73%. Least squares gives r 0.0573407 and K 18,587, and cuts the RMSE from 1,382 to 18.7.

      If you are holding the paper:
      - Its values for 2001, 2011 and 2021 agree with these.
      - Its values for 1995, 2005, 2015, 2025 and 2031 do not lie on the same curve. For 2031 it prints 16,123.88; the equation gives 16,152.77.
      - It prints an RMSE of 1,496. Its own four residuals give 1,382.30.
    model: logistic
    method: rk4
    time: {start: 1991, end: 2031, step: 1, unit: "year"}
    parameters:
      r: {value: 0.014, min: 0, max: 0.2}
      K: {value: 20000, min: 10000, max: 40000}
      P0: 14312
      M: 0
      e0: 70
    fit: {free: [r, K], loss: absolute}
    observed_as: "census"
    observed:
      population: {1991: 14312, 2001: 15887, 2011: 17004, 2021: 17631}
- name: B
  scenario:
    title: "Japan"
    summary: "Japan ageing and shrinking, to 2100"
    source: "UN Population Division, World Population Prospects 2019 (CC BY 3.0 IGO)"
    notes: |-
      The pyramid of 2020, projected with the UN's medium assumptions reduced to a few headline rates. The markers are the UN's own results for 2050 and 2100.

      What fertility keeps Japan at 100 million in 2100? With the first slider selected, press g and type 100M.
    model: cohort
    method: characteristics
    time: {start: 2020, end: 2100, step: 1, unit: "year"}
    parameters:
      tfr: 1.9
      e0_male: baseline
      e0_female: baseline
      migrants: 51000
      mean_age: 32.7
      fertility_scale: 1
      mortality_scale: 1
      migration: 0
      delta: 0
      coverage: 0.7
      gamma: 0.2
    fit: {free: [fertility_scale], loss: absolute}
    observed_as: "UN medium"
    observed:
      population: {2050: 105800000, 2100: 74960000}
    ages:
      0-4: [2454000, 2325000]
      5-9: [2773000, 2628000]
      10-14: [2857000, 2708000]
      15-19: [2927000, 2776000]
      20-24: [3076000, 2921000]
      25-29: [3152000, 2999000]
      30-34: [3476000, 3314000]
      35-39: [3918000, 3748000]
      40-44: [4307000, 4161000]
      45-49: [5089000, 4916000]
      50-54: [4365000, 4294000]
      55-59: [3965000, 3918000]
      60-64: [3733000, 3763000]
      65-69: [4096000, 4283000]
      70-74: [4312000, 4815000]
      75-79: [3161000, 3897000]
      80-84: [2210000, 3129000]
      85-89: [1283000, 2348000]
      90-94: [496000, 1290000]
      95-99: [95000, 422000]
      100+: [10000, 69000]
    baseline:
      tfr: {2020: 1.37, 2050: 1.56, 2100: 1.67}
      e0_male: {2020: 81.6, 2050: 85.2, 2100: 90.4}
      e0_female: {2020: 87.8, 2050: 91.4, 2100: 96.6}
fit: {free: [egg_survival, adult_survival, small_stay, large_stay, subadult_stay, small_grow, large_grow,
    subadult_grow, novice_survival, remigrant_survival, novice_eggs, remigrant_eggs, adult_eggs],
  loss: absolute}
shown: {view: chart, bands: true}
