version: 1
lesson_title: "My lesson"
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
  r: {value: 0.0128, min: 0, max: 0.2}
  K: {value: 20000, min: 10000, max: 40000}
  P0: 14312
  M: 0
  e0: 70
fit: {free: [r, K], loss: absolute}
lesson:
- text: "How-many?"
  guess: "population"
  view: chart
  outcome: "population"
  slider: "r"
- text: "{population}"
  view: chart
  outcome: "population"
  slider: "r"
  bands: "true"
  method: rk4
  time: {start: 1991, end: 2031, step: 1}
  parameters: {r: 0.014}
  pins:
  - name: A
    method: rk4
    time: {start: 1991, end: 2031, step: 1}
    parameters: {r: 0.0128}
- text: "Turtles"
  view: chart
  outcome: "population"
  slider: "egg_survival"
  scenario:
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
      egg_survival: {value: 0.6747, min: 0, max: 1, notch: 0.05, help: "the share of eggs and hatchlings
          that live through their first year"}
      adult_survival: {value: 0.8089, min: 0, max: 1, help: "the share of mature adults that live
          through a year"}
      small_stay: {value: 0.737, min: 0, max: 0.95, help: "the share of small juveniles that live
          and stay small"}
      large_stay: {value: 0.661, min: 0, max: 0.98, help: "the share of large juveniles that live
          and stay in that stage"}
      subadult_stay: {value: 0.6907, min: 0, max: 0.94, help: "the share of subadults that live and
          stay in that stage"}
      small_grow: {value: 0.0486, min: 0, max: 0.2, help: "the share of small juveniles that become
          large each year"}
      large_grow: {value: 0.0147, min: 0, max: 0.2, help: "the share of large juveniles that become
          subadults each year"}
      subadult_grow: {value: 0.0518, min: 0, max: 0.2, help: "the share of subadults that start to
          breed each year"}
      novice_survival: {value: 0.8091, min: 0, max: 1, help: "the share of novice breeders that live
          through a year"}
      remigrant_survival: {value: 0.8091, min: 0, max: 1, help: "the share of first-year remigrants
          that live through a year"}
      novice_eggs: {value: 127, min: 0, max: 300, help: "female eggs a year for each novice breeder"}
      remigrant_eggs: {value: 4, min: 0, max: 100, help: "female eggs a year for each first-year remigrant"}
      adult_eggs: {value: 80, min: 0, max: 300, help: "female eggs a year for each mature adult"}
    fit: {free: [egg_survival, adult_survival, small_stay, large_stay, subadult_stay, small_grow,
        large_grow, subadult_grow, novice_survival, remigrant_survival, novice_eggs, remigrant_eggs,
        adult_eggs], loss: absolute}
observed_as: "census"
observed:
  population: {1991: 14312, 2001: 15887, 2011: 17004, 2021: 17631}
