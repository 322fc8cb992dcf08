"""Burgers' equation by finite differences: a sine wave steepens into a moving shock."""

import lopweno
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, END, STEPS = 200, 0.5, 400
dx, dt = 1 / CELLS, END / STEPS
x = (np.arange(CELLS) + 0.5) * dx


def forward(u: Field) -> Field:
    """One forward step, with the flux split by Lax-Friedrichs."""
    f, speed = u * u / 2, abs(u).max()
    flux = lopweno.split_flux((f + speed * u) / 2, (f - speed * u) / 2, ends="periodic")
    return u - dt / dx * np.diff(flux)


u = 0.5 + np.sin(2 * np.pi * x)
for _ in range(STEPS):
    u = (u + 2 * forward((3 * u + forward(forward(u))) / 4)) / 3

# The exact solution, by the formula of Hopf and Lax: each point comes from the start of least cost.
starts = np.linspace(-1, 2, 30001)[:, None]
costs = starts / 2 - np.cos(2 * np.pi * starts) / (2 * np.pi) + (x - starts) ** 2 / (2 * END)
exact = (x - starts[costs.argmin(axis=0), 0]) / END
error = abs(u - exact).mean()
print(f"mean error: {error:.2e}")
assert error < 4e-3
