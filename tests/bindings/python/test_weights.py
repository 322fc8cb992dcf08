import lopweno
import numpy as np
import pytest

RANDOM = np.random.default_rng(3)


def z(smoothness):
    return 1 + (abs(smoothness[0] - smoothness[-1]) / (smoothness + 1e-30)) ** 2


@pytest.mark.parametrize("lop", [False, True])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"axis": 0, "ends": "periodic", "order": 7},
        {"ends": "ghosts", "order": 3, "data": "points"},
    ],
)
def test_weno_z_as_a_function_is_weno_z(lop, options):
    u = RANDOM.random((30, 80))[::-1, ::2]
    expected = lopweno.edges(u, scheme="lop-z" if lop else "z", **options)
    assert np.allclose(lopweno.edges(u, scheme=z, lop=lop, **options), expected, rtol=0, atol=1e-13)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_weights_broadcast_after_their_first_axis(dtype):
    u = RANDOM.random((3, 20)).astype(dtype)
    _, low, high = lopweno.cell_weights(u[0], scheme="js")
    assert low.shape == (3, 20) and low.dtype == dtype
    shared = lopweno.weighted_edges(u, low, high)
    assert np.array_equal(shared[1][2], lopweno.weighted_edges(u[2], low, high)[1])
    assert np.allclose(shared[0][0], lopweno.edges(u[0], scheme="js")[0], atol=1e-6)
    linear = lopweno.weighted_edges(u, [3, 6, 1], [1, 6, 3])
    assert np.allclose(linear, lopweno.edges(u, scheme="linear"), atol=1e-6)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda u: lopweno.weighted_edges(u, np.ones((9, 3)), np.ones((9, 3))), "low_weights"),
        (lambda u: lopweno.cell_weights(u, ends="reduce"), "ends"),
        (lambda u: lopweno.edges(u, scheme=z, mask=u > 0), "no mask"),
        (lambda u: lopweno.edges(u, scheme=z, bounds=(0, 1)), "bounds"),
        (lambda u: lopweno.edges(u, scheme=lambda s: s[0]), "result of the scheme"),
        (lambda u: lopweno.edges(u, scheme="z", lop=True), "lop-z"),
        (lambda u: lopweno.reconstruct(u, scheme=z), "only edges"),
    ],
)
def test_a_refusal_names_its_cause(call, words):
    with pytest.raises(lopweno.ArgumentError, match=words):
        call(np.ones(9))
