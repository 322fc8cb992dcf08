import warnings

import lopweno
import numpy as np
import pytest

RANDOM = np.random.default_rng(13)
PRECISIONS = [(np.float64, 1e-11), (np.float32, 2e-3)]
# How an array u[variable, x, y] lies in memory, and the axis of its variables then.
LAYOUTS = {
    "dense": (lambda u: u, 0),
    "fortran": (np.asfortranarray, 0),
    "reversed": (lambda u: np.repeat(u[:, ::-1], 2, -1)[:, ::-1, ::2], 0),
    "variables last": (lambda u: np.moveaxis(u, 0, -1).copy(), -1),
    "variables between": (lambda u: np.moveaxis(u, 0, 1).copy(), 1),
}
RIGHT = np.array([[1.0, 2.0], [-1.0, 1.0]])


def gas(*cells):
    return lopweno.to_conserved(2 + RANDOM.uniform(-0.5, 0.5, (len(cells) + 2, *cells)))


def physical_flux(q, metrics):
    w = lopweno.to_primitive(q)
    speed = (metrics * w[1:-1]).sum(0)
    return speed * q + w[-1] * np.array([0 * speed, *(metrics + 0 * speed), speed])


def lax_friedrichs(q, metrics, speed):
    f = physical_flux(q, np.reshape(metrics, (-1, 1, 1)))
    return (f + speed * q) / 2, (f - speed * q) / 2


@pytest.mark.parametrize(("dtype", "tolerance"), PRECISIONS)
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("ends", "mode"), [("periodic", "wrap"), ("extend", "edge")])
def test_the_waves_of_a_block_are_those_of_its_lines(dtype, tolerance, layout, ends, mode):
    lay, variable_axis = LAYOUTS[layout]
    u, flux = RANDOM.random((2, 2, 3, 12)).astype(dtype)
    right = RIGHT[:, :, None, None] + RANDOM.uniform(-0.2, 0.2, (2, 2, 3, 13))
    left, speeds = np.linalg.inv(right.T).T, RANDOM.random((2, 3, 13))
    options = {"axis": -1, "ends": ends, "variable_axis": variable_axis, "order": 7}
    states = lopweno.reconstruct_waves_lines(lay(u), left, right, **options)
    out = lay(np.empty((2, 3, 13), dtype)), lay(np.empty((2, 3, 26), dtype)[..., ::2])
    parts = lopweno.reconstruct_waves_lines(
        lay(u), left, right, flux=lay(flux), speeds=lay(speeds), out=out, **options
    )
    assert states[0].dtype == dtype and parts[0] is out[0] and parts[1] is out[1]
    for k in range(3):
        line, f = (np.pad(a[:, k], [(0, 0), (4, 4)], mode) for a in (u, flux))
        for found, split in (states, {}), (parts, {"flux": f, "speeds": speeds[:, k]}):
            expected = lopweno.reconstruct_waves(
                line, left[:, :, k], right[:, :, k], order=7, **split
            )
            found = [np.moveaxis(side, variable_axis, 0)[:, k] for side in found]
            assert abs(np.subtract(found, expected)).max() < tolerance


def test_one_matrix_and_one_list_of_speeds_serve_all_faces():
    u, left = RANDOM.random((9, 2, 2)), np.linalg.inv(RIGHT)
    options = {"ends": "ghosts", "variable_axis": 1, "flux": 0 * u, "speeds": [2, 4]}
    minus, plus = lopweno.reconstruct_waves_lines(u, left, RIGHT, **options)
    low, high = lopweno.reconstruct(left @ u, axis=0)
    assert np.allclose(minus, RIGHT * [1, 2] @ low) and np.allclose(plus, -RIGHT * [1, 2] @ high)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"axis": -3}, "from -2 to 1"),
        ({"flux": np.ones((2, 2, 8))}, "go together"),
        ({"speeds": [1, 1]}, "go together"),
        ({"flux": np.ones((2, 2, 8)), "speeds": np.ones((2, 9))}, r"speeds .* \(2, 2, 9\)"),
        ({"left": np.ones((2, 2, 9))}, r"left .* \(2, 2, 2, 9\)"),
        ({"right": np.ones((2, 2, 2, 8))}, r"right .* \(2, 2, 2, 9\)"),
        ({"out": (np.ones((2, 2, 8)), np.ones((2, 2, 8)))}, r"out .* \(2, 2, 9\)"),
        ({"bounds": (0, 1)}, "bounds"),
    ],
)
def test_a_refusal_of_waves_names_its_cause(options, cause):
    given = {"left": RIGHT, "right": RIGHT, "axis": 1, **options}
    with pytest.raises(lopweno.ArgumentError, match=cause):
        lopweno.reconstruct_waves_lines(np.ones((2, 2, 8)), **given)


@pytest.mark.parametrize("order", [3, 5, 7])
def test_fd_flux_splits_each_wave_with_its_greatest_speed(order):
    q, ghosts = gas(20), (order + 1) // 2
    density, velocity, pressure = lopweno.to_primitive(q)

    def stencils(values):
        return np.lib.stride_tricks.sliding_window_view(values, order + 1, -1)

    weights = stencils(np.sqrt(density))[:, ghosts - 1 : ghosts + 1]
    u, enthalpy = (
        np.average(stencils(values)[:, ghosts - 1 : ghosts + 1], 1, weights)
        for values in (velocity, (q[2] + pressure) / density)
    )
    c, signs = np.sqrt(0.4 * (enthalpy - u * u / 2)), np.array([[-1], [0], [1]])
    energies = [enthalpy - u * c, u * u / 2, enthalpy + u * c]
    right = np.array([np.ones((3, u.size)), u + signs * c, energies])
    speeds = stencils(abs(velocity + signs * np.sqrt(1.4 * pressure / density))).max(-1)
    split = {"flux": physical_flux(q, np.ones((1, 1))), "speeds": speeds, "order": order}
    expected = sum(lopweno.reconstruct_waves(q, np.linalg.inv(right.T).T, right, **split))
    flux, report = lopweno.fd_flux(q, ends="ghosts", order=order)
    assert abs(flux - expected).max() < 1e-11
    assert (report.rough_faces, report.limited_faces) == (20 - order, 0)


@pytest.mark.parametrize(("dtype", "tolerance"), PRECISIONS)
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("axis", [0, -1])
def test_fd_flux_with_high_floors_or_own_parts_is_a_split_flux(dtype, tolerance, layout, axis):
    lay, variable_axis = LAYOUTS[layout]
    q, normal = gas(9, 7).astype(dtype), [0.6, 0.8]
    up, down = lax_friedrichs(q, normal, 9)
    normals = np.multiply.outer(normal, np.ones((9, 7)))
    expected = lopweno.euler_split_flux(q, up, down, axis=axis % 2, normals=normals)
    options = {"axis": axis, "variable_axis": variable_axis, "positivity": False}
    for way in (
        {"metrics": normal, "least_speeds": (9, 9, 9)},
        {"metrics": lay(normals), "up": lay(up), "down": lay(down)},
    ):
        flux, _ = lopweno.fd_flux(lay(q), **options, **way)
        assert flux.dtype == dtype and abs(flux - lay(expected)).max() < tolerance


@pytest.mark.parametrize("layout", LAYOUTS)
def test_fd_flux_keeps_a_uniform_stream_on_a_jittered_grid(layout):
    lay, variable_axis = LAYOUTS[layout]

    def slope(values, axis):
        taps = {1: 45, 2: -9, 3: 1}.items()
        return sum(c * (np.roll(values, -k, axis) - np.roll(values, k, axis)) for k, c in taps) / 60

    x, y = RANDOM.uniform(-0.2, 0.2, (2, 12, 10))
    metrics = np.array([[1 + slope(y, 1), -slope(x, 1)], [-slope(y, 0), 1 + slope(x, 0)]])
    q = lopweno.to_conserved(np.multiply.outer([1, 0.7, -0.3, 2], np.ones((12, 10))))
    changes = []
    for axis in (0, 1):
        options = {"axis": axis, "ends": "periodic", "variable_axis": variable_axis}
        flux, _ = lopweno.fd_flux(lay(q), metrics=lay(metrics[axis]), **options)
        changes.append(np.diff(np.moveaxis(flux, variable_axis, 0), axis=1 + axis))
    assert abs(changes[0]).max() > 0.1 and abs(sum(changes)).max() < 1e-13


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("kind", "yes"), [(bool, True), (np.int32, -2), (np.int64, 2**32)])
def test_faces_that_are_not_chosen_keep_their_flux(layout, kind, yes):
    lay, variable_axis = LAYOUTS[layout]
    q, mask = gas(12, 5), RANDOM.random((13, 5)) < 0.5
    expected = np.where(mask & (np.arange(5) != 2), lopweno.fd_flux(q)[0], -7)
    q[0, :, 2], mask[:, 2] = np.nan, False
    chosen, out = np.asfortranarray(mask * yes, kind), lay(np.full((4, 13, 5), -7.0))
    flux, report = lopweno.fd_flux(lay(q), chosen=chosen, out=out, variable_axis=variable_axis)
    assert flux is out and np.array_equal(out, lay(expected))
    assert report.rough_faces == mask.sum()


def test_fd_flux_takes_gamma_the_tolerance_and_positivity():
    flux, report = lopweno.fd_flux(np.outer([1, 0, 3], np.ones(8)), gamma=2, tolerance=0.01)
    assert np.allclose(flux.T, [0, 3, 0]) and (report.smooth_faces, report.rough_faces) == (9, 0)
    jump = lopweno.to_conserved(np.repeat([[1, 1e-6], [0, 0], [1e3, 1e-6]], 6, 1))
    assert lopweno.fd_flux(jump, scheme="linear")[1].limited_faces > 0
    assert lopweno.fd_flux(jump, scheme="linear", positivity=False)[1].limited_faces == 0
    for _ in range(2):
        with pytest.warns(lopweno.ArgumentWarning, match="positivity"):
            lopweno.fd_flux(jump, positivity="no")


CELLS, FACES = np.ones((4, 8, 6)), np.ones((4, 9, 6))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"axis": 2}, "from -2 to 1"),
        ({"ends": "reduce"}, "reduced ends"),
        ({"variable_axis": 1}, "3 to 5 variables"),
        ({"gamma": 1}, "gamma"),
        ({"tolerance": 1}, "tolerance"),
        ({"metrics": np.ones((8, 6))}, r"metrics .* \(2, 8, 6\)"),
        ({"least_speeds": [1, 1]}, "three numbers"),
        ({"least_speeds": [1, -1, 1]}, "least speeds"),
        ({"least_speeds": [1, 1, 1], "up": CELLS, "down": CELLS}, "least speeds"),
        ({"up": CELLS}, "go together"),
        ({"chosen": FACES[0] > 0}, "chosen needs out"),
        ({"chosen": FACES[0], "out": FACES}, "booleans or integers"),
        ({"chosen": CELLS[0] > 0, "out": FACES}, r"chosen .* \(9, 6\)"),
        ({"chosen": [True] * 6, "out": FACES}, r"chosen .* \(9, 6\)"),
    ],
)
def test_a_refusal_of_fd_flux_names_its_cause(options, cause):
    with pytest.raises(lopweno.ArgumentError, match=cause):
        lopweno.fd_flux(gas(8, 6), **options)


@pytest.mark.parametrize(
    "option",
    [{"flux": "glf"}, {"variables": "component"}, {"form": "fd"}, {"gravity": [0]}, {"cfl": 0.5}],
)
def test_fd_flux_refuses_the_other_euler_options(option):
    with pytest.raises(TypeError, match=f"no option '{min(option)}'; the options are .*tolerance"):
        lopweno.fd_flux(gas(8), **option)


def test_fd_flux_names_the_cell_whose_metric_is_not_finite():
    metrics = np.ones((2, 8, 6))
    metrics[1, 2, 5] = np.nan
    with pytest.raises(lopweno.FlowError, match=r"cell \(2, 5\): .*metric is not finite"):
        lopweno.fd_flux(gas(8, 6), metrics=metrics)


def test_fd_flux_names_the_cell_that_is_not_valid():
    q = np.moveaxis(gas(8, 6), 0, -1)
    q[3, 4, -1] = 0
    with pytest.raises(lopweno.FlowError, match=r"cell \(3, 4\): .*not positive") as caught:
        lopweno.fd_flux(q, variable_axis=-1)
    assert caught.value.cell == (3, 4)


def test_a_scalar_law_needs_no_axis_of_variables():
    u = np.random.default_rng(5).random((20, 30))
    expected = lopweno.split_flux(u[None], -(u[None] ** 2), axis=1)[0]
    assert np.array_equal(lopweno.split_flux(u, -(u**2), axis=-1, variable_axis=None), expected)
    assert np.array_equal(lopweno.split_flux(u[3], -(u[3] ** 2)), expected[3])
    with pytest.warns(lopweno.ArgumentWarning, match="20 variables"):
        assert np.array_equal(lopweno.split_flux(u, -(u**2)), expected)
    with warnings.catch_warnings(action="error"):
        lopweno.split_flux(u, u, variable_axis=0)
    with pytest.raises(lopweno.ArgumentError, match="no eigenvectors"):
        lopweno.split_flux(u[0], u[0], left=[[1]], right=[[1]])


def test_a_negative_axis_counts_from_the_last_axis_of_cells():
    q = lopweno.to_conserved(1 + np.random.default_rng(5).random((4, 7, 9)))
    for call in (
        lambda axis: lopweno.split_flux(q, q, axis=axis),
        lambda axis: lopweno.euler_split_flux(q, q, q, axis=axis),
        lambda axis: lopweno.fluxes(q, 1, axis)[0],
    ):
        assert np.array_equal(call(-1), call(1)) and np.array_equal(call(-2), call(0))
