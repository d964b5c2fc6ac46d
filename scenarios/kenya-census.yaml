version: 1
title: Kenya, from the 2019 census
summary: Kenya's 2019 census, on the UN's headline rates
source: Kenya National Bureau of Statistics, 2019 census; rates from UN World Population Prospects 2019
notes: |
  The census pyramid, projected with the UN's medium assumptions reduced to a few headline rates. The census counted fewer people than the UN had estimated, so the totals are below the UN's own.

  How long does Kenya keep growing if fertility drops to replacement today? Press Enter and type 2.1, then read the peak. It grows for decades because the large cohorts of children have yet to become parents. It is still growing in 2100 only because lives keep getting longer.
model: cohort
time: {start: 2019, end: 2100, step: 1}
parameters:
  migrants: -10000
  mean_age: 28.3
baseline:
  tfr: {2020: 3.39, 2050: 2.38, 2100: 1.81}
  e0_male: {2020: 64.4, 2050: 69.8, 2100: 77.5}
  e0_female: {2020: 69.2, 2050: 75.4, 2100: 82.0}
ages: # men, women
  0-4: [3006k, 2987k]
  5-9: [3117k, 3086k]
  10-14: [3210k, 3136k]
  15-19: [2686k, 2599k]
  20-24: [2113k, 2335k]
  25-29: [1840k, 2015k]
  30-34: [1699k, 1872k]
  35-39: [1348k, 1302k]
  40-44: [1157k, 1102k]
  45-49: [916k, 870k]
  50-54: [663k, 646k]
  55-59: [547k, 571k]
  60-64: [419k, 451k]
  65-69: [311k, 347k]
  70-74: [236k, 279k]
  75-79: [119k, 164k]
  80-84: [83k, 121k]
  85-89: [44k, 70k]
  90-94: [19k, 36k]
  95-99: [10k, 18k]
  100+: [4k, 10k]
