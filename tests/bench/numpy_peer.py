"""Prints the median milliseconds that batched NumPy takes over the benchmark's logistic runs."""

import statistics
import time

import numpy as np

RUNS, STEPS = 10240, 100


def solve(rate: np.ndarray, capacity: np.ndarray) -> np.ndarray:
    def slope(people: np.ndarray) -> np.ndarray:
        return rate * people * (1 - people / capacity)

    people = np.full(RUNS, 1000.0)
    for _ in range(STEPS):
        k1 = slope(people)
        k2 = slope(people + k1 / 2)
        k3 = slope(people + k2 / 2)
        k4 = slope(people + k3)
        people = people + (k1 + 2 * k2 + 2 * k3 + k4) / 6
    return people


def milliseconds() -> float:
    rate, capacity = np.linspace(0.04, 0.06, RUNS), np.linspace(9000, 11000, RUNS)
    start = time.perf_counter()
    solve(rate, capacity)
    return 1000 * (time.perf_counter() - start)


print(statistics.median(milliseconds() for _ in range(21)))
