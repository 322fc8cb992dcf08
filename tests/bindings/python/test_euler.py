import os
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
    options = {"flux": "roe", "gamma": 5 / 3, "gravity": [-1], "scheme": "z", "threads": 2}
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
        ({"boundary": "host"}, "one of"),
        ({"boundary": ["periodic"]}, "4 sides"),
        ({"variable_axis": 1}, "shape"),
        ({"threads": 0}, "thread"),
    ],
)
def test_a_refusal_names_its_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        lopweno.step(flow(8, 6), 1, 0.01, **options)
