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


def milliseconds(work: Callable[[], None]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


PROBLEMS = {"logistic": logistic, "predator-prey": predator_prey, "japan": japan}
print(statistics.median(milliseconds(PROBLEMS[sys.argv[1]]) for _ in range(7)))
