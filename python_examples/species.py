"""Three species that share one set of weights, so that their fractions keep adding up to 1."""

import lopweno
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, CFL = 120, 0.4


def forward(fractions: Field, is_shared: bool) -> Field:
    if is_shared:
        # The indicators are summed over the species, so the weights see a jump in any of them.
        smoothness = lopweno.cell_weights(fractions, ends="periodic")[0].sum(axis=1)
        factors = 1 / (smoothness + 1e-40) ** 2
        weights = factors * [[3], [6], [1]], factors * [[1], [6], [3]]
        _, high = lopweno.weighted_edges(fractions, *weights, ends="periodic")
    else:
        _, high = lopweno.edges(fractions, ends="periodic")
    result: Field = fractions - CFL * (high - np.roll(high, 1, axis=1))
    return result


x = (np.arange(CELLS) + 0.5) / CELLS
first, second = 0.5 * (abs(x - 0.4) < 0.2), 0.25 + 0.2 * np.sin(8 * np.pi * x)
start, drift = np.array([first, second, 1 - first - second]), {}
for is_shared in (False, True):
    y = start
    for _ in range(round(CELLS / CFL)):
        stage = (3 * y + forward(forward(y, is_shared), is_shared)) / 4
        y = (y + 2 * forward(stage, is_shared)) / 3
    drift[is_shared] = abs(y.sum(axis=0) - 1).max()
    print(f"shared weights: {is_shared}; the sum is off by {drift[is_shared]:.0e}")
    assert abs(y - start).mean() < 0.03
assert drift[True] < 1e-13 and drift[False] > 1e-3
