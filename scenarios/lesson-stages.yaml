version: 1
title: Which stage to protect
summary: Turtles, λ and elasticities
source: The scenario turtle
notes: A short lesson. Each step sets the sliders, and they stay live.
model: logistic
lesson:
  - scenario: turtle
    slider: egg_survival
    guess: lambda
    text: >
      Each year these loggerheads shrink to λ = {lambda} of what they were. Volunteers can
      guard the nests. Predict: if every single egg survives, does the decline stop?
  - parameters: {egg_survival: 1}
    pins: [{label: as now, parameters: {egg_survival: 0.6747}}]
    text: >
      No. With every egg saved, λ is only {lambda}, and the decline goes on. Few hatchlings
      live to breed. Predict: which rate moves λ the most?
  - parameters: {egg_survival: 0.6747}
    pins: []
    slider: adult_survival
    text: >
      Adults' survival, at the top of the sensitivity table: a little more of it does over four times
      as much as the same for eggs. Predict: how high must it go, from {adult_survival}, to stop the decline?
  - parameters: {adult_survival: 0.9462417}
    pins: [{label: as now, parameters: {adult_survival: 0.8089}}]
    text: >
      To {adult_survival}, where λ is {lambda}. The key g finds that for any slider.
      Predict: are adults, who matter most, also the commonest stage?
  - view: stages
    text: >
      They are among the rarest, but each will lay eggs for years. That is why shrimp nets now have
      escape hatches for large turtles. Try g on 'large stay', the survival of large juveniles.
