"""Shallow water in 2D, reconstructed wave by wave: a dam across the diagonal of a square breaks."""

import lopweno
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, END, STEPS, GRAVITY = 64, 0.04, 50, 9.81
dx, dt = 1 / CELLS, END / STEPS


def flux_across(q: Field, axis: int) -> Field:
    """The fluxes at the faces across an axis, for depth and two discharges in q[variable, x, y]."""
    order = [0, 1 + axis, 2 - axis]  # The discharge along the axis comes second.
    q = q[order]
    f = q * q[1] / q[0]
    f[1] += GRAVITY * q[0] ** 2 / 2

    # The eigenvectors at each face are those of the mean of its two cells.
    around = np.pad(q, [(0, 0), (1 - axis,) * 2, (axis,) * 2], "edge")
    h, hu, hv = (np.delete(around, 0, 1 + axis) + np.delete(around, -1, 1 + axis)) / 2
    u, v, c, one = hu / h, hv / h, np.sqrt(GRAVITY * h), np.ones_like(h)
    right = np.array([[one, 0 * h, one], [u - c, 0 * h, u + c], [v, one, v]])
    # NumPy wants the faces first, and the library wants the rows and columns first.
    left = np.moveaxis(np.linalg.inv(np.moveaxis(right, (0, 1), (-2, -1))), (-2, -1), (0, 1))

    speeds = 1.1 * abs(np.array([u - c, u, u + c])).max(axis=(1, 2))
    up, down = lopweno.reconstruct_waves_lines(q, left, right, axis=axis, flux=f, speeds=speeds)
    flux: Field = (up + down)[order]
    return flux


def forward(q: Field) -> Field:
    return q - dt / dx * (np.diff(flux_across(q, 0), axis=1) + np.diff(flux_across(q, 1), axis=2))


q = np.zeros((3, CELLS, CELLS))
q[0] = np.where(np.indices((CELLS, CELLS)).sum(axis=0) < CELLS, 2, 1)
for _ in range(STEPS):
    q = (q + 2 * forward((3 * q + forward(forward(q))) / 4)) / 3

# In Stoker's solution for depths of 2 and 1, the water between the waves is 1.4538 deep.
depth = q[0, CELLS // 2, CELLS // 2]
print(f"depth at the dam: {depth:.4f}")
assert abs(depth - 1.4538) < 3e-3
