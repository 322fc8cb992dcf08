"""Unusual spellings of arguments, which mean what the usual ones do. Some of them warn."""

import warnings
from fractions import Fraction

import lopweno
import numpy as np
import pytest

pytestmark = pytest.mark.filterwarnings("error")

RANDOM = np.random.default_rng(3)
CUBE = lopweno.to_conserved(1 + RANDOM.random((5, 6, 5, 4)))
HARSH = lopweno.to_conserved(10 ** (6 * RANDOM.random((3, 40)) - 5))
JUMPS = np.repeat([[0.0, 1.0, 0.0], [1.0, 0.0, 1.0]], 4, axis=1)


def step(**options):
    return lopweno.step(CUBE, 1, 0.01, **options)[0]


def rate(**options):
    return lopweno.rhs(HARSH, 1, dt=lopweno.time_step(HARSH, 1), **options)[0]


def fluxes(axis):
    return lopweno.fluxes(CUBE, 1, axis)[0]


def steps(max_steps):
    with pytest.raises(lopweno.FlowError) as stopped:
        lopweno.advance(CUBE, 1, 9, max_steps=max_steps)
    return stopped.value.report.steps


def edges(u=JUMPS, **options):
    return lopweno.edges(u, scheme="linear", **options)


def waves(**options):
    return lopweno.reconstruct_waves(JUMPS, np.eye(2), np.eye(2), **options)


@pytest.mark.parametrize(
    ("call", "name", "given", "meant"),
    [
        (step, "gravity", (0, 0), (0, 0, 0)),
        (step, "threads", np.array(2), 2),
        (step, "threads", np.float32(2), 2),
        (step, "variable_axis", np.array(-4), 0),
        (rate, "positivity", np.array(True), True),
        (rate, "positivity", np.array(False), False),
        (rate, "positivity", np.array("off"), False),
        (fluxes, "axis", np.array(1), 1),
        (steps, "max_steps", np.array(2), 2),
        (steps, "max_steps", np.array(2.0), 2),
        (steps, "max_steps", Fraction(2), 2),
        (edges, "axis", np.array(0), 0),
        (edges, "axis", np.False_, 0),
        (edges, "out", dict(enumerate(np.empty((2, 2, 12)))).values(), None),
    ],
)
def test_a_plain_spelling_is_silent(call, name, given, meant):
    assert np.array_equal(call(**{name: given}), call(**{name: meant}))


@pytest.mark.parametrize(
    ("call", "name", "given", "meant"),
    [
        (step, "gravity", (0, -1), (0, -1, 0)),
        (step, "gravity", [-1], (-1, 0, 0)),
        (step, "gravity", np.array([0, -1]), (0, -1, 0)),
        (step, "gravity", {0, 1, 2}, (0, 1, 2)),
        (step, "threads", np.float32(2.5), 2),
        (rate, "positivity", None, False),
        (rate, "positivity", "", False),
        (rate, "positivity", 2, True),
        (rate, "positivity", "yes", True),
        (rate, "positivity", "no", True),
        (rate, "boundary", {"reflecting": 0, "transmissive": 0}, ["reflecting", "transmissive"]),
        (steps, "max_steps", np.array(2.5), 2),
        (edges, "bounds", {0, 1}, (0, 1)),
        (edges, "bounds", frozenset({0, 1}), (0, 1)),
        (edges, "u", [*np.ma.masked_equal(JUMPS, 1)], JUMPS),
        (waves, "speeds", [2, 3], None),
    ],
)
def test_a_doubtful_spelling_warns_at_the_line_of_every_call(call, name, given, meant):
    expected = call(**{name: meant})
    for _ in range(2):
        with pytest.warns(lopweno.ArgumentWarning, match=name) as caught:
            assert np.array_equal(call(**{name: given}), expected)
        assert [warning.filename for warning in caught] == [__file__]


def test_the_limiter_matters_to_these_tests():
    assert not np.array_equal(rate(positivity=True), rate(positivity=False))


def test_a_warning_that_is_an_error_leaves_the_state_alone():
    q = CUBE.copy()
    with warnings.catch_warnings(), pytest.raises(lopweno.ArgumentWarning):
        warnings.simplefilter("error", lopweno.ArgumentWarning)
        lopweno.step(q, 1, 0.01, gravity=(0, -1), out=q)
    assert (q == CUBE).all()


def test_a_view_that_changes_between_calls_is_read_anew():
    pull = {"x": 0, "y": 0, "z": 0}
    gravity = pull.values()
    for z in (-1, -2):
        pull["z"] = z
        assert (step(gravity=gravity) == step(gravity=(0, 0, z))).all()


def test_a_flux_needs_its_speeds():
    with pytest.raises(lopweno.ArgumentError, match="together"):
        waves(flux=JUMPS)
