version: 1
title: Plankton and fish
summary: A stiff system, on which explicit methods fail
source: A fast–slow system; illustrative values
notes: |
  Fish change over years, while the plankton that they graze settle within days. Nothing happens quickly in the answer, yet an explicit method must keep its step below about 2/k or blow up. An implicit method can stride over the fast process.

  Press m to go through the methods. With a step of 0.25 only the implicit ones, rosenbrock and rk45 survive, and the methods view shows what rk45 pays for it.
model: equations
equations:
  fish: r * fish * (plankton / 50 - 1)
  plankton: k * (100 - fish - plankton)
counts: []
method: implicit-euler
time: {start: 0, end: 10, step: 0.25}
parameters:
  k: {value: 50, min: 0, max: 100, label: recovery, help: how fast the plankton settle each year}
  r: {value: 0.8, min: 0, max: 2, notch: 0.1, label: growth, help: growth of fish each year on ungrazed plankton}
  fish0: {value: 10, min: 0, max: 100}
  plankton0: {value: 90, min: 0, max: 100}
shown: {slider: r}
