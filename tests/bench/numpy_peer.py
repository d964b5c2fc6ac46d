"""Prints the median milliseconds that batched NumPy takes over one of the benchmark's ensembles."""

import statistics
import sys
import time
from typing import Callable

import numpy as np

RUNS = 10000
LEVELS = [0.025, 0.1, 0.5, 0.9, 0.975]
Slope = Callable[[np.ndarray], np.ndarray]


def rk4(slope: Slope, state: np.ndarray, step: float) -> np.ndarray:
    k1 = slope(state)
    k2 = slope(state + step / 2 * k1)
    k3 = slope(state + step / 2 * k2)
    k4 = slope(state + step * k3)
    return state + step / 6 * (k1 + 2 * k2 + 2 * k3 + k4)


def spread(*values: float) -> np.ndarray:
    """A row of runs for each value, with a standard deviation of 5%."""
    return np.array(values)[:, None] * np.random.default_rng(1).normal(1, 0.05, (len(values), RUNS))


def logistic() -> None:
    rate, capacity = np.linspace(0.04, 0.06, 10240), np.linspace(9000, 11000, 10240)
    people = np.full(10240, 1000.0)
    for _ in range(100):
        people = rk4(lambda now: rate * now * (1 - now / capacity), people, 1)


def predator_prey() -> None:
    a, b, c, d = spread(0.4812, 0.02483, 0.926, 0.02753)
    state = np.array([[34.91], [3.862]]) * np.ones(RUNS)
    hares = [state[0]]
    for step in range(300):
        state = rk4(lambda s: np.array([s[0] * (a - b * s[1]), s[1] * (d * s[0] - c)]), state, 0.1)
        if step % 2 == 1:
            hares.append(state[0])
    np.quantile(hares, LEVELS, axis=1)


def japan() -> None:
    """The same work as the cohort model's, on a made-up pyramid and life table."""
    fertility, mortality, migrants = spread(1.5, 1, 51000)
    ages = np.arange(101.0)[:, None]
    hazard = np.array([1.5, 1])[:, None, None] * (3e-4 + 0.3 * np.exp(0.1 * (ages - 100)))
    arriving = np.full((101, 1), 1 / 404) * migrants
    people = np.full((2, 101, RUNS), 6e5)
    totals = []
    for year in range(80):
        surviving = np.exp(hazard * (-0.5 * 0.99**year * mortality))
        people *= surviving
        people += arriving
        births = people[1, 15:50].mean(axis=0) * fertility
        people[:, 100] += people[:, 99]
        people[:, 1:100] = people[:, :99]
        people[:, 0] = births / 2
        people += arriving
        people *= surviving
        totals.append(people.sum(axis=(0, 1)))
    np.quantile(totals, LEVELS, axis=1)


# The table of Dormand and Prince (1980): each stage's weights, and those of the error.
STAGES = [
    [1 / 5],
    [3 / 40, 9 / 40],
    [44 / 45, -56 / 15, 32 / 9],
    [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
    [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
    [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
]
ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40]


def enrichment() -> None:
    """Each run has its own step, at popdial's tolerance. Only the end gets quantiles."""
    r, capacity, a, handling, e, m = spread(1, 8, 1, 0.4, 0.5, 0.6)

    def slope(now: np.ndarray) -> np.ndarray:
        eaten = a * now[0] * now[1] / (1 + a * handling * now[0])
        return np.array([r * now[0] * (1 - now[0] / capacity) - eaten, e * eaten - m * now[1]])

    state = np.array([[2.0], [1.0]]) * np.ones(RUNS)
    left, step, first = np.full(RUNS, 200.0), np.full(RUNS, 0.1), slope(state)
    while left.any():
        step = np.minimum(step, left)
        slopes = [first]
        for weights in STAGES:
            trial = state + step * sum(w * k for w, k in zip(weights, slopes) if w)
            slopes.append(slope(trial))
        error = step * sum(w * k for w, k in zip(ERROR, slopes) if w)
        miss = (np.abs(error) / (1e-8 * np.maximum(state, trial))).max(axis=0)
        good = miss <= 1
        state, first = np.where(good, trial, state), np.where(good, slopes[-1], first)
        left -= np.where(good, step, 0)
        step *= np.clip(0.9 * (miss + 1e-10) ** -0.2, 0.2, 5)
    np.quantile(state[0], LEVELS)


def milliseconds(work: Callable[[], None]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


PROBLEMS = {"logistic": logistic, "predator-prey": predator_prey, "japan": japan, "enrichment": enrichment}
print(statistics.median(milliseconds(PROBLEMS[sys.argv[1]]) for _ in range(7)))
