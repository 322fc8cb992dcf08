"""The calls that work on every line of an array along one axis."""

from collections.abc import Callable
from functools import partial
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    Array,
    Shape,
    axis_of,
    function,
    pointer,
    readable,
    resized,
    strides,
    view,
    writable,
)
from ._errors import ArgumentError, check
from ._library import ffi, lib
from ._options import SchemeOptions, choice, scheme_of

Pair = tuple[Array, Array]


def write_pair(call: Callable[..., int], out: Pair | None, like: Array, shape: Shape) -> Pair:
    if out is not None and (len(out) != 2 or np.shares_memory(*out)):
        raise ArgumentError("out must be a pair of separate arrays")
    first, second = (writable(each, like, shape) for each in ((None, None) if out is None else out))
    # The library takes one set of strides for both outputs, so unlike ones need a call each.
    if first.strides == second.strides:
        check(call(pointer(first), *view(second)))
    else:
        check(call(pointer(first), ffi.NULL, strides(first)))
        check(call(ffi.NULL, *view(second)))
    return first, second


def lost_cells(ends: int, options: SchemeOptions) -> int:
    """The cells of a line that get no edges."""
    return options.get("order", 5) - 1 if ends == lib.LOPWENO_ENDS_GHOSTS else 0


def reconstruct(
    u: ArrayLike,
    *,
    axis: int = -1,
    edges: ArrayLike | None = None,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The states on the low and the high side of each face.

    A line of `n + order` cells has `n` faces. At order 5, face `k` lies between cells `k + 2` and
    `k + 3`. On a stretched grid, `edges` are those of the cells.
    """
    scheme, u = scheme_of(options), readable(u, "u")
    axis = axis_of(u, axis)
    shape = resized(u.shape, axis, -options.get("order", 5))
    if edges is None:
        call = partial(function("reconstruct_lines", u), scheme, u.ndim, u.shape, axis)
    else:
        edges = readable(edges, "edges", np.empty(0), (u.shape[axis] + 1,))
        faces, length = u.shape[axis] - 5, ffi.new("int64_t *")
        check(lib.lopweno_stretched_len(faces, length))
        table = np.empty(length[0], u.dtype)
        fill = function("stretched_coefficients", u)
        check(fill(faces, pointer(edges), *strides(edges), pointer(table), table.size))
        lines = function("reconstruct_stretched_lines", u)
        call = partial(lines, scheme, u.ndim, u.shape, axis, pointer(table), table.size)
    return write_pair(partial(call, *view(u)), out, u, shape)


def edges(
    u: ArrayLike,
    *,
    axis: int = -1,
    ends: str = "extend",
    mask: ArrayLike | None = None,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The values at the low and the high edge of each cell.

    `ends` is "extend", "periodic", "reduce" or "ghosts". A cell whose `mask` is 0 is solid.
    """
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis, mask = axis_of(u, axis), None if mask is None else readable(mask, "mask", u, u.shape)
    call = partial(function("edges", u), scheme, u.ndim, u.shape, axis, kind, *view(u), *view(mask))
    return write_pair(call, out, u, resized(u.shape, axis, -lost_cells(kind, options)))


def upwind_flux(
    u: ArrayLike,
    velocity: ArrayLike,
    *,
    axis: int = -1,
    ends: str = "extend",
    mask: ArrayLike | None = None,
    out: Array | None = None,
    **options: Unpack[SchemeOptions],
) -> Array:
    """The velocity at each face times the state upwind of it. See `edges` for the options."""
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis, mask = axis_of(u, axis), None if mask is None else readable(mask, "mask", u, u.shape)
    lost = lost_cells(kind, options)
    shape = resized(u.shape, axis, -lost - 1 if lost else 1)
    velocity, out = readable(velocity, "velocity", u, shape), writable(out, u, shape)
    arrays = *view(u), *view(mask), *view(velocity), *view(out)
    check(function("upwind_flux", u)(scheme, u.ndim, u.shape, axis, kind, *arrays))
    return out


def derivative(
    u: ArrayLike,
    spacing: float,
    *,
    axis: int = -1,
    ends: str = "extend",
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The backward and the forward derivative of Hamilton-Jacobi WENO."""
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis, lost = axis_of(u, axis), lost_cells(kind, options)
    call = partial(
        function("derivative", u), scheme, u.ndim, u.shape, axis, kind, spacing, *view(u)
    )
    return write_pair(call, out, u, resized(u.shape, axis, -lost - 2 if lost else 0))


def reconstruct_waves(
    u: ArrayLike,
    left: ArrayLike,
    right: ArrayLike,
    *,
    flux: ArrayLike | None = None,
    speeds: ArrayLike | None = None,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """Both states of each face of `u[variable, cell]`, reconstructed wave by wave.

    The eigenvectors are `left[row, column, face]` and `right`, or one matrix for all faces. With a
    `flux` like `u` and `speeds[wave, face]`, the results are the two parts of the split flux.
    """
    scheme, u = scheme_of(options), readable(u, "u")
    if u.ndim != 2:
        raise ArgumentError("u must be indexed by variable and cell")
    shape = count, faces = resized(u.shape, 1, -options.get("order", 5))

    def by_face(values: ArrayLike, name: str, rank: int, like: Array = u) -> Array:
        array = readable(values, name, like)
        array = array[..., None] if array.ndim == rank else array
        return readable(array, name, like, (*(count,) * rank, faces))

    # Each of these pairs has one set of strides.
    left, right = by_face(left, "left", 2), by_face(right, "right", 2)
    if left.strides != right.strides:
        left, right = left.copy(), right.copy()
    flux = None if flux is None else readable(flux, "flux", u, u.shape)
    if flux is not None and flux.strides != u.strides:
        u, flux = u.copy(), flux.copy()
    speeds = None if speeds is None else by_face(speeds, "speeds", 1)
    inputs = pointer(u), pointer(flux), strides(u), pointer(left), *view(right), *view(speeds)
    call = partial(function("reconstruct_waves", u), scheme, faces, count, *inputs)
    return write_pair(call, out, u, shape)


def weights(u: ArrayLike, side: str = "minus", /, **options: Unpack[SchemeOptions]) -> Pair:
    """The three weights of one side of each face of a line, and whether the face is non-OP."""
    scheme, u = scheme_of(options), readable(u, "u")
    if u.ndim != 1:
        raise ArgumentError("u must be one line")
    (faces,) = resized(u.shape, 0, -5)
    found, flags = np.empty((faces, 3), u.dtype), np.empty(faces, np.int32)
    arrays = pointer(u), *strides(u), pointer(found), pointer(flags)
    check(function("weights", u)(scheme, choice("side", side), faces, *arrays))
    return found, flags != 0
