version: 1
title: From stability to chaos
summary: The Ricker map, as its growth rate rises
source: The scenario ricker
notes: A short lesson. Each step sets the sliders, and they stay live.
model: logistic
lesson:
  - scenario: ricker
    parameters: {r: 1.8}
    slider: r
    text: >
      Each generation follows from the last, by one fixed rule. At r = {r} the population overshoots,
      and settles at {population}. Predict: does faster growth make it settle sooner?
  - parameters: {r: 2.3}
    view: cobweb
    text: >
      It never settles. It alternates between {population 49} and {population 50}, round the square in
      this cobweb, since the equilibrium is now unstable. Predict: what does a little more growth do?
  - parameters: {r: 2.6}
    view: chart
    text: >
      At r = {r} the cycle doubles, to four generations. Each doubling comes sooner than the last.
      Predict: faster still, do two populations that start alike stay close?
  - parameters: {r: 3}
    pins: [{label: 1% more, parameters: {population0: 0.101}}]
    time: {end: 30}
    text: >
      Only for a while: one percent apart at first, they end at {population} and {A population}. This is chaos, with no chance
      in it. Predict: is every r from here on chaotic?
  - parameters: {r: 3.12, population0: 0.32}
    pins: []
    view: long-run
    text: >
      No. This diagram has every level that the run ends up visiting, and at r = {r} order returns,
      with a cycle of three. Move r, and watch the chart beside it.
