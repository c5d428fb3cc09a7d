"""The paper's method as a SciPy user would write it; prints microseconds per evaluation.

    python3 scipy_peer.py RESPONSES.csv
"""
import csv
import sys
import time

import numpy as np
from scipy.integrate import trapezoid
from scipy.linalg import solve_continuous_lyapunov

PARAMETERS = "a0 aA aB aC aG KA KB KC KG RA RB RC sA sB sC".split()


def find_modes(network: str, theta: np.ndarray) -> list[tuple[int, float, float]]:
    """Each stable state's input, and the reporter's mean and standard deviation there."""
    parent = np.array(["ABC".index(network[0]), 0, 1, 2])
    up = np.array([network[k] == "+" for k in (1, 3, 5)] + [False])
    a0, a, decay = theta[0], theta[1:5], np.append(theta[9:12], 4e-4)
    modes = []
    for i in range(8):
        k2 = (theta[5:9] * np.where([i & 4, i & 2, i & 1], theta[12:], 1)[parent]) ** 2
        top, bottom = np.array([1.0, 0]), np.array([0, 1.0])
        for j in [*range(1, parent[0] + 1), 0]:
            t2, b2 = np.convolve(top, top), k2[j] * np.convolve(bottom, bottom)
            top, bottom = a0 * (t2 + b2) + a[j] * (t2 if up[j] else b2), decay[j] * (t2 + b2)
        for root in np.roots(np.append(0, top) - np.append(bottom, 0)):
            if root.imag or root.real <= 0:
                continue
            x = np.full(4, root.real)
            for j in (1, 2, 3):
                x[j] = (a0 + a[j] * (x[j - 1] ** 2 if up[j] else k2[j]) / (x[j - 1] ** 2 + k2[j])) / decay[j]
            jacobian = np.diag(-decay)
            p = x[parent]
            jacobian[range(4), parent] += np.where(up, 2, -2) * a * k2 * p / (p * p + k2) ** 2
            if np.linalg.eigvals(jacobian).real.max() < 0:
                covariance = solve_continuous_lyapunov(jacobian, -np.diag(2 * decay * x))
                modes.append((i, x[3], np.sqrt(covariance[3, 3])))
    return modes


def information(network: str, theta: np.ndarray) -> float:
    owner, mu, sd = np.array(find_modes(network, theta)).T
    member = owner == np.arange(8)[:, None]
    member = member / member.sum(1, keepdims=True)
    grid = np.sort((mu[:, None] + sd[:, None] * np.linspace(-6, 6, 101)).ravel())
    gaussians = np.exp(-0.5 * ((grid - mu[:, None]) / sd[:, None]) ** 2) / (sd[:, None] * np.sqrt(2 * np.pi))
    p = member @ gaussians + 1e-300
    return float(trapezoid((p * np.log2(p / p.mean(0))).mean(0), grid))


def main() -> None:
    with open(sys.argv[1], newline="") as table:
        rows = [row for row in csv.DictReader(table) if row["case"] == "optimum"]
    start = time.perf_counter()
    errors = [
        abs(information(row["network"], np.array([float(row[p]) for p in PARAMETERS])) - float(row["information"]))
        for row in rows
    ]
    print(
        f"{1e6 * (time.perf_counter() - start) / len(rows):.0f} us per evaluation, "
        f"median error {np.nanmedian(errors):.1e} bits, "
        f"{sum(not error < 1e-3 for error in errors)} of {len(rows)} wrong by 1e-3 or NaN"
    )


if __name__ == "__main__":
    main()
