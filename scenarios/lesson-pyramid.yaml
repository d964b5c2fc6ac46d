version: 1
title: δ and the shape of the pyramid
summary: Health, food, schooling and Kenya's ages
source: The scenario kenya
notes: A short lesson. Each step sets the sliders, and they stay live.
model: age-social
lesson:
  - scenario: kenya
    zoom: pyramid
    time: {end: 2020}
    cursor: 2019
    slider: delta
    text: >
      This model starts from an older census of Kenya, with a wide base of children. δ is how well
      health care, food and schooling work. Predict: if δ fell to nothing, what is the shape in 2050?
  - time: {end: 2050}
    parameters: {delta: 0}
    text: >
      The base withers, and {population 2019} people become {population}: in this model too few
      are born or survive. Space plays it. Predict: which ages gain most from a higher δ?
  - parameters: {delta: 0.75}
    pins: [{parameters: {delta: 0}}]
    text: >
      The young, as the paper assumes that schooling and health care add births. Real countries show
      the reverse: births fall. Here it gives {population}. Predict: does raising δ from {delta} to the top do as much again?
  - parameters: {delta: 1}
    pins: [{parameters: {delta: 0.75}}]
    view: sweep
    text: >
      Hardly: {population} against {A population}. The response to δ levels off, so
      the first gains count most. Predict: what would do more than perfect provision?
  - parameters: {delta: 0.75, coverage: 1}
    pins: [{parameters: {coverage: 0.7}}]
    view: chart
    slider: coverage
    text: >
      Reaching everyone: {population}, on a wide base. But dependency is then {dependency} rather
      than {A dependency}. Try coverage, and find where the pyramid turns stationary.
