"""The calls that work on every line of an array along one axis."""

from __future__ import annotations

from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    Array,
    Pair,
    axis_of,
    numbers,
    pointer,
    readable,
    resized,
    strides,
    view,
    writable,
    write_pair,
)
from ._errors import ArgumentError, check
from ._library import ffi, function
from ._options import SchemeOptions, added_faces, choice, order_of, scheme_of
from ._stretched import StretchedGrid
from ._weights import edges_by_rule


def reconstruct(
    u: ArrayLike,
    *,
    axis: int = -1,
    edges: ArrayLike | StretchedGrid | None = None,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The states on the low and the high side of each face, as a pair `minus, plus`.

    u: cell averages. A line of n + order cells has n faces, and at order 5 face k lies between
        cells k + 2 and k + 3.
    axis: the axis along which the lines run.
    edges: for cells of unequal width, their edges or a `StretchedGrid`.
    out: two arrays for the results, which are shorter than `u` by the order along the axis.
    options: see `SchemeOptions`.

    >>> minus, plus = lopweno.reconstruct([1, 1, 1, 2, 2, 2])
    >>> minus, plus
    (array([1.]), array([2.]))
    """
    scheme, u = scheme_of(options), readable(u, "u")
    axis = axis_of(u.ndim, axis)
    shape = resized(u.shape, axis, -order_of(scheme))
    if edges is None:
        inputs: tuple[Any, ...] = scheme, u.ndim, numbers(u.shape), axis, pointer(u), strides(u)
        return write_pair(function("reconstruct_lines", u.itemsize), inputs, out, u, shape)
    grid = edges if isinstance(edges, StretchedGrid) else StretchedGrid(edges)
    if grid.edges.size != u.shape[axis] + 1:
        raise ArgumentError(
            f"edges must have the shape ({u.shape[axis] + 1},), one more than cells"
        )
    table = grid._table(u.dtype)
    inputs = scheme, u.ndim, numbers(u.shape), axis, pointer(table), table.size, *view(u)
    return write_pair(function("reconstruct_stretched_lines", u.itemsize), inputs, out, u, shape)


def edges(
    u: ArrayLike,
    *,
    axis: int = -1,
    ends: str = "extend",
    mask: ArrayLike | None = None,
    lop: bool = False,
    out: Pair | None = None,
    **options: Unpack[SchemeOptions],
) -> Pair:
    """The values at both edges of each cell, as a pair `low, high`.

    u, axis, options: as for `reconstruct`.
    ends: what lies beyond the ends. "extend" repeats the last cell, "periodic" wraps round, and
        "reduce" lowers the order. With "ghosts" only the cells with a whole stencil get edges.
    mask: an array like `u` that is true in the cells that count, and false or 0 in solid ones.
        That is the opposite of the mask of a masked array.
    scheme, lop: here the scheme may also be a rule of your own, with LOP if `lop` is true. That is
        a function that gets the indicators of `cell_weights`, and returns the factors of the ideal
        weights in the same shape. It takes no mask, bounds or reduced ends.
    out: two arrays for the results. They have the shape of `u`, but with "ghosts" they are shorter
        by order - 1 along the axis.

    >>> low, high = lopweno.edges([1, 1, 9, 2, 2], mask=[1, 1, 0, 1, 1])
    >>> high
    array([1., 1., 0., 2., 2.])
    >>> def cubed(s):  # WENO-Z with p = 3
    ...     return 1 + (abs(s[0] - s[2]) / (s + 1e-40)) ** 3
    >>> lopweno.edges([1, 1, 1, 2, 2], scheme=cubed, lop=True)[1]
    array([1., 1., 1., 2., 2.])
    """
    if callable(rule := options.get("scheme")):
        if mask is not None:
            raise ArgumentError("a function as the scheme takes no mask")
        del options["scheme"]
        return edges_by_rule(rule, lop, readable(u, "u"), axis, ends, out, options)
    if lop:
        raise ArgumentError('lop goes with a function as the scheme: a name has it as in "lop-z"')
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis = axis_of(u.ndim, axis)
    mask = None if mask is None else readable(mask, "mask", u.dtype, u.shape)
    shape = u.shape if kind else resized(u.shape, axis, 1 - order_of(scheme))
    inputs = scheme, u.ndim, numbers(u.shape), axis, kind, *view(u), *view(mask)
    return write_pair(function("edges", u.itemsize), inputs, out, u, shape)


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
    """The velocity at each face times the state upwind of it.

    u, axis, ends, mask, options: as for `edges`.
    velocity: one number, or an array that broadcasts to the result.
    out: an array for the result. A line of n cells has n + 1 faces, of which face k is the low
        face of cell k. With "ghosts" it has n - order faces.

    >>> lopweno.upwind_flux([3, 3, 3], -2.0, ends="periodic")
    array([-6., -6., -6., -6.])
    """
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis = axis_of(u.ndim, axis)
    mask = None if mask is None else readable(mask, "mask", u.dtype, u.shape)
    shape = resized(u.shape, axis, added_faces(scheme, kind))
    velocity, out = readable(velocity, "velocity", u.dtype, shape), writable(out, u, shape)
    arrays = *view(u), *view(mask), *view(velocity), *view(out)
    check(
        function("upwind_flux", u.itemsize)(scheme, u.ndim, numbers(u.shape), axis, kind, *arrays)
    )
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
    """The one-sided derivatives of Hamilton-Jacobi WENO, as a pair `backward, forward`.

    u: values at points that lie `spacing` apart along the axis.
    axis, ends, options: as for `edges`. Here "extend" repeats the last slope.
    out: two arrays for the results. They have the shape of `u`, but with "ghosts" they are shorter
        by order + 1 along the axis.

    >>> backward, forward = lopweno.derivative([0, 1, 2, 3], 0.5)
    >>> forward
    array([2., 2., 2., 2.])
    """
    scheme, u, kind = scheme_of(options), readable(u, "u"), choice("ends", ends)
    axis = axis_of(u.ndim, axis)
    shape = u.shape if kind else resized(u.shape, axis, -1 - order_of(scheme))
    inputs = scheme, u.ndim, numbers(u.shape), axis, kind, spacing, *view(u)
    return write_pair(function("derivative", u.itemsize), inputs, out, u, shape)


def weights(u: ArrayLike, side: str = "minus", **options: Unpack[SchemeOptions]) -> Pair:
    """The weights behind one side's states, for diagnosis, as a pair `weights, non_op`.

    u: one line of n + 5 cells.
    side: "minus" or "plus".
    options: see `SchemeOptions`.

    `weights[k]` holds the three of face k, from upwind to downwind. `non_op[k]` is true where a
    Z-type rule breaks the order of the WENO-JS weights.

    >>> weights, non_op = lopweno.weights(np.arange(6), side="plus")
    >>> weights
    array([[0.1, 0.6, 0.3]])
    """
    scheme, u = scheme_of(options), readable(u, "u")
    if u.ndim != 1:
        raise ArgumentError("u must be one line")
    (faces,) = resized(u.shape, 0, -5)
    found, flags = np.empty((faces, 3), u.dtype), np.empty(faces, np.int32)
    arrays = pointer(u), strides(u)[0], pointer(found), ffi.from_buffer("int32_t[]", flags)
    check(function("weights", u.itemsize)(scheme, choice("side", side), faces, *arrays))
    return found, flags != 0
