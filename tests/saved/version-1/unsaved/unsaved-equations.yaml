version: 1
title: "Hares and lynx"
summary: "Hares and lynx, in cycles"
source: "Lotka–Volterra equations, fitted to Hudson's Bay Company pelts of 1900 to 1920"
notes: |-
  Hares breed, lynx eat hares, and lynx starve without them, so each peak of hares is followed by one of lynx. Both are in thousands of pelts. In the phase plane the two go round a closed loop; with Euler's method the loop wrongly spirals outward.

  To write a model of your own, press s to save this one, open the file in an editor and change the equations. The explorer reloads it each time you save.
model: equations
equations:
  hare: "a * hare - b * hare * lynx"
  lynx: "d * hare * lynx - c * lynx"
counts: ["hare", "lynx"]
method: rk4
time: {start: 1900, end: 1930, step: 0.1, unit: "year"}
parameters:
  a: {value: 0.52, min: 0, max: 1.5, label: "breeding", help: "hares' growth each year with no lynx"}
  b: {value: 0.02483, min: 0, max: 0.1, label: "hunting", help: "the share of hares that a thousand
      lynx take in a year"}
  c: {value: 0.926, min: 0, max: 2, label: "starving", help: "lynx's decline each year with no hares"}
  d: {value: 0.02753, min: 0, max: 0.1, label: "feeding", help: "lynx's growth each year for each
      thousand hares"}
  hare0: {value: 34.91, min: 0, max: 100}
  lynx0: {value: 3.862, min: 0, max: 50}
pins:
- name: A
  method: rk4
  time: {start: 1900, end: 1930, step: 0.1}
  parameters: {a: 0.4812}
- name: B
  method: rk4
  time: {start: 1900, end: 1930, step: 0.1}
  parameters: {a: 0.5}
fit: {free: [a, b, c, d], loss: absolute}
