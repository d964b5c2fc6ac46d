version: 1
title: "An SIR epidemic"
summary: "An epidemic and its peak"
source: "Kermack and McKendrick (1927); illustrative values"
notes: |-
  Each case infects beta/gamma others at first, which is 3 here. The epidemic peaks when that many times the share still susceptible falls to 1, and it ends before everyone has been infected.

  To try distancing, press c, and give beta a lower value from some day on. To vaccinate, press E, and move v*susceptible from susceptible to recovered.
model: equations
equations:
  infected: "beta * susceptible * infected / (susceptible + infected + recovered) - gamma * infected"
  susceptible: "-beta * susceptible * infected / (susceptible + infected + recovered)"
  recovered: "gamma * infected"
counts: ["infected", "susceptible", "recovered"]
method: rk4
time: {start: 0, end: 120, step: 0.5, unit: "day"}
parameters:
  beta: {value: 0.3, min: 0, max: 1, label: "spread", help: "infections a day by one case among susceptible
      people"}
  gamma: {value: 0.1, min: 0, max: 0.5, label: "recovery", help: "the share of cases that recover
      each day"}
  susceptible0: {value: 9990, min: 0, max: 20000}
  infected0: {value: 10, min: 0, max: 100}
  recovered0: {value: 0, min: 0, max: 10000, help: "people who are immune when the run starts"}
changes:
- {at: 10, every: 30, add: {infected: 20}}
fit: {free: [beta, gamma], loss: absolute}
shown: {view: chart, outcome: "max_infected", bands: false}
