version: 1
title: When two species can coexist
summary: Competition, in the phase plane
source: The scenario competition
notes: A short lesson. Each step sets the sliders, and they stay live.
model: logistic
lesson:
  - scenario: competition
    view: chart
    slider: a12
    text: >
      Alone, each species would reach {K1}. Together they settle at {N1} and {N2}.
      Predict: if N1 starts far ahead, does it keep N2 out?
  - parameters: {N10: 100, N20: 2}
    view: phase
    text: >
      No. Each species is steady along its own line, and every path leads to where they cross.
      Predict: what if N2 crowds N1 more than N1 crowds itself?
  - parameters: {a12: 1.5}
    time: {end: 80}
    text: >
      At {a12} times as much, the lines no longer cross, and N2 wins from any start.
      Predict: if both are that hard on each other, do they balance again?
  - parameters: {a21: 1.4, N10: 30, N20: 20}
    text: >
      The lines cross again, but the crossing is unstable. From this start N1 wins, and ends
      at {N1}. Predict: can a small change in the start change the winner?
  - parameters: {N20: 30}
    pins: [{label: before, parameters: {N20: 20}}]
    text: >
      It can: now N2 ends at {N2}. They coexist only if each limits itself more than it
      limits the other. Click in the plane, or press S, to try any start.
