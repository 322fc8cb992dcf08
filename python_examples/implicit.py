"""Implicit steps for Burgers' equation, with the weights frozen for each step.

LOP is a switch, so the right-hand side has jumps, and Newton's method may never settle on it. With
frozen weights the edges are linear in the cells, and it converges in a few iterations.
"""

import lopweno
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, STEPS, DT_OVER_DX, MOST_ITERATIONS = 64, 30, 0.8, 30


def residual(new: Field, old: Field, is_frozen: bool) -> Field:
    """That of the implicit midpoint rule, for each row of `new`. The flow goes to the right."""
    middle = (old + new) / 2
    if is_frozen:
        _, low_weights, high_weights = lopweno.cell_weights(old, ends="periodic")
        _, high = lopweno.weighted_edges(middle, low_weights, high_weights, ends="periodic")
    else:
        _, high = lopweno.edges(middle, ends="periodic")
    flux = high**2 / 2
    change: Field = new - old + DT_OVER_DX * (flux - np.roll(flux, 1, axis=-1))
    return change


def newton(old: Field, is_frozen: bool) -> tuple[Field, int]:
    """The next state and the iterations to it. The Jacobian comes from differences."""
    new, count = old, 0
    while count < MOST_ITERATIONS and abs(now := residual(new, old, is_frozen)).max() > 1e-12:
        jacobian = (residual(new + 1e-7 * np.eye(CELLS), old, is_frozen) - now).T / 1e-7
        new, count = new - np.linalg.solve(jacobian, now), count + 1
    return new, count


u = (
    1
    + 0.25 * np.sin(2 * np.pi * (np.arange(CELLS) + 0.5) / CELLS)
    + np.repeat([0, 0.3], CELLS // 2)
)
frozen, failures = [], 0
for _ in range(STEPS):
    failures += newton(u, False)[1] == MOST_ITERATIONS
    u, count = newton(u, True)
    frozen.append(count)
print(f"with frozen weights, every step converged within {max(frozen)} iterations")
print(f"with live weights, {failures} of {STEPS} steps did not converge")
assert max(frozen) <= 5 and failures > 0
