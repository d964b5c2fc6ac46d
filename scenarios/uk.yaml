version: 1
title: United Kingdom
summary: The UK's people and fertility, 1839 to 2023
source: GiorgiEz/population-projection-ode; figures from Wikipedia's table of UK vital statistics
notes: |
  Fertility falls toward a long-run level, and the birth rate follows it. The markers are twenty of the source's 185 years.

  The population series jumps by 33% from 1886 to 1887, where its coverage widens from England and Wales. No smooth model can follow that.

  If you are holding the source:
  - It ends at 63,064,710 (trapezoidal) and 63,027,054 (implicit Euler), from unrounded parameters. The rounded ones that it prints, used here, give 63,072,366 and 63,034,706.
  - It writes k for kappa, and labels m as per 1,000; m is per person.
  - Its calibration stops at a cost of 3.19264, short of the minimum of 3.18491. There alpha is 0, and the data do not determine b0, d, m and K separately.
model: fertility
method: trapezoidal
time: {start: 1839, end: 2023, step: 1}
parameters:
  P0: 15514255
  F0: 4.93
  b0: {value: 0.023931, bounds: [0, 1]}
  alpha: {value: 0.0857, bounds: [0, 2]}
  d: {value: 0.019310, bounds: [0, 0.1]}
  m: {value: 0.013399, bounds: [0, 0.1]}
  K: {value: 8.922e7, bounds: [1e6, 2e8]}
  kappa: {value: 0.013555, bounds: [0, 1]}
  F_inf: 1.4
fit: {free: [b0, alpha, d, m, K, kappa], loss: relative}
observed:
  population: {
    1839: 15514255, 1851: 17982849, 1861: 20119314, 1871: 22788466, 1881: 26046100,
    1891: 37802400, 1901: 41538200, 1911: 42189800, 1921: 43904100, 1931: 46073600,
    1939: 47547700, 1951: 50286900, 1961: 52807400, 1971: 55928000, 1981: 56357000,
    1991: 57438700, 2001: 59113000, 2011: 63285100, 2021: 67026292, 2023: 68265200}
  fertility: {
    1839: 4.93, 1851: 4.94, 1861: 4.88, 1871: 4.85, 1881: 4.68,
    1891: 4.00, 1901: 3.49, 1911: 2.92, 1921: 2.69, 1931: 1.89,
    1939: 1.84, 1951: 2.10, 1961: 2.78, 1971: 2.40, 1981: 1.82,
    1991: 1.82, 2001: 1.63, 2011: 1.91, 2021: 1.54, 2023: 1.42}
