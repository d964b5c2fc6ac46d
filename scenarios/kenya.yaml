version: 1
title: Kenya, 2009 census taken as 2019
summary: Kenya's 2009 census, in a toy model of health care
source: Kemei, Bitok and Rotich; age groups from the Kenya National Bureau of Statistics
notes: |
  Health care, food and schooling of quality δ reach a share of the people, raising births and cutting deaths. More births is the paper's assumption: real countries show the reverse. At δ 0.75 and 70% coverage, each generation just replaces itself, so the total is stable in the long run; until then it climbs, as the many children become parents. It follows a paper, which starts from an older census; kenya-census has the count of 2019.

  If you are holding the paper:
  - Its "2019" age groups are Kenya's 2009 census. The 2019 census counted 47,564,296 people.
  - It gives neither Γ nor Ω. Γ 0.2 and Ω = β are inferred: at full coverage they give its new birth and infant death rates, and at 70% its dependency ratio of 1.14 and its stable population.
  - Its total of 57,956,100 (for 2050 in one place, after 35 years in another) is not reproduced. This run gives 54,963,332 in 2050 and 56,649,391 in 2054: 5% and 2% less.
  - Its printed recurrence counts ageing twice, as advection and as a transition rate S of 0.65, and gives negative age groups or a total far from its own. This run solves its equation, in which advection is the transition, so there is no S.
  - K is an extension, and is off.
model: age-social
method: crank-nicolson
time: {start: 2019, end: 2050, step: 1}
parameters:
  delta: 0.75
  coverage: 0.7
  gamma: 0.2
  beta: 0.02639
  omega: 0.02639
  mu0: 0.02786
  mu: 0.0313
  m: -0.00019
  K: off
ages: {
  0-4: 5939306, 5-9: 5597716, 10-14: 5034855, 15-19: 4169543, 20-24: 3775103,
  25-29: 3201226, 30-34: 2519506, 35-39: 2008632, 40-44: 1476169, 45-49: 1272745,
  50-54: 956206, 55-59: 711953, 60-64: 593778, 65-69: 390763, 70-74: 339301,
  75-79: 218508, 80-84: 157900, 85-89: 95267, 90-94: 75834, 95-99: 54700}
