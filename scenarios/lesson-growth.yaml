version: 1
title: Exponential against logistic
summary: What r and K do, in two places in Nepal
source: The scenarios dhanusha and bhume
notes: A short lesson. Each step sets the sliders, and they stay live.
model: exponential
lesson:
  - scenario: dhanusha
    slider: r
    guess: population
    text: >
      Dhanusha had {P0} people in 2011, and grows by the share r = {r} a year.
      That gives {population} in 2021, near the census.
      Predict: at this rate, how many will there be in 2062?
  - time: {end: 2111}
    cursor: 2062
    guess: population
    text: >
      By 2062 it has doubled, to {population}, and it doubles again by about 2111.
      Predict: with r twice as large, how many will there be in 2111?
  - parameters: {r: 0.0272}
    pins: [{parameters: {r: 0.0136}}]
    text: >
      Far more than twice as many: {population}, against {A population} on the old curve A. Growth compounds, so twice
      the rate gives twice the doublings. Try r with ← and →.
      Predict: can any place keep this up?
  - scenario: bhume
    parameters: {r: 0.0573, K: 18590}
    time: {end: 2021}
    pins: [{parameters: {K: off}}]
    slider: K
    guess: population
    text: >
      Bhume's censuses level off, unlike the exponential curve A. The logistic law slows
      growth as people near the capacity K = {K}. Predict: with r doubled, how many
      will there be in 2091?
  - parameters: {r: 0.1146}
    time: {end: 2091}
    pins: [{parameters: {r: 0.0573}}]
    slider: r
    text: >
      It ends at almost the same level: {population} against {A population}. It only gets there sooner.
      Predict: what moves the level at which it ends?
  - parameters: {r: 0.0573, K: 25000}
    pins: [{parameters: {K: 18590}}]
    slider: K
    text: >
      K does: with K = {K} it ends at {population}. So r sets the pace and K the destination, and
      the sensitivity table agrees. Press Enter, and type a K below the starting population.
