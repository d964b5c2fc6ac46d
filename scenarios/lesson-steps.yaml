version: 1
title: Step size and order
summary: Euler, Heun, RK4 and implicit methods
source: The logistic model and the scenario stiff
notes: A short lesson. Each step sets the sliders, and they stay live.
model: logistic
method: euler
time: {start: 0, end: 20, step: 0.5}
parameters: {P0: 100, r: 0.4, K: 1000}
lesson:
  - pins: [{method: exact}]
    cursor: 4
    slider: step
    text: >
      Euler's method follows the slope for one step h, then looks again. At the
      cursor it misses the true curve A by {error}.
      Predict: what does halving h do to that error?
  - time: {step: 0.25}
    pins: [{method: exact}]
    cursor: 4
    text: >
      It halves, to {error}: Euler's method is of first order. Heun's method
      averages two slopes a step. Predict: is it twice as good, for twice the work?
  - method: heun
    view: accuracy
    cursor: 4
    pins: [{method: rk4}]
    text: >
      Far better: {error}. RK4 takes four slopes, and misses by {A error}.
      Halve h with ←, and read in the table what each error fell by.
  - view: order
    cursor: 4
    pins: []
    text: >
      On log axes the errors are straight lines, whose slopes are the orders: one, two and four.
      Predict: with a very long step, is Euler's answer merely rough, or wrong in kind?
  - method: euler
    view: chart
    time: {end: 80, step: 6}
    pins: [{method: exact, time: {step: 1}}]
    text: >
      Wrong in kind: it overshoots K and swings for ever, a cycle that the
      model does not have. Predict: is a short step with RK4 always safe?
  - scenario: stiff
    method: rk4
    slider: step
    view: chart
    text: >
      No. These plankton settle within days, and even RK4 blows up at h = {step}.
      Lower h until it works. Predict: can any method manage the longer step?
  - method: implicit-euler
    text: >
      An implicit method can. It solves for the slope at the end of each step, and
      gives {fish} fish, within {error} of the truth. Stiff systems are why such methods exist.
