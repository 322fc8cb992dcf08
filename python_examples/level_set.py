"""A level set: two circles grow at speed 1 and merge, by the equation phi_t + |grad phi| = 0."""

import lopweno
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, END, STEPS = 80, 0.2, 40
dx, dt = 2 / CELLS, END / STEPS
x, y = (np.indices((CELLS, CELLS)) + 0.5) * dx - 1


def forward(phi: Field) -> Field:
    """One forward step, with Godunov's choice among the one-sided derivatives."""
    square = np.zeros_like(phi)
    for axis in (0, 1):
        backward, ahead = lopweno.derivative(phi, dx, axis=axis)
        square += np.maximum(np.maximum(backward, -ahead), 0) ** 2
    return phi - dt * np.sqrt(square)


start = np.hypot(abs(x) - 0.35, y) - 0.25
phi = start
for _ in range(STEPS):
    phi = (phi + 2 * forward((3 * phi + forward(forward(phi))) / 4)) / 3

exact = start - END
error = abs(phi - exact)[abs(exact) < dx].max()
print(f"the front is off by at most {error / dx:.0e} cells")
assert error < 0.01 * dx
