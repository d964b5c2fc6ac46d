version: 1
title: "Dhanusha District, Nepal"
summary: "A Nepali district growing steadily"
source: "Sahani, Sah and Mandal (2022); Central Bureau of Statistics, Nepal, 2011 and 2021 censuses"
notes: |-
  Ten years of steady growth, solved by Heun's method (the paper's "modified Euler"). The run ends at 864,731, which is 3,016 people (0.35%) short of the 2021 census. A rate of 0.01394823 meets the census.

  If you are holding the paper:
  - Its yearly table agrees with this one. It rounds the error down to 0.34%.
  - Its sensitivity figures, 821,494 and 907,968, are the result made 5% smaller and larger. Making r itself 5% smaller and larger gives 858,871 and 870,630.
  - It states 25.6 births and 6.8 deaths per 1,000, which make r 0.0188, but its table uses 0.0136. The scenario dhanusha-vital-rates runs the stated rates.
model: exponential
method: euler
time: {start: 2011, end: 2021, step: 1, unit: "year"}
parameters:
  r: 0.015
  P0: 754777
  M: 0
  e0: 70
pins:
- name: A
  method: heun
  time: {start: 2011, end: 2021, step: 1}
  parameters: {r: 0.0136}
fit: {free: [r], loss: absolute}
observed_as: "census"
observed:
  population: {2011: 754777, 2021: 867747}
