import pickle

import lopweno
import numpy as np
import pytest

RANDOM = np.random.default_rng(7)


def textbook_minus(u):
    a, b, c, d, e = (u[..., k : u.shape[-1] - 5 + k] for k in range(5))
    values = [(2 * a - 7 * b + 11 * c) / 6, (-b + 5 * c + 2 * d) / 6, (2 * c + 5 * d - e) / 6]
    slopes = [a - 4 * b + 3 * c, b - d, 3 * c - 4 * d + e]
    bends = [a - 2 * b + c, b - 2 * c + d, c - 2 * d + e]
    rough = 13 / 12 * np.square(bends) + np.square(slopes) / 4
    alphas = np.array([g / (r + 1e-6) ** 2 for g, r in zip([0.1, 0.6, 0.3], rough, strict=True)])
    return (alphas * values).sum(0) / alphas.sum(0)


@pytest.mark.parametrize(("dtype", "tolerance"), [(np.float64, 1e-13), (np.float32, 1e-5)])
def test_any_strides_give_the_textbook_states(dtype, tolerance):
    u = RANDOM.random((9, 60)).astype(dtype)[::-2, ::3]
    minus, plus = lopweno.reconstruct(u, scheme="js", epsilon=1e-6)
    assert minus.dtype == dtype
    assert abs(minus - textbook_minus(u)).max() < tolerance
    assert abs(plus - textbook_minus(u[:, ::-1])[:, ::-1]).max() < tolerance
    out = np.empty((15, 5), dtype), np.empty((5, 30), dtype)[:, ::2].T
    found = lopweno.reconstruct(u.T, axis=0, out=out, scheme="JS", epsilon=1e-6)
    assert found[0] is out[0] and (out[0].T == minus).all() and (out[1].T == plus).all()


def test_lists_integers_and_odd_arrays_are_converted():
    line = [3, 1, 4, 1, 5, 9, 2, 6]
    records = np.zeros(8, [("flag", "u1"), ("u", "f8")])
    records["u"] = line
    for u in [line, np.array(line, ">f8"), np.array(line, np.uint8), records["u"]]:
        assert np.array_equal(lopweno.reconstruct(u), lopweno.reconstruct(np.array(line, float)))


@pytest.mark.parametrize("order", [3, 5, 7])
def test_the_other_calls_agree_with_the_face_states(order):
    u, velocity, ghosts = RANDOM.random(20), RANDOM.normal(size=21), (order + 1) // 2
    padded = np.pad(u, ghosts, "wrap")
    minus, plus = lopweno.reconstruct(padded, order=order)
    for line, ends, inner in [(u, "periodic", u), (padded, "ghosts", padded[1:-1])]:
        assert np.array_equal(lopweno.edges(inner, ends=ends, order=order), [plus[:-1], minus[1:]])
        flux = lopweno.upwind_flux(line, velocity, ends=ends, order=order)
        assert np.allclose(flux, velocity * np.where(velocity >= 0, minus, plus), 1e-13)
        slopes = lopweno.derivative(3 * np.arange(line.size), 0.5, ends="ghosts", order=order)
        assert np.allclose(slopes, np.full((2, line.size - order - 1), 6))


def test_masks_stretched_grids_waves_and_weights():
    low, high = lopweno.edges([1, 1, np.nan, 2, 2], mask=[True, True, False, True, True])
    assert low.tolist() == high.tolist() == [1, 1, 0, 2, 2]
    x = 1.1 ** np.arange(12)
    assert np.allclose(lopweno.reconstruct((x[1:] + x[:-1]) / 2, edges=x), [x[3:-3]] * 2)
    u, right = RANDOM.random((2, 12)), np.array([[1.0, 2.0], [-1.0, 1.0]])
    left = np.linalg.inv(right)
    assert np.allclose(
        lopweno.reconstruct_waves(u, left, right), right @ lopweno.reconstruct(left @ u)
    )
    minus, plus = lopweno.reconstruct_waves(u, left, right.T.copy().T, flux=2 * u, speeds=[2, 2])
    assert (
        np.allclose(minus, 2 * right @ lopweno.reconstruct(left @ u)[0]) and abs(plus).max() < 1e-14
    )
    weights, non_op = lopweno.weights(range(7))
    assert np.allclose(weights, [[0.1, 0.6, 0.3]] * 2) and non_op.shape == (2,)


@pytest.mark.parametrize(
    ("u", "options", "cause"),
    [
        ([1, 2], {}, "at least 5 cells"),
        ([1j] * 8, {}, "real numbers"),
        (np.ma.masked_equal(range(8), 3), {}, "mask=~u.mask"),
        ([1] * 8, {"bounds": 1}, "pair"),
        ([1] * 8, {"edges": range(8)}, r"shape \(9,\)"),
        ([1] * 8, {"axis": 1}, "no axis 1"),
        ([1] * 8, {"scheme": "weno9"}, "weno9"),
        ([1] * 8, {"order": 0}, "above 0"),
        ([1] * 8, {"order": 4}, "order"),
        ([1] * 8, {"order": 5.5}, "cannot be 5.5"),
        ([1] * 8, {"data": "nodes"}, "averages, points"),
        ([1] * 8, {"out": (np.empty(3), np.empty(4))}, r"shape \(3,\)"),
        ([1] * 8, {"out": (np.empty(3), np.broadcast_to(0.0, 3))}, "writeable"),
    ],
)
def test_a_refusal_names_its_cause(u, options, cause):
    with pytest.raises(lopweno.ArgumentError, match=cause):
        lopweno.reconstruct(u, **options)


def test_an_unknown_option_is_refused():
    with pytest.raises(TypeError, match="no option 'gamma'; the options are bounds"):
        lopweno.reconstruct([1] * 8, gamma=1.4)


def test_one_bound_may_be_given_alone():
    u = np.repeat([0.0, 1.0, 0.0], 8)
    low, _ = lopweno.edges(u, scheme="linear", bounds=(0, None))
    assert low.min() == 0 and low.max() > 1
    low, _ = lopweno.edges(u, scheme="linear", bounds=(None, 1))
    assert low.min() < 0 and low.max() == 1


def test_a_stretched_grid_serves_both_precisions_and_survives_pickling():
    x, u = 1.1 ** np.arange(12), RANDOM.random((3, 11))
    grid = lopweno.StretchedGrid(x)
    for cells in (u, u.astype(np.float32), u):
        expected = lopweno.reconstruct(cells, edges=x)
        assert np.array_equal(lopweno.reconstruct(cells, edges=grid), expected)
    assert np.array_equal(lopweno.reconstruct(u, edges=pickle.loads(pickle.dumps(grid))), expected)


def test_a_split_flux_is_the_sum_of_two_reconstructions():
    up, down = RANDOM.random((2, 2, 4, 12))
    right = np.array([[1.0, 2.0], [-1.0, 1.0]])
    left = np.linalg.inv(right)

    def times(matrix, u):
        return np.einsum("ab,b...->a...", matrix, u)

    def textbook(up, down):
        return textbook_minus(up) + textbook_minus(down[..., ::-1])[..., ::-1]

    options = {"axis": 1, "ends": "ghosts", "scheme": "js", "epsilon": 1e-6}
    assert np.allclose(lopweno.split_flux(up, down, **options), textbook(up, down))
    expected = times(right, textbook(times(left, up), times(left, down)))
    for table in (right, np.multiply.outer(right, np.ones((4, 7)))):
        assert np.allclose(
            lopweno.split_flux(up, down, left=left, right=table, **options), expected
        )
    with pytest.raises(lopweno.ArgumentError, match="together"):
        lopweno.split_flux(up, down, left=left)
