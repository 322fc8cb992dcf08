"""The Euler calls that change a state where it lies: steps and conversions."""

from __future__ import annotations

from typing import Any, Unpack

from numpy.typing import ArrayLike

from ._arrays import Array, as_count, pointer, readable, writable
from ._errors import ArgumentError, Report, check_flow, new_report, report_of
from ._library import function, lib
from ._options import EulerOptions
from ._problem import Call

# An advance returns to Python after about this many updates of an element, so that Ctrl-C is seen.
PIECE = 2**21
MOST_STEPS = 100_000_000
COUNTS = ("steps", "retries", "limited_faces", "safeguarded_faces", "smooth_faces", "rough_faces")


def result_of(state: Array, out: Array | None) -> Array:
    out = writable(out, state, state.shape)
    if not any(out.strides):
        raise ArgumentError("the elements of out must not overlap")
    return out


def step(
    q: ArrayLike,
    spacing: ArrayLike,
    dt: float,
    *,
    out: Array | None = None,
    **options: Unpack[EulerOptions],
) -> tuple[Array, Report]:
    """One third-order Runge-Kutta step of the Euler equations. Returns the state and a `Report`.

    q: the state `q[variable, x]`, `q[variable, x, y]` or `q[variable, x, y, z]`. The variables
        are density, the momenta and total energy. Any ghosts stay as they are during the step.
    spacing: the width of a cell, as one number or one for each axis.
    dt: the time step. The report has the one that the CFL number allows next.
    out: an array like `q` for the result. With `out=q` the step works in place.
    options: see `EulerOptions`.

    >>> q = lopweno.to_conserved(np.ones((3, 50)))
    >>> q, report = lopweno.step(q, 0.02, lopweno.time_step(q, 0.02), boundary="periodic")
    >>> q.shape, report.steps
    ((3, 50), 1)
    """
    state = readable(q, "q")
    out, raw = result_of(state, out), new_report()
    call = Call(out, spacing, options, is_step=True)
    with call:
        if out is not state:
            out[...] = state
        status = call.run("euler_step", raw, dt, pointer(out))
    check_flow(status, raw, call.problem.ghosts, out)
    return out, report_of(raw, call.problem.dimensions)


def total_of(pieces: list[Any], start: float) -> Any:
    """One raw report for the pieces of an advance, of which the last may not have begun."""
    total = new_report()
    total.time = start
    for piece in (piece for piece in pieces if piece.time_step or piece.steps):
        total.time, total.time_step = piece.time, piece.time_step
        total.wave_speeds = piece.wave_speeds
        for name in COUNTS:
            setattr(total, name, getattr(total, name) + getattr(piece, name))
    if pieces:
        total.cell = pieces[-1].cell
    return total


def advance(
    q: ArrayLike,
    spacing: ArrayLike,
    time: float,
    *,
    start: float = 0.0,
    max_steps: int = 0,
    out: Array | None = None,
    **options: Unpack[EulerOptions],
) -> tuple[Array, Report]:
    """Steps from `start` to `time`, as the CFL number allows. Returns the state and a `Report`.

    q, spacing, out, options: as for `step`.
    max_steps: after so many steps it raises `FlowError`. With 0 the limit is 100 million.

    A `FlowError`, and the `KeyboardInterrupt` after Ctrl-C, have the last good `state` and a
    `report` with its time. To go on from there gives the bits of an unbroken run.

    >>> w = np.repeat([[1, 0.125], [0, 0], [1, 0.1]], 100, axis=1)  # Sod's shock tube
    >>> q, report = lopweno.advance(lopweno.to_conserved(w), 1 / 200, 0.2)
    >>> report.time, round(float(q[0, 155]), 2)
    (0.2, 0.27)
    """
    if (max_steps := as_count(max_steps, "max_steps")) < 0:
        raise ArgumentError(f"max_steps must be a whole number from 0 up, not {max_steps!r}")
    state = readable(q, "q")
    out = result_of(state, out)
    call, pieces = Call(out, spacing, options, is_step=True), []
    now, left, status = start, max_steps or MOST_STEPS, lib.LOPWENO_ERR_STEP_LIMIT
    with call:
        if out is not state:
            out[...] = state
        try:
            while status == lib.LOPWENO_ERR_STEP_LIMIT and left > 0:
                pieces.append(raw := new_report())
                steps = min(left, max(1, PIECE // max(1, out.size)))
                status = call.run("euler_advance", raw, now, time, steps, pointer(out))
                now, left = raw.time, left - raw.steps
        except KeyboardInterrupt as stop:
            report = report_of(total_of(pieces, start), call.problem.dimensions)
            vars(stop).update(state=out, report=report)
            stop.add_note(f"lopweno reached t = {report.time}: see this error's state and report")
            raise
    total = total_of(pieces, start) if len(pieces) > 1 else pieces[0]
    check_flow(status, total, call.problem.ghosts, out)
    return out, report_of(total, call.problem.dimensions)


def convert(name: str, values: ArrayLike, out: Array | None, options: EulerOptions) -> Array:
    state = readable(values, "the state")
    out, raw = result_of(state, out), new_report()
    # Ghosts are converted like any other cell.
    of_cells = {key: value for key, value in options.items() if key not in ("ghosts", "boundary")}
    problem = Call(out, 1.0, of_cells).problem
    if out is not state:
        out[...] = state
    cells = pointer(out)
    status = function(name, out.itemsize)(problem.euler, problem.grid, cells, cells, raw)
    check_flow(status, raw, problem.ghosts)
    return out


def to_conserved(
    w: ArrayLike, *, out: Array | None = None, **options: Unpack[EulerOptions]
) -> Array:
    """Density, momenta and total energy, from density, velocities and pressure.

    w: the primitive state, shaped as for `step`.
    out: an array like `w` for the result, which may be `w`.
    options: any `EulerOptions`, so that one set serves a whole run. Only `gamma` and
        `variable_axis` change the result.

    >>> lopweno.to_conserved([[2], [3], [4]], gamma=2).ravel()
    array([ 2.,  6., 13.])
    """
    return convert("euler_to_conserved", w, out, options)


def to_primitive(
    q: ArrayLike, *, out: Array | None = None, **options: Unpack[EulerOptions]
) -> Array:
    """Density, velocities and pressure, from density, momenta and total energy.

    q: the conserved state, shaped as for `step`.
    out, options: as for `to_conserved`.

    >>> lopweno.to_primitive([[2], [6], [13]], gamma=2).ravel()
    array([2., 3., 4.])
    """
    return convert("euler_to_primitive", q, out, options)
