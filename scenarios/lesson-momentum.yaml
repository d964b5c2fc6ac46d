version: 1
title: Momentum and ageing
summary: Why Kenya grows on, and Japan shrinks
source: The scenarios kenya-census and japan
notes: A short lesson. Each step sets the sliders, and they stay live.
model: cohort
lesson:
  - scenario: kenya-census
    zoom: pyramid
    time: {end: 2020}
    cursor: 2019
    slider: tfr
    text: >
      Kenya counted {population} people in 2019, half of them under {median_age}. Suppose
      that from today each woman has just enough children to replace the parents.
      Predict: when does growth stop?
  - time: {end: 2100}
    parameters: {tfr: 2.2, e0_male: 64.4, e0_female: 69.2, migrants: 0}
    text: >
      At Kenya's death rates that takes {tfr} children. It levels off only in {peak}, even with lifespans held
      and no migrants: today's many children still have to become parents. That is momentum.
      Predict: what if lives also lengthen, as the UN expects?
  - parameters: {e0_male: baseline, e0_female: baseline}
    pins: [{label: lives as now, parameters: {e0_male: 64.4, e0_female: 69.2}}]
    text: >
      It is still growing in 2100: {population}, against {A population}. Momentum is spent by then; this late
      growth comes from longer lives. Predict: on the UN's own path, which cause adds the most?
  - parameters: {tfr: baseline, migrants: -10000}
    pins: []
    view: causes
    cursor: 2050
    text: >
      Each line is what one cause has added: by 2050, momentum leads. Predict: would a far lower
      fertility stop growth at once?
  - parameters: {tfr: 1.5, migrants: 0}
    view: chart
    pins: [{parameters: {tfr: 2.2}}]
    text: >
      Even at {tfr} children, the peak comes only in {peak}. Space plays the bulge up the pyramid.
      Predict: does momentum also work the other way?
  - scenario: japan
    guess: population
    slider: tfr
    text: >
      Japan's median age was already {median_age 2020} in 2020, and it is heading from {population 2020} to {population}.
      Predict: if fertility leapt to replacement today, would the fall stop?
  - parameters: {tfr: 2.1}
    pins: [{label: as expected, parameters: {tfr: baseline}}]
    text: >
      Not for decades: {population 2050} in 2050, because few women are of an age to have children.
      By 2100 it has {population} against {A population}. Press g to find the fertility for a goal of your own.
