version: 1
title: Two competing species
summary: When can they coexist?
source: The Lotka-Volterra competition equations; illustrative values
notes: |
  Each species is steady along its own line in the phase plane. They coexist if each holds itself back more than it holds back the other: with equal capacities, if a12 and a21 are both below 1. If both are above 1, the start decides the winner.

  Click in the phase plane, or press S, to start a path anywhere.
model: equations
equations:
  N1: r1 * N1 * (1 - (N1 + a12 * N2) / K1)
  N2: r2 * N2 * (1 - (N2 + a21 * N1) / K2)
counts: [N1, N2]
method: rk4
time: {start: 0, end: 40, step: 0.2}
parameters:
  a12: {value: 0.5, min: 0, max: 2, label: 2 on 1, help: 'how much one of species 2 crowds species 1, against one of its own'}
  a21: {value: 0.6, min: 0, max: 2, label: 1 on 2, help: 'how much one of species 1 crowds species 2, against one of its own'}
  K1: {value: 100, min: 10, max: 200, label: capacity, help: species 1 when it lives alone}
  K2: {value: 100, min: 10, max: 200, label: capacity, help: species 2 when it lives alone}
  r1: {value: 1, min: 0, max: 2, label: growth, help: growth of species 1 per head in an empty place}
  r2: {value: 0.8, min: 0, max: 2, label: growth, help: growth of species 2 per head in an empty place}
  N10: {value: 5, min: 0, max: 150}
  N20: {value: 20, min: 0, max: 150}
shown: {view: phase}
