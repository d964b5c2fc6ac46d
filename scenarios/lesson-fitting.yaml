version: 1
title: Fitting, and its limits
summary: What data can and cannot tell you
source: The scenarios bhume and uk
notes: A short lesson. Each step sets the sliders, and they stay live.
model: logistic
lesson:
  - scenario: bhume
    slider: r
    text: >
      These values of r and K were guessed, and miss Bhume's censuses by an RMSE of {rmse}.
      Try the sliders. Predict: how low can you bring the RMSE?
  - parameters: {r: 0.0573407, K: 18586.56}
    text: >
      Least squares, on the key f, reaches {rmse} with r = {r} and K = {K}.
      Predict: with only the censuses up to 2001, could you still find K?
  - parameters: {r: 0.0168, K: 40000}
    pins: [{parameters: {r: 0.0573407, K: 18586.56}}]
    slider: K
    text: >
      No. Both curves pass by the census of 2001 ({observed 2001}), at {population 2001}
      and {A population 2001}, yet one heads for {K} and the other for {A K}.
      Data that have not yet bent cannot show a ceiling.
  - scenario: uk
    slider: d
    text: >
      The UK has far more data, and deaths d = {d} and migration m = {m} were fitted to them.
      Predict: if both rise by the same amount, how much worse is the RMSE of {rmse}?
  - parameters: {d: 0.02931, m: 0.023399}
    pins: [{parameters: {d: 0.01931, m: 0.013399}}]
    text: >
      No worse at all: {rmse}, on the very same curve. The equation only uses m − d, so no
      amount of these data can separate them. Predict: will a fit admit that? Press f.
  - pins: []
    view: residuals
    text: >
      It does, and names what trades off. The residuals tell more: they jump after 1881,
      where the series widens from England and Wales. A close fit is not a true model.
