version: 1
title: A harvested fishery
summary: How large a catch can last for ever?
source: The logistic law with a fixed catch; illustrative values
notes: |
  The stock can replace at most r·K/4 fish a year, which is 100 here, and does so at half its capacity. A smaller catch lasts for ever. A larger one empties the fishery, however slowly it seems to begin.
model: equations
equations:
  population: r * population * (1 - population / K) - H
method: rk4
time: {start: 0, end: 60, step: 0.25}
parameters:
  H: {value: 80, min: 0, max: 200, label: catch, help: fish taken each year}
  r: {value: 0.4, min: 0, max: 1, label: growth, help: growth per fish each year in an empty sea}
  K: {value: 1000, min: 200, max: 2000, label: capacity, help: the stock when nobody fishes}
  population0: {value: 1000, min: 0, max: 2000}
