"""The Euler calls. A state is `q[variable, x, y, z]`, without ghost cells."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, axis_of, function, pointer, readable, resized, strides, view, writable
from ._errors import ArgumentError, Report, check, conclude
from ._library import ffi, lib, struct
from ._options import EulerOptions, Side, choice, method_of


def set_sides(grid: Any, boundary: str | Sequence[Side]) -> None:
    sides = [boundary] * 2 * grid.dimensions if isinstance(boundary, str) else boundary
    if len(sides) != 2 * grid.dimensions:
        raise ArgumentError(f"boundary must be one name, or {2 * grid.dimensions} sides")
    for k, side in enumerate(sides):
        if isinstance(side, str):
            grid.boundary[k] = choice("boundary", side, without=("host", "fixed"))
        elif np.shape(side) == (grid.velocities + 2,):
            grid.boundary[k] = lib.LOPWENO_BOUNDARY_FIXED
            grid.fixed[5 * k : 5 * k + 5] = [*side[:-1], *[0] * (3 - grid.velocities), side[-1]]
        else:
            raise ArgumentError("a fixed side has a density, each velocity and a pressure")


class Call:
    """The structs of one call on a state."""

    def __init__(self, q: Array, spacing: ArrayLike, options: EulerOptions) -> None:
        self.scheme, self.euler = method_of(options)
        self.variable_axis = axis_of(q, options.get("variable_axis", 0))
        self.threads, self.grid, self.report = (
            options.get("threads", 1),
            struct("grid"),
            struct("report"),
        )
        self.q, grid = self.ordered(q), self.grid
        count, *cells = self.q.shape
        if not 1 <= len(cells) <= count - 2 <= 3:
            raise ArgumentError(
                f"a state has 1 to 3 axes of cells, and along axis {self.variable_axis} density, "
                f"at least as many momenta up to 3, and energy; this one has the shape {q.shape}"
            )
        # The library would take strides that are all 0 for a dense array.
        if not any(self.q.strides):
            self.q = self.q.copy()
        grid.dimensions, grid.velocities, grid.cells = len(cells), count - 2, cells
        grid.spacing = readable(spacing, "spacing", shape=(len(cells),)).tolist()
        grid.variable_stride, *grid.strides = strides(self.q)
        set_sides(grid, options.get("boundary", "transmissive"))

    def ordered(self, array: Array) -> Array:
        """A view with the variables first."""
        return np.moveaxis(array, self.variable_axis, 0)

    @contextmanager
    def pool(self) -> Iterator[Any]:
        if self.threads == 1:
            yield ffi.NULL
            return
        pool = struct("pool")
        check(lib.lopweno_pool_create(self.threads, pool))
        try:
            yield pool
        finally:
            lib.lopweno_pool_destroy(pool)

    def run(self, name: str, *arguments: Any, state: Array | None = None) -> Report:
        """Makes a call that takes scratch. Only steps have a `state` to leave behind."""
        query = lib.lopweno_euler_stage_scratch if state is None else lib.lopweno_euler_step_scratch
        with self.pool() as pool:
            length = ffi.new("int64_t *")
            check(query(self.grid, pool, length))
            scratch = np.empty(length[0], self.q.dtype)
            first = self.scheme, self.euler, self.grid, pool
            last = pointer(scratch), scratch.size, self.report
            status = function("euler_" + name, self.q)(*first, *arguments, *last)
        return conclude(status, self.report, self.grid.dimensions, state)


def in_place(
    q: ArrayLike, spacing: ArrayLike, out: Array | None, options: EulerOptions
) -> tuple[Array, Call]:
    """An array that holds the state and may be changed, and the call on it."""
    state = readable(q, "q")
    out = writable(out, state, state.shape)
    if not any(out.strides):
        raise ArgumentError("the elements of out must not overlap")
    call = Call(out, spacing, options)
    if out is not state:
        np.copyto(out, state)
    return out, call


def step(
    q: ArrayLike,
    spacing: ArrayLike,
    dt: float,
    *,
    out: Array | None = None,
    **options: Unpack[EulerOptions],
) -> tuple[Array, Report]:
    """One SSP-RK3 step. With `out=q` it works in place."""
    out, call = in_place(q, spacing, out, options)
    return out, call.run("step", dt, pointer(call.q), state=out)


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
    """Steps from `start` to `time`. After `max_steps`, unless that is 0, it raises `FlowError`."""
    out, call = in_place(q, spacing, out, options)
    return out, call.run("advance", start, time, max_steps, pointer(call.q), state=out)


def rhs(
    q: ArrayLike,
    spacing: ArrayLike,
    *,
    dt: float = 0.0,
    out: Array | None = None,
    **options: Unpack[EulerOptions],
) -> tuple[Array, Report]:
    """The rate of change of the state. The limiter keeps a forward step of `dt` positive."""
    q = readable(q, "q")
    call, out = Call(q, spacing, options), writable(out, q, q.shape)
    rows = 0, call.q.shape[-1]
    return out, call.run("rhs", dt, ffi.NULL, *rows, pointer(call.q), *view(call.ordered(out)))


def fluxes(
    q: ArrayLike,
    spacing: ArrayLike,
    axis: int,
    *,
    dt: float = 0.0,
    areas: ArrayLike | None = None,
    out: Array | None = None,
    **options: Unpack[EulerOptions],
) -> tuple[Array, Report]:
    """The fluxes across x, y or z, which is `axis` 0, 1 or 2: one more face than cells.

    On a body-fitted grid, `areas` is each face's normal times its area, laid out as the fluxes are.
    """
    q = readable(q, "q")
    call = Call(q, spacing, options)
    if not 0 <= axis < q.ndim - 1:
        raise ArgumentError(f"axis must be from 0 to {q.ndim - 2}")
    shape = resized(q.shape, axis + (axis >= call.variable_axis), 1)
    out = writable(out, q, shape)
    if areas is not None:
        shape = resized(shape, call.variable_axis, q.ndim - 1 - len(call.q))
        areas = call.ordered(readable(areas, "areas", q, shape))
    arrays = pointer(call.q), *view(areas), *view(call.ordered(out))
    return out, call.run("fluxes", axis, dt, ffi.NULL, *arrays)


def time_step(q: ArrayLike, spacing: ArrayLike, **options: Unpack[EulerOptions]) -> float:
    """The time step that the CFL number allows."""
    call = Call(readable(q, "q"), spacing, options)
    survey = function("euler_wave_speeds", call.q)
    status = survey(call.scheme, call.euler, call.grid, pointer(call.q), call.report)
    return conclude(status, call.report, call.grid.dimensions).time_step


def convert(name: str, values: ArrayLike, out: Array | None, options: EulerOptions) -> Array:
    out, call = in_place(values, 1.0, out, options)
    state = pointer(call.q)
    status = function(name, call.q)(call.euler, call.grid, state, state, call.report)
    conclude(status, call.report, call.grid.dimensions)
    return out


def to_conserved(
    w: ArrayLike, *, out: Array | None = None, **options: Unpack[EulerOptions]
) -> Array:
    """Density, momenta and total energy, from density, velocities and pressure."""
    return convert("euler_to_conserved", w, out, options)


def to_primitive(
    q: ArrayLike, *, out: Array | None = None, **options: Unpack[EulerOptions]
) -> Array:
    """Density, velocities and pressure, from density, momenta and total energy."""
    return convert("euler_to_primitive", q, out, options)
