"""The structs of an Euler call: its method, and the grid that an array describes."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import DOUBLE, NULL, Array, Shape, as_count, axis_of, pointer, readable
from ._cache import cached
from ._errors import ArgumentError, check, warn
from ._library import ffi, function, lib, struct
from ._options import SWITCHES, choice, in_order, is_on, method_of
from ._workspace import Workspace


def ghosts_of(given: Any, cells: list[int]) -> tuple[int, ...]:
    layers = in_order(given, "ghosts") if np.iterable(given) else [given] * len(cells)
    if len(layers) != len(cells) or not all(isinstance(n, int | np.integer) for n in layers):
        raise ArgumentError(f"ghosts must be a whole number, or {len(cells)} of them")
    if not all(n == 0 or 0 < 2 * n < count for n, count in zip(layers, cells, strict=True)):
        raise ArgumentError(f"{tuple(cells)} cells cannot have {given} ghosts at each end")
    return tuple(map(int, layers))


def set_sides(grid: Any, boundary: Any) -> None:
    count = 2 * grid.dimensions
    if boundary is None:
        boundary = ["host" if grid.ghosts[k // 2] else "transmissive" for k in range(count)]
    sides = [boundary] * count if isinstance(boundary, str) else in_order(boundary, "boundary")
    if len(sides) != count:
        raise ArgumentError(f"boundary must be one name, or {count} sides")
    for k, side in enumerate(sides):
        if isinstance(side, str):
            grid.boundary[k] = choice("boundary", side, without=("fixed",))
            if grid.boundary[k] == lib.LOPWENO_BOUNDARY_HOST and grid.ghosts[k // 2] < 3:
                raise ArgumentError("a side that is left to the host needs ghosts=3 or more")
        elif np.shape(side) == (grid.velocities + 2,):
            grid.boundary[k] = lib.LOPWENO_BOUNDARY_FIXED
            grid.fixed[5 * k : 5 * k + 5] = [*side[:-1], *[0] * (3 - grid.velocities), side[-1]]
        else:
            raise ArgumentError("a fixed side has a density, each velocity and a pressure")


class Problem:
    """The structs for one layout of the state and one set of options.

    A problem is cached, so it keeps its `doubts` about the options for each call to warn of.
    """

    def __init__(
        self, shape: Shape, strides: Shape, itemsize: int, spacing: ArrayLike, /, **options: Any
    ) -> None:
        self.doubts: list[str] = []
        pull = options.get("gravity", ())
        gravity = options["gravity"] = in_order(pull, "gravity")
        for name in SWITCHES:
            options[name] = is_on(name, options.get(name, True), self.doubts)
        self.scheme, self.euler = method_of(options)
        axis = axis_of(len(shape), options.get("variable_axis", 0), "variable_axis")
        self.variable_axis, self.itemsize = axis, itemsize
        cells, steps = list(shape), [stride // itemsize for stride in strides]
        count, variable_stride = cells.pop(axis), steps.pop(axis)
        if not 1 <= len(cells) <= count - 2 <= 3:
            raise ArgumentError(
                f"a state has 1 to 3 axes of cells, and along axis {axis} density, at least as "
                f"many momenta up to 3, and energy; this one has the shape {shape}"
            )
        if any(gravity) and len(gravity) < len(cells):
            if not np.iterable(pull):
                raise ArgumentError(f"gravity needs a component for each of the {len(cells)} axes")
            self.doubts.append(
                f"gravity has {len(gravity)} of {len(cells)} components; the rest are 0"
            )
        self.dimensions, self.ghosts = len(cells), ghosts_of(options.get("ghosts", 0), cells)
        self.cells = [n - 2 * ghosts for n, ghosts in zip(cells, self.ghosts, strict=True)]
        self.interior_shape = (*self.cells[:axis], count, *self.cells[axis:])
        grid = self.grid = struct("grid")
        grid.dimensions, grid.velocities, grid.cells = len(cells), count - 2, self.cells
        grid.spacing = readable(spacing, "spacing", DOUBLE, (len(cells),)).tolist()
        grid.ghosts, grid.variable_stride, grid.strides = self.ghosts, variable_stride, steps
        set_sides(grid, options.get("boundary"))
        self.scratch_lengths: dict[tuple[bool, int], int] = {}

    def interior(self) -> tuple[slice, ...]:
        parts = [slice(n, n + count) for n, count in zip(self.ghosts, self.cells, strict=True)]
        return (*parts[: self.variable_axis], slice(None), *parts[self.variable_axis :])

    def speeds(self, given: ArrayLike | None) -> Any:
        if given is None:
            return NULL
        speeds = readable(given, "wave_speeds", DOUBLE)
        if speeds.size != self.dimensions:
            raise ArgumentError(f"wave_speeds needs one for each of the {self.dimensions} axes")
        return speeds.ravel().tolist()

    def scratch_length(self, is_step: bool, threads: int, pool: Any) -> int:
        if (is_step, threads) not in self.scratch_lengths:
            query = lib.lopweno_euler_step_scratch if is_step else lib.lopweno_euler_stage_scratch
            length = ffi.new("int64_t *")
            check(query(self.grid, pool, length))
            self.scratch_lengths[is_step, threads] = length[0]
        return self.scratch_lengths[is_step, threads]


known_problem = cached(Problem)


class Call:
    """One call on a state. Within a `with` block it holds threads and scratch."""

    __slots__ = ("dtype", "is_step", "pool", "problem", "scratch", "threads", "work")

    def __init__(
        self, q: Array, spacing: Any, options: Mapping[str, Any], is_step: bool = False
    ) -> None:
        rest = dict(options)
        self.threads, self.work = rest.pop("threads", 1), rest.pop("work", None)
        self.dtype, self.is_step = q.dtype, is_step
        if self.work is not None and not isinstance(self.work, Workspace):
            raise ArgumentError("work must be a lopweno.Workspace")
        if self.work is not None and self.threads != 1:
            raise ArgumentError("give threads to the Workspace, and not beside it")
        self.problem = known_problem((q.shape, q.strides, q.itemsize, spacing), rest)
        for doubt in self.problem.doubts:
            warn(doubt)

    def __enter__(self) -> None:
        if self.threads != 1:
            self.work = Workspace(as_count(self.threads, "threads"))
        if (work := self.work) is None:
            length = self.problem.scratch_length(self.is_step, 1, NULL)
            self.pool, self.scratch = NULL, np.empty(length, self.dtype)
            return
        work._take()
        try:
            length = self.problem.scratch_length(self.is_step, work.threads, work._pool)
            self.pool, self.scratch = work._pool, work._room(length, self.dtype)
        except BaseException:
            self.__exit__()
            raise

    def __exit__(self, *_: object) -> None:
        if self.work is not None:
            self.work._lock.release()
            if self.threads != 1:
                self.work.close()

    def run(self, name: str, report: Any, *arguments: Any) -> int:
        """Makes a call that takes a pool and scratch, and returns its status."""
        problem, scratch = self.problem, self.scratch
        status: int = function(name, problem.itemsize)(
            problem.scheme, problem.euler, problem.grid, self.pool, *arguments,
            pointer(scratch), scratch.size, report,
        )  # fmt: skip
        return status
