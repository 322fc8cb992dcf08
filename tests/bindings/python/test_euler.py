import _thread
import os
import signal
import subprocess
import threading
import time
import tracemalloc

import lopweno
import numpy as np
import pytest


def flow(*cells):
    return lopweno.to_conserved(1 + np.random.default_rng(3).random((len(cells) + 2, *cells)))


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_results_have_the_bits_of_the_c_calls(dtype):
    """The program reads a state, and writes it advanced, and then the minus states of all of it."""
    q = flow(20, 12).astype(dtype)
    program = os.environ[f"LOPWENO_TWIN_{q.itemsize}"]
    written = subprocess.run(program, input=q.T.tobytes(), capture_output=True, check=True).stdout
    sides = ["reflecting", (1, 2, 0, 3), "periodic", "periodic"]
    options = {"flux": "roe", "gamma": 5 / 3, "gravity": [-1, 0], "scheme": "z", "threads": 2}
    q, _ = lopweno.advance(q, (0.1, 0.2), 0.25, boundary=sides, **options)
    assert written == q.T.tobytes() + lopweno.reconstruct(q.T.ravel(), scheme="z")[0].tobytes()


def test_any_layout_gives_the_same_bits_in_place():
    q = flow(9, 8, 7)
    dt = lopweno.time_step(q, 0.1)
    expected, report = lopweno.step(q, 0.1, dt)
    assert report.steps == 1 and len(report.wave_speeds) == 3 and (expected != q).any()
    host = np.zeros((9, 16, 5, 7))
    view = host[::-1, ::2]
    view[...] = np.moveaxis(q, 0, 2)
    assert lopweno.step(view, 0.1, dt, out=view, variable_axis=2)[0] is view
    assert (np.moveaxis(view, 2, 0) == expected).all() and not host[:, 1::2].any()


def test_fluxes_add_up_to_the_right_hand_side():
    q = np.moveaxis(flow(10, 6), 0, -1)
    fluxes = [lopweno.fluxes(q, (0.5, 2), axis, variable_axis=-1)[0] for axis in (0, 1)]
    rate, _ = lopweno.rhs(q, (0.5, 2), variable_axis=-1)
    assert np.allclose(rate, -np.diff(fluxes[0], axis=0) / 0.5 - np.diff(fluxes[1], axis=1) / 2)
    assert np.allclose(lopweno.fluxes(q, 1, 1, areas=[0, 3], variable_axis=-1)[0], 3 * fluxes[1])


def test_a_strided_state_is_not_copied():
    q, out = flow(600, 300)[:, ::-2], np.empty((4, 300, 300))
    tracemalloc.start()
    lopweno.rhs(q, 1, out=out)
    lopweno.edges(q, axis=1, out=(out, np.empty_like(out)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.5 * out.nbytes


def test_python_runs_during_a_call():
    q = flow(200, 200)
    before, seen = q[0, 0, 0], set()
    worker = threading.Thread(target=lopweno.advance, args=(q, 1, 3), kwargs={"out": q})
    worker.start()
    while worker.is_alive():
        seen.add(q[0, 0, 0])
        time.sleep(0)
    assert seen - {before, q[0, 0, 0]}


def test_a_failure_names_the_cell_and_keeps_the_state():
    q = flow(8, 6)
    with pytest.raises(lopweno.FlowError) as stopped:
        lopweno.advance(q, 1, 5, max_steps=2)
    error = stopped.value
    resumed, _ = lopweno.advance(error.state, 1, 5, start=error.report.time)
    assert error.cell is None and (resumed == lopweno.advance(q, 1, 5)[0]).all()
    q[0, 5, 2] = -1
    before = q.copy()
    with pytest.raises(lopweno.FlowError, match=r"cell \(5, 2\).*not positive"):
        lopweno.step(q, 1, 0.01, out=q)
    assert (q == before).all()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"gamma": 0}, "gamma"),
        ({"tolerance": -1}, "tolerance"),
        ({"form": "fd", "flux": "hllc"}, "(?i)hllc"),
        ({"boundary": "host"}, "needs ghosts"),
        ({"boundary": "wall"}, "one of"),
        ({"gravity": -1}, "each of the 2 axes"),
        ({"gravity": [0, 0, 0, 1]}, "gravity cannot be"),
        ({"positivity": np.ones(2)}, "True or False"),
        ({"variable_axis": np.array(0.5)}, "whole number"),
        ({"ghosts": 3}, "cannot have 3 ghosts"),
        ({"ghosts": (1,)}, "2 of them"),
        ({"threads": 2.5}, "whole number"),
        ({"work": 2}, "Workspace"),
        ({"boundary": ["periodic"]}, "4 sides"),
        ({"variable_axis": 1}, "shape"),
        ({"threads": 0}, "thread"),
    ],
)
def test_a_refusal_names_its_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        lopweno.step(flow(8, 6), 1, 0.01, **options)


def test_an_option_is_taken_in_its_own_sense():
    q = lopweno.to_conserved(10 ** (6 * np.random.default_rng(3).random((3, 40)) - 5))
    dt = lopweno.time_step(q, 1)
    limited = [
        lopweno.rhs(q, 1, dt=dt, positivity=value)[1].limited_faces > 0
        for value in (True, "on", 1, False, "off", 0)
    ]
    assert limited == [True] * 3 + [False] * 3
    assert (lopweno.rhs(q, 1, gravity=-1)[0] == lopweno.rhs(q, 1, gravity=[-1, 0, 0])[0]).all()


def test_a_broadcast_state_is_read_like_its_copy():
    q = np.broadcast_to(flow(9, 1), (4, 9, 7))
    assert lopweno.time_step(q, 1) == lopweno.time_step(q.copy(), 1)
    for call in (lopweno.rhs, lambda *a: lopweno.fluxes(*a, 1), lambda *a: lopweno.step(*a, 0.1)):
        assert (call(q, 1)[0] == call(q.copy(), 1)[0]).all()


def test_an_advance_in_pieces_has_the_bits_and_the_counts_of_one_call(monkeypatch):
    q = flow(12, 8)
    whole, report = lopweno.advance(q, 1, 2, tolerance=0.1)
    monkeypatch.setattr(lopweno._steps, "PIECE", 3 * q.size)
    in_pieces = lopweno.advance(q, 1, 2, tolerance=0.1)
    assert report.steps > 6 and in_pieces[1] == report and (in_pieces[0] == whole).all()
    with pytest.raises(lopweno.FlowError) as stopped:
        lopweno.advance(q, 1, 2, max_steps=5)
    assert stopped.value.report.steps == 5


def test_ctrl_c_keeps_the_run():
    # A background job starts with the signal ignored, and the run below would then never end.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    q = flow(40, 40)
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt) as stopped:
        lopweno.advance(q, 1, 1e9, boundary="periodic")
    state, report = stopped.value.state, stopped.value.report
    with pytest.raises(lopweno.FlowError) as unbroken:
        lopweno.advance(q, 1, 1e9, boundary="periodic", max_steps=report.steps)
    assert unbroken.value.report == report and (unbroken.value.state == state).all()


def test_a_workspace_serves_many_calls_but_only_one_at_a_time():
    q = flow(300, 300)
    with lopweno.Workspace(threads=2) as work:
        for state in (flow(9), q, flow(9).astype(np.float32)):
            assert (lopweno.rhs(state, 1, work=work)[0] == lopweno.rhs(state, 1)[0]).all()
        before = q[0, 0, 0]
        worker = threading.Thread(target=lambda: lopweno.advance(q, 1, 5, out=q, work=work))
        worker.start()
        while q[0, 0, 0] == before:
            time.sleep(0)
        with pytest.raises(lopweno.ArgumentError, match="in use"):
            lopweno.rhs(flow(9), 1, work=work)
        worker.join()
    with pytest.raises(lopweno.ArgumentError, match="closed"):
        lopweno.rhs(q, 1, work=work)


@pytest.mark.parametrize("order", ["C", "F"])
def test_two_blocks_with_halos_give_the_bits_of_one(order):
    whole, options = flow(20, 6), {"ghosts": (3, 0)}

    def blocks_of(q):
        padded = np.pad(q, ((0, 0), (3, 3), (0, 0)), "wrap")
        return [padded[:, :14], padded[:, 8:]]

    def joined(results):
        return np.concatenate(results, axis=1)

    start, q = blocks_of(whole), whole
    speeds = np.max([lopweno.wave_speeds(block, 1, **options) for block in start], axis=0)
    dt = lopweno.time_step(start[0], 1, wave_speeds=speeds, **options)
    sides = ["periodic"] * 2 + ["transmissive"] * 2
    assert dt == lopweno.time_step(whole, 1, boundary=sides)
    rates = [lopweno.rhs(block, 1, wave_speeds=speeds, **options)[0] for block in start]
    assert (joined(rates) == lopweno.rhs(whole, 1, boundary=sides)[0]).all()
    low, high = (lopweno.fluxes(block, 1, 0, wave_speeds=speeds, **options)[0] for block in start)
    assert (low[:, -1] == high[:, 0]).all()
    for number in (1, 2, 3):
        outs = [np.zeros(block.shape, order=order) for block in start]
        reports = [
            lopweno.stage(q, 1, dt, number, base=base, wave_speeds=speeds, out=out, **options)[1]
            for q, base, out in zip(blocks_of(q), start, outs, strict=True)
        ]
        assert not outs[0][:, :3].any()
        q = joined([out[:, 3:-3] for out in outs])
        speeds = np.max([report.wave_speeds for report in reports], axis=0)
    assert (q == lopweno.step(whole, 1, dt, boundary=sides)[0]).all()

    start[0][0, 1, 4] = -1
    with pytest.raises(lopweno.FlowError) as failed:
        lopweno.rhs(start[0], 1, **options)
    assert failed.value.cell == (1, 4)


@pytest.mark.parametrize("axis", [0, 1])
def test_the_split_flux_of_a_gas_is_that_of_the_finite_difference_form(axis):
    q = flow(9, 7)
    w, speed = lopweno.to_primitive(q), lopweno.wave_speeds(q, 1)[axis]
    f = q * w[1 + axis]
    f[1 + axis] += w[3]
    f[3] += w[3] * w[1 + axis]
    arrays = q, (f + speed * q) / 2, (f - speed * q) / 2
    expected = lopweno.fluxes(q, 1, axis, form="fd", positivity=False, scheme="js")[0]
    assert np.allclose(lopweno.euler_split_flux(*arrays, axis=axis, scheme="js"), expected, 1e-11)
    last = [np.moveaxis(array, 0, -1) for array in arrays]
    options = {"normals": 5 * np.eye(2)[axis], "variable_axis": -1, "scheme": "js"}
    found = lopweno.euler_split_flux(*last, axis=axis, **options)
    assert np.allclose(np.moveaxis(found, -1, 0), expected, 1e-11)
    q[3, 4, 5] = 0
    with pytest.raises(lopweno.FlowError, match=r"cell \(4, 5\)"):
        lopweno.euler_split_flux(*arrays)


def test_a_list_that_changes_between_calls_is_read_anew():
    q, spacing, inflow = flow(8, 6), [1, 2], [1, 0.5, 0, 1]
    sides = [inflow, "transmissive", "periodic", "periodic"]
    for density in (1, 2, 1):
        inflow[0] = spacing[0] = density
        as_arrays = {"spacing": np.array(spacing), "boundary": [np.array(inflow), *sides[1:]]}
        assert (lopweno.rhs(q, spacing, boundary=sides)[0] == lopweno.rhs(q, **as_arrays)[0]).all()


def test_safeguards_are_counted_over_all_pieces_and_can_be_turned_off(monkeypatch):
    tube = lopweno.to_conserved(np.repeat([[1, 1e-4], [0, 0], [1, 1e-4]], 20, axis=1))
    guarded, on = lopweno.advance(tube, 0.025, 0.02, flux="roe")
    published, off = lopweno.advance(tube, 0.025, 0.02, flux="roe", safeguards=False)
    assert on.safeguarded_faces > 0 == off.safeguarded_faces and (guarded != published).any()
    monkeypatch.setattr("lopweno._steps.PIECE", 1)
    assert lopweno.advance(tube, 0.025, 0.02, flux="roe")[1] == on
