version: 1
title: Loggerhead turtles
summary: Which stage of life should be protected?
source: Crouse, Crowder and Caswell (1987), Ecology 68, 1412-1423; the starting numbers are illustrative
notes: |
  Females only, in seven stages: eggs and hatchlings, small and large juveniles, subadults, novice breeders, first-year remigrants and mature adults. Each year some stay in their stage, some move on, and the rest die.

  Push egg survival all the way to 1, and λ stays below 1. Then pick adult survival, press g and type 1.
model: matrix
stages: {eggs: 1000, small: 1000, large: 1000, subadults: 1000, novices: 1000, remigrants: 1000, adults: 1000}
matrix:
  - [0, 0, 0, 0, novice_eggs, remigrant_eggs, adult_eggs]
  - [egg_survival, small_stay, 0, 0, 0, 0, 0]
  - [0, small_grow, large_stay, 0, 0, 0, 0]
  - [0, 0, large_grow, subadult_stay, 0, 0, 0]
  - [0, 0, 0, subadult_grow, 0, 0, 0]
  - [0, 0, 0, 0, novice_survival, 0, 0]
  - [0, 0, 0, 0, 0, remigrant_survival, adult_survival]
time: {start: 0, end: 100}
parameters:
  egg_survival: {value: 0.6747, min: 0, max: 1, notch: 0.05, help: the share of eggs and hatchlings that live through their first year}
  adult_survival: {value: 0.8089, min: 0, max: 1, help: the share of mature adults that live through a year}
  small_stay: {value: 0.737, min: 0, max: 0.95, help: the share of small juveniles that live and stay small}
  large_stay: {value: 0.661, min: 0, max: 0.98, help: the share of large juveniles that live and stay in that stage}
  subadult_stay: {value: 0.6907, min: 0, max: 0.94, help: the share of subadults that live and stay in that stage}
  small_grow: {value: 0.0486, min: 0, max: 0.2, help: the share of small juveniles that become large each year}
  large_grow: {value: 0.0147, min: 0, max: 0.2, help: the share of large juveniles that become subadults each year}
  subadult_grow: {value: 0.0518, min: 0, max: 0.2, help: the share of subadults that start to breed each year}
  novice_survival: {value: 0.8091, min: 0, max: 1, help: the share of novice breeders that live through a year}
  remigrant_survival: {value: 0.8091, min: 0, max: 1, help: the share of first-year remigrants that live through a year}
  novice_eggs: {value: 127, min: 0, max: 300, help: female eggs a year for each novice breeder}
  remigrant_eggs: {value: 4, min: 0, max: 100, help: female eggs a year for each first-year remigrant}
  adult_eggs: {value: 80, min: 0, max: 300, help: female eggs a year for each mature adult}
