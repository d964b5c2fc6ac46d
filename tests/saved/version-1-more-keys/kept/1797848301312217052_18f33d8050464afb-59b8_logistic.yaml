version: 1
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
  r: {value: 0.016, min: 0, max: 0.2}
  K: {value: 20000, min: 10000, max: 40000}
  P0: 14312
  M: 0
  e0: 70
pins:
- name: A
  method: rk4
  time: {start: 1991, end: 2031, step: 1}
  parameters: {r: 0.014}
fit: {free: [r, K], loss: absolute}
shown: {view: chart, bands: true}
observed_as: "census"
observed:
  population: {1991: 14312, 2001: 15887, 2011: 17004, 2021: 17631}
