"""A rule of your own, here WENO-Z with p = 3: a long run with and without LOP, and its mapping.

It needs matplotlib, and writes own_rule.png.
"""

import lopweno
import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray

Field = NDArray[np.float64]
CELLS, CFL, LAPS = 100, 0.4, 100
IDEAL = np.array([[0.1], [0.6], [0.3]])


def rule(smoothness: Field, power: int = 3) -> Field:
    """The factors of the ideal weights, from the indicators of the three substencils."""
    tau = abs(smoothness[0] - smoothness[2])
    factors: Field = 1 + (tau / (smoothness + 1e-40)) ** power
    return factors


def carried(u: Field, lop: bool) -> Field:
    """A wave after some laps of a periodic line."""

    def forward(u: Field) -> Field:
        _, high = lopweno.edges(u, ends="periodic", scheme=rule, lop=lop)
        return u - CFL * np.diff(high, prepend=high[-1])

    for _ in range(round(LAPS * CELLS / CFL)):
        u = (u + 2 * forward((3 * u + forward(forward(u))) / 4)) / 3
    return u


# With p = 2 the rule is WENO-Z, and so with LOP it is the library's own default.
noise = np.random.default_rng(1).random(1000)
own = lopweno.edges(noise, scheme=lambda smoothness: rule(smoothness, 2), lop=True)
assert np.allclose(own, lopweno.edges(noise, scheme="lop-z"), rtol=0, atol=1e-14)

square = np.repeat([0.0, 1.0, 1.0, 0.0], CELLS // 4)
waves = {"without LOP": carried(square, False), "with LOP": carried(square, True)}
figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
left.plot(square, "gray")
for name, wave in waves.items():
    print(f"{name}: mean error {abs(wave - square).mean():.3f}, greatest value {wave.max():.3f}")
    left.plot(wave, label=name)
left.set(xlabel="cell", title=f"After {LAPS} laps")
left.legend()

# The mapping takes the weights of WENO-JS to the rule's. A point is non-OP if their orders differ.
smoothness, _, js = lopweno.cell_weights(waves["without LOP"], ends="periodic", scheme="js")
weights = IDEAL * rule(smoothness)
weights /= weights.sum(axis=0)
non_op = (js.argsort(axis=0) != weights.argsort(axis=0)).any(axis=0)
print(f"non-OP points: {non_op.sum()} of {CELLS}")
right.plot(js[:, ~non_op].ravel(), weights[:, ~non_op].ravel(), ".", label="order preserved")
right.plot(js[:, non_op].ravel(), weights[:, non_op].ravel(), "x", label="non-OP")
right.set(xlabel="weight of WENO-JS", ylabel="weight of the rule", title="The mapping")
right.legend()
figure.savefig("own_rule.png")

# Those are the very points at which LOP changes the rule.
plain, mended = (
    lopweno.edges(waves["without LOP"], ends="periodic", scheme=rule, lop=lop)[1]
    for lop in (False, True)
)
assert non_op.any() and np.array_equal(plain != mended, non_op)
